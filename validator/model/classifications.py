"""The classification codes of an object, which each schema keeps in another attribute."""

from . import relations
from .instances import Entity, Instances

_DEEPEST = 32


def codes(model: Instances, entity: Entity, *systems: str) -> list[str]:
    """Its own and its type's; with `systems`, only those of a classification that has one of these names."""
    found = []
    for reference in relations.classifications(model, entity):
        if not systems or _system(model, reference) in systems:
            found += [model.text(reference, "Identification") or model.text(reference, "ItemReference")]
            found += [model.text(facet, "NotationValue") for facet in model.many(reference, "NotationFacets")]
    return list(dict.fromkeys(code for code in found if code))


def _system(model: Instances, reference: Entity | None) -> str | None:
    for _ in range(_DEEPEST):
        if reference is None or model.is_a(reference, "IfcClassification"):
            break
        reference = model.one(reference, "ReferencedSource")
    return model.text(reference, "Name")
