"""Which encoding a file is in: by its first bytes, by the user's word, or by the look of its strings."""

import codecs
import re
from collections.abc import Collection, Iterable

import msgspec

from ..errors import UsageError
from ..text import Text
from .strings import LATIN_1, Codecs, body_of, decodes, unescape

UTF8_BOM = codecs.BOM_UTF8

_WIDE = (
    (rb"\xff\xfe\x00\x00|[\t-~]\x00\x00\x00[\t-~]\x00", "utf-32-le"),
    (rb"\x00\x00\xfe\xff|\x00\x00\x00[\t-~]\x00\x00\x00[\t-~]", "utf-32-be"),
    (rb"\xff\xfe|(?:[\t-~]\x00){4}", "utf-16-le"),
    (rb"\xfe\xff|(?:\x00[\t-~]){4}", "utf-16-be"),
)
_NAMES = {"cp932": "Shift_JIS (cp932)", "cp1252": "Latin-1 (Windows-1252)", LATIN_1: "Latin-1"}
_ASCII = bytes(range(32, 127))

# Kana, symbols and the common kanji start with a byte from 0x81 to 0x9F, which Latin-1 text never holds.
# Windows-1252 does use some of those, for quotation marks, dashes, Š, Ž and Œ, in the places matched here.
_TYPOGRAPHY = re.compile(
    rb"(?<=[A-Za-z])[\x92\x96\x97\x85\x9a\x9c\x9e][a-z\xe0-\xff](?![\x81-\x9f])"
    rb"|(?<![\x80-\xff])[\x84\x85\x8a\x8c\x8e\x91-\x97\x9a\x9c\x9e](?:[A-Za-z\xc0-\xff][a-z]|[A-Z]{3})"
)
_SHIFT_JIS_CHARACTER = re.compile(rb"[\x81-\x9f\xe0-\xfc].", re.DOTALL)
_HALF_WIDTH_KANA = re.compile(rb"(?=[\xa6-\xdf]{0,20}[\xa6-\xbf])[\xa6-\xdf]{3}")
_PRIVATE_USE = re.compile("[\x80\ue000-\uf8ff]")
# Pairs such as Ø½ and ß² are valid UTF-8 too, for scripts that are far less likely than a pipe size.
_LIKELY_UTF8 = re.compile(rb"[\xc2-\xc5\xce-\xd1\xe0-\xf4]")


class Transcoded(msgspec.Struct, frozen=True):
    data: bytes
    """Text in which an apostrophe is always the byte 0x27."""
    wide: str = ""
    """The codec that the file was in, if it had to be turned into UTF-8."""
    undecodable: int | None = None
    """Where in `data` the first bytes were that this codec does not have."""


def codec_named(encoding: str) -> str:
    try:
        name = codecs.lookup(encoding).name
        if "ISO-10303-21;".encode(name).decode(name, "replace") != "ISO-10303-21;" or "escape" in name:
            raise LookupError
    except (LookupError, ValueError):
        raise UsageError(
            Text(
                f"Unknown encoding '{encoding}'. Give a name such as utf-8, cp932, gbk or cp1251.",
                f"文字コード「{encoding}」は使えません。utf-8、cp932、gbk、cp1251 などの名前を指定してください。",
            )
        ) from None
    # What people call Shift_JIS nearly always has Windows' extra characters, such as ① and ㎡.
    return {"shift_jis": "cp932", "utf-8-sig": "utf-8"}.get(name, name)


def codec_title(codec: str) -> str:
    return _NAMES.get(codec) or re.sub(r"-[LB]E$", "", codec.upper())


def is_wide(codec: str) -> bool:
    """Whether bytes in the ASCII range can mean something else, even at the start of a character."""
    return codec.startswith(("iso2022", "hz", "utf-7")) or _ASCII.decode(codec, "replace") != _ASCII.decode("ascii")


def transcode(data: bytes, given: str | None) -> Transcoded:
    wide = next((codec for start, codec in _WIDE if re.match(start, data)), "")
    if not wide and given and is_wide(given) and not given.startswith(("utf-16", "utf-32")):
        wide = given
    if not wide:
        return Transcoded(data)
    decoder = codecs.getincrementaldecoder(wide)
    try:
        # Not being final, this passes over half a character at the end of a file that was cut off.
        return Transcoded(_utf8(decoder().decode(data)), wide)
    except UnicodeDecodeError as error:
        before = _utf8(data[: error.start].decode(wide, "replace"))
        return Transcoded(_utf8(data.decode(wide, "replace")), wide, len(before))


def _utf8(text: str) -> bytes:
    return text.encode("utf-8", "replace").removeprefix(UTF8_BOM)


def choose_codecs(tokens: Iterable[bytes], given: str | None, certain: str | None) -> Codecs:
    """From a file's distinct strings. `certain` is the codec that its first bytes prove, if any."""
    bodies = [body_of(token) for token in tokens]
    raw = [body for body in bodies if not body.isascii()]
    given = None if given and is_wide(given) else given
    raw_codec = certain or given or _guess(raw) or ("cp1252" if raw else "utf-8")
    escaped = [
        run
        for body in bodies
        if b"\\X\\" in body or b"\\S\\" in body
        for run in unescape(body.decode(raw_codec, "replace")).escaped_runs()
    ]
    if given and escaped and (certain or not raw) and all(decodes(run, given) for run in escaped):
        same_as_standard = all(run.decode(given) == run.decode(LATIN_1) for run in escaped)
        return Codecs(raw_codec, LATIN_1 if same_as_standard else given, guessed=given == "cp932")
    return Codecs(raw_codec, _guess(escaped) or LATIN_1, guessed=not given or given == "cp932")


def _guess(samples: Collection[bytes]) -> str | None:
    """UTF-8, Shift_JIS, or None for Western text. Each distinct string has one vote."""
    utf8 = [sample for sample in samples if decodes(sample, "utf-8")]
    if 2 * len(utf8) > len(samples) and any(map(_LIKELY_UTF8.search, utf8)):
        return "utf-8"
    possible = [sample for sample in samples if _may_be_shift_jis(sample)]
    japanese = sum(map(_looks_japanese, possible))
    # Umlauts make valid Shift_JIS by chance, so the strings that merely decode count for nothing.
    if japanese and japanese >= len(samples) - len(possible) and 10 * japanese >= len(samples):
        return "cp932"
    return None


def _may_be_shift_jis(sample: bytes) -> bool:
    return decodes(sample, "cp932") and not _PRIVATE_USE.search(sample.decode("cp932"))


def _looks_japanese(sample: bytes) -> bool:
    characters = list(_SHIFT_JIS_CHARACTER.finditer(sample))
    if not characters:
        return bool(_HALF_WIDTH_KANA.search(sample))
    return any(match[0][0] <= 0x9F and not _TYPOGRAPHY.match(sample, match.start()) for match in characters)
