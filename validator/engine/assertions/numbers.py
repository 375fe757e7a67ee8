"""Assertions on numbers: ranges, totals and order."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import pairwise
from typing import Any

from msgspec.structs import replace

from ...model.rows import row_by_row
from ...text import NO_TEXT, Text, japanese, joined, suggestion
from ..comparable import require_comparable, require_numeric
from ..operands import compile_operand
from ..run import FAILED, PASS, Batch, Condition, Failure, Run, Values, Verdict
from ..values import as_ratio, measured_like, number, plain, same, show
from .entry import Entry, as_shown, assertion, each_wrong, expected_values, missing, require_numbers
from .membership import equals

_BOUNDS = {
    "min": (1, True, Text("at least", "以上")),
    "above": (1, False, Text("more than", "より大きい値")),
    "max": (-1, True, Text("at most", "以下")),
    "below": (-1, False, Text("less than", "未満")),
}


def in_range(entry: Entry) -> Condition:
    if not isinstance(entry.argument, dict) or not entry.argument:
        raise entry.context.error(
            Text(
                "expected a mapping with min, max, above or below.",
                "min、max、above、below のいずれかをキーにして書きます。",
            )
        )
    bounds, tolerance = {}, entry.tolerance()
    for name, data in entry.argument.items():
        context = entry.context.at(entry.argument, name)
        if name not in _BOUNDS:
            hint = suggestion(str(name), _BOUNDS) or Text(" Use min or max.", "min か max を使ってください。")
            raise context.error(Text(f"unknown bound '{name}'.", f"「{name}」は範囲の指定に使えません。") + hint)
        bounds[name] = compile_operand(as_ratio(data), context)
        require_numbers(bounds[name], context)
        require_numeric(context)
        require_comparable(bounds[name].constant or (), context)

    def words(limits: Iterable[tuple[str, Text]]) -> Text:
        each = ((_BOUNDS[name][2], limit) for name, limit in limits)
        return joined((Text(f"{form.en} {to.en}", japanese(to.ja, form.ja)) for form, to in each), " and ", "、")

    def within(value: Any, name: str, limit: Any, margin: float) -> bool:
        side, inclusive, _ = _BOUNDS[name]
        a, b = number(value), number(limit)
        return a is not None and b is not None and (inclusive if same(a, b, margin) else (a - b) * side > 0)

    def judge(run: Run, values: Values, margin: Values, *given: Values) -> Verdict:
        each = ((name, limit) for name, row in zip(bounds, given, strict=True) for limit in row)
        limits = [(name, limit) for name, limit in each if number(limit) is not None]
        if not limits:
            return None
        margins = [(name, limit, tolerance.of(limit, margin)) for name, limit in limits]
        wrong = [value for value in values if not all(within(value, *bound) for bound in margins)]
        if values and not wrong:
            return PASS
        if run.quiet:
            return FAILED
        expected = words((name, expected_values(bounds[name], [limit], run, values)) for name, limit in limits)
        return each_wrong(wrong, expected, as_shown(run)) if values else missing(expected)

    def describe() -> Text:
        return words((name, bound.describe()) for name, bound in bounds.items())

    return assertion(judge, describe, tolerance.operand, *bounds.values())


def total(label: str, words: Text, work_out: Callable[[Values], Values]) -> Callable[[Entry], Condition]:
    """An assertion on one number that is worked out from all the values."""

    def build(entry: Entry) -> Condition:
        ranged = isinstance(entry.argument, dict) and not {"path", "table"} & entry.argument.keys()
        entry = entry._replace(context=entry.context.on(None))
        if not ranged:
            require_numbers(entry.operand(), entry.context)
        inner = in_range(entry) if ranged else equals(entry)

        def of_total(verdict: Verdict) -> Verdict:
            return verdict and [replace(one, path=label, words=NO_TEXT if one.missing else words) for one in verdict]

        def test(batch: Batch) -> list[Verdict]:
            verdicts = inner.test(batch.holding(row_by_row(work_out, batch.rows)))
            return verdicts if batch.run.quiet or not any(verdicts) else row_by_row(of_total, verdicts)

        return Condition(test, lambda: Text(f"{words.en} ", f"{words.ja}が ") + inner.describe())

    return build


def counted(values: Values) -> Values:
    return _row_of(len(values))


@lru_cache(maxsize=256)
def _row_of(count: int) -> Values:
    """One object for equal counts, so that they are judged once."""
    return (count,)


def summed(values: Values) -> Values:
    numbers = [found for found in map(number, values) if found is not None]
    return (measured_like(sum(numbers), values),) if numbers else ()


def in_order(entry: Entry) -> Condition:
    rising, tolerance = entry.choice("ascending", "descending") == "ascending", entry.tolerance()
    require_numeric(entry.context)
    expected = Text("in ascending order", "昇順") if rising else Text("in descending order", "降順")

    def judge(run: Run, values: Values, margin: Values) -> Verdict:
        numbers = [value for value in values if number(value) is not None]
        for before, after in pairwise(numbers):
            if (plain(after) > plain(before)) != rising and not same(before, after, tolerance.of(before, margin)):
                a, b = show(before, run.model), show(after, run.model)
                found = Text(f"{a} and then {b}", f"{a} の次に {b}")
                said = Text(
                    f"is {found.en}, but must be {expected.en}.", f"が{expected.ja}になっていません（{found.ja}）。"
                )
                return [Failure(expected, found, predicate=said)]
        return PASS if len(numbers) > 1 else None

    return assertion(judge, lambda: expected, tolerance.operand)
