"""Placements as 4 x 4 matrices in metres."""

import math
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from .model import Entity, Model

Matrix: TypeAlias = NDArray[np.float64]
Vector: TypeAlias = tuple[float, float, float]


def axes_matrix(model: Model, axes: Entity | None) -> Matrix | None:
    """Of an IfcAxis2Placement2D or 3D. None when it is damaged."""
    location = model.numbers(model.one(axes, "Location"), "Coordinates")
    if not 2 <= len(location) <= 3 or not all(map(math.isfinite, location)):
        return None
    z = _unit(_direction(model, axes, "Axis") or (0.0, 0.0, 1.0))
    if z is None:
        return None
    towards = _direction(model, axes, "RefDirection") or ((1.0, 0.0, 0.0) if abs(z[0]) < 1 - 1e-12 else (0.0, 1.0, 0.0))
    y = _unit(_cross(z, towards))
    if y is None:
        return None
    columns = (_cross(y, z), y, z, (*location, 0.0))
    return np.array([*([column[row] for column in columns] for row in range(3)), [0.0, 0.0, 0.0, 1.0]])


def world_matrix(model: Model, placement: Entity | None) -> Matrix | None:
    """Of an object placement. None for a loop, a damaged chain, or a placement on a grid."""
    known: dict[int, Matrix | None] = model.cached(_memo)
    chain: dict[int, Entity] = {}
    current = placement
    while current is not None and current.id() not in known and current.id() not in chain:
        chain[current.id()] = current
        # A linear placement's Cartesian position is already in the coordinates of what it is relative to.
        current = model.one(current, "PlacementRelTo", "IfcObjectPlacement")
    matrix = np.identity(4) if current is None and chain else None if current is None else known.get(current.id())
    for key, link in reversed(chain.items()):
        axes = model.one(link, "CartesianPosition") or model.one(link, "RelativePlacement")
        local = axes_matrix(model, axes)
        known[key] = matrix = None if matrix is None or local is None else matrix @ local
    return matrix


def product_matrix(model: Model, product: Entity) -> Matrix | None:
    return world_matrix(model, model.one(product, "ObjectPlacement", "IfcObjectPlacement"))


def _direction(model: Model, axes: Entity | None, name: str) -> Vector | None:
    ratios = model.numbers(model.one(axes, name), "DirectionRatios")
    return (ratios[0], ratios[1], ratios[2] if len(ratios) > 2 else 0.0) if len(ratios) >= 2 else None


def _cross(a: Sequence[float], b: Sequence[float]) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _unit(vector: Vector) -> Vector | None:
    length = math.hypot(*vector)
    return (vector[0] / length, vector[1] / length, vector[2] / length) if 1e-12 < length < math.inf else None


def _memo(model: Model) -> dict[int, Matrix | None]:
    return {}
