"""`ifccheck test-pack` on a user's pack."""

import shutil

import pytest

from ifccheck.cli import main
from support import ROOT
from support.scratch_pack import one_rule, write_pack

MANIFEST = "models: {house: house.ifc}\nhandles: {room: 'IfcSpace[0]'}\n"
RULE = "select: IfcSpace\nrequire: {Name: {present: true}, parent: {count: 1}}\n"


def run(tmp_path, capsys, rule):
    shutil.copy(ROOT / "examples/building.ifc", write_pack(tmp_path, one_rule(rule), MANIFEST) / "house.ifc")
    return main(["test-pack", str(tmp_path)]), capsys.readouterr().out


def test_every_kind_of_change_takes_effect(tmp_path, capsys):
    cases = """cases:
      fail:
        - {set: {room.Name: "　"}, found: blank text}
        - {remove: [room.parent]}
        - {set: {"room.Decomposes.RelatedObjects[0]": {ref: "IfcWall[0]"}}}
        - {retype: {'IfcWall[0]': IfcSpace}}
        - {add: {new: {IfcSpace: {Name: New}}}}
        - {add: "#9001=IFCSPACE('0000000000000000000001',$,$,$,$,$,$,$,$,$,$);"}
        - {data: "#1=IFCSPACE('0000000000000000000001',$,$,$,$,$,$,$,$,$,$);"}
      pass:
        - {add: {new: {IfcSpace: {Name: 𠮷's}}}, append: {room.Decomposes.RelatedObjects: {ref: new}}}
        - {replace: {IFCSPACE: " IFCSPACE"}, encoding: utf-16}
      not_applicable:
        - {remove: IfcSpace}
    """
    assert run(tmp_path, capsys, RULE + cases) == (0, "1 rule: 11 cases passed, 0 failed.\n")


@pytest.mark.parametrize(
    ("rule", "words"),
    [
        (RULE, "it has no failing case"),
        (RULE + "cases: {fail: [{set: {room.Name: A}}]}", "rules.yaml:6: mine.rule fail 1: it ends as pass"),
        (RULE + "cases: {fail: [{set: {rom.Name: null}}]}", "Did you mean 'room'?"),
        (RULE + "cases: {fail: [{set: {room.Nme: null}}]}", "Did you mean 'Name'?"),
        (RULE + "cases: {fail: [{set: {room.Name: null}, found: elsewhere}]}", "no finding says 'elsewhere'"),
        (RULE + "cases: {fial: []}", "Did you mean 'fail'?"),
        ("select: IfcSpace\nrequire: {Name: x}\ncases: {fail: [{}]}", "must pass every rule.\n  mine.rule fails at"),
    ],
)
def test_a_case_that_does_not_hold_fails_the_pack(tmp_path, capsys, rule, words):
    status, output = run(tmp_path, capsys, rule)
    assert status == 1
    assert words in output
