"""The zones of a national grid, as a pack's table gives them."""

import msgspec

from ..results import Point2
from ..text import Text, joined
from .map_grid import Bounds, MapGrid, transverse_mercator, within
from .reading import epsg_code


class Zone(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    zone: str
    description: str
    covers: Text
    origin: tuple[int, int, int]
    """Degrees north, then degrees and minutes east."""
    areas: tuple[Bounds, ...]
    with_height: str = ""
    """The code of the same zone joined with a height datum."""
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


def named(zones: Zones, *codes: str) -> Text:
    def one(code: str) -> Text:
        zone = zones[code]
        return Text(f"zone {zone.zone} ({code}: {zone.covers.en})", f"{zone.zone}系（{code}：{zone.covers.ja}）")

    return joined(map(one, codes), " or ", "または")
