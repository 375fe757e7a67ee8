import ifcopenshell
import pytest

from support import ROOT

VARIANTS = ["plateau-lod3", "plateau-lod4.0", "plateau-lod4", "plateau-lod4.2"]


def test_committed_models_are_what_the_script_writes(script):
    for path, text in script.outputs().items():
        assert path.read_bytes() == text.encode("ascii"), f"run tools/examples/make_building.py to refresh {path.name}"


@pytest.mark.parametrize("pack", VARIANTS)
def test_the_building_has_no_finding_at_any_level(checker, pack):
    result = checker(pack).check(ROOT / "examples/building.ifc")
    assert (result.verdict, result.findings, result.broken) == ("pass", (), ())
    assert [rule.id for rule in result.rules if rule.status == "not-checked"] == []


def test_the_building_uses_every_class_of_the_conversion_table(checker):
    model = ifcopenshell.open(ROOT / "examples/building.ifc")
    rows = checker().rule_set.libraries[-1].bindings["conversion"]
    classes = {"IfcCovering", "IfcMember", *(name for row in rows for name in row["from"])}
    assert [name for name in sorted(classes) if not model.by_type(name, include_subtypes=False)] == []


def test_each_fault_of_the_faulty_building_is_one_finding(checker):
    result = checker().check(ROOT / "examples/building_faulty.ifc")
    found = sorted((finding.rule, finding.severity, finding.entity.name) for finding in result.findings)
    assert [row for row in found if row[1] == "error"] == [
        ("plateau.0002.long-name", "error", "P-001"),
        ("plateau.0093.long-name", "error", "102"),
        ("plateau.0095.units", "error", "P-001"),
        ("plateau.0117.name", "error", None),
    ]
    assert sorted(name for _, severity, name in found if severity != "error") == ["Meeting room window", "間仕切壁"]
