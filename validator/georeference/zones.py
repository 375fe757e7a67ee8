"""The zones of a national grid, as a pack's table gives them."""

import msgspec

from ..results import Location, Point2
from ..text import Text, joined
from .map_grid import Bounds, MapGrid, transverse_mercator, within
from .reading import MapConversion, epsg_code


class Zone(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    zone: str
    description: str
    covers: Text
    origin: tuple[int, int, int]
    """Degrees north, then degrees and minutes east."""
    areas: tuple[Bounds, ...]
    with_height: str = ""
    """The code of the same zone joined with a height datum."""
    municipalities: tuple[str, ...] = ()
    """Where it is the legal zone: prefectures such as `13`, and municipalities such as `13421` or `01331-01409`."""
    scale: float = 0.9999
    """On the central meridian."""

    @property
    def origin_place(self) -> Point2:
        return float(self.origin[0]), self.origin[1] + self.origin[2] / 60

    @property
    def grid(self) -> MapGrid:
        return transverse_mercator(self.origin_place, self.scale)

    @property
    def bounds(self) -> Bounds:
        west, south, east, north = zip(*self.areas, strict=True)
        return min(west), min(south), max(east), max(north)

    def holds(self, place: Point2 | None) -> bool:
        return any(within(place, area) for area in self.areas)


Zones = dict[str, Zone]
"""By EPSG code, written as `EPSG:6677`."""


def code_meant(zones: Zones, name: str) -> str | None:
    """The zone that a name stands for, even if it is written loosely or has a height datum joined to it."""
    written = f"EPSG:{epsg_code(name)}"
    return next((code for code, zone in zones.items() if written in (code, zone.with_height)), None)


def codes_at(zones: Zones, place: Point2 | None) -> list[str]:
    """Zones follow prefectures and their areas are boxes, so near a border more than one fits."""
    return [code for code, zone in zones.items() if zone.holds(place)]


def legal_codes(zones: Zones, city: str) -> list[str]:
    """A zone that lists the municipality itself comes before one that lists its prefecture."""

    def lists(zone: Zone, code: str) -> bool:
        spans = (entry.split("-") for entry in zone.municipalities)
        return any(len(span[0]) == len(code) and span[0] <= code <= span[-1] for span in spans)

    by_city, by_prefecture = ([code for code, zone in zones.items() if lists(zone, key)] for key in (city, city[:2]))
    return by_city or by_prefecture


def not_the_citys(zones: Zones, code: str, city: str) -> Text:
    legal = named(zones, *legal_codes(zones, city))
    return Text(
        f"The legal zone of municipality {city} is {legal.en}, not zone {zones[code].zone}.",
        f"市区町村コード {city} に適用される系は {legal.ja}で、{zones[code].zone}系ではありません。",
    )


def location_in(code: str, zone: Zone, conversion: MapConversion, origin: Point2, centre: Point2 | None) -> Location:
    name = Text(zone.description, f"平面直角座標系 {zone.zone}系（{zone.description}）")
    latitude, longitude = origin
    return Location(
        code, name, latitude, longitude, *conversion.shown, zone.holds(centre), zone.bounds, zone.origin_place, centre
    )


def named(zones: Zones, *codes: str) -> Text:
    def one(code: str) -> Text:
        zone = zones[code]
        return Text(f"zone {zone.zone} ({code}: {zone.covers.en})", f"{zone.zone}系（{code}：{zone.covers.ja}）")

    return joined(map(one, codes), " or ", "または")
