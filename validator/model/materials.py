"""The plain materials of an element, however they are layered or listed."""

from . import relations
from .instances import Entity, Instances

_INSIDE = (
    *("ForLayerSet", "MaterialLayers", "ForProfileSet", "ForProfileEndSet", "MaterialProfiles"),
    *("MaterialConstituents", "Materials", "Material"),
)


def plain_materials(model: Instances, entity: Entity) -> list[Entity]:
    """Each once, in the order of the layers. An element with none takes those of its parts."""
    found, seen, waiting = [], set(), [entity]
    while waiting:
        current = waiting.pop()
        if current.id() in seen:
            continue
        seen.add(current.id())
        if model.is_a(current, "IfcMaterial"):
            found.append(current)
        elif model.is_a(current, "IfcElement", "IfcTypeObject"):
            waiting += reversed(relations.materials(model, current) or relations.parts(model, current))
        else:
            waiting += reversed([member for name in _INSIDE for member in model.many(current, name)])
    return found
