"""The strings of one file: their encoding, their text, and values written out again."""

from collections.abc import Callable, Iterator

from .charsets import choose_codecs
from .edits import Edit, Span
from .faults import shortened
from .parser import Value, Wrapped
from .strings import Decoded, decode_string, encode_string, is_plain


class Spelling:
    def __init__(self, data: bytes, odd_strings: list[Span], given: str | None, certain: str | None) -> None:
        self._data, self._spans = data, sorted(odd_strings)
        tokens = dict.fromkeys(data[start:end] for start, end in self._spans)
        self.codecs = choose_codecs(tokens, given, certain)
        self._decoded = {token: decode_string(token, self.codecs) for token in tokens}
        self._native: dict[bytes, bytes] = {}

    def odd_strings(self) -> Iterator[tuple[int, int, Decoded]]:
        for start, end in self._spans:
            yield start, end, self._decoded[self._data[start:end]]

    def text_of(self, token: bytes) -> str:
        return (self._decoded.get(token) or decode_string(token, self.codecs)).text

    def native_edits(self) -> list[Edit]:
        """Those that let IfcOpenShell read every string correctly."""
        return [(start, end, self._native_string(self._data[start:end])) for start, end in self._spans]

    def native(self, values: list[Value]) -> bytes:
        """A list of values as IfcOpenShell is given it."""
        return b"".join(_pieces(values, self._native_token))

    def shown(self, value: Value, longest: int = 80) -> str:
        """A value for a message, the same in whichever way its strings were encoded."""
        text = b""
        for piece in _pieces(value, self._shown_token):
            text += piece
            if len(text) > 4 * longest:
                break
        return shortened(text.decode("utf-8", "replace"), longest)

    def excerpt(self, start: int, end: int, longest: int = 80) -> str:
        """Text as the file has it."""
        return shortened(self._data[start : min(end, start + 4 * longest)].decode(self.codecs.raw, "replace"), longest)

    def _native_token(self, token: bytes) -> bytes:
        return self._native_string(token) if token.startswith(b"'") and not is_plain(token) else token

    def _native_string(self, token: bytes) -> bytes:
        if token not in self._native:
            # IfcOpenShell ends a string at a null character.
            self._native[token] = encode_string(self.text_of(token).replace("\0", ""))
        return self._native[token]

    def _shown_token(self, token: bytes) -> bytes:
        text = f"'{self.text_of(token)}'" if token.startswith(b"'") else token.decode(self.codecs.raw, "replace")
        return text.encode("utf-8", "replace")


def as_written(value: Value) -> bytes:
    return b"".join(_pieces(value, bytes))


def _pieces(value: Value, spell: Callable[[bytes], bytes]) -> Iterator[bytes]:
    if isinstance(value, bytes):
        yield spell(value)
        return
    yield value.keyword + b"(" if isinstance(value, Wrapped) else b"("
    for place, member in enumerate(value.values if isinstance(value, Wrapped) else value):
        if place:
            yield b","
        yield from _pieces(member, spell)
    yield b")"
