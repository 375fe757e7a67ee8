"""The JSON Schema of a pack's files, for editors. It is made from the structs that load them."""

from typing import Any

import msgspec

from ..packs.spec import FORMAT, AdjustSpec, CasesSpec, ConceptSpec, PackSpec, RuleSpec, UseSpec
from .catalogue import Catalogue
from .conditions import KEYWORDS

_SUBSTITUTED = {"type": "string", "pattern": "^\\$"}
_REPEATABLE = ("AdjustSpec", "CaseSpec", "ConceptSpec", "RuleSpec", "UseSpec")


def _ref(name: str) -> dict[str, str]:
    return {"$ref": f"#/$defs/{name}"}


def _any_of(*options: Any) -> dict[str, Any]:
    return {"anyOf": list(options)}


def _list_of(*names: str) -> dict[str, Any]:
    return {"type": "array", "items": _any_of(*map(_ref, names), _SUBSTITUTED)}


def _condition(catalogue: Catalogue) -> dict[str, Any]:
    itself, flag = _ref("Condition"), {"type": "boolean"}
    bounds = {"type": "object", "propertyNames": {"enum": ["min", "max", "above", "below"]}}
    keywords: dict[str, Any] = {keyword: {} for keyword in KEYWORDS}
    keywords |= dict.fromkeys(("each", "any", "none", "not", "all", "if", "then", "else", "where"), itself)
    typed = dict.fromkeys(("present", "if_present", "ignore_case"), flag) | {
        "range": bounds,
        "check": {"enum": list(catalogue.available("check"))},
        "unique": {"enum": [True, "subjects"]},
        "sorted": {"enum": ["ascending", "descending"]},
    }
    keywords |= {keyword: _any_of(schema, _SUBSTITUTED) for keyword, schema in typed.items()}
    keywords |= {"for_each": {}, "as": {}, "include": {}}
    mapping = {"type": "object", "properties": keywords, "additionalProperties": itself}
    return _any_of(mapping, {"type": "array", "items": itself}, {"type": ["string", "number", "boolean"]})


def pack_json_schema(catalogue: Catalogue) -> dict[str, Any]:
    structs = (PackSpec, ConceptSpec, RuleSpec, UseSpec, CasesSpec, AdjustSpec)
    definitions = msgspec.json.schema_components(structs, ref_template="#/$defs/{name}")[1]
    # The structs leave these as they are written, so that their mistakes can be reported by line.
    parts = {
        "rules": _list_of("RuleSpec", "UseSpec"),
        "concepts": _list_of("ConceptSpec", "UseSpec"),
        "adjust": _list_of("AdjustSpec"),
        "cases": _ref("CasesSpec"),
        "where": _ref("Condition"),
        "require": _ref("Condition"),
    }
    for name, definition in definitions.items():
        properties = definition["properties"]
        for key, schema in properties.items():
            schema = parts.get(key, schema) if schema in ({}, {"default": None}) else schema
            if "$ref" in schema.get("items", ()):
                schema["items"] = _any_of(schema["items"], _SUBSTITUTED)
            properties[key] = _any_of(schema, _SUBSTITUTED)
        if name in _REPEATABLE:
            properties |= {"for_each": {}, "as": {"type": "string"}, "include": {}}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"A document of an ifccheck pack, format {FORMAT}",
        **_any_of(_ref("PackSpec"), _ref("ConceptSpec"), _ref("UseSpec")),
        "$defs": definitions | {"Condition": _condition(catalogue)},
    }
