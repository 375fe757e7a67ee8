"""The functions that a path can call. Each is built from the compiled paths in its brackets."""

import math
import operator
from collections.abc import Callable
from typing import Any, NamedTuple

from ifcopenshell import entity_instance

from ..model.typed import Typed
from ..text import Text
from ..yaml_file import plain_scalar
from .contract import CannotCheck
from .run import Run, Values, Walk
from .values import AREA, LENGTH, VOLUME, distinct, identity, measured_like, number, plain, quantity, show

_POWERS = {LENGTH: 1, AREA: 2, VOLUME: 3}


class Function(NamedTuple):
    build: Callable[..., Walk]
    arguments: tuple[int, int] = (1, 1)
    keeps: bool = False
    """It gives values that its arguments gave."""


def _over_all(reduce: Callable[[Values], Values]) -> Callable[..., Walk]:
    def build(*walks: Walk) -> Walk:
        if len(walks) == 1:
            return lambda value, run: reduce(walks[0](value, run))
        return lambda value, run: reduce([found for walk in walks for found in walk(value, run)])

    return build


def _remembered(build: Callable[..., Walk]) -> Callable[..., Walk]:
    """Each of a thousand parts may ask for a total over all its siblings, so keep it for each instance."""

    def remembering(*walks: Walk) -> Walk:
        inner = build(*walks)

        def walk(value: Any, run: Run) -> Values:
            if value is not None and type(value) is not entity_instance:
                return inner(value, run)
            known: dict[int, Values] = run.state.get(walk) or run.state.setdefault(walk, {})
            key, reads = 0 if value is None else value.id(), run.subject_reads
            if key in known:
                return known[key]
            result = inner(value, run)
            if run.subject_reads == reads:
                known[key] = result
            return result

        return walk

    return remembering


def _of_numbers(reduce: Callable[[list[float]], float]) -> Callable[..., Walk]:
    def over(values: Values) -> Values:
        numbers = [found for found in map(number, values) if found is not None]
        return (measured_like(reduce(numbers), values),) if numbers else ()

    return _remembered(_over_all(over))


def _of_each_number(work_out: Callable[[float], float], keeps_unit: bool = False) -> Callable[..., Walk]:
    def over(values: Values) -> Values:
        results = []
        for value in values:
            if (given := number(value)) is not None and math.isfinite(given) and math.isfinite(got := work_out(given)):
                results.append(measured_like(got, (value,)) if keeps_unit else got)
        return results

    return _over_all(over)


def _of_each_text(work_out: Callable[[str], Any]) -> Callable[..., Walk]:
    return _over_all(lambda values: [work_out(text) for text in map(plain, values) if type(text) is str])


def _raw(values: Values) -> Values:
    raws = (value.raw if type(value) is Typed else value for value in values)
    return [part for raw in raws for part in (raw if type(raw) is tuple else (raw,))]


def _first(*walks: Walk) -> Walk:
    return lambda value, run: next((found for walk in walks if (found := walk(value, run))), ())


def _every(members: Walk, part: Walk) -> Walk:
    def walk(value: Any, run: Run) -> Values:
        each = [part(member, run) for member in members(value, run)]
        return [found for values in each for found in values] if all(each) else ()

    return walk


def _repeat(step: Walk) -> Walk:
    def walk(value: Any, run: Run) -> Values:
        found: list[Any] = []
        level, seen, limits = [value], set(), run.model.limits
        # With no bound, asking this of each link of a long chain would be quadratic.
        for _ in range(limits.nesting_depth + 1):
            start = len(found)
            for reached in (reached for current in level for reached in step(current, run)):
                if type(reached) is entity_instance and reached.id() not in seen:
                    seen.add(reached.id())
                    found.append(reached)
            if not (level := found[start:]):
                return found
        raise CannotCheck(limits.exceeded("nesting_depth", Text("A chain of relations", "関係の連鎖")).text)

    return walk


def _without(kept: Walk, dropped: Walk) -> Walk:
    def walk(value: Any, run: Run) -> Values:
        unwanted = set(map(identity, dropped(value, run)))
        return [found for found in kept(value, run) if identity(found) not in unwanted]

    return walk


def _concat(*walks: Walk) -> Walk:
    def walk(value: Any, run: Run) -> Values:
        each = [[plain(found) for found in part(value, run)] for part in walks]
        words = (found if type(found) is str else show(found) for values in each for found in values)
        return ("".join(words),) if all(each) else ()

    return walk


def lookup(table: Any, *keys: Walk) -> Walk:
    def walk(value: Any, run: Run) -> Values:
        rows = [table]
        for key in keys:
            wanted = key(value, run)
            rows = [found for row in rows for name in wanted if (found := _entry(row, name, run)) is not None]
        return [quantity(cell) for row in rows for cell in (row if isinstance(row, list) else (row,))]

    return walk


def _entry(row: Any, key: Any, run: Run) -> Any:
    if not isinstance(row, dict):
        return None
    if type(key) is entity_instance:
        kind = run.model.schema.entity(key.is_a())
        return next((row[name] for name in kind.lineage if name in row), None) if kind else None
    if isinstance(key, dict):
        return None
    found = row.get(name := plain(key))
    if found is None and type(name) in (int, float):
        return row.get(show(name))
    # YAML reads the key 101 as a number, and a room's name is text.
    return row.get(plain_scalar(name)) if found is None and type(name) is str and name.isdecimal() else found


def arithmetic(sign: str, left: Walk, right: Walk) -> Walk:
    apply = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}[sign]

    def walk(value: Any, run: Run) -> Values:
        lefts, rights = left(value, run), right(value, run)
        # Two lists go pair by pair, and one value goes with each of a list.
        if len(lefts) == 1 or len(rights) == 1:
            pairs = [(a, b) for a in lefts for b in rights]
        else:
            pairs = list(zip(lefts, rights, strict=True)) if len(lefts) == len(rights) else []
        results = []
        for a, b in pairs:
            x, y = number(a), number(b)
            if x is not None and y is not None and (sign != "/" or y):
                changes_unit = sign in "*/" and type(b) is Typed and (sign == "/" or type(a) is Typed)
                result = apply(x, y)
                unit = _unit_of(sign, a, b) if changes_unit else ""
                results.append(
                    Typed("", result, result, unit) if unit else measured_like(result, () if changes_unit else (a, b))
                )
        return results

    return walk


def _unit_of(sign: str, a: Any, b: Any) -> str:
    """Of a product or quotient of lengths, areas and volumes."""
    if type(a) is not Typed or a.unit not in _POWERS or b.unit not in _POWERS:
        return ""
    power = _POWERS[a.unit] + _POWERS[b.unit] * (1 if sign == "*" else -1)
    return next((unit for unit in _POWERS if _POWERS[unit] == power), "")


FUNCTIONS = {
    "count": Function(_remembered(_over_all(lambda values: (len(values),)))),
    "sum": Function(_of_numbers(sum)),
    "min": Function(_of_numbers(min), (1, 99)),
    "max": Function(_of_numbers(max), (1, 99)),
    "norm": Function(_of_numbers(lambda numbers: math.hypot(*numbers)), (1, 99)),
    "abs": Function(_of_each_number(abs, keeps_unit=True)),
    "sqrt": Function(_of_each_number(lambda value: math.sqrt(value) if value >= 0 else math.nan)),
    "sin": Function(_of_each_number(math.sin)),
    "cos": Function(_of_each_number(math.cos)),
    "tan": Function(_of_each_number(math.tan)),
    "first": Function(_first, (1, 99), keeps=True),
    "every": Function(_every, (2, 2)),
    "repeat": Function(_repeat, keeps=True),
    "distinct": Function(_over_all(distinct), keeps=True),
    "without": Function(_without, (2, 2), keeps=True),
    "raw": Function(_over_all(_raw)),
    "lower": Function(_of_each_text(str.lower)),
    "length": Function(_of_each_text(len)),
    "concat": Function(_concat, (1, 99)),
    "lookup": Function(lookup, (1, 99)),
}
