"""The schema delta and the tables of the road pack, compared with the text of the JACIC report."""

import re
import unicodedata

import pytest

from ifccheck.packs.loader import load_rule_set
from ifccheck.schemas import load_schema
from support import shared

TYPE_FOR_UNIT = {
    **{"mm": "IfcLengthMeasure", "---": "IfcLabel", "1:N": "IfcReal", "kg": "IfcQuantityWeight"},
    **{"m": "IfcQuantityLength", "m2": "IfcQuantityArea", "m3": "IfcQuantityVolume"},
    **dict.fromkeys("個本枚", "IfcQuantityCount"),
}


def between(start, end=None):
    text = shared("standards/ifc-road-jacic-report.ja.txt").read_text(encoding="utf-8")
    return text[text.index(start) : text.index(end) if end else None]


def declared(start, end):
    return dict(re.findall(r"^ENTITY (\w+)(.*?)END_ENTITY", between(start, end), re.MULTILINE | re.DOTALL))


def enumerations():
    found = re.findall(r"^TYPE (\w+) = ENUMERATION OF(.*?)END_TYPE", between("3．ENUM"), re.MULTILINE | re.DOTALL)
    return {name: re.findall(r"\w+", re.sub("：.*", "", body)) for name, body in found}


@pytest.fixture(scope="module")
def tables():
    return load_rule_set(["road"]).libraries[-1].bindings


def test_the_delta_adds_what_the_appendix_declares_and_no_more():
    objects, types = declared("1．ELEMENT", "2．TYPE ELEMENT"), declared("2．TYPE ELEMENT", "3．ENUM")
    assert (len(objects), len(types), len(enumerations())) == (45, 45, 38)
    added = set(load_schema("IFCROAD_KICT").names) - set(load_schema("IFC4_ALIGNMENT").names)
    assert added == {*objects, *types, *enumerations()}


def test_each_entity_is_as_declared():
    schema = load_schema("IFCROAD_KICT")
    for name, body in declared("1．ELEMENT", "3．ENUM").items():
        entity, supertype = schema.entity(name), re.search(r"SUBTYPE OF\((\w+)", body)[1]
        assert (entity.lineage[1], entity.abstract) == (supertype, "ABSTRACT" in body), name
        own = list(entity.attributes.values())[len(schema.entity(supertype).attributes) :]
        # Two declarations drop the _K of IfcRoadMedianStripTypeEnum_K.
        printed = re.findall(r"(\w+) : (OPTIONAL )?(\w+?)(?:_K)?;", body)
        assert [(a.name, a.optional, a.type) for a in own] == [(a, bool(o), f"{t}_K") for a, o, t in printed], name


def test_each_enumeration_is_as_declared():
    schema = load_schema("IFCROAD_KICT")
    for name, items in enumerations().items():
        assert sorted(schema.enumerators(name)) == sorted(items), name


def printed_sets():
    """Set -> [(group, item, unit)], from tables 4.24 to 4.36. A blank item takes its group's name."""
    text = between("表 4.24 桝共通の属性情報", "道路構造物の分類に適用する属性情報の関係")
    text = (
        unicodedata.normalize("NFKC", text).replace("Qto_ ", "Qto_").replace("勾配 N", "勾配N").replace("掛 m2", "m2")
    )
    sets, rows, group = {}, [], ""
    for line in text.splitlines():
        words = line.split()
        if words[0] in ("表", "名称"):
            continue
        if words[0].startswith(("Pset_", "Qto_")):
            rows = sets[words.pop(0)] = []
        unit = words.pop() if words and words[-1] in TYPE_FOR_UNIT else None
        blank_item = "   " in line
        if words and (unit is None or blank_item or len(words) == 2):
            group = words.pop(0)
        if unit:
            rows.append((group, words[0] if words else group, unit))
    return sets


def test_every_printed_item_is_defined_in_its_unit(tables):
    printed = printed_sets()
    assert list(tables["road_sets"]) == list(printed)
    for name, rows in printed.items():
        groups = tables["road_sets"][name]["groups"]
        for group, item, unit in rows:
            row = groups[group][item]
            types = row["type"] if isinstance(row, dict) else row
            assert TYPE_FOR_UNIT[unit] in ([types] if isinstance(types, str) else types), (name, group, item)
        defined = {(group, item) for group, items in groups.items() for item in items}
        defined = {(group.replace("型枠", "形枠"), item.replace("型枠", "形枠")) for group, item in defined}
        assert {item for _, item in defined - {row[:2] for row in rows}} <= {"個数", "延長", "面積", "体積"}


def kind_named(tables, name):
    name = name.replace(" ", "")
    rows = tables["road_structures"].values()
    return max((len(word), id(row), row) for row in rows for word in row["words"] if name.endswith(word))[2]


def test_each_structure_takes_the_sets_of_table_4_37(tables):
    text = between("分類 適用する属性情報", "5．適用実験のまとめ").partition("\n")[2]
    rows = re.findall(r"^(\S+) (.*(?:\n\S+$)*)", text, re.MULTILINE)
    assert len(rows) == 7
    for structure, names in rows:
        row = kind_named(tables, structure)
        stems = names.replace("\n", "").replace("擁壁基礎共通", "擁壁基礎砕石").strip("、").split("、")
        assert {*row["own_sets"], *row["other_sets"]} == {f"{kind}_{s}" for s in stems for kind in ("Pset", "Qto")}


def test_each_structure_has_the_class_of_tables_4_15_to_4_23(tables):
    text = between("表 4.15 桝\n", "4.3 属性情報の提案").replace("Ploxy", "Proxy")
    rows = re.findall(r"^(.+?) (Ifc\w+)? (Ifc\w+)$", text, re.MULTILINE)
    assert len(rows) == 29
    for structure, kict, plain in rows:
        proper = kind_named(tables, structure)["proper"]
        assert proper.get("IFCROAD_KICT", [""])[0] == kict.replace("Wall", "Wall_K"), structure
        assert proper.get("IFC4", ["IfcBuildingElementProxy"]) == [plain], structure
