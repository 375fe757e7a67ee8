"""A shape representation's labels follow from its items and its context."""

from ...engine.contract import CheckOptions, Problem
from ...express.population import Population
from ...express.values import Undecided
from ...model import Entity, Model
from ._verdict import verdict

# The narrowest first.
SOLID_TYPES = ("MappedRepresentation", "SweptSolid", "Brep", "Clipping", "SurfaceModel")
_TYPES = (
    *SOLID_TYPES,
    *("AdvancedBrep", "Tessellation", "AdvancedSweptSolid", "CSG", "SolidModel", "SurfaceOrSolidModel", "BoundingBox"),
    *("SectionedSpine", "Curve2D", "Curve3D", "GeometricCurveSet", "GeometricSet", "Annotation2D"),
)
_SOLIDS = (
    *("IfcSolidModel", "IfcBooleanResult", "IfcFaceBasedSurfaceModel", "IfcShellBasedSurfaceModel"),
    "IfcTessellatedFaceSet",
)
_IDENTIFIERS = {
    name.lower(): name
    for name in (
        *("Annotation", "Axis", "Body", "Body-FallBack", "Boundary", "Box", "Clearance", "CoG", "Facetation"),
        *("FootPrint", "Lighting", "Mesh", "Plan", "Profile", "Reference", "Surface", "SurveyPoints"),
    )
}


class Options(CheckOptions, frozen=True):
    """`type`: what its RepresentationType must come to be. `identifier`: judge that label instead."""

    type: str = ""
    identifier: bool = False


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    found = identifier_for(model, entity) if options.identifier else type_for(model, entity)
    return verdict(found is not None and options.type in ("", found))


def type_for(model: Model, representation: Entity) -> str | None:
    """As the schema's own function judges it."""
    items = model.many(representation, "Items")
    classes, known = frozenset(item.is_a() for item in items), model.memos["representation types"]
    if classes in known:
        return str(known[classes])
    population = model.cached(Population)
    nodes, fits = (
        tuple(population.by_id(item.id()) for item in items),
        population.book.scope["IfcShapeRepresentationTypes"],
    )
    try:
        found = next((name for name in _TYPES if nodes and fits(name, nodes) is True), None)
    except Undecided:
        return None
    if found in SOLID_TYPES:
        known[classes] = found
    return found


def identifier_for(model: Model, representation: Entity) -> str | None:
    """Its own in the standard spelling, or else that of what it maps, of its context, or of its items."""
    sources = (model.one(item, "MappingSource") for item in model.many(representation, "Items", "IfcMappedItem"))
    shapes = [representation, *(model.one(source, "MappedRepresentation") for source in sources)]
    context = model.text(model.one(representation, "ContextOfItems"), "ContextIdentifier")
    own, *others = (model.text(shape, "RepresentationIdentifier") for shape in shapes)
    is_solid = any(model.many(shape, "Items", *_SOLIDS) for shape in shapes)
    # Some exporters put every shape in one context, so it does not speak for a solid.
    labels = [own, *others, "Body" if is_solid else context]
    return next(filter(None, (_IDENTIFIERS.get((label or "").strip().lower()) for label in labels)), None)
