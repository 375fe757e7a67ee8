"""Assertions on a part of a text: how it starts, how it ends, and what it includes."""

from collections.abc import Callable
from typing import Any

from ...model.typed import Typed
from ...text import Text, japanese
from ..run import FAILED, PASS, Condition, Run, Values, Verdict
from ..values import is_present, one_of, show
from .entry import Entry, as_shown, assertion, each_wrong, missing, with_source


def with_part(has: Callable[[str, str], bool], verb: Text) -> Callable[[Entry], Condition]:
    def build(entry: Entry) -> Condition:
        operand, fold = entry.operand(), str.casefold if entry.siblings.get("ignore_case") else str

        def words(parts: Text) -> Text:
            return Text(f"text that {verb.en} {parts.en}", japanese(parts.ja, f"{verb.ja}文字列"))

        def judge(run: Run, values: Values, given: Values) -> Verdict:
            parts = [_written(part) for part in given if is_present(part)]
            if not parts:
                return None
            wrong = [one for one in values if not any(has(fold(_written(one)), fold(part)) for part in parts)]
            if values and not wrong:
                return PASS
            if run.quiet:
                return FAILED
            expected = words(with_source(one_of([show(part) for part in parts]), operand))
            return each_wrong(wrong, expected, as_shown(run)) if values else missing(expected)

        return assertion(judge, lambda: words(operand.describe()), operand)

    return build


def _written(value: Any) -> str:
    """`starts_with: 1` means the digit."""
    value = value.raw if type(value) is Typed else value
    return value if type(value) is str else show(value) if type(value) in (int, float) else ""
