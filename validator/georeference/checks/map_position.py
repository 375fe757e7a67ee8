"""The building lands where it can be. Its subject is the map conversion. A wrong position has one most likely cause,
and the check fails only in the rule that asks for that cause."""

from collections.abc import Iterable

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ..advice import as_fix_can, wait_for_the_size
from ..diagnosis import Cause
from ..explanation import explain
from ..placing import PlacingOptions, placement_by


class Options(PlacingOptions, frozen=True, kw_only=True):
    """`cause` is unplaced, units, swapped, twice, wrong-zone or outside. `zones` is the table of zones, and
    `template_places` are latitudes and longitudes on a site that are no evidence."""

    cause: Cause


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    placed = placement_by(model, entity, options)
    diagnosis = placed.diagnose()
    if diagnosis is None:
        return ()
    if diagnosis.cause != options.cause:
        raise NotApplicable
    if diagnosis.cause in ("twice", "outside"):
        wait_for_the_size(model)
    return (as_fix_can(model, explain(placed, diagnosis)),)
