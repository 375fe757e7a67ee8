"""Finds what to fix with the schema's own rules, so that a fix and a check cannot disagree."""

import copy
from collections.abc import Callable, Iterable

from ..express import links
from ..express.judging import Breach, Judge
from ..express.rulebook import Rule
from ..model import Model
from ..schemas import Inverse
from .editor import Editor

WHERE = "ifc.where."
_ASKED_FOR: set[str] = set()
"""By any fix. These are run together, and no others are."""


def where(*rule_ids: str) -> tuple[str, ...]:
    """The ids that findings give these rules of the schema."""
    return tuple(WHERE + rule_id for rule_id in rule_ids)


def breaking(rule_ids: Iterable[str]) -> Callable[[Editor], list[int]]:
    """Finds the instances that break any of these rules."""
    wanted = frozenset(rule_id.removeprefix(WHERE) for rule_id in rule_ids)
    _ASKED_FOR.update(wanted)

    def find(editor: Editor) -> list[int]:
        found = (each.instance_id for each in editor.model.cached(_breaches) if each.rule.id in wanted)
        return list(dict.fromkeys(filter(None, found)))

    return find


def _breaches(model: Model) -> list[Breach]:
    def only(table: dict[str, list[Rule]]) -> dict[str, list[Rule]]:
        return {owner: [rule for rule in rules if rule.id in _ASKED_FOR] for owner, rules in table.items()}

    judge = Judge(model)
    book = judge.book = copy.copy(judge.book)
    book.entity_rules, book.type_rules, book.global_rules = only(book.entity_rules), only(book.type_rules), []
    return judge.breaches()


def held(model: Model, class_name: str, holder: str, attribute: str) -> tuple[links.Ids, links.Ids]:
    """The instances of a class, and for each how many holders have it in this attribute."""
    ids = model.cached(links.ids_of, class_name)
    return ids, links.count_in(model.cached(links.distinct_edges, holder, attribute)[1], ids)


def held_too_often(model: Model, class_name: str, inverse_name: str) -> list[tuple[int, Inverse]]:
    """Nothing, in a schema that sets no limit."""
    kind = model.schema.entity(class_name)
    inverse = kind.inverses.get(inverse_name) if kind else None
    if inverse is None or inverse.upper is None:
        return []
    ids, counts = held(model, class_name, inverse.entity, inverse.attribute)
    return [(int(each), inverse) for each in ids[counts > inverse.upper]]
