"""The heights of a building's storeys, and of what stands on them."""

import numpy as np

from ...engine.contract import NotApplicable
from ...geometry.bodies import Body
from ...model import Entity, Model, relations
from ...model.placements import Matrix, product_matrix


def storey_levels(model: Model) -> dict[int, list[tuple[float, int]]]:
    """For each building, the height and id of its storeys, lowest first."""
    levels: dict[int, list[tuple[float, int]]] = {}
    for storey in model.instances("IfcBuildingStorey"):
        building, matrix = relations.enclosing(model, storey, "IfcBuilding"), product_matrix(model, storey)
        if building is not None and matrix is not None:
            levels.setdefault(building.id(), []).append((float(matrix[2, 3]), storey.id()))
    return {key: sorted(found) for key, found in levels.items()}


def upright_matrix(model: Model, place: Entity | None) -> Matrix:
    """Of a building or a storey. Heights mean nothing in one that is tilted, and that has a finding of its own."""
    matrix = None if place is None else product_matrix(model, place)
    if matrix is None or abs(matrix[2, 2] - 1) > 1e-6:
        raise NotApplicable
    return matrix


def height_range(body: Body) -> tuple[float, float]:
    """The lowest and the highest point of a body that has parts, before any cuts that are put off."""
    heights = np.concatenate([part.mesh.rough.vertices @ part.matrix[2, :3] + part.matrix[2, 3] for part in body.parts])
    return float(heights.min()), float(heights.max())
