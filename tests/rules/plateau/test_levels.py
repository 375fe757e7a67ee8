"""What each level of detail converts, and so which findings count."""

import pytest

import ifccheck
from ifccheck.errors import IfcCheckError
from support import ROOT

NAME = 2
LEVELS = ("plateau-lod3", "plateau-lod4.0", "plateau-lod4", "plateau-lod4.2")
# Whether a missing name is an error, at each of LEVELS.
COUNTS = {
    "room": "-+++",
    "column": "--++",
    "porch_column": "++++",
    "stair": "--++",
    "stair_landing": "--++",
    "lift": "--++",
    "ramp": "++++",
    "ramp_landing": "++++",
    "proxy": "++++",
    "wall": "++++",
    "partition": "-+++",
    "covering": "-+++",
    "window": "++++",
    "opening": "++++",
}


@pytest.mark.parametrize("pack", LEVELS)
def test_a_nameless_element_is_an_error_only_where_it_is_converted(script, check, pack):
    step = script.building()
    for handle in COUNTS:
        step.values(handle)[NAME] = None
    findings = {finding.entity.id: finding for finding in check(step, pack).findings if finding.rule.endswith(".name")}
    for handle, marks in COUNTS.items():
        finding, counts = findings[step.handles[handle].id], marks[LEVELS.index(pack)] == "+"
        assert (handle, finding.severity, bool(finding.note)) == (handle, "error" if counts else "info", not counts)


@pytest.mark.parametrize(("pack", "furniture"), [("plateau-lod4", "info"), ("plateau-lod4.2", "warning")])
def test_a_panel_goes_with_its_curtain_wall_and_furniture_needs_lod42(script, check, pack, furniture):
    step = script.building()
    for handle in ("plate_body", "furniture_body"):
        step.values(handle)[1] = "body"
    findings = [finding for finding in check(step, pack).findings if finding.rule.startswith("plateau.")]
    assert {(finding.rule, finding.entity.type, finding.severity) for finding in findings} == {
        ("plateau.0042.representation", "IfcPlate", "warning"),
        ("plateau.0042.representation", "IfcFurnishingElement", furniture),
    }


@pytest.mark.parametrize("pack", LEVELS)
def test_only_lod3_does_without_rooms(script, check, pack):
    kit = script.Kit("no_rooms.ifc")
    for add in (script.add_project, script.add_site_and_storeys, script.add_walls):
        add(kit)
    errors = [finding.rule for finding in check(kit.finish(), pack).findings if finding.severity != "info"]
    assert errors == ["plateau.idm.rooms"] * (pack != "plateau-lod3") + ["plateau.idm.roof"]


@pytest.mark.parametrize(
    ("pack", "rooms", "indoor", "outdoor", "furniture", "groups"),
    [
        ("plateau-lod3", None, None, 6, None, 2),
        ("plateau-lod4.0", 3, None, 6, None, 2),
        ("plateau-lod4", 3, 3, 6, None, 2),
        ("plateau-lod4.2", 3, 4, 7, 1, 3),
    ],
)
def test_the_conversion_counts_wholes_and_not_their_parts(checker, pack, rooms, indoor, outdoor, furniture, groups):
    counts = {row.target: row.count for row in checker(pack).check(ROOT / "examples/building.ifc").conversion}
    targets = ("Room", "IntBuildingInstallation", "BuildingInstallation", "BuildingFurniture", "CityObjectGroup")
    assert tuple(map(counts.get, targets)) == (rooms, indoor, outdoor, furniture, groups)
    assert (counts["WallSurface"], counts["RoofSurface"], counts["Window"], counts["Door"]) == (9, 1, 2, 1)


def test_lod4_is_lod41(checker):
    assert checker("plateau-lod4.1").rule_set.parameters == checker("plateau-lod4").rule_set.parameters


def test_an_unknown_level_is_refused_and_does_not_drop_everything_to_info():
    try:
        result = ifccheck.check(ROOT / "examples/building_faulty.ifc", mvd="plateau-lod4", parameters={"lod": "LOD5"})
    except IfcCheckError as error:
        reason = error.text.en
    else:
        reason = result.broken[0].reason.en
    assert "LOD3, LOD4.0, LOD4.1, LOD4.2" in reason
