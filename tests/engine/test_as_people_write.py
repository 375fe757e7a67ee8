"""Forms that a pack's author takes for granted, each of which could give a false verdict with no error."""

import pytest

import ifccheck
from support.scratch_pack import check_with, one_rule, write_pack

MODEL = """
#1=IFCWALL('0000000000000000000001',$,'101','100mm',$,$,$,'T');
#2=IFCWALLSTANDARDCASE('0000000000000000000002',$,'102','100mm',$,$,$,'T');
#3=IFCPROPERTYSET('0000000000000000000003',$,'Own',$,(#4));
#4=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(0.9),$);
#5=IFCRELDEFINESBYPROPERTIES('0000000000000000000005',$,$,$,(#1),#3);
"""


def outcome(tmp_path, body, head=""):
    result = check_with(write_pack(tmp_path, one_rule(body, head)), MODEL)
    rule = next(rule for rule in result.rules if rule.id == "mine.rule")
    return rule.status, rule.checked, *(finding.message.en for finding in result.findings)


@pytest.mark.parametrize("select", ["IfcWall", "IfcWall[Tag]", "IfcWall[Tag] | IfcSlab"])
def test_subtypes_are_left_out_of_a_filtered_class(tmp_path, select):
    assert outcome(tmp_path, f"select: {select}\nsubtypes: false\nrequire: {{Tag: T}}") == ("pass", 1)


def test_a_label_may_read_as_a_length(tmp_path):
    assert outcome(tmp_path, "select: IfcWall\nrequire: {Description: [100mm, 150mm]}") == ("pass", 2)


def test_a_name_of_digits_finds_its_row(tmp_path):
    rule = "select: IfcWall\nrequire: {Tag: {equals: {table: tags, key: Name}}}"
    assert outcome(tmp_path, rule, "tables: {tags: {101: T, 102: U}}\n") == ("fail", 2, "Tag is 'T', but must be 'U'.")


def test_a_bare_number_is_shown_in_the_unit_that_it_was_taken_in(tmp_path):
    rule = "select: only IfcWall\nrequire: {pset(Own).Width: {range: {min: 800}}}"
    assert outcome(tmp_path, rule)[2] == "Own.Width is 0.9 m, but must be at least 800 m."


@pytest.mark.parametrize(("select", "status"), [("IfcWall", "pass"), ("IfcSlab", "fail")])
def test_a_rule_may_only_require_a_subject(tmp_path, select, status):
    assert outcome(tmp_path, f"select: {select}\nrequired: true")[0] == status


def test_a_section_keeps_its_last_zero(tmp_path):
    rules = "concept: 3.10\nrules: [{id: mine.rule, select: IfcWall, required: true}]"
    rule_set = ifccheck.Checker(write_pack(tmp_path, rules, "version: 1.20")).rule_set
    assert (rule_set.rules["mine.rule"].concept.id, rule_set.packs[-1].version) == ("3.10", "1.20")


def test_a_config_file_may_sit_in_the_pack(tmp_path):
    (tmp_path / "ifccheck.yaml").write_text("format: 1\nmvd: .\n", encoding="utf-8")
    assert outcome(tmp_path, "select: IfcWall\nrequire: {Tag: T}") == ("pass", 2)


def test_a_pack_knows_the_classes_of_its_own_delta(tmp_path):
    (tmp_path / "schemas").mkdir()
    delta = "format: 1\nschema: IFCPIER\nbase: IFC4\nentities: {IfcPier: IfcCivilElement}\n"
    (tmp_path / "schemas" / "IFCPIER.yaml").write_text(delta, encoding="utf-8")
    pack = write_pack(tmp_path, one_rule("select: IfcPier\nrequire: {Name: x}"))
    result = check_with(pack, "#1=IFCPIER('0000000000000000000001',$,'y',$,$,$,$,$);", "IFCPIER")
    assert [finding.rule for finding in result.findings] == ["mine.rule"]
