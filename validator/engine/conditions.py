"""A condition's YAML to a closure: its paths, its modifiers, and the logic that joins assertions."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from msgspec.structs import replace

from ..model import Model
from ..model.rows import flat, kept, places_of, put, row_by_row
from ..packs.convert import convert
from ..packs.spec import as_text
from ..text import NO_TEXT, Text, japanese, joined, none_named, shortened, verbatim
from .assertions import ASSERTIONS, Entry, equals, other_than
from .context import Context
from .contract import CannotCheck
from .each_value import for_each, in_turn
from .named_checks import call_check
from .path_names import PathNames
from .paths import Path, compile_path
from .run import FAILED, PASS, Batch, Condition, Failure, Values, Verdict
from .values import NOTHING, id_of, identity, is_present, show, show_all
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


def _on(places: Sequence[int], test: Callable[[Batch], list[Verdict]], batch: Batch) -> list[Verdict]:
    """The verdicts on some of the rows."""
    return test(batch.only(places)) if places else []


def _all_of(parts: Sequence[Condition]) -> Condition:
    if len(parts) == 1:
        return parts[0]

    def test(batch: Batch) -> list[Verdict]:
        results, rows, quiet = parts[0].test(batch), batch.rows, batch.run.quiet
        places: Sequence[int] = range(len(rows))
        for part in parts[1:]:
            if any(results):
                # That there is no value need be said only once.
                places = [place for place in places if not results[place] or (rows[place] and not quiet)]
            verdicts = _on(places, part.test, batch)
            if any(verdicts) or None in results:
                for place, verdict in zip(places, verdicts, strict=True):
                    if verdict is not None:
                        results[place] = [*before, *verdict] if (before := results[place]) else verdict
        return results

    return Condition(test, lambda: joined((part.describe() for part in parts), " and ", "、かつ "))


def _along(path: Path, condition: Condition, names: PathNames) -> Condition:
    def describe() -> Text:
        return _of(names.words, condition.describe())

    def of_one(batch: Batch) -> list[Verdict]:
        run, starts = batch.run, flat(batch.rows)
        reached = Batch(run, run.walk(path.walk, starts, batch.subjects), starts, batch.subjects)
        verdicts = flat(map(condition.test, reached.in_parts()))
        if run.quiet or not any(verdicts):
            return verdicts
        failed = places_of(verdicts)
        return put(verdicts, failed, names.located(list(filter(None, verdicts)), reached.only(failed)))

    return Condition(lambda batch: for_each(batch, of_one, describe), describe)


def _of(what: Text, value: Text) -> Text:
    return Text(f"{what.en}: {value.en}", japanese(what.ja, "が", value.ja)) if what else value


def _where(keep: Condition, condition: Condition) -> Condition:
    def test(batch: Batch) -> list[Verdict]:
        return condition.test(batch.holding(kept(batch.rows, lambda _: keep.holds(batch.one_by_one()))))

    return Condition(test, condition.describe)


def _if_present(condition: Condition) -> Condition:
    def test(batch: Batch) -> list[Verdict]:
        given = batch.holding(kept(batch.rows, lambda values: map(is_present, values)))
        places = places_of(given.rows)
        return put([None] * len(batch.rows), places, _on(places, condition.test, given))

    return Condition(test, condition.describe)


def _expecting(expected: Text, condition: Condition) -> Condition:
    def reworded(verdict: Verdict) -> Verdict:
        return verdict and [replace(fault, expected=expected, predicate=NO_TEXT) for fault in verdict]

    def test(batch: Batch) -> list[Verdict]:
        verdicts = condition.test(batch)
        return verdicts if batch.run.quiet or not any(verdicts) else row_by_row(reworded, verdicts)

    return Condition(test, lambda: expected)


def _of_one(entry: Entry) -> Condition:
    return compile_condition(entry.argument, replace(entry.context, single=True))


def _each(entry: Entry) -> Condition:
    condition = _of_one(entry)
    return Condition(lambda batch: for_each(batch, condition.test), condition.describe)


def _any(entry: Entry) -> Condition:
    data = entry.argument
    if isinstance(data, list) and all(isinstance(member, dict) for member in data):
        return _alternatives(_each_compiled(data, entry.context))
    condition = _of_one(entry)

    def describe() -> Text:
        return Text("at least one with ", "条件（") + condition.describe() + Text("", "）に合うものが1つ以上")

    def test(batch: Batch) -> list[Verdict]:
        rows, verdicts = batch.rows, in_turn(batch, condition.quietly, until_it_fails=False)
        failed = places_of([verdict or not row for verdict, row in zip(verdicts, rows, strict=True)])
        if batch.run.quiet:
            return put(verdicts, failed, [FAILED] * len(failed))
        alone = [place for place in failed if len(rows[place]) == 1]
        others = [place for place in failed if len(rows[place]) != 1]
        put(verdicts, others, [no_match(rows[place], batch.run.model) for place in others])
        return put(verdicts, alone, _on(alone, condition.test, batch))

    def no_match(values: Values, model: Model) -> Verdict:
        wanted = condition.describe()
        said = Text(f"must include a match for {wanted.en}.", f"に、条件（{wanted.ja}）に合うものがありません。")
        found = show_all(values, model)
        return [Failure(describe(), found, missing=not values, predicate=said if values else NO_TEXT)]

    return Condition(test, describe)


def _alternatives(options: Sequence[Condition]) -> Condition:
    def test(batch: Batch) -> list[Verdict]:
        results: list[Verdict] = [None] * len(batch.rows)
        places, failed = list(range(len(results))), list[list[int]]()
        for option in options:
            judged = [
                each for each in zip(places, _on(places, option.quietly, batch), strict=True) if each[1] is not None
            ]
            for place, verdict in judged:
                results[place] = verdict
            failed.append([place for place, verdict in judged if verdict])
            places = [place for place in places if results[place] is None or results[place]]
        if batch.run.quiet:
            return results
        faults: dict[int, list[Failure]] = {place: [] for place in places_of(results)}
        for option, its_places in zip(options, failed, strict=True):
            places = [place for place in its_places if place in faults]
            for place, verdict in zip(places, _on(places, option.test, batch), strict=True):
                faults[place] += (verdict or ())[:1]
        return put(results, list(faults), [[_none_of_them(each)] for each in faults.values()])

    return Condition(test, lambda: joined((option.describe() for option in options), " or ", "、または "))


def _none_of_them(faults: Sequence[Failure]) -> Failure:
    """From the first failure of each alternative."""
    one_path = len({fault.path for fault in faults}) == 1

    def listed(texts: Iterable[tuple[Failure, Text]], en: str, ja: str) -> Text:
        each = (text if one_path or not fault.path else _of(fault.words, text) for fault, text in texts)
        return joined(dict.fromkeys(each), en, ja)

    expected = listed(((fault, fault.expected) for fault in faults), "; or ", "、または ")
    found = listed(((fault, fault.found) for fault in faults), "; ", "、")
    if not one_path:
        return Failure(expected, found)
    absent = all(fault.missing for fault in faults)
    return replace(faults[0], expected=expected, found=found, missing=absent, predicate=NO_TEXT)


def _none(entry: Entry) -> Condition:
    condition = _of_one(entry)

    def describe() -> Text:
        return other_than(condition.describe())

    def test(batch: Batch) -> list[Verdict]:
        wrong, model = kept(batch.rows, lambda _: condition.holds(batch.one_by_one())), batch.run.model
        if batch.run.quiet:
            return [FAILED if values else PASS for values in wrong]
        return [[Failure(describe(), verbatim(show(one, model)), at=id_of(one)) for one in values] for values in wrong]

    return Condition(test, describe)


def _not(entry: Entry) -> Condition:
    condition = compile_condition(entry.argument, entry.context)

    def test(batch: Batch) -> list[Verdict]:
        verdicts = [None if verdict is None else PASS if verdict else FAILED for verdict in condition.quietly(batch)]
        failed = [] if batch.run.quiet else places_of(verdicts)
        return put(
            verdicts, failed, [held(batch.rows[place], batch.subjects[place], batch.run.model) for place in failed]
        )

    def held(values: Values, subject: Any, model: Model) -> Verdict:
        about_subject = len(values) == 1 and values[0] is subject
        found = condition.describe() if about_subject else show_all(values, model) if values else NOTHING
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

    def test(batch: Batch) -> list[Verdict]:
        answers = question.holds(batch)
        verdicts: list[Verdict] = [None] * len(answers)
        for wanted, branch in branches.items():
            places = places_of([answer is wanted for answer in answers])
            put(verdicts, places, _on(places, branch.test, batch))
        return verdicts

    return Condition(test, lambda: joined((branch.describe() for branch in branches.values()), " or ", "、または "))


def _is(entry: Entry) -> Condition:
    name, context = entry.argument, entry.context
    library = context.library
    if not isinstance(name, str) or name not in library.conditions:
        raise context.error(none_named(Text("condition", "条件"), name, library.conditions))
    key, compiled = ("condition", name, context.names), library.compiled
    circular: set[Any] = compiled.setdefault("circular", set())
    if key in compiled and compiled[key] is None:
        circular.add(key)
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

    def of_one(batch: Batch) -> list[Verdict]:
        if key not in circular and not batch.run.depth:
            return compiled[key].test(batch)  # type: ignore[no-any-return]
        return [depth_first(batch.only([place])) for place in range(len(batch.rows))]

    def depth_first(one: Batch) -> Verdict:
        # Shared geometry is judged once for a subject, and a loop adds nothing the second time round.
        run = one.run
        memo = (key, identity(one.rows[0][0]), identity(one.subjects[0]), run.quiet)
        if run.depth and memo in run.state[_is]:
            known: Verdict = run.state[_is][memo]
            return known[:1] if known else known
        if run.depth >= _DEEPEST:
            raise CannotCheck(_TOO_DEEP)
        seen = run.state[_is] if run.depth else {}
        run.state[_is], seen[memo] = seen, None
        run.depth += 1
        try:
            verdict: Verdict = compiled[key].test(one)[0]
        finally:
            run.depth -= 1
        seen[memo] = verdict
        return verdict

    def describe() -> Text:
        if key in describing:
            return Text("the same again", "同じ条件を満たすもの")
        describing.add(key)
        try:
            words: Text = compiled[key].describe()
        finally:
            describing.discard(key)
        return Text(shortened(words.en, _LONGEST_WORDS), shortened(words.ja, _LONGEST_WORDS))

    return Condition(lambda batch: for_each(batch, of_one, describe), describe)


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
