"""A facet's XML to the options of the `ids_facet` check."""

import re
from functools import cache
from typing import Any

from ..schemas import load_schema
from ..text import Text, nearest, suggestion
from . import times
from .facets.part_of import RELATIONS
from .patterns import compile_pattern
from .restriction import BOUNDS, REAL, SIZES
from .xml_file import Element, XmlFile, name_of

FACETS = ("entity", "partOf", "classification", "attribute", "property", "material")
_CARDINALITIES = ("required", "optional", "prohibited")
_SCHEMAS = ("IFC4", "IFC2X3", "IFC4X3_ADD2")


class FacetReader:
    def __init__(self, file: XmlFile) -> None:
        self._file = file

    def requirement(self, element: Element) -> dict[str, Any]:
        stated = element.get("cardinality")
        if stated is None and (element.get("minOccurs") or element.get("maxOccurs")):
            self._draft(element, "minOccurs and maxOccurs on a facet")
            never, optional = element.get("maxOccurs") == "0", element.get("minOccurs") == "0"
            stated = "prohibited" if never else "optional" if optional else "required"
        cardinality = (stated or "required").strip().lower()
        if cardinality not in _CARDINALITIES:
            raise self._file.error(
                element,
                Text(f"'{stated}' is not a cardinality.", f"「{stated}」は cardinality に使えません。")
                + suggestion(cardinality, _CARDINALITIES),
            )
        return {
            "facet": self.facet(element),
            "cardinality": cardinality,
            "instructions": element.get("instructions", ""),
        }

    def facet(self, element: Element) -> dict[str, Any]:
        kind, file = name_of(element), self._file
        fields: dict[str, Any]
        if kind == "entity":
            parts = file.parts(element, ["name"], ["predefinedType"])
            fields = {
                "name": self._class_names(parts["name"]),
                "predefined_type": self._value(parts.get("predefinedType")),
            }
        elif kind == "partOf":
            fields = {
                "entity": self.facet(file.parts(element, ["entity"])["entity"]),
                "relation": self._relation(element),
            }
        elif kind == "property":
            fields = self._property(element)
        else:
            names = {"attribute": (["name"], ["value"]), "classification": ([], ["system", "value"])}
            parts = file.parts(element, *names.get(kind, ([], ["value"])))
            fields = {name: self._value(part) for name, part in parts.items()}
        return {"kind": kind, **fields}

    def _property(self, element: Element) -> dict[str, Any]:
        parts = self._file.parts(element, ["propertySet"], ["baseName", "name", "value"])
        if "name" in parts:
            self._draft(element, "<name> for <baseName>")
        elif "baseName" not in parts:
            raise self._file.error(
                element, Text("<property> lacks <baseName>.", "<property> に <baseName> がありません。")
            )
        data_type = (element.get("dataType") or element.get("datatype") or element.get("measure") or "").strip()
        if data_type and (element.get("dataType") or "").strip() != data_type.upper():
            self._file.remark(
                element, "Write dataType and its value in upper case.", "dataType の値は大文字で記述してください。"
            )
        if data_type and not _is_declared(data_type.upper()):
            hint = suggestion(data_type, _every_name())
            raise self._file.error(
                element,
                Text(
                    f"no IFC schema has the dataType '{data_type}'.",
                    f"「{data_type}」という dataType は、どの IFC スキーマにもありません。",
                )
                + hint,
            )
        return {
            "property_set": self._value(parts["propertySet"]),
            "base_name": self._value(parts.get("baseName", parts.get("name"))),
            "value": self._value(parts.get("value")),
            "data_type": data_type.upper(),
        }

    def _relation(self, element: Element) -> str:
        stated = " ".join(element.get("relation", "").upper().split())
        matches = [name for name in RELATIONS if stated == name or stated in name.split()]
        if stated and not matches:
            raise self._file.error(
                element,
                Text(f"'{stated}' is not a relation of partOf.", f"「{stated}」は partOf の relation に使えません。")
                + suggestion(stated, RELATIONS),
            )
        return matches[0] if stated else ""

    def _class_names(self, element: Element) -> dict[str, Any] | None:
        value = self._value(element)
        for name in value["enumeration"] if value else ():
            if name != name.strip().upper():
                raise self._file.error(
                    element,
                    Text(
                        f"IDS names a class in upper case: write {name.strip().upper()}.",
                        f"IDS のクラス名は大文字で {name.strip().upper()} と書きます。",
                    ),
                )
            if not _is_declared(name):
                match = nearest(name, _every_name(), 0.8)
                self._file.remark(
                    element,
                    f"No official IFC schema has the class {name}." + (f" Did you mean {match}?" if match else ""),
                    f"クラス {name} は公式の IFC スキーマにありません。" + (f"{match} ですか？" if match else ""),
                )
        return value

    def _value(self, element: Element | None) -> dict[str, Any] | None:
        if element is None:
            return None
        parts = self._file.parts(element, [], ["simpleValue", "restriction"])
        if not parts and (text := (element.text or "").strip()):
            self._file.remark(
                element, "Put a value inside <simpleValue>.", "値は <simpleValue> の中に記述してください。"
            )
            return {"enumeration": [text]}
        if len(parts) != 1:
            raise self._file.error(
                element,
                Text(
                    f"<{name_of(element)}> needs one <simpleValue> or one <xs:restriction>.",
                    f"<{name_of(element)}> には <simpleValue> か <xs:restriction> が1つ必要です。",
                ),
            )
        if "simpleValue" in parts:
            return {"enumeration": [parts["simpleValue"].text or ""]}
        return self._restriction(parts["restriction"])

    def _restriction(self, element: Element) -> dict[str, Any]:
        file = self._file
        result: dict[str, list[Any]] = {"enumeration": [], "patterns": [], "bounds": [], "sizes": []}
        for name, child in file.children(
            element, ("enumeration", "pattern", *BOUNDS, *SIZES, "annotation", "whiteSpace")
        ):
            value = child.get("value")
            if name in ("annotation", "whiteSpace"):
                continue
            if value is None:
                raise file.error(
                    child, Text(f"<{name}> lacks its value attribute.", f"<{name}> に value 属性がありません。")
                )
            if name == "enumeration":
                result["enumeration"].append(value)
            elif name == "pattern":
                result["patterns"].append(self._pattern(child, value))
            elif name in SIZES and re.fullmatch(r"\s*[0-9]{1,9}\s*", value):
                result["sizes"].append([name, int(value)])
            elif name in BOUNDS and (REAL.fullmatch(value.strip()) or times.kind_of(value.strip())):
                result["bounds"].append([name, value.strip()])
            elif name in SIZES:
                raise file.error(child, Text(f"'{value}' is not a whole number.", f"「{value}」は整数ではありません。"))
            else:
                raise file.error(
                    child,
                    Text(
                        f"'{value}' is not a number, a date, a time or a duration.",
                        f"「{value}」は数値、日付、時刻、期間のどれでもありません。",
                    ),
                )
        return {**result, "base": element.get("base", "").strip().rpartition(":")[2]}

    def _pattern(self, element: Element, pattern: str) -> str:
        try:
            compile_pattern(pattern)
        except ValueError as error:
            raise self._file.error(
                element,
                Text(f"'{pattern}' is not a pattern: {error}.", f"「{pattern}」はパターンとして正しくありません。"),
            ) from None
        if pattern.startswith("^"):
            self._file.remark(
                element,
                "A pattern always matches the whole value, and other checkers read ^ and $ as plain characters.",
                "パターンは常に値の全体に一致します。他のチェッカーでは ^ と $ は通常の文字として扱われます。",
            )
        return pattern

    def _draft(self, element: Element, what: str) -> None:
        self._file.remark(element, f"This is a draft's form, not IDS 1.0: {what}.", f"IDS 1.0 より前の書式です: {what}")


def _is_declared(name: str) -> bool:
    return any(name in load_schema(schema).declarations for schema in _SCHEMAS)


@cache
def _every_name() -> list[str]:
    return [name for schema in _SCHEMAS for name in load_schema(schema).declarations]
