"""From a model and a rule's options to its `Placement`."""

from ..engine.contract import CannotCheck, CheckOptions, NotApplicable
from ..model import Entity, Model
from ..results import Point2
from ..text import Text
from .diagnosis import Placement, Reading
from .landmarks import landmarks
from .reading import georeference
from .zones import Zones, code_meant


class PlacingOptions(CheckOptions, frozen=True):
    """`zones` is the table of zones. `template_places` are what templates leave as a site's position."""

    zones: Zones
    template_places: tuple[Point2, ...] = ()


def placement(model: Model, options: PlacingOptions) -> Placement | None:
    """None when the file names no zone of the table, or gives no position or no unit to read it in."""
    stated = georeference(model)
    code, conversion = code_meant(options.zones, stated.crs), stated.conversion
    if code is None or conversion is None or "LENGTHUNIT" not in model.units.assigned:
        return None
    return Placement(stated, Reading(code, conversion), landmarks(model), options.zones, options.template_places)


def placement_by(model: Model, conversion: Entity, options: PlacingOptions) -> Placement:
    """For a check whose subject is the map conversion."""
    if not georeference(model).counts(conversion):
        raise NotApplicable
    placed = placement(model, options)
    if placed is None:
        raise CannotCheck(
            Text(
                "The building cannot be placed without a valid zone, Eastings, Northings and a unit of length.",
                "有効な系番号、Eastings・Northings、長さの単位のいずれかがないため、建物の位置を求められません。",
            )
        )
    return placed
