"""A rule as an IDS specification, where IDS can say the same thing."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from ..engine.conditions import KEYWORDS
from ..engine.path_syntax import Node, parse
from ..engine.values import number, plain, quantity
from ..packs.rule_set import Rule
from ..packs.spec import as_list
from ..schemas import Attribute, Schema, load_schema
from ..text import Text
from .facets import AnyFacet
from .facets.attribute import AttributeFacet
from .facets.entity import EntityFacet
from .facets.material import MaterialFacet
from .facets.property import PropertyFacet
from .restriction import Restriction

_VERSIONS = {"IFC2X3": "IFC2X3", "IFC4": "IFC4", "IFC4X3": "IFC4X3_ADD2"}
_BOUNDS = {"min": "minInclusive", "above": "minExclusive", "max": "maxInclusive", "below": "maxExclusive"}
_ON_VALUES = {"present", "if_present", "equals", "one_of", "none_of", "pattern", "range", "type", "expected"}
# What Python and XML Schema read alike: no anchors, flags, look-arounds or lazy repeats.
_PORTABLE_PATTERN = re.compile(
    r"(?:\[\^?(?:[^\]\[\\]|\\[^A-Za-z0-9]|\\d)+\]|\\[^A-Za-z0-9$]|\\d|(?!\(\?|[*+?}]\?)[^\\^$\[])*"
)
_BLANK, _REST = r"\s　", r"[\s\S]*"

COMPUTES = Text(
    "It computes, or looks at geometry or the text of the file.", "計算、形状、ファイルの記述を調べるルールです。"
)
RELATES = Text("It follows references or counts instances.", "参照先や個数を調べるルールです。")
NARROWS = Text("IDS cannot select its subjects.", "対象の選び方を IDS で表せません。")
COMPARES = Text("IDS has no such condition.", "この条件を IDS で表せません。")
EXTENDS = Text("Its classes are in no schema that IDS names.", "対象のクラスが IDS の扱うスキーマにありません。")


class Inexpressible(Exception):
    def __init__(self, reason: Text) -> None:
        self.reason = reason


@dataclass
class Specification:
    rule: Rule
    versions: list[str]
    cardinality: str = "optional"
    applicability: list[AnyFacet] = field(default_factory=list)
    requirements: list[tuple[AnyFacet, str]] = field(default_factory=list)


def translate(rule: Rule) -> Specification:
    """Raises `Inexpressible`."""
    if rule.spec.check or isinstance(rule.spec.select, dict):
        raise Inexpressible(COMPUTES)
    return _Translator(rule, as_list(rule.spec.select)).specification()


class _Translator:
    def __init__(self, rule: Rule, selection: list[str]) -> None:
        self._rule, self._spec, self._selection = rule, rule.spec, selection
        ids = [name for name in rule.library.schemas if name in (as_list(rule.spec.schemas) or rule.library.schemas)]
        families = dict.fromkeys(load_schema(name, rule.library.deltas).family for name in ids)
        self._schemas = [load_schema(_VERSIONS[family]) for family in families]
        self._classes: list[tuple[Schema, str]] = []

    def specification(self) -> Specification:
        result = Specification(self._rule, [schema.name for schema in self._schemas])
        if not self._selection:
            return self._of_the_file(result)
        nodes, guard = [parse(text) for text in self._selection], None
        if len(nodes) == 1 and nodes[0].kind == "filter" and len(nodes[0].children) == 2:
            nodes, guard = [nodes[0].children[0]], nodes[0].children[1]
        result.applicability = [self._entity(nodes)]
        result.requirements = [] if self._spec.require is None else list(self._facets(self._spec.require))
        if guard and not all(_is_idle_without(guard, *requirement) for requirement in result.requirements):
            raise Inexpressible(NARROWS)
        try:
            narrowing = [] if self._spec.where is None else list(self._facets(self._spec.where))
        except Inexpressible:
            raise Inexpressible(NARROWS) from None
        if any(cardinality != "required" for _, cardinality in narrowing):
            raise Inexpressible(NARROWS)
        result.applicability += [facet for facet, _ in narrowing]
        result.cardinality = "required" if self._spec.required else "optional"
        return result

    def _of_the_file(self, result: Specification) -> Specification:
        """That the file has some of a class, or none."""
        require = self._spec.require
        if self._spec.where is not None or not isinstance(require, dict) or len(require) != 1:
            raise Inexpressible(RELATES)
        [(path, condition)] = require.items()
        asked = (
            {key: value for key, value in condition.items() if key != "expected"} if isinstance(condition, dict) else {}
        )
        some, none = ({"present": True}, {"count": {"min": 1}}), ({"present": False}, {"count": 0})
        if asked not in (*some, *none):
            raise Inexpressible(RELATES)
        result.applicability = [self._entity([parse(path)])]
        result.cardinality = "required" if asked in some else "prohibited"
        return result

    def _entity(self, nodes: list[Node]) -> EntityFacet:
        if not all(node.kind in ("word", "only") and node.value.startswith("Ifc") for node in nodes):
            raise Inexpressible(NARROWS)
        chosen = [node.value if node.kind == "word" and self._spec.subtypes else f"only {node.value}" for node in nodes]
        for schema in self._schemas:
            for name in sorted(_expanded(chosen, schema) - _expanded(as_list(self._spec.excluded), schema)):
                if (kind := schema.entity(name)) and not kind.abstract:
                    self._classes.append((schema, name))
        if not self._classes:
            raise Inexpressible(EXTENDS)
        return EntityFacet(Restriction(tuple(dict.fromkeys(name.upper() for _, name in self._classes))))

    def _facets(self, condition: Any) -> Iterator[tuple[AnyFacet, str]]:
        if isinstance(condition, list):
            yield from (facet for member in condition for facet in self._facets(member))
            return
        if not isinstance(condition, dict):
            raise Inexpressible(COMPARES)
        for key, inner in condition.items():
            if key == "all":
                yield from self._facets(inner)
            elif key in KEYWORDS and key != "expected":
                raise Inexpressible(COMPUTES if key == "check" else COMPARES)
            elif key != "expected":
                yield self._facet(parse(key), inner if isinstance(inner, dict) else {"equals": inner})

    def _facet(self, path: Node, asked: dict[str, Any]) -> tuple[AnyFacet, str]:
        attributes = self._attributes(path.text)
        in_a_set = path.kind == "chain" and len(path.children) == 2 and _set_name(path.children[0])
        if not (attributes or in_a_set or path.text == "material"):
            raise Inexpressible(RELATES)
        if not asked.keys() <= _ON_VALUES or (asked.get("present") is False and len(asked.keys() - {"expected"}) > 1):
            raise Inexpressible(COMPARES if asked.keys() <= set(KEYWORDS) else RELATES)
        cardinality = (
            "prohibited" if asked.get("present") is False else "optional" if asked.get("if_present") else "required"
        )
        value = _restriction(asked)
        if in_a_set and path.children[1].kind == "word":
            names = Restriction((in_a_set,)), Restriction((path.children[1].value,))
            if "none_of" in asked or not isinstance(data_type := asked.get("type", ""), str):
                raise Inexpressible(COMPARES)
            if data_type and not all(data_type.upper() in schema.declarations for schema in self._schemas):
                raise Inexpressible(COMPARES)
            return PropertyFacet(*names, value, data_type.upper()), cardinality
        if "type" in asked or (value and (not attributes or _is_list(attributes[0][1]))):
            raise Inexpressible(RELATES)
        if not attributes:
            return MaterialFacet(), cardinality
        if value and "none_of" in asked:
            raise Inexpressible(COMPARES)
        return AttributeFacet(Restriction((path.text,)), value or _filled(*attributes[0], asked)), cardinality

    def _attributes(self, name: str) -> list[tuple[Schema, Attribute]]:
        """Empty unless every class has it."""
        kinds = [(schema, schema.entity(class_name)) for schema, class_name in self._classes]
        found = [(schema, kind.attributes[name]) for schema, kind in kinds if kind and name in kind.attributes]
        return found if len(found) == len(kinds) else []


def _is_list(attribute: Attribute) -> bool:
    return bool(attribute.depth) or attribute.type == "IfcCompoundPlaneAngleMeasure"


def _expanded(names: list[str], schema: Schema) -> set[str]:
    return {found for name in names for found in ([name[5:]] if name.startswith("only ") else schema.subtypes(name))}


def _set_name(node: Node) -> str:
    """Of `pset(Name)`. With two spellings, IDS would want both sets to hold the property."""
    return (
        str(node.children[0].value) if node.kind == "call" and node.value == "pset" and len(node.children) == 1 else ""
    )


def _is_idle_without(guard: Node, facet: AnyFacet, cardinality: str) -> bool:
    """Whether the requirement holds anyway for what `[pset(Name)]` filters out."""
    in_that_set = isinstance(facet, PropertyFacet) and facet.property_set.enumeration == (_set_name(guard),)
    return in_that_set and cardinality != "required"


def _constants(data: Any) -> list[Any]:
    members = data if isinstance(data, list) else [data]
    if any(isinstance(member, dict | list) for member in members):
        raise Inexpressible(COMPARES)
    return [plain(quantity(member)) for member in members]


def _spelled(value: Any) -> str:
    return (
        str(value).lower() if isinstance(value, bool) else f"{value:.15g}" if number(value) is not None else str(value)
    )


def _restriction(asked: dict[str, Any]) -> Restriction | None:
    pattern = asked.get("pattern")
    if pattern is not None and not _PORTABLE_PATTERN.fullmatch(pattern):
        raise Inexpressible(COMPARES)
    result = Restriction(
        tuple(map(_spelled, _constants(asked.get("equals", asked.get("one_of", []))))),
        () if pattern is None else (pattern,),
        tuple((_BOUNDS[name], _spelled(_constants(limit)[0])) for name, limit in asked.get("range", {}).items()),
    )
    return None if result == Restriction() else result


def _filled(schema: Schema, attribute: Attribute, asked: dict[str, Any]) -> Restriction | None:
    """IDS takes blank text for a value, and has no `none_of`."""
    banned = _constants(asked.get("none_of", []))
    if banned and not asked.get("present"):
        raise Inexpressible(COMPARES)
    if banned and (enumerators := schema.enumerators(attribute.type)):
        return Restriction(tuple(name for name in enumerators if name not in banned))
    is_text = schema.type_lineage(attribute.type)[-1] == "string" and not attribute.depth
    if not is_text and all(isinstance(value, str) for value in banned):
        return None
    if len(banned) > 1 or (banned and not (is_text and str(banned[0]).isalnum())):
        raise Inexpressible(COMPARES)
    if not banned:
        return Restriction(patterns=(f"[{_BLANK}]*[^{_BLANK}]{_REST}",))
    word = str(banned[0])
    parting = [f"{word[:length]}([^{word[length]}]{_REST})?" for length in range(1, len(word))]
    others = (f"[{_BLANK}]+[^{_BLANK}]{_REST}", f"[^{_BLANK}{word[0]}]{_REST}", *parting, rf"{word}[\s\S]+")
    return Restriction(patterns=("|".join(others),))
