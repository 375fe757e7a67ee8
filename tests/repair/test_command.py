"""`fix --auto`, its config block and its files, through the command line."""

import json
import shlex
import shutil
import zipfile
from functools import cache
from pathlib import Path

import ifcopenshell
import pytest

from ifccheck import api
from ifccheck.cli import main
from ifccheck.repair import catalogue
from ifccheck.repair.fixes import degree
from support import shared
from support.georeferenced import building, checker
from support.planted_faults import EXAMPLE

AT_UENO = "--zone 9 --latlon 35.717791,139.784086 --height 1.92"
BLOCK = "fix:\n  auto: true\n  zone: IX\n  latlon: [35.717791, 139.784086]\n  height: 1.92\n  project_long_name: 上野\n"
REAL_CHECKER = api.Checker


@cache
def schema_checker():
    return REAL_CHECKER("ifc")


@pytest.fixture
def fix(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C")
    # Loading the pack anew for each command would take most of these tests' time.
    quick = checker()
    monkeypatch.setattr(api, "Checker", lambda *_, **__: quick)
    Path("model.ifc").write_text(building(), encoding="utf-8")

    def run(arguments, config=None):
        if config is not None:
            Path("ifccheck.yaml").write_text(config, encoding="utf-8")
        status = main(["fix", *shlex.split(arguments)])
        return status, "".join(capsys.readouterr())

    return run


def test_the_block_stands_for_its_flags_and_serves_the_next_export(fix):
    assert fix(f"model.ifc --auto {AT_UENO} --project-long-name 上野 -o flags.ifc")[0] == 0
    assert fix("model.ifc -o out.ifc", BLOCK)[0] == 0
    assert Path("out.ifc").read_bytes() == Path("flags.ifc").read_bytes()
    Path("model.ifc").write_text(building().replace("'S'", "'New site'"), encoding="utf-8")
    assert fix("model.ifc -o out.ifc")[0] == 0
    assert b"New site" in Path("out.ifc").read_bytes()
    Path("mine.ifc").write_text(building(), encoding="utf-8")
    assert fix("model.ifc -o mine.ifc")[0] == 2


def test_a_flag_wins_over_the_block(fix):
    assert fix("model.ifc --easting -4400 --northing -31300 --height 0 -o out.ifc", BLOCK)[0] == 0
    data = Path("out.ifc").read_bytes()
    assert b"'Eastings',$,IFCLENGTHMEASURE(-4400000.)" in data
    assert b"'OrthogonalHeight',$,IFCLENGTHMEASURE(0.)" in data


@pytest.mark.parametrize(
    "config",
    ["lang: ja\nencoding: nonsense\n", "mvd: [", "lang: ja\nmodels: [{files: other.ifc, fix: {auto: true}}]\n"],
)
def test_a_config_with_no_block_for_the_model_has_no_say(fix, config):
    assert fix("model.ifc --project-name Q -o out.ifc", config)[1].startswith("Set the project's Name.\nWrote")


@pytest.mark.parametrize(
    ("line", "words"), [("zone: 20", "1 to 19"), ("atuo: true", "auto"), ("project_name: YOUR_NAME", "Replace")]
)
def test_a_mistake_in_the_block_is_given_with_its_line(fix, line, words):
    status, printed = fix("model.ifc -o out.ifc", f"fix:\n  {line}\n")
    assert status == 2
    assert "ifccheck.yaml:2" in printed
    assert words in printed


def test_a_second_fix_adds_to_the_first(fix):
    fix(f"model.ifc {AT_UENO} --spelling ePset_ -o out.ifc")
    first = Path("out.ifc").read_bytes()
    status, printed = fix("model.ifc --auto -o out.ifc")
    assert (status, Path("out.ifc").read_bytes()) == (2, first)
    assert "ifccheck fix out.ifc --in-place" in printed
    assert fix("out.ifc --auto --in-place")[0] == 0
    lines = set(Path("out.ifc").read_bytes().splitlines())
    assert lines != set(first.splitlines())
    assert {line for line in first.splitlines() if b"PROPERT" in line} <= lines


def test_the_list_of_changes_gives_each_line_before_and_after(fix):
    fix("model.ifc --auto --skip relationship-names --project-name Q --dry-run --json changes.json")
    listing = json.loads(Path("changes.json").read_bytes())
    assert (listing["format"], listing["written"]) == (1, None)
    assert "relationship-names" not in listing["counts"]
    change = next(change for change in listing["changes"] if change["kinds"] == ["project-name"])
    assert change["before"] in building()
    assert (change["id"], change["after"]) == (1, change["before"].replace("'P'", "'Q'"))
    assert fix("model.ifc --auto -o out.ifc --json ./out.ifc")[0] == 2
    assert "'unused'" in fix("model.ifc --auto --skip unusde --dry-run")[1]


def test_rooms_are_numbered_only_on_request(fix):
    Path("model.ifc").write_bytes(EXAMPLE.read_bytes().replace(b",'101',", b",$,").replace(b",'102',", b",'1',"))
    assert "needs no change" in fix("model.ifc --auto --in-place")[1]
    fix("model.ifc --number-rooms --in-place")
    file = ifcopenshell.open("model.ifc")
    assert [room.Name for room in file.by_type("IfcSpace")][:2] == ["2", "1"]


def test_nothing_is_written_if_a_fix_makes_an_error(fix, monkeypatch):
    def spoil(editor, project):
        editor.put(project, "Name", b"$")

    harmful = degree.FIX._replace(find=lambda editor: [1], apply=spoil)
    for name in ("AUTO", "FIXES"):
        monkeypatch.setattr(catalogue, name, (harmful,))
    monkeypatch.setattr(api, "Checker", lambda *_, **__: schema_checker())
    status, printed = fix("model.ifc --auto -o out.ifc")
    assert (status, Path("out.ifc").exists()) == (2, False)
    assert "ifc.where.IfcProject.WR31" in printed
    assert "--skip degree" in printed


def test_nothing_is_written_if_a_fix_loses_the_position(fix, monkeypatch):
    def position(editor):
        links = editor.model.instances("IfcRelDefinesByProperties")
        return [link for link in links if (editor.text(link, "Name") or "").startswith("ePSet_")]

    harmful = degree.FIX._replace(find=position, apply=lambda editor, link: editor.remove(link))
    for name in ("AUTO", "FIXES"):
        monkeypatch.setattr(catalogue, name, (harmful,))
    monkeypatch.setattr(api, "Checker", REAL_CHECKER)
    Path("model.ifc").write_bytes(EXAMPLE.read_bytes())
    status, printed = fix("model.ifc --auto --skip georeferencing -o out.ifc")
    assert (status, Path("out.ifc").exists()) == (2, False)
    assert "new error. plateau.0095." in printed


@pytest.mark.parametrize(("where", "result"), [("-o out.ifczip", "out.ifczip"), ("--in-place", "model.ifczip")])
def test_a_zip_from_explorer_keeps_its_names(fix, where, result):
    shutil.copyfile(shared("cases/windows/explorer_cp932.ifczip"), "model.ifczip")
    assert fix(f"model.ifczip --project-name X {where}")[0] == 0
    with zipfile.ZipFile(result, metadata_encoding="cp932") as archive:
        assert sorted(archive.namelist()) == ["建具表モデル.ifc", "説明書.txt"]
        assert b",'X'," in archive.read("建具表モデル.ifc")
