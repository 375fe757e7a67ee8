"""One change at a time to a tunnel written from the report, and all that is then found."""

import io
import re

import pytest

import ifccheck
from support import ROOT, shared
from support.plain_tunnel import PlainTunnel


@pytest.fixture(scope="module")
def found():
    checker = ifccheck.Checker("shieldtunnel")

    def run(text):
        result = checker.check(io.BytesIO(text.encode("utf-8")))
        assert result.broken == ()
        return [f"{finding.rule.removeprefix('shieldtunnel.')} on {finding.entity.name}" for finding in result.findings]

    return run


@pytest.mark.parametrize(
    ("name", "values", "rule"),
    [
        ("ring2", {"NumberOfSegments": "7"}, "ring.segment-count"),
        ("ring2", {"ShieldOuterDiameter": "5500."}, "ring.diameters"),
        ("ring2 K", {"OuterRadius": "2370.", "InnerRadius": "2650."}, "segment.inner-radius"),
        ("ring2 K", {"JoinAnlge": "(0,0,0)"}, "segment.zero-angle"),
        ("ring2 K", {"JointAnglePositon": ".LEFT."}, "segment.k-angles"),
        ("ring2 B1", {"JointAnglePositon": ".BOTH."}, "segment.b-angles"),
        ("ring2 A1", {"JointAnglePositon": ".RIGHT."}, "segment.a-angles"),
        ("lining", {"OuterDiameter": "5350."}, "lining.diameters"),
        ("lining", {"InnerDiameter": "4700."}, "lining.diameters"),
        ("lining", {"OuterDiameter": "5500."}, "lining.within-shield"),
        ("lining", {"OuterDiameter": "4740.", "InnerDiameter": "5300."}, "lining.inner-diameter"),
        ("lining", {"ShieldOuterDiameter": "5500."}, "shield.same-diameter"),
        ("lining", {"ShieldOuterDiameter": "5200."}, "lining.within-shield"),
        ("tunnel", {"ShieldOuterDiameter": "5500."}, "shield.same-diameter"),
        ("tunnel", {"ShieldOuterDiameter": "5200."}, "lining.within-shield"),
        ("tunnel", {"above": None}, "tunnel.parent"),
        ("service", {"InnerDiameterOfTunnel": "4500."}, "service-space.within-lining"),
        ("box", {"AxialSize": "9500."}, "shaft.within-excavation"),
    ],
)
def test_one_wrong_object_gets_the_one_finding(found, name, values, rule):
    model = PlainTunnel()
    model.set(name, **values)
    assert found(model.text()) == [f"{rule} on {name}"]


@pytest.mark.parametrize(("unset", "wrong", "rule"), [("ring?", "lining", "lining"), ("lining", "ring2", "ring")])
def test_segments_outvote_a_space(found, unset, wrong, rule):
    model = PlainTunnel()
    model.set(unset, OuterDiameter="$")
    model.set(wrong, OuterDiameter="5250.")
    assert found(model.text()) == [f"{rule}.diameters on {wrong}"]


@pytest.mark.parametrize("on_element", [False, True])
def test_a_shape_speaks_for_its_own_tunnel_only(found, on_element):
    model = PlainTunnel(rings=1)
    model.tunnel("oval ", rings=1)
    model.element("bore", "TunnelElement", "oval tunnel", Diameter="$")
    model.shaped("ELLIPSE", "bore" if on_element else "oval tunnel")
    model.set("*ring1 K", SegmentAngle="(20,0,0)")
    assert found(model.text()) == ["ring.angle-sum on ring1"]


def test_a_lining_without_connections_is_one_finding(found):
    model = PlainTunnel()
    model.links.clear()
    assert found(model.text()) == ["ring.connected on lining"]


def test_the_parts_of_one_machine_get_one_finding(found):
    model = PlainTunnel()
    model.element("jacks", "DriveUnitElement", "tunnel")
    model.sets["skin"][1]["TailClearance"] = "IFCPOSITIVELENGTHMEASURE(50.)"
    model.sets["jacks"] = model.sets["skin"]
    assert len(found(model.text())) == 1


def test_the_order_of_a_set_is_no_fault(found):
    model = PlainTunnel()
    model.schema = "IFC2X3"
    text, changes = re.subn(r"\(#103,#105,#107,", "(#105,#107,#103,", model.text())
    assert (changes, found(text)) == (1, [])
    model.set("clay", Elevation="-20000.")
    assert found(model.text()) == ["stratum.order on ground"]


def test_placed_strata_may_be_written_in_any_order(found):
    lines = (ROOT / "examples/tunnel.ifc").read_text(encoding="ascii").splitlines(keepends=True)
    top, _, bottom = (place for place, line in enumerate(lines) if "=IFCSTSTRATUM(" in line)
    swapped = {lines[top].split("=")[0]: lines[bottom].split("=")[0]}
    swapped |= {new: old for old, new in swapped.items()}
    renumbered = re.sub(r"#\d+", lambda match: swapped.get(match[0], match[0]), "".join(lines))
    first, last = sorted(swapped, key=lambda name: int(name[1:]))
    text, changes = re.subn(rf"\({last},(#\d+),{first},", rf"({first},\1,{last},", renumbered)
    assert (changes, found(text)) == (1, [])


@pytest.mark.parametrize(
    ("levels", "faults"),
    [
        ((0, -2, -3, -6, -14), 0),
        ((0, -2, -2, -6, -14), 0),
        ((0, -3, -2, -6, -14), 1),
        ((0, 2, 3, 6, 14), 1),
        ((0, -2, None, -14, -6), 1),
    ],
)
def test_the_surfaces_of_the_reports_strata_give_their_order(levels, faults):
    text = shared("samples/shieldtunnel/report_sample.ifc").read_text(encoding="utf-8")
    given = ("$" if level is None else f"{level * 1000}." for level in levels)
    text, changes = re.subn(r"(=IFCSTSTRATUM\(.*)\$\);", lambda match: f"{match[1]}{next(given)});", text)
    checker = ifccheck.Checker("shieldtunnel", select="shieldtunnel.stratum.order")
    messages = [finding.message.en for finding in checker.check(io.BytesIO(text.encode("utf-8"))).findings]
    assert (changes, len(messages)) == (5, faults)
    assert all("lies above" in message for message in messages)
