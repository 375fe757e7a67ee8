"""Assertions that compare values with a list of others."""

from collections.abc import Callable
from typing import Any

from ...model.typed import Typed
from ...text import NO_TEXT, Text, japanese, nearest, verbatim
from ..comparable import require_comparable
from ..operands import Operand
from ..run import FAILED, PASS, Condition, Failure, Run, Values, Verdict
from ..values import identity, measured_like, number, plain, same, show, show_all
from .entry import Entry, Tolerance, as_shown, assertion, each_wrong, expected_values, folded, missing, other_than

_NEAR = 0.8
_MOST_CANDIDATES = 500


def _membership(entry: Entry) -> tuple[Operand, Tolerance, Callable[[Values, Values, Values], list[bool]]]:
    """The function says of each value whether it is among the others, given what the tolerance's operand gave."""
    operand, tolerance = entry.operand(), entry.tolerance()
    # Beside `present`, a template may ban an enumerator on whatever path it is given.
    placeholder = entry.siblings.get("present") and entry.siblings.get("none_of") is entry.argument
    if not placeholder or (entry.context.names and entry.context.names.enumerators(entry.context.types)):
        require_comparable(operand.constant or (), entry.context, bool(entry.siblings.get("ignore_case")))
    key = folded if entry.siblings.get("ignore_case") else identity

    def keys_of(values: Values) -> set[Any]:
        # `100mm` in a pack is a length, but it is also the text of a label.
        written = (value.raw for value in values if type(value) is Typed and type(value.raw) is str)
        return {*map(key, values), *map(key, written)}

    constant_keys = None if operand.constant is None else keys_of(operand.constant)

    def among(values: Values, others: Values, margin: Values) -> list[bool]:
        keys = constant_keys if others is operand.constant and constant_keys is not None else keys_of(others)
        return [
            key(value) in keys
            or (number(value) is not None and any(same(value, one, tolerance.of(one, margin)) for one in others))
            for value in values
        ]

    return operand, tolerance, among


def equals(entry: Entry) -> Condition:
    operand, tolerance, among = _membership(entry)

    def judge(run: Run, values: Values, allowed: Values, given: Values) -> Verdict:
        if not allowed and operand.constant is None:
            return None
        fits = among(values, allowed, given)
        if fits and all(fits):
            return PASS
        if run.quiet:
            return FAILED
        expected = expected_values(operand, allowed, run, values)
        if share := tolerance.share:
            expected += verbatim(f" ± {share:g} %")
        elif margin := tolerance.of(None, given):
            expected += verbatim(f" ± {show(measured_like(margin, allowed), run.model)}")
        if not values:
            return missing(expected)
        wrong = (value for value, fit in zip(values, fits, strict=True) if not fit)
        return each_wrong(wrong, expected, lambda value: verbatim(show(value, run.model)) + _hint(value, allowed))

    return assertion(judge, operand.describe, operand, tolerance.operand)


def _near_miss(value: Any, allowed: Values) -> str | None:
    words = [word for word in map(plain, allowed[:_MOST_CANDIDATES]) if type(word) is str]
    return nearest(plain(value), words, _NEAR) if type(plain(value)) is str else None


def _hint(value: Any, allowed: Values) -> Text:
    match = _near_miss(value, allowed) if len(allowed) > 1 else None
    return Text(f" (did you mean '{match}'?)", f"（'{match}' の誤りではありませんか）") if match else NO_TEXT


def none_of(entry: Entry) -> Condition:
    operand, tolerance, among = _membership(entry)

    def judge(run: Run, values: Values, banned: Values, given: Values) -> Verdict:
        if not banned and operand.constant is None:
            return None
        wrong = [value for value, hit in zip(values, among(values, banned, given), strict=True) if hit]
        if not wrong or run.quiet:
            return FAILED if wrong else PASS
        return each_wrong(wrong, other_than(expected_values(operand, banned, run)), as_shown(run))

    return assertion(judge, lambda: other_than(operand.describe()), operand, tolerance.operand)


def contains(entry: Entry) -> Condition:
    operand, tolerance, among = _membership(entry)

    def judge(run: Run, values: Values, wanted: Values, given: Values) -> Verdict:
        lacking = [value for value, hit in zip(wanted, among(wanted, values, given), strict=True) if not hit]
        if not lacking or run.quiet:
            return FAILED if lacking else PASS if wanted else None
        lacks, found = show_all(lacking, run.model), show_all(values, run.model)
        said = Text(f"is {found.en}, but must be a list with {lacks.en}.", japanese("に", lacks.ja, "がありません。"))
        return [Failure(including(lacks), found, missing=not values, predicate=said if values else NO_TEXT)]

    def including(text: Text) -> Text:
        return Text(f"a list with {text.en}", japanese(text.ja, "を含むリスト"))

    def describe() -> Text:
        return including(show_all(operand.constant) if operand.constant else operand.describe())

    return assertion(judge, describe, operand, tolerance.operand)


def resembles(entry: Entry) -> Condition:
    operand = entry.operand()

    def describe() -> Text:
        return Text("like ", "") + operand.describe() + Text("", " に近い名前")

    def judge(run: Run, values: Values, allowed: Values) -> Verdict:
        known = run.state.setdefault(judge, {})
        if not values:
            return FAILED if run.quiet else missing(describe())
        for value in values:
            if operand.constant is None or identity(value) not in known:
                known[identity(value)] = _near_miss(value, allowed)
        wrong = [value for value in values if known[identity(value)] is None]
        return PASS if not wrong else FAILED if run.quiet else each_wrong(wrong, describe(), as_shown(run))

    return assertion(judge, describe, operand)
