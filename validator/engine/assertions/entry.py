"""What every assertion is built from: its entry in a condition, and its failures in words."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple
from unicodedata import normalize

from ifcopenshell import entity_instance

from ...text import Text, japanese, verbatim
from ..comparable import require_comparable
from ..context import Context
from ..operands import Operand, compile_operand
from ..run import Failure, Run, Values, Verdict
from ..values import NOTHING, identity, measured_like, number, one_of, show


class Entry(NamedTuple):
    argument: Any
    context: Context
    siblings: dict[Any, Any]
    """The whole condition, for the modifiers beside this entry."""

    def operand(self) -> Operand:
        return compile_operand(self.argument, self.context)

    def tolerance(self) -> Callable[[Any, Any, Run], float]:
        """Gives it for the value that is compared with, and the holder."""
        if "tolerance" not in self.siblings:
            return lambda other, holder, run: 0.0
        if (share := self.relative_tolerance()) is not None:
            return lambda other, holder, run: abs(number(other) or 0.0) * share / 100
        context = self.context.at(self.siblings, "tolerance")
        operand = compile_operand(self.siblings["tolerance"], context)
        require_numbers(operand, context)
        require_comparable(operand.constant or (), context)
        return lambda other, holder, run: next((abs(number(one) or 0.0) for one in operand.walk(holder, run)), 0.0)

    def relative_tolerance(self) -> float | None:
        """In per cent."""
        match = re.fullmatch(r"(\d+(?:\.\d+)?) ?%", normalize("NFKC", str(self.siblings.get("tolerance"))))
        return float(match[1]) if match else None

    def choice(self, *allowed: Any) -> Any:
        if not any(self.argument == value and type(self.argument) is type(value) for value in allowed):
            words = one_of([str(value).lower() for value in allowed])
            raise self.context.error(Text(f"expected {words.en} here.", japanese("ここには", words.ja, "を書きます。")))
        return self.argument


def missing(expected: Text) -> Verdict:
    return [Failure(expected, NOTHING, missing=True)]


def each_wrong(values: Iterable[Any], expected: Text, found: Callable[[Any], Text]) -> Verdict:
    return [
        Failure(expected, found(value), at=value.id() if type(value) is entity_instance else None) for value in values
    ]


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
