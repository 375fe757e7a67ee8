"""The size and the unit of a property's value, against the `min`, `max` and `unit` of its definition."""

import math
from collections.abc import Iterator

from ...engine.contract import Problem
from ...model import Entity, Model, properties
from ...model.typed import Typed
from ...text import Text, verbatim
from ._set_table import Limits

_SYMBOLS = {"LENGTHUNIT": "m", "AREAUNIT": "m²", "VOLUMEUNIT": "m³", "MASSUNIT": "kg"}


def faults(model: Model, label: str, limits: Limits, member: Entity) -> Iterator[tuple[str, Problem]]:
    """Each with its aspect: `unit` when a slip of unit accounts for it, and otherwise `range`."""
    unit = model.one(member, "Unit")
    stated = model.text(unit, "UnitType")
    is_quantity = model.is_a(member, "IfcPhysicalQuantity")
    for value in properties.values(model, member):
        if type(value) is not Typed or type(value.raw) not in (int, float):
            continue
        kind = value.unit or limits.kind
        if kind and stated not in (None, kind, "USERDEFINED"):
            if not is_quantity:  # A quantity's unit and sign have WHERE rules.
                message = Text(f"{label} has the wrong kind of unit.", f"{label} の単位の種類が違います。")
                yield "unit", Problem(verbatim(kind), verbatim(stated or ""), message, member.id(), topic=label)
            continue
        size = value.si if value.unit else value.raw * (limits.unit if unit is None else model.units.scale(unit)[0])
        if limits.admit(size) or (is_quantity and size < 0):
            continue
        found = _shown(size, kind)
        message = Text(f"{label} cannot be {found}.", f"{label} が {found} になっています。")
        meant = next((value.raw * scale for scale in (limits.unit, 1.0) if limits.admit(value.raw * scale)), None)
        if meant is not None:
            message += Text(
                f" If {_shown(meant, kind)} is meant, the number is in the wrong unit.",
                f"{_shown(meant, kind)} のつもりであれば、数値の単位が違います。",
            )
        problem = Problem(_between(limits, kind), verbatim(found), message, member.id(), topic=label)
        yield "range" if meant is None else "unit", problem


def _shown(size: float, kind: str) -> str:
    if kind == "LENGTHUNIT" and abs(size) < 1:
        return f"{size * 1000:g} mm"
    return f"{size:g} {_SYMBOLS.get(kind, '')}".strip()


def _between(limits: Limits, kind: str) -> Text:
    low, high = _shown(limits.low, kind), _shown(limits.high, kind)
    if math.isinf(limits.high):
        words = Text(f"at least {low}", f"{low} 以上")
    elif math.isinf(limits.low):
        words = Text(f"at most {high}", f"{high} 以下")
    else:
        words = Text(f"{low} to {high}", f"{low} 以上 {high} 以下")
    return Text("0, or ", "0、または ") + words if limits.zero else words
