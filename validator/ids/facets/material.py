"""The material facet. Any name or category in a material, or in a set of them, can meet it."""

from ...engine.values import show_all
from ...model import Entity, Model, relations
from ...text import Text
from ..restriction import Restriction
from .base import ABSENT, Facet, Reading

_INNER = (
    *("ForLayerSet", "ForProfileSet", "MaterialLayers", "MaterialProfiles", "MaterialConstituents"),
    *("Materials", "Material"),
)
_NAMELESS = Text("a material with no name", "名前のない材料")


class MaterialFacet(Facet, frozen=True, tag="material"):
    value: Restriction | None = None

    def read(self, model: Model, entity: Entity) -> Reading:
        materials = relations.materials(model, entity)
        if not materials:
            return ABSENT
        names = [name for material in materials for name in model.cached(_names, material.id())]
        holds = self.value is None or any(self.value.admits(name, model.limits) for name in names)
        return Reading(holds, lambda: show_all(names) if names else _NAMELESS)

    def subject(self) -> Text:
        return Text("The material", "材料")

    def expected(self) -> Text:
        return self.value.describe() if self.value else Text("any material", "任意の材料")


def _names(model: Model, material_id: int) -> list[str]:
    parts, seen = [model.by_id(material_id)], {material_id}
    for part in parts:
        for inner in (inner for name in _INNER for inner in model.many(part, name) if inner.id() not in seen):
            seen.add(inner.id())
            parts.append(inner)
    names = (model.text(part, name) for part in parts for name in ("Name", "LayerSetName", "Category"))
    return list(dict.fromkeys(filter(None, names)))
