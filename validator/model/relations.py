"""What the relationship instances say, looked up from either end."""

from collections.abc import Callable, Sequence

from .instances import Entity, Instances

Link = Callable[[Instances, Entity], Sequence[Entity]]


def link(relationship: str, near: str, far: str) -> Link:
    """From an instance in a relationship's `near` attribute to those in its `far` one."""

    def follow(model: Instances, entity: Entity) -> Sequence[Entity]:
        return model.cached(_index, relationship, near, far).get(entity.id(), ())

    return follow


def _index(model: Instances, relationship: str, near: str, far: str) -> dict[int, list[Entity]]:
    index: dict[int, list[Entity]] = {}
    for instance in model.instances(relationship):
        targets = model.many(instance, far)
        for origin in {entity.id() for entity in model.many(instance, near)}:
            index.setdefault(origin, []).extend(targets)
    return index


parent = link("IfcRelAggregates", "RelatedObjects", "RelatingObject")
parts = link("IfcRelAggregates", "RelatingObject", "RelatedObjects")
host = link("IfcRelNests", "RelatedObjects", "RelatingObject")
nested = link("IfcRelNests", "RelatingObject", "RelatedObjects")
container = link("IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure")
contents = link("IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements")
types = link("IfcRelDefinesByType", "RelatedObjects", "RelatingType")
occurrences = link("IfcRelDefinesByType", "RelatingType", "RelatedObjects")
openings = link("IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement")
voided = link("IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement")
fills = link("IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement")
fillings = link("IfcRelFillsElement", "RelatingOpeningElement", "RelatedBuildingElement")
groups = link("IfcRelAssignsToGroup", "RelatedObjects", "RelatingGroup")
members = link("IfcRelAssignsToGroup", "RelatingGroup", "RelatedObjects")
documents = link("IfcRelAssociatesDocument", "RelatedObjects", "RelatingDocument")
own_materials = link("IfcRelAssociatesMaterial", "RelatedObjects", "RelatingMaterial")
own_classifications = link("IfcRelAssociatesClassification", "RelatedObjects", "RelatingClassification")
_connected_to = link("IfcRelConnectsElements", "RelatingElement", "RelatedElement")
_connected_from = link("IfcRelConnectsElements", "RelatedElement", "RelatingElement")


def connected(model: Instances, entity: Entity) -> Sequence[Entity]:
    return [*_connected_to(model, entity), *_connected_from(model, entity)]


def materials(model: Instances, entity: Entity) -> Sequence[Entity]:
    """Its own, or else its type's."""
    return own_materials(model, entity) or [m for kind in types(model, entity) for m in own_materials(model, kind)]


def classifications(model: Instances, entity: Entity) -> Sequence[Entity]:
    """Its own, and then its type's."""
    return [found for holder in (entity, *types(model, entity)) for found in own_classifications(model, holder)]


def above(model: Instances, entity: Entity) -> Entity | None:
    """The next thing up the project's tree: its container, its whole, or what it is nested in, voids or fills."""
    for follow in (container, parent, host, voided, fills):
        if found := follow(model, entity):
            return found[0]
    return None


def enclosing(model: Instances, entity: Entity, class_name: str) -> Entity | None:
    """The entity itself or the nearest thing above it that is of this class."""
    known: dict[int, Entity | None] = model.memos["enclosing", class_name]
    walked: set[int] = set()
    current = entity
    while current is not None and not model.is_a(current, class_name):
        if current.id() in known or current.id() in walked:
            current = known.get(current.id())
            break
        walked.add(current.id())
        current = above(model, current)
    known.update(dict.fromkeys(walked, current))
    return current


def storey(model: Instances, entity: Entity) -> Entity | None:
    return enclosing(model, entity, "IfcBuildingStorey")
