"""`ifccheck convert` and `ifccheck.convert`, from the arguments to the exit status."""

import json
import subprocess
import sys

import numpy as np
import pytest
from lxml import etree

import ifccheck
from ifccheck.citygml import conversion, outcome
from ifccheck.citygml.delivery import mesh_code
from ifccheck.citygml.features import City
from ifccheck.cli import main
from support import ROOT
from support.converted import EXAMPLE, edited, instance_id

FILE = "udx/bldg/53394662_bldg_6697.gml"
UNPLACED = (("'ePSet_MapConversion'", "'Notes'"), ("'ePSet_ProjectedCRS'", "'More notes'"))
SAPPORO = ["--city", "01101", "--latlon", "43.0621, 141.3544", "--height", "18"]


def run(model, output, *flags):
    return main(["convert", str(model), "-o", str(output), "--date", "2026-04-01", *map(str, flags)])


def lower_corner(path):
    return [float(word) for word in etree.parse(path).findtext(".//{*}lowerCorner").split()]


def test_a_folder_is_laid_out_as_a_delivery_and_python_gives_the_same_bytes(tmp_path, capsys):
    (tmp_path / "out/codelists").mkdir(parents=True)
    (tmp_path / "out/codelists/Building_lodType.xml").touch()
    assert run(EXAMPLE, tmp_path / "out", "--city", "13106") == 0
    said = capsys.readouterr().out
    assert " 0 failed" in said and " 0 info" not in said
    assert "urbanObject.xsd" in said and "CityObjectGroup_class.xml" in said and "Building_lodType" not in said
    program = "import ifccheck.cli.convert, ifccheck.citygml.conversion, ifccheck, sys; "
    program += "sys.exit(ifccheck.convert(*sys.argv[1:], city=13106, date='2026-04-01').exit_status)"
    subprocess.run([sys.executable, "-c", program, EXAMPLE, tmp_path / "same.gml"], check=True)
    assert (tmp_path / "same.gml").read_bytes() == (tmp_path / "out" / FILE).read_bytes()


@pytest.mark.parametrize(
    ("changes", "flags", "words"),
    [
        ((), [], "Give --city"),
        ((), ["--city", "99999"], "99999"),
        ((), ["--city", "13000"], "prefecture"),
        ((), ["--city", "14100"], "ward"),
        ((), ["--city", "01101"], "zone"),
        ((), ["--city", "13106", "--lod", "3"], "4.0, 4.1 or 4.2"),
        ((), ["--city", "13106", "--date", "2026-02-30"], "not a date"),
        ((), ["--city", "13106", "--serial", "0"], "above 0"),
        ((), ["--city", "13106", "--html", "no/such/folder/report.html"], "folder"),
        ((), ["--city", "13106", "--lang", "ja", "--lod", "3"], "いずれか"),
        (UNPLACED, ["--city", "13106"], "--latlon"),
        (
            (("(-4455656.4945)", "(-4455.6564945)"), ("(-31308673.1689)", "(-31308.6731689)")),
            ["--city", "13106"],
            "metres",
        ),
        ((("ENDSEC;\nEND-ISO-10303-21;", ""),), ["--city", "13106"], "cut short"),
    ],
)
def test_a_refusal_names_its_cause_and_writes_nothing(changes, flags, words, tmp_path, capsys):
    assert run(edited(tmp_path, *changes), tmp_path / "out", *flags) == 2
    assert words in capsys.readouterr().err
    assert not (tmp_path / "out").exists()


def test_a_refusal_is_in_the_language_of_the_config_file(tmp_path, capsys):
    (tmp_path / "ifccheck.yaml").write_text("lang: ja\n", encoding="utf-8")
    assert run(edited(tmp_path), tmp_path / "out") == 2
    assert "ください" in capsys.readouterr().err


def test_the_model_is_never_the_output(tmp_path, capsys):
    model = edited(tmp_path)
    assert run(model, model, "--city", "13106") == 2
    assert "neither a .gml file nor a folder" in capsys.readouterr().err


def test_flags_and_the_config_file_give_the_position(tmp_path):
    model = edited(tmp_path, *UNPLACED)
    assert run(model, tmp_path / "flags.gml", *SAPPORO) == 0
    assert lower_corner(tmp_path / "flags.gml")[:2] == pytest.approx([43.0621, 141.3544], abs=2e-4)
    config = "fix:\n  city: '01101'\n  latlon: [43.0621, 141.3544]\n  height: 18\n"
    (tmp_path / "ifccheck.yaml").write_text(config, encoding="utf-8")
    assert run(model, tmp_path / "config.gml") == 0
    assert (tmp_path / "config.gml").read_bytes() == (tmp_path / "flags.gml").read_bytes()


def test_a_room_with_no_shape_is_one_error_on_that_room_in_every_report_until_it_is_waived(tmp_path, capsys):
    room = next(line for line in EXAMPLE.read_text(encoding="utf-8").splitlines() if "=IFCSPACE(" in line)
    parts = room.split(",")
    model, guid = edited(tmp_path, (room, ",".join([*parts[:6], "$", *parts[7:]]))), room.split("'")[1]
    assert run(model, tmp_path / "out.gml", "--city", "13106", "--report-dir", tmp_path) == 1
    [result] = json.loads((tmp_path / "report.json").read_text(encoding="utf-8"))["models"]
    errors = [finding for finding in result["findings"] if finding["severity"] == "error"]
    assert [(each["rule"], each["entity"]["id"], each["remedy"]) for each in errors] == [
        ("citygml.C-bldg-02", instance_id(room), "model")
    ]
    assert result["delivery"]["files"] == [str(tmp_path / "out.gml")]
    for name in ("csv", "sarif", "xml", "html"):
        assert "citygml.C-bldg-02" in (tmp_path / f"report.{name}").read_text(encoding="utf-8")
    waiver = f"waivers:\n  - {{rule: citygml.C-bldg-02, guid: '{guid}', reason: Not built yet}}\n"
    (tmp_path / "ifccheck.yaml").write_text(waiver, encoding="utf-8")
    assert run(model, tmp_path / "out.gml", "--city", "13106") == 0
    capsys.readouterr()
    assert main([str(model), "--select", "ifc.syntax"]) == 0
    assert "citygml" not in "".join(capsys.readouterr())


def test_a_fault_in_the_file_is_reported_on_its_element_at_its_place(tmp_path, monkeypatch):
    build = conversion.build_city

    def with_a_face_missing(model, table):
        city = build(model, table)
        room, *others = city.buildings[0].rooms
        broken = room._replace(surfaces=room.surfaces[1:])
        return city._replace(buildings=(city.buildings[0]._replace(rooms=(broken, *others)),))

    monkeypatch.setattr(conversion, "build_city", with_a_face_missing)
    result = ifccheck.convert(EXAMPLE, tmp_path / "out.gml", city="13106", scene=True)
    [error] = [finding for finding in result.findings if finding.severity == "error"]
    assert (error.rule, error.entity.name, result.exit_status) == ("citygml.L14", "101", 1)
    [mesh] = [mesh for mesh in result.scene.meshes if mesh.entity == error.entity]
    assert (np.clip(error.point, mesh.vertices.min(axis=0), mesh.vertices.max(axis=0))) == pytest.approx(
        error.point, abs=1e-3
    )


def test_buildings_in_two_cells_go_into_two_files_with_numbers_of_their_own(tmp_path, monkeypatch):
    build = conversion.build_city

    def with_a_far_twin(model, table):
        [building] = build(model, table).buildings
        outline = tuple(tuple(ring + np.array([0, 3000, 0]) for ring in polygon) for polygon in building.outline)
        return City((building, building._replace(outline=outline)), ())

    monkeypatch.setattr(conversion, "build_city", with_a_far_twin)
    first, second = map(etree.parse, ifccheck.convert(EXAMPLE, tmp_path, city="13106").delivery.files)
    assert [each.findtext(".//{*}buildingID") for each in (first, second)] == ["13106-bldg-1", "13106-bldg-2"]
    assert not set(first.xpath("//@*[local-name()='id']")) & set(second.xpath("//@*[local-name()='id']"))


def test_a_run_that_fails_leaves_the_old_file(tmp_path, monkeypatch):
    (tmp_path / "out.gml").write_bytes(b"old")
    monkeypatch.setattr(outcome, "inspect", lambda document: 1 / 0)
    assert run(EXAMPLE, tmp_path / "out.gml", "--city", "13106") == 2
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("out.gml", b"old")]


def test_a_neighbour_in_the_same_cell_is_not_overwritten(tmp_path, capsys):
    neighbour = b'<bldg:Building gml:id="bldg_next-door"/>'
    (tmp_path / FILE).parent.mkdir(parents=True)
    (tmp_path / FILE).write_bytes(neighbour)
    assert run(EXAMPLE, tmp_path, "--city", "13106") == 2
    assert "--force" in capsys.readouterr().err and (tmp_path / FILE).read_bytes() == neighbour
    assert run(EXAMPLE, tmp_path, "--city", "13106", "--force") == 0
    assert run(EXAMPLE, tmp_path, "--city", "13106", "--lod", "4.0") == 0


@pytest.mark.parametrize(
    ("south", "west", "code"),
    [
        (35.6812, 139.7671, "53394611"),
        (43.0686, 141.3507, "64414288"),
        (35.67497, 139.7671, "53394611"),
        (35.67493, 139.7671, "53394601"),
    ],
)
def test_the_mesh_code_is_that_of_the_cell_with_most_of_the_plan(south, west, code):
    square = np.array([(0, 0), (0, 1), (1, 1), (1, 0)]) * 1e-4 + (south, west)
    assert mesh_code([square]) == code


@pytest.mark.parametrize("arguments", [{"easting": 1.0}, {"zone": 20}, {"height": float("nan")}, {"latlon": (1,)}])
def test_python_refuses_what_the_flags_would(arguments, tmp_path):
    with pytest.raises(ifccheck.UsageError):
        ifccheck.convert(EXAMPLE, tmp_path / "out.gml", city="13106", **arguments)


def test_a_requirement_is_explained(capsys):
    assert main(["explain", "citygml.L14"]) == 0
    assert "one closed volume" in capsys.readouterr().out


def test_a_check_imports_none_of_this():
    program = "import sys, ifccheck; ifccheck.check(sys.argv[1], 'plateau-lod4'); "
    program += "sys.exit(any('citygml' in name or 'embree' in name for name in sys.modules))"
    subprocess.run([sys.executable, "-c", program, ROOT / "examples/building.ifc"], check=True)
