"""The exported IDS is valid, and flags what the rules that it came from flag."""

from functools import cache

import ifcopenshell
import ifctester.ids
import pytest
from hypothesis import given
from hypothesis import strategies as st

import ifccheck
from ifccheck.cli import main
from ifccheck.ids.translation import translate
from ifccheck.ids.writer import export_ids
from support import ROOT, shared
from support.scratch_pack import one_rule, write_pack

IFC2X3_SAMPLES = [
    *("ac18_schependomlaan_frames.ifczip", "ac19_office.ifc", "ac22_2storey.ifc", "ac23_triangle.ifc"),
    *("aca2010_objects.ifc", "allplan2016_arch.ifc", "geo_duplex_lower_s.ifc", "ja_ac16_sjis.ifc"),
    *("ja_ac16_unicode.ifc", "ja_ac19_gutp_a.ifc", "ja_homeskz_3storey.ifc", "ja_homeskz_sample1.ifc"),
    *("ja_revit2013.ifc", "revit2011_duplex.ifc", "revit2011_office.ifc", "revit2015_samplehouse.ifc"),
    *("revit2017_dormitory.ifczip", "revit2021_large.ifc", "tekla20_frames.ifcZIP", "zh_revit2023.ifc"),
]


@cache
def exported():
    return export_ids(ifccheck.Checker("plateau-lod4").rule_set, down_to="info")


@pytest.fixture(scope="module")
def ids_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("ids") / "plateau.ids"
    path.write_bytes(exported().xml)
    return path


@cache
def checker(ids_file):
    return ifccheck.Checker("plateau-lod4", ids=ids_file, select=["ids", *(rule.id for rule in exported().written)])


def flagged(result, rule_id):
    return {finding.entity and finding.entity.id for finding in result.findings if finding.rule == rule_id}


def test_the_command_writes_a_valid_file_that_the_example_meets(tmp_path, capsys):
    path = tmp_path / "plateau.ids"
    assert main(["export-ids", "--mvd", "plateau-lod4", "-o", str(path), "--lang", "ja"]) == 0
    assert "plateau.0033.closed" in capsys.readouterr().out
    # IfcTester's copy of ids.xsd, which it can read with no network.
    ifctester.ids.get_schema().validate(str(path))
    result = ifccheck.check(ROOT / "examples/building.ifc", ids=path, fail_on="warning")
    assert (result.verdict, result.findings) == ("pass", ())


def test_every_rule_is_written_or_listed():
    rules = ifccheck.Checker("plateau-lod4").rule_set.rules
    assert sorted(rule.id for rule in [*exported().written, *(rule for rule, _ in exported().left_out)]) == sorted(
        rules
    )
    assert {"plateau.0093.long-name", "plateau.idm.rooms", "plateau.0136.property-type"} <= {
        rule.id for rule in exported().written
    }


@pytest.mark.parametrize("name", IFC2X3_SAMPLES)
def test_the_rules_and_both_checkers_of_the_ids_flag_the_same_elements(name, ids_file):
    path = shared(f"samples/building/{name}")
    result = checker(ids_file).check(path)
    assert result.schema == "IFC2X3"
    peer = ifctester.ids.open(str(ids_file))
    peer.validate(ifcopenshell.open(path, ".ifcZIP" if "zip" in path.suffix.lower() else None))
    for rule, specification in zip(exported().written, peer.specifications, strict=True):
        ours = flagged(result, rule.id)
        assert flagged(result, f"ids.{rule.id}") == ours, rule.id
        theirs = {entity.id() for entity in specification.failed_entities}
        assert (theirs or ({None} if specification.status is False else set())) == ours, rule.id


@given(st.text("NOTDEFINED 　\nx", max_size=12) | st.sampled_from(["NOTDEFINED", "NOTDEFINE", "NOTDEFINEDD"]))
def test_the_pattern_for_filled_text_means_what_the_rule_does(text):
    [(facet, _)] = translate(next(rule for rule in exported().written if rule.id == "plateau.0102.tag")).requirements
    assert facet.value.admits(text, ifccheck.Limits()) == bool(text.strip() and text != "NOTDEFINED")


@pytest.mark.parametrize(
    ("require", "written"),
    [
        ("pset(A).B: {range: {min: 100 mm}}", '<xs:minInclusive value="0.1"/>'),
        ("Name: {pattern: 'W[0-9]+'}", '<xs:pattern value="W[0-9]+"/>'),
        ("Name: [a, <b>]", '<xs:enumeration value="&lt;b&gt;"/>'),
        ("material: {present: false}", '<material cardinality="prohibited"/>'),
        ("Name: {pattern: '(?i)w'}", None),
        ("Name: {equals: {path: Tag}}", None),
        ('Name: "\\x01"', None),
        ("pset(A).B: {equals: 1 m, tolerance: 1 mm}", None),
        ("container.Name: 1F", None),
    ],
)
def test_a_users_rule_is_written_only_where_ids_says_the_same(tmp_path, require, written):
    rule_set = ifccheck.Checker(write_pack(tmp_path, one_rule(f"select: IfcWall\nrequire:\n  {require}"))).rule_set
    if written:
        assert written in export_ids(rule_set).xml.decode()
    else:
        with pytest.raises(ifccheck.UsageError, match="can express no rule"):
            export_ids(rule_set)
