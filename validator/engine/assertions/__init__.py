"""The assertions on values. Each takes its entry in a condition, and gives a `Condition`."""

from collections.abc import Callable

from ..run import Condition
from .entry import Entry, missing, other_than
from .form import matching, of_type, present, unique
from .membership import contains, equals, none_of, resembles
from .numbers import in_order, in_range, summed, total

__all__ = ["ASSERTIONS", "COUNT", "SUM", "Entry", "equals", "missing", "other_than"]

COUNT, SUM = "(count)", "(sum)"
ASSERTIONS: dict[str, Callable[[Entry], Condition]] = {
    "present": present,
    "equals": equals,
    "one_of": equals,
    "none_of": none_of,
    "contains": contains,
    "resembles": resembles,
    "pattern": matching(True),
    "not_pattern": matching(False),
    "range": in_range,
    "type": of_type,
    "count": total(COUNT, lambda values: (len(values),)),
    "sum": total(SUM, summed),
    "unique": unique,
    "sorted": in_order,
}
