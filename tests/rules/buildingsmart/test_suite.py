"""Each file of buildingSMART's suite gets its published verdict for its own rule."""

import csv
from functools import cache
from pathlib import PurePosixPath

import pytest

from ifccheck.engine.assessment import Assessment, Scope
from ifccheck.model import Model
from ifccheck.packs.loader import load_rule_set
from ifccheck.reading import read_model
from ifccheck.shipped import CATALOGUE
from support import shared, shared_names

SUITE = "suites/buildingsmart"
rule_set = cache(lambda: load_rule_set(["buildingsmart"]))


def with_twins(concept):
    """The concept, and each rule that could take one of its findings away."""
    twins = (name for rule in rule_set().concepts[concept].rules for name in rule.spec.same_as)
    return [concept, *(name for name in twins if name.startswith("ifc."))]


@pytest.mark.parametrize("name", shared_names(SUITE, "*/*.ifc"))
def test_the_verdict_is_the_one_in_the_name(name):
    model, path = Model(read_model(shared(name))), PurePosixPath(name)
    concept, fails = path.parent.name, path.name.startswith("fail")
    assessment = Assessment(model, rule_set(), Scope(with_twins(concept) if fails else [concept]), CATALOGUE)
    assessment.run()
    assert [outcome.id for outcome in assessment.outcomes if outcome.broken] == []
    assert any(finding.concept == concept for finding in assessment.findings) == fails


def test_the_pack_has_each_active_rule_at_its_severity():
    with shared(f"{SUITE}/RULES.tsv").open(encoding="utf-8") as file:
        published = {row["rule"]: {row["severity"]} for row in csv.DictReader(file, delimiter="\t")}
    own = [concept for concept in rule_set().concepts.values() if concept.pack == "buildingsmart"]
    assert {concept.id: {rule.spec.severity for rule in concept.rules} for concept in own} == published
    assert all(rule.id.startswith(f"buildingsmart.{concept.id}.") for concept in own for rule in concept.rules)
