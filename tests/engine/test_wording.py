"""Generated sentences: natural in both languages, and free of a pack's own names."""

import pytest

import ifccheck
from support import ROOT
from support.scratch_pack import check_with, one_rule, write_pack

PATHS = 'paths: {my_kind: "first(type, self)[Name].Name"}\n'


@pytest.mark.parametrize(
    ("require", "topic", "en", "ja"),
    [
        ("my_kind: A", "my_kind", "Name is 'RC200', but must be 'A'.", "Name が 'RC200' です。'A' にしてください。"),
        ("storey.LongName: A", "storey.LongName", "LongName of the storey is missing.", "階の LongName がありません。"),
        (
            "openings: {count: 0}",
            "openings (count)",
            "The number of openings is 1, but must be 0.",
            "開口の数が 1 です。0 にしてください。",
        ),
        ("Tag: {present: true, called: {en: Mark, ja: 符号}}", "Tag", "Mark is missing.", "符号がありません。"),
    ],
)
def test_a_path_is_put_in_words_and_keeps_its_topic(tmp_path, require, topic, en, ja):
    pack = write_pack(tmp_path, one_rule(f"select: IfcWall[0]\nrequire:\n  {require}", PATHS))
    [finding] = ifccheck.check(ROOT / "examples/cookbook/models/house.ifc", pack, select="mine").findings
    assert (finding.topic, finding.message.en, finding.message.ja) == (topic, en, ja)


@pytest.mark.parametrize(
    ("rule", "ja"),
    [
        ("require: {Name: A}\nmessage: 名称が{found}の{class}です。", "名称が 'Fire wall' の IfcWall です。"),
        ("require: {Tag: A}\nmessage: Tag が {found} です。", "Tag がなしです。"),
        ("require: {Name: {present: false}}", "Name があります（'Fire wall'）。なくしてください。"),
        (
            "require: {Name: {equals: {path: \"first(Tag, 'A')\"}}}",
            "Name が 'Fire wall' です。'A'（Tag）にしてください。",
        ),
        (
            "require: {measured_area / 7: {range: {min: 500.00001 m2}}}",
            "0.142857 m² です。500.00001 m² 以上にしてください。",
        ),
    ],
)
def test_japanese_is_spaced_and_rounded_as_a_person_would(tmp_path, rule, ja):
    pack = write_pack(tmp_path, one_rule(f"select: IfcWall[0]\n{rule}"))
    [finding] = ifccheck.check(ROOT / "examples/cookbook/models/house.ifc", pack, select="mine").findings
    assert finding.message.ja.endswith(ja)


WALLS = """
#1=IFCWALL('0000000000000000000001',$,'A',$,$,$,$,$);
#2=IFCWALL('0000000000000000000002',$,'A',$,$,'text',$,$);
"""


def test_a_repeated_value_names_its_twin(tmp_path):
    result = check_with(write_pack(tmp_path, one_rule("select: IfcWall\nrequire: {Name: {unique: subjects}}")), WALLS)
    assert result.findings[0].message.ja == "Name の 'A' が、IfcWall #1 'A' と重複しています。"


def test_a_bare_count_says_what_it_counts(tmp_path):
    result = check_with(write_pack(tmp_path, one_rule("require: {IfcWall: {count: 0}}\nmessage: No.")), WALLS)
    assert (result.findings[0].expected.en, result.findings[0].found.ja) == ("number of IfcWall: 0", "IfcWall の数: 2")


@pytest.mark.parametrize(
    "rule",
    ["require: {ObjectPlacement: {present: false}}", "where: {ObjectPlacement: {present: true}}\nrequire: {Name: B}"],
)
def test_a_rule_that_meets_damage_is_not_checked(tmp_path, rule):
    result = check_with(write_pack(tmp_path, one_rule(f"select: IfcWall\n{rule}")), WALLS)
    [outcome] = [each for each in result.rules if each.id == "mine.rule"]
    assert (outcome.status, outcome.unchecked) == ("not-checked", 1)


def test_a_stored_pack_keeps_its_names_that_the_language_has_too(tmp_path):
    head = "paths: {includes: Name}\ntables: {kinds: {A: {doors: 2}}}\n"
    rule = one_rule("select: IfcWall\nrequire:\n  includes: A\n  lookup(kinds, Name).doors: 2", head)
    assert check_with(write_pack(tmp_path, rule), WALLS).verdict == "pass"
