"""Real models against an independent judge, and the file against what a check says it will hold."""

import importlib.util

import pytest

import ifccheck
from ifccheck.cli import main
from support import library, shared
from support.converted import EXAMPLE

PLACE = ["--zone", "9", "--latlon", "35.7,139.7", "--height", "3", "--rotation", "20", "--update-site"]


@pytest.mark.parametrize("name", ["example", "ac22_2storey.ifc", "allplan2016_arch.ifc"])
def test_the_judge_passes(name, tmp_path):
    library("trimesh")
    spec = importlib.util.spec_from_file_location("judge", shared("tools/judge_citygml.py"))
    spec.loader.exec_module(judge := importlib.util.module_from_spec(spec))
    model = EXAMPLE if name == "example" else tmp_path / name
    if name != "example":
        main(["fix", str(shared(f"samples/building/{name}")), *PLACE, "-o", str(model)])
    ifccheck.convert(model, tmp_path / "building.gml", city=13106)
    measures = judge.measure(model, tmp_path / "building.gml")
    assert {key: value for key, value in measures.items() if value < judge.LEAST[key]} == {}


def said_and_written(model, level, folder, **place):
    """For each class on which the check's report has no note: its count, and how many more are lost.

    Furniture has a note, and agrees too where all of it is in rooms.
    """
    checker = ifccheck.Checker("plateau-lod4", parameters={"lod": f"LOD{level}"}, select="plateau.0008.*")
    rows = checker.check(model).conversion
    said = {row.target: (row.count, row.lost) for row in rows if not row.note or row.target == "BuildingFurniture"}
    rows = ifccheck.convert(model, folder / "a.gml", city=13106, lod=level, **place).conversion
    written = {row.target: (row.count, row.lost) for row in rows}
    return said, {target: written.get(target, (0, 0)) for target in said}


@pytest.mark.parametrize("level", ["4.0", "4.1", "4.2"])
@pytest.mark.parametrize("name", ["example", "counts_unconvertible.ifc"])
def test_the_file_holds_what_the_check_says_it_converts_to(name, level, tmp_path):
    model = EXAMPLE if name == "example" else shared(f"cases/plateau/{name}")
    said, written = said_and_written(model, level, tmp_path)
    assert said == written and {"CityModel", "Building", "CityObjectGroup", "Room", "Door", "Window"} <= said.keys()


def test_an_empty_building_and_rooms_with_no_shape_are_lost_in_both(tmp_path):
    model = shared("samples/building/bonsai_house_ifc4.ifc")
    said, written = said_and_written(model, "4.1", tmp_path, latlon=(35.7, 139.7), height=3)
    assert said == written
    assert [said[target] for target in ("Building", "CityObjectGroup", "Room")] == [(1, 1), (2, 1), (1, 5)]
