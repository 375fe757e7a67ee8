"""The checks of shapes give the verdicts of buildingSMART's test files, in every schema that those are in."""

from pathlib import PurePosixPath

import pytest

import ifccheck
from support import shared, shared_names
from support.scratch_pack import write_pack

RULES = """
concept: C
rules:
  - {id: mine.BRP002, select: IfcConnectedFaceSet, check: connected_shell}
  - {id: mine.BRP003, select: [IfcConnectedFaceSet, IfcPolygonalFaceSet], check: flat_faces}
  - id: mine.GEM001
    select: [IfcFacetedBrep, IfcTriangulatedFaceSet, IfcPolygonalFaceSet]
    where: {check: in_representation}
    check: closed_shell
  - id: mine.GEM002
    select: IfcSpace
    require:
      shape(Body).RepresentationType: [SweptSolid, Clipping, Brep]
      if: {shape(Body).RepresentationType: Brep}
      then: {shape(FootPrint): {present: true}}
  - {id: mine.GEM111, select: [IfcPolyLoop, IfcPolyline], check: distinct_points}
  - {id: mine.SWE001, select: IfcArbitraryClosedProfileDef, check: simple_outline}
"""
FOLDERS = ("BRP002", "BRP003", "GEM001", "GEM002", "GEM111", "SWE001")


@pytest.fixture(scope="module")
def checkers(tmp_path_factory):
    pack = write_pack(tmp_path_factory.mktemp("pack"), RULES)
    return {rule: ifccheck.Checker(pack, select=f"mine.{rule}") for rule in FOLDERS}


@pytest.mark.parametrize("name", [name for rule in FOLDERS for name in shared_names(f"suites/buildingsmart/{rule}")])
def test_the_verdict_is_the_one_in_the_name(name, checkers):
    path = PurePosixPath(name)
    rule = path.parent.name
    [outcome] = [outcome for outcome in checkers[rule].check(shared(name)).rules if outcome.id == f"mine.{rule}"]
    wanted = {"fail": {"fail"}, "pass": {"pass"}, "na": {"pass", "not-applicable"}}[path.name.split("-")[0]]
    assert outcome.status in wanted
