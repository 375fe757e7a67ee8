"""The packs' remedies and the fixes say the same."""

from fnmatch import fnmatchcase
from functools import cache

from ifccheck.cli.fix_flags import fix_parser
from ifccheck.packs.catalogue import built_in_packs
from ifccheck.packs.loader import load_rule_set
from ifccheck.packs.spec import as_list
from ifccheck.repair import facts
from ifccheck.repair.catalogue import AUTO, FIXES
from support import ROOT

# These say so finding by finding, and test_auto.py holds them to it.
DECIDED_BY_THE_CHECK = ("read_faults", "inverse_cardinality", "distinct_points")
BY_AUTO = [*(pattern for fix in AUTO for pattern in fix.answers), *facts.POSITION_ANSWERS]
BY_FLAG = facts.ANSWERS | {fix.flag: fix.answers for fix in FIXES if fix.flag != "--auto"}


@cache
def remedies():
    """By the id of each rule and member: the remedies that it can have, and its flags."""
    found = {}
    for pack in built_in_packs():
        for rule in load_rule_set([pack.spec.name]).rules.values():
            for name, spec in (
                (rule.id, rule.spec),
                *((f"{rule.id}.{key}", each) for key, each in rule.spec.members.items()),
            ):
                answers = (spec, *spec.remedies)
                kinds = {answer.remedy or ("input" if answer.fix else None) for answer in answers}
                flags = {flag.partition("=")[0] for answer in answers for flag in as_list(answer.fix)}
                found[name] = (
                    kinds | ({"may be auto"} if rule.yaml.get("check") in DECIDED_BY_THE_CHECK else set()),
                    flags,
                )
    return found


def matches(name, patterns):
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def test_every_rule_marked_auto_has_a_fix():
    assert [name for name, (kinds, _) in remedies().items() if "auto" in kinds and not matches(name, BY_AUTO)] == []


def test_every_flag_that_a_rule_asks_for_answers_it():
    known = fix_parser()._option_string_actions
    asked = [(name, flag) for name, (_, flags) in remedies().items() for flag in flags - {"--auto"}]
    assert len(asked) > 10
    assert [
        (name, flag)
        for name, flag in asked
        if flag not in known or not matches(name, BY_FLAG.get(flag, facts.POSITION_ANSWERS))
    ] == []


def test_every_rule_that_a_fix_answers_says_so():
    fixable = [name for name, (kinds, _) in remedies().items() if kinds & {"auto", "input", "may be auto"}]
    patterns = {*BY_AUTO, *(pattern for patterns in BY_FLAG.values() for pattern in patterns)}
    assert sorted(pattern for pattern in patterns if not any(fnmatchcase(name, pattern) for name in fixable)) == []


def test_every_fix_is_listed_and_in_the_manual():
    files = {path.stem.replace("_", "-") for path in (ROOT / "validator/repair/fixes").glob("[a-z]*.py")}
    manual = (ROOT / "docs/guide/fix.md").read_text(encoding="utf-8")
    assert {fix.name for fix in FIXES} == files
    assert [fix.name for fix in AUTO if f"`{fix.name}`" not in manual] == []
