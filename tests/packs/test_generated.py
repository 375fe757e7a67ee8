import json
import runpy

import pytest

from ifccheck.packs.catalogue import built_in_packs
from ifccheck.packs.loader import load_rule_set
from support import ROOT, library
from support.english import english_in

VALIDATOR = library("jsonschema").Draft202012Validator(json.loads((ROOT / "rules/pack.schema.json").read_bytes()))


def test_the_rule_reference_and_the_json_schema_are_up_to_date():
    files = runpy.run_path(str(ROOT / "tools/write_reference.py"))["generated_files"]()
    stale = [path.name for path, text in files.items() if not path.exists() or path.read_text("utf-8") != text]
    assert stale == [], "run python tools/write_reference.py"


@pytest.mark.parametrize("pack", list(built_in_packs()), ids=lambda pack: pack.spec.name)
def test_every_built_in_document_is_valid_against_the_json_schema(pack):
    assert [
        str(document.place) for document in (pack.manifest, *pack.documents) if not VALIDATOR.is_valid(document)
    ] == []


@pytest.mark.parametrize(
    "rule",
    [
        {"id": "a", "severity": "fatal"},
        {"id": "a", "selct": "IfcWall"},
        {"id": "a", "require": {"Name": {"present": "yes"}}},
        {"id": "a", "require": {"Depth": {"range": {"least": 1}}}},
        {"id": "a", "cases": {"fail": [{"sett": {}}]}},
    ],
)
def test_the_json_schema_refuses_a_mistake(rule):
    assert VALIDATOR.is_valid({"concept": "A", "rules": [{"id": "a"}]})
    assert not VALIDATOR.is_valid({"concept": "A", "rules": [rule]})


def test_the_japanese_table_has_every_sheet_and_every_rule_in_words():
    page = (ROOT / "docs/ja/plateau-sheets.md").read_text(encoding="utf-8")
    assert page.count("\n## bSJ-MVDC") == 95
    rules = [name for name in load_rule_set(["plateau-lod4"]).rules if name.startswith("plateau.")]
    assert [name for name in rules if f"| `{name}` |" not in page] == []
    assert "標準の壁（IfcWallStandardCase）の形状が許可された種類である（任意形状の押し出し、" in page
    assert english_in(page.partition("\n")[2]) == []
