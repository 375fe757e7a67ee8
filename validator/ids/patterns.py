"""XML Schema's regular expressions, which are not Python's."""

from functools import cache

import regex

from ..patterns import compile_safely

_NAME_START = r"\p{L}_:"
_NAME = _NAME_START + r"\p{Nd}\p{Mn}.\-\xb7"
_CLASSES = {"s": r" \t\n\r", "d": r"\p{Nd}", "i": _NAME_START, "c": _NAME, "W": r"\p{P}\p{Z}\p{C}"}
_PIECE = regex.compile(r"\\[pP]\{[^}]*\}|\\.|-\[|\[\^?|.", regex.DOTALL)


@cache
def compile_pattern(pattern: str) -> regex.Pattern[str]:
    """Raises `ValueError`."""
    pieces, depth, last = [], 0, len(pattern) - 1
    for match in _PIECE.finditer(pattern):
        piece = match[0]
        if piece[0] == "\\" and len(piece) > 1:
            piece = _escape(piece)
        elif piece == "-[" or (piece[0] == "[" and not depth):
            piece, depth = ("--[" if depth else piece), depth + 1
        elif depth:
            depth -= piece == "]"
            piece = piece if piece in "]-^" else regex.escape(piece, special_only=True)
        elif piece in "^$":
            # They are plain characters in XML Schema, but people write them as anchors. Either reading matches.
            at_its_end = match.start() == (0 if piece == "^" else last)
            piece = f"\\{piece}{'?' if at_its_end else ''}"
        elif piece == ".":
            piece = r"[^\n\r]"
        pieces.append(piece)
    return compile_safely("".join(pieces), regex.VERSION1)


def _escape(piece: str) -> str:
    letter = piece[1]
    if letter in "pP":
        return piece.replace("{Is", "{Block=", 1)
    if letter in _CLASSES:
        return f"[{_CLASSES[letter]}]"
    return f"[^{_CLASSES[letter.swapcase()]}]" if letter.swapcase() in _CLASSES else piece
