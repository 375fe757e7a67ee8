"""Run beside the PLATEAU pack, it reports no fault a second time, and takes none away."""

import io
from collections import Counter
from functools import cache

import pytest

import ifccheck
from ifccheck.packs.rule_set import id_matches
from support import ROOT, shared

checker = cache(lambda *packs: ifccheck.Checker(packs))
BOTH = ("plateau-lod4", "buildingsmart")


def said(result):
    return Counter(rule for finding in result.findings for rule in (finding.rule, *finding.also))


def merged(result):
    return Counter((finding.rule, twin) for finding in result.findings for twin in finding.also)


def test_the_open_shell_of_the_faulty_example_is_one_finding_and_no_other_is_lost():
    path = ROOT / "examples" / "building_faulty.ifc"
    both = checker(*BOTH).check(path)
    assert merged(both)["buildingsmart.GEM001.closed", "plateau.0033.closed"] == 1
    assert said(both) == said(checker("plateau-lod4").check(path)) | said(checker("buildingsmart").check(path))


def test_a_bad_global_id_breaks_three_packs_and_is_one_finding():
    text = (ROOT / "examples" / "building.ifc").read_text(encoding="utf-8")
    start = text.index("IFCCOLUMN('") + len("IFCCOLUMN('")
    result = checker(*BOTH).check(io.BytesIO(f"{text[:start]}Z{text[start + 1 :]}".encode()))
    [finding] = [finding for finding in result.findings if finding.entity and finding.entity.type == "IfcColumn"]
    assert (finding.concept, set(finding.also)) == ("PJS003", {"plateau.0008.format", "ifc.schema.global-id"})


@pytest.mark.parametrize(
    ("name", "own", "twin", "count"),
    [
        ("zh_revit2023.ifc", "buildingsmart.BRP002.connected", "plateau.0037.connected", 3),
        ("ac19_office.ifc", "buildingsmart.GEM001.closed", "plateau.0033.closed", 8),
    ],
)
def test_a_fault_of_a_real_export_that_both_packs_know_is_reported_once(name, own, twin, count):
    result = checker(*BOTH).check(shared(f"samples/building/{name}"))
    assert merged(result)[own, twin] == count
    assert twin not in {finding.rule for finding in result.findings}


def test_every_twin_that_a_rule_names_exists():
    rules = checker(*BOTH, "alignment").rule_set.rules
    named = {twin for rule in rules.values() if rule.id.startswith("buildingsmart.") for twin in rule.spec.same_as}
    lacking = [twin for twin in named if not any(id_matches(name, twin) for name in rules)]
    assert [twin for twin in lacking if not twin.startswith("ifc.where.")] == []
