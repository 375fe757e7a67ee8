"""Whether a rule's constant can be compared with what its path gives. If not, every verdict would be false."""

import re
from collections.abc import Iterable
from typing import Any

from ..model.typed import Typed
from ..text import suggestion
from .context import Context
from .names import INSTANCE, NUMBER, TEXT
from .values import ANGLE, LENGTH, number, show

_MEASURES = {LENGTH: ("a length", "mm", "m"), ANGLE: ("an angle", "deg", "rad")}
_COMPARISON = re.compile(r"\s*[<>≤≥]")


def require_comparable(constants: Iterable[Any], context: Context, ignore_case: bool = False) -> None:
    if not context.names:
        return
    enumerators, kind = context.names.enumerators(context.types), context.names.kind(context.types)
    fold = str.upper if ignore_case else str
    for value in constants:
        if enumerators and fold(value if type(value) is str else show(value)) not in enumerators:
            raise context.error(
                f"{_types(context)} has no enumerator {show(value)}.{suggestion(str(value), enumerators)}"
            )
        if advice := _mismatch(value, kind):
            raise context.error(f"{_types(context)} {advice}")


def require_numeric(context: Context) -> None:
    kind = context.names.kind(context.types) if context.names else None
    if kind in (TEXT, INSTANCE):
        advice = "For text, use `pattern` or `length(...)`." if kind == TEXT else "Go on to an attribute, or `value`."
        raise context.error(f"{_types(context)} is not a number. {advice}")


def _types(context: Context) -> str:
    return " or ".join(sorted(context.types or ())[:3])


def _mismatch(value: Any, kind: str | None) -> str:
    shown = show(value)
    if kind == INSTANCE:
        meant = f"{{type: {value}}}" if str(value).startswith("Ifc") else "`.Name`, `.value` or a condition"
        return f"is an instance, which never equals {shown}. Did you mean {meant}?"
    if kind == TEXT and type(value) is bool:
        return f"is text, which never equals {shown}. To ask for a value, write {{present: true}}."
    if kind == TEXT and type(value) in (int, float):
        return f"is text, which never equals the number {shown}. Put it in quotes."
    if kind in (NUMBER, *_MEASURES) and number(value) is None:
        hint = " For a bound, write {range: {min: ...}}." if _COMPARISON.match(str(value)) else ""
        return f"is a number, which never equals {shown}.{hint}"
    if kind in _MEASURES:
        what, usual, si = _MEASURES[kind]
        if type(value) is Typed:
            return "" if value.unit == kind else f"is {what}, but {shown} is not."
        return f"is {what}, so {shown} needs a unit, such as `{shown} {usual}` or `{shown} {si}`." if value else ""
    return ""
