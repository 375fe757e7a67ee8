"""What differs on Windows and on CI services, as far as it can be told on any system."""

import io
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import ifccheck
from ifccheck.cli import main
from ifccheck.errors import unexpected
from ifccheck.process_ends import was_killed
from ifccheck.repository.discovery import models_in
from support import ROOT, step_file

GOOD = ROOT / "examples/building.ifc"
on_windows = pytest.mark.skipif(os.name != "nt", reason="needs Windows")


@pytest.mark.parametrize(
    ("system", "killed", "crashed"),
    [("posix", [-9, -15], [-11, -6, 1, 70]), ("nt", [1, 15, 0xFFFFFFFF, 0xC0000017], [0xC0000005, 0xC00000FD, 3, 70])],
)
def test_a_killed_process_is_told_from_a_crashed_one(system, killed, crashed):
    assert [code for code in killed + crashed if was_killed(code, system)] == killed


def test_a_missing_runtime_library_is_named_with_the_way_to_install_it():
    text = unexpected(ImportError("IfcOpenShell not built for 'x' (DLL load failed while importing _wrapper: ...)"))
    assert all("MSVCP140.dll" in each and "winget install" in each for each in (text.en, text.ja))


def test_brackets_in_a_glob_are_first_a_name_and_then_a_choice(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("[最新]案/a.ifc", "最案/b.ifc", "x/c.ifc"):
        Path(name).parent.mkdir()
        Path(name).touch()
    assert list(map(Path, models_in("[最新]案/*.ifc"))) == [Path("[最新]案/a.ifc")]
    assert list(map(Path, models_in("[xy]/*.ifc"))) == [Path("x/c.ifc")]


def test_a_locked_model_says_what_to_do(monkeypatch):
    checker = ifccheck.Checker()

    def refuse(*_):
        raise PermissionError(13, "Permission denied")

    monkeypatch.setattr(Path, "open", refuse)
    assert "Another program has the file open" in checker.check(GOOD).reason.en


def test_the_null_device_takes_any_number_of_reports():
    assert main([str(GOOD), "--json", os.devnull, "--csv", os.devnull]) == 0


@on_windows
@pytest.mark.parametrize("name", ["a?.json", "a:b.json", "con.json"])
def test_a_name_that_windows_refuses_is_refused_before_the_check(name, tmp_path, capsys):
    assert main([str(GOOD), "--json", f"{tmp_path}/x/../{name}"]) == 2
    printed = capsys.readouterr()
    assert (printed.out, "Windows refuses" in printed.err) == ("", True)


@pytest.mark.parametrize(("others", "status"), [([], 0), (["none/*.ifc"], 2)])
def test_models_that_are_all_excluded_block_no_commit(others, status, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    shutil.copy(ROOT / "examples/building_faulty.ifc", "old.ifc")
    Path("ifccheck.yaml").write_text("mvd: plateau-lod4\nexclude: [old.ifc]\n", encoding="utf-8")
    assert main(["old.ifc", *others]) == status
    assert ("the config file excludes old.ifc" in capsys.readouterr().err) == (status == 0)


def test_the_log_of_a_ci_service_is_utf8_whatever_the_code_page():
    environment = os.environ | {"GITHUB_ACTIONS": "true", "PYTHONIOENCODING": "cp1252"}
    command = [sys.executable, "-m", "ifccheck", str(GOOD), "--lang", "ja"]
    assert "適合" in subprocess.run(command, env=environment, capture_output=True, check=True).stdout.decode("utf-8")


@pytest.mark.parametrize("section", ["ANCHOR;\n<ENDSEC;>=#1;<b>='ENDSEC;';", "REFERENCE;\n#9=<other.ifc#a>;"])
def test_a_section_of_the_third_edition_is_one_finding_that_names_it(section):
    text = step_file("#1=IFCCARTESIANPOINT((0.,0.));").replace("DATA;", f"{section}\nENDSEC;\nDATA;")
    result = ifccheck.check(io.BytesIO(text.encode()))
    [finding] = result.findings
    assert (finding.rule, finding.line, result.instances) == ("ifc.syntax.header", 7, 1)
    assert f"The {section.partition(';')[0]} section" in finding.message.en
