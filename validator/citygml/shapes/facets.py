"""Triangles merged into the flat faces that they came from."""

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, Lists, cross, dot, lengths, starts_of, units
from ...geometry.solids import Shape
from ..features import Polygon
from .planes import CLEARANCE, GRID, Face, Plane, grown, is_sound, joined, tidied

# Triangles are in one plane when their normals and their distances differ by no more than these.
_TURN, _STEP = 1e-3, 3e-4
# Metres. The normal of a thinner triangle is noise.
_THINNEST = 2e-6


def corners_of(shape: Shape) -> Floats:
    return shape.vertices[shape.triangles]


def area_normals(corners: Floats) -> Floats:
    """Along each triangle's normal, and as long as its area."""
    return cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2


def facing_out(corners: Floats) -> Floats:
    """The triangles of a closed shape, turned over if it is inside out."""
    return corners if np.linalg.det(corners - corners.mean(axis=(0, 1))).sum() >= 0 else corners[:, ::-1]


def widths(corners: Floats) -> Floats:
    longest = np.linalg.norm(corners - corners[:, [1, 2, 0]], axis=2).max(axis=1)
    return np.asarray(2 * lengths(area_normals(corners)) / np.maximum(longest, GRID))


class Facets:
    """Triangles in groups that lie in one plane and face one way. They need not touch."""

    def __init__(self, corners: Floats) -> None:
        self.counted = widths(corners) > _THINNEST
        self.corners = corners = corners[self.counted]
        self._weighted = area_normals(corners)
        self.triangle_areas = lengths(self._weighted)
        label = np.zeros(len(corners), np.int64)
        for column in units(self._weighted).T:
            label = _parted(label, column, _TURN)
        self._adopt(label)
        self._adopt(_parted(label, dot(corners.mean(axis=1), self.normals[label]), _STEP))
        # Small differences add up along a gentle curve.
        off = np.abs(np.einsum("tcx,tx->tc", corners - self.origins[self.label, None], self.normals[self.label]))
        warped = np.isin(self.label, self.label[off.max(axis=1, initial=0) > 2 * _STEP])
        if warped.any():
            exact = self.label
            for column in (*units(self._weighted).T, dot(corners[:, 0], units(self._weighted))):
                exact = _parted(exact, np.where(warped, column, 0), GRID)
            self._adopt(exact)
        self.members = Lists(np.argsort(self.label, kind="stable"), starts_of(np.bincount(self.label)))

    def _adopt(self, label: Ints) -> None:
        self.label = label
        self.areas = np.bincount(label, self.triangle_areas)
        self.normals = units(_sums(label, self._weighted))
        centres = self.corners.mean(axis=1) * self.triangle_areas[:, None]
        self.origins = _sums(label, centres) / np.maximum(self.areas, 1e-300)[:, None]

    def __len__(self) -> int:
        return len(self.areas)

    def triangles(self, facet: int) -> Ints:
        return self.members.values[self.members.starts[facet] : self.members.starts[facet + 1]]

    def face(self, facet: int) -> Face:
        plane = Plane.through(self.origins[facet], self.normals[facet])
        flat = plane.flat(self.corners[self.triangles(facet)])
        region = shapely.polygons(flat[0]) if len(flat) == 1 else joined(shapely.polygons(flat))
        if len(flat) > 2 and not is_sound(shapely.simplify(region, 3 * GRID), 10 * GRID):
            # Triangles that meet at a T leave hairlines between them.
            region = grown(grown(region, 10 * GRID), -10 * GRID)
        return Face(plane, shapely.simplify(region, 20 * GRID) if len(flat) > 1 else region)


def _sums(label: Ints, vectors: Floats) -> Floats:
    return np.column_stack([np.bincount(label, column) for column in vectors.T]).astype(np.float64)


def _parted(label: Ints, values: Floats, gap: float) -> Ints:
    """New labels, which also differ wherever the values of one label leave a gap."""
    order = np.lexsort((values, label))
    fresh = np.zeros(len(label), bool)
    fresh[1:] = (np.diff(label[order]) != 0) | (np.diff(values[order]) > gap)
    parted = np.empty(len(label), np.int64)
    parted[order] = np.cumsum(fresh)
    return parted


def merged_polygons(corners: Floats) -> list[Polygon]:
    """Whatever is finer than the clearance is left out."""
    facets = Facets(corners)
    sizes, firsts = facets.members.sizes, facets.members.starts[:-1]
    # Curved shapes are nearly all lone triangles and pairs, which need no overlay.
    lone = facets.corners[facets.members.values[firsts[sizes == 1]]]
    polygons: list[Polygon] = [(ring,) for ring in lone[widths(lone) >= CLEARANCE]]
    pairs = np.flatnonzero(sizes == 2)
    first, second = (facets.corners[facets.members.values[firsts[pairs] + step]] for step in (0, 1))
    rows, quadrilaterals = _quadrilaterals(first, second)
    polygons += [(ring,) for ring in quadrilaterals]
    for facet in np.setdiff1d(np.flatnonzero(sizes > 1), pairs[rows]).tolist():
        plane, region = facets.face(facet)
        polygons += plane.polygons(tidied(region))
    return polygons


def _quadrilaterals(first: Floats, second: Floats) -> tuple[Ints, Floats]:
    """The rows of the pairs of triangles that make a plump four-sided polygon, and those polygons."""
    same = (first[:, :, None] == second[:, None]).all(axis=3)
    rows = np.flatnonzero(same.sum(axis=(1, 2)) == 2)
    own, other = same[rows].any(axis=2).argmin(axis=1), same[rows].any(axis=1).argmin(axis=1)
    corners = [first[rows, own], first[rows, (own + 1) % 3], second[rows, other], first[rows, (own + 2) % 3]]
    rings = np.stack(corners, axis=1)
    normals = area_normals(first[rows])
    plump = np.ones(len(rows), bool)
    for corner in range(4):
        ear = np.roll(rings, corner, axis=1)[:, :3]
        plump &= (widths(ear) >= CLEARANCE) & (dot(area_normals(ear), normals) > 0)
    return rows[plump], rings[plump]
