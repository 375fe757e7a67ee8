"""Letting the named checks of a run start slow work in other processes, before the first rule."""

from contextlib import suppress

from ..model import Model
from ..packs.rule_set import RuleSet
from ..packs.spec import as_list
from .assessment import Scope
from .catalogue import Catalogue


def give_head_start(model: Model, rule_set: RuleSet, scope: Scope, catalogue: Catalogue, cores: int) -> None:
    """Calls `start(model, cores)` of each check that has one, and that a rule of this run names."""
    names = {
        rule.spec.check: None
        for rule in rule_set.rules.values()
        if rule.spec.check
        and rule.spec.when
        and any(map(model.schema.matches, as_list(rule.spec.schemas) or [model.schema.name]))
        and (not scope.select or rule.answers_to(scope.select))
        and not rule.answers_to(scope.ignore)
        and rule_set.severity(rule, "", scope.overrides)
    }
    for name in names:
        # The rule meets the same fault when its turn comes, and reports it.
        with suppress(Exception):
            if start := getattr(catalogue.module_of("check", name), "start", None):
                start(model, cores)
