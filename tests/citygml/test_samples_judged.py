"""Real models against an independent judge, and the file against what a check says it will hold."""

import importlib.util

import pytest

import ifccheck
from ifccheck.cli import main
from support import shared
from support.converted import EXAMPLE

PLACE = ["--zone", "9", "--latlon", "35.7,139.7", "--height", "3", "--rotation", "20", "--update-site"]


@pytest.mark.parametrize("name", ["example", "ac22_2storey.ifc", "allplan2016_arch.ifc"])
def test_the_judge_passes(name, tmp_path):
    spec = importlib.util.spec_from_file_location("judge", shared("tools/judge_citygml.py"))
    spec.loader.exec_module(judge := importlib.util.module_from_spec(spec))
    model = EXAMPLE if name == "example" else tmp_path / name
    if name != "example":
        main(["fix", str(shared(f"samples/building/{name}")), *PLACE, "-o", str(model)])
    ifccheck.convert(model, tmp_path / "building.gml", city=13106)
    measures = judge.measure(model, tmp_path / "building.gml")
    assert {key: value for key, value in measures.items() if value < judge.LEAST[key]} == {}


@pytest.mark.parametrize("level", ["4.0", "4.1", "4.2"])
@pytest.mark.parametrize("name", ["example", "counts_unconvertible.ifc"])
def test_the_file_holds_what_the_check_says_it_converts_to(name, level, tmp_path):
    model = EXAMPLE if name == "example" else shared(f"cases/plateau/{name}")
    checker = ifccheck.Checker("plateau-lod4", parameters={"lod": f"LOD{level}"}, select="plateau.0008.*")
    said = {row.target: row.count for row in checker.check(model).conversion if row.count}
    written = {
        row.target: row.count for row in ifccheck.convert(model, tmp_path / "a.gml", city=13106, lod=level).conversion
    }
    assert {target: written.get(target) for target in said} == said
