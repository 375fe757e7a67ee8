"""The georeferencing that the file should end with: what was given, then what it has, then what follows from those.

A position and a height are never worked out. With neither given nor stated, the repair is refused.
"""

import math

import msgspec

from ..errors import UsageError
from ..model import Model
from ..results import Point2
from ..text import NO_TEXT, Text
from . import wording
from .diagnosis import AT_ORIGIN, Placement, Reading
from .landmarks import landmarks, true_north
from .position import Position
from .reading import Georeference, MapConversion, georeference
from .standard import standard
from .zones import code_meant, codes_at, named

_GIVE_POSITION = Text(
    " Give the position of the project origin with --zone, --latlon (or --easting and --northing) and --height.",
    "プロジェクト原点の位置を --zone、--latlon（または --easting と --northing）、--height で指定してください。",
)


class Target(msgspec.Struct, frozen=True):
    code: str
    conversion: MapConversion
    axis: Point2
    notes: tuple[Text, ...]
    """How each value that was neither given nor kept came about."""


def target(model: Model, request: Position) -> Target:
    stated, notes = georeference(model), list[Text]()
    code = _zone(stated, request)
    kept = _kept(model, stated, request, code, notes)
    offset = _given_offset(request, code) or (kept.offset if kept else None)
    if offset is None:
        raise UsageError(
            Text("The model has no position to keep.", "モデルに位置の情報がありません。") + _GIVE_POSITION
        )
    height = kept.height if request.height is None and kept else request.height
    if height is None:
        raise UsageError(
            Text(
                "Give --height: the height of the project origin above T.P., in metres.",
                "プロジェクト原点の標高（T.P.、メートル）を --height で指定してください。",
            )
        )
    axis = _axis(model, stated, request, code, offset, notes)
    conversion = MapConversion(*offset, height, math.atan2(axis[1], axis[0]))
    placed = _placement(model, code, conversion)
    _refuse_a_wrong_position(placed, request)
    conversion = msgspec.structs.replace(conversion, scale=_scale(stated, request, placed))
    return Target(code, conversion, axis, tuple(notes))


def _zone(stated: Georeference, request: Position) -> str:
    zones = standard().zones
    if request.zone is not None:
        return next(code for code, zone in zones.items() if zone.zone == str(request.zone))
    own = code_meant(zones, stated.crs)
    fitting = codes_at(zones, request.place)
    if own and (own in fitting or not fitting):
        return own
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        names = named(zones, *fitting)
        raise UsageError(
            Text(
                f"That position may be in {names.en}. Choose by prefecture with --zone.",
                f"この位置は {names.ja}の可能性があります。都道府県に合わせて --zone を指定してください。",
            )
        )
    if request.place is not None:
        raise UsageError(_in_no_zone(request.place))
    if request.offset is not None or (stated.conversion and not stated.epsg):
        raise UsageError(
            Text("Give the zone with --zone, from 1 to 19.", "系番号（1〜19）を --zone で指定してください。")
        )
    if stated.conversion:
        raise UsageError(_in_another_system(stated))
    raise UsageError(Text("The model has no position to keep.", "モデルに位置の情報がありません。") + _GIVE_POSITION)


def _kept(model: Model, stated: Georeference, request: Position, code: str, notes: list[Text]) -> MapConversion | None:
    """The file's own position and height, as far as they can be believed."""
    conversion, own = stated.conversion, code_meant(standard().zones, stated.crs)
    if conversion is None:
        return None
    if stated.epsg and not own:
        if request.gives_position:
            return None
        raise UsageError(_in_another_system(stated))
    diagnosis = _placement(model, code, conversion, stated).diagnose()
    if diagnosis is None or diagnosis.cause not in ("units", "twice", "unplaced"):
        return conversion
    meant = diagnosis.meant
    if stated.scale_converts_units and meant and meant.written_in == 1 and not meant.swapped:
        notes.append(
            Text(
                "The file's Scale shows that its position and height are in metres, so they are converted.",
                "ファイルの Scale から位置と高さがメートルであると分かるため、換算しました。",
            )
        )
        height = None if conversion.height is None else conversion.height / stated.unit
        return msgspec.structs.replace(meant.conversion, height=height)
    return None if request.gives_position else conversion


def _given_offset(request: Position, code: str) -> Point2 | None:
    if request.place is None:
        return request.offset
    offset = standard().zones[code].grid.to_grid(request.place)
    if offset is None or not codes_at(standard().zones, request.place):
        raise UsageError(_in_no_zone(request.place))
    return offset


def _axis(
    model: Model, stated: Georeference, request: Position, code: str, offset: Point2, notes: list[Text]
) -> Point2:
    own = stated.axis if stated.axis and any(stated.axis) else None
    if request.rotation is not None:
        return _direction(math.radians(request.rotation))
    if own and not request.gives_position:
        return own
    if _is_on_the_grid(model, offset):
        rotation = 0.0
        notes.append(
            Text(
                "The model is drawn at map coordinates, so it is not turned.",
                "モデルが地図上の座標に置かれているため、回転はしません。",
            )
        )
    else:
        rotation = _from_true_north(model, code, offset, notes)
    before = math.atan2(own[1], own[0]) if own else rotation
    if abs(math.remainder(before - rotation, math.tau)) > math.radians(0.01) and own != (1, 0):
        degrees = wording.plain(math.degrees(before), 6)
        notes.append(
            Text(
                f"The file had another rotation. To keep it, add --rotation {degrees}",
                f"ファイルには別の回転角がありました。維持する場合は --rotation {degrees} を指定してください。",
            )
        )
    return _direction(rotation)


def _from_true_north(model: Model, code: str, offset: Point2, notes: list[Text]) -> float:
    north, grid = true_north(model), standard().zones[code].grid
    if north is None:
        raise UsageError(
            Text(
                "The model's TrueNorth is no direction, so give --rotation.",
                "モデルの TrueNorth が方向として無効です。--rotation を指定してください。",
            )
        )
    origin = grid.to_earth(offset)
    convergence = grid.true_north(origin) if origin else 0.0
    turned, converges = (wording.plain(math.degrees(angle)) for angle in (-north, convergence))
    notes.append(
        Text(
            f"The rotation is {turned} degrees from the model's true north, plus {converges} of grid convergence.",
            f"回転角は、モデルの真北による {turned} 度と、子午線収差 {converges} 度の和です。",
        )
    )
    return convergence - north


def _direction(angle: float) -> Point2:
    return round(math.cos(angle), 12), round(math.sin(angle), 12)


def _is_on_the_grid(model: Model, offset: Point2) -> bool:
    return offset == (0, 0) and math.hypot(*landmarks(model).centre[:2]) > AT_ORIGIN


def _scale(stated: Georeference, request: Position, placed: Placement) -> float:
    own, lands = stated.number("Scale"), placed.lands(placed.written)
    if request.scale is not None:
        return request.scale
    if own is not None and own in standard().map_scale and not request.gives_position:
        return own
    # Scaling map coordinates about the zone's origin would move the building by metres.
    if lands is None or placed.reach > AT_ORIGIN or not placed.fits(placed.written):
        return 1.0
    return round(placed.zone.grid.scale(lands), 8)


def _placement(model: Model, code: str, conversion: MapConversion, stated: Georeference | None = None) -> Placement:
    blank = Georeference({"MapConversion": (), "ProjectedCRS": ()}, model.units.length, 1.0)
    known = standard()
    return Placement(stated or blank, Reading(code, conversion), landmarks(model), known.zones, known.template_places)


def _refuse_a_wrong_position(placed: Placement, request: Position) -> None:
    diagnosis = placed.diagnose()
    if diagnosis is None:
        return
    if request.update_site and (diagnosis.witnessed or not request.gives_position):
        raise UsageError(
            Text(
                "The position looks wrong, and copying it to the site would hide that. "
                "Leave out --update-site to see why.",
                "位置が誤っているようです。敷地に書き写すと誤りが分からなくなります。"
                "--update-site を付けずに実行して、原因を確認してください。",
            )
        )
    if not request.gives_position:
        return
    if diagnosis.cause == "twice":
        reach = wording.span(placed.reach)
        raise UsageError(
            Text(
                f"The model is already drawn at map coordinates, {reach} from the project origin, so this would "
                "georeference it twice. Give --easting 0 --northing 0 and no --rotation. If the position really is "
                "that of the far-off origin, first set the site's latitude and longitude in the authoring tool.",
                f"モデルはすでに地図上の座標（プロジェクト原点から {reach}）にあるため、位置合わせが二重になります。"
                "--rotation を付けずに --easting 0 --northing 0 を指定してください。"
                "本当に遠く離れた原点の位置であれば、先に BIM ソフトウェアで敷地の緯度・経度を設定してください。",
            )
        )
    if diagnosis.cause == "unplaced":
        raise UsageError(
            Text(
                "--easting 0 --northing 0 is for a model drawn at map coordinates, and this one is not.",
                "--easting 0 --northing 0 は地図上の座標に置かれたモデル用の指定ですが、このモデルは該当しません。",
            )
        )
    if not placed.fits(placed.written):
        raise UsageError(_outside(placed, request))


def _outside(placed: Placement, request: Position) -> Text:
    lands = placed.lands(placed.written)
    there, zone = wording.place(lands), named(placed.zones, placed.written.code)
    text = Text(
        f"The building would land at {there.en}, outside {zone.en}.",
        f"建物の位置が{there.ja} となり、{zone.ja}の範囲外です。",
    )
    if fitting := codes_at(placed.zones, lands):
        names = named(placed.zones, *fitting)
        text += Text(f" That place is in {names.en}.", f"その位置は {names.ja}の範囲です。")
    if request.offset is not None:
        text += Text(
            " --easting takes a survey's Y and --northing its X, both in metres.",
            "--easting には測量の Y 座標を、--northing には X 座標を、メートルで指定します。",
        )
    return text


def _in_no_zone(place: Point2) -> Text:
    there = wording.place(place)
    swapped = codes_at(standard().zones, (place[1], place[0]))
    hint = Text(" Give the latitude first.", "緯度、経度の順に指定してください。") if swapped else NO_TEXT
    return Text(f"{there.en} is in none of Japan's zones.", f"{there.ja} はどの系の範囲にも入りません。") + hint


def _in_another_system(stated: Georeference) -> Text:
    return (
        Text(
            f"The model's coordinates are in EPSG:{stated.epsg}, which is not one of the MVD's zones.",
            f"モデルの座標値は EPSG:{stated.epsg} のもので、MVD の平面直角座標系ではありません。",
        )
        + _GIVE_POSITION
    )
