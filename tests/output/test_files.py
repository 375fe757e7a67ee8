import errno
import os

import pytest

from ifccheck.errors import IfcCheckError
from ifccheck.output import FORMATS, ReportOptions, ensure_report_path, needs_scene, write_report
from ifccheck.output.files import ensure_writable, write_atomically
from ifccheck.results import ModelResult
from ifccheck.text import verbatim
from support import report_samples as samples

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files")


@pytest.mark.parametrize(("name", "cause"), [("absent/report.html", "folder does not exist"), ("", "Cannot write")])
def test_an_unwritable_path_is_refused(tmp_path, name, cause):
    with pytest.raises(IfcCheckError, match=cause):
        ensure_writable(tmp_path / name)


def test_the_probe_changes_nothing(tmp_path):
    (tmp_path / "old.json").write_bytes(b"old")
    ensure_writable(tmp_path / "old.json")
    ensure_writable(tmp_path / "new.json")
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"old.json": b"old"}


def test_a_report_is_not_written_over_a_model(tmp_path):
    with pytest.raises(IfcCheckError, match=r"--html report\.html"):
        ensure_report_path("html", tmp_path / "house.IFC")


@pytest.mark.parametrize(
    ("failure", "raised", "message"),
    [
        (OSError(errno.ENOSPC, "No space"), IfcCheckError, "disk is full"),
        (KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_failed_write_leaves_the_old_file(tmp_path, failure, raised, message):
    def chunks():
        yield b"half"
        raise failure

    (tmp_path / "report").write_bytes(b"old")
    with pytest.raises(raised, match=message):
        write_atomically(tmp_path / "report", chunks())
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"report": b"old"}


@posix
def test_a_link_and_the_permissions_survive(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_bytes(b"old")
    target.chmod(0o640)
    link.symlink_to(target)
    write_atomically(link, b"new")
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"new", 0o640)


@posix
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    reader = os.open(pipe, os.O_RDONLY | os.O_NONBLOCK)
    write_atomically(pipe, b"report")
    assert (os.read(reader, 10), pipe.is_fifo()) == (b"report", True)
    os.close(reader)


def test_only_pictures_need_a_scene():
    assert {format for format in FORMATS if needs_scene(format, ReportOptions())} == {"html", "bcf"}
    assert not needs_scene("html", ReportOptions(geometry=False))


@pytest.mark.parametrize("format", ["html", "json", "csv"])
def test_an_unreadable_file_is_reported_with_its_reason(tmp_path, format):
    missing = ModelResult("gone.ifc", "unreadable", "demo", verbatim("No such file."))
    write_report(format, tmp_path / "report", [missing], ReportOptions())
    assert b"No such file." in (tmp_path / "report").read_bytes()


def test_a_dash_is_standard_output(capfdbinary):
    write_report("json", "-", [samples.result()], ReportOptions("ja"))
    assert "南の壁".encode() in capfdbinary.readouterr().out
