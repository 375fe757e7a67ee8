"""Letting the named checks of a run start slow work on other cores, before the first rule."""

from contextlib import suppress

from ..model import Model
from ..packs.rule_set import Rule, RuleSet
from ..packs.spec import as_list
from .assessment import Scope
from .catalogue import Catalogue
from .compiled_rule import compiled
from .options import compile_options


def give_head_start(model: Model, rule_set: RuleSet, scope: Scope, catalogue: Catalogue, cores: int) -> None:
    """Calls `start(model, options, cores)` of the check of each rule of this run, where it has one."""
    for rule in rule_set.rules.values():
        if rule.spec.check and _is_run(rule, model, rule_set, scope):
            # The rule meets the same fault when its turn comes, and reports it.
            with suppress(Exception):
                if hasattr(module := catalogue.module_of("check", rule.spec.check), "start"):
                    options = compile_options(module, rule.spec.options, compiled(rule, catalogue).context("with"))
                    module.start(model, options, cores)


def _is_run(rule: Rule, model: Model, rule_set: RuleSet, scope: Scope) -> bool:
    schemas = as_list(rule.spec.schemas)
    return (
        rule.spec.when
        and (not schemas or any(map(model.schema.matches, schemas)))
        and (not scope.select or rule.answers_to(scope.select))
        and not rule.answers_to(scope.ignore)
        and rule_set.severity(rule, "", scope.overrides) is not None
    )
