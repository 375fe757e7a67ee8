"""The examples, the real infrastructure files, and the same road in other schemas and under other headers."""

import re
from collections import Counter

import pytest

from support import ROOT, shared, shared_names, step_file

KICT, IFC4X3, PROXIES = range(3)
# Read against each file. Every other sample holds no road, and is told only that.
SAMPLES_WITH_ROADS = {
    "add2_civil3d_polyline.ifc": {"road.structure.present": 1, "road.structure.site": 1},
    "add2_civil3d_road.ifc": {"road.structure.present": 1, "road.structure.site": 1},
    "rc3_mcon_road.ifc": {"road.structure.shape": 51},
    "rc4_openroads.ifc": {"road.structure.station": 3},
}


def rules_of(findings):
    return Counter(finding.rule for finding in findings if finding.rule.startswith("road."))


def test_the_committed_files_are_what_the_script_writes(make_road):
    for path, model in make_road.models().items():
        assert (ROOT / path).read_text(encoding="ascii") == model.text(), path


@pytest.mark.parametrize(("name", "schema"), [("road_kict", "IFCROAD_KICT"), ("road_ifc4x3", "IFC4X3_ADD2")])
def test_the_examples_conform(checker, name, schema):
    result = checker.check(ROOT / "examples" / f"{name}.ifc")
    assert (result.verdict, result.schema, list(result.findings)) == ("pass", schema, [])
    passed = {outcome.id for outcome in result.rules if outcome.status == "pass"}
    assert {"alignment.horizontal.gap", "road.structure.shape", "road.pset.min-max", "road.pset.missing"} <= passed


@pytest.mark.parametrize("name", shared_names("samples/infra", "*.ifc"))
def test_a_sample_gets_a_verdict_and_only_true_road_findings(checker, name):
    path = shared(name)
    result = checker.check(path)
    assert result.verdict in ("pass", "fail")
    assert rules_of(result.findings) == SAMPLES_WITH_ROADS.get(path.name, {"road.structure.present": 1})


@pytest.mark.parametrize("header", ["IFC4X1", "IFC4x1_RC3", "IFC2X3", "IFC4X3_ADD2", "INFRAIFC"])
def test_kict_entities_are_found_under_any_header(make_road, findings_of, header):
    step = make_road.Road(KICT, "road.ifc", 1).step
    step.schema = header
    assert not findings_of(step.text())


def test_the_reports_other_spellings_are_read(make_road, findings_of):
    text = make_road.Road(KICT, "road.ifc", 1).step.text()
    assert not findings_of(text.replace("LINEARREF", "LINERREF").replace("PROXY_K", "PLOXY_K"))


@pytest.mark.parametrize("encoding", [KICT, IFC4X3, PROXIES])
def test_one_slip_gives_one_finding_in_every_encoding(make_road, findings_of, encoding):
    step = make_road.Road(encoding, "road.ifc", 1).step
    step.values("表層0")[5] = None
    step.values("地先境界ブロック0")[-1] = make_road.Enum("USERDEFINED")
    step.values("1号集水桝0Pset_桝共通")[2] = "Pset_桝"
    found = sorted((finding.rule, finding.entity.name) for finding in findings_of(step.text()))
    assert found == [
        ("road.class.user-defined", "地先境界ブロック"),
        ("road.pset.set-name", "1号集水桝"),
        ("road.structure.placement", "表層"),
    ]


def test_a_file_in_millimetres_holds_the_tables_numbers(make_road, findings_of):
    text = make_road.Road(PROXIES, "road.ifc", 1).step.text().replace("$,.METRE.", ".MILLI.,.METRE.")
    assert "road.pset.unit" in rules_of(findings_of(text))
    lengths = r"(IFCLENGTHMEASURE\(|IFCQUANTITYLENGTH\('[^']*',\$,\$,)([\d.]+)"
    assert not findings_of(re.sub(lengths, lambda found: f"{found[1]}{float(found[2]) * 1000}", text))


def test_a_set_of_ones_own_is_no_slip(make_road, findings_of):
    step = make_road.Road(KICT, "road.ifc", 1).step
    for name in ("Qto_道路共通", "Pset_舗装共通", "Pset_RoadPavementCommon_K"):
        step.values("1号集水桝0Pset_蓋共通")[2] = name
        assert not findings_of(step.text()), name


def proxies(*names, object_type="$"):
    rows = (
        f"#{number}=IFCBUILDINGELEMENTPROXY('{number:022}',$,'{name}',$,{object_type},$,$,$,$);"
        for number, name in enumerate(names, 1)
    )
    return "\n".join(rows)


def lacking(findings):
    return {f.entity.name: f.expected.en.split()[0] for f in findings if f.rule == "road.pset.missing"}


def test_proxies_are_picked_out_by_the_last_word_of_their_names(findings_of):
    kinds = {
        "14-1 号水路": "水路",
        "U型側溝:PU-1:482113": "水路",
        "BF2 種(B300)": "水路",
        "ｶﾞｰﾄﾞﾚｰﾙ Gr-B-2B": "ガードレール",
        "側溝用集水桝（蓋付）": "桝",
        "重力式擁壁工": "重力式擁壁",
        "CatchBasin_03": "桝",
        "Kerb Left": "縁石",
    }
    pieces = ["側溝蓋", "集水桝_基礎砕石", "半重力式擁壁", "Gutter cover"]
    others = ["東屋", "側溝清掃車", "Curb inlet", "Kerbside"]
    findings = findings_of(step_file(proxies(*kinds, *pieces, *others), "IFC2X3"))
    assert lacking(findings) == {name: f"Pset_{kind}共通" for name, kind in kinds.items()}
    assert {f.entity.name for f in findings if f.rule == "road.structure.shape"} == {*kinds, *pieces}


def test_object_type_comes_before_name(findings_of):
    assert lacking(findings_of(step_file(proxies("側溝", object_type="'街渠桝'"), "IFC4"))) == {"側溝": "Pset_桝共通"}


def test_a_class_comes_before_the_name_of_another_structure(findings_of):
    names = {"IFCCULVERT_K": "横断水路", "IFCRETAININGWALL_K": "1号擁壁", "IFCGUTTERSEGMENT_K": "側溝蓋"}
    rows = (
        f"#{number}={name}('{number:022}',$,'{text}',$,$,$,$,$,{'.GRAVITY_TYPE_K.' if 'WALL' in name else '$'});"
        for number, (name, text) in enumerate(names.items(), 1)
    )
    found = lacking(findings_of(step_file("\n".join(rows), "IFC4")))
    assert found == {"横断水路": "Pset_函渠共通", "1号擁壁": "Pset_重力式擁壁共通"}


def test_a_set_in_its_other_spelling_tells_the_kind(make_road, findings_of):
    step = make_road.Road(PROXIES, "road.ifc", 1).step
    step.values("1号集水桝0")[2], step.values("1号集水桝0")[5] = "M-1", None
    for kind in ("Pset", "Qto"):
        step.values(f"1号集水桝0{kind}_桝共通")[2] = f"{kind}_枡共通"
    assert rules_of(findings_of(step.text())) == {"road.structure.placement": 1}


def test_the_gutters_of_a_railway_are_no_road(findings_of):
    railway = (
        f"#8=IFCRAILWAY('{8:022}',$,$,$,$,$,$,$,$,$);\n#9=IFCRELCONTAINEDINSPATIALSTRUCTURE('{9:022}',$,$,$,(#1),#8);"
    )
    findings = findings_of(step_file(f"{proxies('側溝')}\n{railway}", "IFC4X3_ADD2"))
    assert rules_of(findings) == {"road.structure.present": 1}


def test_an_assembly_stands_for_its_parts(make_road, findings_of):
    road = make_road.Road(IFC4X3, "road.ifc", 1)
    step = road.step
    contents = step.values(f"in{step.handles['車道0'].id}")[4]
    pavement = road.product("IfcPavement", "pavement", "舗装", None, None, None)
    road.aggregate(pavement, contents[:3])
    contents[:3] = [pavement]
    assert not findings_of(step.text())
