import gzip
import json
import shutil

import pytest
from lxml import etree
from msgspec.structs import replace

import ifccheck
from ifccheck.cli import main
from ifccheck.output import ReportOptions, github, junit, sarif
from support import ROOT, library, shared

NASTY = "a\n::error::b %0A ##[x] <b>{0} [c](d) \x1b|"


@pytest.fixture(scope="module")
def faulty():
    return replace(ifccheck.check(ROOT / "examples/building_faulty.ifc", "plateau-lod4"), path="建物 1,2.ifc")


@pytest.fixture(scope="module")
def nasty(faulty):
    findings = (replace(finding, entity=replace(finding.entity, name=NASTY)) for finding in faulty.findings)
    return replace(faulty, path=f"{NASTY}.ifc", findings=tuple(findings))


def valid_sarif(data):
    log = json.loads(data)
    schema = json.loads(next(shared("suites/sarif").glob("*.json")).read_text(encoding="utf-8"))
    library("jsonschema").validate(log, schema)
    return log["runs"][0]


def test_a_report_folder_gets_every_format_when_a_model_fails_or_is_unreadable(repo):
    (repo / "empty.ifc").touch()
    assert main(["bad.ifc", "empty.ifc", "--mvd", "plateau-lod4", "--report-dir", "a/b"]) == 2
    assert {path.suffix for path in (repo / "a/b").glob("report.*")} == {
        ".html",
        ".bcf",
        ".json",
        ".csv",
        ".sarif",
        ".xml",
    }
    assert valid_sarif((repo / "a/b/report.sarif").read_bytes())["invocations"][0]["executionSuccessful"] is False
    totals = etree.parse(repo / "a/b/report.xml").getroot().attrib
    assert (totals["failures"], totals["errors"]) == ("4", "1")


@pytest.mark.parametrize("flags", [["--json", "bad.ifc"], ["--json", "r", "--csv", "r"], ["--html", "absent/r.html"]])
def test_a_bad_report_path_is_refused_before_the_work(repo, capsys, flags):
    assert main(["bad.ifc", *flags]) == 2
    assert capsys.readouterr().out == ""
    assert sorted(path.name for path in repo.iterdir()) == ["bad.ifc", "good.ifc"]


def test_sarif_has_what_github_needs(faulty, nasty):
    run = valid_sarif(sarif.render([faulty, nasty], ReportOptions("ja")))
    first = run["results"][0]
    assert first["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "%E5%BB%BA%E7%89%A9%201%2C2.ifc"},
        "region": {"startLine": next(finding.line for finding in faulty.findings if finding.rule == first["ruleId"])},
    }
    assert len({result["partialFingerprints"]["ifccheck/v1"] for result in run["results"]}) == 2 * len(faulty.findings)
    for result in run["results"]:
        rule = run["tool"]["driver"]["rules"][result["ruleIndex"]]
        assert rule["id"] == result["ruleId"]
        assert all(0 < len(rule[key]["text"]) <= 1024 for key in ("shortDescription", "fullDescription"))


@pytest.mark.parametrize("limit", ["MOST_RESULTS", "MOST_GZIPPED_BYTES"])
def test_sarif_over_a_limit_keeps_the_gravest_and_says_so(faulty, monkeypatch, limit):
    size = len(gzip.compress(sarif.render([faulty], ReportOptions()), 1))
    monkeypatch.setattr(sarif, limit, 4 if limit == "MOST_RESULTS" else size - 50)
    run = valid_sarif(sarif.render([faulty], ReportOptions()))
    assert {result["level"] for result in run["results"]} == {"error"}
    assert "left out" in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]


def test_junit_tells_apart_passed_failed_and_skipped(nasty):
    cases = etree.fromstring(junit.render([nasty], ReportOptions())).iter("testcase")
    kinds = {case.get("name"): [child.tag for child in case] for case in cases}
    assert kinds["plateau.0093.long-name"] == ["failure"]
    assert kinds["plateau.0033.closed"] == ["system-out"]
    assert kinds["plateau.0095.scale"] == ["skipped"]
    assert kinds["plateau.0090.name"] == []


def test_names_stay_text_in_annotations_and_the_summary(nasty):
    commands = list(github.annotations([nasty], "en", ROOT))
    assert len(commands) == len(nasty.findings)
    for command in commands:
        properties, message = command[2:].split("::", 1)
        assert command.isprintable()
        assert [part.partition("=")[0] for part in properties.split(" ", 1)[1].split(",")] == ["file", "line", "title"]
        assert "%250A" in message
    summary = github.job_summary([nasty], "en")
    assert [piece for piece in ("<b>", "[c](d)", "\x1b", "\n::") if piece in summary] == []


def test_on_github_actions_the_command_annotates_and_summarises(repo, capsys, monkeypatch):
    (repo / "models").mkdir()
    shutil.move("bad.ifc", "models")
    for name, value in {"ACTIONS": "true", "WORKSPACE": repo, "STEP_SUMMARY": repo / "summary.md"}.items():
        monkeypatch.setenv(f"GITHUB_{name}", str(value))
    monkeypatch.chdir("models")
    assert main(["bad.ifc", "--mvd", "plateau-lod4"]) == 1
    assert "\n::error file=models/bad.ifc,line=" in capsys.readouterr().out
    assert "| plateau.0093.long-name |" in (repo / "summary.md").read_text(encoding="utf-8")
