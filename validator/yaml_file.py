"""YAML as plain data that remembers its lines.

The data is built straight from the parser's events. That is quicker than PyYAML's own loader, constructs no
object from a tag, and reads scalars as YAML 1.2 does, so that `no` and `0095` stay text.
"""

import re
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from .errors import PackError
from .limits import DEFAULT_LIMITS, Limits
from .text import verbatim


class Place(NamedTuple):
    file: str
    line: int

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def error(self, message: str) -> PackError:
        return PackError(f"{self}: {message}")


class YamlMap(dict[Any, Any]):
    __slots__ = ("place", "places")
    place: Place
    places: dict[Any, Place]


class YamlList(list[Any]):
    __slots__ = ("place", "places")
    place: Place
    places: dict[Any, Place]


NOWHERE = Place("(pack)", 0)
_CONSTANTS = {
    **dict.fromkeys(("", "~", "null")),  # NULL is an enumerator of IFC.
    **dict.fromkeys(("true", "True", "TRUE"), True),
    **dict.fromkeys(("false", "False", "FALSE"), False),
}
_NUMBERED = ("concept", "source", "version")
_NUMBER = re.compile(r"[-+]?(?:(0|[1-9][0-9]{0,17})|(?:[0-9]+\.[0-9]*|\.[0-9]+|[0-9]+(?=[eE]))(?:[eE][-+]?[0-9]+)?)")
_NO_KEY = object()


def place_of(container: Any, key: Any = _NO_KEY, default: Place = NOWHERE) -> Place:
    """Where a mapping or a list was written, or one of its entries."""
    if isinstance(container, YamlMap | YamlList):
        return container.places.get(key, container.place)
    return default


def load_documents(path: Path, limits: Limits = DEFAULT_LIMITS) -> list[Any]:
    try:
        if path.stat().st_size > limits.pack_size:
            raise limits.exceeded("pack_size", verbatim(str(path)))
        data = path.read_bytes()
    except OSError as error:
        raise PackError(f"{path}: cannot be read: {error.strerror}.") from None
    try:
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        raise place.error("this is not UTF-8. Save the file as UTF-8.") from None
    return parse_documents(text, str(path), limits)


def parse_documents(text: str, file: str, limits: Limits = DEFAULT_LIMITS) -> list[Any]:
    try:
        return _Builder(file, limits).documents(text)
    except yaml.MarkedYAMLError as error:
        place = Place(file, error.problem_mark.line + 1 if error.problem_mark else 0)
        if "nesting depth" in (error.problem or ""):
            raise limits.exceeded("nesting_depth", verbatim(str(place))) from None
        hint = " Quote a value that holds a bracket, a comma or a colon." if "flow" in (error.context or "") else ""
        if re.match(r" *[\t\xa0\u3000]|.*:[\xa0\u3000]", "".join(text.splitlines()[place.line - 1 : place.line])):
            hint = " Use plain spaces, not a tab or a wide or no-break space."
        raise place.error(f"not valid YAML: {error.problem} {error.context or ''}".rstrip() + f".{hint}") from None
    except yaml.YAMLError as error:
        raise Place(file, 0).error(f"not valid YAML: {str(error).splitlines()[0]}.") from None


def plain_scalar(text: str) -> Any:
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    if text[0] in "0123456789+-." and (number := _NUMBER.fullmatch(text)):
        return int(text) if number[1] else float(text)
    return text


class _Builder:
    def __init__(self, file: str, limits: Limits) -> None:
        self._file = file
        self._limits = limits
        self._nodes = 0
        self._anchors: dict[str, tuple[Any, int]] = {}

    def documents(self, text: str) -> list[Any]:
        parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)(text)
        self._next = parser.get_event
        documents = []
        while (event := self._next()) is not None:
            if isinstance(event, yaml.NodeEvent):
                documents.append(self._node(event, 0))
        return [document for document in documents if document is not None]

    def _node(self, event: Any, depth: int) -> Any:
        kind, before = type(event), self._nodes
        self._nodes += 1
        if kind is yaml.ScalarEvent:
            value = plain_scalar(event.value) if event.implicit[0] else event.value
        elif kind is yaml.AliasEvent:
            return self._alias(event)
        elif depth >= self._limits.nesting_depth:
            raise self._limits.exceeded("nesting_depth", verbatim(str(self._place(event))))
        else:
            value = self._map(event, depth + 1) if kind is yaml.MappingStartEvent else self._list(event, depth + 1)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self._place(event).error(f"the tag {event.tag} is not allowed: this file is data only.")
        if event.anchor:
            self._anchors[event.anchor] = value, self._nodes - before
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._place(event).error(f"no anchor &{event.anchor} is complete before this alias.")
        value, size = self._anchors[event.anchor]
        self._nodes += size
        if self._nodes > self._limits.yaml_nodes:
            raise self._limits.exceeded("yaml_nodes", verbatim(str(self._place(event))))
        return value

    def _map(self, start: Any, depth: int) -> YamlMap:
        result, merged = YamlMap(), []
        result.place, result.places = self._place(start), {}
        while type(event := self._next()) is not yaml.MappingEndEvent:
            key, place = self._node(event, depth), self._place(event)
            if isinstance(key, dict | list):
                raise place.error("a key must be text. Put it in quotes.")
            if key in result:
                raise place.error(f"the key '{key}' is already given on line {result.places[key].line}.")
            value = self._node(event := self._next(), depth)
            if type(value) is float and key in _NUMBERED and type(event) is yaml.ScalarEvent:
                value = event.value  # Section 3.10 is not section 3.1.
            if key == "<<":
                merged += [part for part in (value if isinstance(value, list) else [value]) if isinstance(part, dict)]
            else:
                result[key], result.places[key] = value, place
        for part in merged:
            for key in (key for key in part if key not in result):
                result[key], result.places[key] = part[key], place_of(part, key)
        return result

    def _list(self, start: Any, depth: int) -> YamlList:
        result = YamlList()
        result.place, result.places = self._place(start), {}
        while type(event := self._next()) is not yaml.SequenceEndEvent:
            result.places[len(result)] = self._place(event)
            result.append(self._node(event, depth))
        return result

    def _place(self, event: Any) -> Place:
        return Place(self._file, event.start_mark.line + 1)
