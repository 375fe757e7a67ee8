"""Nothing passes by omission, and an exception is never a pass or a fail."""

import pytest

import ifccheck
from ifccheck.engine import steps
from support.scratch_pack import check_with, one_rule, write_pack

WALLS = """
#1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$);
#2=IFCWALL('0000000000000000000002',$,'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!',$,$,$,$,$);
"""
RULES = """
concept: A
rules:
  - {id: mine.a.name, select: IfcWall, require: {Name: {present: true}}}
  - {id: mine.a.form, select: IfcWall, needs: mine.a.name, severity: warning, require: {Name: {pattern: a+!}}}
  - {id: mine.a.slab, select: IfcSlab, require: {Name: {present: true}}}
  - {id: mine.a.later, select: IfcWall, schemas: [IFC4], require: {PredefinedType: SHEAR}}
---
concept: B
not_checkable: It states nothing.
"""


def statuses(result):
    return {rule.id.rpartition(".")[2]: rule.status for rule in result.rules if rule.id.startswith("mine")}


def test_each_rule_and_concept_ends_in_one_of_four_ways(tmp_path):
    result = check_with(write_pack(tmp_path, RULES), WALLS)
    assert statuses(result) == {"name": "fail", "form": "pass", "slab": "not-applicable", "later": "not-applicable"}
    assert [(concept.id, concept.status) for concept in result.concepts[-2:]] == [("A", "fail"), ("B", "not-checked")]
    assert (result.verdict, result.exit_status) == ("fail", 1)


def test_a_subject_that_fails_a_needed_rule_is_not_checked(tmp_path):
    result = check_with(write_pack(tmp_path, RULES), WALLS, select="mine.a.form")
    [form] = [rule for rule in result.rules if rule.id == "mine.a.form"]
    assert (form.checked, form.unchecked, form.reason.en) == (1, 1, "Fix this first: Name is missing.")
    assert statuses(result)["name"] == "not-checked"


def test_a_rule_for_the_packs_schema_is_not_checked_in_another(tmp_path):
    rule = one_rule("select: IfcWall\nschemas: [IFC4]\nrequire: {PredefinedType: SHEAR}")
    assert statuses(check_with(write_pack(tmp_path, rule, "schemas: [IFC4]"), WALLS)) == {"rule": "not-checked"}


@pytest.mark.parametrize(
    ("options", "verdict"),
    [
        ({"ignore": "mine.a.n*", "select": "mine.a.name"}, "pass"),
        ({"overrides": {"mine.a.name": "warning"}}, "pass"),
        ({"overrides": {"A": "warning"}, "fail_on": "warning"}, "fail"),
        ({"fail_on": "never"}, "pass"),
    ],
)
def test_the_verdict_follows_the_options(tmp_path, options, verdict):
    assert check_with(write_pack(tmp_path, RULES), WALLS, **options).verdict == verdict


def test_an_unknown_rule_id_is_refused(tmp_path):
    with pytest.raises(ifccheck.UsageError, match=r"Did you mean 'mine\.a\.name'"):
        check_with(write_pack(tmp_path, RULES), WALLS, select="mine.a.nmae")


def test_an_exception_in_a_rule_is_reported_with_exit_status_2(tmp_path, monkeypatch):
    monkeypatch.setitem(steps.STEPS, "container", steps.Step(lambda model, refs: 1 / 0))
    result = check_with(write_pack(tmp_path, one_rule("select: IfcWall\nrequire: {container: {count: 0}}")), WALLS)
    assert (statuses(result), result.exit_status) == ({"rule": "not-checked"}, 2)
    assert result.verdict != "pass"
    assert "ZeroDivisionError" in result.broken[0].reason.en


def test_a_pattern_cannot_hang_the_run(tmp_path):
    pack = write_pack(tmp_path, one_rule("select: IfcWall\nrequire: {Name: {pattern: '(a|aa)+'}}"))
    result = check_with(pack, WALLS, limits=ifccheck.Limits(pattern_seconds=0.05))
    assert result.exit_status == 2
    assert "pattern-seconds" in result.broken[0].reason.en


def test_adjust_lowers_a_finding_by_its_element(tmp_path):
    adjust = "adjust: [{rules: mine.*, where: {Name: {present: false}}, severity: info, note: Not delivered.}]"
    result = check_with(write_pack(tmp_path, one_rule("select: IfcWall\nrequire: {Tag: T}"), adjust), WALLS)
    assert [(each.severity, each.note.en) for each in result.findings] == [("info", "Not delivered."), ("error", "")]


def test_two_rules_that_say_the_same_give_one_finding(tmp_path):
    twin = "  - {id: mine.twin, severity: info, same_as: mine.rule, select: IfcWall, require: {Tag: T}}\n"
    result = check_with(
        write_pack(tmp_path, one_rule("select: IfcWall\nrequire: {Name: {present: true}}") + twin), WALLS
    )
    assert [(each.rule, each.entity.id, each.also) for each in result.findings] == [
        ("mine.rule", 1, ("mine.twin",)),
        ("mine.twin", 2, ()),
    ]


@pytest.mark.parametrize(
    ("severity", "overrides", "kept"),
    [
        ("warning", {}, "mine.rule"),
        ("info", {}, "ifc.schema.required"),
        ("error", {"mine.rule": "warning"}, "ifc.schema.required"),
    ],
)
def test_a_warning_stands_for_the_base_pack_s_error_unless_it_was_lowered(tmp_path, severity, overrides, kept):
    rule = f"severity: {severity}\nsame_as: ifc.schema.required\n"
    rule += "select: IfcWall\nrequire: {OwnerHistory: {present: true}}"
    both = {"mine.rule", "ifc.schema.required"}
    result = check_with(write_pack(tmp_path, one_rule(rule)), WALLS, select=sorted(both), overrides=overrides)
    assert [(each.rule, each.severity, {each.rule, *each.also}) for each in result.findings] == [
        (kept, "error", both)
    ] * 2


def test_a_pack_extends_another_and_has_variants(tmp_path):
    write_pack(tmp_path / "base", one_rule("select: IfcWall\nrequire: {Tag: $tag}", "parameters: {tag: T}\n"))
    manifest = "extends: ../base\noverrides: {mine.rule: warning}\nvariants: {other: {parameters: {tag: U}}}"
    pack = write_pack(tmp_path / "ours", "", manifest)
    [first, _] = check_with(f"{pack}@other", WALLS).findings
    assert (first.severity, first.expected.en) == ("warning", "'U'")


@pytest.mark.parametrize(("walls", "counts"), [(20, [1] * 20), (21, [21])])
def test_many_findings_that_say_the_same_are_gathered_on_the_first_global_id(tmp_path, walls, counts):
    pack = write_pack(tmp_path, one_rule("select: IfcWall\ngather: true\nrequire: {Name: {present: true}}"))
    result = check_with(pack, "".join(f"#{n + 1}=IFCWALL('{99 - n:022}',$,$,$,$,$,$,$);" for n in range(walls)))
    assert [finding.count for finding in result.findings] == counts
    assert result.findings[-1].entity.id == walls
    assert [rule.failed for rule in result.rules if rule.id == "mine.rule"] == [walls]
