"""Placements as 4 x 4 matrices in metres."""

import math
from collections.abc import Sequence
from typing import TypeAlias

import numpy as np
from ifcopenshell import entity_instance
from numpy.typing import NDArray

from .instances import Entity
from .model import Model

Matrix: TypeAlias = NDArray[np.float64]
Vector: TypeAlias = tuple[float, float, float]

# No model is this large, and products of smaller numbers cannot overflow.
LARGEST = 1e30
_X, _Y, _Z = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)


def vector_of(value: object, class_name: str, scale: float = 1.0) -> Vector | None:
    """Of an IfcCartesianPoint or an IfcDirection, with z = 0 in two dimensions. None for anything else."""
    if type(value) is not entity_instance or value.is_a() != class_name:  # type: ignore[attr-defined]
        return None
    numbers = value.get_argument(0)  # type: ignore[attr-defined]
    if type(numbers) is not tuple or not 2 <= len(numbers) <= 3 or type(numbers[0]) not in (float, int):
        return None
    x, y, z = numbers if len(numbers) == 3 else (*numbers, 0.0)
    return (x * scale, y * scale, z * scale) if (abs(x) + abs(y) + abs(z)) * scale < LARGEST else None


def axes_matrix(model: Model, axes: Entity | None) -> Matrix | None:
    """Of an IfcAxis2Placement2D or 3D. None when it is damaged."""
    origin = vector_of(model.get(axes, "Location"), "IfcCartesianPoint", model.units.length)
    z = _unit(_direction(model, axes, "Axis") or _Z)
    if origin is None or z is None:
        return None
    y = _unit(_cross(z, _direction(model, axes, "RefDirection") or _across(z)))
    return None if y is None else _matrix(_cross(y, z), y, z, origin)


def operator_matrix(model: Model, operator: Entity | None) -> Matrix | None:
    """Of an IfcCartesianTransformationOperator, which may scale and mirror. None when it is damaged."""
    origin = vector_of(model.get(operator, "LocalOrigin"), "IfcCartesianPoint", model.units.length)
    z = _unit(_direction(model, operator, "Axis3") or _Z)
    if origin is None or z is None:
        return None
    first, second = _direction(model, operator, "Axis1"), _direction(model, operator, "Axis2")
    if first is None and second is not None and not model.is_a(operator, "IfcCartesianTransformationOperator3D"):
        first = _cross(second, z)
    y = _unit(_cross(z, first or _across(z)))
    if y is None:
        return None
    mirror = -1 if second is not None and sum(a * b for a, b in zip(second, y, strict=True)) < 0 else 1
    scale = _scale(model, operator, "Scale", 1.0)
    scales = (scale, mirror * _scale(model, operator, "Scale2", scale), _scale(model, operator, "Scale3", scale), 1)
    return _matrix(_cross(y, z), y, z, origin) * scales


def world_matrix(model: Model, placement: Entity | None) -> Matrix | None:
    """Of an object placement. None for a loop, a damaged chain, or a placement on a grid."""
    known: dict[int, Matrix | None] = model.memos["world matrices"]
    chain: dict[int, Entity] = {}
    current = placement
    while current is not None and (key := current.id()) not in known and key not in chain:
        chain[key] = current
        current = _placement(model, current, "PlacementRelTo")
    matrix = np.identity(4) if current is None and chain else None if current is None else known.get(current.id())
    for key, link in reversed(chain.items()):
        # A linear placement's Cartesian position is already in the coordinates of what it is relative to.
        axes = model.get(link, "CartesianPosition")
        local = axes_matrix(model, model.get(link, "RelativePlacement") if axes is None else axes)
        known[key] = matrix = None if matrix is None or local is None else matrix @ local
    return matrix


def product_matrix(model: Model, product: Entity) -> Matrix | None:
    return world_matrix(model, _placement(model, product, "ObjectPlacement"))


def _placement(model: Model, entity: Entity, name: str) -> Entity | None:
    value = model.get(entity, name)
    placements = model.schema.subtypes("IfcObjectPlacement")
    return value if type(value) is entity_instance and value.is_a() in placements else None


def _direction(model: Model, axes: Entity | None, name: str) -> Vector | None:
    return vector_of(model.get(axes, name), "IfcDirection")


def _scale(model: Model, operator: Entity | None, name: str, default: float) -> float:
    value = model.get(operator, name)
    return value if type(value) in (float, int) and abs(value) < LARGEST else default


def _across(z: Vector) -> Vector:
    return _X if abs(z[0]) < 1 - 1e-12 else _Y


def _matrix(x: Vector, y: Vector, z: Vector, at: Vector) -> Matrix:
    rows = (x[0], y[0], z[0], at[0], x[1], y[1], z[1], at[1], x[2], y[2], z[2], at[2], 0.0, 0.0, 0.0, 1.0)
    return np.array(rows).reshape(4, 4)


def _cross(a: Sequence[float], b: Sequence[float]) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _unit(vector: Vector) -> Vector | None:
    length = math.hypot(*vector)
    return (vector[0] / length, vector[1] / length, vector[2] / length) if 1e-12 < length < math.inf else None
