"""The steps of a path: attributes, and the named steps that hide IFC's relationship instances."""

from collections.abc import Callable, Iterable, Sequence
from itertools import repeat
from typing import Any, NamedTuple

from ifcopenshell import entity_instance

from ..model import Entity, Model, properties, relations
from ..model.classifications import codes
from ..model.materials import plain_materials
from ..packs.csv_table import NumberCell
from . import shape_steps
from .run import Run, Values, Walk
from .values import AREA, LENGTH, VOLUME, class_of, quantity

_OBJECT, _SETS, _MEMBERS = "IfcObjectDefinition", "IfcPropertySetDefinition", "IfcProperty IfcPhysicalQuantity"
_ONLY_INSTANCES = {entity_instance}


class Step(NamedTuple):
    follow: Callable[..., Values]
    """Takes the model, an instance, and the names in brackets after the step."""
    gives: str = ""
    """The classes of what it gives, when they are known."""
    names: tuple[int, int] = (0, 0)
    """How many names it takes, at least and at most."""
    from_anything: bool = False


def attribute(name: str) -> Walk:
    def read(value: Any, run: Run) -> Values:
        if type(value) is not entity_instance:
            # A row of a table is walked by its columns.
            return _cell(value, name)
        try:
            reader = run.readers[name][value.is_a()]
        except KeyError:
            reader = run.readers.setdefault(name, {})[value.is_a()] = _reader(run.model, value.is_a(), name)
        values = reader(value)
        if not values and run.damaged and value.id() in run.damaged and _was_blanked(run.model, value, name):
            run.met_damage = True
        return values

    return read


def _cell(row: Any, column: str) -> Values:
    cells = as_values(row.get(column)) if isinstance(row, dict) else ()
    return [quantity(cell) if type(cell) is NumberCell else cell for cell in cells]


def column(model: Model, instances: Sequence[Any], name: str) -> Iterable[Any] | None:
    """An attribute of each, as IfcOpenShell gives it. None unless all are instances that have it in one place."""
    if set(map(type, instances)) != _ONLY_INSTANCES:
        return None
    kinds = map(model.schema.entity, set(map(entity_instance.is_a, instances)))
    positions = {kind.attributes[name].index if kind and name in kind.attributes else None for kind in kinds}
    if len(positions) > 1 or None in positions:
        return None
    return map(entity_instance.get_argument, instances, repeat(positions.pop()))


def as_values(data: Any) -> Values:
    return () if data is None else data if isinstance(data, list) else (data,)


def _was_blanked(model: Model, entity: Entity, name: str) -> bool:
    """Whether the file has a faulty value here, as against none."""
    kind, source = model.schema.entity(entity.is_a()), model.source
    attribute = kind.attributes.get(name) if kind else None
    if attribute is None or attribute.index not in source.damaged[entity.id()]:
        return False
    spans = source.parameters_of(entity.id())[attribute.index :]
    return not spans or source.data[slice(*spans[0])].strip() not in (b"$", b"()")


def _reader(model: Model, class_name: str, name: str) -> Callable[[Entity], Values]:
    kind = model.schema.entity(class_name)
    if kind and (inverse := kind.inverses.get(name)):
        index = model.pointing_at(inverse.entity, inverse.attribute)
        return lambda entity: index.get(entity.id(), ())
    if kind is None or name not in kind.attributes:
        return lambda entity: ()
    position = kind.attributes[name].index

    def read(entity: Entity) -> Values:
        held = entity.get_argument(position)
        if held is None:
            return ()
        if type(held) is str or (type(held) is entity_instance and held.id()):
            return (held,)
        if type(held) is tuple and set(map(type, held)) == _ONLY_INSTANCES and all(map(entity_instance.id, held)):
            return held
        return model.units.values(entity, name)

    return read


def _named_sets(model: Model, entity: Entity, *names: str) -> Values:
    if len(names) == 1:
        return properties.sets(model, entity, names[0])
    return [found for found in properties.sets(model, entity) if model.text(found, "Name") in names]


def _holders(model: Model, entity: Entity) -> Sequence[Entity]:
    return properties.sets(model, entity) if model.is_a(entity, _OBJECT) else (entity,)


def _properties(model: Model, entity: Entity) -> Values:
    return [member for holder in _holders(model, entity) for member in properties.members(model, holder)]


def _property(model: Model, entity: Entity, *names: str) -> Values:
    holders = _holders(model, entity)
    return [member for holder in holders for name in names for member in properties.named(model, holder, name)]


def _quantity(model: Model, entity: Entity, *names: str) -> Values:
    found = [member for member in _property(model, entity, *names) if model.is_a(member, "IfcPhysicalQuantity")]
    return properties.values(model, found[0]) if found else ()


def _shape(model: Model, entity: Entity, *identifiers: str) -> Values:
    shapes = model.many(model.one(entity, "Representation"), "Representations", "IfcShapeModel")
    return [
        shape for shape in shapes if not identifiers or model.text(shape, "RepresentationIdentifier") in identifiers
    ]


def _items(model: Model, entity: Entity) -> Values:
    found, seen = [], {entity.id()}
    waiting = [entity] if model.is_a(entity, "IfcMappedItem") else model.many(entity, "Items")[::-1]
    while waiting:
        item = waiting.pop()
        if not model.is_a(item, "IfcMappedItem"):
            found.append(item)
        elif (
            mapped := model.one(model.one(item, "MappingSource"), "MappedRepresentation")
        ) and mapped.id() not in seen:
            seen.add(mapped.id())
            waiting += model.many(mapped, "Items")[::-1]
    return found


def _predefined_type(model: Model, entity: Entity) -> Values:
    stated = [model.text(holder, "PredefinedType") for holder in (entity, *relations.types(model, entity))]
    return ([name for name in stated if name not in (None, "NOTDEFINED")] or [name for name in stated if name])[:1]


def _header(model: Model, value: Any, field: str) -> Values:
    held = model.source.header.get(field)
    return held if isinstance(held, tuple | list) else as_values(held)


def _optional(find: Callable[[Model, Entity], Entity | None]) -> Callable[[Model, Entity], Values]:
    return lambda model, entity: as_values(find(model, entity))


STEPS = {
    "pset": Step(_named_sets, _SETS, (1, 99)),
    "psets": Step(properties.sets, _SETS),
    "own_psets": Step(properties.own_sets, _SETS),
    "properties": Step(_properties, _MEMBERS),
    "property": Step(_property, _MEMBERS, (1, 99)),
    "value": Step(properties.values),
    "quantity": Step(_quantity, "", (1, 99)),
    "type": Step(relations.types, "IfcTypeObject"),
    "occurrences": Step(relations.occurrences, "IfcObject"),
    "container": Step(relations.container, "IfcProduct"),
    "contents": Step(relations.contents, "IfcProduct"),
    "parent": Step(relations.parent, _OBJECT),
    "parts": Step(relations.parts, _OBJECT),
    "host": Step(relations.host, _OBJECT),
    "nested": Step(relations.nested, _OBJECT),
    "openings": Step(relations.openings, "IfcElement"),
    "voided": Step(relations.voided, "IfcElement"),
    "fills": Step(relations.fills, "IfcElement"),
    "fillings": Step(relations.fillings, "IfcElement"),
    "above": Step(_optional(relations.above), _OBJECT),
    "storey": Step(_optional(relations.storey), "IfcBuildingStorey"),
    "groups": Step(relations.groups, "IfcGroup"),
    "members": Step(relations.members, _OBJECT),
    "connected": Step(relations.connected, "IfcElement"),
    "documents": Step(relations.documents, "IfcDocumentSelect"),
    "material": Step(relations.materials, "IfcMaterialSelect"),
    "classification": Step(relations.classifications),
    "materials": Step(plain_materials, "IfcMaterial"),
    "classification_code": Step(codes, "", (0, 99)),
    "doors": Step(shape_steps.fillings_of_room("IfcDoor"), "IfcDoor"),
    "windows": Step(shape_steps.fillings_of_room("IfcWindow"), "IfcWindow"),
    "rooms": Step(shape_steps.rooms, "IfcSpace"),
    "duplicates": Step(shape_steps.duplicates, "IfcProduct"),
    "measured_area": Step(shape_steps.measured("area", AREA)),
    "measured_height": Step(shape_steps.measured("height", LENGTH)),
    "measured_volume": Step(shape_steps.measured("volume", VOLUME)),
    "mean_height": Step(shape_steps.measured("mean_height", LENGTH)),
    "shape": Step(_shape, "IfcShapeModel", (0, 99)),
    "items": Step(_items, "IfcRepresentationItem"),
    "owners": Step(Model.owners, "IfcRoot"),
    "referrers": Step(Model.referrers),
    "predefined_type": Step(_predefined_type),
    "class": Step(lambda model, value: as_values(class_of(value) or None), from_anything=True),
    "schema": Step(lambda model, value: (model.schema.name,), from_anything=True),
    "schema_family": Step(lambda model, value: (model.schema.family,), from_anything=True),
    "header": Step(_header, "", (1, 1), from_anything=True),
}
SINGLE_STEPS = {
    *("quantity", "type", "container", "parent", "host", "voided", "fills", "above", "storey", "material"),
    *("predefined_type", "class", "schema", "schema_family"),
    *("measured_area", "measured_height", "measured_volume", "mean_height"),
}
"""Those that give one value at most, in a sound model."""


def named_step(name: str, names: Sequence[str]) -> Walk:
    step = STEPS[name]
    follow = step.follow
    if step.from_anything:
        return lambda value, run: follow(run.model, value, *names)
    return lambda value, run: follow(run.model, value, *names) if type(value) is entity_instance else _cell(value, name)


def material_names(material: Any, run: Run) -> Values:
    """For `material.Name`. Layers and lists have no Name of their own, so they give those of their materials."""
    name = attribute("Name")
    return name(material, run) or [one for each in plain_materials(run.model, material) for one in name(each, run)]


def property_instances(sets: Walk, name: str) -> Walk:
    """The property in the first set that has it, so that an object's own hides its type's."""

    def walk(value: Any, run: Run) -> Values:
        for holder in sets(value, run):
            if found := properties.named(run.model, holder, name):
                return found
        return ()

    return walk


def property_values(sets: Walk, name: str) -> Walk:
    instances = property_instances(sets, name)
    return lambda value, run: [held for found in instances(value, run) for held in properties.values(run.model, found)]
