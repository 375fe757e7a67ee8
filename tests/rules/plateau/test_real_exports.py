"""Findings on real exports, against what IfcOpenShell reads from the same files."""

import ifcopenshell
import pytest

from support import shared

EXPORTS = ["ja_revit2013", "ja_ac19_gutp_a", "ac23_triangle", "allplan2016_arch", "aca2010_objects"]
NAMED = {
    "0024": "IfcBuildingElementProxy",
    "0090": "IfcSpace",
    "0102": "IfcWall",
    "0108": "IfcWindow",
    "0111": "IfcDoor",
    "0114": "IfcSlab",
    "0117": "IfcColumn",
    "0120": "IfcOpeningElement",
    "0145": "IfcCovering",
}


def blank(text):
    return not (text or "").strip()


def body_items(product):
    shapes = product.Representation.Representations if product.Representation else ()
    return [item for shape in shapes if shape.RepresentationIdentifier == "Body" for item in shape.Items]


def unnamed_links(product):
    links = [link for link in product.IsDefinedBy if link.is_a("IfcRelDefinesByProperties")]
    pairs = [(link.Name, link.RelatingPropertyDefinition) for link in links]
    return any(pset.is_a("IfcPropertySet") and name != pset.Name for name, pset in pairs)


FAULTS = {
    **{f"{sheet}.name": (name, lambda entity: blank(entity.Name)) for sheet, name in NAMED.items()},
    "0002.long-name": ("IfcProject", lambda project: blank(project.LongName)),
    "0093.long-name": ("IfcSpace", lambda room: blank(room.LongName)),
    "0010.change-action": ("IfcOwnerHistory", lambda history: history.ChangeAction != "ADDED"),
    "0102.tag": ("IfcWall", lambda wall: blank(wall.Tag)),
    "0119.kind": ("IfcColumn", lambda column: any(not i.is_a("IfcExtrudedAreaSolid") for i in body_items(column))),
    "0120.voids-name": ("IfcOpeningElement", lambda opening: blank(opening.VoidsElements[0].Name)),
    "0120.fills-name": ("IfcOpeningElement", lambda opening: any(blank(link.Name) for link in opening.HasFillings)),
    "0133.relationship-name": ("IfcSpace", unnamed_links),
    "0135.relationship-name": ("IfcDoor", unnamed_links),
    "0139.type": ("IfcRoof", lambda roof: roof.ShapeType == "NOTDEFINED"),
}


@pytest.mark.parametrize("name", EXPORTS)
def test_findings_fall_on_exactly_the_objects_at_fault(checker, name):
    path = shared(f"samples/building/{name}.ifc")
    result, model = checker().check(path), ifcopenshell.open(path)
    assert (result.verdict, result.broken) == ("fail", ())
    for rule, (class_name, at_fault) in FAULTS.items():
        found = {finding.entity.id for finding in result.findings if finding.rule == f"plateau.{rule}"}
        assert (rule, found) == (rule, {entity.id() for entity in model.by_type(class_name) if at_fault(entity)})
    # These exporters place openings, doors and parts on their hosts, which is no fault.
    assert [finding.rule for finding in result.findings if finding.rule.endswith((".relative-to", ".placement"))] == []


@pytest.mark.parametrize("name", ["geo_revit2021_ru_ifc4", "revit2026_ifc4x3", "ac27_ifc4"])
def test_another_schema_is_one_error_and_its_differences_are_no_alarm(checker, name):
    result = checker().check(shared(f"samples/building/{name}.ifc"))
    assert not result.broken
    (wrong_schema,) = [finding for finding in result.findings if finding.rule == "plateau.idm.schema"]
    assert wrong_schema.severity == "error"
    assert "requires IFC2X3" in wrong_schema.message.en
    # Tessellated bodies, openings with no Body and optional owner histories are right in IFC4.
    of_ifc2x3 = (".kind", ".body", ".representation", ".property-type", ".history", ".change-action")
    assert [finding.rule for finding in result.findings if finding.rule.endswith(of_ifc2x3)] == []
    statuses = {rule.id: rule.status for rule in result.rules}
    assert (statuses["plateau.0104.kind"], statuses["plateau.0102.name"]) == ("not-checked", "pass")
