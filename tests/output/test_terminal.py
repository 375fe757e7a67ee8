import io
import os
import re

import pytest
from msgspec.structs import replace

from ifccheck.output.terminal import print_results
from ifccheck.results import ModelResult
from ifccheck.text import verbatim
from support import report_samples as samples


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def plain_environment(monkeypatch):
    for name in ("FORCE_COLOR", "NO_COLOR", "TTY_COMPATIBLE"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("TERM", "xterm")


def printed(*results, language="en", stream=None, **options):
    stream = stream or io.StringIO()
    print_results(results, language, stream=stream, **options)
    return stream.getvalue()


def test_the_verdict_comes_first_and_the_gravest_rule_next():
    text = printed(samples.result(), full=True)
    assert text.startswith("FAIL  models/house.ifc does not conform to Demo pack\n  2 errors, 1 warning, 1 info\n")
    assert text.index("demo.name") < text.index("demo.closed") < text.index("demo.header")


@pytest.mark.parametrize(
    "expected",
    [
        'models/house.ifc:18  IfcWall #11 "南の壁"  [1階]',
        "Expected: a name\n    Found: nothing\n  How to fix:  Give it a name.",
        "> IfcFace #90",
        "1 passed, 3 failed, 1 not applicable, 1 not checked",
        "Not checked\n  demo.skipped\n    No kernel.",
        "latitude 35.717791, longitude 139.784086",
        "bldg:Room        1  IfcSpace",
    ],
)
def test_the_report_holds(expected):
    assert expected in printed(samples.result(), full=True)


def test_japanese():
    text = printed(samples.with_pictures(), language="ja")
    assert "「デモ用パック」に適合していません" in text
    assert "No.12+5.300" in text
    assert "How to fix" not in text


def test_a_message_that_holds_both_values_is_not_repeated():
    finding = samples.finding(samples.NAME, samples.WALL, message=verbatim("Found nothing in place of a name."))
    assert "Expected:" not in printed(samples.result(findings=(finding,)))


def test_only_verbose_lists_every_finding():
    crowded = samples.crowded(30)
    assert printed(crowded, full=True).count("IfcWall #") == 6
    assert "and 17 more" in printed(crowded, full=True)
    assert printed(crowded, verbose=True).count("IfcWall #") == 30


def test_brief_gives_a_line_for_each_rule_and_none_for_info():
    assert [line.split()[:3] for line in printed(samples.result(), brief=True).splitlines()[1:]] == [
        ["models/house.ifc:18", "Error", "demo.name"],
        ["models/house.ifc:20", "Warning", "demo.closed"],
    ]


@pytest.mark.parametrize("brief", [False, True])
@pytest.mark.parametrize("verdict", ["pass", "unreadable"])
def test_a_broken_rule_is_never_shown_as_a_pass(verdict, brief):
    text = printed(samples.result(verdict=verdict, rules=(samples.BROKEN,)), brief=brief)
    assert text.startswith("INCOMPLETE")
    assert "demo.broken  ZeroDivisionError" in text
    assert "demo.closed" in text


def test_known_waived_and_mended_findings_stay_visible():
    text = printed(samples.with_baseline(), full=True)
    assert "1 error, 0 warnings, 1 known, 1 waived, 2 fixed" in text
    assert "Agreed with the city" in text
    assert "北の壁" not in text


def test_many_models_end_in_one_summary():
    missing = ModelResult("gone.ifc", "unreadable", "demo", verbatim("No such file."))
    text = printed(samples.result(), missing, samples.result(verdict="pass", findings=()))
    assert "UNREADABLE  gone.ifc: No such file." in text
    assert text.endswith("3 models: 1 conforms, 1 does not conform, 1 unreadable\n")


def test_timings_put_the_slowest_rule_first():
    assert "0.125 s  demo.name\n     0.001 s  demo.fine" in printed(samples.result(), timings=True)
    assert "0.125" not in printed(samples.result())


@pytest.mark.parametrize("stream", [io.StringIO, Terminal])
def test_names_stay_text(stream):
    text = printed(samples.hostile(), stream=stream(), verbose=True)
    assert ("\x1b[1;31m" in text) == (stream is Terminal)
    text = re.sub(r"\x1b\[[0-9;]*m", "", text)
    assert "[red]\\x1b[2J\\x00\\u202e" in text
    assert all(line.isprintable() and not line.lstrip().startswith("::") for line in text.split("\n"))


def test_a_name_cannot_be_a_ci_command():
    wall = replace(samples.WALL, name="##[error]x ##vso[task.complete]")
    text = printed(samples.result(findings=(samples.finding(samples.NAME, wall),)))
    assert "# #[error]x # #vso[task.complete]" in text


def test_a_reader_that_stops_early_is_no_error():
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "w", encoding="utf-8") as stream:
        print_results([samples.result()], "en", stream=stream)
        assert stream.write("later output goes nowhere") > 0


def test_a_cp932_console_shows_what_it_can():
    wall = replace(samples.WALL, name="壁 ≥ 2 m² 墙")
    stream = io.TextIOWrapper(io.BytesIO(), encoding="cp932")
    print_results([samples.result(findings=(samples.finding(samples.NAME, wall),))], "ja", stream=stream)
    assert "「壁 >= 2 m2 \\u5899」" in stream.buffer.getvalue().decode("cp932")
