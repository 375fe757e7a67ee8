"""The assertions on values. Each takes its entry in a condition, and gives a `Condition`."""

import re
from collections.abc import Callable, Iterable
from itertools import pairwise
from typing import Any, NamedTuple

from ifcopenshell import entity_instance

from ..model.model import is_entity
from ..model.typed import Typed
from ..text import NO_TEXT, Text, joined, nearest, suggestion, verbatim
from .comparable import require_comparable, require_numeric
from .context import Context
from .operands import Operand, compile_operand
from .paths import Filter, class_test
from .run import FAILED, PASS, Condition, Failure, Run, Values, Verdict
from .values import NOTHING, class_of, identity, is_present, measured_like, number, one_of, plain, same, show, show_all

_NEAR = 0.8
_MOST_CANDIDATES = 500
_BOUNDS = {
    "min": (1, True, Text("at least {}", "{} 以上")),
    "above": (1, False, Text("more than {}", "{} より大きい値")),
    "max": (-1, True, Text("at most {}", "{} 以下")),
    "below": (-1, False, Text("less than {}", "{} 未満")),
}


class Entry(NamedTuple):
    argument: Any
    context: Context
    siblings: dict[Any, Any]
    """The whole condition, for the modifiers beside this entry."""

    def operand(self) -> Operand:
        return compile_operand(self.argument, self.context)

    def tolerance(self) -> Callable[[Any, Run], float]:
        if "tolerance" not in self.siblings:
            return lambda holder, run: 0.0
        context = self.context.at(self.siblings, "tolerance")
        operand = compile_operand(self.siblings["tolerance"], context)
        _require_numbers(operand, context)
        require_comparable(operand.constant or (), context)
        return lambda holder, run: next((abs(number(value) or 0.0) for value in operand.walk(holder, run)), 0.0)

    def choice(self, *allowed: Any) -> Any:
        if not any(self.argument == value and type(self.argument) is type(value) for value in allowed):
            raise self.context.error(f"expected {' or '.join(str(value).lower() for value in allowed)} here.")
        return self.argument


def missing(expected: Text) -> Verdict:
    return [Failure(expected, NOTHING, missing=True)]


def _each_wrong(values: Iterable[Any], expected: Text, found: Callable[[Any], Text]) -> Verdict:
    return [
        Failure(expected, found(value), at=value.id() if type(value) is entity_instance else None) for value in values
    ]


def _shown(run: Run) -> Callable[[Any], Text]:
    return lambda value: verbatim(show(value, run.model))


def _require_numbers(operand: Operand, context: Context) -> None:
    for value in operand.constant or ():
        if number(value) is None:
            raise context.error(f"{show(value)} is not a number, or a number with a unit such as `1 mm`.")


def present(entry: Entry) -> Condition:
    wanted = entry.choice(True, False)
    expected = Text("a value", "値あり") if wanted else NOTHING

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if any(map(is_present, values)) == wanted:
            return PASS
        if run.quiet:
            return FAILED
        if not wanted:
            return [Failure(expected, show_all(values, run.model))]
        return [Failure(expected, Text("blank text", "空白のみ") if values else NOTHING, missing=True)]

    def screen(values: Iterable[Any], run: Run) -> bool:
        return all(is_entity(value) or (type(value) is str and value.strip()) for value in values)

    return Condition(test, lambda: expected, screen if wanted else None)


def _membership(entry: Entry) -> tuple[Operand, Callable[[Values, Values, Any, Run], list[bool]]]:
    """The operand, and a function that says of each value whether it is among the others."""
    operand, tolerance = entry.operand(), entry.tolerance()
    # Beside `present`, a template may ban an enumerator on whatever path it is given.
    placeholder = entry.siblings.get("present") and entry.siblings.get("none_of") is entry.argument
    if not placeholder or (entry.context.names and entry.context.names.enumerators(entry.context.types)):
        require_comparable(operand.constant or (), entry.context, bool(entry.siblings.get("ignore_case")))
    key = _folded if entry.siblings.get("ignore_case") else identity

    def keys_of(values: Values) -> set[Any]:
        # `100mm` in a pack is a length, but it is also the text of a label.
        written = (value.raw for value in values if type(value) is Typed and type(value.raw) is str)
        return {*map(key, values), *map(key, written)}

    constant_keys = None if operand.constant is None else keys_of(operand.constant)

    def among(values: Values, others: Values, holder: Any, run: Run) -> list[bool]:
        keys = constant_keys if others is operand.constant and constant_keys is not None else keys_of(others)
        return [
            key(value) in keys
            or (number(value) is not None and any(same(value, other, tolerance(holder, run)) for other in others))
            for value in values
        ]

    return operand, among


def _folded(value: Any) -> Any:
    key = identity(value)
    return key.casefold() if type(key) is str else key


def _expected_values(operand: Operand, allowed: Values, run: Run, found: Values = ()) -> Text:
    # A bare number beside a measure is in SI, which the message must show.
    shown = (measured_like(one, found) if type(one) in (int, float) else one for one in allowed[:20])
    words = one_of([show(value, run.model) for value in shown], len(allowed))
    return words + Text(f" ({operand.label})", f"（{operand.label}）") if operand.label else words


def equals(entry: Entry) -> Condition:
    operand, among = _membership(entry)
    tolerance, words = entry.tolerance(), {value for value in operand.constant or () if type(value) is str}

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if len(values) == 1 and type(values[0]) is str and values[0] in words:
            return PASS
        allowed = operand.walk(holder, run)
        if not allowed and operand.constant is None:
            return None
        fits = among(values, allowed, holder, run)
        if fits and all(fits):
            return PASS
        if run.quiet:
            return FAILED
        expected = _expected_values(operand, allowed, run, values)
        if margin := tolerance(holder, run):
            expected += verbatim(f" ± {show(measured_like(margin, allowed), run.model)}")
        if not values:
            return missing(expected)
        wrong = (value for value, fit in zip(values, fits, strict=True) if not fit)
        return _each_wrong(wrong, expected, lambda value: verbatim(show(value, run.model)) + _hint(value, allowed))

    def screen(values: Iterable[Any], run: Run) -> bool:
        return all(type(value) is str and value in words for value in values)

    return Condition(test, operand.describe, screen if words else None)


def _near_miss(value: Any, allowed: Values) -> str | None:
    words = [word for word in map(plain, allowed[:_MOST_CANDIDATES]) if type(word) is str]
    return nearest(plain(value), words, _NEAR) if type(plain(value)) is str else None


def _hint(value: Any, allowed: Values) -> Text:
    match = _near_miss(value, allowed) if len(allowed) > 1 else None
    return Text(f" (did you mean '{match}'?)", f"（'{match}' の誤りではありませんか）") if match else NO_TEXT


def none_of(entry: Entry) -> Condition:
    operand, among = _membership(entry)

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        banned = operand.walk(holder, run)
        if not banned and operand.constant is None:
            return None
        wrong = [value for value, hit in zip(values, among(values, banned, holder, run), strict=True) if hit]
        if not wrong or run.quiet:
            return FAILED if wrong else PASS
        return _each_wrong(wrong, other_than(_expected_values(operand, banned, run)), _shown(run))

    return Condition(test, lambda: other_than(operand.describe()))


def other_than(text: Text) -> Text:
    return Text(f"anything but {text.en}", f"{text.ja} 以外")


def contains(entry: Entry) -> Condition:
    operand, among = _membership(entry)

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        wanted = operand.walk(holder, run)
        lacking = [value for value, hit in zip(wanted, among(wanted, values, holder, run), strict=True) if not hit]
        if not lacking or run.quiet:
            return FAILED if lacking else PASS if wanted else None
        return [Failure(including(show_all(lacking, run.model)), show_all(values, run.model), missing=not values)]

    def including(text: Text) -> Text:
        return Text(f"a list with {text.en}", f"{text.ja} を含むこと")

    return Condition(test, lambda: including(show_all(operand.constant) if operand.constant else operand.describe()))


def resembles(entry: Entry) -> Condition:
    operand = entry.operand()

    def describe() -> Text:
        return Text("like ", "") + operand.describe() + Text("", " に近い名前")

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        allowed, known = operand.walk(holder, run), run.state.setdefault(test, {})
        if not values:
            return FAILED if run.quiet else missing(describe())
        for value in values:
            if operand.constant is None or identity(value) not in known:
                known[identity(value)] = _near_miss(value, allowed)
        wrong = [value for value in values if known[identity(value)] is None]
        return PASS if not wrong else FAILED if run.quiet else _each_wrong(wrong, describe(), _shown(run))

    return Condition(test, describe)


def _matching(wanted: bool) -> Callable[[Entry], Condition]:
    def build(entry: Entry) -> Condition:
        from ..patterns import all_match, compile_safely, matches_whole

        if not isinstance(entry.argument, str):
            raise entry.context.error("a pattern must be text. Put it in quotes.")
        try:
            compiled = compile_safely(entry.argument, re.DOTALL | (re.I if entry.siblings.get("ignore_case") else 0))
        except ValueError as error:
            raise entry.context.error(f"this is not a regular expression: {error}.") from None
        like = Text(f"text that matches {entry.argument}", f"{entry.argument} に一致する文字列")
        expected = like if wanted else other_than(like)

        def matches(value: Any, run: Run) -> bool:
            return type(value) is str and matches_whole(compiled, value, run.model.limits, entry.argument)

        def test(values: Values, holder: Any, run: Run) -> Verdict:
            if wanted and not values:
                return FAILED if run.quiet else missing(expected)
            wrong = [value for value in values if matches(plain(value), run) != wanted]
            return PASS if not wrong else FAILED if run.quiet else _each_wrong(wrong, expected, _shown(run))

        def screen(values: Iterable[Any], run: Run) -> bool:
            texts = list(values)
            return set(map(type, texts)) == {str} and all_match(compiled, texts, run.model.limits, entry.argument)

        return Condition(test, lambda: expected, screen if wanted else None)

    return build


def in_range(entry: Entry) -> Condition:
    if not isinstance(entry.argument, dict) or not entry.argument:
        raise entry.context.error("expected a mapping with min, max, above or below.")
    bounds, tolerance = {}, entry.tolerance()
    for name, data in entry.argument.items():
        context = entry.context.at(entry.argument, name)
        if name not in _BOUNDS:
            raise context.error(f"unknown bound '{name}'.{suggestion(str(name), _BOUNDS) or ' Use min or max.'}")
        bounds[name] = compile_operand(data, context)
        _require_numbers(bounds[name], context)
        require_numeric(context)
        require_comparable(bounds[name].constant or (), context)

    def words(limits: Iterable[tuple[str, Text]]) -> Text:
        each = ((_BOUNDS[name][2], limit) for name, limit in limits)
        return joined((Text(form.en.format(to.en), form.ja.format(to.ja)) for form, to in each), " and ", "かつ ")

    def within(value: Any, name: str, limit: Any, margin: float) -> bool:
        side, inclusive, _ = _BOUNDS[name]
        a, b = number(value), number(limit)
        return a is not None and b is not None and (inclusive if same(a, b, margin) else (a - b) * side > 0)

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        each = ((name, limit) for name, bound in bounds.items() for limit in bound.walk(holder, run))
        limits = [(name, limit) for name, limit in each if number(limit) is not None]
        if not limits:
            return None
        margin = tolerance(holder, run)
        wrong = [value for value in values if not all(within(value, name, limit, margin) for name, limit in limits)]
        if values and not wrong:
            return PASS
        if run.quiet:
            return FAILED
        expected = words((name, _expected_values(bounds[name], [limit], run, values)) for name, limit in limits)
        return _each_wrong(wrong, expected, _shown(run)) if values else missing(expected)

    return Condition(test, lambda: words((name, bound.describe()) for name, bound in bounds.items()))


def of_type(entry: Entry) -> Condition:
    names = entry.argument if isinstance(entry.argument, list) else [entry.argument]
    operand = entry.operand() if isinstance(entry.argument, dict) else None
    if operand is None:
        if not all(isinstance(name, str) for name in names):
            raise entry.context.error("expected the name of a class or type, or a list of them.")
        for name in names:
            entry.context.known_class(name.removeprefix("only "))
    stated, tests = () if operand else tuple(names), dict[tuple[str, ...], Filter]()

    def words(wanted: Iterable[str]) -> Text:
        return one_of([name.removeprefix("only ") for name in wanted])

    def found(value: Any) -> Text:
        if type(value) is Typed:
            return verbatim(f"{value.type} {show(value)}".strip())
        return verbatim(class_of(value) or show(value))

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        wanted = tuple(map(str, operand.walk(holder, run))) if operand else stated
        if operand and not wanted:
            return None
        fits = tests.get(wanted) or tests.setdefault(wanted, class_test(wanted))
        if len(values) == 1 and fits(values[0], run):
            return PASS
        wrong = [value for value in values if not fits(value, run)]
        if values and not wrong:
            return PASS
        return FAILED if run.quiet else _each_wrong(wrong, words(wanted), found) if values else missing(words(wanted))

    return Condition(test, operand.describe if operand else lambda: words(names))


def _total(label: str, work_out: Callable[[Values], Values]) -> Callable[[Entry], Condition]:
    """An assertion on one number that is worked out from all the values."""

    def build(entry: Entry) -> Condition:
        ranged = isinstance(entry.argument, dict) and not {"path", "table"} & entry.argument.keys()
        entry = entry._replace(context=entry.context.on(None))
        if not ranged:
            _require_numbers(entry.operand(), entry.context)
        inner = in_range(entry) if ranged else equals(entry)

        def test(values: Values, holder: Any, run: Run) -> Verdict:
            verdict = inner.test(work_out(values), holder, run)
            if not verdict or run.quiet:
                return verdict
            return [Failure(fault.expected, fault.found, label, missing=fault.missing) for fault in verdict]

        return Condition(test, lambda: verbatim(f"{label} ") + inner.describe())

    return build


def _sum(values: Values) -> Values:
    numbers = [found for found in map(number, values) if found is not None]
    return (measured_like(sum(numbers), values),) if numbers else ()


def unique(entry: Entry) -> Condition:
    across_subjects = entry.choice(True, "subjects") == "subjects"
    key = _folded if entry.siblings.get("ignore_case") else identity
    expected = Text("a value that is used only once", "重複のない値")

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        seen: dict[Any, Any] = run.state.setdefault(test, {}) if across_subjects else {}
        failures = []
        for index, value in enumerate(values):
            user = run.subject if across_subjects else index
            first = seen.setdefault(key(value), user)
            if first is user or identity(first) == identity(user):
                continue
            if run.quiet:
                return FAILED
            shown = show(value, run.model)
            if type(first) is entity_instance:
                other = show(first, run.model)
                found = Text(f"{shown}, which {other} has too", f"{shown}（{other} と重複）")
                failures.append(Failure(expected, found, related=(first.id(),)))
            else:
                failures.append(Failure(expected, Text(f"{shown} more than once", f"{shown} の重複")))
        return failures if values else None

    def screen(values: Iterable[Any], run: Run) -> bool:
        texts = list(values)
        return set(map(type, texts)) == {str} and len(set(map(key, texts))) == len(texts)

    return Condition(test, lambda: expected, screen)


def in_order(entry: Entry) -> Condition:
    rising, tolerance = entry.choice("ascending", "descending") == "ascending", entry.tolerance()
    require_numeric(entry.context)
    expected = Text("in ascending order", "昇順") if rising else Text("in descending order", "降順")

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        numbers = [value for value in values if number(value) is not None]
        for before, after in pairwise(numbers):
            if (plain(after) > plain(before)) != rising and not same(before, after, tolerance(holder, run)):
                a, b = show(before, run.model), show(after, run.model)
                return [Failure(expected, Text(f"{a} and then {b}", f"{a} の次に {b}"))]
        return PASS if len(numbers) > 1 else None

    return Condition(test, lambda: expected)


COUNT, SUM = "(count)", "(sum)"
ASSERTIONS: dict[str, Callable[[Entry], Condition]] = {
    "present": present,
    "equals": equals,
    "one_of": equals,
    "none_of": none_of,
    "contains": contains,
    "resembles": resembles,
    "pattern": _matching(True),
    "not_pattern": _matching(False),
    "range": in_range,
    "type": of_type,
    "count": _total(COUNT, lambda values: (len(values),)),
    "sum": _total(SUM, _sum),
    "unique": unique,
    "sorted": in_order,
}
