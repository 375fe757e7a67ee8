"""The standard sets against the tables of buildingSMART's validation service."""

import ast
import csv
import re

import pytest

import ifccheck
from ifccheck.model.set_templates import set_templates
from support import shared


def definitions(text):
    """A few type names in the tables have lost a quote, or both."""
    text = re.sub(r"(?<='instance': )(Ifc\w+)'?", r"'\1'", text)
    return ast.literal_eval(re.sub(r"(?<=[ \[])(Ifc\w+)(?=\])", r"'\1'", text))


def as_published(template, definition):
    """The template with whatever the table states in its place."""
    data, kind = definition.get("data_type") or {}, definition.get("property_type")
    kind = "P_" + re.sub("^Ifc|Property", "", kind).upper() if kind else template.kind
    stated_type = (data.get("instance") or "").strip() if kind == "P_SINGLEVALUE" else ""
    values = [value.strip(" \n.") for value in data.get("values", ()) if value] if kind == "P_ENUMERATEDVALUE" else []
    return kind, stated_type or template.type, set(values or template.values)


@pytest.mark.parametrize("family", ["IFC2X3", "IFC4", "IFC4X3"])
def test_every_set_is_as_the_table_has_it(family):
    with shared(f"suites/buildingsmart-psets/{family}.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = {row["Name"]: row for row in csv.DictReader(file)}
    templates = set_templates(family)
    assert {name for name in templates.names if name.startswith("Pset_")} == set(rows)
    for name, row in rows.items():
        template = templates.get(name)
        if classes := {entry.strip().partition("/")[0] for entry in ast.literal_eval(row["applicable_entities"])}:
            assert {class_name for class_name, _ in template.classes} == classes, name
        kinds = {entry.strip().partition("/")[2].upper() for entry in row["applicable_type_value"].split(",")}
        assert {kind for _, kind in template.classes} - {""} == kinds - {""}, name
        assert (row.get("template_type") or "").partition("_")[2] in ("", template.use), name
        ours = {each.name: each for each in template.properties}
        published = {each["property_name"]: each for each in definitions(row["property_definitions"])}
        assert set(ours) == set(published), name
        for key, each in ours.items():
            assert (each.kind, each.type, set(each.values)) == as_published(each, published[key]), (name, key)


@pytest.mark.parametrize(
    ("case", "rules"),
    [
        ("ifc2x3_provision_for_void", []),
        ("ifc4_bath_jacuzzi", []),
        ("roof_loadbearing_label", ["buildingsmart.PSE001.type"]),
    ],
)
def test_the_shared_cases(case, rules):
    result = ifccheck.check(shared(f"cases/ids/pse001_{case}.ifc"), "buildingsmart", select="PSE001")
    assert [finding.rule for finding in result.findings] == rules
