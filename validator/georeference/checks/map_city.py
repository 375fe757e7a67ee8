"""The zone is the one that the law gives the municipality. Its subject is the map conversion."""

from collections.abc import Iterable

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ..advice import as_fix_can
from ..cross_checks import illegal_zone
from ..placing import CityOptions, placement_by


class Options(CityOptions, frozen=True):
    """`city` is a municipality's code, or nothing. The other options are those of `map_position`."""


def check(model: Model, entity: Entity, options: Options) -> Iterable[Problem]:
    if options.city_code is None:
        raise NotApplicable
    problem = illegal_zone(placement_by(model, entity, options), options.city_code)
    return (as_fix_can(model, problem),) if problem else ()
