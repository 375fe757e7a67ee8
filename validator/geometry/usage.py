"""For each piece of geometry, the kind of representation that it serves and the precision of its context."""

from typing import NamedTuple

from ..model import Entity, Model
from .links import pairs

# In the file's unit, for a context that states none (implementers' agreement CV-2x3-111).
_DEFAULT_PRECISION = 1e-8
_DEEPEST_CONTEXT = 8
_HOLDS = {
    "IfcBooleanResult": ("FirstOperand", "SecondOperand"),
    "IfcCsgSolid": ("TreeRootExpression",),
    "IfcManifoldSolidBrep": ("Outer",),
    "IfcFacetedBrepWithVoids": ("Voids",),
    "IfcAdvancedBrepWithVoids": ("Voids",),
    "IfcFaceBasedSurfaceModel": ("FbsmFaces",),
    "IfcShellBasedSurfaceModel": ("SbsmBoundary",),
    "IfcSweptAreaSolid": ("SweptArea",),
    "IfcDerivedProfileDef": ("ParentProfile",),
    "IfcCompositeProfileDef": ("Profiles",),
    "IfcMappedItem": ("MappingSource",),
    "IfcRepresentationMap": ("MappedRepresentation",),
    "IfcRepresentation": ("Items",),
}
_BODY_TYPES = (
    *("Brep", "AdvancedBrep", "SweptSolid", "AdvancedSweptSolid", "Clipping", "CSG", "SolidModel", "SurfaceModel"),
    *("Tessellation", "MappedRepresentation"),
)


class Use(NamedTuple):
    identifier: str
    """In lower case, such as `body`. Empty for geometry that is in no representation."""
    precision: float
    """Metres."""
    item: int = 0
    """The id of the item of a representation that it is, or is a piece of."""


def use_of(model: Model, instance_id: int) -> Use:
    return model.cached(_uses).get(instance_id) or model.cached(_unused)


def representations_of(model: Model, product_id: int) -> dict[str, list[int]]:
    """The ids of a product's shape representations, by identifier as in `Use`."""
    shape_of, by_shape = model.cached(_product_shapes)
    return by_shape.get(shape_of.get(product_id, 0), {})


def _product_shapes(model: Model) -> tuple[dict[int, int], dict[int, dict[str, list[int]]]]:
    identifiers = model.cached(_identifiers)
    by_shape: dict[int, dict[str, list[int]]] = {}
    for shape, key in pairs(model, "IfcProductRepresentation", "Representations"):
        if key in identifiers:
            by_shape.setdefault(shape, {}).setdefault(identifiers[key], []).append(key)
    return dict(pairs(model, "IfcProduct", "Representation")), by_shape


def _identifiers(model: Model) -> dict[int, str]:
    return {shape.id(): _identifier(model, shape) for shape in model.instances("IfcShapeRepresentation")}


def _identifier(model: Model, representation: Entity) -> str:
    """In lower case. A three-dimensional shape that names no purpose is a body."""
    identifier = model.get(representation, "RepresentationIdentifier")
    if type(identifier) is str and identifier.strip():
        return identifier.strip().lower()
    return "body" if model.get(representation, "RepresentationType") in _BODY_TYPES else ""


def _uses(model: Model) -> dict[int, Use]:
    holds: dict[int, list[int]] = {}
    for kind, names in _HOLDS.items():
        for holder, held in (pair for name in names for pair in pairs(model, kind, name)):
            holds.setdefault(holder, []).append(held)
    contexts = dict(pairs(model, "IfcRepresentation", "ContextOfItems"))
    precisions = {key: _precision(model, model.by_id(key)) for key in set(contexts.values())}
    mapped = {held for _, held in pairs(model, "IfcRepresentationMap", "MappedRepresentation")}
    roots = model.cached(_identifiers)
    uses: dict[int, Use] = {}
    # A mapped shape serves the purpose of what maps it, and geometry with several purposes is first of all a body.
    for root in sorted(roots, key=lambda root: (root in mapped, roots[root] != "body")):
        precision = precisions.get(contexts.get(root, 0)) or model.cached(_unused).precision
        waiting = [(root, Use(roots[root], precision))]
        while waiting:
            current, use = waiting.pop()
            if current not in uses:
                uses[current] = use
                for held in holds.get(current, ()):
                    waiting.append((held, Use(use.identifier, precision, held) if current in roots else use))
    return uses


def _unused(model: Model) -> Use:
    contexts = model.instances("IfcGeometricRepresentationContext", subtypes=False)
    contexts = sorted(contexts, key=lambda context: model.text(context, "ContextType") != "Model")
    return Use("", _precision(model, contexts[0]) if contexts else _DEFAULT_PRECISION * model.units.length)


def _precision(model: Model, context: Entity | None) -> float:
    """Zero for what is not a context."""
    for _ in range(_DEEPEST_CONTEXT):
        if (parent := model.one(context, "ParentContext")) is not None:
            context = parent
    if not model.is_a(context, "IfcGeometricRepresentationContext"):
        return 0.0
    stated = model.get(context, "Precision")
    usable = type(stated) in (float, int) and 0 < stated < 1e6
    return float(stated if usable else _DEFAULT_PRECISION) * model.units.length
