"""What the relationship instances say, looked up from either end."""

from collections.abc import Sequence

from .attributes import looked_up, read
from .instances import Entity, Instances
from .refs import Ref, refs_of
from .rows import Rows, Values


class Link:
    """From an instance in a relationship's `near` attribute to those in its `far` one."""

    def __init__(self, relationship: str, near: str, far: str) -> None:
        self._names = relationship, near, far

    def __call__(self, model: Instances, entity: Entity) -> Sequence[Entity]:
        known: dict[int, Sequence[Entity]] = model.memos[self]
        found = known.get(key := entity.id())
        if found is None:
            refs = model.cached(_index, *self._names).get(key)
            found = known[key] = list(map(model.file.by_id, refs)) if refs else ()
        return found

    def rows(self, model: Instances, refs: Values) -> Rows:
        return looked_up(model.cached(_index, *self._names), refs)


link = Link


def _index(model: Instances, relationship: str, near: str, far: str) -> dict[int, list[Ref]]:
    index: dict[int, list[Ref]] = {}
    every = refs_of(model, relationship)
    for origins, targets in zip(read(model, near, every), read(model, far, every), strict=True):
        for origin in set(origins):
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
