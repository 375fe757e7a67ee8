"""Styled lines on a stream: through rich on a terminal, and as plain text, without its import, anywhere else."""

import os
import re
from collections.abc import Callable, Iterable
from itertools import islice
from typing import NamedTuple, TextIO
from unicodedata import normalize

from ..text import printable, width
from .files import writing_to

Span = tuple[str, str]
"""Text and its rich style."""

_WIDEST = 120
_STAND_INS = {"≥": ">=", "≤": "<=", "≠": "!=", "→": "->", "–": "-", "—": "-", "−": "-", "·": "-", "×": "x", "°": " deg"}
# CI runners act on these wherever they stand in a line of the log.
_CI_COMMAND = re.compile(r"##(?=(vso)?\[)|^::")


class Line(NamedTuple):
    indent: int = 0
    spans: tuple[Span, ...] = ()
    wraps: bool = True
    """False keeps a `file:line` in one piece, for an editor to link."""


def line(indent: int, *parts: str | Span, wraps: bool = True) -> Line:
    """A line of `parts` with two spaces between them. Empty ones are left out."""
    spans: list[Span] = []
    for part in parts:
        text, style = (part, "") if isinstance(part, str) else part
        if text:
            spans += [("  ", ""), (text, style)] if spans else [(text, style)]
    return Line(indent, tuple(spans), wraps)


def padded(text: str, columns: int) -> str:
    return text + " " * (columns - width(text))


def write_lines(lines: Iterable[Line], stream: TextIO) -> None:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    with writing_to(stream):
        if _is_styled(stream):
            _write_styled(lines, stream, encoding)
        else:
            for entry in lines:
                stream.write(" " * entry.indent + _showable(_plain(entry), encoding) + "\n")


def row_counter(stream: TextIO) -> Callable[[Iterable[Line]], int]:
    """Counts the rows that lines will take on this stream's screen, where long ones wrap."""
    if not _is_styled(stream):
        return lambda lines: sum(_rows_unwrapped(entry, _WIDEST) for entry in lines)
    from rich.console import Console
    from rich.text import Text

    console = Console(file=stream)

    def rows(entry: Line) -> int:
        if not entry.wraps:
            return _rows_unwrapped(entry, max(console.width, 20))
        return len(Text(_plain(entry)).wrap(console, _room(entry, console.width)))

    return lambda lines: sum(map(rows, lines))


def _is_styled(stream: TextIO) -> bool:
    return stream.isatty() or bool(os.environ.get("FORCE_COLOR"))


def _plain(entry: Line) -> str:
    return printable("".join(text for text, _ in entry.spans))


def _rows_unwrapped(entry: Line, columns: int) -> int:
    return max(-(-(entry.indent + width(_plain(entry))) // columns), 1)


def _room(entry: Line, columns: int) -> int:
    return max(min(columns, _WIDEST) - entry.indent, 20)


def _write_styled(lines: Iterable[Line], stream: TextIO, encoding: str) -> None:
    from rich.console import Console
    from rich.segment import Segment, Segments
    from rich.text import Text

    console = Console(file=stream, markup=False, highlight=False, emoji=False)
    columns = console.width
    remaining = iter(lines)
    # Ready-made segments skip rich's layout, which costs a millisecond a line.
    while batch := list(islice(remaining, 500)):
        segments = []
        for entry in batch:
            text = Text.assemble(*((_showable(words, encoding), style) for words, style in entry.spans))
            room = _room(entry, columns)
            for row in text.wrap(console, room) if entry.wraps and text.cell_len > room else [text]:
                segments += [Segment(" " * entry.indent), *row.render(console), Segment.line()]
        console.print(Segments(segments), crop=False, end="")


def _showable(text: str, encoding: str) -> str:
    text = printable(text)
    if "##" in text or text.startswith("::"):
        text = _CI_COMMAND.sub(lambda match: " ".join(match.group()), text)
    if _encodes(text, encoding):
        return text
    return "".join(character if _encodes(character, encoding) else _stand_in(character, encoding) for character in text)


def _stand_in(character: str, encoding: str) -> str:
    plain = _STAND_INS.get(character) or normalize("NFKC", character)
    return plain.encode(encoding, "backslashreplace").decode(encoding)


def _encodes(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True
