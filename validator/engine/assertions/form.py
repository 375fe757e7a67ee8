"""Assertions on the values alone: that they are there, their pattern, their type, and that none repeats."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from ifcopenshell import entity_instance

from ...model import is_entity
from ...model.typed import Typed
from ...text import Text, japanese, verbatim
from ..paths import Filter, class_test, compile_path
from ..run import FAILED, PASS, Condition, Failure, Run, Values, Verdict
from ..values import A_VALUE, NOTHING, class_of, identity, is_present, one_of, plain, show, show_all
from .entry import Entry, as_shown, each_wrong, folded, missing, other_than


def present(entry: Entry) -> Condition:
    wanted = entry.choice(True, False)
    expected = A_VALUE if wanted else NOTHING

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if any(map(is_present, values)) == wanted:
            return PASS
        if run.quiet:
            return FAILED
        if not wanted:
            found = show_all(values, run.model)
            said = Text(
                f"must be absent, but there is {found.en}.",
                japanese("があってはいけませんが、", found.ja, "があります。"),
            )
            return [Failure(expected, found, predicate=said)]
        return [Failure(expected, Text("blank text", "空白のみ") if values else NOTHING, missing=True)]

    def screen(values: Iterable[Any], run: Run) -> bool:
        return all(is_entity(value) or (type(value) is str and value.strip()) for value in values)

    return Condition(test, lambda: expected, screen if wanted else None)


def matching(wanted: bool) -> Callable[[Entry], Condition]:
    def build(entry: Entry) -> Condition:
        from ...patterns import all_match, compile_safely, matches_whole

        if not isinstance(entry.argument, str):
            raise entry.context.error(
                Text("a pattern must be text. Put it in quotes.", "パターンは文字列です。引用符で囲んでください。")
            )
        try:
            compiled = compile_safely(entry.argument, re.DOTALL | (re.I if entry.siblings.get("ignore_case") else 0))
        except ValueError as error:
            raise entry.context.error(
                Text(
                    f"this is not a regular expression: {error}.",
                    "正規表現として正しくありません。かっこの対応、* + ? の位置、回数を確認してください。",
                )
            ) from None
        like = Text(f"text that matches {entry.argument}", f"{entry.argument} に一致する文字列")
        expected = like if wanted else other_than(like)

        def matches(value: Any, run: Run) -> bool:
            return type(value) is str and matches_whole(compiled, value, run.model.limits, entry.argument)

        def test(values: Values, holder: Any, run: Run) -> Verdict:
            if wanted and not values:
                return FAILED if run.quiet else missing(expected)
            wrong = [value for value in values if matches(plain(value), run) != wanted]
            return PASS if not wrong else FAILED if run.quiet else each_wrong(wrong, expected, as_shown(run))

        def screen(values: Iterable[Any], run: Run) -> bool:
            texts = list(values)
            return set(map(type, texts)) == {str} and all_match(compiled, texts, run.model.limits, entry.argument)

        return Condition(test, lambda: expected, screen if wanted else None)

    return build


def of_type(entry: Entry) -> Condition:
    names = entry.argument if isinstance(entry.argument, list) else [entry.argument]
    operand = entry.operand() if isinstance(entry.argument, dict) else None
    if operand is None:
        if not all(isinstance(name, str) for name in names):
            raise entry.context.error(
                Text(
                    "expected the name of a class or type, or a list of them.",
                    "クラス名か型名、またはそのリストを書きます。",
                )
            )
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
        return FAILED if run.quiet else each_wrong(wrong, words(wanted), found) if values else missing(words(wanted))

    return Condition(test, operand.describe if operand else lambda: words(names))


def unique(entry: Entry) -> Condition:
    group = None
    if isinstance(entry.argument, dict) and entry.argument.keys() == {"per"}:
        group = compile_path(entry.argument["per"], entry.context.on(entry.context.subject_types)).walk
    across_subjects = group is not None or entry.choice(True, "subjects", "{per: storey}") is not True
    key = folded if entry.siblings.get("ignore_case") else identity
    expected = Text("a value that is used only once", "重複のない値")

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        seen: dict[Any, Any] = run.state.setdefault(test, {}) if across_subjects else {}
        if group:
            seen = seen.setdefault(tuple(map(identity, group(run.subject, run))), {})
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
                said = Text(f"is {found.en}. It must be used only once.", f"の {shown} が、{other} と重複しています。")
                failures.append(Failure(expected, found, related=(first.id(),), predicate=said))
            else:
                found = Text(f"{shown} more than once", f"{shown} の重複")
                said = Text(f"is {found.en}. It must be used only once.", f"に {shown} が重複しています。")
                failures.append(Failure(expected, found, predicate=said))
        return failures if values else None

    def screen(values: Iterable[Any], run: Run) -> bool:
        texts = list(values)
        return set(map(type, texts)) == {str} and len(set(map(key, texts))) == len(texts)

    return Condition(test, lambda: expected, screen)
