"""Why a position that was given, or one that a file has, is not written."""

from ..errors import UsageError
from ..results import Point2
from ..text import NO_TEXT, Text
from . import wording
from .diagnosis import Placement
from .heights import likely_slip
from .position import Position
from .reading import Georeference
from .standard import standard
from .zones import codes_at, named

GIVE_POSITION = Text(
    " Give the position of the project origin with --zone, --latlon (or --easting and --northing) and --height.",
    "プロジェクト原点の位置を --zone、--latlon（または --easting と --northing）、--height で指定してください。",
)


def refuse_a_wrong_position(placed: Placement, request: Position, is_new: bool) -> None:
    """`is_new`: the position is not the one in the file's map conversion."""
    height = placed.written.conversion.height
    if request.update_site and height and (slip := likely_slip(placed, height)):
        meant = wording.plain(slip.height)
        raise UsageError(
            Text("The height disagrees with the model's own. ", "高さがモデル内の標高と一致しません。")
            + slip.words
            + Text(
                f" Give --height {meant}, or leave out --update-site, which would hide this.",
                f"--height {meant} を指定するか、誤りを隠してしまう --update-site を外してください。",
            )
        )
    diagnosis = placed.diagnose()
    if diagnosis is None:
        return
    if request.update_site and (diagnosis.witnessed or not is_new):
        raise UsageError(
            Text(
                "The position looks wrong, and copying it to the site would hide that. "
                "Leave out --update-site to see why.",
                "位置が誤っているようです。敷地に書き写すと誤りが分からなくなります。"
                "--update-site を付けずに実行して、原因を確認してください。",
            )
        )
    if not is_new:
        return
    if diagnosis.cause == "twice":
        reach = wording.span(placed.reach)
        raise UsageError(
            Text(
                f"The model is already drawn at map coordinates, {reach} from the project origin, so this would "
                "georeference it twice. Give --easting 0 --northing 0 and no --rotation. If the position really is "
                "that of the distant origin, first set the site's latitude and longitude in the authoring tool.",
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


def in_no_zone(place: Point2) -> Text:
    there = wording.place(place)
    swapped = codes_at(standard().zones, (place[1], place[0]))
    hint = Text(" Give the latitude first.", "緯度、経度の順に指定してください。") if swapped else NO_TEXT
    return Text(f"{there.en} is in none of Japan's zones.", f"{there.ja} はどの系の範囲にも入りません。") + hint


def in_another_system(stated: Georeference) -> Text:
    return (
        Text(
            f"The model's coordinates are in EPSG:{stated.epsg}, which is not one of the MVD's zones.",
            f"モデルの座標値は EPSG:{stated.epsg} のもので、MVD の平面直角座標系ではありません。",
        )
        + GIVE_POSITION
    )
