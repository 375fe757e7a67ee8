"""The flags that say where a model is, which `fix` and `convert` share."""

import argparse
import re

from ..georeference import typed_input
from ..georeference.position import Position, position_from
from ..georeference.typed_input import READERS
from ..text import Text
from .parsing import Parser

_HEADING = Text("where the project origin is", "プロジェクト原点の位置")
_FLAGS = {
    "zone": (
        "N",
        Text(
            "the zone of the plane rectangular system, 1 to 19, or its EPSG code",
            "平面直角座標系の系番号（1〜19）、またはその EPSG コード",
        ),
    ),
    "city": (
        "CODE",
        Text(
            "the municipality's code, such as 13106, which decides the legal zone",
            "市区町村コード（例: 13106）。使うべき系はこれで決まります",
        ),
    ),
    "latlon": (
        "LAT,LON",
        Text(
            "latitude and longitude on JGD2011, in degrees, or in degrees, minutes and seconds",
            "JGD2011 の緯度と経度（度、または度分秒）",
        ),
    ),
    "easting": ("METRES", Text("a survey's Y, in place of --latlon", "測量の Y 座標（--latlon の代わりに指定）")),
    "northing": ("METRES", Text("a survey's X", "測量の X 座標")),
    "height": ("METRES", Text("height above T.P.", "標高（T.P.）")),
    "rotation": (
        "DEGREES",
        Text(
            "anticlockwise from grid east to the model's X axis (default: from TrueNorth and the grid convergence)",
            "座標系の東からモデルの X 軸までの反時計回りの角度（既定: TrueNorth と子午線収差から計算）",
        ),
    ),
    "scale": ("FACTOR", Text("the map's scale factor (default: the local one)", "縮尺係数（既定: その地点の値）")),
}
_SPELLING = Text(
    "how the sets' names begin: ePSet_, which the converter finds (the default), or the MVD's ePset_",
    "プロパティセット名の先頭。変換ツールが探す ePSet_（既定）、または MVD の表記の ePset_",
)
_UPDATE_SITE = Text("also set IfcSite's latitude, longitude and elevation", "IfcSite の緯度・経度・標高も設定します")


def add_position_flags(parser: Parser, writes_model: bool = True) -> None:
    """`writes_model` adds the flags that say how the position is written into the model."""
    add = parser.adder(_HEADING)
    for name, (metavar, words) in _FLAGS.items():
        add(f"--{name}", type=READERS[name], metavar=metavar, help=words)
    if writes_model:
        add("--spelling", choices=("ePSet_", "ePset_"), help=_SPELLING)
        add("--update-site", action="store_true", help=_UPDATE_SITE)


def with_numbers_attached(arguments: list[str]) -> list[str]:
    """argparse takes `-4455.` and `-1,2` for options. Map sites also copy `35.7, 139.8` with a space."""
    joined: list[str] = []
    for argument in arguments:
        last, narrow = joined[-1] if joined else "", typed_input.narrow(argument)
        if not re.match(r"-?[\d.]|[北東]|[NE] ?\d", narrow):
            joined.append(argument)
        elif last in ("--latlon", "--easting", "--northing", "--height", "--rotation"):
            joined[-1] += f"={argument}"
        elif last.startswith("--latlon=") and _lacks_longitude(last) and _is_an_angle(narrow):
            joined[-1] += f" {argument}"
        else:
            joined.append(argument)
    return joined


def position_of(options: argparse.Namespace) -> Position:
    return position_from(vars(options))


def _lacks_longitude(flag: str) -> bool:
    return not re.search(r"[, ].*\d", typed_input.narrow(flag))


def _is_an_angle(text: str) -> bool:
    """A model's name may begin with a digit too."""
    return not re.search(r"\.ifc", text, re.IGNORECASE)
