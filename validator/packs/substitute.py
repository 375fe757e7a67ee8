"""`$name`, `for_each` and `include`."""

import re
from collections.abc import Iterator, Mapping
from typing import Any, TypeAlias

from ..limits import Limits
from ..text import Text, suggestion, verbatim
from ..yaml_file import Place, YamlList, YamlMap, place_of

Bindings: TypeAlias = Mapping[str, Any]

_WHOLE = re.compile(r"\$([A-Za-z_][\w.-]*\??)|\$\{([^{}]+)\}")
_INSIDE = re.compile(r"\$\{([^{}]+)\}")
_DIRECTIVES = ("for_each", "as", "include")


class Substituter:
    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._nodes = 0
        self._sizes: dict[int, tuple[Any, int]] = {}

    def repetitions(self, node: Any, bindings: Bindings) -> Iterator[tuple[Any, Bindings]]:
        """The node without its directives, with the bindings for each time that it is included."""
        if not isinstance(node, dict) or ("for_each" not in node and "include" not in node):
            yield node, bindings
            return
        body = without(node, *_DIRECTIVES)
        for each in self._rows(node, bindings) if "for_each" in node else (bindings,):
            self._spend(1, place_of(node))
            if self.expand(node.get("include", True), each, place_of(node, "include")):
                yield body, each

    def expand(self, node: Any, bindings: Bindings, place: Place, language: str = "en") -> Any:
        if type(node) is str:
            return self._text(node, bindings, place, language) if "$" in node else node
        if isinstance(node, YamlMap):
            return self._map(node, bindings, language)
        if isinstance(node, YamlList):
            return self._list(node, bindings, language)
        return node

    def _map(self, node: YamlMap, bindings: Bindings, language: str) -> YamlMap:
        self._spend(len(node), node.place)
        result = YamlMap()
        result.place, result.places = node.place, {}
        for key, value in node.items():
            place = node.places[key]
            name = self._interpolate(key, bindings, place, language) if type(key) is str and "$" in key else key
            if type(value) is not str or "$" in value:
                value = self.expand(value, bindings, place, key if key in ("en", "ja") else language)
            result[name], result.places[name] = value, place
        return result

    def _list(self, node: YamlList, bindings: Bindings, language: str) -> YamlList:
        result = YamlList()
        result.place, result.places = node.place, {}
        for index, member in enumerate(node):
            place = node.places[index]
            for body, each in self.repetitions(member, bindings):
                value = self.expand(body, each, place, language)
                spliced = value if type(body) is str and isinstance(value, list) else (value,)
                self._spend(len(spliced), place)
                for part in spliced:
                    result.places[len(result)] = place
                    result.append(part)
        return result

    def _text(self, text: str, bindings: Bindings, place: Place, language: str) -> Any:
        if text.startswith("$$"):
            return text[1:]
        if whole := _WHOLE.fullmatch(text):
            value = _look_up(whole[1] or whole[2], bindings, place)
            if not whole[2] or not _is_text(value):
                self._spend(self._size(value), place)
                return value
        return self._interpolate(text, bindings, place, language)

    def _interpolate(self, text: str, bindings: Bindings, place: Place, language: str) -> str:
        if whole := _WHOLE.fullmatch(text):
            text = f"${{{whole[1] or whole[2]}}}"
        pieces = _INSIDE.split(text)
        pieces[1::2] = [_spelled(_look_up(name, bindings, place), language, place) for name in pieces[1::2]]
        result = "".join(pieces)
        self._spend(len(result) // 64, place)
        return result

    def _rows(self, node: dict[Any, Any], bindings: Bindings) -> Iterator[Bindings]:
        place = place_of(node, "for_each")
        rows, name = self.expand(node["for_each"], bindings, place), str(node.get("as", "row"))
        if isinstance(rows, dict):
            key_name = f"{name}_key" if "as" in node else "key"
            return ({**bindings, name: row, key_name: key} for key, row in rows.items())
        if rows is not None and not isinstance(rows, list):
            raise place.error(
                Text(
                    "for_each takes a list or a mapping, such as $table.",
                    "for_each には、$table のようなリストか表を書きます。",
                )
            )
        return ({**bindings, name: row} for row in rows or ())

    def _size(self, value: Any) -> int:
        """A table is named by many rules, and is counted once. Keeping it keeps its id its own."""
        if not isinstance(value, (dict, list)):
            return 0
        if id(value) not in self._sizes:
            self._sizes[id(value)] = value, _size(value, self._limits.yaml_nodes)
        return self._sizes[id(value)][1]

    def _spend(self, nodes: int, place: Place) -> None:
        self._nodes += nodes
        if self._nodes > self._limits.yaml_nodes:
            raise self._limits.exceeded("yaml_nodes", verbatim(str(place)))


def without(node: dict[Any, Any], *keys: str) -> YamlMap:
    result = YamlMap(node)
    for key in keys:
        result.pop(key, None)
    result.place = place_of(node)
    result.places = dict(node.places) if isinstance(node, YamlMap) else dict.fromkeys(node, result.place)
    return result


def _look_up(reference: str, bindings: Bindings, place: Place) -> Any:
    if reference in bindings and reference.isidentifier():
        return bindings[reference]
    value: Any = bindings
    *holders, last = reference.strip().split(".")
    optional = last.endswith("?")
    for depth, name in enumerate((*holders, last.removesuffix("?"))):
        if isinstance(value, list) and name.isdecimal() and int(name) < len(value):
            value = value[int(name)]
        elif isinstance(value, Mapping) and name in value:
            value = value[name]
        elif type(value) is str and name in ("en", "ja"):
            continue
        elif optional and depth:
            return None
        else:
            known = map(str, value) if isinstance(value, Mapping) else ()
            kind = (
                Text(f"field of ${'.'.join(holders[:depth])}", f"${'.'.join(holders[:depth])} の項目")
                if depth
                else Text("parameter, table or argument", "パラメーター、表、引数")
            )
            raise place.error(
                Text(f"'{name}' is not a {kind}.", f"「{name}」という{kind.ja}はありません。") + suggestion(name, known)
            )
    return value


def _is_text(value: Any) -> bool:
    return isinstance(value, dict) and value.keys() == {"en", "ja"}


def _spelled(value: Any, language: str, place: Place) -> str:
    if type(value) is str:
        return value
    if _is_text(value):
        return str(value[language])
    if isinstance(value, list):
        return ("、" if language == "ja" else ", ").join(_spelled(member, language, place) for member in value)
    if isinstance(value, dict):
        raise place.error(
            Text(
                f"a mapping cannot go inside text. Name one of its fields: {', '.join(map(str, value))}.",
                f"「キー: 値」の組は文字列に入れられません。指定できる項目: {'、'.join(map(str, value))}",
            )
        )
    return "" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


def _size(value: Any, most: int) -> int:
    """A value that is passed on twice at each level doubles without being copied, so count what it stands for."""
    size, waiting = 0, [value]
    while waiting and size <= most:
        node = waiting.pop()
        if isinstance(node, (dict, list)):
            size += len(node)
            waiting += node.values() if isinstance(node, dict) else node
    return size
