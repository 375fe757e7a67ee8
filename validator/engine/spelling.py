"""Whether one name of a set or property is likely a slip for another."""

import re
from collections.abc import Collection, Iterable, Sequence
from functools import lru_cache
from unicodedata import normalize

from ..model import Model
from ..model.attributes import texts
from ..model.properties import by_name, members_of, sets_of
from ..model.rows import Values, flat, regrouped
from ..text import NO_TEXT, Text
from .notes import PropertyName

# Names that differ only in these are siblings, as SizeX and SizeY or 内径 and 外径 are.
_MARKS = re.compile(
    r"\d+|(?<![A-Z])[A-Z]$|^[XYZ](?=[A-Z])|Min|Max|[内外上下左右前後床壁柱梁東西南北大小高低始終縦横長短]"
)
_IGNORED = re.compile(r"^e?pset|^qto|[\s_.・-]")


def near_name(name: str, known: Iterable[str]) -> str | None:
    """Stricter than `nearest`, as a name that is merely like another is most often meant."""
    close = [(slips, other) for other in known if other != name and (slips := _slips(name, other)) is not None]
    return min(close)[1] if close else None


@lru_cache(maxsize=8192)
def _slips(name: str, other: str) -> int | None:
    a, b = (_IGNORED.sub("", normalize("NFKC", each).casefold()) for each in (name, other))
    if a == b:
        return 0
    if _MARKS.sub("", name) == _MARKS.sub("", other):
        return None
    size = max(len(a), len(b))
    most = (size >= 4) + (size >= 10) if a.isascii() else int(size >= 4 or (size == 3 and len(a) != len(b)))
    return next((edits for edits in range(1, most + 1) if _within(a, b, edits)), None)


def _within(a: str, b: str, edits: int) -> bool:
    if a == b or not edits or abs(len(a) - len(b)) > edits:
        return a == b
    start = next((index for index, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), min(len(a), len(b)))
    a, b = a[start:], b[start:]
    rests = [(a[1:], b), (a, b[1:]), (a[1:], b[1:]), *([(a[2:], b[2:])] if a[:2] == b[1::-1] else [])]
    return any(_within(x, y, edits - 1) for x, y in rests)


def what_they_have(model: Model, owners: Values, wanted: PropertyName) -> list[Text]:
    """For each element, a sentence on the set or property that it has in place of the one that it lacks, or nothing."""
    rows = sets_of(model, owners)
    sets = flat(rows)
    members = by_name(model, members_of, sets) if wanted.names else [{}] * len(sets)
    every = list(zip(texts(model, "Name", sets), members, strict=True))
    return [_what_it_has(its_own, wanted) for its_own in regrouped(every, rows)]


def _what_it_has(every: Sequence[tuple[str, Collection[str]]], wanted: PropertyName) -> Text:
    """From the name of each set and the names of its members."""
    chosen = [(name, found) for name, found in every if not wanted.sets or name in wanted.sets]
    match = None if chosen or not wanted.sets else near_name(wanted.sets[0], (name for name, _ in every))
    if wanted.names and not match:
        names = {name for _, found in chosen for name in found}
        if not names.isdisjoint(wanted.names):
            return NO_TEXT
        match = near_name(wanted.names[0], names)
        others = (name for name, found in every if wanted.names[0] in found)
        if not match and (other := next(others, None)):
            name = wanted.names[0]
            return Text(f" It has {name} in the set '{other}'.", f"{name} は、プロパティセット「{other}」にあります。")
    return Text(f" It has '{match}', a near name.", f"名前の似た「{match}」があります。") if match else NO_TEXT
