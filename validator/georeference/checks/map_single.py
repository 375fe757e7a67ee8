"""A second map conversion or coordinate reference system says the same as the one that counts."""

import math
from collections.abc import Iterable
from typing import Any

from ...engine.contract import NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from .. import wording
from ..reading import LENGTHS, Statement, georeference

_COMPARED = (*LENGTHS, "XAxisAbscissa", "XAxisOrdinate", "Name")


def check(model: Model, entity: Entity, options: None) -> Iterable[Problem]:
    stated = georeference(model)
    if not any(stated.statements.values()):
        raise NotApplicable
    problems = []
    for first, *others in filter(None, stated.statements.values()):
        for other in others:
            if names := [name for name in _COMPARED if _differ(first.values.get(name), other.values.get(name))]:
                ours, theirs = (_listed(found, names, stated.unit) for found in (first, other))
                problems.append(Problem(ours, theirs, at=other.entity.id()))
    return problems


def _differ(one: Any, other: Any) -> bool:
    if type(one) in (int, float) and type(other) in (int, float):
        return not math.isclose(one, other, abs_tol=0.001)
    return one is not None and other is not None and one != other


def _listed(stated: Statement, names: list[str], unit: float) -> Text:
    def shown(name: str) -> str:
        value = stated.values[name]
        return wording.plain(value / unit) if name in LENGTHS else str(value)[:80]

    holder = "" if stated.holder is None else f"{stated.holder.is_a()}: "
    return verbatim(holder + ", ".join(f"{name} {shown(name)}" for name in names))
