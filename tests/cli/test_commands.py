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
        ([], "PATH"),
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
    ],
)
def test_the_commands_answer(capsys, arguments, words):
    assert main(arguments) == 0
    assert words.lower() in capsys.readouterr().out.lower()


def test_the_locale_chooses_the_language(capsys, monkeypatch):
    monkeypatch.setenv("LANG", "ja_JP.UTF-8")
    assert main([BAD, "--mvd", "plateau-lod4"]) == 1
    assert "エラー" in capsys.readouterr().out


def test_help_imports_nothing_heavy():
    script = "import sys, ifccheck.cli\ntry: ifccheck.cli.main(['--help'])\nfinally: print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout.split()
    assert "--mvd" in modules
    assert not {"ifcopenshell", "numpy", "rich", "yaml"} & set(modules)


@pytest.mark.parametrize("arguments", [["test-pack", "examples/office-pack"], [GOOD, "--mvd", "plateau-lod4"]])
def test_a_process_that_made_solids_ends_in_silence(arguments):
    done = subprocess.run([sys.executable, "-m", "ifccheck", *arguments], capture_output=True, cwd=ROOT, check=True)
    assert done.stderr == b""
