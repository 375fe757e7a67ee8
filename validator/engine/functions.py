"""The functions that a path can call. Each is built from the compiled paths in its brackets."""

import math
import operator
from collections.abc import Callable
from functools import partial
from itertools import compress
from typing import Any, NamedTuple

from ..model.refs import Ref, all_refs
from ..model.rows import flat, followed, picked, places_of, put, regrouped, row_by_row
from ..model.typed import Typed
from ..text import Text
from ..yaml_file import plain_scalar
from .contract import CannotCheck
from .run import Rows, Run, Values, Walk
from .values import AREA, LENGTH, VOLUME, distinct, identity, measured_like, number, plain, quantity, show

_POWERS = {LENGTH: 1, AREA: 2, VOLUME: 3}


class Function(NamedTuple):
    build: Callable[..., Walk]
    arguments: tuple[int, int] = (1, 1)
    keeps: bool = False
    """It gives values that its arguments gave."""


def _of_rows(work: Callable[..., Values], *walks: Walk) -> Walk:
    """`work` takes what each of the paths gives from one start."""
    return lambda starts, run: row_by_row(work, *(walk(starts, run) for walk in walks))


def _over_all(reduce: Callable[[Values], Values]) -> Callable[..., Walk]:
    return lambda *walks: _of_rows(reduce if len(walks) == 1 else lambda *rows: reduce(flat(rows)), *walks)


def _of_numbers(reduce: Callable[[list[float]], float]) -> Callable[..., Walk]:
    def over(values: Values) -> Values:
        numbers = [found for found in map(number, values) if found is not None]
        return (measured_like(reduce(numbers), values),) if numbers else ()

    return _over_all(over)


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
    def walk(starts: Values, run: Run) -> Rows:
        rows = list(walks[0](starts, run))
        for other in walks[1:]:
            if places := places_of([not row for row in rows]):
                put(rows, places, other(picked(starts, places), run))
        return rows

    return walk


def _every(members: Walk, part: Walk) -> Walk:
    def walk(starts: Values, run: Run) -> Rows:
        rows = members(starts, run)
        return [flat(each) if all(each) else () for each in regrouped(part(flat(rows), run), rows)]

    return walk


def _repeat(step: Walk) -> Walk:
    def walk(starts: Values, run: Run) -> Rows:
        # Once a batch has shown which starts go too deep, each of its subjects need not walk that far again.
        too_deep, reads, limits = run.state.setdefault(walk, set()), run.subject_reads, run.model.limits
        if not too_deep or too_deep.isdisjoint(map(identity, starts)):
            found: list[dict[Ref, None]] = [{} for _ in starts]
            levels: Rows = list(zip(starts))
            # With no bound, asking this of each link of a long chain would be quadratic.
            for _ in range(limits.nesting_depth + 1):
                levels = list(map(_newly_found, followed(levels, lambda level: step(level, run)), found))
                if not any(levels):
                    return list(map(tuple, found))
            too_deep.update(map(identity, compress(starts, levels)) if run.subject_reads == reads else ())
        raise CannotCheck(limits.exceeded("nesting_depth", Text("A chain of relations", "関係の連鎖")).text)

    return walk


def _newly_found(reached: Values, found: dict[Ref, None]) -> Values:
    new = {value: None for value in reached if isinstance(value, Ref) and value not in found}
    found |= new
    return tuple(new)


def _without(kept: Values, dropped: Values) -> Values:
    unwanted = set(map(identity, dropped))
    return [found for found in kept if identity(found) not in unwanted]


def _concat(*rows: Values) -> Values:
    words = (found if type(found) is str else show(found) for found in map(plain, flat(rows)))
    return ("".join(words),) if all(rows) else ()


def union(*walks: Walk) -> Walk:
    return _over_all(lambda values: list(dict.fromkeys(values)) if all_refs(values) else distinct(values))(*walks)


def lookup(table: Any, *keys: Walk) -> Walk:
    def cells(run: Run, *wanted: Values) -> Values:
        rows = [table]
        for names in wanted:
            rows = [found for row in rows for name in names if (found := _entry(row, name, run)) is not None]
        return [quantity(cell) for row in rows for cell in (row if isinstance(row, list) else (row,))]

    def walk(starts: Values, run: Run) -> Rows:
        return _of_rows(partial(cells, run), *keys)(starts, run) if keys else [cells(run)] * len(starts)

    return walk


def _entry(row: Any, key: Any, run: Run) -> Any:
    if not isinstance(row, dict):
        return None
    if isinstance(key, Ref):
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

    def work_out(lefts: Values, rights: Values) -> Values:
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

    return _of_rows(work_out, left, right)


def _unit_of(sign: str, a: Any, b: Any) -> str:
    """Of a product or quotient of lengths, areas and volumes."""
    if type(a) is not Typed or a.unit not in _POWERS or b.unit not in _POWERS:
        return ""
    power = _POWERS[a.unit] + _POWERS[b.unit] * (1 if sign == "*" else -1)
    return next((unit for unit in _POWERS if _POWERS[unit] == power), "")


FUNCTIONS = {
    "count": Function(_over_all(lambda values: (len(values),))),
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
    "distinct": Function(union, keeps=True),
    "without": Function(partial(_of_rows, _without), (2, 2), keeps=True),
    "raw": Function(_over_all(_raw)),
    "lower": Function(_of_each_text(str.lower)),
    "length": Function(_of_each_text(len)),
    "concat": Function(partial(_of_rows, _concat), (1, 99)),
    "lookup": Function(lookup, (1, 99)),
}
