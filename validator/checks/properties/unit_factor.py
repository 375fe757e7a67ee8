"""A conversion-based unit with a known name is as large as that name says."""

import math

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text, verbatim


class Options(CheckOptions, frozen=True):
    """`factors`: from a name, in lower case, to its size in SI. `tolerance` is a share of that."""

    factors: dict[str, float]
    tolerance: float


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    name, conversion = model.text(entity, "Name") or "", model.one(entity, "ConversionFactor")
    amount, base = model.plain(conversion, "ValueComponent"), model.one(conversion, "UnitComponent")
    if name.lower() not in options.factors or type(amount) not in (int, float) or base is None:
        raise NotApplicable
    wanted = options.factors[name.lower()] / model.units.scale(base)[0]
    if math.isclose(amount, wanted, rel_tol=options.tolerance):
        return []
    unit = f"{model.text(base, 'Prefix') or ''}{model.text(base, 'Name') or ''}"
    message = Text(f"The unit '{name}' has the wrong size.", f"単位「{name}」の換算係数が正しくありません。")
    return [Problem(verbatim(f"{wanted:.12g} {unit}"), verbatim(f"{amount:.12g} {unit}"), message)]
