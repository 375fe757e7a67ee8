"""Numbers, places, zones and municipality codes as people type them. Each raises `UsageError` for anything else."""

import math
import re
import unicodedata
from collections.abc import Callable
from functools import partial
from typing import Any

from ..errors import UsageError
from ..results import Point2
from ..text import NO_TEXT, Text

_NUMERALS = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX"
_PREFECTURES = 47
_HEMISPHERES = {"北緯": "N", "南緯": "S", "東経": "E", "西経": "W", "緯度": "N", "経度": "E"}
_AMOUNT = r"\d+(?:\.\d*)?"
# Surveyors write 04秒0476 for 4.0476 seconds.
_ANGLE = re.compile(
    rf"""(?P<before>[NSEW])?[ :=]*(?P<sign>[-+])?(?P<degrees>{_AMOUNT})
    (?:(?:\ ?[°度D:]\ ?|[- ])(?P<minutes>{_AMOUNT})
        (?:(?:\ ?['分M:]\ ?|[- ])(?P<seconds>{_AMOUNT})(?:\ ?(?:["秒]\.?(?P<fraction>\d+)?|(?<=\d)s))?|\ ?['分M])?
    |\ ?[°度D])?\ ?(?P<after>[NSEW])?""",
    re.VERBOSE,
)
_QUOTES = str.maketrans("′’‘´″”“º˚゜", "''''\"\"\"°°°")
_LONGEST_PLACE = 100


def narrow(text: str) -> str:
    """A Japanese input method types full-width digits, commas and minus signs."""
    text = unicodedata.normalize("NFKC", text.translate(_QUOTES))
    return re.sub("[−ー‐–]", "-", text).replace("、", ",").replace("。", ".").strip()


def number(text: str, lowest: float, highest: float) -> float:
    try:
        value = float(narrow(_filled_in(text)))
    except ValueError:
        value = math.nan
    if not lowest <= value <= highest:
        raise UsageError(_not_a_number(text, lowest, highest))
    return value


def metres(text: str, lowest: float, highest: float) -> float:
    """Drawings give lengths in millimetres, so a number that is too large is asked about."""
    try:
        return number(re.sub(r"(?<=[\d.]) ?m$", "", narrow(_filled_in(text))), lowest, highest)
    except UsageError:
        value = number(text, lowest * 1000, highest * 1000) if re.fullmatch(rf"-?{_AMOUNT}", narrow(text)) else None
        if value is None:
            raise
    question = Text(
        f". Is it millimetres? Give metres: {value / 1000:.10g}",
        f"。ミリメートルの値ではありませんか。メートルでは {value / 1000:.10g} です",
    )
    raise UsageError(_not_a_number(text, lowest, highest) + question)


def place(text: str) -> Point2:
    """Latitude and longitude, in decimal degrees or in degrees, minutes and seconds."""
    words = re.sub(r"\s+", " ", narrow(_filled_in(text))).replace("''", '"').strip("()")
    # The s of 35d43m04s is not south.
    words = re.sub(r"(?<=M)( ?[\d.]+)S", r"\1s", words.upper())
    for word, letter in _HEMISPHERES.items():
        words = words.replace(word, letter)
    found = {pair for first, second in _halves(words[:_LONGEST_PLACE]) if (pair := _pair(first, second))}
    # Bare numbers, as in 35 43 4 139 47 2, can be cut in several ways, of which the even one is meant.
    if len(found) > 1 and len(parts := words.split()) % 2 == 0:
        found &= {_pair(" ".join(parts[: len(parts) // 2]), " ".join(parts[len(parts) // 2 :]))}
    if not found and len(halves := words.split(",")) == 2:
        wrong = next((half for half in map(str.strip, halves) if not re.search(r"\d", half)), None)
        if wrong is not None:
            raise UsageError(_not_a_number(wrong.lower(), -180, 180))
    if len(found) != 1 or len(words) > _LONGEST_PLACE:
        raise UsageError(
            Text(
                f"'{text}' is not LAT,LON, such as 35.717791,139.784086 or 35:43:04.05,139:47:02.71",
                f"「{text}」は緯度,経度として読めません。例: 35.717791,139.784086、35度43分04.05秒,139度47分02.71秒",
            )
        )
    return found.pop()


def zone(text: str) -> int:
    word = narrow(_filled_in(text)).upper().removeprefix("EPSG:").removeprefix("第").removesuffix("系").lstrip("0")
    for index, numeral in enumerate(_NUMERALS.split(), 1):
        if word in (str(index), numeral, str(6668 + index)):
            return index
    raise UsageError(
        Text(
            f"'{text}' is not a zone from 1 to 19, or EPSG:6669 to EPSG:6687",
            f"「{text}」は系番号（1〜19、または EPSG:6669〜EPSG:6687）ではありません",
        )
    )


def city(code: str | int) -> str:
    """Five digits. YAML and spreadsheets drop a leading 0, and official lists add a check digit."""
    digits = narrow(_filled_in(str(code)))
    digits = digits.zfill(5) if len(digits) == 4 else digits
    if not re.fullmatch("[0-9]{5,6}", digits) or not 1 <= int(digits[:2]) <= _PREFECTURES:
        hint = NO_TEXT
    elif digits[5:] in ("", _check_digit(digits)):
        return digits[:5]
    else:
        hint = Text(". Its check digit is wrong", "。検査数字が合いません")
    message = Text(
        f"'{code}' is not a municipality's code of five digits, such as 13106",
        f"「{code}」は 5 桁の市区町村コード（例: 13106）ではありません",
    )
    raise UsageError(message + hint)


READERS: dict[str, Callable[[str], Any]] = {
    "zone": zone,
    "city": city,
    "latlon": place,
    "easting": partial(metres, lowest=-1e7, highest=1e7),
    "northing": partial(metres, lowest=-1e7, highest=1e7),
    "height": partial(metres, lowest=-1000, highest=4000),
    "rotation": partial(number, lowest=-360, highest=360),
    "scale": partial(number, lowest=0.998, highest=1.002),
}
"""By a flag's name, what reads its value. Each raises `UsageError`."""


def _check_digit(digits: str) -> str:
    return str((11 - sum(int(digit) * (6 - index) for index, digit in enumerate(digits[:5])) % 11) % 10)


def _filled_in(text: str) -> str:
    """A report's command has a blank for each value that only the user knows."""
    if text.startswith("YOUR_"):
        raise UsageError(Text(f"Replace {text} with your own value", f"{text} を実際の値に置き換えてください"))
    return text


def _not_a_number(text: str, lowest: float, highest: float) -> Text:
    return Text(
        f"'{text}' is not a number from {lowest:.10g} to {highest:.10g}",
        f"「{text}」は {lowest:.10g} から {highest:.10g} までの数値ではありません",
    )


def _halves(words: str) -> list[tuple[str, str]]:
    cuts = list(re.finditer(" ?[,/;・] ?", words)) or re.finditer(r" |(?<=[NS秒\"])(?=\d)|(?=[EW]\d)", words)
    return [(words[: cut.start()].strip(), words[cut.end() :].strip()) for cut in cuts]


def _pair(first: str, second: str) -> Point2 | None:
    one, other = _angle(first), _angle(second)
    if one is None or other is None:
        return None
    if one[1] in ("E", "W") or other[1] in ("N", "S"):
        one, other = other, one
    return None if one[1] in ("E", "W") or other[1] in ("N", "S") else (one[0], other[0])


def _angle(words: str) -> tuple[float, str] | None:
    """Degrees, and the letter of the hemisphere if it has one."""
    match = _ANGLE.fullmatch(words)
    if match is None or (match["before"] and match["after"]):
        return None
    parts = [part for part in match.group("degrees", "minutes", "seconds") if part]
    if match["fraction"]:
        parts[-1] += f".{match['fraction']}"
    if any("." in part for part in parts[:-1]) or parts[-1].count(".") > 1 or any(float(p) >= 60 for p in parts[1:]):
        return None
    degrees = sum(float(part) / 60**index for index, part in enumerate(parts))
    letter = match["before"] or match["after"] or ""
    return None if degrees > 180 else (-degrees if match["sign"] == "-" or letter in ("S", "W") else degrees, letter)
