"""What every assertion is built from: its entry in a condition, and its failures in words."""

import re
from collections.abc import Callable, Iterable
from functools import partial
from itertools import compress
from typing import Any, NamedTuple
from unicodedata import normalize

from ...model.rows import flat, regrouped, row_by_row
from ...text import Text, japanese, verbatim
from ..comparable import require_comparable
from ..context import Context
from ..operands import Operand, compile_operand
from ..paths import always
from ..run import FAILED, PASS, Batch, Condition, Failure, Run, Values, Verdict
from ..values import NOTHING, id_of, identity, measured_like, number, one_of, show


class Tolerance(NamedTuple):
    operand: Operand = Operand(always(()), ())
    share: float | None = None
    """In per cent, if it is relative."""

    def of(self, other: Any, given: Values) -> float:
        """For the value that is compared with, and what the operand gave."""
        if self.share is not None:
            return abs(number(other) or 0.0) * self.share / 100
        return abs(number(given[0]) or 0.0) if given else 0.0


class Entry(NamedTuple):
    argument: Any
    context: Context
    siblings: dict[Any, Any]
    """The whole condition, for the modifiers beside this entry."""

    def operand(self) -> Operand:
        return compile_operand(self.argument, self.context)

    def tolerance(self) -> Tolerance:
        if "tolerance" not in self.siblings:
            return Tolerance()
        if match := re.fullmatch(r"(\d+(?:\.\d+)?) ?%", normalize("NFKC", str(self.siblings["tolerance"]))):
            return Tolerance(share=float(match[1]))
        context = self.context.at(self.siblings, "tolerance")
        operand = compile_operand(self.siblings["tolerance"], context)
        require_numbers(operand, context)
        require_comparable(operand.constant or (), context)
        return Tolerance(operand)

    def choice(self, *allowed: Any) -> Any:
        if not any(self.argument == value and type(self.argument) is type(value) for value in allowed):
            words = one_of([str(value).lower() for value in allowed])
            raise self.context.error(Text(f"expected {words.en} here.", japanese("ここには", words.ja, "を書きます。")))
        return self.argument


def assertion(judge: Callable[..., Verdict], describe: Callable[[], Text], *operands: Operand) -> Condition:
    """`judge` takes the run, the values of one row, and what each operand gives for that row."""

    def test(batch: Batch) -> list[Verdict]:
        if all(operand.constant is not None for operand in operands):
            constants = [operand.constant for operand in operands]
            return row_by_row(lambda values: judge(batch.run, values, *constants), batch.rows)
        return row_by_row(partial(judge, batch.run), batch.rows, *(batch.walk(operand.walk) for operand in operands))

    return Condition(test, describe)


def of_each_value(
    fits: Callable[[Values, Run], list[bool]],
    describe: Callable[[], Text],
    found: Callable[[Run], Callable[[Any], Text]],
    needs_a_value: bool = True,
) -> Condition:
    """An assertion that each value meets or not, whatever the others are."""

    def verdict(run: Run, values: Values, marks: Values) -> Verdict:
        if all(marks) and (values or not needs_a_value):
            return PASS
        if run.quiet:
            return FAILED
        wrong = compress(values, [not mark for mark in marks])
        return each_wrong(wrong, describe(), found(run)) if values else missing(describe())

    def test(batch: Batch) -> list[Verdict]:
        rows, marks = batch.rows, fits(flat(batch.rows), batch.run)
        if all(marks) and all(rows):
            return [PASS] * len(rows)
        return list(map(partial(verdict, batch.run), rows, regrouped(marks, rows)))

    return Condition(test, describe)


def missing(expected: Text) -> Verdict:
    return [Failure(expected, NOTHING, missing=True)]


def each_wrong(values: Iterable[Any], expected: Text, found: Callable[[Any], Text]) -> Verdict:
    return [Failure(expected, found(value), at=id_of(value)) for value in values]


def as_shown(run: Run) -> Callable[[Any], Text]:
    return lambda value: verbatim(show(value, run.model))


def expected_values(operand: Operand, allowed: Values, run: Run, found: Values = ()) -> Text:
    # A bare number beside a measure is in SI, which the message must show.
    shown = (measured_like(one, found) if type(one) in (int, float) else one for one in allowed[:20])
    return with_source(one_of([show(value, run.model) for value in shown], len(allowed)), operand)


def with_source(values: Text, operand: Operand) -> Text:
    source = operand.source and operand.source()
    return values + Text(f" ({source.en})", f"（{source.ja}）") if source else values


def other_than(text: Text) -> Text:
    return Text(f"anything but {text.en}", japanese(text.ja, "以外"))


def require_numbers(operand: Operand, context: Context) -> None:
    for value in operand.constant or ():
        if number(value) is None:
            raise context.error(
                Text(
                    f"{show(value)} is not a number, or a number with a unit such as `1 mm`.",
                    f"{show(value)} は数値ではありません。数値か、`1 mm` のような単位付きの数値を書いてください。",
                )
            )


def folded(value: Any) -> Any:
    key = identity(value)
    return key.casefold() if type(key) is str else key
