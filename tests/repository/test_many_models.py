import os
import shutil
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from ifccheck.repository import batch
from ifccheck.repository.discovery import models_in

COMMAND = [sys.executable, "-m", "ifccheck"]
# The real worker, but for what befalls it on a model named so.
FAULTY_WORKER = """
import os, pathlib, signal, time
from ifccheck.repository import jobs, worker
check = jobs.Checkers.check
def faulty(self, job):
    if "hang" in job.path:
        pathlib.Path("pid").write_text(str(os.getpid()))
        time.sleep(100)
    if job.path in ("SIGSEGV.ifc", "SIGKILL.ifc"):
        os.kill(os.getpid(), getattr(signal, job.path[:-4]))
    return check(self, job)
jobs.Checkers.check = faulty
worker.main()
"""
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")


def test_folders_and_globs_are_expanded_in_a_stable_order(repo):
    for name in ("b/建物.IfcZip", "b/a.IFC", "b/._a.ifc", ".git/x.ifc", "b/notes.txt", "[1].ifc"):
        (repo / name).parent.mkdir(exist_ok=True)
        (repo / name).touch()

    def found(argument):
        return [Path(path).as_posix() for path in models_in(argument)]

    assert found(".") == ["[1].ifc", "bad.ifc", "good.ifc", "b/a.IFC", "b/建物.IfcZip"]
    assert found("**/a.ifc") == ["b/a.IFC"]
    assert found("b/*") == ["b/a.IFC", "b/建物.IfcZip"]
    assert found("[1].ifc") == ["[1].ifc"]


@pytest.mark.parametrize("argument", ["empty", "*.ifczip"])
def test_finding_no_model_is_exit_status_2(repo, run, argument):
    (repo / "empty").mkdir()
    assert run(argument) == (2, f"ifccheck: No .ifc or .ifczip file to check in {argument}.\n")


@posix
def test_a_file_that_is_unreadable_or_crashes_does_not_stop_the_rest(repo, run, monkeypatch):
    monkeypatch.setattr(batch, "_WORKER_COMMAND", [sys.executable, "-c", FAULTY_WORKER])
    for name in ("SIGKILL.ifc", "SIGSEGV.ifc", "empty.ifc"):
        (repo / name).touch()
    status, results = run(".", "good.ifc", "--mvd", "plateau-lod4", "--jobs", "2")
    assert status == 2
    assert [(result["path"], result["verdict"]) for result in results] == [
        *(("SIGKILL.ifc", "unreadable"), ("SIGSEGV.ifc", "unreadable"), ("bad.ifc", "fail")),
        *(("empty.ifc", "unreadable"), ("good.ifc", "pass")),
    ]
    assert "memory" in results[0]["reason"]
    assert "crashed" in results[1]["reason"]
    assert results[2] == run("bad.ifc", "--mvd", "plateau-lod4")[1][0]


def test_a_mistake_in_the_arguments_is_said_once_for_many_models(repo, run):
    assert run(".", "--select", "nothing") == (2, "ifccheck: No rule of ifc matches 'nothing'.\n")


@posix
@pytest.mark.parametrize("signal_name", ["SIGINT", "SIGTERM"])
def test_an_interrupt_leaves_no_report_and_no_process(repo, signal_name):
    shutil.copy("good.ifc", "hang.ifc")
    script = (
        "import sys; from ifccheck.repository import batch; from ifccheck.cli import main;"
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler);"
        f"batch._WORKER_COMMAND[1:] = ['-c', {FAULTY_WORKER!r}]; sys.exit(main(['.', '--json', 'report.json']))"
    )
    process = subprocess.Popen([sys.executable, "-c", script], stderr=subprocess.PIPE, text=True)
    while process.poll() is None and not ((repo / "pid").exists() and (repo / "pid").read_text("ascii")):
        time.sleep(0.05)
    process.send_signal(getattr(signal, signal_name))
    assert process.communicate()[1] == "ifccheck: Interrupted. The work is not finished.\n"
    assert process.returncode == 130
    assert sorted(path.name for path in repo.iterdir()) == ["bad.ifc", "good.ifc", "hang.ifc", "pid"]
    with pytest.raises(ProcessLookupError):
        os.kill(int((repo / "pid").read_text("ascii")), 0)


def test_nothing_in_the_current_folder_is_run(repo):
    for name in ("msgspec", "numpy", "ifcopenshell", "yaml", "queue", "sitecustomize"):
        (repo / f"{name}.py").write_text("open('ran', 'w').close()", encoding="utf-8")
    assert subprocess.run([*COMMAND, "."], capture_output=True, check=False).returncode == 0
    assert not (repo / "ran").exists()


@posix
def test_a_closed_pipe_keeps_the_exit_status_and_the_reports(repo):
    arguments = ["bad.ifc", "--mvd", "plateau-lod4", "-v", "--json", "report.json"]
    process = subprocess.Popen([*COMMAND, *arguments], stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    process.stdout.close()
    assert (process.stderr.read(), process.wait(), (repo / "report.json").exists()) == (b"", 1, True)


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_never_a_pass(repo, run):
    assert run("good.ifc", "--csv", "/dev/full")[0] == 2
