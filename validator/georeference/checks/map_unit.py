"""A MapUnit is as large as its name says. Its subject is an IfcProjectedCRS."""

import math
from collections.abc import Iterable

from ...engine.contract import Problem
from ...model import Entity, Model
from ...text import Text, verbatim
from .. import wording

_SIZES = {"millimet": 0.001, "centimet": 0.01, "met": 1.0, "foot": 0.3048, "feet": 0.3048, "inch": 0.0254}
_SINGULAR = {"feet": "a foot", "inches": "an inch"}


def check(model: Model, entity: Entity, options: None) -> Iterable[Problem]:
    return misnamed_unit(model, entity)


def misnamed_unit(model: Model, crs: Entity | None) -> tuple[Problem, ...]:
    unit = model.one(crs, "MapUnit", "IfcConversionBasedUnit")
    name = model.text(unit, "Name") or ""
    named = next((size for stem, size in _SIZES.items() if name.strip().lower().startswith(stem)), None)
    if unit is None or named is None:
        return ()
    size = model.units.scale(unit)[0]
    if math.isclose(size, named, rel_tol=1e-4):
        return ()
    units, metres = wording.unit_name(size), f"{size:.10g} m"
    one = _SINGULAR.get(units.en) or (metres if " " in units.en else f"a {units.en[:-1]}")
    message = Text(
        f"The MapUnit named {name[:40]} is {one}: its factor makes it {metres}. So the position is read in {units.en}.",
        f"{name[:40]} という名前の MapUnit は、換算係数では {metres} です。このため、位置は{units.ja}で読まれます。",
    )
    return (Problem(verbatim(f"{named:g} m"), verbatim(metres), message),)
