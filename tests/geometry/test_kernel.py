"""The kernel runs in a process whose end costs one element, and which never outlives the check."""

import io
import os
import signal
import subprocess
import sys
import time
from pathlib import Path

import pytest

from ifccheck import api
from ifccheck.errors import IfcCheckError
from ifccheck.geometry import kernel, kernel_worker
from ifccheck.geometry.bodies import Bodies
from ifccheck.geometry.scene import build_scene
from ifccheck.limits import Limits
from ifccheck.process_ends import OWN_FAILURE, was_killed
from support.drafting import Draft, rectangle, shape_checker

posix_only = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc and sends signals")

# The real worker, but for what it does on the first wall's solid.
STAND_IN = """
import os, pathlib, runpy, signal, time
worker = runpy.run_path({worker!r})["main"].__globals__
real = worker["_tessellate"]
def tessellate(text, *rest):
    if "'first'" in text:
        pathlib.Path({marker!r}).write_text(str(os.getpid()))
        {action}
    return real(text, *rest)
worker["_tessellate"] = tessellate
worker["main"]()
"""


def turned_walls(schema="IFC2X3"):
    """Two walls that only the kernel can mesh, and one that it need not."""
    draft = Draft(("mm", "origin"), schema)
    for name in ("'first'", "'second'"):
        profile = draft.add("ArbitraryClosedProfileDef", ".AREA.", name, draft.polyline(rectangle(1, 0, 1, 1)))
        axis = draft.add("Axis1Placement", draft.point((0, 0, 0)), draft.direction(0, 1, 0))
        draft.wall(draft.add("RevolvedAreaSolid", profile, draft.axes, axis, 1.5707963267948966))
    draft.wall(draft.box())
    return draft


def stand_in(folder, action):
    script = folder / "stand_in.py"
    text = STAND_IN.format(worker=kernel_worker.__file__, marker=str(folder / "pid"), action=action)
    script.write_text(text, encoding="utf-8")
    return str(script)


def running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text(encoding="ascii").split()[2] != "Z"
    except OSError:
        return False


def eventually(condition):
    for _ in range(3000):
        if condition():
            return True
        time.sleep(0.02)
    return False


def test_it_meshes_in_metres_and_imports_nothing_from_the_current_folder(tmp_path, monkeypatch):
    turned_walls().check()  # This process may import what it likes.
    for name in ("numpy", "ifcopenshell", "pickle", "shapely", "sitecustomize"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit(1)", encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("PYTHONPATH", ".")
    result = turned_walls().check(scene=True)
    assert (result.findings, result.broken, len(result.scene.meshes)) == ((), (), 3)
    assert abs(result.scene.meshes[0].vertices).max(axis=0) == pytest.approx([2, 1, 2])


@pytest.mark.parametrize(
    ("action", "words"), [("os.abort()", "crashed"), ("time.sleep(600)", "the limit element-seconds (2)")]
)
def test_a_crash_or_a_hang_costs_one_element(action, words, tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_worker, "__file__", stand_in(tmp_path, action))
    result = turned_walls().check(shape_checker(limits=Limits(element_seconds=2)), scene=True)
    [finding] = result.findings
    assert (finding.rule, finding.entity, result.broken) == ("plateau.idm.tessellation", *result.scene.failed, ())
    assert "was not checked" in finding.message.en
    assert words in finding.message.en
    [solid] = [rule for rule in result.rules if rule.id == "plateau.idm.surface-only"]
    assert (solid.checked, solid.unchecked, len(result.scene.meshes)) == (2, 1, 2)


@posix_only
def test_a_killed_worker_is_never_a_pass(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_worker, "__file__", stand_in(tmp_path, "os.kill(os.getpid(), signal.SIGKILL)"))
    result = turned_walls().check()
    assert result.exit_status == 2
    assert "was killed" in result.broken[0].reason.en
    with pytest.raises(IfcCheckError, match="was killed"):
        build_scene(turned_walls().model())


def with_a_head_start(monkeypatch, draft, cores=2, **limits):
    """The result, and how many elements each process of the kernel was first given."""
    given, send = {}, kernel._Process.send

    def counting(process, message):
        if type(message) is list:
            given.setdefault(process, len(message))
        send(process, message)

    monkeypatch.setattr(api, "_LARGE", 0)
    monkeypatch.setattr(kernel, "_WORTH_A_PROCESS", 1)
    monkeypatch.setattr(kernel._Process, "send", counting)
    checker = shape_checker(limits=Limits(**limits))
    return checker.check(io.StringIO(draft.text()), scene=True, cores=cores), list(given.values())


@pytest.mark.parametrize(("cores", "shares"), [(1, [0]), (2, [1, 1]), (16, [1, 1])])
def test_a_head_start_gives_the_same_meshes(cores, shares, monkeypatch):
    plain = turned_walls().check(scene=True)
    result, given = with_a_head_start(monkeypatch, turned_walls(), cores)
    assert (given, result.findings, result.rules) == (shares, plain.findings, plain.rules)
    assert [mesh.vertices.tolist() for mesh in result.scene.meshes] == [m.vertices.tolist() for m in plain.scene.meshes]


@pytest.mark.parametrize(("action", "words"), [("os.abort()", "crashed"), ("time.sleep(600)", "the limit")])
def test_a_crash_or_a_hang_in_a_head_start_costs_one_element(action, words, tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_worker, "__file__", stand_in(tmp_path, action))
    result, given = with_a_head_start(monkeypatch, turned_walls(), element_seconds=1.5)
    [finding] = result.findings
    assert (given, result.broken, len(result.scene.meshes)) == ([1, 1, 0], (), 2)
    assert words in finding.message.en


@posix_only
def test_a_head_start_that_is_killed_is_reported(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_worker, "__file__", stand_in(tmp_path, "os.kill(os.getpid(), signal.SIGKILL)"))
    monkeypatch.setattr(api, "_LARGE", 0)
    monkeypatch.delattr(kernel.Kernel, "_start")
    result = shape_checker().check(io.StringIO(turned_walls().text()), cores=2)
    assert result.exit_status == 2
    assert "was killed" in result.broken[0].reason.en


@posix_only
def test_a_head_start_ends_with_its_model(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel_worker, "__file__", stand_in(tmp_path, "time.sleep(600)"))
    model, marker = turned_walls().model(), tmp_path / "pid"
    model.cached(Bodies).start_kernel(2)
    assert eventually(lambda: marker.exists() and marker.read_text(encoding="ascii"))
    model.close()
    assert not running(marker.read_text(encoding="ascii"))


@pytest.mark.parametrize("command", [["-I", kernel_worker.__file__], ["-P", "-m", "ifccheck.repository.worker"]])
def test_a_worker_that_fails_does_not_look_killed_on_any_system(command):
    ended = subprocess.run([sys.executable, *command], input=b"\1\0\0\0\0\0\0\0?", check=False)
    assert ended.returncode == OWN_FAILURE
    assert not any(was_killed(ended.returncode, system) for system in ("nt", "posix"))


def test_a_worker_that_cannot_start_is_never_a_pass(tmp_path, monkeypatch):
    monkeypatch.setattr(kernel.sys, "executable", str(tmp_path / "no-python"))
    result = turned_walls().check()
    assert result.exit_status == 2
    assert "did not start" in result.broken[0].reason.en


@posix_only
@pytest.mark.parametrize("ending", ["SIGINT", "SIGKILL"])
def test_no_worker_outlives_a_script_with_no_main_guard(ending, tmp_path):
    (tmp_path / "model.ifc").write_text(turned_walls().text(), encoding="ascii")
    (tmp_path / "script.py").write_text(
        "import signal, ifccheck, ifccheck.geometry.kernel_worker as worker\n"
        "signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"worker.__file__ = {stand_in(tmp_path, 'time.sleep(600)')!r}\n"
        "ifccheck.check('model.ifc', select='ifc.loop.*', scene=True)\n",
        encoding="utf-8",
    )
    marker = tmp_path / "pid"
    with subprocess.Popen([sys.executable, "script.py"], cwd=tmp_path, stderr=subprocess.DEVNULL) as script:
        try:
            assert eventually(lambda: marker.exists() and marker.read_text(encoding="ascii"))
            os.kill(script.pid, getattr(signal, ending))
            assert script.wait(60) != 0
        finally:
            script.kill()
    assert eventually(lambda: not running(marker.read_text(encoding="ascii")))
