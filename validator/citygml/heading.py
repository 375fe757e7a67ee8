"""What the user must say of a conversion, as the model cannot: the municipality, the level and the date."""

import datetime
import re
import unicodedata
from typing import NamedTuple

from ..errors import UsageError
from ..georeference import typed_input
from ..text import Text

LEVELS = ("4.0", "4.1", "4.2")
# A building in one of these takes the code of its ward.
_DIVIDED_INTO_WARDS = frozenset(
    f"{code:05}"
    for codes in (
        (1100, 4100, 11100, 12100, 13100, 14100, 14130, 14150, 15100, 22100, 22130),
        (23100, 26100, 27100, 27140, 28100, 33100, 34100, 40100, 40130, 43100),
    )
    for code in codes
)


class Heading(NamedTuple):
    city: str
    level: str
    date: datetime.date
    serial: int
    """The number in the first building's ID."""


def heading_of(city: str | int | None, lod: str | float, date: datetime.date | str | None, serial: int) -> Heading:
    """Raises `UsageError`."""
    level = unicodedata.normalize("NFKC", str(lod)).upper().removeprefix("LOD")
    if level not in LEVELS:
        raise UsageError(
            Text(
                f"--lod must be 4.0, 4.1 or 4.2, not '{lod}'.",
                f"--lod は 4.0、4.1、4.2 のいずれかです（指定: {lod}）。",
            )
        )
    if type(serial) is not int or serial < 1:
        raise UsageError(
            Text("--serial must be a whole number above 0.", "--serial は 1 以上の整数で指定してください。")
        )
    return Heading(_city(city), level, _date(date), serial)


def _city(given: str | int | None) -> str:
    if given is None:
        raise UsageError(
            Text(
                "Give --city: the five-digit code of the municipality, such as 13106. Every building's ID begins with "
                "it, and a model does not hold it.",
                "市区町村コード（5 桁、例: 13106）を --city で指定してください。"
                "建物 ID に必要ですが、モデルには含まれていません。",
            )
        )
    code = typed_input.city(given)
    if code[2] == "0":
        en = f"{code} is the code of a prefecture. Give that of the city, ward, town or village."
        raise UsageError(Text(en, f"{code} は都道府県のコードです。市区町村のコードを指定してください。"))
    if code in _DIVIDED_INTO_WARDS:
        raise UsageError(
            Text(
                f"{code} is a city that has wards. Give the code of the ward.",
                f"{code} には区があります。区のコードを指定してください。",
            )
        )
    return code


def _date(given: datetime.date | str | None) -> datetime.date:
    if isinstance(given, datetime.date):
        return datetime.date(given.year, given.month, given.day)
    if given is None:
        return datetime.date.today()
    try:
        return datetime.date(*map(int, re.split("[-/]", unicodedata.normalize("NFKC", given))))
    except (TypeError, ValueError, OverflowError):
        en = f"'{given}' is not a date. Write it as 2026-04-01."
        raise UsageError(Text(en, f"「{given}」は日付ではありません。2026-04-01 の形式で指定してください。")) from None
