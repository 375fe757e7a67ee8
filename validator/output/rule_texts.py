"""Rules in words, for `ifccheck rules` and `ifccheck explain`."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import yaml

from ..packs.rule_set import Concept, Rule, RuleSet
from ..packs.spec import as_text
from ..text import Language, Text, prose, verbatim
from .citations import citation
from .console import Line, line, padded
from .words import Words

_SEVERITY_STYLES = {"error": "red", "warning": "yellow", "info": "blue", None: "dim"}
_LOGIC = ("schemas", "select", "subtypes", "except", "where", "require", "check", "with", "needs")
_MOST_LOGIC_LINES = 60
_OFF = Text("off", "無効")
_NOT_CHECKABLE = Text("Nothing to check", "検査対象なし")
_CHECKED_BY = Text("Checked by", "検査するルール")
_CONCEPT = Text("Concept", "コンセプト")
_SOURCE = Text("Source", "出典")
_NOTE = Text("Note", "注記")
_DEFINITION = Text("Definition", "定義")


def rule_list(rule_sets: Iterable[RuleSet], language: Language) -> Iterator[Line]:
    words, shown = Words(language), set[str]()
    for rule_set in rule_sets:
        for concept in rule_set.concepts.values():
            rules = [rule for rule in concept.rules if rule.id not in shown]
            if concept.rules and not rules:
                continue
            shown.update(rule.id for rule in rules)
            yield line(0, (concept.id, "bold"), (concept.title.get(language), "bold"), wraps=False)
            yield from _without_rules(concept, language)
            for rule in rules:
                title = as_text(rule.spec.title).get(language)
                yield line(2, _severity(rule_set, rule, words, 7), rule.id, (title, "dim"), wraps=False)


def explanation(
    rule_set: RuleSet, concepts: Sequence[Concept], rules: Sequence[Rule], language: Language
) -> Iterator[Line]:
    words = Words(language)
    for concept in concepts:
        yield line(0, (concept.id, "bold"), (concept.title.get(language), "bold"))
        yield from _labelled(_NOTE, concept.note, language)
        yield from _without_rules(concept, language)
        yield Line()
    for rule in rules:
        spec, concept = rule.spec, rule.concept
        yield line(0, _severity(rule_set, rule, words, 0), (rule.id, "bold"), as_text(spec.title).get(language))
        yield from _labelled(_CONCEPT, verbatim(f"{concept.id} ") + concept.title, language)
        yield from _labelled(_SOURCE, citation(str(spec.source)), language)
        yield from _labelled(verbatim(words("why")), as_text(spec.why), language)
        yield from _labelled(verbatim(words("how_to_fix")), as_text(spec.how_to_fix), language)
        if spec.remedy:
            who = verbatim(words(f"remedy.{spec.remedy}"))
            yield from _labelled(verbatim(words("column.remedy")), who, language)
        yield from _labelled(_NOTE, as_text(spec.note), language)
        yield from _labelled(_DEFINITION, verbatim(str(rule.place())), language)
        logic = {key: _ordinary(rule.yaml[key]) for key in _LOGIC if key in rule.yaml}
        rows = yaml.safe_dump(logic, allow_unicode=True, sort_keys=False, default_flow_style=None).splitlines()
        for row in rows if len(rows) <= _MOST_LOGIC_LINES else [*rows[:_MOST_LOGIC_LINES], "..."]:
            yield line(4 + len(row) - len(row.lstrip()), (row.lstrip(), "dim"), wraps=False)
        yield Line()


def _severity(rule_set: RuleSet, rule: Rule, words: Words, columns: int) -> tuple[str, str]:
    severity = rule_set.severity(rule) if rule.spec.when else None
    word = words(f"severity.{severity}") if severity else _OFF.get(words.language)
    return padded(word, columns), _SEVERITY_STYLES[severity]


def _without_rules(concept: Concept, language: Language) -> Iterator[Line]:
    yield from _labelled(_NOT_CHECKABLE, concept.not_checkable, language)
    yield from _labelled(_CHECKED_BY, verbatim(", ".join(concept.checked_by)), language)


def _labelled(label: Text, text: Text, language: Language) -> Iterator[Line]:
    if text:
        yield line(2, (f"{label.get(language)}:", "green"), prose(text.get(language)))


def _ordinary(data: Any) -> Any:
    """As the plain dicts and lists that PyYAML will write."""
    if isinstance(data, dict):
        return {key: _ordinary(value) for key, value in data.items()}
    return [_ordinary(member) for member in data] if isinstance(data, list) else data
