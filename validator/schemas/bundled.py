"""The three schemas that IfcOpenShell ships, and the facts of their EXPRESS that it leaves out."""

from functools import cache

import ifcopenshell

from .definitions import Definitions, TypeUse, parse_type
from .native import read_native

FAMILIES = {"IFC2X3": "IFC2X3", "IFC4": "IFC4", "IFC4X3_ADD2": "IFC4X3"}

UniqueRules = dict[str, dict[str, tuple[str, ...]]]

_UNIQUE: UniqueRules = {
    "IfcRoot": {"UR1": ("GlobalId",)},
    "IfcApplication": {"UR1": ("ApplicationIdentifier",), "UR2": ("ApplicationFullName", "Version")},
    "IfcPropertyEnumeration": {"UR1": ("Name",)},
}
_UNIQUE_2X3: UniqueRules = {
    "IfcActionRequest": {"UR2": ("RequestID",)},
    "IfcCostSchedule": {"UR2": ("ID",)},
    "IfcOrderAction": {"UR2": ("ActionID",)},
    "IfcPermit": {"UR2": ("PermitID",)},
    "IfcProjectOrder": {"UR2": ("ID",)},
}
_REFINED = {
    "IfcGloballyUniqueId": "STRING(22) FIXED",
    "IfcGrid.UAxes": "LIST [1:?] OF UNIQUE IfcGridAxis",
    "IfcGrid.VAxes": "LIST [1:?] OF UNIQUE IfcGridAxis",
    "IfcGrid.WAxes": "OPTIONAL LIST [1:?] OF UNIQUE IfcGridAxis",
    "IfcPath.EdgeList": "LIST [1:?] OF UNIQUE IfcOrientedEdge",
    "IfcPolyLoop.Polygon": "LIST [3:?] OF UNIQUE IfcCartesianPoint",
    "IfcPropertyEnumeration.EnumerationValues": "LIST [1:?] OF UNIQUE IfcValue",
    "IfcTypeProduct.RepresentationMaps": "OPTIONAL LIST [1:?] OF UNIQUE IfcRepresentationMap",
    "IfcVirtualGridIntersection.IntersectingAxes": "LIST [2:2] OF UNIQUE IfcGridAxis",
}
_REFINED_2X3 = {
    "IfcProjectOrderRecord.Records": "LIST [1:?] OF UNIQUE IfcRelAssignsToProjectOrder",
    "IfcPropertyTableValue.DefiningValues": "LIST [1:?] OF UNIQUE IfcValue",
}
_REFINED_SINCE_4 = {
    "IfcIdentifier": "STRING(255)",
    "IfcLabel": "STRING(255)",
    "IfcIndexedPolygonalFaceWithVoids.InnerCoordIndices": "LIST [1:?] OF LIST [3:?] OF UNIQUE IfcPositiveInteger",
    "IfcPropertyTableValue.DefiningValues": "OPTIONAL LIST [1:?] OF UNIQUE IfcValue",
    "IfcStructuralLoadConfiguration.Locations": "OPTIONAL LIST [1:?] OF UNIQUE LIST [1:2] OF IfcLengthMeasure",
}


def unique_rules(schema_id: str) -> UniqueRules:
    return _UNIQUE | _UNIQUE_2X3 if schema_id == "IFC2X3" else _UNIQUE


def refined_types(schema_id: str) -> dict[str, TypeUse]:
    written = _REFINED | (_REFINED_2X3 if schema_id == "IFC2X3" else _REFINED_SINCE_4)
    return {place: parse_type(text) for place, text in written.items()}


@cache
def bundled_definitions(schema_id: str) -> Definitions:
    definitions = read_native(ifcopenshell.schema_by_name(schema_id))
    for name, rules in unique_rules(schema_id).items():
        definitions.entities[name].unique.update(rules)
    for place, use in refined_types(schema_id).items():
        name, _, attribute = place.partition(".")
        table = definitions.entities[name].attributes if attribute else definitions.types
        table[attribute or name] = use
    return definitions
