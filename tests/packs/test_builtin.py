"""Every built-in pack passes `test-pack`, and says everything in both languages."""

import re
from functools import cache

import pytest

from ifccheck.cases.pack_test import PackTest
from ifccheck.output.citations import citation
from ifccheck.packs.catalogue import built_in_packs
from ifccheck.packs.spec import as_text
from support.english import english_in

PACKS = [pack.spec.name for pack in built_in_packs()]
SHARES = 4
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")
pack_test = cache(PackTest)


def faults(trials):
    return [f"{trial.place}: {trial.name}: {trial.fault}" for trial in trials if trial.fault]


@pytest.mark.parametrize("name", PACKS)
def test_its_models_conform_and_its_concepts_are_covered(name):
    assert faults([*pack_test(name).model_trials(), *pack_test(name).concept_trials()]) == []


@pytest.mark.parametrize("share", range(SHARES))
@pytest.mark.parametrize("name", PACKS)
def test_every_rule_has_a_failing_case_and_every_case_ends_as_it_says(name, share):
    test = pack_test(name)
    assert faults(trial for rule in test.rules[share::SHARES] for trial in test.rule_trials(rule)) == []


@pytest.mark.parametrize("name", PACKS)
def test_every_rule_speaks_english_and_japanese(name):
    lacking = [
        f"{rule.id} {field}"
        for rule in pack_test(name).rules
        for field in ("title", "why", "how_to_fix")
        if not (text := as_text(getattr(rule.spec, field))).en or not JAPANESE.search(text.ja)
    ]
    assert lacking == []


@pytest.mark.parametrize("name", PACKS)
def test_what_explain_prints_in_japanese_holds_no_english(name):
    test = pack_test(name)
    fields = ("title", "heading", "message", "why", "how_to_fix", "note")
    texts = [as_text(getattr(rule.spec, field)) for rule in test.rules for field in fields]
    texts += [citation(str(rule.spec.source)) for rule in test.rules]
    texts += [text for each in test.rule_set.concepts.values() for text in (each.title, each.note, each.not_checkable)]
    texts += [as_text(each.spec.note) for each in test.rule_set.adjustments]
    assert sorted({line for text in texts for line in english_in(text.ja)}) == []


@pytest.mark.parametrize("name", PACKS)
def test_every_rule_cites_its_section(name):
    """By its number, or by the entity or the rule that the standard names it after."""
    assert [rule.id for rule in pack_test(name).rules if not re.search(r"\d|Ifc[A-Z]", str(rule.spec.source))] == []
