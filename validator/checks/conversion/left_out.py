"""The object is one that a conversion leaves out at this level of detail.

A part goes with its whole, and an empty opening with its host. The project, and anything else that is no product, type
or group, is never left out.
"""

from collections.abc import Iterator

from ...engine.contract import Problem
from ...model import Entity, Model, relations
from ...text import Text
from ._conversion_table import TableOptions, is_taken, whole

Options = TableOptions


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    if not model.is_a(entity, "IfcProduct", "IfcTypeProduct", "IfcGroup") or _converted(model, entity, options):
        yield Problem(Text("left out", "変換の対象外"), Text(f"needed in {options.level}", f"{options.level}で必要"))


def _converted(model: Model, entity: Entity, options: Options) -> bool:
    hosts = () if relations.fillings(model, entity) else relations.voided(model, entity)
    return is_taken(model, whole(model, hosts[0] if hosts else entity, options), options)
