"""Changes to parts of a text that leave the rest as it is."""

from collections.abc import Iterable, Iterator

Span = tuple[int, int]
Edit = tuple[int, int, bytes]
"""Start, end, and what takes the place of the bytes between."""


def edited_pieces(data: bytes, edits: Iterable[Edit]) -> Iterator[bytes | memoryview]:
    """The edited text, without copying it. An edit that starts inside a wider one is dropped."""
    view, position = memoryview(data), 0
    for start, end, replacement in sorted(edits, key=lambda edit: (edit[0], edit[0] != edit[1], -edit[1])):
        if start >= position:
            yield view[position:start]
            yield replacement
            position = end
    yield view[position:]


def apply_edits(data: bytes, edits: Iterable[Edit]) -> bytes:
    return b"".join(edited_pieces(data, edits))
