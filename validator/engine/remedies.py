"""Who can put a failure right, and with which flags of `ifccheck fix`."""

from typing import Any, NamedTuple

from msgspec.structs import replace

from ..model import Model
from ..packs.rule_set import Rule
from ..packs.spec import MemberSpec, Names, RuleSpec, as_list
from ..results import Remedy
from .conditions import compile_condition
from .context import Context
from .contract import CannotCheck
from .run import Condition, Failure, Run

_EASIEST_FIRST: tuple[Remedy, ...] = ("auto", "input", "exporter", "model")


class Answer(NamedTuple):
    remedy: Remedy
    fix: tuple[str, ...]


class Remedies:
    """Who can put a failure right: a check's own word first, then the pack's conditions, then its plain `remedy`."""

    def __init__(self, rule: Rule, context: Context) -> None:
        self._rule, self._context = rule, context
        self._choices: dict[str, tuple[list[tuple[Condition, Answer]], Answer]] = {}

    def answer(self, model: Model, subject: Any, failure: Failure) -> Answer:
        problem = failure.problem
        conditions, answer = self._choices_for(problem.sub_rule if problem else "")
        if problem and (problem.remedy or problem.fix):
            remedy = problem.remedy or (answer.remedy if answer.fix else None)
            return _answer(remedy, list(problem.fix or (answer.fix if remedy == answer.remedy else ())))
        # A survey has no subject, so its conditions are about the instance at fault.
        if conditions and subject is None and failure.at is not None:
            subject = model.by_id(failure.at)
        return next((other for condition, other in conditions if _holds(condition, model, subject)), answer)

    def compile_all(self) -> None:
        for member in ("", *self._rule.spec.members):
            self._choices_for(member)

    def _choices_for(self, member: str) -> tuple[list[tuple[Condition, Answer]], Answer]:
        if member not in self._choices:
            rule = self._rule
            own = rule.spec.members.get(member)
            spec: MemberSpec | RuleSpec = own if own and (own.remedy or own.fix) else rule.spec
            place = rule.place("members" if own else "remedies")
            context = replace(self._context, place=place)
            conditions = [
                (compile_condition(other.where, context), _answer(other.remedy, other.fix))
                for other in (own and own.remedies) or spec.remedies
            ]
            self._choices[member] = conditions, _answer(spec.remedy, spec.fix)
        return self._choices[member]


def harder(one: Answer, other: Answer) -> Answer:
    """`fix` puts a finding right only if it puts right every fault that the finding stands for."""
    if one.remedy == other.remedy:
        return one if one == other else Answer(one.remedy, tuple(dict.fromkeys((*one.fix, *other.fix))))
    return max(one, other, key=lambda answer: _EASIEST_FIRST.index(answer.remedy))


def _answer(remedy: Remedy | None, fix: Names) -> Answer:
    flags = tuple(as_list(fix))
    remedy = remedy or ("input" if flags else "model")
    if remedy == "auto":
        return Answer(remedy, flags or ("--auto",))
    return Answer(remedy, flags if remedy == "input" else ())


def _holds(condition: Condition, model: Model, subject: Any) -> bool:
    try:
        return bool(condition.quietly((subject,), subject, Run(model, subject)))
    except CannotCheck:
        return False
