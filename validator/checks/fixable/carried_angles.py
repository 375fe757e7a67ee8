"""The parts of a site's latitude and longitude have one sign. With mixed signs, nobody can tell what was meant."""

from collections.abc import Sequence

from ...engine.contract import CheckOptions, Problem
from ...model import Entity, Model
from ._verdict import verdict

ANGLES = ("RefLatitude", "RefLongitude")


def check(model: Model, entity: Entity, options: CheckOptions) -> list[Problem]:
    return verdict(
        model.is_a(entity, "IfcSite") and all(has_one_sign(model.get(entity, name) or ()) for name in ANGLES)
    )


def has_one_sign(parts: Sequence[int]) -> bool:
    return min(parts, default=0) * max(parts, default=0) >= 0
