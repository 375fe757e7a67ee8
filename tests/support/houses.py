"""Drafted buildings, and measures of the features that come of them."""

import io
from collections import Counter
from functools import cache

import numpy as np

import ifccheck
from ifccheck.citygml.conversion import _table
from ifccheck.citygml.shapes import build_city

from .drafting import Draft

table = cache(_table)


class House(Draft):
    def slab(self, *items, kind=".FLOOR."):
        return self.product("Slab", *items, rest=(None, kind))

    def walls(self, x=0, y=0, width=10, depth=6, z=0, height=3):
        """South, north, west and east, 0.2 m thick and inside the rectangle."""
        plans = [(x, y, width, 0.2), (x, y + depth - 0.2, width, 0.2)]
        plans += [(left, y + 0.2, 0.2, depth - 0.4) for left in (x, x + width - 0.2)]
        return [self.wall(self.box(left, front, z, across, along, height)) for left, front, across, along in plans]

    def shed(self, room=True, roof=True):
        """10 m by 6 m, from 0.2 m below zero to 3.2 m. Gives its walls."""
        self.slab(self.box(0, 0, -0.2, 10, 6, 0.2))
        if roof:
            self.slab(self.box(0, 0, 3, 10, 6, 0.2))
        if room:
            self.room(self.box(0.2, 0.2, 0, 9.6, 5.6, 3))
        return self.walls()

    def ground_floor(self):
        storey = self.rooted("BuildingStorey", None, self.placement, None, None, ".ELEMENT.", None)
        self.rooted("RelAggregates", self.building, [storey])

    def filling(self, kind, host, *items):
        filling = self.product(kind, rest=(None, None, None))
        self.rooted("RelFillsElement", self.opening(host, *items), filling)
        return filling

    def city(self, level="4.1"):
        return build_city(self.model(), table(level))

    def converted(self):
        (building,) = self.city().buildings
        return building

    def written(self, folder, **options):
        """The result, from the file as it is projected and read back."""
        model = io.BytesIO(self.text().encode("ascii"))
        place = {"zone": 9, "latlon": (35.7, 139.7), "height": 3, "rotation": 31}
        return ifccheck.convert(model, folder / "house.gml", city=13106, force=True, **place, **options)

    def errors(self, folder):
        findings = self.written(folder).findings
        return [finding.rule.removeprefix("citygml.") for finding in findings if finding.severity == "error"]


def number(reference):
    return int(reference[1:])


def area_vector(polygon):
    return sum(np.cross(ring - ring[0], np.roll(ring, -1, axis=0) - ring[0]).sum(axis=0) for ring in polygon) / 2


def area(polygons):
    return float(sum(np.linalg.norm(area_vector(polygon)) for polygon in polygons))


def volume(polygons):
    start = polygons[0][0][0]
    return float(sum(area_vector(polygon) @ (polygon[0][0] - start) for polygon in polygons)) / 3


def areas(surfaces):
    """For each kind of surface and of opening, to a hundredth of a square metre."""
    found = Counter()
    for feature in (each for surface in surfaces for each in (surface, *surface.openings)):
        found[feature.kind.removesuffix("Surface")] += area(feature.polygons)
    return {kind: round(total, 2) for kind, total in found.items() if total}


def polygons_of(room):
    return [polygon for surface in room.surfaces for each in (surface, *surface.openings) for polygon in each.polygons]


def is_closed(polygons):
    rings = [list(map(tuple, ring.tolist())) for polygon in polygons for ring in polygon]
    edges = Counter(edge for ring in rings for edge in zip(ring, ring[1:] + ring[:1], strict=True))
    return bool(edges) and all(count == 1 and edges[b, a] == 1 for (a, b), count in edges.items())
