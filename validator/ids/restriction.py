"""A simple value or a restriction, and how IDS compares a model's value with it."""

import math
import operator
import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

import msgspec

from ..engine.values import one_of, plain, show
from ..limits import Limits
from ..model.typed import Typed
from ..patterns import matches_whole
from ..text import Text, joined
from . import times
from .patterns import compile_pattern

REAL = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[-+]?INF")
_INTEGER = re.compile(r"[-+]?[0-9]{1,100}")
_TOLERANCE = 1e-6
_REAL_BASES = ("double", "float", "decimal")
# IDS takes these as doubles, though a file may write 3 for 3.0.
_REAL_TYPES = re.compile(r"Ifc(Real|ParameterValue|(?!Count|IntegerCount)\w+Measure)")
BOUNDS: dict[str, tuple[Callable[[Any, Any], bool], Text]] = {
    "minInclusive": (operator.ge, Text("at least {}", "{} 以上")),
    "minExclusive": (operator.gt, Text("more than {}", "{} より大きい値")),
    "maxInclusive": (operator.le, Text("at most {}", "{} 以下")),
    "maxExclusive": (operator.lt, Text("less than {}", "{} 未満")),
}
SIZES: dict[str, tuple[Callable[[Any, Any], bool], Text]] = {
    "length": (operator.eq, Text("{} characters", "{} 文字")),
    "minLength": (operator.ge, Text("at least {} characters", "{} 文字以上")),
    "maxLength": (operator.le, Text("at most {} characters", "{} 文字以下")),
    "totalDigits": (operator.le, Text("at most {} digits", "{} 桁以下")),
    "fractionDigits": (operator.le, Text("at most {} decimal places", "小数点以下 {} 桁以下")),
}


class Restriction(msgspec.Struct, frozen=True, cache_hash=True, forbid_unknown_fields=True):
    """A simple value is an enumeration of one."""

    enumeration: tuple[str, ...] = ()
    patterns: tuple[str, ...] = ()
    bounds: tuple[tuple[str, str], ...] = ()
    sizes: tuple[tuple[str, int], ...] = ()
    base: str = ""
    """The type of XML Schema that it restricts, such as `date`."""

    @property
    def only_lists(self) -> bool:
        return bool(self.enumeration) and not (self.patterns or self.bounds or self.sizes or self.base in times.KINDS)

    def admits(self, value: Any, limits: Limits) -> bool:
        is_real = self.base in _REAL_BASES or (type(value) is Typed and _REAL_TYPES.fullmatch(value.type))
        value = float(plain(value)) if is_real and type(plain(value)) is int else plain(value)
        if type(value) not in (str, int, float, bool) or (self.enumeration and not self._lists(value)):
            return False
        if self.patterns and not (type(value) is str and any(_matches(p, value, limits) for p in self.patterns)):
            return False
        return all(_within(value, *bound) for bound in self.bounds) and all(_sized(value, *size) for size in self.sizes)

    def bounded(self, side: str) -> bool:
        return any(name.startswith(side) for name, _ in self.bounds)

    def describe(self, quoted: bool = True) -> Text:
        parts = [one_of([show(word) if quoted else word for word in self.enumeration])] if self.enumeration else []
        if self.patterns:
            parts.append(Text("a match of ", "") + one_of(self.patterns) + Text("", " に一致する値"))
        for name, limit in (*self.bounds, *self.sizes):
            form = (BOUNDS | SIZES)[name][1]
            parts.append(Text(form.en.format(limit), form.ja.format(limit)))
        return joined(parts, " and ", "かつ ") or Text("any value", "任意の値")

    def _lists(self, value: str | float) -> bool:
        if type(value) is str:
            if self.base in times.KINDS:
                return any(times.meets(value, "enumeration", word.strip()) for word in self.enumeration)
            return value in self.enumeration
        words = (word.strip() for word in self.enumeration)
        if type(value) is bool:
            return any(word in (("true", "1") if value else ("false", "0")) for word in words)
        if type(value) is int:
            return any(_INTEGER.fullmatch(word) and int(word) == value for word in words)
        return any(REAL.fullmatch(word) and _close(float(value), float(word)) for word in words)


def _close(value: float, wanted: float) -> bool:
    # The published cases put values exactly on the limit, which a few units in the last place must not decide.
    margin = abs(wanted) * _TOLERANCE + _TOLERANCE
    return abs(value - wanted) <= margin + 4 * math.ulp(max(abs(wanted), margin))


def _matches(pattern: str, text: str, limits: Limits) -> bool:
    return matches_whole(compile_pattern(pattern), text, limits, pattern)


def _within(value: str | float, name: str, limit: str) -> bool:
    if not REAL.fullmatch(limit):
        return type(value) is str and times.meets(value, name, limit)
    if type(value) is str and not REAL.fullmatch(value):
        return False
    # Fifteen digits drop the error of converting 2700 mm to metres, and nothing that a file states.
    return type(value) is not bool and BOUNDS[name][0](float(f"{float(value):.15g}"), float(limit))


def _sized(value: str | float, name: str, limit: int) -> bool:
    if not name.endswith("Digits"):
        return type(value) is str and SIZES[name][0](len(value), limit)
    if type(value) not in (int, float) or not math.isfinite(float(value)):
        return False
    whole, _, fraction = format(Decimal(f"{value:.15g}").normalize(), "f").lstrip("-0").partition(".")
    return len(fraction) + (len(whole) if name == "totalDigits" else 0) <= limit
