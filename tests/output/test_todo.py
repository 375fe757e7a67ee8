import io
import shutil
import subprocess
from pathlib import Path

import pytest
from msgspec.structs import replace

from ifccheck.output import pasting
from ifccheck.output.terminal import print_results
from ifccheck.output.todo import TodoList
from ifccheck.output.words import Words
from ifccheck.repository.config import load_config
from ifccheck.repository.waivers import waive
from ifccheck.results import HARMS, Invocation, Notice
from ifccheck.text import Text, verbatim
from support import report_samples as samples

LONG = Text("Model it again with the standard tool. " * 6, "標準のツールで作り直してください。" * 7)


class Terminal(io.StringIO):
    def isatty(self):
        return True


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("FORCE_COLOR", "GITHUB_ACTIONS", "PROMPT"):
        monkeypatch.delenv(name, raising=False)


def printed(result, language="en", stream=None, **options):
    stream = stream or io.StringIO()
    print_results([result], language, stream=stream, **options)
    return stream.getvalue()


def needing(*fixes, **fields):
    findings = tuple(samples.finding(samples.NAME, samples.WALL, remedy="input", fix=flags) for flags in fixes)
    return samples.result(findings=findings, **fields)


def overwhelming():
    """Forty rules for each remedy. The only errors of the modeller's do the least harm."""
    rules, findings = [], []
    for remedy, flags in (("model", ()), ("input", ("--zone", "--latlon", "--height")), ("exporter", ())):
        for n in range(40):
            harm = HARMS[n % 5]
            severity = "error" if harm == "none" and n < 20 else "warning"
            rules.append(samples.rule(f"demo.{remedy}{n}", "fail", severity, harm=harm, how_to_fix=LONG))
            findings += [samples.finding(rules[-1], samples.WALL, remedy=remedy, fix=flags, message=LONG)] * 5
    return samples.result(rules=(*rules, *samples.result().rules), findings=tuple(findings))


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("stream", [io.StringIO, Terminal])
def test_the_list_fits_sixty_rows_and_names_every_error(language, stream, monkeypatch):
    monkeypatch.setenv("COLUMNS", "100")
    text = printed(overwhelming(), language, stream())
    assert 40 < len(text.splitlines()) <= 60
    assert all(f"demo.model{n}\n" in text for n in (4, 9, 14, 19))
    assert text.count("ifccheck fix") == 1


def test_the_modeller_comes_first_by_harm_then_the_command_then_the_exporter():
    text = printed(overwhelming())
    marks = ["demo.model0\n", "demo.model4\n", "ifccheck fix", "Replace YOUR_ZONE with", "waivers:"]
    assert sorted(marks, key=text.index) == marks


def test_a_heading_says_what_is_wrong_and_a_title_is_never_taken_for_one():
    rules = (replace(samples.NAME, heading=verbatim("A wall has no name")), samples.CLOSED)
    text = printed(samples.result(rules=rules))
    assert "Error  A wall has no name  (2 findings)  demo.name" in text
    assert "Warning  Not met: Title of demo.closed" in text


@pytest.mark.parametrize(
    ("fixes", "configured", "flags"),
    [
        ([("--zone", "--height"), ("--auto",), ("--zone=9",)], (), "--auto --zone 9 --height YOUR_HEIGHT"),
        ([("--latlon",), ("--easting=-1.5", "--northing=2")], (), "--easting -1.5 --northing 2"),
        ([("--auto", "--latlon", "--project-name")], ("--auto", "--easting"), '--project-name "YOUR_PROJECT NUMBER"'),
        ([("--auto", "--in-place", "--force", "-o=model.ifc")], (), "--auto"),
    ],
)
def test_one_command_has_every_flag_that_is_needed(fixes, configured, flags):
    result = needing(*fixes, path="庁舎 A.ifc", invocation=Invocation(("--mvd=demo",), configured))
    assert TodoList(result).command.text == f'ifccheck fix "庁舎 A.ifc" {flags} --mvd demo -o "庁舎 A_fixed.ifc"'


def test_advice_offers_no_second_command():
    how = Text("Name it. Or run `ifccheck fix MODEL -o a.ifc`.", "名前を付けます。`ifccheck fix MODEL` でも直せます。")
    findings = (samples.finding(samples.NAME, samples.WALL), *needing(("--auto",)).findings)
    result = samples.result(findings=findings, rules=(replace(samples.NAME, how_to_fix=how),))
    assert "How to fix:  Name it.\n" in printed(result)
    assert "直し方:  名前を付けます。\n" in printed(result, "ja")


def test_a_value_that_the_check_worked_out_comes_with_its_grounds():
    assert printed(needing(("--zone=9",))).count("Name is missing.") == 1
    for flag, shown in (("--city=13106", True), ("--city", False)):
        crowded = overwhelming()
        crowded = replace(crowded, findings=(*crowded.findings, *needing((flag,)).findings))
        assert ("Name is missing.\n  ifccheck fix" in printed(crowded)) is shown


def test_a_short_list_says_what_it_asks_to_waive_or_to_fix():
    for remedy, flags in (("exporter", ()), ("auto", ("--auto",))):
        findings = (samples.finding(samples.NAME, samples.WALL, remedy=remedy, fix=flags),)
        assert "Name is missing." in printed(samples.result(findings=findings))


def test_the_command_writes_over_no_file():
    Path("a_fixed2.ifczip").touch()
    assert TodoList(needing(("--auto",), path="a_fixed.ifczip")).command.text.endswith("-o a_fixed3.ifczip")


def test_a_finding_that_no_flag_answers_goes_to_the_modeller():
    todo = TodoList(needing(("--unheard-of",)))
    assert (todo.command, len(todo.modelling)) == (None, 1)


@pytest.mark.skipif(not shutil.which("bash") or pasting._on_windows(), reason="needs a POSIX shell")
def test_bash_reads_each_name_as_it_is():
    names = ["a b", "案（最新）　1", "R&D;(1)", "it's", "$HOME `x`", "a!b", '5"', "a\\b", "~", "[1]*", "1,2", "#1"]
    line = pasting.command_line(["printf", "%s/", *names])
    assert subprocess.run(["bash", "-c", line], capture_output=True, check=True).stdout.decode() == "/".join(
        [*names, ""]
    )


def test_windows_gets_forward_slashes_and_its_own_shell_s_quotes(monkeypatch):
    monkeypatch.setattr(pasting, "_on_windows", lambda: True)
    assert pasting.quoted(pasting.as_argument("C:\\My Models\\a.ifc")) == '"C:/My Models/a.ifc"'
    assert pasting.quoted("it's $5.ifc") == "'it''s $5.ifc'"
    monkeypatch.setenv("PROMPT", "$P$G")
    assert pasting.quoted("$5 %TEMP%.ifc") == '"$5 "%"TEMP"%".ifc"'


@pytest.mark.parametrize("before", ["", "mvd: demo\n", "waivers:\n# Ours\n- {rule: demo.fine, reason: x}\n"])
def test_the_waiver_loads_and_covers_only_the_exporter_s_findings(before):
    config = Path("ifccheck.yaml")
    config.write_text(before, encoding="utf-8")
    findings = (
        samples.finding(samples.NAME, samples.WALL, remedy="exporter"),
        samples.finding(samples.NAME, samples.UPPER_WALL),
        samples.finding(samples.CLOSED, samples.ROOM, remedy="exporter"),
    )
    rules = (replace(samples.NAME, heading=verbatim('A "wall": #1, 壁')), samples.CLOSED)
    result = samples.result(findings=findings, rules=rules, invocation=Invocation(config=config.name if before else ""))
    todo = TodoList(result)
    _, lines = todo.waiver_text(todo.waivers(), Words("ja"))
    assert "\n" + "\n".join(lines) + "\n" in printed(result, "ja")
    config.write_text(before + "\n".join(lines), encoding="utf-8")
    assert [finding.state for finding in waive(result, load_config(config), None).findings] == [
        "waived",
        "new",
        "waived",
    ]


def test_the_count_of_unchecked_rules_agrees_with_the_list():
    partly = replace(samples.NAME, unchecked=2, reason=verbatim("Damaged."))
    result = samples.result(rules=(partly, *samples.result().rules[1:], samples.BROKEN))
    text = printed(result, full=True)
    assert "2 not checked" in text
    listed, in_part = text.split("\nNot checked\n")[1].split("\n\n")[:2]
    assert (listed.count("demo."), in_part) == (2, "Checked only in part\n  demo.name (2 not judged)\n    Damaged.")
    assert "2 rules were not checked." in printed(result)


@pytest.mark.parametrize("brief", [False, True])
def test_a_pass_shows_a_slip_in_the_user_s_pack(brief):
    notice = Notice("office/rules.yaml:8", verbatim("It judged nothing."), "office.doors")
    text = printed(samples.result(verdict="pass", findings=(), notices=(notice, notice)), brief=brief)
    assert text.count("Warning  office/rules.yaml:8: office.doors: It judged nothing.") == 1
