import shutil
import subprocess
import sys

import pytest

from ifccheck.cli import main
from support import ROOT

GOOD, BAD = str(ROOT / "examples/building.ifc"), str(ROOT / "examples/building_faulty.ifc")


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["absent.ifc"], "no such file"),
        ([str(ROOT / "README.md")], "README.md"),
        ([GOOD, "--mvd", "plateau-lod5"], "Did you mean 'plateau-lod4'?"),
        ([GOOD, "--mvd", "plateau-lod3", "--mvd", "plateau-lod4"], "not both"),
        ([GOOD, "--foo"], "--foo. See ifccheck --help."),
        ([GOOD, "--mdv", "road"], "Did you mean '--mvd'?"),
        ([GOOD, "--jobs", "0"], "above 0"),
        ([GOOD, "--ids", "absent.ids"], "absent.ids"),
        ([GOOD, "--parameter", "lod=1"], "not a parameter"),
        ([GOOD, "--limit", "file-size=10"], "file-size"),
        ([GOOD, "--encoding", "klingon"], "klingon"),
        ([GOOD, "--mvd", "a\nb\x1b"], "a\\nb\\x1b"),
        (["explian", "x"], "Did you mean 'ifccheck explain'?"),
        (["explain", "plateau.0093.longname"], "Did you mean 'plateau.0093.long-name'?"),
        (["test-pack", str(ROOT / "docs")], "needs a pack.yaml"),
        (["--mvd", "road"], "PATH"),
        (["chekc", GOOD], "Did you mean 'ifccheck check'?"),
    ],
)
def test_bad_input_gets_one_line_and_exit_status_2(capsys, arguments, words):
    assert main(arguments) == 2
    output = capsys.readouterr()
    assert (output.out, output.err.count("\n")) == ("", 1)
    assert words in output.err


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["packs"], "plateau-lod4.2"),
        (["packs", "--json-schema"], '"$defs"'),
        (["rules", "--mvd", "plateau-lod4"], "plateau.0090.name"),
        (["rules"], "shieldtunnel.ring.segment-count"),
        (["explain", "plateau.0093.long-name", "--lang", "ja"], "部屋"),
        (["explain", "bSJ-MVDC0007-IFC2x3"], "Nothing to check"),
        (["explain", "ifc.where.IfcPropertySet.WR32"], "ifc.where"),
        ([GOOD, "--timings"], "read"),
        (["check", GOOD], "PASS"),
        (["--lang", "ja", "check", GOOD], "適合"),
        (["--lang=ja", "explain", "plateau.0093.long-name"], "部屋"),
    ],
)
def test_the_commands_answer(capsys, arguments, words):
    assert main(arguments) == 0
    assert words.lower() in capsys.readouterr().out.lower()


def test_the_locale_chooses_the_language(capsys, monkeypatch):
    monkeypatch.setenv("LANG", "ja_JP.UTF-8")
    assert main([BAD, "--mvd", "plateau-lod4"]) == 1
    assert "エラー" in capsys.readouterr().out


@pytest.mark.parametrize("arguments", [[], ["check"], ["--lang", "ja"]])
def test_with_no_model_three_commands_are_shown_that_work(arguments, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert main(arguments) == 2
    examples = [row.split()[1:] for row in capsys.readouterr().err.splitlines() if row.startswith("    ifccheck ")]
    assert len(examples) == 3
    if not arguments:
        shutil.copy(GOOD, "model.ifc")
        assert [main(example) for example in examples] == [0, 0, 0]


def test_a_folder_named_check_is_still_a_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "check").mkdir()
    shutil.copy(BAD, "check")
    assert main(["check", GOOD, "--mvd", "plateau-lod4", "--jobs", "1"]) == 1


@pytest.mark.parametrize(("name", "warns"), [("x.xlsx", True), ("x.XLS", True), ("x.csv", False)])
def test_a_csv_report_is_no_workbook(name, warns, tmp_path, capsys):
    assert main([GOOD, "--csv", str(tmp_path / name)]) == 0
    said = capsys.readouterr().err
    assert ("not an Excel workbook" in said and "x.csv" in said) == warns
    assert (tmp_path / name).exists()


@pytest.mark.parametrize("arguments", [["--help"], ["--help", "--lang", "ja"]])
def test_help_imports_nothing_heavy(arguments):
    script = f"import sys, ifccheck.cli\ntry: ifccheck.cli.main({arguments})\nfinally: print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "--mvd" in modules
    assert not {"ifcopenshell", "numpy", "rich", "yaml"} & set(modules)


@pytest.mark.parametrize("arguments", [["test-pack", "examples/office-pack"], [GOOD, "--mvd", "plateau-lod4"]])
def test_a_process_that_made_solids_ends_in_silence(arguments):
    done = subprocess.run([sys.executable, "-m", "ifccheck", *arguments], capture_output=True, cwd=ROOT, check=True)
    assert done.stderr == b""
