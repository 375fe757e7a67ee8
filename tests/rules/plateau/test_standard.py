"""The pack against the text of the standard."""

import re

import pytest

from ifccheck.packs.loader import load_rule_set
from support import shared

SHEETS = [*range(1, 27), 33, 35, *range(37, 43), 47, *range(90, 96), *range(97, 151)]
IDS = [f"bSJ-MVDC{number:04}-IFC2x3" for number in SHEETS]


@pytest.fixture(scope="module")
def pack():
    return load_rule_set(["plateau-lod4"])


@pytest.fixture(scope="module")
def standard():
    return shared("standards/plateau-idm-mvd-2.0.ja.txt").read_text(encoding="utf-8")


def test_the_standard_has_these_95_sheets(standard):
    numbers = re.findall(r"参照 ID\s+b[sS]J-MVDC(\d{4})", standard)
    assert sorted(map(int, numbers)) == SHEETS
    assert len(SHEETS) == 95


def test_every_sheet_is_checked_or_says_why_not(pack):
    assert sorted(name for name in pack.concepts if name.startswith("bSJ")) == IDS
    without_rules = {name: pack.concepts[name] for name in IDS if not pack.concepts[name].rules}
    description, name = without_rules.pop("bSJ-MVDC0007-IFC2x3"), without_rules.pop("bSJ-MVDC0009-IFC2x3")
    assert not without_rules
    assert description.not_checkable.en != description.not_checkable.ja
    assert name.checked_by
    assert set(name.checked_by) <= pack.rules.keys()


def test_every_sheet_has_a_title_in_both_languages(pack):
    assert [name for name in IDS if pack.concepts[name].title.en == pack.concepts[name].title.ja] == []


def test_a_rule_id_carries_the_number_of_its_sheet(pack):
    for name in IDS:
        for rule in pack.concepts[name].rules:
            assert rule.id.startswith(f"plateau.{name[8:12]}.")


def test_the_index_s_0096_finds_sheet_0094(pack):
    assert pack.rules["plateau.0094.parent"].answers_to(["bSJ-MVDC0096-IFC2x3"])


def test_the_conversion_table_is_the_idm_s(pack, standard):
    table = standard[standard.index("データタイプ\tIFC\tCityGML") :]
    printed = [line.split("\t") for line in table.splitlines()[:50] if re.match(r"\d+\t", line)]
    ours = pack.libraries[-1].bindings["conversion"]
    assert len(printed) == len(ours) == 35
    for (number, what, classes, target, *marks), row in zip(printed, ours, strict=True):
        assert row["row"] == int(number)
        assert row["to"].replace(" or ", " ") == target
        assert row["from"][0] == re.match(r"\w+", classes)[0]
        assert set(row["from"]) <= set(re.findall(r"Ifc\w+", classes))
        assert [level in row["levels"] for level in ("LOD4.0", "LOD4.1", "LOD4.2")] == [mark == "○" for mark in marks]
        if classes != "IfcSpace":
            assert row.get("place") == ("indoor" if "屋内" in what else "outdoor" if "屋外" in what else None)


def test_the_common_sets_are_those_of_their_sheets(pack, standard):
    for name, types in pack.libraries[-1].bindings["common_sets"].items():
        definition = standard[standard.index(f"共通プロパティセット ({name})") :]
        table = re.split(r"IFC4 (?:Official Release|ADD2 TC1) \(参考情報\)|■ オブジェクト", definition)[0]
        assert dict(re.findall(r"(\w+)\s+IfcPropertySingleValue\s+(Ifc\w+)", table)) == types


def test_a_name_is_an_error_exactly_where_a_sheet_requires_it(pack, standard):
    sheets = re.split(r"参照 ID\s+b[sS]J-MVDC", standard)[1:]
    required = {sheet[:4] for sheet in sheets if re.search(r"^Name\t.*(必須とする|では必須)", sheet, re.MULTILINE)}
    named = [rule for rule in pack.rules.values() if re.fullmatch(r"plateau\.\d+\.name", rule.id)]
    # The project's name is required by IFC itself.
    assert {rule.id[8:12] for rule in named if rule.spec.severity == "error"} == required | {"0001"}
