"""The railway rules in IFC 4.3, and the limits that a railway states."""

import importlib
import io
from collections import Counter

import pytest

from ifccheck.model.set_templates import set_templates
from support import ROOT, shared

MODEL = ROOT / "rules/railway/models/ifc4x3.ifc"


def found(checker, text):
    result = checker.check(io.BytesIO(text.encode("latin-1")))
    assert not result.broken
    return Counter(one.rule.removeprefix("railway.") for one in result.findings if one.rule.startswith("railway."))


def test_the_case_model_is_what_the_script_writes(make_railway):
    assert MODEL.read_text(encoding="ascii") == importlib.import_module("make_railway_ifc4x3").railway().text()


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("rc4_crbim_chainage", {}),
        ("x3_mixed_x1_entities", {}),
        ("x3_quadri_stn01", {}),
        ("x4_quadri_tunnel", {}),
        ("add2_acca_sleepers", {"track.container": 4}),
    ],
)
def test_real_railways(checker, name, expected):
    assert found(checker, shared(f"samples/infra/{name}.ifc").read_text("latin-1")) == expected


def test_a_release_candidate_has_facility_parts(checker):
    text = shared("samples/infra/rc4_crbim_chainage.ifc").read_text("latin-1")
    part = "#9001=IFCFACILITYPART('0000000000000000009001',$,$,$,$,$,$,$,$,IFCRAILWAYPARTTYPEENUM(.TRACKSTRUCTURE.),.LONGITUDINAL.);"  # noqa: E501
    rail = "#9002=IFCRAIL('0000000000000000009002',$,$,$,$,$,$,$,.RAIL.);"
    link = "#9003=IFCRELCONTAINEDINSPATIALSTRUCTURE('0000000000000000009003',$,$,$,(#9002),#9001);"
    assert found(checker, text.replace("DATA;", f"DATA;\n{part}\n{rail}\n{link}")) == {"track.parent": 1}


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("'60kg/m'", "'61kg/m'", "track.pset.enumerator"),
        ("'Pset_RailCommon'", "'Pset_RailComon'", "track.pset.set-name"),
        ("'Pset_TrackPartCommon'", "'Pset_TrackSleeperCommon'", "track.pset.class"),
        ("IFCBOOLEAN(.T.)", "IFCBOOLEAN(.F.)", "track.cwr-type"),
        ("IFCLENGTHMEASURE(800.)", "IFCLENGTHMEASURE(900.)", "alignment.stated-length"),
        ("IFCREAL(20.)", "IFCREAL(0.012)", "limit.gradient"),
        ("IFCREAL(20.)", "IFCREAL(1.2)", "limit.gradient"),
    ],
)
def test_properties_are_judged(checker, old, new, rule):
    findings = found(checker, MODEL.read_text(encoding="ascii").replace(old, new))
    assert [name for name in findings if not name.endswith("property-unknown")] == [rule]


def test_the_sets_of_ifc_4_3_itself_are_no_slips(checker, sets):
    templates, rows = set_templates("IFC4X3"), []
    text = MODEL.read_text(encoding="ascii")
    things = [line.partition("=")[0] for line in text.splitlines() if "=IFCRAIL" in line or "=IFCBRIDGE" in line]
    for name in (name for name in templates.names if name in sets or name.startswith(("Pset_Rail", "Pset_Track"))):
        first = 10000 + len(rows)
        members = templates.get(name).properties
        rows += [f"IFCPROPERTYSINGLEVALUE('{each.name}',$,IFCLABEL('x'),$)" for each in members]
        listed, holder = ",".join(f"#{first + n}" for n in range(len(members))), first + len(members)
        rows.append(f"IFCPROPERTYSET('{holder:022}',$,'{name}',$,({listed}))")
        rows.append(f"IFCRELDEFINESBYPROPERTIES('{holder + 1:022}',$,$,$,({','.join(things)}),#{holder})")
    added = "".join(f"#{number}={row};\n" for number, row in enumerate(rows, 10000))
    assert "Pset_BridgeCommon" in added
    assert found(checker, text.replace("DATA;\n", f"DATA;\n{added}")) == {}


@pytest.mark.parametrize(("track", "expected"), [(None, 1), ("MAINTRACK", 1), ("STORAGETRACK", 0)])
def test_a_curve_of_the_line_is_held_to_the_stated_radius(make_railway, checker, track, expected):
    model = make_railway.Railway(shapes=False)
    make_railway.add_line(model)
    model.describe("Line", "Pset_MainTechnicalStandardOfRailway", MinimumRadiusOfCurveNormal=2800.0)
    if track:
        model.space("IfcTrack", "Track", "Line", track)
        model.links["contents", "Track"] = model.links.pop(("contents", "Line"))
    assert found(checker, model.finish().text())["limit.radius"] == expected
