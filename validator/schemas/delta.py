"""Reads a delta file, and applies it to its base."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any, NoReturn, TypeVar

from .. import yaml_file
from ..errors import PackError
from ..text import Text, suggestion
from .definitions import Definitions, EntityDefinition, parse_inverse, parse_type

FORMAT = 1
_KEYS = (
    *("format", "schema", "base", "also_called", "any_header", "where_rules"),
    *("types", "enumerations", "selects", "entities", "remove", "spellings"),
)
_ENTITY_KEYS = ("supertype", "abstract", "attributes", "inverses", "unique", "derived")
_CHANGES = ("add", "remove")
_NAME = re.compile(r"[A-Za-z_]\w{0,199}", re.ASCII)
_NEW_ENTITY = EntityDefinition(None, False, {}, {}, {}, ())

Place = tuple[str, ...]
"""The keys that lead to a value."""
Member = TypeVar("Member")


class Delta:
    def __init__(self, path: Path) -> None:
        self.path = path
        documents = yaml_file.load_documents(path)
        self._data = documents[0] if documents else {}
        if len(documents) > 1:
            self.fail(
                (),
                Text(
                    "A delta is one YAML document, with no `---` inside it.",
                    "スキーマ差分は、`---` で区切らずに1つの文書として書きます。",
                ),
            )
        self._mapping((), _KEYS)
        if self._at(("format",)) not in (FORMAT, str(FORMAT)):
            self.fail(
                ("format",),
                Text(
                    f"'format' must be {FORMAT}, the version of the format that this ifccheck reads.",
                    f"「format」は、この ifccheck が読める形式の {FORMAT} にしてください。",
                ),
            )
        self.id = self._name(("schema",)).upper()
        if self.id != path.stem.upper():
            self.fail(
                ("schema",),
                Text(
                    f"The file of schema '{self.id}' must be named {self.id}.yaml.",
                    f"スキーマ「{self.id}」のファイル名は {self.id}.yaml にしてください。",
                ),
            )
        self.base = self._name(("base",)).upper()
        self.also_called = tuple(name.upper() for name in self._names(("also_called",)))
        self.any_header = self._flag(("any_header",), False)
        self.where_rules = self._name(("where_rules",)).upper() if "where_rules" in self._data else ""
        own = self._mapping(("entities",))
        others = [other for name in own for other in self._names(("spellings", name))]
        self.entities = frozenset(name.upper() for name in (*own, *others))
        """Those that it adds or changes, by every spelling."""

    def fail(self, place: Place, message: Text) -> NoReturn:
        """At the line of the last of these keys or list members that the file has."""
        node, line = self._data, yaml_file.Place(str(self.path), 1)
        for name in place:
            if found := _children(node).get(name):
                key, container = found
                node, line = container[key], yaml_file.place_of(container, key)
        raise line.error(message)

    def unknown(self, place: Place, word: str, what: Text, known: Iterable[str]) -> NoReturn:
        self.fail(place, Text(f"'{word[:80]}' {what}.", f"「{word[:80]}」{what.ja}。") + suggestion(word, known))

    def apply(self, base: Definitions) -> Definitions:
        """The result is not yet known to be sound."""
        result = base.copy()
        self._remove(result)
        for name in self._mapping(("types",)):
            result.types[name] = self._parsed(("types", name), parse_type)
        for name in self._mapping(("enumerations",)):
            result.enumerations[name] = self._members(("enumerations", name), result.enumerations, str.upper)
        for name in self._mapping(("selects",)):
            result.selects[name] = self._members(("selects", name), result.selects, str)
        for name in self._mapping(("entities",)):
            result.entities[name] = self._entity(("entities", name), result.entities.get(name, _NEW_ENTITY))
        for first in self._mapping(("spellings",), dotted=True):
            owner, dot, value = first.partition(".")
            others = tuple(name.upper() if dot else name for name in self._names(("spellings", first)))
            key = owner + dot + value.upper()
            result.spellings[key] = (*result.spellings.get(key, ()), *others)
        return result

    def _remove(self, result: Definitions) -> None:
        removed = set(self._names(("remove",)))
        for name in sorted(removed):
            if not [table.pop(name) for table in result.tables() if name in table]:
                self.unknown(
                    ("remove", name),
                    name,
                    Text(f"is not in {self.base}", f"は {self.base} にありません"),
                    result.names(),
                )
        gone = removed.difference(
            *(self._mapping((section,)) for section in ("types", "enumerations", "selects", "entities"))
        )
        for name, members in result.selects.items():
            if not gone.isdisjoint(members):
                result.selects[name] = tuple(member for member in members if member not in gone)
        result.spellings = {key: rest for key, rest in result.spellings.items() if key.split(".")[0] not in removed}

    def _members(self, place: Place, known: dict[str, tuple[str, ...]], fold: Callable[[str], str]) -> tuple[str, ...]:
        if not isinstance(self._at(place), dict):
            return tuple(dict.fromkeys(map(fold, self._names(place))))
        self._mapping(place, _CHANGES)
        if place[-1] not in known:
            self.unknown(
                place,
                place[-1],
                Text(f"is not among the {place[0]} of {self.base}", f"は {self.base} の {place[0]} にありません"),
                known,
            )
        members = dict.fromkeys(known[place[-1]])
        for name in self._names((*place, "remove")):
            if members.pop(fold(name), True):
                self.unknown(
                    (*place, "remove", name),
                    name,
                    Text(f"is not in {place[-1]}", f"は {place[-1]} にありません"),
                    members,
                )
        return tuple(members | dict.fromkeys(map(fold, self._names((*place, "add")))))

    def _entity(self, place: Place, old: EntityDefinition) -> EntityDefinition:
        if isinstance(self._at(place), str):
            return old._replace(supertype=self._name(place))
        given = self._mapping(place, _ENTITY_KEYS)
        supertype = old.supertype
        if "supertype" in given:
            supertype = self._name((*place, "supertype")) if given["supertype"] else None
        return EntityDefinition(
            supertype,
            self._flag((*place, "abstract"), old.abstract),
            self._table((*place, "attributes"), old.attributes, lambda at: self._parsed(at, parse_type)),
            self._table((*place, "inverses"), old.inverses, lambda at: self._parsed(at, parse_inverse)),
            self._table((*place, "unique"), old.unique, self._names),
            self._names((*place, "derived")) if "derived" in given else old.derived,
        )

    def _table(self, place: Place, old: dict[str, Member], read: Callable[[Place], Member]) -> dict[str, Member]:
        if self._at(place) is None:
            return old
        given = self._mapping(place)
        if given.keys().isdisjoint(_CHANGES):
            return {name: read((*place, name)) for name in given}
        self._mapping(place, _CHANGES)
        table = dict(old)
        for name in self._names((*place, "remove")):
            if table.pop(name, None) is None:
                self.unknown(
                    (*place, "remove", name),
                    name,
                    Text(f"is not among the {place[-1]} of {place[-2]}", f"は {place[-2]} の {place[-1]} にありません"),
                    old,
                )
        return table | {name: read((*place, "add", name)) for name in self._mapping((*place, "add"))}

    def _at(self, place: Place) -> Any:
        value = self._data
        for key in place:
            value = value.get(key) if isinstance(value, dict) else None
        return value

    def _mapping(self, place: Place, keys: tuple[str, ...] = (), dotted: bool = False) -> dict[str, Any]:
        value = self._at(place) or {}
        if not isinstance(value, dict):
            self.fail(
                place,
                Text(
                    f"{repr(place[-1]) if place else 'A delta'} must be a mapping of 'name: value' lines.",
                    f"{place[-1] if place else 'スキーマ差分'} は「名前: 値」の形で書きます。",
                ),
            )
        for key in value:
            if keys and key not in keys:
                self.unknown((*place, str(key)), str(key), Text("is not a key here", "というキーは使えません"), keys)
            for part in key.split(".", 1) if dotted and isinstance(key, str) else [key]:
                self._require_name((*place, str(key)), part)
        return value

    def _require_name(self, place: Place, value: object) -> str:
        if not isinstance(value, str) or not _NAME.fullmatch(value):
            shown = (
                Text(f"'{value[:80]}' is not a name", f"「{value[:80]}」は名前として使えません")
                if isinstance(value, str)
                else Text(f"'{place[-1]}' needs a name", f"「{place[-1]}」には名前が必要です")
            )
            self.fail(
                place,
                Text(
                    f"{shown}: ASCII letters, digits and _, not starting with a digit.",
                    f"{shown.ja}。半角の英数字と _ を使い、数字以外で始めてください。",
                ),
            )
        return value

    def _flag(self, place: Place, default: bool) -> bool:
        value = self._at(place)
        if value is not None and not isinstance(value, bool):
            self.fail(
                place,
                Text(f"'{place[-1]}' must be true or false.", f"「{place[-1]}」は true か false にしてください。"),
            )
        return default if value is None else value

    def _name(self, place: Place) -> str:
        return self._require_name(place, self._at(place))

    def _names(self, place: Place) -> tuple[str, ...]:
        value = self._at(place) or []
        if not isinstance(value, list):
            self.fail(
                place,
                Text(
                    f"'{place[-1]}' must be a list, such as [A, B].",
                    f"「{place[-1]}」は [A, B] のようなリストにしてください。",
                ),
            )
        return tuple(self._require_name((*place, name) if isinstance(name, str) else place, name) for name in value)

    def _parsed(self, place: Place, parse: Callable[[str], Member]) -> Member:
        value = self._at(place)
        if not isinstance(value, str):
            self.fail(
                place,
                Text(
                    f"'{place[-1]}' needs a type, written as in EXPRESS.",
                    f"「{place[-1]}」には EXPRESS の書き方で型を書きます。",
                ),
            )
        try:
            return parse(value)
        except PackError as error:
            self.fail(place, error.text)


def _children(node: Any) -> dict[str, tuple[Any, Any]]:
    """By name, the key and the container of each entry. `add` may stand between a table and its entries."""
    if isinstance(node, list):
        return {str(member): (index, node) for index, member in enumerate(node) if isinstance(member, str)}
    if not isinstance(node, dict):
        return {}
    return _children(node.get("add")) | {str(key): (key, node) for key in node}
