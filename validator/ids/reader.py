"""IDS files to packs: one rule for each specification."""

import re
from collections import Counter
from collections.abc import Sequence
from typing import Any

from ..limits import Limits
from ..packs.catalogue import Chosen, Pack
from ..packs.spec import FORMAT, PackSpec
from ..text import Text, verbatim
from ..yaml_file import Place, YamlMap
from .facet_reader import FACETS, FacetReader
from .xml_file import Element, XmlFile, name_of

NAMESPACE = "http://standards.buildingsmart.org/IDS"
_FILE_RULE, _VERSION_RULE = "ids.irregular-file", "ids.other-version"
_WHY = Text("The IDS file requires it.", "IDS ファイルで要求されています。")
_HOW = Text(
    "Give the element what each finding expects in the authoring tool, and check that the IFC export writes it.",
    "各指摘の「期待値」を BIM ソフトで要素に設定し、IFC 書き出しに含まれることを確認してください。",
)


def read_ids(paths: Sequence[str], limits: Limits) -> list[Chosen]:
    """Raises `PackError`, with the line, where the meaning of a file is not clear."""
    taken = Counter([_FILE_RULE, _VERSION_RULE])
    readers = [_Reader(XmlFile(path, limits), taken) for path in dict.fromkeys(paths)]
    documents = [list(reader.concepts()) for reader in readers]
    documents[-1].append(_remarks(readers))
    return [
        Chosen(Pack(reader.manifest(), {}, None, limits, concepts))
        for reader, concepts in zip(readers, documents, strict=True)
    ]


class _Reader:
    def __init__(self, file: XmlFile, taken: Counter[str]) -> None:
        self.file = file
        self.versions: dict[str, list[str]] = {}
        self._taken = taken
        self._facets = FacetReader(file)
        if name_of(file.root) != "ids":
            raise file.error(
                file.root,
                Text(
                    f"this is not an IDS file: it starts with <{name_of(file.root)}>, not <ids>.",
                    f"IDS ファイルではありません。<ids> ではなく <{name_of(file.root)}> で始まっています。",
                ),
            )
        if file.root.tag != f"{{{NAMESPACE}}}ids":
            file.remark(
                file.root,
                f'The file lacks xmlns="{NAMESPACE}". It was read as IDS 1.0, but other checkers may refuse it.',
                f'xmlns="{NAMESPACE}" がありません。'
                f"IDS 1.0 として読み込みましたが、他のチェッカーでは開けないことがあります。",
            )
        self._parts = file.parts(file.root, ["specifications"], ["info"])

    def manifest(self) -> PackSpec:
        info = {name_of(child): (child.text or "").strip() for child in self._parts.get("info", ())}
        name = self.file.path.replace("\\", "/").rpartition("/")[2]
        return PackSpec(format=FORMAT, name=name, version=info.get("version", ""), title=info.get("title") or name)

    def concepts(self) -> list[Any]:
        holder = self._parts["specifications"]
        concepts = [self._concept(element) for _, element in self.file.children(holder, ["specification"])]
        if not concepts:
            raise self.file.error(
                holder,
                Text(
                    "there is no <specification>, so there is nothing to check.",
                    "<specification> がないため、検査するものがありません。",
                ),
            )
        return concepts

    def _concept(self, element: Element) -> Any:
        file, name = self.file, element.get("name", "").strip()
        rule_id = self._new_id(element.get("identifier", "").strip() or name or "specification")
        if versions := re.findall(r"\w+", element.get("ifcVersion", "").upper()):
            self.versions[rule_id] = versions
        parts = file.parts(element, ["applicability"], ["requirements"])
        # The entity facet comes first, as it has the fewest candidates.
        selecting = sorted(file.children(parts["applicability"], FACETS), key=lambda child: child[0] != "entity")
        if not selecting:
            raise file.error(
                parts["applicability"],
                Text(
                    "<applicability> holds no facet, so what it applies to is unclear.",
                    "<applicability> が空なので、対象が決まりません。",
                ),
            )
        first, *rest = (
            _call({"facet": self._facets.facet(child), "cardinality": "applicability"}) for _, child in selecting
        )
        requiring = file.children(parts["requirements"], FACETS) if "requirements" in parts else ()
        requirements = [_call(self._facets.requirement(child)) for _, child in requiring]
        cardinality = self._cardinality(element, parts["applicability"])
        rule = {
            "id": rule_id,
            "title": _words(verbatim(name or rule_id)),
            "heading": _words(Text("Not met: ", "不適合: ") + verbatim(name or rule_id)),
            "why": _words(verbatim(element.get("description", "")) or _WHY),
            "how_to_fix": _words(verbatim(element.get("instructions", "")) or _HOW),
            "source": str(file.place(element)).replace("${", "$ {").lstrip("$"),
            "select": first,
            "where": rest or None,
            "required": cardinality == "required",
            "blame": "self",
            "require": requirements or {"present": True},
        }
        if cardinality == "prohibited":
            if requirements:
                raise file.error(
                    element,
                    Text(
                        "a prohibited specification cannot have requirements. Remove one or the other.",
                        "禁止の仕様に要件は書けません。どちらかを削除してください。",
                    ),
                )
            message = Text("The specification prohibits this {class}.", "この {class} は仕様で禁止されています。")
            rule |= {"require": {"present": False}, "message": _words(message)}
        place = file.place(element)
        return _at(
            place, {"concept": rule_id.removeprefix("ids."), "title": rule["title"], "rules": [_at(place, rule)]}
        )

    def _cardinality(self, specification: Element, applicability: Element) -> str:
        holder = applicability
        if not {"minOccurs", "maxOccurs"} & set(applicability.attrib) and {"minOccurs", "maxOccurs"} & set(
            specification.attrib
        ):
            holder = specification
            self.file.remark(
                holder,
                "minOccurs and maxOccurs belong on <applicability> in IDS 1.0.",
                "IDS 1.0 では minOccurs と maxOccurs は <applicability> に記述します。",
            )
        least, most = holder.get("minOccurs", "1").strip(), holder.get("maxOccurs", "1").strip()
        if (
            least not in ("0", "1")
            or most not in ("0", "1", "unbounded")
            or (holder.get("minOccurs"), most) == ("1", "0")
        ):
            message = Text(
                "minOccurs and maxOccurs must be 1 and unbounded (required), 0 and unbounded, or 0 and 0 (prohibited).",
                "minOccurs と maxOccurs は、1 と unbounded（必須）、0 と unbounded、0 と 0（禁止）のいずれかです。",
            )
            raise self.file.error(holder, message)
        return "prohibited" if most == "0" else "optional" if least == "0" else "required"

    def _new_id(self, name: str) -> str:
        # Nothing in an id may read as a glob, a parameter, or a list on the command line.
        rule_id = "ids." + (re.sub(r"[\s*?\[\]${},\x00-\x1f\x7f-\x9f]+", "-", name).strip("-") or "specification")
        self._taken[rule_id] += 1
        return rule_id if self._taken[rule_id] == 1 else self._new_id(f"{rule_id[4:]}-{self._taken[rule_id]}")


def _remarks(readers: Sequence[_Reader]) -> Any:
    remarks = [_words(remark) for reader in readers for remark in reader.file.remarks]
    irregular = {
        "id": _FILE_RULE,
        "severity": "warning",
        "title": {"en": "The IDS file follows IDS 1.0", "ja": "IDS ファイルが IDS 1.0 に従っている"},
        "heading": {"en": "The IDS file departs from IDS 1.0", "ja": "IDS ファイルが IDS 1.0 に従っていません"},
        "why": {
            "en": "Other checkers may read it differently.",
            "ja": "他のチェッカーでは結果が異なることがあります。",
        },
        "how_to_fix": {
            "en": "This is about the IDS file, not the model. Fix the line, or tell the file's author.",
            "ja": "モデルではなく IDS ファイルへの指摘です。該当行を修正するか、作成者に連絡してください。",
        },
        **_call({"files": len(readers), "remarks": remarks}, "ids_remarks"),
    }
    other_version = {
        "id": _VERSION_RULE,
        "severity": "info",
        "title": {"en": "The specifications are for this IFC version", "ja": "仕様の対象がこの IFC バージョンである"},
        "heading": {
            "en": "A specification is for another IFC version",
            "ja": "別の IFC バージョン向けの仕様があります",
        },
        "why": {
            "en": "Class and attribute names differ by version.",
            "ja": "クラス名や属性名はバージョンで異なります。",
        },
        "how_to_fix": {
            "en": "Ask the client which IFC version to deliver.",
            "ja": "納品する IFC のバージョンを発注者に確認してください。",
        },
        **_call(
            {"versions": {name: ids for reader in readers for name, ids in reader.versions.items()}}, "ids_remarks"
        ),
    }
    return {
        "concept": "ids-files",
        "title": {"en": "IDS files", "ja": "IDS ファイル"},
        "rules": [irregular, other_version],
    }


def _call(options: dict[str, Any], check: str = "ids_facet") -> dict[str, Any]:
    return {"check": check, "with": options}


def _words(text: Text) -> dict[str, str]:
    """A plain dict, in which the loader substitutes no `$`."""
    return {"en": text.en, "ja": text.ja}


def _at(place: Place, data: dict[str, Any]) -> YamlMap:
    result = YamlMap(data)
    result.place, result.places = place, dict.fromkeys(data, place)
    return result
