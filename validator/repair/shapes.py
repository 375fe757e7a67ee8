"""What the fixes of representations share."""

from collections.abc import Iterator

from ..model import Entity, Model


def footprints(model: Model) -> Iterator[Entity]:
    """Those that the MVD has a sheet for: of the sites and rooms of an IFC2X3 model."""
    holders = (*model.instances("IfcSite"), *model.instances("IfcSpace")) if model.schema.family == "IFC2X3" else ()
    for holder in holders:
        yield from labelled(model, holder, "footprint")


def labelled(model: Model, product: Entity, identifier: str) -> list[Entity]:
    """Its representations with this identifier, which is given in lower case."""
    shapes = model.many(model.one(product, "Representation"), "Representations", "IfcShapeRepresentation")
    return [each for each in shapes if (model.text(each, "RepresentationIdentifier") or "").lower() == identifier]


def main_context(model: Model, representation: Entity) -> Entity | None:
    context = model.one(representation, "ContextOfItems")
    parent = model.one(context, "ParentContext")
    return context if parent is None else parent
