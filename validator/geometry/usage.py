"""For each piece of geometry, the kind of representation that it serves and the precision of its context."""

from itertools import repeat
from typing import NamedTuple

import numpy as np

from ..model import Entity, Model
from .arrays import Floats, Ints
from .links import column, pairs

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
_STAND_INS = ("body-fallback", "facetation", "mesh", "surface")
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


def uses_of(model: Model, ids: Ints) -> list[Use]:
    return list(map(model.cached(_uses).get, ids.tolist(), repeat(model.cached(_unused))))


def precisions_of(model: Model, ids: Ints) -> Floats:
    return np.array([use.precision for use in uses_of(model, ids)])


def representations_of(model: Model, product_id: int) -> dict[str, list[int]]:
    """The ids of a product's shape representations, by identifier as in `Use`."""
    shape_of, held = model.cached(_product_shapes)
    identifiers, found = model.cached(_identifiers), dict[str, list[int]]()
    for key in held.get(shape_of.get(product_id, 0), ()):
        found.setdefault(identifiers[key], []).append(key)
    return found


def body_representations(model: Model, product_id: int) -> list[int]:
    """The ids of those that give the product its shape: its Body, or failing that its mesh."""
    found = representations_of(model, product_id)
    return found.get("body") or next((found[name] for name in _STAND_INS if name in found), [])


def _product_shapes(model: Model) -> tuple[dict[int, int], dict[int, list[int]]]:
    identifiers, held = model.cached(_identifiers), dict[int, list[int]]()
    for shape, key in pairs(model, "IfcProductRepresentation", "Representations"):
        if key in identifiers:
            held.setdefault(shape, []).append(key)
    return dict(pairs(model, "IfcProduct", "Representation")), held


def _identifiers(model: Model) -> dict[int, str]:
    """In lower case, in order of id. A three-dimensional shape that names no purpose is a body."""
    ids = np.sort(model.source.references.ids("IfcShapeRepresentation")).astype(np.int64)
    written = column(model, ids, "IfcShapeRepresentation", "RepresentationIdentifier")
    names = {name: name.strip().lower() if type(name) is str else "" for name in set(written)}
    found = dict(zip(ids.tolist(), map(names.__getitem__, written), strict=True))
    unnamed = [key for key, name in found.items() if not name]
    kinds = column(model, np.array(unnamed, np.int64), "IfcShapeRepresentation", "RepresentationType")
    return found | {key: "body" for key, kind in zip(unnamed, kinds, strict=True) if kind in _BODY_TYPES}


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
    usual = model.cached(_unused).precision
    # A mapped shape serves the purpose of what maps it, and geometry with several purposes is first of all a body.
    for root in sorted(roots, key=lambda root: (root in mapped, roots[root] != "body")):
        identifier, precision = roots[root], precisions.get(contexts.get(root, 0)) or usual
        waiting = [(root, Use(identifier, precision))]
        while waiting:
            current, use = waiting.pop()
            if current not in uses:
                uses[current] = use
                for held in holds.get(current, ()):
                    waiting.append((held, Use(identifier, precision, held) if current in roots else use))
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
