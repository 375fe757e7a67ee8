"""The building's height above the sea is one that a building can have. Its subject is the map conversion."""

from collections.abc import Iterable
from typing import Literal

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ..advice import as_fix_can, wait_for_the_size
from ..heights import out_of_range, typed_in_metres
from ..placing import PlacingOptions, placement_by


class Options(PlacingOptions, frozen=True, kw_only=True):
    """With `fault: range`, the building lands between `lowest` and `highest`. With `fault: metres`, the height is not
    a number of metres in a smaller unit. The other options are those of `map_position`."""

    fault: Literal["range", "metres"]
    lowest: float = -200.0
    highest: float = 4000.0


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    placed = placement_by(model, entity, options)
    height = placed.written.conversion.height
    if height is None or placed.has_wrong_height_too:
        raise NotApplicable
    if options.fault == "metres":
        problem = typed_in_metres(placed, height)
    else:
        problem = out_of_range(placed, height, options.lowest, options.highest)
    if problem:
        wait_for_the_size(model)
    return (as_fix_can(model, problem),) if problem else ()
