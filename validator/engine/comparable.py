"""Whether a rule's constant can be compared with what its path gives. If not, every verdict would be false."""

import re
from collections.abc import Iterable
from typing import Any

from ..model.typed import Typed
from ..text import NO_TEXT, Text, joined, suggestion, verbatim
from .context import Context
from .names import INSTANCE, NUMBER, TEXT
from .values import ANGLE, LENGTH, number, show

_MEASURES = {LENGTH: (Text("a length", "長さ"), "mm", "m"), ANGLE: (Text("an angle", "角度"), "deg", "rad")}
_COMPARISON = re.compile(r"\s*[<>≤≥]")


def require_comparable(constants: Iterable[Any], context: Context, ignore_case: bool = False) -> None:
    if not context.names:
        return
    enumerators, kind = context.names.enumerators(context.types), context.names.kind(context.types)
    fold = str.upper if ignore_case else str
    for value in constants:
        if enumerators and fold(value if type(value) is str else show(value)) not in enumerators:
            raise context.error(
                Text(
                    f"{_types(context)} has no enumerator {show(value)}.",
                    f"{_types(context).ja} に列挙値 {show(value)} はありません。",
                )
                + suggestion(str(value), enumerators)
            )
        if advice := _mismatch(value, kind):
            raise context.error(_types(context) + verbatim(" ") + advice)


def require_numeric(context: Context) -> None:
    kind = context.names.kind(context.types) if context.names else None
    if kind in (TEXT, INSTANCE):
        advice = (
            Text("For text, use `pattern` or `length(...)`.", "文字列には `pattern` か `length(...)` を使います。")
            if kind == TEXT
            else Text("Go on to an attribute, or `value`.", "続けて属性名か `value` を書いてください。")
        )
        raise context.error(_types(context) + Text(" is not a number. ", " は数値ではありません。") + advice)


def _types(context: Context) -> Text:
    return joined(map(verbatim, sorted(context.types or ())[:3]), " or ", " または ")


def _mismatch(value: Any, kind: str | None) -> Text:
    shown = show(value)
    if kind == INSTANCE:
        further = Text("`.Name`, `.value` or a condition", "`.Name` や `.value` など")
        meant = verbatim(f"{{type: {value}}}") if str(value).startswith("Ifc") else further
        return Text(
            f"is an instance, which never equals {shown}. Did you mean {meant}?",
            f"はインスタンスなので、{shown} と等しくなることはありません。{meant.ja} と書いてください。",
        )
    if kind == TEXT and type(value) is bool:
        return Text(
            f"is text, which never equals {shown}. To ask for a value, write {{present: true}}.",
            f"は文字列なので、{shown} と等しくなることはありません。値の有無は {{present: true}} で調べます。",
        )
    if kind == TEXT and type(value) in (int, float):
        return Text(
            f"is text, which never equals the number {shown}. Put it in quotes.",
            f"は文字列なので、数値の {shown} と等しくなることはありません。引用符で囲んでください。",
        )
    if kind in (NUMBER, *_MEASURES) and number(value) is None:
        hint = (
            Text(" For a bound, write {range: {min: ...}}.", "範囲は {range: {min: ...}} と書きます。")
            if _COMPARISON.match(str(value))
            else NO_TEXT
        )
        return (
            Text(f"is a number, which never equals {shown}.", f"は数値なので、{shown} と等しくなることはありません。")
            + hint
        )
    if kind in _MEASURES:
        what, usual, si = _MEASURES[kind]
        if type(value) is Typed:
            return (
                NO_TEXT
                if value.unit == kind
                else Text(f"is {what}, but {shown} is not.", f"は{what.ja}ですが、{shown} は{what.ja}ではありません。")
            )
        return (
            Text(
                f"is {what}, so {shown} needs a unit, such as `{shown} {usual}` or `{shown} {si}`.",
                f"は{what.ja}なので、`{shown} {usual}` や `{shown} {si}` のように単位を付けてください。",
            )
            if value
            else NO_TEXT
        )
    return NO_TEXT
