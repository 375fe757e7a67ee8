"""The first triangle that each ray meets: by Embree, or where that has no wheel, slowly by numpy."""

from collections.abc import Callable

import numpy as np

from ...geometry.arrays import Floats, Ints, Lists, cross, dot, owners_of, spans, starts_of
from .facets import area_normals

Caster = Callable[[Floats, Floats], tuple[Ints, Floats]]
"""From starts and unit directions to triangles and distances. A ray that meets nothing gets -1 and infinity."""

_CELLS_FOR_A_TRIANGLE, _MOST_CELLS_ACROSS = 4, 256
_RAYS_AT_ONCE = 8192
# A ray on the edge between two triangles must not slip through.
_SLACK = 1e-9


def caster(corners: Floats) -> Caster:
    try:
        from embreex import mesh_construction, rtcore_scene
    except ImportError:
        return Grid(corners).cast
    scene = rtcore_scene.EmbreeScene(robust=True)
    mesh_construction.TriangleMesh(scene, corners.astype(np.float32))

    def cast(starts: Floats, directions: Floats) -> tuple[Ints, Floats]:
        found = scene.run(starts.astype(np.float32, order="C"), directions.astype(np.float32, order="C"), output=1)
        missed = found["geomID"] < 0
        triangles, distances = np.where(missed, -1, found["primID"]), np.where(missed, np.inf, found["tfar"])
        return triangles.astype(np.int64), distances.astype(np.float64)

    return cast


class Grid:
    """Triangles sorted into cubes, which all the rays walk through in step."""

    def __init__(self, corners: Floats) -> None:
        self._low = corners.min(axis=(0, 1)) - 0.0123
        size = corners.max(axis=(0, 1)) + 0.0123 - self._low
        self._side = max(
            (size.prod() / (_CELLS_FOR_A_TRIANGLE * len(corners))) ** (1 / 3), size.max() / _MOST_CELLS_ACROSS
        )
        self._shape = (size // self._side).astype(np.int64) + 1
        corners = (corners - self._low) / self._side
        self._apex, self._u, self._v = corners[:, 0], corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
        first = (corners.min(axis=1) - _SLACK).astype(np.int64)
        counts = np.minimum((corners.max(axis=1) + _SLACK).astype(np.int64) + 1, self._shape) - first
        sizes = counts.prod(axis=1)
        triangle, place = owners_of(starts_of(sizes)), spans(np.zeros_like(sizes), sizes)
        _, rows, layers = counts[triangle].T
        cells = first[triangle] + np.column_stack([place // (rows * layers), place // layers % rows, place % layers])
        normals = area_normals(corners)[triangle]
        cut = np.abs(dot(cells + 0.5 - self._apex[triangle], normals)) <= np.abs(normals).sum(axis=1) * 0.501
        keys = self._keys(cells[cut])
        filled = np.bincount(keys, minlength=self._shape.prod())
        self._cells = Lists(triangle[cut][np.argsort(keys, kind="stable")], starts_of(filled))

    def _keys(self, cells: Ints) -> Ints:
        return np.asarray((cells[:, 0] * self._shape[1] + cells[:, 1]) * self._shape[2] + cells[:, 2])

    def cast(self, starts: Floats, directions: Floats) -> tuple[Ints, Floats]:
        triangles, distances = np.full(len(starts), -1), np.full(len(starts), np.inf)
        for first in range(0, len(starts), _RAYS_AT_ONCE):
            rows = slice(first, first + _RAYS_AT_ONCE)
            self._walk((starts[rows] - self._low) / self._side, directions[rows], triangles[rows], distances[rows])
        return triangles, distances * self._side

    def _walk(self, starts: Floats, directions: Floats, triangles: Ints, distances: Floats) -> None:
        slopes = 1 / np.where(np.abs(directions) < 1e-30, 1e-30, directions)
        planes = np.sort([-starts * slopes, (self._shape - starts) * slopes], axis=0)
        entry = planes[0].max(axis=1).clip(0)
        rays = np.flatnonzero(entry <= planes[1].min(axis=1))
        cells = (starts[rays] + directions[rays] * entry[rays, None]).astype(np.int64).clip(0, self._shape - 1)
        while len(rays):
            met, bounds = self._cells.take(self._keys(cells))
            ray = rays[owners_of(bounds)]
            rows, reach = self._crossings(starts.take(ray, axis=0), directions.take(ray, axis=0), met)
            np.minimum.at(distances, ray[rows], reach)
            nearest = rows[reach == distances[ray[rows]]]
            triangles[ray[nearest]] = met[nearest]
            exits = (cells + (slopes[rays] > 0) - starts[rays]) * slopes[rays]
            axes = exits.argmin(axis=1)
            cells[np.arange(len(rays)), axes] += np.where(slopes[rays, axes] > 0, 1, -1)
            going = (distances[rays] > exits.min(axis=1)) & ((cells >= 0) & (cells < self._shape)).all(axis=1)
            rays, cells = rays[going], cells[going]

    def _crossings(self, starts: Floats, directions: Floats, triangles: Ints) -> tuple[Ints, Floats]:
        """The rows at which a ray meets its triangle, and how far on."""
        u, v = self._u.take(triangles, axis=0), self._v.take(triangles, axis=0)
        offsets = starts - self._apex.take(triangles, axis=0)
        across, along = cross(directions, v), cross(offsets, u)
        scale = dot(u, across)
        scale[np.abs(scale) < 1e-18] = np.nan
        s, t, reach = dot(offsets, across) / scale, dot(directions, along) / scale, dot(v, along) / scale
        rows = np.flatnonzero((np.minimum(s, t) >= -_SLACK) & (s + t <= 1 + _SLACK) & (reach >= 0))
        return rows, reach[rows]
