"""The published suites, and the same instances as `ifcopenshell.validate --rules` on real files."""

import json
import runpy
from pathlib import Path

import ifcopenshell
import pytest

from ifccheck.checks.schema import inverse_cardinality, unique_rules, where_rules
from ifccheck.express.judging import Judge
from ifccheck.model import Model
from ifccheck.reading import read_model
from support import ROOT, shared, shared_names

RECORDED = json.loads(Path(__file__).with_name("peer.json").read_text(encoding="utf-8"))
"""Written by tools/record_peer.py, as the peer needs minutes for these files."""

ONLY_PEER = {
    # Its compiled IfcMakeArrayOfArray subtracts a number from a list, and it reports the TypeError as a breach.
    "IfcRationalBSplineSurfaceWithKnots.WeightValuesGreaterZero",
}
ONLY_OURS = {
    # The schema has this UNIQUE rule, and the peer does not check it.
    "IfcPropertyEnumeration.UR1",
}
UNIQUE_LABELS = {
    "GlobalId": "IfcRoot.UR1",
    "ApplicationIdentifier": "IfcApplication.UR1",
    "ApplicationFullName+Version": "IfcApplication.UR2",
    "Name": "IfcPropertyEnumeration.UR1",
}


def flagged(model):
    found = {(breach.rule.id, breach.instance_id or 0) for breach in Judge(model).breaches()}
    found |= {(f"inverse {each.topic}", each.at) for each in inverse_cardinality.survey(model, None).problems}
    return found | {(UNIQUE_LABELS[each.topic], each.at) for each in unique_rules.survey(model, None).problems}


@pytest.mark.parametrize("name", shared_names("suites/where", "*.ifc"))
def test_where_suite(name):
    problems = where_rules.survey(Model(read_model(shared(name))), None).problems
    assert bool(problems) == Path(name).name.startswith("fail")


@pytest.mark.parametrize("name", shared_names("suites/schema", "*-group-*") + shared_names("suites/schema", "*guids*"))
def test_schema_suite(name):
    check = inverse_cardinality if "group" in name else unique_rules
    problems = check.survey(Model(read_model(shared(name))), None).problems
    assert bool(problems) == Path(name).name.startswith("fail")


@pytest.mark.parametrize("name", RECORDED)
def test_same_instances_as_the_peer(name):
    model = Model(read_model(shared(f"samples/{name}")))
    ours, peers = flagged(model), {(rule, each) for rule, ids in RECORDED[name].items() for each in ids}
    assert {rule for rule, _ in ours - peers} <= ONLY_OURS
    # Where a mandatory value is missing or dangles, the peer also fails each rule that reads it. We report it once, as
    # an attribute fault of the same instance. A global rule has no instance.
    damaged = {*model.source.damaged, *([0] if model.source.damaged else [])}
    assert {rule for rule, each in peers - ours if each not in damaged} <= ONLY_PEER


def test_the_record_is_what_the_peer_says_today():
    name = "building/ja_ac19_gutp_a.ifc"
    flagged_by_peer = runpy.run_path(str(ROOT / "tools" / "record_peer.py"))["flagged_by_peer"]
    assert flagged_by_peer(ifcopenshell.open(shared(f"samples/{name}"))) == RECORDED[name] != {}
