"""The assertions on values. Each takes its entry in a condition, and gives a `Condition`."""

from collections.abc import Callable

from ...text import Text
from ..path_words import NUMBER, TOTAL
from ..run import Condition
from .entry import Entry, missing, other_than
from .form import matching, of_type, present, unique
from .membership import contains, equals, none_of, resembles
from .numbers import counted, in_order, in_range, summed, total
from .text_parts import with_part

__all__ = ["ASSERTIONS", "Entry", "equals", "missing", "other_than"]

ASSERTIONS: dict[str, Callable[[Entry], Condition]] = {
    "present": present,
    "equals": equals,
    "one_of": equals,
    "none_of": none_of,
    "contains": contains,
    "resembles": resembles,
    "pattern": matching(True),
    "not_pattern": matching(False),
    "starts_with": with_part(str.startswith, Text("starts with", "で始まる")),
    "ends_with": with_part(str.endswith, Text("ends with", "で終わる")),
    "includes": with_part(str.__contains__, Text("includes", "を含む")),
    "range": in_range,
    "type": of_type,
    "count": total("(count)", NUMBER, counted),
    "sum": total("(sum)", TOTAL, summed),
    "unique": unique,
    "sorted": in_order,
}
