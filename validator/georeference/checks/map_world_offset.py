"""An offset in the WorldCoordinateSystem leaves no doubt of where the building lands. Its subject is the map
conversion."""

from collections.abc import Iterable

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ..advice import as_fix_can
from ..cross_checks import doubtful_offset
from ..placing import PlacingOptions, placings
from ..reading import georeference
from ..world_offset import world_offset


class Options(PlacingOptions, frozen=True):
    """The options are those of `map_position`."""


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    found = placings(model, options) if world_offset(model) and georeference(model).counts(entity) else None
    if found is None:
        raise NotApplicable
    problem = doubtful_offset(found)
    return (as_fix_can(model, problem),) if problem else ()
