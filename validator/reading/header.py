"""The HEADER section, which has a small schema of its own."""

import re
from itertools import pairwise

import msgspec

from ..text import Text, verbatim
from .faults import Fault, counted
from .parser import Statement, Value
from .scan import Scan
from .spelling import Spelling
from .strings import encode_string
from .syntax_words import flaw_fault

_FIELDS = {
    "FILE_DESCRIPTION": ("description", "implementation_level"),
    "FILE_NAME": (
        "name",
        "time_stamp",
        "author",
        "organization",
        "preprocessor_version",
        "originating_system",
        "authorization",
    ),
    "FILE_SCHEMA": ("schema_identifiers",),
}
_LISTS = {"description", "author", "organization", "schema_identifiers"}
_OPTIONAL_ENTRIES = {"FILE_POPULATION", "SECTION_LANGUAGE", "SECTION_CONTEXT", "SCHEMA_POPULATION"}
_ENTRIES = verbatim(", ".join(_FIELDS))
_STRING = Text("a string, which may be empty: ''", "文字列（空の '' でも可）")
_STRINGS = Text("a list of one or more strings, such as ('')", "1 個以上の文字列のリスト（例: ('')）")


class Header(msgspec.Struct, frozen=True):
    """The fields as ISO 10303-21 names them. One that is missing or malformed is empty."""

    description: tuple[str, ...] = ()
    implementation_level: str = ""
    name: str = ""
    time_stamp: str = ""
    author: tuple[str, ...] = ()
    organization: tuple[str, ...] = ()
    preprocessor_version: str = ""
    originating_system: str = ""
    authorization: str = ""
    schema_identifiers: tuple[str, ...] = ()

    def get(self, field: str) -> str | tuple[str, ...] | None:
        return msgspec.structs.asdict(self).get(field)


def read_header(scan: Scan, spelling: Spelling) -> tuple[Header, list[Fault]]:
    entries: dict[str, Statement] = {}
    fields: dict[str, str | tuple[str, ...]] = {}
    faults = []
    for statement in scan.header:
        name = statement.keyword.decode("ascii")[:80]
        if statement.flaws and statement.start != scan.cut_at:
            fault = flaw_fault(statement, name, spelling)
            faults.append(msgspec.structs.replace(fault, kind="header", topic=name))
        if name in entries:
            message = Text(f"The header has {name} twice.", f"ヘッダーに {name} が 2 回あります。")
            faults.append(Fault("header", message, _ENTRIES, verbatim(name), statement.start, topic=name))
        elif name in _FIELDS:
            entries[name] = statement
            for field, value in zip(_FIELDS[name], statement.values, strict=False):
                texts = tuple(map(spelling.text_of, _strings_in(value)))
                fields[field] = texts if field in _LISTS else "".join(texts[:1])
            faults += [] if statement.flaws else _field_faults(name, statement, spelling)
        elif name not in _OPTIONAL_ENTRIES and not name.startswith("!") and not statement.flaws:
            message = Text(f"{name} is not an entry of the header.", f"{name} はヘッダーに書ける項目ではありません。")
            faults.append(Fault("header", message, _ENTRIES, verbatim(name), statement.start, topic=name))
    if scan.cut_at is None or len(scan.rows.ids):
        faults += _entry_faults(entries)
    return Header(**fields), faults  # type: ignore[arg-type]


def _strings_in(value: Value) -> list[bytes]:
    members = value if isinstance(value, list) else [value]
    return [member for member in members if type(member) is bytes and member.startswith(b"'")]


def _entry_faults(entries: dict[str, Statement]) -> list[Fault]:
    if list(entries) == list(_FIELDS):
        return []
    if missing := ", ".join(name for name in _FIELDS if name not in entries):
        message = Text(f"The header has no {missing}.", f"ヘッダーに {missing} がありません。")
    else:
        message = Text("The entries of the header are in the wrong order.", "ヘッダーの項目の順序が違います。")
    found = verbatim(", ".join(entries)) or Text("none", "なし")
    return [Fault("header", message, _ENTRIES, found, min((entry.start for entry in entries.values()), default=0))]


def _field_faults(name: str, statement: Statement, spelling: Spelling) -> list[Fault]:
    names, count = _FIELDS[name], len(statement.values)
    if count != len(names):
        message = Text(
            f"{name} has {counted(count, 'field')} instead of {len(names)}.",
            f"{name} の項目が {count} 個あります（正しくは {len(names)} 個）。",
        )
        found = verbatim(spelling.shown(statement.values, 200))
        return [Fault("header", message, verbatim(", ".join(names)), found, statement.start, topic=name)]
    faults = []
    for field, value, (before, after) in zip(names, statement.values, pairwise(statement.separators), strict=True):
        is_list = field in _LISTS
        if _strings_in(value) != (value if is_list else [value]) or not value:
            where = f"{name}.{field}"
            message = Text(f"{where} has a value of the wrong type.", f"{where} の値の型が違います。")
            found = verbatim(spelling.shown(value))
            fault = Fault("header", message, _STRINGS if is_list else _STRING, found, statement.start, topic=where)
            if name != "FILE_SCHEMA" and (meant := _meant(value, is_list)):
                fault = msgspec.structs.replace(fault, fixable=True, correction=(before + 1, after, meant))
            faults.append(fault)
        elif (longest := max(len(spelling.text_of(text)) for text in _strings_in(value))) > _most_characters(field):
            fault = _too_long(f"{name}.{field}", longest, _most_characters(field), statement.start)
            if is_list and name != "FILE_SCHEMA":
                meant = _in_pieces([spelling.text_of(text) for text in _strings_in(value)], _most_characters(field))
                fault = msgspec.structs.replace(fault, fixable=True, correction=(before + 1, after, meant))
            faults.append(fault)
    return faults


def _meant(value: Value, is_list: bool) -> bytes | None:
    """Where a field is only unset, or has its brackets wrong."""
    members, strings = value if isinstance(value, list) else [value], _strings_in(value) or [b"''"]
    if any(member not in (b"$", b"*", *strings) for member in members):
        return None
    return b"(%s)" % b",".join(strings) if is_list else strings[0] if len(strings) == 1 else None


def _in_pieces(texts: list[str], most: int) -> bytes:
    """Cut after a comma or a space where there is one, so that no word is broken."""
    piece = re.compile(rf"(?s).{{1,{most}}}\Z|.{{1,{most - 1}}}[, ]|.{{1,{most}}}")
    return b"(%s)" % b",".join(encode_string(each) for text in texts for each in piece.findall(text) or [""])


def _most_characters(field: str) -> int:
    return 1024 if field == "schema_identifiers" else 256


def _too_long(where: str, length: int, most: int, start: int) -> Fault:
    return Fault(
        "header",
        Text(f"A text in {where} is too long.", f"{where} の文字列が長すぎます。"),
        Text(f"at most {most:,} characters", f"{most:,} 文字以内"),
        Text(f"{length:,} characters", f"{length:,} 文字"),
        start,
        topic=where,
    )
