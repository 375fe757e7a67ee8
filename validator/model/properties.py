"""Property sets, quantities and their values."""

from typing import Any

from . import relations
from .instances import Entity
from .model import Model

_MEMBERS = ("HasProperties", "Quantities", "HasQuantities", "Properties", "ExtendedProperties")
_VALUES = (
    *("NominalValue", "EnumerationValues", "ListValues", "LowerBoundValue", "UpperBoundValue", "SetPointValue"),
    *("DefiningValues", "DefinedValues", "PropertyReference"),
    *("LengthValue", "AreaValue", "VolumeValue", "CountValue", "WeightValue", "TimeValue", "NumberValue"),
)


def own_sets(model: Model, entity: Entity) -> list[Entity]:
    """The property and quantity sets on an object, or on a type."""
    relationships = model.pointing_at("IfcRelDefinesByProperties", "RelatedObjects").ids(entity.id())
    found = model.many(entity, "HasPropertySets")
    for relationship in relationships:
        found += model.cached(_defined_by, relationship)
    return found


def sets(model: Model, entity: Entity, name: str | None = None) -> list[Entity]:
    """Its own sets and then its type's; with a name, only those that have it."""
    by_name = model.cached(_sets_by_name, entity.id())
    return by_name.get(name, [])


def members(model: Model, holder: Entity) -> list[Entity]:
    """The properties in a set or a complex property, or the quantities in a quantity set."""
    for name in _MEMBERS:
        if found := model.many(holder, name):
            return found
    return []


def named(model: Model, holder: Entity, name: str) -> list[Entity]:
    """The members of a set that have this name."""
    return model.cached(_members_by_name, holder.id()).get(name, [])


def values(model: Model, member: Entity) -> list[Any]:
    """What a property or quantity holds, as `Typed` values; for a reference property, the instance."""
    names = model.cached(_value_attributes, member.is_a())
    return [value for name in names for value in model.units.values(member, name)]


def _value_attributes(model: Model, class_name: str) -> list[str]:
    kind = model.schema.entity(class_name)
    return [name for name in _VALUES if kind and name in kind.attributes]


def _defined_by(model: Model, relationship_id: int) -> list[Entity]:
    relationship = model.by_id(relationship_id)
    if (single := model.one(relationship, "RelatingPropertyDefinition", "IfcPropertySetDefinition")) is not None:
        return [single]
    held = model.units.values(relationship, "RelatingPropertyDefinition")
    return [value for value in held if model.is_a(value, "IfcPropertySetDefinition")]


def _sets_by_name(model: Model, entity_id: int) -> dict[str | None, list[Entity]]:
    entity = model.by_id(entity_id)
    holders = (entity, *relations.types(model, entity))
    every = list({found.id(): found for holder in holders for found in own_sets(model, holder)}.values())
    by_name: dict[str | None, list[Entity]] = {None: every}
    for found in every:
        by_name.setdefault(model.text(found, "Name") or "", []).append(found)
    return by_name


def _members_by_name(model: Model, holder_id: int) -> dict[str, list[Entity]]:
    by_name: dict[str, list[Entity]] = {}
    for member in members(model, model.by_id(holder_id)):
        by_name.setdefault(model.text(member, "Name") or "", []).append(member)
    return by_name
