"""A condition's YAML to a closure: its paths, its modifiers, and the logic that joins assertions."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from ifcopenshell import entity_instance
from msgspec.structs import replace

from ..packs.convert import convert
from ..packs.spec import as_text
from ..text import NO_TEXT, Text, japanese, joined, none_named, shortened, verbatim
from .assertions import ASSERTIONS, Entry, equals, missing, other_than
from .context import Context
from .contract import CannotCheck
from .named_checks import call_check
from .path_names import PathNames
from .paths import Path, compile_path
from .run import FAILED, PASS, Condition, Failure, Run, Values, Verdict
from .steps import column
from .values import NOTHING, identity, is_present, show, show_all
from .watching import note_certainties, watched

MODIFIERS = ("where", "if_present", "tolerance", "ignore_case", "expected", "called", "then", "else", "with")
# A released pack may have a path of its own by one of these names.
_YIELDING = ("starts_with", "ends_with", "includes")
_LONGEST_WORDS = 300
_DEEPEST = 40
_TOO_DEEP = Text(f"It is nested more than {_DEEPEST} levels deep.", f"入れ子が{_DEEPEST}段を超えています。")


def compile_condition(data: Any, context: Context) -> Condition:
    if isinstance(data, list) and data and all(isinstance(member, dict) for member in data):
        return _all_of(_each_compiled(data, context))
    if not isinstance(data, dict):
        return watched("equals", entry := Entry(data, context, {}), equals(entry))
    note_certainties(data, context)
    for modifier, leader in (("then", "if"), ("else", "if"), ("with", "check")):
        if modifier in data and leader not in data:
            raise context.at(data, modifier).error(
                Text(f"`{modifier}` needs `{leader}` beside it.", f"`{modifier}` は `{leader}` と並べて書きます。")
            )
    for modifier in ("tolerance", "ignore_case"):
        if modifier in data and data.keys().isdisjoint((*ASSERTIONS, "check")):
            example = f"{{equals: ..., {modifier}: ...}}"
            raise context.at(data, modifier).error(
                Text(
                    f"`{modifier}` goes beside an assertion, as in Path: {example}.",
                    f"`{modifier}` は判定と並べて書きます。例: Name: {example}",
                )
            )
    context = _narrowed(data.get("where"), context)
    parts = [_entry(key, Entry(data[key], context.at(data, key), data)) for key in data if key not in MODIFIERS]
    if not parts:
        raise context.error(Text("this condition asserts nothing.", "この条件には判定がありません。"))
    condition = _all_of(parts)
    if "expected" in data:
        condition = _expecting(_text(data["expected"], context), condition)
    if "if_present" in data and Entry(data["if_present"], context.at(data, "if_present"), data).choice(True, False):
        condition = _if_present(condition)
    if "where" in data:
        condition = _where(compile_condition(data["where"], context.at(data, "where")), condition)
    return condition


def _text(words: Any, context: Context) -> Text:
    return as_text(words if isinstance(words, str) else convert(words, Text, context.place))


def _narrowed(test: Any, context: Context) -> Context:
    """Under `where: {type: X}` the values are of that class."""
    names = test.get("type") if isinstance(test, dict) else None
    names = [names] if isinstance(names, str) else names
    if context.names and isinstance(names, list) and context.types is None:
        return context.on(frozenset(str(name).removeprefix("only ") for name in names))
    return context


def _each_compiled(members: list[Any], context: Context) -> list[Condition]:
    if not members:
        raise context.error(Text("this list of conditions is empty.", "条件のリストが空です。"))
    return [compile_condition(member, context.at(members, index)) for index, member in enumerate(members)]


def _entry(key: Any, entry: Entry) -> Condition:
    is_step = key == "type" and isinstance(entry.argument, dict) and not {"table", "path"} & entry.argument.keys()
    context = entry.context
    is_step = is_step or (key in _YIELDING and key in context.library.paths)
    if not is_step and (build := ASSERTIONS.get(key) or _LOGIC.get(key)):
        return watched(key, entry, build(entry))
    path = compile_path(key, context)
    called = entry.argument.get("called") if isinstance(entry.argument, dict) else None
    condition = compile_condition(entry.argument, context.below(path.types, path.single, path.held))
    return _along(path, condition, PathNames(key, path, context.library, called and _text(called, context)))


def _joined_verdicts(verdicts: Iterable[Verdict], run: Run) -> Verdict:
    result: list[Failure] | None = None
    for verdict in verdicts:
        if verdict is not None:
            if verdict and run.quiet:
                return FAILED
            result = result or []
            result += verdict
    return result


def _all_of(parts: Sequence[Condition]) -> Condition:
    if len(parts) == 1:
        return parts[0]
    tests = [part.test for part in parts]

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        result: Verdict = None
        for part in tests:
            verdict = part(values, holder, run)
            if verdict and (run.quiet or not values):
                return verdict  # That there is no value need be said only once.
            if verdict:
                result = [*result, *verdict] if result else verdict
            elif result is None:
                result = verdict
        return result

    def screen(values: Iterable[Any], run: Run) -> bool:
        held = list(values)
        return all(part.screen and part.screen(held, run) for part in parts)

    def describe() -> Text:
        return joined((part.describe() for part in parts), " and ", "、かつ ")

    return Condition(test, describe, screen if all(part.screen for part in parts) else None)


def _along(path: Path, condition: Condition, names: PathNames) -> Condition:
    walk, inner = path.walk, condition.test

    def describe() -> Text:
        return _of(names.words, condition.describe())

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if len(values) == 1:
            value = values[0]
            reached = walk(value, run)
            verdict = inner(reached, value, run)
            return names.located(verdict, value, reached, run) if verdict and not run.quiet else verdict
        if not values:
            return FAILED if run.quiet else missing(describe())
        return _joined_verdicts((test((value,), holder, run) for value in values), run)

    def screen(values: Iterable[Any], run: Run) -> bool:
        held = column(run.model, list(values), path.attribute)
        return held is not None and condition.screen is not None and condition.screen(held, run)

    return Condition(test, describe, screen if path.attribute and condition.screen else None)


def _of(what: Text, value: Text) -> Text:
    return Text(f"{what.en}: {value.en}", japanese(what.ja, "が", value.ja)) if what else value


def _where(keep: Condition, condition: Condition) -> Condition:
    def test(values: Values, holder: Any, run: Run) -> Verdict:
        return condition.test([value for value in values if keep.quietly((value,), holder, run)], holder, run)

    return Condition(test, condition.describe)


def _if_present(condition: Condition) -> Condition:
    inner = condition.test

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        given = values and [value for value in values if is_present(value)]
        return inner(given, holder, run) if given else None

    return Condition(test, condition.describe)


def _expecting(expected: Text, condition: Condition) -> Condition:
    def test(values: Values, holder: Any, run: Run) -> Verdict:
        verdict = condition.test(values, holder, run)
        return (
            [replace(fault, expected=expected, predicate=NO_TEXT) for fault in verdict]
            if verdict and not run.quiet
            else verdict
        )

    return Condition(test, lambda: expected, condition.screen)


def _of_one(entry: Entry) -> Condition:
    return compile_condition(entry.argument, replace(entry.context, single=True))


def _each(entry: Entry) -> Condition:
    condition = _of_one(entry)
    inner = condition.test

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if len(values) == 1:
            return inner(values, holder, run)
        return _joined_verdicts((inner((value,), holder, run) for value in values), run)

    return Condition(test, condition.describe)


def _any(entry: Entry) -> Condition:
    data = entry.argument
    if isinstance(data, list) and all(isinstance(member, dict) for member in data):
        return _alternatives(_each_compiled(data, entry.context))
    condition = _of_one(entry)

    def describe() -> Text:
        return Text("at least one with ", "条件（") + condition.describe() + Text("", "）に合うものが1つ以上")

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        judged = not values
        for value in values:
            if holds := condition.quietly((value,), holder, run):
                return PASS
            judged = judged or holds is not None
        if not judged or run.quiet:
            return FAILED if judged else None
        if len(values) == 1:
            return condition.test(values, holder, run)
        wanted = condition.describe()
        said = Text(f"must include a match for {wanted.en}.", f"に、条件（{wanted.ja}）に合うものがありません。")
        found = show_all(values, run.model)
        return [Failure(describe(), found, missing=not values, predicate=said if values else NO_TEXT)]

    return Condition(test, describe)


def _alternatives(options: Sequence[Condition]) -> Condition:
    def test(values: Values, holder: Any, run: Run) -> Verdict:
        failed = []
        for option in options:
            if holds := option.quietly(values, holder, run):
                return PASS
            if holds is not None:
                failed.append(option)
        if not failed or run.quiet:
            return FAILED if failed else None
        faults = [fault for option in failed for fault in (option.test(values, holder, run) or ())[:1]]
        one_path = len({fault.path for fault in faults}) == 1

        def listed(texts: Iterable[tuple[Failure, Text]], en: str, ja: str) -> Text:
            each = (text if one_path or not fault.path else _of(fault.words, text) for fault, text in texts)
            return joined(dict.fromkeys(each), en, ja)

        expected = listed(((fault, fault.expected) for fault in faults), "; or ", "、または ")
        found = listed(((fault, fault.found) for fault in faults), "; ", "、")
        if one_path:
            return [
                replace(
                    faults[0],
                    expected=expected,
                    found=found,
                    missing=all(one.missing for one in faults),
                    predicate=NO_TEXT,
                )
            ]
        return [Failure(expected, found)]

    return Condition(test, lambda: joined((option.describe() for option in options), " or ", "、または "))


def _none(entry: Entry) -> Condition:
    condition = _of_one(entry)

    def describe() -> Text:
        return other_than(condition.describe())

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        wrong = [value for value in values if condition.quietly((value,), holder, run)]
        if not wrong or run.quiet:
            return FAILED if wrong else PASS
        return [
            Failure(describe(), verbatim(show(value, run.model)), at=value.id() if _is_instance(value) else None)
            for value in wrong
        ]

    return Condition(test, describe)


def _is_instance(value: Any) -> bool:
    return type(value) is entity_instance


def _not(entry: Entry) -> Condition:
    condition = compile_condition(entry.argument, entry.context)

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        holds = condition.quietly(values, holder, run)
        if not holds or run.quiet:
            return None if holds is None else FAILED if holds else PASS
        about_subject = len(values) == 1 and values[0] is run.subject
        found = condition.describe() if about_subject else show_all(values, run.model) if values else NOTHING
        return [Failure(other_than(condition.describe()), found)]

    return Condition(test, lambda: other_than(condition.describe()))


def _all(entry: Entry) -> Condition:
    if not isinstance(entry.argument, list):
        raise entry.context.error(
            Text(
                "`all` takes a list of conditions. For every value in turn, use `each`.",
                "`all` には条件のリストを書きます。値を1つずつ調べるには `each` を使います。",
            )
        )
    return _all_of(_each_compiled(entry.argument, entry.context))


def _if(entry: Entry) -> Condition:
    question, data = compile_condition(entry.argument, entry.context), entry.siblings
    contexts = {"then": _narrowed(entry.argument, entry.context), "else": entry.context}
    branches = {
        key == "then": compile_condition(data[key], contexts[key].at(data, key)) for key in contexts if key in data
    }
    if not branches:
        raise entry.context.error(
            Text("`if` needs `then` or `else` beside it.", "`if` は `then` または `else` と並べて書きます。")
        )

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        branch = branches.get(bool(question.quietly(values, holder, run)))
        return branch.test(values, holder, run) if branch else None

    return Condition(test, lambda: joined((branch.describe() for branch in branches.values()), " or ", "、または "))


def _is(entry: Entry) -> Condition:
    name, context = entry.argument, entry.context
    library = context.library
    if not isinstance(name, str) or name not in library.conditions:
        raise context.error(none_named(Text("condition", "条件"), name, library.conditions))
    key, compiled = ("condition", name, context.names), library.compiled
    if key not in compiled:
        compiled[key] = None  # It may refer to itself.
        declared = library.conditions[name]
        try:
            compiled[key] = compile_condition(
                library.expanded(declared),
                Context(context.vocabulary, library, declared.place, context.names, notes=context.notes),
            )
        finally:
            if compiled[key] is None:
                del compiled[key]

    describing: set[Any] = compiled.setdefault("describing", set())

    def of_one(value: Any, holder: Any, run: Run) -> Verdict:
        # Shared geometry is judged once for a subject, and a loop adds nothing the second time round.
        memo = (key, identity(value), identity(run.subject), run.quiet)
        if run.depth and memo in run.state[_is]:
            known: Verdict = run.state[_is][memo]
            return known[:1] if known else known
        if run.depth >= _DEEPEST:
            raise CannotCheck(_TOO_DEEP)
        seen = run.state[_is] if run.depth else {}
        run.state[_is], seen[memo] = seen, None
        run.depth += 1
        try:
            verdict: Verdict = compiled[key].test((value,), holder, run)
        finally:
            run.depth -= 1
        seen[memo] = verdict
        return verdict

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if not values:
            return FAILED if run.quiet else missing(describe())
        if len(values) == 1:
            return of_one(values[0], holder, run)
        return _joined_verdicts((of_one(value, holder, run) for value in values), run)

    def describe() -> Text:
        if key in describing:
            return Text("the same again", "同じ条件を満たすもの")
        describing.add(key)
        try:
            words: Text = compiled[key].describe()
        finally:
            describing.discard(key)
        return Text(shortened(words.en, _LONGEST_WORDS), shortened(words.ja, _LONGEST_WORDS))

    return Condition(test, describe, compiled[key].screen if compiled[key] else None)


_LOGIC: dict[str, Callable[[Entry], Condition]] = {
    "each": _each,
    "any": _any,
    "none": _none,
    "not": _not,
    "all": _all,
    "if": _if,
    "is": _is,
    "check": call_check,
}
KEYWORDS = (*ASSERTIONS, *_LOGIC, *MODIFIERS)
