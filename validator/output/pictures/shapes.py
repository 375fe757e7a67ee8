"""A scene's meshes, indexed for pictures."""

from collections import defaultdict
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ...results import EntityRef, Mesh, Scene

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# Volumes of air would hide what is built, so they are drawn only when a finding is on them.
AIR = frozenset({"IfcSpace", "IfcOpeningElement", "IfcOpeningStandardCase", "IfcSpatialZone", "IfcVirtualElement"})
GROUND = frozenset({"IfcSite", "IfcGeographicElement"})
# Marking every part of these would mark the whole model.
_WHOLE_MODEL = frozenset({"IfcProject", "IfcSite", "IfcBuilding"})
_LARGEST_COORDINATE = 1e12


class Shapes:
    def __init__(self, scene: Scene | None) -> None:
        self.meshes = [mesh for mesh in scene.meshes if _drawable(mesh)] if scene else []
        self.low = np.array([mesh.vertices.min(axis=0) for mesh in self.meshes]).reshape(-1, 3)
        self.high = np.array([mesh.vertices.max(axis=0) for mesh in self.meshes]).reshape(-1, 3)
        self.air = self.of_class(AIR)
        if self.air.all():
            self.air[:] = False
        # Layers of soil would hide what is built in them.
        self.soil = np.array(["Stratum" in mesh.entity.type for mesh in self.meshes], dtype=bool)
        if (self.soil | self.air).all():
            self.soil[:] = False
        self._own: defaultdict[int, list[int]] = defaultdict(list)
        self._parts: defaultdict[int, list[int]] = defaultdict(list)
        for index, mesh in enumerate(self.meshes):
            self._own[mesh.entity.id].append(index)
            for whole in () if self.air[index] else mesh.within:
                self._parts[whole].append(index)

    def of_class(self, classes: frozenset[str]) -> NDArray[np.bool_]:
        return np.array([mesh.entity.type in classes for mesh in self.meshes], dtype=bool)

    def of(self, entity: EntityRef) -> list[int]:
        """The meshes that show an entity: its own, or else those of its parts."""
        return self._own.get(entity.id) or ([] if entity.type in _WHOLE_MODEL else self._parts.get(entity.id, []))

    def of_all(self, entities: Iterable[EntityRef]) -> Indices:
        distinct = {entity.id: entity for entity in entities}
        return np.array(sorted({index for entity in distinct.values() for index in self.of(entity)}), dtype=np.intp)

    def bounds(self, chosen: Indices) -> tuple[Floats, Floats]:
        return self.low[chosen].min(axis=0), self.high[chosen].max(axis=0)

    def main_body(self) -> Indices:
        """What an overview frames: the built elements, without the terrain and without strays far from the rest."""
        built = np.flatnonzero(~self.air & ~self.soil & ~self.of_class(GROUND))
        if not len(built):
            built = np.flatnonzero(~self.air)
        centres = (self.low[built] + self.high[built]) / 2
        distances = np.linalg.norm(centres - np.median(centres, axis=0), axis=1)
        sizes = np.linalg.norm(self.high[built] - self.low[built], axis=1)
        reach = 5 * np.quantile(distances, 0.9, method="lower") + np.median(sizes) + 50
        return np.asarray(built[distances - sizes / 2 <= reach])


def _drawable(mesh: Mesh) -> bool:
    return len(mesh.triangles) > 0 and bool(np.abs(mesh.vertices).max() < _LARGEST_COORDINATE)
