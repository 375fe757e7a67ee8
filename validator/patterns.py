"""Regular expressions from a pack or an IDS file, which can neither hang a run nor fill its memory."""

import math
import re
from collections.abc import Iterable
from functools import lru_cache

import regex

from .limits import Limits
from .text import Text

# The library writes out the least number of repeats as it compiles, so nested counts multiply.
_MOST_REPEATS = 100_000
_PIECE = re.compile(r"\\.|\[(?:\\.|[^\]\\])*\]|\{\s*([0-9]{1,18})[0-9,\s]*\}|.", re.DOTALL)
# Letters and plain sets, each repeated a fixed number of times, cannot backtrack and so need no clock.
_FIXED_LENGTH = re.compile(r"(?:(?:\w|\[[\w$-]++\])(?:\{\d{1,3}\})?+)*+")


def compile_safely(pattern: str, flags: int) -> regex.Pattern[str]:
    """Raises `ValueError` with the cause."""
    if _expanded_size(pattern) > _MOST_REPEATS + len(pattern):
        raise ValueError("it repeats too much")
    try:
        return regex.compile(pattern, flags)
    except (regex.error, RecursionError, OverflowError) as error:
        raise ValueError(getattr(error, "msg", error)) from None


def matches_whole(pattern: regex.Pattern[str], text: str, limits: Limits, written: str) -> bool:
    try:
        return _matches(pattern, text, limits.pattern_seconds)
    except TimeoutError:
        raise limits.exceeded("pattern_seconds", Text(f"The pattern {written}", f"パターン {written}")) from None


def all_match(pattern: regex.Pattern[str], texts: Iterable[str], limits: Limits, written: str) -> bool:
    if _FIXED_LENGTH.fullmatch(pattern.pattern):
        # Such a pattern means the same to `re`, which is several times as quick.
        quick = pattern if pattern.flags & regex.IGNORECASE or "--" in pattern.pattern else re.compile(pattern.pattern)
        return all(map(quick.fullmatch, texts))
    return all(matches_whole(pattern, text, limits, written) for text in texts)


# Watching the clock costs several times as much as a match, and the same names come again and again.
@lru_cache(maxsize=4096)
def _matches(pattern: regex.Pattern[str], text: str, seconds: float) -> bool:
    return pattern.fullmatch(text, timeout=seconds) is not None


def _expanded_size(pattern: str) -> float:
    groups, last = [0.0], 0.0
    for piece in _PIECE.finditer(pattern):
        if piece[0] == "(":
            groups.append(0.0)
        elif piece[0] == ")" and len(groups) > 1:
            last = groups.pop()
            groups[-1] += last
        elif piece[1]:
            groups[-1] += last * max(int(piece[1]) - 1, 0)
            last *= max(int(piece[1]), 1)
        else:
            last = 1.0
            groups[-1] += last
        if groups[-1] > 1e15:
            return math.inf
    return sum(groups)
