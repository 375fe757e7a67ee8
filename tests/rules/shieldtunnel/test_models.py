"""Whole models: the example, the report's own listing, and one finding for one cause."""

import random
import re

import pytest

import ifccheck
from support import ROOT, shared
from support.scratch_pack import write_pack

RING_ARITHMETIC = ("ring.segment-count", "ring.angle-sum", "ring.diameters", "ring.key-segment", "ring.closed")
SEGMENT_ARITHMETIC = ("segment.radii", "segment.thickness", "segment.k-angles", "segment.b-angles", "segment.a-angles")


@pytest.fixture
def check_text(tmp_path):
    def run(text):
        path = tmp_path / "tunnel.ifc"
        path.write_text(text, encoding="ascii")
        return ifccheck.check(path, mvd="shieldtunnel")

    return run


def test_the_script_writes_the_committed_files(make_tunnel):
    for path, text in make_tunnel.outputs().items():
        assert path.read_text(encoding="ascii") == text, path


def test_the_example_passes_every_rule_of_the_pack():
    result = ifccheck.check(ROOT / "examples/tunnel.ifc", mvd="shieldtunnel")
    assert result.findings == ()
    unpassed = {rule.id for rule in result.rules if rule.id.startswith("shieldtunnel.") and rule.status != "pass"}
    # The example has nothing in these spaces but what has a rule on its container.
    assert unpassed == {f"shieldtunnel.{space}.contents" for space in ("stratum", "ring", "lining")}


def test_an_ifc2x3_header_and_second_spellings_are_read(make_tunnel, check_text):
    text = make_tunnel.tunnel(2, shapes=False).text()
    for old, new in (
        ("'IFCSHIELDTUNNEL'", "'IFC2X3'"),
        (".BOTHSIDES.", ".BOTH."),
        ("SegmentCommon", "SegmentElementCommon"),
    ):
        assert old in text
        text = text.replace(old, new)
    result = check_text(text)
    assert (result.schema, result.verdict) == ("IFCSHIELDTUNNEL", "pass")
    assert [finding.rule for finding in result.findings if finding.rule.startswith("shieldtunnel.")] == []


def test_the_reports_listing_has_faults_but_sound_rings():
    path = shared("samples/shieldtunnel/report_sample.ifc")
    result = ifccheck.check(path, mvd="shieldtunnel")
    assert result.instances == path.read_bytes().count(b"=IFC")
    assert (result.verdict, result.broken) == ("fail", ())
    named = {(finding.rule, (finding.detail or finding.entity).type) for finding in result.findings if finding.entity}
    assert named >= {
        ("ifc.schema.global-id", "IfcProject"),
        ("ifc.schema.unique", "IfcStStratumSpace"),
        ("ifc.schema.attribute-type", "IfcStTunnel"),
        ("ifc.schema.attribute-order", "IfcStyledItem"),
        ("ifc.schema.attribute-type", "IfcRevolvedAreaSolid"),
        ("ifc.where.IfcNormalisedRatioMeasure.WR1", "IfcColourRgb"),
    }
    assert "ifc.syntax.token" in {finding.rule for finding in result.findings}
    assert [finding.rule for finding in result.findings if finding.rule.startswith("shieldtunnel.")] == []
    status = {rule.id: rule.status for rule in result.rules}
    assert {status[f"shieldtunnel.{name}"] for name in RING_ARITHMETIC + SEGMENT_ARITHMETIC} == {"pass"}


@pytest.mark.parametrize(
    ("handle", "position", "value", "rule"),
    [
        ("ring1", 12, 5, "ring.segment-count"),
        ("ring1", 10, 5400.0, "ring.diameters"),
        ("ring1", 11, 5400.0, "ring.diameters"),
        ("ring1_A1", 12, 2700.0, "segment.radii"),
        ("ring1_A1", 10, 300.0, "segment.thickness"),
        ("secondary", 10, 4800.0, "lining.within-primary"),
    ],
)
def test_one_wrong_value_is_one_finding(make_tunnel, check_text, handle, position, value, rule):
    step = make_tunnel.tunnel(2, shapes=False)
    step.values(handle)[position] = value
    [finding] = check_text(step.text()).findings
    assert (finding.rule, finding.entity.id) == (f"shieldtunnel.{rule}", step.handles[handle].id)
    assert (finding.drawing is not None) == handle.startswith("ring")


def test_absent_optional_values_fail_nothing(make_tunnel, check_text):
    step = make_tunnel.tunnel(2, shapes=False)
    for entity, values in step.instances.values():
        if entity.startswith("IfcSt") and not entity.endswith(("Type", "Obstacle", "GroundwaterElement")):
            own = 8 if entity.endswith("Element") else 9
            values[own:] = [None] * len(values[own:])
    result = check_text(step.text())
    assert result.findings == ()
    status = {rule.id: rule.status for rule in result.rules}
    assert {status[f"shieldtunnel.{name}"] for name in RING_ARITHMETIC[:3] + SEGMENT_ARITHMETIC} == {"not-applicable"}


@pytest.mark.parametrize(("name", "rule"), [("Pset_StSegmentComon", "set-name"), ("Pset_StSealing", "class")])
def test_a_fault_in_a_widely_shared_set_is_one_finding(make_tunnel, check_text, name, rule):
    step = make_tunnel.tunnel(4, shapes=False)
    step.values("segment_set")[2] = name
    [finding] = [found for found in check_text(step.text()).findings if found.rule == f"shieldtunnel.pset.{rule}"]
    assert finding.entity.guid == min(re.findall(r"IFCST[ABK]SEGMENTELEMENT\('(.{22})", step.text()))
    assert "24 objects" in finding.message.en


def test_damage_anywhere_breaks_no_rule(make_tunnel, check_text):
    chance = random.Random(7)
    for _ in range(15):
        step = make_tunnel.tunnel(2, shapes=False)
        junk = [None, "x", -1.0, 1e300, [], [1, 2], *chance.sample(list(step.handles.values()), 6)]
        for _, values in chance.sample(list(step.instances.values()), 100):
            values[chance.randrange(len(values))] = chance.choice(junk)
        result = check_text(step.text())
        assert (result.verdict, result.broken) == ("fail", ())


def test_a_pack_of_ones_own_can_require_a_set(tmp_path):
    rules = """
        concept: Sets
        rules:
          - use: property_sets_present
            with:
              id: owner.pset
              sets: {Pset_StShaftCommon: {classes: [IfcStShaftElement], properties: {ProtectingWork: {required: true}}}}
              cases: {missing: {}}
        """
    write_pack(tmp_path, rules, "extends: [shieldtunnel]")
    [finding] = ifccheck.check(ROOT / "examples/tunnel.ifc", mvd=str(tmp_path)).findings
    assert (finding.rule, finding.expected.en) == ("owner.pset.missing", "Pset_StShaftCommon.ProtectingWork")
