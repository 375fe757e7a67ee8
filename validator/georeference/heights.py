"""Where the site and the floor land, held against the heights that the file states for them."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..engine.contract import Problem
from ..model import Entity
from ..text import Text, joined, verbatim
from . import wording
from .diagnosis import Placement

TOLERANCE = 2.0
"""Metres. A site's height may be that of the ground, and the origin's that of the floor."""
RAISED = 10.0
"""Metres. No ground floor stands so far above its site, unless its level is counted from the sea."""
_LOW = 0.2  # Metres. Nearly all building land is below 200 m, which read as millimetres is this.
_CLEARLY = 0.5
_TERRAIN = "ElevationOfTerrain"


class Benchmark(NamedTuple):
    entity: Entity
    attribute: str
    stated: float
    levels: tuple[float, ...]
    """Above the project origin, the points that it may be the height of. The likeliest comes first."""

    def miss(self, height: float) -> float:
        return min(abs(height + level - self.stated) for level in self.levels)


class Slip(NamedTuple):
    words: Text
    height: float
    """What OrthogonalHeight was meant to be, in metres."""


def benchmarks(placed: Placement) -> Iterator[Benchmark]:
    """A template's 0 is no evidence."""
    marks = placed.marks
    for site in marks.sites:
        if site.elevation:
            own = site.origin[2]
            counted_from_sea = abs(site.elevation) > RAISED and _near(marks.floor - own, site.elevation)
            levels = (marks.floor,) if counted_from_sea else (own, marks.floor)
            yield Benchmark(site.entity, "RefElevation", site.elevation, levels)
    for building in marks.buildings:
        floor, own = building.floor, building.origin[2]
        levels = (floor, own) if abs(floor - own) < RAISED else (floor,)
        for attribute, stated in (("ElevationOfRefHeight", building.elevation), (_TERRAIN, building.terrain)):
            if stated:
                yield Benchmark(building.entity, attribute, stated, levels)


def out_of_range(placed: Placement, height: float, lowest: float, highest: float) -> Problem | None:
    lands = height + placed.marks.centre[2]
    if lowest <= lands <= highest:
        return None
    message = Text(
        f"The building lands at a height of {wording.plain(lands, 1)} m.",
        f"建物が標高 {wording.plain(lands, 1)} m に位置します。",
    )
    if slip := likely_slip(placed, height):
        message += Text(" ", "") + slip.words
    elif placed.stated.unit > 0.1 and lowest <= height / placed.stated.unit / 1000 <= highest < height:
        message += Text(" ", "") + _looks_like(0.001)
    low, high = wording.plain(lowest), wording.plain(highest)
    expected = Text(f"a height from {low} m to {high} m", f"標高 {low} m から {high} m まで")
    return Problem(expected, _as_written(placed, height), message, fix=(_flag(slip),))


def typed_in_metres(placed: Placement, height: float) -> Problem | None:
    """A few millimetres above the sea is possible, so it takes a second sign: a fraction, or a stated height."""
    unit, marks = placed.stated.unit, list(benchmarks(placed))
    number = height / unit
    if unit > 0.1 or abs(number) < 0.1 or any(mark.miss(height) < 0.001 and not _is_tiny(mark) for mark in marks):
        return None
    confirmed = any(mark.miss(number) < 0.05 * abs(number) for mark in marks)
    if not confirmed and (abs(height) >= _LOW or abs(number - round(number)) < 0.001):
        return None
    message = Text(
        f"OrthogonalHeight looks like metres: as written, it is {wording.plain(height, 5)} m.",
        f"OrthogonalHeight がメートルで入力されているようです。現在の値は {wording.plain(height, 5)} m を意味します。",
    )
    expected = verbatim(f"OrthogonalHeight {wording.plain(number / unit)}")
    flag = f"--height={wording.plain(number)}" if confirmed else "--height"
    return Problem(expected, _as_written(placed, height), message, fix=(flag,))


def disagreements(placed: Placement, height: float, tolerance: float = TOLERANCE) -> Iterator[Problem]:
    """The map conversion is blamed, once, unless another stated height bears it out."""
    marks = list(benchmarks(placed))
    for mark in marks:
        if unit := _unit_typed_in(placed, mark, height, marks):
            yield _in_another_unit(placed, mark, unit)
    marks = _firm(placed, height)
    slip = likely_slip(placed, height)
    off = [mark for mark in marks if mark.miss(height) > (_CLEARLY if slip else tolerance)]
    if off and len(off) == len(marks):
        yield _conversion_at_fault(placed, height, off, slip)
        return
    for mark in off:
        lands = height + mark.levels[0]
        message = _gap(lands, [mark]) + Text(
            " The file's other heights agree with the map conversion.",
            "ファイル内のほかの標高は、マップ変換と一致しています。",
        )
        on_site = mark.attribute == "RefElevation"
        flags = ("--update-site",) if on_site and placed.witness is None else ()
        yield _on(mark, verbatim(_metres(lands)), verbatim(_metres(mark.stated)), message, flags)


def likely_slip(placed: Placement, height: float) -> Slip | None:
    """The mistake in OrthogonalHeight that explains every stated height, if they all disagree with it."""
    marks, unit = _firm(placed, height), placed.stated.unit
    if not marks or any(mark.miss(height) <= _CLEARLY for mark in marks):
        return None
    level = marks[0].levels[0]
    twice = Text(
        f"The height is applied twice: the model already stands {_metres(level)} above its origin.",
        f"高さが二重に加算されています。モデルはすでに原点から {_metres(level)} の高さに置かれています。",
    )
    slips = [Slip(twice, 0.0)] if _near(height, level) else []
    slips += [Slip(_looks_like(typed), height / unit * typed) for typed in (0.001, 1.0)]
    thousandfold = Text(
        "OrthogonalHeight is a thousand times that: millimetres seem to have been given for metres.",
        "OrthogonalHeight がその 1000 倍です。メートルで指定するところにミリメートルの値を入れたようです。",
    )
    slips.append(Slip(thousandfold, height / 1000))
    if height == 0:
        unset = Text("OrthogonalHeight is 0, so it was probably never set.", "OrthogonalHeight が 0 のままのようです。")
        return Slip(unset, marks[0].stated - level) if marks[0].miss(0) > TOLERANCE else None
    # Any height that is far too great comes nearer when it is divided, so it must come near.
    wanted = [marks[0].stated - at for at in marks[0].levels]
    near = (slip for slip in slips if slip.words is twice or any(_near(slip.height, other) for other in wanted))
    for slip in near:
        if all(mark.miss(slip.height) <= min(TOLERANCE, mark.miss(height) / 5) for mark in marks):
            return slip
    return None


def _firm(placed: Placement, height: float) -> list[Benchmark]:
    """The ground may lie far from the floor, and a height in the wrong unit says nothing more."""
    marks = list(benchmarks(placed))
    return [mark for mark in marks if mark.attribute != _TERRAIN and not _unit_typed_in(placed, mark, height, marks)]


def _unit_typed_in(placed: Placement, mark: Benchmark, height: float, marks: list[Benchmark]) -> float | None:
    """The same ratio arises when OrthogonalHeight is the one in the wrong unit, so it takes a second sign."""
    if mark.miss(height) <= _CLEARLY:
        return None
    borne_out = any(other.miss(height) <= _CLEARLY for other in marks)
    for typed in (1.0, 0.001):
        meant = mark._replace(stated=mark.stated / placed.marks.unit * typed)
        is_near = meant.miss(height) <= min(TOLERANCE, mark.miss(height) / 3, abs(meant.stated) / 3)
        if is_near and (borne_out or _is_tiny(mark) or abs(mark.stated) > 4000):
            return typed
    return None


def _is_tiny(mark: Benchmark) -> bool:
    return abs(mark.stated) < _LOW


def _in_another_unit(placed: Placement, mark: Benchmark, typed: float) -> Problem:
    own, other = wording.unit_name(placed.marks.unit), wording.unit_name(typed)
    number = mark.stated / placed.marks.unit
    message = Text(
        f"{mark.attribute} looks like {other.en}, but it is read in the model's unit, {own.en}: "
        f"as written, it is {wording.plain(mark.stated, 5)} m.",
        f"{mark.attribute} が{other.ja}で入力されているようですが、モデルの単位（{own.ja}）で読まれます。"
        f"現在の値は {wording.plain(mark.stated, 5)} m を意味します。",
    )
    expected, found = (
        verbatim(f"{mark.attribute} {wording.plain(n)}") for n in (number * typed / placed.marks.unit, number)
    )
    return _on(mark, expected, found, message, ())


def _on(mark: Benchmark, expected: Text, found: Text, message: Text, flags: tuple[str, ...]) -> Problem:
    return Problem(expected, found, message, at=mark.entity.id(), remedy="input" if flags else "model", fix=flags)


def _conversion_at_fault(placed: Placement, height: float, off: list[Benchmark], slip: Slip | None) -> Problem:
    first = off[0]
    unknown = Text(
        "Either OrthogonalHeight is wrong, or that height is left from a template.",
        "OrthogonalHeight が誤っているか、その標高がテンプレートの値のままです。",
    )
    same = [mark for mark in off if abs(mark.stated - first.stated) < 0.05]
    message = _gap(height + first.levels[0], same) + Text(" ", "") + (slip.words if slip else unknown)
    meant = slip.height if slip else first.stated - first.levels[0]
    stated = placed.stated.first("MapConversion")
    at = stated.entity.id() if stated else None
    # With no cause, the user's height may be the file's own, and it is then the site's that must change.
    on_sites = slip is None and all(mark.attribute == "RefElevation" for mark in off)
    flags = ("--height", "--update-site") if on_sites else (_flag(slip),)
    return Problem(_as_written(placed, meant), _as_written(placed, height), message, at=at, fix=flags)


def _gap(lands: float, marks: list[Benchmark]) -> Text:
    names = joined(map(verbatim, dict.fromkeys(mark.attribute for mark in marks)), " and ", "・")
    stated = marks[0].stated
    gap, side = _metres(abs(lands - stated)), Text("below", "低く") if lands < stated else Text("above", "高く")
    return Text(
        f"The building lands at a height of {_metres(lands)}, {gap} {side.en} the {_metres(stated)} of {names.en}.",
        f"建物は標高 {_metres(lands)} に位置し、{names.ja} の {_metres(stated)} より {gap} {side.ja}なります。",
    )


def _looks_like(typed: float) -> Text:
    unit = wording.unit_name(typed)
    return Text(f"OrthogonalHeight looks like {unit.en}.", f"OrthogonalHeight が{unit.ja}で入力されているようです。")


def _as_written(placed: Placement, height: float) -> Text:
    unit, number = wording.unit_name(placed.stated.unit), wording.plain(height / placed.stated.unit)
    return Text(f"OrthogonalHeight {number} ({unit.en})", f"OrthogonalHeight {number}（{unit.ja}）")


def _flag(slip: Slip | None) -> str:
    return f"--height={wording.plain(slip.height)}" if slip else "--height"


def _metres(height: float) -> str:
    return f"{height:,.2f}".rstrip("0").removesuffix(".") + " m" if abs(height) < 1e9 else f"{height:.3g} m"


def _near(one: float, other: float) -> bool:
    return math.isclose(one, other, rel_tol=0.2)
