"""Comparisons between values of different kinds, such as a length with a bare number, or text with a Boolean."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ...model.typed import Typed
from ...text import NO_TEXT, Text, japanese
from ..notes import BOOLEAN, NUMBER, TEXT, UNITLESS, Comparison, Met, Slip, kind_of
from ..values import ANGLE, AREA, LENGTH, VOLUME, number, show
from .names import standard_properties

_MEASURES = {
    LENGTH: (Text("a length", "長さ"), Text("metres", "メートル"), "mm"),
    AREA: (Text("an area", "面積"), Text("square metres", "平方メートル"), "m2"),
    VOLUME: (Text("a volume", "体積"), Text("cubic metres", "立方メートル"), "m3"),
    ANGLE: (Text("an angle", "角度"), Text("radians", "ラジアン"), "deg"),
}
_WORDS = {
    **{kind: words for kind, (words, _, _) in _MEASURES.items()},
    BOOLEAN: Text("a Boolean", "真偽値"),
    TEXT: Text("text", "文字列"),
    UNITLESS: Text("a number with no unit", "単位のない数値"),
}
_A_NUMBER = Text("a number", "数値")
_STANDARD_KINDS = {
    **{"LengthMeasure": LENGTH, "AreaMeasure": AREA, "VolumeMeasure": VOLUME, "PlaneAngleMeasure": ANGLE},
    **{"Q_LENGTH": LENGTH, "Q_AREA": AREA, "Q_VOLUME": VOLUME, "Boolean": BOOLEAN, "Logical": BOOLEAN},
    **dict.fromkeys(("Label", "Text", "Identifier"), TEXT),
    **dict.fromkeys(("CountMeasure", "Integer", "Q_COUNT", "RatioMeasure"), UNITLESS),
}
# Nought needs no unit, and nor does a bound that stands for any number.
_ENDLESS = 1e15
_ORDERING = ("range", "sum", "tolerance")


def kind_slips(comparisons: Iterable[Comparison], met: Mapping[Comparison, Met]) -> Iterator[Slip]:
    for comparison in comparisons:
        seen = met.get(comparison, Met())
        # Where the rule suits the standard's type, it is the model that is wrong.
        if (not seen.kinds or _slip(comparison, seen.kinds, seen)) and (standard := _standard_kinds(comparison)):
            said = _slip(comparison, standard, seen)
        else:
            said = _slip(comparison, seen.kinds, seen) if seen.kinds else NO_TEXT
        if said:
            yield Slip(comparison.place, said)


def _standard_kinds(comparison: Comparison) -> set[str]:
    """Empty unless the type of the property is known in every release."""
    held = comparison.held
    members = standard_properties(held) if held and held.names else []
    types = (member.kind if member.kind.startswith("Q_") else member.type.removeprefix("Ifc") for member in members)
    kinds = {_STANDARD_KINDS.get(name.removeprefix("Positive").removeprefix("NonNegative"), "") for name in types}
    return set() if "" in kinds else kinds


def _slip(comparison: Comparison, kinds: set[str], seen: Met) -> Text:
    kind = min(kinds, key=lambda kind: (kind not in _MEASURES, kind))
    if comparison.keyword in ("pattern", "not_pattern"):
        what = _WORDS.get(kind, _A_NUMBER)
        said = Text(
            f"a pattern matches only text, and this is {what.en}.",
            f"パターンで調べられるのは文字列だけですが、この値は{what.ja}です。",
        )
        return NO_TEXT if TEXT in kinds else said
    others = [other for other in comparison.constants or seen.others.values() if kind_of(other)]
    wrong = [other for other in others if not any(_suits(other, each, comparison) for each in kinds)]
    # A list may hold a value for each way in which exporters write a property.
    bare = [other for other in wrong if kind in _MEASURES and kind_of(other) == NUMBER]
    if bare:
        (_, si, usual), shown = _MEASURES[kind], f"{number(bare[0]):g}"
        return Text(
            f"{shown} has no unit, so it is read as {si.en}. Write the unit, as in `{shown} {usual}`.",
            f"{shown} に単位がないため、{si.ja}として扱われます。`{shown} {usual}` のように単位を付けてください。",
        )
    return _mismatch(wrong[0], kind) if wrong and len(wrong) == len(others) else NO_TEXT


def _suits(other: Any, kind: str, comparison: Comparison) -> bool:
    own = kind_of(other)
    if own == kind or (other == "UNKNOWN" and kind == BOOLEAN):
        return True
    if comparison.keyword == "tolerance" and (own == TEXT or kind in (TEXT, BOOLEAN)):
        return True
    if kind == TEXT:
        return type(other) is Typed and type(other.raw) is str and comparison.keyword not in _ORDERING
    if kind == BOOLEAN or own in (BOOLEAN, TEXT):
        return False
    if own in (NUMBER, UNITLESS):
        return kind not in _MEASURES or comparison.from_path or not 0 < abs(number(other) or 0) < _ENDLESS
    return kind == NUMBER or (kind == UNITLESS and comparison.from_path)


def _mismatch(other: Any, kind: str) -> Text:
    own, what, shown = _WORDS.get(kind_of(other), _A_NUMBER), _WORDS.get(kind, _A_NUMBER), show(other)
    said = Text(
        f"{shown} is {own.en}, but it is compared with {what.en}.",
        japanese(shown, f"は{own.ja}ですが、比べる値は{what.ja}です。"),
    )
    if kind == BOOLEAN:
        return said + Text(" Write true or false, with no quotes.", "引用符を付けずに true か false と書いてください。")
    if kind == TEXT:
        return said + Text(" Compare it with text in quotes.", "引用符で囲んだ文字列と比べてください。")
    if kind in _MEASURES:
        unit = _MEASURES[kind][2]
        return said + Text(
            f" Use a number with a unit such as `{unit}`.", f"`{unit}` などの単位を付けた数値と比べてください。"
        )
    return said + Text(" Use a plain number.", "単位を付けない数値と比べてください。")
