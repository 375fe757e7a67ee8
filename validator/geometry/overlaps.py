"""Faces of one surface that lie on each other."""

from typing import NamedTuple

import numpy as np
import shapely

from .arrays import Floats, cross, dot, lengths, runs, same_place
from .shells import plane_axes
from .solids import Shape

# Planes are told apart to these steps of direction and of distance in metres.
_TILT, _LEVEL = 1e-4, 1e-4


class Overlap(NamedTuple):
    area: float
    at: Floats


def coplanar_overlap(shape: Shape, tolerance: float) -> Overlap | None:
    """The area that triangles facing the same way cover more than once. A sheet with two sides has none."""
    origin = shape.vertices[0]
    corners = (shape.vertices - origin)[shape.triangles]
    normals = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    doubled = lengths(normals)
    real = doubled > tolerance * lengths(corners[:, 1] - corners[:, 0])
    corners, normals, doubled = corners[real], normals[real] / doubled[real, None], doubled[real]
    # The shifts keep round numbers away from the boundary between two steps.
    planes = np.floor(np.column_stack([normals / _TILT, dot(normals, corners[:, 0]) / _LEVEL]) + 0.4321)
    plane = same_place(planes)
    order = np.argsort(plane, kind="stable")
    starts = runs(plane[order])
    shared = np.flatnonzero(np.diff(starts) > 1)
    if not len(shared):
        return None
    axes = np.stack(plane_axes(normals[plane]), axis=2)
    flat = corners @ axes
    suspects = _with_folds(shape.triangles[real], plane)
    total, worst, at = 0.0, 0.0, origin
    for group in shared[np.isin(plane[order[starts[shared]]], suspects)].tolist():
        rows = order[starts[group] : starts[group + 1]]
        triangles = shapely.polygons(flat[rows])
        whole = shapely.union_all(triangles)
        excess = float(shapely.area(triangles).sum() - whole.area)
        if excess > tolerance * whole.length:
            total += excess
            if excess > worst:
                worst, at = excess, origin + corners[rows].mean(axis=(0, 1))
    return Overlap(total, at) if total else None


def _with_folds(triangles: np.ndarray, plane: np.ndarray) -> np.ndarray:
    """The planes that need a close look. Two triangles that meet along an edge, as those of a quad do, do not."""
    count = np.bincount(plane, minlength=len(plane))
    second = np.flatnonzero((count[plane] == 2) & (plane != np.arange(len(plane))))
    a, b = triangles[plane[second]], triangles[second]
    tails, heads = a[:, :, None], a[:, [1, 2, 0], None]
    joined = ((tails == b[:, None, [1, 2, 0]]) & (heads == b[:, None, :])).any(axis=(1, 2))
    count[plane[second[joined]]] = 0
    return np.flatnonzero(count > 1)
