"""Finding and calling the named checks, facts and drawings."""

from collections.abc import Iterable
from types import ModuleType
from typing import Any

from ifcopenshell import entity_instance

from ..model import is_entity
from ..text import Text, none_named
from .assertions import Entry, missing
from .context import Context
from .contract import NotApplicable, Problem
from .options import compile_options
from .run import FAILED, Condition, Failure, Run, Values, Verdict, Walk
from .values import A_VALUE

_KINDS = {"check": "組み込み検査", "fact": "レポート項目", "drawing": "図"}


def find(kind: str, name: Any, context: Context) -> ModuleType:
    catalogue = context.vocabulary.catalogue
    if name not in catalogue.available(kind):
        raise context.error(none_named(Text(kind, _KINDS[kind]), name, catalogue.available(kind)))
    return catalogue.module_of(kind, name)


def as_failure(problem: Problem, judged: int | None) -> Failure:
    at = judged if problem.at is None else problem.at
    return Failure(problem.expected, problem.found, at=at, related=problem.related, problem=problem)


def selection(call: dict[str, Any], context: Context) -> Walk:
    module = find("check", call.get("check"), context)
    if not hasattr(module, "select") or call.keys() - {"check", "with"}:
        raise context.error(
            Text(
                "`select` takes a path, or `check` and `with` for a check that can select.",
                "`select` にはパスを書きます。対象を選べる組み込み検査なら `check` と `with` も使えます。",
            )
        )
    options = compile_options(module, call.get("with"), context)
    return lambda value, run: list(module.select(run.model, options))


def call_check(entry: Entry) -> Condition:
    module = find("check", entry.argument, entry.context)
    if not hasattr(module, "check"):
        raise entry.context.error(
            Text(
                f"'{entry.argument}' does not judge single instances. Use it in a rule with no `select`.",
                f"「{entry.argument}」はファイル全体を調べる検査です。`select` のないルールで使ってください。",
            )
        )
    options = compile_options(module, entry.siblings.get("with"), entry.context.at(entry.siblings, "with"))
    check = module.check

    def describe() -> Text:
        return Text(f"what passes the check {entry.argument}", f"検査 {entry.argument} に合格するもの")

    def test(values: Values, holder: Any, run: Run) -> Verdict:
        if not values:
            return FAILED if run.quiet else missing(A_VALUE)
        failures: list[Failure] | None = None
        for value in values:
            try:
                problems = list(check(run.model, value, options)) if type(value) is entity_instance else None
            except NotApplicable:
                continue
            if problems is not None:
                failures = failures or []
                failures += [as_failure(problem, value.id()) for problem in problems]
        return failures

    def screen(values: Iterable[Any], run: Run) -> bool:
        entities = list(values)
        return all(map(is_entity, entities)) and bool(module.all_pass(run.model, entities, options))

    return Condition(test, describe, screen if hasattr(module, "all_pass") else None)
