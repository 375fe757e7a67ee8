"""A class against a name, a set or a type object."""

import pytest

from ifccheck.schemas import load_schema
from support import shared


@pytest.mark.parametrize(
    ("name", "rule", "element", "expected"),
    [
        ("road_gutter_as_guard", "class.name", 28, "IfcGutterSegment_K"),
        ("road_guardrail_as_wall", "class.name", 142, "IfcRoadMedianStrip_K"),
        ("road43_kerb_as_column", "class.name", 50, "IfcKerb"),
        ("road_gravity_set_on_cantilever", "pset.structure", 157, "no gravity wall"),
    ],
)
def test_the_shared_cases(checker, name, rule, element, expected):
    (finding,) = checker.check(shared(f"cases/infra/{name}.ifc")).findings
    assert (finding.rule, finding.severity, finding.entity.id) == (f"road.{rule}", "warning", element)
    assert expected in finding.expected.en


def test_every_term_and_no_longer_name_contradicts_a_column(checker, findings_of):
    structures = checker.rule_set.libraries[-1].bindings["road_structures"]
    terms = [term for row in structures.values() for term in row.get("terms", ())]
    exact = [
        *terms,
        "14-1 号水路",
        "Ｕ型側溝",
        "表層工",
        "管渠(φ=600)",
        "BF2 種(B300)",
        "ガードレール_03",
        "集水桝 No.2",
        "縁石 左",
    ]
    others = ["側溝蓋", "ガードレール支柱", "標識柱(側溝横)", "照明基礎", "側溝清掃車"]
    rows = [f"#{n}=IFCCOLUMN('{n:022}',$,'{name}',$,$,$,$,$,$);" for n, name in enumerate(exact + others, 2)]
    rows.append(f"#1=IFCROAD('{1:022}',$,$,$,$,$,$,$,$,$);")
    head = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');"
    text = "\n".join([head, "FILE_SCHEMA(('IFC4X3_ADD2'));ENDSEC;DATA;", *rows, "ENDSEC;END-ISO-10303-21;"])
    assert {one.entity.name for one in findings_of(text) if one.rule == "road.class.name"} == set(exact)


def test_each_class_of_kict_is_paired_with_the_type_that_has_its_enumeration(checker):
    schema, pairs = load_schema("IFCROAD_KICT"), checker.rule_set.libraries[-1].bindings["road_types"]
    own = [name for name in schema.subtypes("IfcObject") if name.endswith("_K") and not schema.entity(name).abstract]
    for name in own:
        kinds = [schema.entity(each).attributes.get("PredefinedType") for each in (name, pairs[name])]
        assert len({kind and kind.type for kind in kinds}) == 1, name
    assert len(own) > 35
