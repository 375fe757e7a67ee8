"""Stand-ins for the compiled functions and rules that are wrong or quadratic."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from .values import INDETERMINATE, Node, attribute, exists


def is_a(value: Any, class_name: str) -> bool:
    return type(value) is Node and class_name in value.kind.entity.lineage


def repeated(values: Iterable[Any]) -> dict[Any, int]:
    return {value: count for value, count in Counter(filter(exists, values)).items() if count > 1}


def names(members: Any) -> list[Any]:
    return [attribute(each, "Name") for each in dict.fromkeys(members)]


def property_sets(definitions: Any) -> list[Node]:
    return [each for each in definitions if is_a(each, "IfcPropertySet")]


def definitions_in(relations: Any) -> list[Node]:
    held = [attribute(relation, "RelatingPropertyDefinition") for relation in relations]
    return [each for value in held for each in (value if isinstance(value, tuple) else (value,))]


def _names_differ(members: Any) -> bool:
    return not repeated(names(members))


def _weights_positive(shape: Any) -> bool:
    rows = attribute(shape, "WeightsData")
    return all(weight > 0 for row in rows for weight in (row if type(row) is tuple else (row,)))


def _by_value(value: Any, depth: int = 0) -> Any:
    if isinstance(value, tuple):
        return tuple(_by_value(each, depth) for each in value)
    if type(value) is not Node or depth > 3:
        return None if value is INDETERMINATE else value
    return value.kind.name, *(_by_value(attribute(value, name), depth + 1) for name in value.kind.explicit)


def _associated_surface(geometry: Any) -> Any:
    """The only instances that rules compare by value."""
    return _by_value(attribute(geometry, "BasisSurface"))


def _basis_surfaces(curve: Any) -> tuple[Any, ...]:
    if is_a(curve, "IfcPcurve"):
        return (attribute(curve, "BasisSurface"),)
    if is_a(curve, "IfcSurfaceCurve"):
        return tuple(attribute(each, "BasisSurface") for each in attribute(curve, "AssociatedGeometry"))
    if not is_a(curve, "IfcCompositeCurveOnSurface"):
        return ()
    common: set[Any] | None = None
    for segment in attribute(curve, "Segments"):
        parent = attribute(segment, "ParentCurve")
        # Through the attribute, which is remembered and is safe against loops.
        on = attribute(parent, "BasisSurface") if is_a(parent, "IfcCompositeCurve") else _basis_surfaces(parent)
        common = set(on) if common is None else common.intersection(on)
    return tuple(common or ())


def _voids_have_advanced_faces(brep: Any) -> None:
    """As published, the rule fails exactly when the voids are right."""
    faces = (face for void in attribute(brep, "Voids") for face in attribute(void, "CfsFaces"))
    if not all(is_a(face, "IfcAdvancedFace") for face in faces):
        raise AssertionError


MISSPELT = {"IfcTransformerType": "IfcTranformerType", "IfcSweptDiskSolid": "IfcSweptDiscSolid"}
"""Classes that a published rule asks for by a name that no schema has, so that it could never hold."""

FUNCTIONS: dict[str, Callable[..., Any]] = {
    **dict.fromkeys(
        ("IfcUniquePropertyName", "IfcUniquePropertyTemplateNames", "IfcUniqueQuantityNames"), _names_differ
    ),
    "IfcUniquePropertySetNames": lambda sets: _names_differ(property_sets(sets)),
    "IfcUniqueDefinitionNames": lambda relations: _names_differ(property_sets(definitions_in(relations))),
    "IfcCurveWeightsPositive": _weights_positive,
    "IfcSurfaceWeightsPositive": _weights_positive,
    "IfcAssociatedSurface": _associated_surface,
    "IfcGetBasisSurface": _basis_surfaces,
}

RULES: dict[str, Callable[[Any], None]] = {
    "IfcAdvancedBrepWithVoids.VoidsHaveAdvancedFaces": _voids_have_advanced_faces,
}
