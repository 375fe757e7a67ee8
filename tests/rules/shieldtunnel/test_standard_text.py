"""The schema delta and the property sets, compared with the text of the IFC-ShieldTunnel report."""

import re
from functools import cache

from ifccheck.schemas import load_schema
from ifccheck.yaml_file import load_documents
from support import ROOT, shared


def _between(start, end):
    text = shared("standards/shieldtunnel-report.ja.txt").read_text(encoding="utf-8")
    return text[text.index(start) : text.index(end)]


@cache
def _listing():
    """Section 4.10 on one line. A printed line with no number continues the one before it."""
    lines = _between("0001: SCHEMA IFCSHIELDTUNNEL", "END_SCHEMA").replace("```", "")
    return re.sub(r"\d{4}:", " ", lines.replace("\n", ""))


def enumerations():
    found = re.findall(r"TYPE (\w+) = ENUMERATION OF\s*\((.*?)\);", _listing())
    return {name: re.findall(r"\w+", items) for name, items in found}


def entities():
    """Name -> (supertype, abstract, [(attribute, optional, type)])."""
    return {
        name: (
            re.search(r"SUBTYPE OF \((\w+)\)", body)[1],
            "ABSTRACT" in body,
            [(a, bool(optional), kind) for a, optional, kind in re.findall(r"(\w+) : (OPTIONAL )?(\w+);", body)],
        )
        for name, body in re.findall(r"\bENTITY (\w+)(.*?)END_ENTITY", _listing())
    }


def set_summaries():
    """The list that opens 4.9. Name -> (classes, property names)."""
    text = _between("#### 4.9. Property Sets", "**PropertySet Definition:**").replace("\\_", "_")
    return {
        name: (re.findall(r"Ifc\w+", classes), re.findall(r"・ ([A-Za-z]+)：", body))
        for name, classes, body in re.findall(r"\] (Pset_\w+)\n適用：(.*)\n((?:- .*\n)+)", text)
    }


def set_sheets():
    """The sheets of 4.9. Name -> (classes, {property: (kind, type or enumerators)})."""
    sheets = {}
    for sheet in _between("**PropertySet Definition:**", "#### 4.10.").split("**PropertySet Definition:**")[1:]:
        rows = re.findall(r"^(\w+)\tIfcProperty(\w+)Value\t(.*?)\t", sheet, re.MULTILINE)
        sheets[re.search(r"Pset_\w+", sheet)[0]] = (
            re.findall(r"Ifc\w+", re.search(r"Applicable Entities.*", sheet)[0]),
            {
                name: (kind.lower(), words.split()[1:] if kind == "Enumerated" else words.split()[0])
                for name, kind, words in rows
            },
        )
    return sheets


def pack_sets():
    return load_documents(ROOT / "rules/shieldtunnel/property_sets.yaml")[0]["tables"]["shieldtunnel_sets"]


def second_spellings():
    [delta] = load_documents(ROOT / "rules/shieldtunnel/schemas/IFCSHIELDTUNNEL.yaml")
    return {word for words in delta["spellings"].values() for word in words}


def by_spelling(table):
    return {
        spelling: row
        for name, row in table.items()
        for spelling in (name, *(row.get("also", ()) if isinstance(row, dict) else ()))
    }


def test_the_schema_adds_the_listing_and_one_select():
    added = set(load_schema("IFCSHIELDTUNNEL").names) - set(load_schema("IFC2X3").names)
    assert (len(entities()), len(enumerations())) == (110, 12)
    assert added - second_spellings() == {*entities(), *enumerations(), "IfcStFilledVoidSelect"}


def test_entities_are_as_listed():
    schema = load_schema("IFCSHIELDTUNNEL")
    for name, (supertype, abstract, attributes) in entities().items():
        entity = schema.entity(name)
        own = list(entity.attributes.values())[len(schema.entity(supertype).attributes) :]
        assert (entity.lineage[1], entity.abstract) == (supertype, abstract), name
        assert [(a.name, a.optional, a.type.lower()) for a in own] == [(a, o, t.lower()) for a, o, t in attributes], (
            name
        )


def test_enumerations_are_as_listed():
    schema = load_schema("IFCSHIELDTUNNEL")
    second = second_spellings()
    for name, words in enumerations().items():
        assert [word for word in schema.enumerators(name) if word not in second] == words


def test_second_spellings_are_the_reports_own():
    assert second_spellings() <= set(re.findall(r"[A-Za-z]+", _between("### 3. IFC の拡張", "#### 4.9. Property Sets")))


def test_sets_are_those_of_the_summary():
    table = pack_sets()
    assert set(table) == set(set_summaries())
    assert len(table) == 18
    schema = load_schema("IFCSHIELDTUNNEL")
    for name, (classes, names) in set_summaries().items():
        assert set(classes) <= set().union(*map(schema.subtypes, table[name]["classes"])), name
        assert set(names) <= set(by_spelling(table[name]["properties"])), name
        assert len(names) == len(table[name]["properties"]), name


def test_sets_are_as_on_their_sheets():
    table = by_spelling(pack_sets())
    assert len(set_sheets()) == 18
    for name, (classes, properties) in set_sheets().items():
        assert table[name]["classes"] == [word.replace("Avobe", "Above") for word in classes]
        assert list(table[name]["properties"]) == list(properties)
        for key, (kind, wanted) in properties.items():
            row = table[name]["properties"][key]
            row = row if isinstance(row, dict) else {"type": row}
            if kind == "enumerated":
                assert [word for word in row["one_of"] if word not in ("Uturn", "UndergroundConnecting")] == wanted
            else:
                assert kind in row.get("kind", "single"), key
                assert wanted == (row["type"] if isinstance(row["type"], str) else row["type"][0]), key


def test_every_set_name_in_the_report_and_the_slides_is_accepted():
    texts = [
        shared(f"standards/shieldtunnel-{part}.ja.txt").read_text(encoding="utf-8") for part in ("report", "slides")
    ]
    assert set(re.findall(r"Pset_[A-Za-z]+", " ".join(texts).replace("\\_", "_"))) == set(by_spelling(pack_sets()))
