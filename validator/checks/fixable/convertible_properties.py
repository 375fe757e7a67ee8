"""Each property of the wrong type in an element's set holds a value that means the same in the right type."""

import re
from collections.abc import Iterator, Mapping

from ...engine.contract import CheckOptions, Problem
from ...model import Entity, Model, properties
from ...model.typed import Typed
from ._verdict import verdict

Plain = bool | int | float | str
_TRUTHS = {"true": True, "false": False, "yes": True, "no": False, "t": True, "f": False, "1": True, "0": False}
_NUMBER = re.compile(r"-?(0|[1-9][0-9]{0,14})(\.[0-9]{1,15})?")
_LONGEST_LABEL = 255


class Options(CheckOptions, frozen=True):
    """`set` is its name, and `types` gives each property's type."""

    set: str
    types: dict[str, str]


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    sets = properties.sets(model, entity, options.set)
    return verdict(all(value is not None for one in sets for *_, value in conversions(model, one, options.types)))


def conversions(model: Model, holder: Entity, types: Mapping[str, str]) -> Iterator[tuple[Entity, str, Plain | None]]:
    """Each property of the wrong type, with the right type and its value in that, if it has one."""
    for member in model.many(holder, "HasProperties", "IfcPropertySingleValue"):
        wanted = types.get(model.text(member, "Name") or "")
        for value in properties.values(model, member) if wanted else ():
            if wanted and type(value) is Typed and wanted not in model.schema.type_lineage(value.type):
                yield member, wanted, _converted(model, value, wanted)


def _converted(model: Model, value: Typed, wanted: str) -> Plain | None:
    raw, base = value.raw, model.schema.type_lineage(wanted)[-1]
    if value.unit not in ("", model.units.kind_of(wanted)):
        return None
    if base in ("boolean", "logical"):
        return _TRUTHS.get(str(raw).strip().strip(".").lower())
    if base == "string":
        return str(raw) if type(raw) in (str, int) and len(str(raw)) <= _LONGEST_LABEL else None
    if type(raw) is str and _NUMBER.fullmatch(raw.strip()):
        raw = float(raw)
    if type(raw) not in (int, float) or (raw <= 0 and wanted.startswith("IfcPositive")):
        return None
    return float(raw) if base != "integer" else int(raw) if raw == int(raw) and abs(raw) < 2**53 else None
