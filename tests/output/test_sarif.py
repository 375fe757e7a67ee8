import json

import pytest

from ifccheck.output import ReportOptions, sarif
from support import report_samples as samples


def run_of(result):
    return json.loads(sarif.render([result], ReportOptions()))["runs"][0]


def test_waived_and_known_findings_open_no_alert():
    run = run_of(samples.with_baseline())
    (result,) = run["results"]
    assert "南の壁" in result["message"]["text"]
    assert list(result["partialFingerprints"]) == ["ifccheck/v1"]
    assert run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"].endswith("left out: 2.")


def test_no_more_results_than_github_shows():
    assert len(run_of(samples.crowded(5_001))["results"]) == 5_000


@pytest.mark.parametrize(
    ("path", "uri"),
    [("D:/案 1/a.ifc", "file:///D:/%E6%A1%88%201/a.ifc"), ("//server/share/a.ifc", "file://server/share/a.ifc")],
)
def test_a_model_on_another_drive_has_a_file_uri(monkeypatch, path, uri):
    monkeypatch.setattr(sarif, "relative_to", lambda path, folder: path)
    location = run_of(samples.result(path=path))["results"][0]["locations"][0]
    assert location["physicalLocation"]["artifactLocation"]["uri"] == uri
