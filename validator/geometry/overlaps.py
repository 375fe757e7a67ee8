"""Faces of one surface that lie on each other."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from .arrays import Floats, Ints, cross, dot, groups_of, lengths, same_place, units
from .shells import plane_axes
from .solids import Shape, merged

# Planes are told apart to these steps of direction and of distance in metres.
_TILT, _LEVEL = 1e-4, 1e-4
# Metres. A triangle that is thinner has no plane.
_THINNEST = 1e-7


class Overlap(NamedTuple):
    area: float
    at: Floats


def coplanar_overlaps(shapes: Sequence[Shape], tolerances: Floats) -> dict[int, Overlap]:
    """For each shape that has any, the area that triangles facing the same way cover more than once."""
    whole = merged([Shape(shape.vertices - shape.vertices[0], shape.triangles) for shape in shapes])
    owner = np.repeat(np.arange(len(shapes)), [len(shape.triangles) for shape in shapes])
    corners = whole.vertices[whole.triangles]
    normals = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    real = lengths(normals) > _THINNEST * lengths(corners[:, 1] - corners[:, 0])
    corners, owner, areas, normals = corners[real], owner[real], lengths(normals[real]) / 2, units(normals[real])
    # The shift keeps round numbers away from the boundary between two steps.
    steps = np.floor(np.column_stack([normals / _TILT, dot(normals, corners[:, 0]) / _LEVEL]) + 0.4321)
    plane = same_place(np.column_stack([steps, owner]))
    flat = corners @ np.stack(plane_axes(normals[plane]), axis=2)
    suspects = np.flatnonzero(np.isin(plane, _suspects(whole.triangles[real], flat, plane, areas)))
    found: dict[int, Overlap] = {}
    for rows in (suspects[group] for group in groups_of(plane[suspects])):
        shape, triangles = int(owner[rows[0]]), np.asarray(shapely.polygons(flat[rows]))
        triangles = triangles[shapely.is_valid(triangles)]
        covered = shapely.union_all(triangles)
        if (excess := float(shapely.area(triangles).sum() - covered.area)) > tolerances[shape] * covered.length:
            first = found.get(shape) or Overlap(0, shapes[shape].vertices[0] + corners[rows].mean(axis=(0, 1)))
            found[shape] = Overlap(first.area + excess, first.at)
    return found


def _suspects(triangles: Ints, flat: Floats, plane: Ints, areas: Floats) -> Ints:
    """The planes that need a close look: those whose triangles have more area than their outline holds."""
    rows = np.flatnonzero(np.bincount(plane, minlength=len(plane))[plane] > 1)
    if not len(rows):
        return rows
    tails, heads = triangles[rows].ravel(), triangles[rows][:, [1, 2, 0]].ravel()
    planes = np.repeat(plane[rows], 3)
    edge = same_place(np.column_stack([planes, np.minimum(tails, heads), np.maximum(tails, heads)]))
    outer = np.flatnonzero(np.bincount(edge, np.sign(heads - tails), len(edge))[edge] != 0)
    outer = outer[np.argsort(planes[outer], kind="stable")]
    names, group = np.unique(planes[outer], return_inverse=True)
    # Two triangles with an outline of four edges lie on either side of the edge that they share.
    intricate = (np.bincount(group) != 4) | (np.bincount(plane)[names] != 2)
    outer = outer[intricate[group]]
    if not len(outer):
        return rows[:0]
    names, group = np.unique(planes[outer], return_inverse=True)
    ends = np.stack([flat[rows], flat[rows][:, [1, 2, 0]]], axis=2).reshape(-1, 2, 2)[outer]
    outlines = shapely.multilinestrings(shapely.linestrings(ends), indices=group)
    simple = shapely.is_simple(outlines)
    held = np.zeros(len(names))
    held[simple] = shapely.area(shapely.build_area(outlines[simple]))
    suspects: Ints = names[np.abs(held - np.bincount(plane, areas)[names]) > 1e-6 * held]
    return suspects
