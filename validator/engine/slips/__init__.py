"""Likely slips in a user's packs: what loads and runs, but is hardly what was meant."""

from collections.abc import Iterator, Sequence

from ...model import Model
from ...packs.catalogue import built_in_folder
from ...packs.file_slips import file_slips
from ...packs.rule_set import Rule, RuleSet
from ...results import Notice, RuleOutcome
from ...text import Text as Text
from ...yaml_file import Place
from ..compiled_rule import CompiledRule
from ..notes import Comparison, Met, Notes
from ..notes import Slip as Slip
from .idle import why_idle
from .kinds import kind_slips
from .names import name_slips


def notices(model: Model, rule_set: RuleSet, outcomes: Sequence[RuleOutcome], ran: Sequence[Rule]) -> list[Notice]:
    """For one run: the slips, and then the user's rules that had nothing to judge."""
    found = slips(rule_set, ran, [model], model.memos[Comparison])
    by_id = {outcome.id: outcome for outcome in outcomes}
    for rule, code, _ in _own(ran):
        if idle := why_idle(model, rule, code, by_id[rule.id], any(slip.rule == rule.id for slip in found)):
            found.append(Notice(str(_own_place(idle.place, rule)), idle.message, rule.id, idle=True))
    return found


def slips(
    rule_set: RuleSet, rules: Sequence[Rule], models: Sequence[Model], met: dict[Comparison, Met]
) -> list[Notice]:
    """`met` is what the rules' comparisons met when they ran."""
    found = [Notice(str(place), message) for place, message in file_slips(rule_set)]
    used = {word for _, _, notes in _own(rules) for _, name in notes.names for word in (*name.sets, *name.names)}
    for rule, _, notes in _own(rules):
        each = [*notes.slips, *name_slips(notes.names, models, used), *kind_slips(notes.comparisons, met)]
        found += [Notice(str(_own_place(slip.place, rule)), slip.message, rule.id) for slip in each]
    return list(dict.fromkeys(found))


def _own(rules: Sequence[Rule]) -> Iterator[tuple[Rule, CompiledRule, Notes]]:
    return ((rule, rule.compiled, rule.compiled.notes) for rule in rules if rule.compiled and rule.compiled.notes)


def _own_place(place: Place, rule: Rule) -> Place:
    """A user cannot change a built-in template, only what their rule gives it."""
    return rule.used_at if place.file.startswith(str(built_in_folder())) else place
