"""A WorldCoordinateSystem that is not at the origin, which exporters mean in opposite ways.

Some put the same offset into the placements, so it is to be subtracted. Revit, for IFC2x3, writes the survey point's
map coordinates there and keeps the placements local. It is then added, or ignored if the map conversion repeats it.
"""

import math
from typing import Literal

import msgspec
import numpy as np

from ..model import Model
from ..model.placements import Matrix
from .diagnosis import AT_ORIGIN
from .landmarks import Landmarks, is_upright, landmarks, true_north, world_axes
from .reading import MapConversion

Way = Literal["subtracted", "added", "ignored"]
WAYS: tuple[Way, ...] = ("subtracted", "added", "ignored")

_UNMOVED = 0.001
_BEYOND_A_BUILDING = 200.0


class WorldOffset(msgspec.Struct, frozen=True):
    step: MapConversion
    """The offset and its turn, as a conversion."""
    carried: bool
    """Whether the placements have the same offset."""

    @property
    def is_on_a_map(self) -> bool:
        return math.hypot(*self.step.offset) > AT_ORIGIN


def world_offset(model: Model) -> WorldOffset | None:
    """None also for axes that are damaged or tilted, which is a fault of its own."""
    return model.cached(_read)


def likeliest_way(model: Model, conversion: MapConversion) -> Way:
    """From the placements and the numbers alone."""
    offset = world_offset(model)
    if offset is None or offset.carried:
        return "subtracted"
    if offset.is_on_a_map:
        return "added" if math.hypot(*conversion.offset) < AT_ORIGIN else "ignored"
    # From IFC4 on, the schema says that a map conversion is of the point that the offset leads to.
    return "subtracted" if model.instances("IfcMapConversion") else "ignored"


def understood(model: Model, conversion: MapConversion, way: Way | None = None) -> tuple[MapConversion, Landmarks]:
    """The conversion with an added offset folded into it, and the landmarks in the frame that it converts from."""
    offset, way = world_offset(model), way or likeliest_way(model, conversion)
    if offset is None or way == "subtracted":
        return conversion, landmarks(model)
    if way == "added":
        conversion = msgspec.structs.replace(
            conversion.moved_to(conversion.apply(offset.step.offset)),
            height=None if conversion.height is None else conversion.height + (offset.step.height or 0.0),
            rotation=conversion.rotation + offset.step.rotation,
        )
    return conversion, landmarks(model, less_world=False)


def held_position(model: Model) -> MapConversion | None:
    """The position of a model whose offset is large enough to be map coordinates."""
    offset = world_offset(model)
    if offset is None or not offset.is_on_a_map:
        return None
    # The north of Revit's shared coordinates is what it writes as TrueNorth, so no grid convergence is added.
    north = 0.0 if offset.carried or offset.step.rotation else true_north(model) or 0.0
    return msgspec.structs.replace(offset.step, rotation=offset.step.rotation - north)


def _read(model: Model) -> WorldOffset | None:
    axes = world_axes(model)
    if axes is None or not is_upright(axes) or math.hypot(*axes[:3, 3]) < _UNMOVED:
        return None
    east, north, height = axes[:3, 3].tolist()
    return WorldOffset(MapConversion(east, north, height, math.atan2(axes[1, 0], axes[0, 0])), _is_carried(model, axes))


def _is_carried(model: Model, axes: Matrix) -> bool:
    marks, size = landmarks(model, less_world=False), float(np.linalg.norm(axes[:3, 3]))
    points = [site.origin for site in marks.sites] + [building.origin for building in marks.buildings]
    if size > _BEYOND_A_BUILDING:
        points.append(marks.centre)
    # Whichever of the two origins the model stands nearer to is the one that it is drawn about.
    return any(math.dist(point, axes[:3, 3]) < min(size / 2, math.hypot(*point)) for point in points)
