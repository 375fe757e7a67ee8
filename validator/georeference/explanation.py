"""A diagnosis in words: what is wrong, the evidence, and the command that fixes it."""

import math

from ..engine.contract import Problem
from ..text import NO_TEXT, Text, verbatim
from . import wording
from .diagnosis import AT_ORIGIN, Diagnosis, Placement, Reading
from .zones import codes_at, named

_SURVEYORS = Text(
    " In the plane rectangular systems X is north and Y is east.",
    "平面直角座標系では X が北、Y が東です。",
)
_UNCONFIRMED = Text(" Nothing else in the file confirms this.", "ただし、ファイル内にこれを裏付ける情報はありません。")


def explain(placed: Placement, diagnosis: Diagnosis) -> Problem:
    meant = diagnosis.meant
    if diagnosis.cause == "outside":
        return _outside(placed, diagnosis)
    if meant is None:
        return _unplaced(placed)
    cause = {"units": _units, "swapped": _swapped, "twice": _twice, "wrong-zone": _wrong_zone}[diagnosis.cause]
    there = wording.place(placed.lands(meant))
    if diagnosis.witnessed:
        evidence = Text(
            f" Once fixed, the building lands at {there.en}, which agrees with IfcSite's latitude and longitude.",
            f"直すと建物は{there.ja} に位置し、IfcSite の緯度・経度と一致します。",
        )
    else:
        evidence = Text(f" Once fixed, the building lands at {there.en}.", f"直すと建物は{there.ja} に位置します。")
    flags = _flags(placed, meant) if placed.fits(meant) else ()
    message = cause(placed, meant) + (_UNCONFIRMED if diagnosis.guess else NO_TEXT)
    message += evidence + _run(flags) if flags else NO_TEXT
    expected, found = wording.offset(meant.conversion.offset, placed.stated.unit), _found(placed)
    if diagnosis.cause == "wrong-zone":
        expected, found = verbatim(meant.code), verbatim(placed.stated.crs)
    expected = expected if flags else _inside(placed)
    if not diagnosis.guess:
        return Problem(expected, found, message, fix=flags)
    # A command that is pasted unread must not move a building on a guess.
    if diagnosis.cause == "twice":
        return Problem(expected, found, message, remedy="model", guess=True)
    return Problem(expected, found, message, fix=("--latlon", "--height", "--update-site"), guess=True)


def moved_to_zone(placed: Placement, code: str) -> tuple[str, ...]:
    """The flags that keep the building where it lands, in another zone."""
    conversion = placed.written.conversion
    origin = placed.zone.grid.to_earth(conversion.offset)
    if origin is None or placed.reach > AT_ORIGIN:
        return ()
    turn = placed.zones[code].grid.true_north(origin) - placed.zone.grid.true_north(origin)
    return wording.flags(
        placed.zones[code].zone, wording.on_earth(origin), conversion.height, conversion.rotation + turn
    )


def _found(placed: Placement) -> Text:
    numbers = wording.offset(placed.written.conversion.offset, placed.stated.unit)
    there = wording.place(placed.lands(placed.written))
    return numbers + Text(f", which puts the building at {there.en}", f"。建物の位置は{there.ja}")


def _inside(placed: Placement) -> Text:
    zone = named(placed.zones, placed.written.code)
    return Text(f"the building's position within {zone.en}", f"{zone.ja}の範囲内にある建物の位置")


def _flags(placed: Placement, meant: Reading) -> tuple[str, ...]:
    # Whoever typed the position in another unit may or may not have typed the height in it too.
    height = None if meant.written_in else meant.conversion.height
    position = wording.on_grid(meant.conversion.offset)
    return wording.flags(placed.zones[meant.code].zone, position, height, meant.conversion.rotation)


def _run(flags: tuple[str, ...]) -> Text:
    command = wording.command(flags)
    return Text(f" If so, run: {command}", f"その場合は次を実行します: {command}")


def _unplaced(placed: Placement) -> Problem:
    message = Text(
        "Eastings and Northings are both 0, which is a placeholder: the building lands on the origin of its zone.",
        "Eastings と Northings がどちらも 0（未設定の仮の値）のため、建物が系の原点に置かれます。",
    )
    return Problem(Text("the position of the project origin", "プロジェクト原点の座標値"), _found(placed), message)


def _units(placed: Placement, meant: Reading) -> Text:
    unit = wording.unit_name(placed.stated.unit)
    if not isinstance(meant.written_in, float):
        return Text(
            f"Eastings and Northings look like a longitude and a latitude in degrees, but are read as {unit.en}.",
            f"Eastings と Northings に経度・緯度（度）が入っているようですが、{unit.ja}として読まれます。",
        )
    typed = wording.unit_name(meant.written_in)
    message = Text(
        f"Eastings and Northings look like {typed.en}, but they are read in the model's unit, {unit.en}.",
        f"Eastings と Northings が{typed.ja}で入力されているようですが、モデルの単位（{unit.ja}）で読まれます。",
    )
    if meant.swapped:
        message += Text(" They also look swapped.", "さらに、2 つの値が入れ替わっているようです。")
    if placed.stated.scale_converts_units:
        scale = wording.plain(placed.stated.number("Scale") or 0, 8)
        message += Text(
            f" Scale {scale} does not convert them: here it is the map's scale factor, near 1.",
            f"Scale {scale} では単位は換算されません。ここでの Scale は 1 に近い縮尺係数です。",
        )
    return message


def _swapped(placed: Placement, meant: Reading) -> Text:
    return (
        Text("Eastings and Northings look swapped.", "Eastings と Northings が入れ替わっているようです。") + _SURVEYORS
    )


def _twice(placed: Placement, meant: Reading) -> Text:
    reach = wording.span(placed.reach)
    return Text(
        f"The model looks georeferenced twice: it is drawn at map coordinates, {reach} from the project origin, "
        "and the map conversion moves it again.",
        f"位置合わせが二重になっているようです。モデルはすでに地図上の座標（プロジェクト原点から {reach}）に"
        "置かれており、マップ変換でさらに移動します。",
    )


def _wrong_zone(placed: Placement, meant: Reading) -> Text:
    right, code = named(placed.zones, meant.code), placed.written.code
    return Text(
        f"The coordinates belong to {right.en}, but the file names zone {placed.zone.zone} ({code}).",
        f"座標値は {right.ja}のものですが、ファイルには {placed.zone.zone}系（{code}）が設定されています。",
    )


def _outside(placed: Placement, diagnosis: Diagnosis) -> Problem:
    zones, written = placed.zones, placed.written
    message = Text(
        f"The building lands outside zone {placed.zone.zone}.", f"建物が {placed.zone.zone}系の範囲外に位置します。"
    )
    if fitting := codes_at(zones, placed.lands(written)):
        names = named(zones, *fitting)
        message += Text(f" That place is in {names.en}.", f"その位置は {names.ja}の範囲です。")
    elif placed.witness and (at_site := codes_at(zones, placed.witness.place)):
        names = named(zones, *at_site)
        message += Text(
            f" IfcSite's latitude and longitude are in {names.en}.", f"IfcSite の緯度・経度は {names.ja}の範囲です。"
        )
    elif math.hypot(*written.conversion.apply(placed.centre)) > AT_ORIGIN and (
        others := [zone.zone for code, zone in zones.items() if placed.fits(Reading(code, written.conversion))]
    ):
        message += Text(
            f" The same numbers would fit zone {', '.join(others)}.",
            f"同じ座標値が範囲内に収まるのは {'・'.join(others)}系です。",
        )
    if diagnosis.meant:
        there = wording.place(placed.lands(diagnosis.meant))
        message += Text(
            f" Or Eastings and Northings are swapped: the other way round, it lands inside, at {there.en}.",
            f"あるいは Eastings と Northings が入れ替わっています。入れ替えると範囲内の{there.ja} に位置します。",
        )
    elif len(fitting) == 1 and (flags := moved_to_zone(placed, fitting[0])):
        return Problem(_inside(placed), _found(placed), message + _run(flags), fix=flags if diagnosis.witnessed else ())
    return Problem(_inside(placed), _found(placed), message)
