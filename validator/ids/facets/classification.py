"""The classification facet. A reference also counts as each reference above it."""

from collections.abc import Iterable
from typing import NamedTuple

from ...engine.values import listed
from ...model import Entity, Model, relations
from ...text import NO_TEXT, Text
from ..restriction import Restriction
from .base import ABSENT, Facet, Reading

_OF_RESOURCES = (
    relations.Link("IfcExternalReferenceRelationship", "RelatedResourceObjects", "RelatingReference"),
    relations.Link("IfcMaterialClassificationRelationship", "ClassifiedMaterial", "MaterialClassifications"),
)


class _Class(NamedTuple):
    system: str | None
    codes: tuple[str, ...]


class ClassificationFacet(Facet, frozen=True, tag="classification"):
    system: Restriction | None = None
    value: Restriction | None = None

    def candidates(self, model: Model) -> Iterable[Entity]:
        yield from model.instances("IfcObjectDefinition")
        for relationship in model.instances("IfcExternalReferenceRelationship"):
            yield from model.many(relationship, "RelatedResourceObjects")
        yield from model.instances("IfcMaterial")

    def read(self, model: Model, entity: Entity) -> Reading:
        own = _classes(model, entity)
        systems = {found.system for found in own}
        inherited = (found for kind in relations.types(model, entity) for found in _classes(model, kind))
        every = own + [found for found in inherited if found.system not in systems]
        if not every:
            return ABSENT
        holds = any(self._admits(model, found) for found in every)
        return Reading(holds, lambda: listed([" ".join((one.system or "?", *one.codes[:1])) for one in every]))

    def subject(self) -> Text:
        return Text("The classification", "分類")

    def expected(self) -> Text:
        value = self.value.describe() if self.value else Text("any class", "任意の分類")
        system = self.system.describe() if self.system else NO_TEXT
        return Text(f"{value.en} in {system.en}", f"{system.ja} の {value.ja}") if system else value

    def _admits(self, model: Model, found: _Class) -> bool:
        if self.system and not self.system.admits(found.system or "", model.limits):
            return False
        return self.value is None or any(self.value.admits(code, model.limits) for code in found.codes)


def _classes(model: Model, entity: Entity) -> list[_Class]:
    attached = (found for follow in (relations.own_classifications, *_OF_RESOURCES) for found in follow(model, entity))
    kinds = ("IfcClassification", "IfcClassificationReference")
    return [model.cached(_class_of, found.id()) for found in attached if model.is_a(found, *kinds)]


def _class_of(model: Model, reference_id: int) -> _Class:
    current, codes = model.by_id(reference_id), dict[int, str | None]()
    while current is not None and model.is_a(current, "IfcClassificationReference") and current.id() not in codes:
        codes[current.id()] = model.text(current, "Identification") or model.text(current, "ItemReference")
        current = model.one(current, "ReferencedSource")
    system = model.text(current, "Name") if model.is_a(current, "IfcClassification") else None
    return _Class(system, tuple(filter(None, codes.values())))
