"""YAML as plain data that remembers its lines.

The data is built straight from the parser's events. That is quicker than PyYAML's own loader, constructs no
object from a tag, and reads scalars as YAML 1.2 does, so that `no` and `0095` stay text.
"""

import contextlib
import re
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from .errors import PackError, system_cause
from .limits import DEFAULT_LIMITS, Limits
from .text import Text, verbatim


class Place(NamedTuple):
    file: str
    line: int
    wide_space: int = 0
    """The line of a full-width space that stands here where YAML wants a plain one."""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def error(self, message: Text) -> PackError:
        said = verbatim(f"{self}: ") + message
        return PackError(said + Text(" ", "") + wide_space_on(self.wide_space) if self.wide_space else said)


def wide_space_on(line: int) -> Text:
    return Text(
        f"Line {line} has a full-width or no-break space, which YAML takes for a letter. Use plain spaces.",
        f"{line} 行目に全角スペース（またはノーブレークスペース）があります。半角スペースに直してください。",
    )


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
_NOT_YAML = Text("not valid YAML", "YAML として読めません")
_QUOTED_OR_COMMENT = re.compile(r""""[^"]*"|'[^']*'|(?:^| )#.*""")
_WIDE_SPACE = re.compile(r"(?:^[ -]*|[:,\[{] *)[\xa0\u3000]|[\xa0\u3000] *(?:$|[:,\]}#])")


def place_of(container: Any, key: Any = _NO_KEY, default: Place = NOWHERE) -> Place:
    """Where a mapping or a list was written, or one of its entries."""
    if isinstance(container, (YamlMap, YamlList)):
        return container.places.get(key, container.place)
    return default


def load_documents(path: Path, limits: Limits = DEFAULT_LIMITS) -> list[Any]:
    return parse_documents(read_text(path, limits), str(path), limits)


def read_text(path: Path, limits: Limits = DEFAULT_LIMITS) -> str:
    """A file as Notepad or Excel saves it: UTF-8, UTF-16 or Shift_JIS."""
    try:
        if path.stat().st_size > limits.pack_size:
            raise limits.exceeded("pack_size", verbatim(str(path)))
        data = path.read_bytes()
    except OSError as error:
        raise cannot_read(str(path), error) from None
    try:
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError as error:
        place = Place(str(path), data.count(b"\n", 0, error.start) + 1)
        # Damaged UTF-8 may happen to be valid Shift_JIS too, and would be read as nonsense.
        wrong = len(re.findall("\ufffd", lossy := data.decode("utf-8", "replace")))
        mostly_utf8 = len(re.findall("[\u3000-\u30ff\u4e00-\u9fff]", lossy)) > wrong
    with contextlib.suppress(UnicodeDecodeError):
        if not mostly_utf8 and not re.search("[\x80-\x9f\ue000-\uf8ff]", text := data.decode("cp932")):
            return text
    raise place.error(
        Text(
            "this is not UTF-8 or Shift_JIS. Save the file as UTF-8.",
            "文字コードが UTF-8 でも Shift_JIS でもありません。UTF-8 で保存し直してください。",
        )
    )


def cannot_read(file: str, error: OSError) -> PackError:
    cause = system_cause(error)
    return Place(file, 0).error(Text(f"cannot be read: {cause.en}.", f"読み込めません。{cause.ja}。"))


def parse_documents(text: str, file: str, limits: Limits = DEFAULT_LIMITS) -> list[Any]:
    wide = _wide_lines(text)
    try:
        return _Builder(file, limits, wide).documents(text)
    except yaml.MarkedYAMLError as error:
        place = Place(file, error.problem_mark.line + 1 if error.problem_mark else 0)
        if "nesting depth" in (error.problem or ""):
            raise limits.exceeded("nesting_depth", verbatim(str(place))) from None
        # The parser stumbles only on the next line that holds anything.
        lines = text.split("\n")[: place.line]
        filled = [number for number, line in enumerate(lines, 1) if line.strip(" \r")[:1] not in ("", "#")]
        if near := wide.intersection(filled[-2:]):
            raise Place(file, min(near)).error(_NOT_YAML + Text(". ", "。") + wide_space_on(min(near))) from None
        said = Text(f": {error.problem} {error.context or ''}".rstrip() + ".", "。")
        raise place.error(_NOT_YAML + said + _advice(error, "".join(lines[-1:]))) from None
    except yaml.YAMLError as error:
        said = Text(f": {str(error).splitlines()[0]}.", "。使えない制御文字があります。")
        raise Place(file, 0).error(_NOT_YAML + said) from None


def _wide_lines(text: str) -> frozenset[int]:
    if "\u3000" not in text and "\xa0" not in text:
        return frozenset()
    lines = enumerate(text.replace("\r", "").split("\n"), 1)
    suspects = ((number, line) for number, line in lines if "\u3000" in line or "\xa0" in line)
    return frozenset(number for number, line in suspects if _WIDE_SPACE.search(_QUOTED_OR_COMMENT.sub("_", line)))


def _advice(error: yaml.MarkedYAMLError, line: str) -> Text:
    context = error.context or ""
    if re.match(r" *\t", line):
        return Text(" Use plain spaces, not a tab.", "字下げにはタブではなく半角スペースを使ってください。")
    if "flow" in context:
        return Text(
            " Quote a value that holds a bracket, a comma or a colon.",
            "かっこの閉じ忘れがないか確認してください。かっこ、カンマ、コロンを含む値は引用符で囲みます。",
        )
    if "quoted" in context:
        return Text("", "引用符の閉じ忘れがないか確認してください。\\ を含む値は ' で囲みます。")
    return Text("", "この行と前の行の字下げ、およびコロン（半角）の後の半角スペースを確認してください。")


def plain_scalar(text: str) -> Any:
    if text in _CONSTANTS:
        return _CONSTANTS[text]
    if text[0] in "0123456789+-." and (number := _NUMBER.fullmatch(text)):
        return int(text) if number[1] else float(text)
    return text


_plain_scalar = lru_cache(maxsize=4096)(plain_scalar)


class _Builder:
    def __init__(self, file: str, limits: Limits, wide: frozenset[int]) -> None:
        self._file = file
        self._wide = wide
        self._limits = limits
        self._nodes = 0
        self._last = NOWHERE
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
            value = _plain_scalar(event.value) if event.implicit[0] else event.value
        elif kind is yaml.AliasEvent:
            return self._alias(event)
        elif depth >= self._limits.nesting_depth:
            raise self._limits.exceeded("nesting_depth", verbatim(str(self._place(event))))
        else:
            value = self._map(event, depth + 1) if kind is yaml.MappingStartEvent else self._list(event, depth + 1)
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self._place(event).error(
                Text(
                    f"the tag {event.tag} is not allowed: this file is data only.",
                    f"タグ {event.tag} は使えません。このファイルにはデータだけを書きます。",
                )
            )
        if event.anchor:
            self._anchors[event.anchor] = value, self._nodes - before
        return value

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._place(event).error(
                Text(
                    f"no anchor &{event.anchor} is complete before this alias.",
                    f"この参照より前に、アンカー &{event.anchor} の定義がありません。",
                )
            )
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
            if type(key) is not str and isinstance(key, dict | list):
                raise place.error(
                    Text("a key must be text. Put it in quotes.", "キーは文字列にします。引用符で囲んでください。")
                )
            if key in result:
                raise place.error(
                    Text(
                        f"the key '{key}' is already given on line {result.places[key].line}.",
                        f"キー「{key}」は {result.places[key].line} 行目にもあります。",
                    )
                )
            value = self._node(event := self._next(), depth)
            if self._wide and type(event) is yaml.ScalarEvent and not event.style:
                lines = range(place.line, (event.end_mark.line if event.end_mark else 0) + 2)
                place = place._replace(wide_space=min(self._wide.intersection(lines), default=0))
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
        # Events come in the order of the text, and several to a line.
        if (line := event.start_mark.line + 1) != self._last.line:
            self._last = Place(self._file, line, line if line in self._wide else 0)
        return self._last
