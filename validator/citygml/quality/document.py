"""A CityGML file as its features, and its polygons in arrays."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...geometry.arrays import Bools, Floats, Ints, Lists
from ...geometry.shells import Shells
from ...geometry.triangles import shell_triangles

SAME = 1e-6
"""Metres. Points that are closer than this are one point."""
_INNER_SURFACES = ("InteriorWallSurface", "FloorSurface", "CeilingSurface")


class Use(NamedTuple):
    polygon: int
    turned: bool


class Geometry(NamedTuple):
    name: str
    """Of the property that holds it, such as lod4Solid."""
    uses: list[Use]
    shells: list[list[Use]]
    """The outer shell of each solid in it."""


@dataclass(eq=False)
class Feature:
    kind: str
    gml_id: str
    parent: "Feature | None" = field(repr=False)
    role: str
    """The property of the parent that holds it, such as boundedBy."""
    children: list["Feature"] = field(default_factory=list)
    geometries: list[Geometry] = field(default_factory=list)

    def with_role(self, *roles: str) -> list["Feature"]:
        return [child for child in self.children if child.role in roles]

    def lod4(self) -> list[Use]:
        return [use for each in self.geometries if each.name.startswith("lod4") for use in each.uses]

    def boundary(self) -> Iterator["Feature"]:
        """Its boundary surfaces and their openings. A building may hold inner ones, which do not bound it."""
        for surface in self.with_role("boundedBy"):
            if self.kind != "Building" or surface.kind not in _INNER_SURFACES:
                yield surface
                yield from surface.with_role("opening")


@dataclass(eq=False)
class Document:
    features: list[Feature]
    ids: Counter[str]
    holders: dict[str, Feature | None]
    """The feature that has or holds each id."""
    dangling: list[tuple[Feature | None, str]]
    links: int
    faces: Shells
    """Every polygon that has a surface to measure, as one shell, in metres. No ring repeats its first point."""
    owners: list[Feature | None]
    levels: Ints
    unclosed: Bools
    """For each polygon, as are `owners` and `levels`: a ring of it does not end where it starts."""
    too_short: list[Feature | None]
    """The owners of polygons that are not in `faces`, as a ring has fewer than three corners."""

    def of_kind(self, *kinds: str) -> list[Feature]:
        return [feature for feature in self.features if feature.kind in kinds]

    def corners(self, polygon: int) -> Floats:
        return self.faces.at(slice(*self.faces.face_corner_starts[polygon : polygon + 2]))

    def triangles(self, uses: Sequence[Use]) -> tuple[Floats, Ints]:
        """n x 3 x 3, facing the way that each polygon is used, and the polygon of each."""
        if not uses:
            return np.zeros((0, 3, 3)), np.zeros(0, np.int64)
        corners = self._triangles[0]
        polygons, turned = np.array(uses, np.int64).T
        rows = self._rows.take(polygons)
        chosen = corners[rows.values]
        backwards = np.repeat(turned, rows.sizes).astype(bool)
        chosen[backwards] = chosen[backwards, ::-1]
        return self.faces.points[self.faces.corners[chosen]], np.repeat(polygons, rows.sizes)

    @cached_property
    def _triangles(self) -> tuple[Ints, Ints]:
        return shell_triangles(self.faces)

    @cached_property
    def _rows(self) -> Lists:
        return Lists(np.arange(len(self._triangles[0])), self._triangles[1])
