"""The storeys of a building."""

from collections import defaultdict
from collections.abc import Iterable

from ...model import Entity, Model, relations
from ...model.placements import product_matrix
from ..features import Storey

# Metres from the building's zero within which a storey is the ground floor.
_NEAR_ZERO = 1.5


class Levels:
    def __init__(self, model: Model, building: int) -> None:
        self._model = model
        self._zero = self._height(model.by_id(building))
        self._elevations = {
            storey.id(): self._height(storey)
            for storey in model.instances("IfcBuildingStorey")
            if (owner := relations.enclosing(model, storey, "IfcBuilding")) is not None and owner.id() == building
        }

    def _height(self, entity: Entity) -> float:
        matrix = product_matrix(self._model, entity)
        return (self._model.number(entity, "Elevation") or 0.0) if matrix is None else float(matrix[2, 3])

    def ground(self) -> float:
        """The height of the storey at about the building's zero, or else of the lowest. Minus infinity with none."""
        near = [height for height in self._elevations.values() if abs(height - self._zero) < _NEAR_ZERO]
        return max(near, default=min(self._elevations.values(), default=-float("inf")))

    def storeys(self, written: Iterable[int]) -> tuple[Storey, ...]:
        members: dict[int, list[int]] = defaultdict(list)
        for source in sorted(written):
            if (storey := relations.storey(self._model, self._model.by_id(source))) is not None:
                members[storey.id()].append(source)
        upwards = sorted(self._elevations.items(), key=lambda pair: pair[1])
        return tuple(Storey(source, height, tuple(members[source])) for source, height in upwards)
