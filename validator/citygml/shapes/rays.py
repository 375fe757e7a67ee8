"""Rays among triangles, and what they tell of a point: is it under the open sky, indoors or in a solid?"""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from ...errors import IfcCheckError
from ...geometry.arrays import Bools, Floats, Ints, dot, owners_of, starts_of, units
from ...geometry.solids import scatter
from ...text import Text
from .facets import area_normals

# Light goes round this many corners, and keeps this share of its strength at each.
_BOUNCES, _ALBEDO = 3, 0.6
# The share of the sky's light that makes a point outdoors. Less comes in through the gaps that every model has.
DAYLIGHT = 0.035
_RAYS_AT_ONCE = 200_000
# Metres before a hit at which a ray turns, so that it stays on its own side.
_BACK_OFF = 5e-4
# Metres behind a face at which to look for what it covers.
_DEPTHS = (0.06, 0.17, 0.33, 0.55, 0.85, 1.3)
UP = np.array([0.0, 0.0, 1.0])


def _sphere(count: int) -> Floats:
    """Directions from points of a cube, as sines differ in their last digits from one platform to the next."""
    points = scatter(4 * count, 3) * 2 - 1
    return units(points[(dot(points, points) < 1) & (dot(points, points) > 0.01)][:count])


_DIRECTIONS = _sphere(1021)


class Matter(IntEnum):
    SOLID = 0
    SHEET = 1
    """A shape that is not closed, and may face either way."""
    ROOM = 2


class Obstacle(NamedTuple):
    corners: Floats
    matter: Matter


class Hits(NamedTuple):
    triangles: Ints
    """-1 for a ray that meets nothing."""
    distances: Floats


class Tracer:
    """Points should be near the origin, as rays are traced in single precision."""

    def __init__(self, obstacles: Sequence[Obstacle]) -> None:
        try:
            from embreex import mesh_construction, rtcore_scene
        except ImportError:
            en = "Converting needs the package embreex, which is not installed or does not run on this computer."
            ja = "変換に必要なパッケージ embreex が未インストールか、このコンピューターでは動作しません。"
            raise IfcCheckError(Text(en, ja)) from None
        obstacles = [each for each in obstacles if len(each.corners)]
        self.corners = np.concatenate([np.zeros((0, 3, 3)), *(each.corners for each in obstacles)])
        self.starts = starts_of(np.array([len(each.corners) for each in obstacles], np.int64))
        self.matter = np.array([each.matter for each in obstacles], np.int64)[owners_of(self.starts)]
        self._normals = units(area_normals(self.corners))
        self._scene = rtcore_scene.EmbreeScene(robust=True)
        if len(self.corners):
            mesh_construction.TriangleMesh(self._scene, self.corners.astype(np.float32))

    def hits(self, starts: Floats, directions: Floats) -> Hits:
        if not len(starts) or not len(self.corners):
            return Hits(np.full(len(starts), -1), np.full(len(starts), np.inf))
        directions = np.broadcast_to(directions, starts.shape)
        found = self._scene.run(starts.astype(np.float32), directions.astype(np.float32, order="C"), output=1)
        triangles = np.where(found["geomID"] < 0, -1, found["primID"]).astype(np.int64)
        return Hits(triangles, np.where(triangles < 0, np.inf, found["tfar"]).astype(np.float64))

    def room_ahead(self, points: Floats, directions: Floats, reach: float) -> Bools:
        triangles, distances = self.hits(points, directions)
        near: Bools = distances < reach
        near[near] = self.matter[triangles[near]] == Matter.ROOM
        return near

    def light(self, points: Floats, normals: Floats, rays: int, bounces: int = _BOUNCES) -> Floats:
        """The share of the sky's light that reaches each point, from all round if its normal is zero.

        There is no ground, so the sky is below as well. Rooms swallow light, which shuts open doorways.
        """
        step = _RAYS_AT_ONCE // rays
        batches = (slice(first, first + step) for first in range(0, len(points), step))
        return np.concatenate([np.zeros(0), *(self._light(points[b], normals[b], rays, bounces) for b in batches)])

    def _light(self, points: Floats, normals: Floats, rays: int, bounces: int) -> Floats:
        total = np.zeros(len(points))
        path = np.arange(len(points) * rays)
        points, normals = np.repeat(points, rays, axis=0), np.repeat(normals, rays, axis=0)
        for bounce in range(bounces + 1):
            # A normal plus a random direction is spread as diffuse light is.
            directions = units(normals * 1.001 + _DIRECTIONS[(path % rays * (1 + 6 * bounce) + 97 * bounce) % 1021])
            triangles, distances = self.hits(points, directions)
            total += np.bincount(path[triangles < 0] // rays, minlength=len(total)) * _ALBEDO**bounce
            going = np.flatnonzero(triangles >= 0)
            normals, matter = self._normals[triangles[going]], self.matter[triangles[going]]
            behind = dot(normals, directions[going]) > 0
            normals[behind] *= -1
            alive = (matter == Matter.SHEET) | ((matter == Matter.SOLID) & ~behind)
            going, normals = going[alive], normals[alive]
            path = path[going]
            points = points[going] + directions[going] * np.maximum(distances[going] - _BACK_OFF, 0)[:, None]
        return total / rays

    def buried(self, points: Floats) -> Bools:
        """Whether each point is in a solid. From the air, no solid shows the back of a face."""
        count = 12
        directions = np.tile(_DIRECTIONS[:count], (len(points), 1))
        triangles = self.hits(np.repeat(points, count, axis=0), directions).triangles
        back = triangles >= 0
        met = triangles[back]
        back[back] = (self.matter[met] == Matter.SOLID) & (dot(self._normals[met], directions[back]) > 0)
        return np.asarray(back.reshape(-1, count).sum(axis=1) > count // 4)

    def shelters(self, points: Floats, normals: Floats) -> Bools:
        """Whether the first air behind each point of a face is indoors."""
        sheltered = np.zeros(len(points), bool)
        doubtful = np.arange(len(points))
        for depth in _DEPTHS:
            probes = points[doubtful] - normals[doubtful] * depth
            buried = self.buried(probes)
            air = probes[~buried]
            sheltered[doubtful[~buried]] = self.light(air, np.zeros(air.shape), 32) < DAYLIGHT
            doubtful = doubtful[buried]
        return sheltered
