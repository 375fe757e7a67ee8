"""The parts of faces that are outdoors.

A face is cut up along everything that stands against it, and daylight decides each cell. So a wall that runs from
inside to outside is split where it passes the other wall.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints, lengths, owners_of, spans, starts_of, units
from ...geometry.solids import scatter
from .facets import area_normals
from .planes import EMPTY, Face, Plane, Region, Regions, joined, tidied
from .rays import DAYLIGHT, Matter, Tracer

# No size here is round, as a model's are. Where two are equal, the last digit decides, and platforms differ in that.
# Metres in front of a face at which it is judged.
SKIN = 0.002013
# A face with a room this near in front of it is a face of that room.
_ROOM_GAP = 0.10513
# Where a cell is part lit and part dark, what stands this far off parts it further.
_FURTHER = (SKIN, 0.03013, 0.15013, 0.40013)
# Traces run on a little, to shut the joints between elements.
_OVERRUN = 0.010013
# Square metres, and metres across. A face that is both smaller and thinner is judged whole.
_SMALL, _THIN = 0.020013, 0.015013
_TRACE_GRID = 1.0137e-5
_MOST_POINTS = 24
_SPREAD = scatter(4096, 2)
_RIM = np.full((3, 3), 0.01) + np.eye(3) * 0.97


class Spots(NamedTuple):
    """Points spread over faces, at least one on each."""

    points: Floats
    normals: Floats
    faces: Ints

    def shares(self, truths: Bools | Floats) -> Floats:
        """The mean for each face."""
        return np.asarray(np.bincount(self.faces, truths) / np.bincount(self.faces), np.float64)


def spots_on(faces: Sequence[Face], most: int = _MOST_POINTS) -> Spots:
    regions = np.array([face.region for face in faces], object)
    bounds, areas = shapely.bounds(regions).reshape(-1, 2, 2), shapely.area(regions)
    sizes = bounds[:, 1] - bounds[:, 0]
    wanted = np.minimum(np.ceil(np.sqrt(areas) * 3.9987), most) * (areas > _SMALL)
    tries = np.minimum(wanted * sizes.prod(axis=1) / np.maximum(areas, _SMALL) + 0.013, 10 * most).astype(np.int64)
    face = owners_of(starts_of(tries))
    flat = bounds[face, 0] + sizes[face] * _SPREAD[spans(np.zeros_like(tries), tries)]
    shapely.prepare(regions)
    inside = shapely.contains_xy(regions[face], flat[:, 0], flat[:, 1])
    flat = np.concatenate([shapely.get_coordinates(shapely.point_on_surface(regions)), flat[inside]])
    face = np.concatenate([np.arange(len(faces)), face[inside]])
    axes = np.array([each.plane.axes for each in faces]).reshape(-1, 3, 3)[face]
    origins = np.array([each.plane.origin for each in faces]).reshape(-1, 3)[face]
    return Spots(origins + np.einsum("pa,pax->px", flat, axes[:, :2]), axes[:, 2], face)


def glimpsed(tracer: Tracer) -> Bools:
    """The triangles that some light reaches. What sticks out is at the rim of a face, so the rims are looked at too."""
    corners = tracer.corners
    areas = lengths(area_normals(corners))
    counts = np.minimum(np.ceil(areas / 2.0013), len(_SPREAD)).astype(np.int64)
    weights = _SPREAD[spans(np.zeros_like(counts), counts)]
    weights = np.where(weights.sum(axis=1, keepdims=True) > 1, 1 - weights, weights)
    large = np.flatnonzero(areas > _SMALL)
    weights = np.concatenate([np.column_stack([weights, 1 - weights.sum(axis=1)]), np.tile(_RIM, (len(large), 1))])
    triangle = np.concatenate([owners_of(starts_of(counts)), np.repeat(large, len(_RIM))])
    points, seen = np.einsum("pc,pcx->px", weights, corners[triangle]), np.zeros(len(corners), bool)
    for rows, side in ((np.arange(len(points)), 1), (np.flatnonzero(tracer.matter[triangle] == Matter.SHEET), -1)):
        normals = tracer.normals[triangle[rows]] * side
        seen[triangle[rows[tracer.light(points[rows] + normals * SKIN, normals, 6, seen) > 0]]] = True
    return seen


class Exposure:
    def __init__(self, tracer: Tracer) -> None:
        self._tracer = tracer
        self.seen = np.zeros(len(tracer.corners), bool)
        """The triangles that light came by, on its way to the faces that were judged."""
        firsts = tracer.starts[:-1]
        self._low, self._high = tracer.corners.min(axis=1), tracer.corners.max(axis=1)
        self._lows = np.minimum.reduceat(self._low, firsts).T.copy()
        self._highs = np.maximum.reduceat(self._high, firsts).T.copy()

    def outdoors(self, faces: Sequence[Face]) -> list[Region]:
        """For each face, the part that is outdoors."""
        cells = [(row, cell) for row, face in enumerate(faces) for cell in self._cells(face, (SKIN,))]
        shares = self._lit([cell for _, cell in cells])
        settled = [(*cell, share) for cell, share in zip(cells, shares, strict=True) if share in (0, 1)]
        mixed = [cell for cell, share in zip(cells, shares, strict=True) if 0 < share < 1]
        cells = [(row, cell) for row, face in mixed for cell in self._cells(face, _FURTHER)]
        settled += [(*cell, share) for cell, share in zip(cells, self._lit([c for _, c in cells]), strict=True)]
        kept: list[list[Region]] = [[] for _ in faces]
        whole = [True] * len(faces)
        for row, cell, share in settled:
            if share >= 0.3:
                kept[row].append(cell.region)
            else:
                whole[row] = False
        return [
            tidied(face.region if untouched else joined(regions)) if regions else EMPTY
            for face, regions, untouched in zip(faces, kept, whole, strict=True)
        ]

    def before_solids(self, face: Face) -> Region:
        """The part of a face that looks into one of the solids."""
        cells = self._cells(face, (_ROOM_GAP,))
        spots = spots_on(cells, most=4)
        inside = spots.shares(self._tracer.buried(spots.points + spots.normals * _ROOM_GAP)) > 0.5
        return tidied(joined([cell.region for cell, within in zip(cells, inside, strict=True) if within]))

    def _lit(self, cells: Sequence[Face]) -> list[float]:
        if not cells:
            return []
        spots = spots_on(cells)
        points = spots.points + spots.normals * SKIN
        light = self._tracer.light(points, spots.normals, 24, self.seen)
        doubtful = (light > 0) & (light < 4 * DAYLIGHT)
        light[doubtful] = self._tracer.light(points[doubtful], spots.normals[doubtful], 96)
        lit = (light >= DAYLIGHT) & ~self._tracer.room_ahead(points, spots.normals, _ROOM_GAP)
        return list(spots.shares(lit).tolist())

    def _cells(self, face: Face, heights: Sequence[float]) -> list[Face]:
        if face.region.is_empty:
            return []
        if face.region.area < min(_SMALL, _THIN * face.region.length / 2):
            return [face]
        rows = self._near(face.box(), max(*heights, _ROOM_GAP))
        corners = self._tracer.corners[rows]
        traces = [_traces(face.plane, corners, height) for height in heights]
        traces.append(_traces(face.plane, corners[self._tracer.matter[rows] == Matter.ROOM], _ROOM_GAP))
        lines: Regions = shapely.linestrings(np.concatenate(traces))
        shapely.prepare(face.region)
        lines = lines[shapely.intersects(face.region, lines)]
        if len(lines):
            noded = shapely.union_all([face.region.boundary, *lines], grid_size=_TRACE_GRID)
            cells = shapely.get_parts(shapely.polygonize([noded]))
            cells = cells[shapely.contains(face.region, shapely.point_on_surface(cells))]
        else:
            cells = shapely.get_parts(face.region)
        return [Face(face.plane, cell) for cell in cells]

    def _near(self, box: Floats, reach: float) -> Ints:
        low, high = box[0] - reach, box[1] + reach
        near = np.flatnonzero(((self._lows <= high[:, None]) & (self._highs >= low[:, None])).all(axis=0))
        starts = self._tracer.starts
        rows = spans(starts[near], starts[near + 1] - starts[near])
        return np.asarray(rows[((self._low[rows] <= high) & (self._high[rows] >= low)).all(axis=1)])


def _traces(plane: Plane, corners: Floats, height: float) -> Floats:
    """The segments in which triangles cross the plane, once that is raised by `height`."""
    above = plane.heights(corners) - height
    crossed = (above > 0) != (above[:, [1, 2, 0]] > 0)
    triangle, edge = np.nonzero(crossed)
    start, end = above[triangle, edge], above[triangle, (edge + 1) % 3]
    first, second = corners[triangle, edge], corners[triangle, (edge + 1) % 3]
    ends = plane.flat(first + (second - first) * (start / (start - end))[:, None]).reshape(-1, 2, 2)
    ends = ends[np.abs(ends[:, 1] - ends[:, 0]).max(axis=1, initial=0) > _TRACE_GRID]
    overrun = units(ends[:, 1] - ends[:, 0]) * _OVERRUN
    return np.asarray(ends + np.stack([-overrun, overrun], axis=1))
