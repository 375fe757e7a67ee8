import csv
import io
import json
import re

import numpy as np
import pytest
from msgspec.structs import replace

from ifccheck.output import ReportOptions, csv_report, json_report
from ifccheck.output.words import phrases
from ifccheck.results import EntityRef
from ifccheck.version import VERSION
from support import report_samples as samples


def as_json(*results, language="en"):
    return json.loads(b"".join(json_report.render(results, ReportOptions(language))), parse_constant=pytest.fail)


def as_rows(*results, language="en"):
    data = b"".join(csv_report.render(results, ReportOptions(language)))
    assert data.startswith(b"\xef\xbb\xbf")
    assert data.count(b"\n") == data.count(b"\r\n")
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"), newline="")))


def test_json_keeps_its_contract():
    report = as_json(samples.result(), language="ja")
    assert (report["format"], report["tool"]) == (1, {"name": "ifccheck", "version": VERSION})
    (model,) = report["models"]
    head = {"path": "models/house.ifc", "sha256": "ab" * 32, "schema": "IFC2X3", "instances": 1234}
    assert model.items() >= (head | {"pack": "demo", "verdict": "fail"}).items()
    rule = {"id": "demo.name", "concept": "C1", "status": "fail", "checked": 3, "failed": 2}
    assert model["rules"][0].items() >= rule.items()
    assert model["rules"][-1]["reason"] == "カーネルがありません。"
    assert model["findings"][0]["entity"] is None
    assert model["findings"][2] == {
        **{"rule": "demo.name", "concept": "C1", "severity": "error", "state": "new", "remedy": "model", "line": 18},
        **{"message": "Name がありません。", "expected": "名前", "found": "値なし"},
        "entity": {
            "id": 11,
            "type": "IfcWall",
            "guid": samples.WALL.guid,
            "name": "南の壁",
            "storey": "1階",
            "line": 18,
        },
    }


def test_json_tells_new_known_waived_and_mended_apart():
    model = as_json(samples.result(), samples.with_baseline())["models"][1]
    assert [finding["state"] for finding in model["findings"]] == ["new", "known", "waived"]
    assert model["counts"] == {"error": 1, "warning": 0, "info": 0, "known": 1, "waived": 1, "mended": 2}
    assert model["mended"][0]["rule"] == "demo.fine"


def test_json_carries_any_name_unchanged():
    assert as_json(samples.hostile())["models"][0]["findings"][0]["entity"]["name"] == samples.HOSTILE


@pytest.mark.parametrize("name", ["wall", "\ud800"])
def test_json_holds_only_finite_plain_numbers(name):
    wall = replace(samples.WALL, name=name)
    finding = samples.finding(samples.NAME, wall, point=(np.float32(1), float("nan"), np.inf), count=np.int64(2))
    written = as_json(samples.result(findings=(finding,)))["models"][0]["findings"][0]
    assert (written["point"], written["count"]) == ([1, None, None], 2)


def test_csv_lists_findings_and_then_the_other_rules():
    rows = as_rows(samples.result(), language="ja")
    assert [row["結果"] for row in rows] == ["不合格"] * 4 + ["合格", "対象なし", "未検査"]
    first = {"名前": "南の壁", "階": "1階", "行": "18", "重要度": "エラー", "直し方": "名前を付けてください。"}
    assert rows[0].items() >= first.items()


def test_csv_puts_a_broken_rule_first():
    assert as_rows(samples.result(rules=(samples.NAME, samples.BROKEN)))[0]["Result"] == "Rule broke"


@pytest.mark.parametrize(
    ("name", "cell"),
    [
        *((formula, "'" + formula) for formula in ("=A1", "+1+1", "-1+A1", "@SUM(A1)", "  =A1", "＝A1")),
        ("\t=A1", "\\t=A1"),
        ("-1.5", "-1.5"),
        ('a,"b"\r\n=c', 'a,"b"\\r\\n=c'),
    ],
)
def test_csv_defuses_formulas(name, cell):
    finding = samples.finding(samples.NAME, replace(samples.WALL, name=name))
    assert as_rows(samples.result(findings=(finding,)))[0]["Name"] == cell


def test_csv_keeps_controls_out():
    assert all(cell.isprintable() for row in as_rows(samples.hostile()) for cell in row.values())


def test_both_languages_have_the_same_phrases_and_fields():
    en, ja = ({key: set(re.findall(r"{\w+}", text)) for key, text in phrases(each).items()} for each in ("en", "ja"))
    assert en == ja


def test_a_row_for_a_profile_names_its_element():
    profile = EntityRef(90, "IfcArbitraryClosedProfileDef")
    finding = samples.finding(samples.NAME, profile, related=(samples.WALL,), remedy="auto")
    data = b"".join(csv_report.render([samples.result(findings=(finding,))], ReportOptions()))
    row = next(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert (row["Name"], row["GlobalId"], row["Storey"]) == ("南の壁", samples.WALL.guid, "1階")
    assert (row["Faulty part"], row["Who can fix it"]) == ("IfcArbitraryClosedProfileDef #90", "fix --auto")
