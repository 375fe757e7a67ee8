"""Where the model's points are on the earth."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..errors import UsageError
from ..geometry.arrays import Floats
from ..geometry.solids import transformed
from ..georeference.diagnosis import Placement, Reading
from ..georeference.explanation import explain
from ..georeference.landmarks import landmarks, model_context
from ..georeference.position import Position as Request
from ..georeference.reading import MapConversion, georeference
from ..georeference.standard import standard
from ..georeference.target import target
from ..georeference.zones import Zone
from ..model import Model
from ..model.placements import axes_matrix
from ..results import Location
from ..text import NO_TEXT, Text


@dataclass(frozen=True)
class Position:
    crs: str
    zone: Zone
    conversion: MapConversion
    to_project: Floats
    """From the world coordinates of shapes to those that `conversion` takes."""
    doubts: tuple[Text, ...] = ()

    def to_earth(self, points: Floats) -> Floats:
        """Latitude, longitude and height. Equal points give equal numbers, in whatever company they come."""
        # A matrix product may round a row differently by its place in the array.
        east, north, up = (sum(row[axis] * points[:, axis] for axis in range(3)) + row[3] for row in self._to_grid[:3])
        longitude, latitude = self.zone.grid.projection(east, north, inverse=True)
        return np.column_stack([latitude, longitude, up])

    def from_earth(self, places: Floats) -> Floats:
        on_grid = np.column_stack([*self.zone.grid.projection(places[:, 1], places[:, 0]), places[:, 2]])
        return transformed(on_grid, np.linalg.inv(self._to_grid))

    def location(self, centre: Floats) -> Location:
        zone, conversion = self.zone, self.conversion
        latitude, longitude = zone.grid.to_earth(conversion.offset) or zone.origin_place
        middle = self.to_earth(centre[None])[0].tolist()
        name = Text(zone.description, f"平面直角座標系 {zone.zone}系（{zone.description}）")
        place = (latitude, longitude, *conversion.offset, conversion.height, math.degrees(conversion.rotation))
        return Location(self.crs, name, *place, True, zone.bounds, zone.origin_place, (middle[0], middle[1]))

    @cached_property
    def _to_grid(self) -> Floats:
        """The scale is the map's, so heights do not take it."""
        conversion = self.conversion
        cos, sin = conversion.scale * math.cos(conversion.rotation), conversion.scale * math.sin(conversion.rotation)
        rows = [[cos, -sin, 0, conversion.easting], [sin, cos, 0, conversion.northing]]
        return np.array([*rows, [0, 0, 1, conversion.height or 0.0], [0, 0, 0, 1]]) @ self.to_project


def position_of(model: Model, request: Request, city: str) -> Position:
    """Raises `UsageError` when it is missing or cannot be right."""
    goal, known = target(model, request), standard()
    reading = Reading(goal.code, goal.conversion)
    placed = Placement(georeference(model), reading, landmarks(model), known.zones, known.template_places)
    if not request.gives_position and (diagnosis := placed.diagnose()):
        raise UsageError(explain(placed, diagnosis).message or NO_TEXT)
    origin = axes_matrix(model, model.one(model_context(model), "WorldCoordinateSystem"))
    return Position(
        goal.code, placed.zone, goal.conversion, np.identity(4) if origin is None else np.linalg.inv(origin)
    )
