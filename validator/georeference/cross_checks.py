"""What else in a file, or known of it, casts doubt on a position: the site, the world offset, the municipality."""

import math

from ..engine.contract import Problem
from ..text import NO_TEXT, Text, joined, verbatim
from . import wording
from .diagnosis import WITNESS, Placement
from .explanation import moved_to_zone
from .landmarks import SiteReference
from .placing import Placings
from .world_offset import Way
from .zones import codes_at, legal_codes, not_the_citys

SITE_TOLERANCE = 100.0
_SAME_PLACE = 1.0
_IF: dict[Way, Text] = {
    "added": Text("added", "加算すると"),
    "ignored": Text("ignored", "無視すると"),
    "subtracted": Text("subtracted", "差し引くと"),
}


def site_elsewhere(placed: Placement, site: SiteReference, tolerance: float = SITE_TOLERANCE) -> Problem | None:
    miss = placed.miss(placed.written, site)
    if miss <= tolerance or math.isinf(miss):
        return None
    message = Text(
        f"IfcSite's latitude and longitude are {wording.span(miss)} from where the map conversion puts it.",
        f"IfcSite の緯度・経度が、マップ変換による位置から {wording.span(miss)} 離れています。",
    )
    if placed.is_default(site):
        message += Text(" They are a template's default.", "この緯度・経度はテンプレートの初期値です。")
    # Overwriting a place that someone chose would hide a position that may be wrong.
    never_set = placed.is_default(site) or not codes_at(placed.zones, site.place)
    swapped = placed.exchanged(placed.written)
    if (nearer := placed.miss(swapped, site)) < miss / 5 and placed.fits(swapped):
        never_set = False
        message += Text(
            f" With Eastings and Northings swapped they would be {wording.span(nearer)} apart, so check those too.",
            f"Eastings と Northings を入れ替えると差は {wording.span(nearer)} になるため、"
            "取り違えがないかも確認してください。",
        )
    there = placed.lands(placed.written, site.origin[:2]) or placed.lands(placed.written)
    flags = ("--update-site",) if never_set else ("--latlon", "--update-site")
    return Problem(wording.place(there), wording.place(site.place), message, at=site.entity.id(), fix=flags)


def doubtful_offset(placings: Placings) -> Problem | None:
    points = {way: _point(placed) for way, placed in placings.by_way.items()}
    taken = points[placings.way]
    others = [way for way, point in points.items() if math.dist(point, taken) > _SAME_PLACE]
    if placings.certain or not others:
        return None

    def landing(way: Way) -> Text:
        placed = placings.by_way[way]
        there, height = wording.place(placed.lands(placed.written)), wording.plain(points[way][2], 1)
        return Text(
            f"{there.en}, height {height} m, if it is {_IF[way].en}", f"{_IF[way].ja}{there.ja}・標高 {height} m"
        )

    first, rest = landing(placings.way), joined(map(landing, others), "; ", "、")
    message = Text(
        "The world coordinate system has an offset that the placements do not have, and nothing shows how it is meant. "
        f"The building lands at {first.en}, which is assumed here. It lands at {rest.en}.",
        "ワールド座標系に、配置には含まれないオフセットがあり、その意味を判断できません。"
        f"建物の位置は、{first.ja} です（ここではこの位置とみなします）。{rest.ja} になります。",
    )
    expected = Text("the position in the map conversion alone", "位置がマップ変換だけで指定されていること")
    found = Text("an offset in WorldCoordinateSystem too", "WorldCoordinateSystem にもオフセットがある")
    if placings.way == "added":
        return Problem(expected, found, message, remedy="auto")
    return Problem(expected, found, message, fix=("--latlon", "--height"))


def illegal_zone(placed: Placement, city: str) -> Problem | None:
    zones, code = placed.zones, placed.written.code
    legal = legal_codes(zones, city)
    if code in legal or not legal:
        return None
    fitting = [other for other in codes_at(zones, placed.lands(placed.written)) if other in legal]
    confirmed = fitting and placed.miss(placed.written, placed.witness) <= WITNESS
    flags = moved_to_zone(placed, fitting[0]) if confirmed else ()
    there = wording.place(placed.lands(placed.written))
    outside = Text(f" The building lands at {there.en}, outside it.", f"建物は{there.ja} に位置し、その範囲外です。")
    message = not_the_citys(placed.zones, code, city) + (NO_TEXT if fitting else outside)
    zone = f"--zone={zones[legal[0]].zone}" if len(legal) == 1 else "--zone"
    return Problem(verbatim(", ".join(legal)), verbatim(code), message, fix=flags or (zone, "--latlon"))


def _point(placed: Placement) -> tuple[float, float, float]:
    conversion = placed.written.conversion
    return (*conversion.apply(placed.centre), (conversion.height or 0.0) + placed.marks.floor)
