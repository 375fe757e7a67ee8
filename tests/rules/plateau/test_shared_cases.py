"""The small inputs of ../shared/cases/plateau, each with the result that CASES.tsv gives for it."""

import subprocess
import sys

import pytest

import ifccheck
from ifccheck.geometry.kernel import Kernel
from support import shared

# Every error and warning, as its rule and the id of its element.
FINDINGS = {
    "arc_no_angle_unit": [("0004.units", 18)],
    "bowtie_closed_by_copy": [("0039.crossing", 95), ("0039.distinct-points", 95)],
    "closed_by_copy": [("0039.distinct-points", 95)],
    "context_not_on_project": [("0003.listed-context", 18)],
    "degree_factor_type": [("0005.angle", 18)],
    "design_context": [("0042.representation", 579)],
    "empty_opening_touches": [],
    "latitude_millionths": [("0035.millionths", 59)],
    "no_elements_lod3": [("idm.elements", 18)],
    "roof_of_slabs": [("idm.roof-slab", 493), ("idm.roof-slab", 503)],
    "roof_part_typed_floor": [("0114.part-type", 493)],
    "room_floor_absolute": [("0090.floor-height", 95), ("0090.floor-height", 108), ("0090.floor-height", 153)],
    "shells_cross": [("0038.crossing", 395)],
    "stair_flight_part_of_wall": [("0016.flight-whole", 665)],
    "standard_wall_slanted": [("0102.vertical", 185)],
    "trim_point_3d": [("0039.trim-points", 532)],
    "wall_placed_on_wall": [("0103.relative-to", 185)],
}


def case(name):
    return shared(f"cases/plateau/{name}.ifc")


@pytest.mark.parametrize("name", FINDINGS)
def test_a_case_has_its_findings_and_no_others(checker, name):
    result = checker("plateau-lod3" if name.endswith("lod3") else "plateau-lod4").check(case(name))
    found = [
        (each.rule.removeprefix("plateau."), each.entity.id) for each in result.findings if each.severity != "info"
    ]
    assert sorted(found) == FINDINGS[name]
    assert result.verdict == ("fail" if name in ("arc_no_angle_unit", "no_elements_lod3") else "pass")
    assert [rule.id for rule in result.rules if rule.status == "not-checked"] == []


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("counts_unconvertible", {"Window": (1, 1), "BuildingInstallation": (5, 2)}),
        ("terrace_room", {"WallSurface": (9, 0)}),
        ("roof_of_slabs", {"OuterFloorSurface": (0, 0), "RoofSurface": (2, 0)}),
    ],
)
def test_what_converts_and_what_is_lost(checker, name, expected):
    rows = checker().check(case(name)).conversion
    assert {row.target: (row.count, row.lost) for row in rows if row.target in expected} == expected


def test_a_wrong_context_is_told_in_the_file_s_own_words(checker):
    [finding] = checker().check(case("design_context")).findings
    assert "ContextType" in finding.message.en
    assert "context_type" not in finding.message.en + finding.message.ja


def test_a_copied_end_point_is_the_exporter_s_doing(checker):
    result = checker().check(case("closed_by_copy"))
    [finding] = result.findings
    [rule] = [rule for rule in result.rules if rule.id == finding.rule]
    assert finding.remedy == "auto"
    assert "sketch" not in rule.how_to_fix.en


def test_a_cutter_that_is_flush_with_a_slanted_face_leaves_no_sheet():
    scene = ifccheck.check(case("boolean_skin"), select=["ifc.syntax"], scene=True).scene
    [wall] = [mesh for mesh in scene.meshes if mesh.entity.id == 1068]
    assert wall.vertices[:, 2].max() == pytest.approx(0.9, abs=1e-4)


def test_bars_are_not_meshed(checker, monkeypatch):
    asked = []
    monkeypatch.setattr(Kernel, "_start", lambda kernel: asked.append(kernel))
    result = checker().check(case("rebar_meshed"))
    assert (asked, result.broken, result.findings) == ([], (), ())


def test_no_library_writes_to_standard_error():
    command = [
        sys.executable,
        "-m",
        "ifccheck",
        case("nanobind_leak"),
        "--mvd",
        "plateau-lod4",
        "--select",
        "plateau.idm",
    ]
    done = subprocess.run(command, capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_header_text_has_at_most_256_characters():
    [finding] = ifccheck.check(case("header_description_over_256_characters")).findings
    assert (finding.rule, finding.found.en) == ("ifc.syntax.header", "338 characters")
