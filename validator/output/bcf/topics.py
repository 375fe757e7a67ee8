"""What a BCF file says: the topics that a result becomes."""

import uuid
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...results import EntityRef, Finding, ModelResult, RuleOutcome, Severity
from ...text import printable, prose, shortened
from ..citations import citation
from ..fix_command import BLANKS
from ..summary import RuleGroup, by_rule, line_of, owner_of, standing
from ..todo import TodoList, is_for_the_modeller, tally
from ..words import Words, file_name

SPLIT_BY_STOREY_ABOVE = 100
LARGEST_SELECTION = 1000
LISTED = 15

# Changing this, or what goes into a key, would duplicate every topic that users have imported.
_NAMESPACE = uuid.UUID("6f1c8a52-3b0e-5d47-9a64-1fcc4ec0bcf0")


class Topic(NamedTuple):
    guid: str
    title: str
    description: str
    severity: Severity
    labels: tuple[str, ...]
    findings: Sequence[Finding] = ()
    closed: bool = False

    @property
    def subjects(self) -> list[EntityRef]:
        selected = (owner_of(finding) or finding.entity for finding in self.findings)
        return list({entity.id: entity for entity in selected if entity}.values())

    @property
    def related(self) -> list[EntityRef]:
        subjects = {entity.id for entity in self.subjects}
        others = {other.id: other for f in self.findings for other in f.related if other.id not in subjects}
        return list(others.values())[:LARGEST_SELECTION]


def stable_guid(*key: object) -> str:
    return str(uuid.uuid5(_NAMESPACE, ascii(key)))


def model_keys(results: Sequence[ModelResult]) -> list[str]:
    """A name for each model that does not depend on the folder it was checked from, unless two would share it."""
    names = Counter(file_name(result.path) for result in results)
    seen: Counter[str] = Counter()
    keys = []
    for result in results:
        key = file_name(result.path) if names[file_name(result.path)] == 1 else result.path.replace("\\", "/")
        keys.append(f"{key}#{seen[key]}" if seen[key] else key)
        seen[key] += 1
    return keys


def topics_of(result: ModelResult, key: str, words: Words, every_rule: bool = False) -> Iterator[Topic]:
    """Unless `every_rule`, what cannot be done in the authoring tool shares one topic."""
    gaps = list(_gaps(result, key, words))
    own = [finding for finding in result.findings if every_rule or is_for_the_modeller(finding)]
    yield from (topic for topic in gaps if topic.severity == "error")
    for group in by_rule(result, (finding for finding in own if finding.state != "waived")):
        yield from _rule_topics(group, (key, group.rule.id), words)
    for group in by_rule(result, (finding for finding in own if finding.state == "waived")):
        yield from _rule_topics(group, (key, group.rule.id, "waived"), words)
    # A fixed rule keeps its GUID, so that importing the file closes the topic.
    mended = {entry.rule for entry in result.mended or ()} - {f.rule for f in result.findings if f.state != "waived"}
    for rule in result.rules:
        if rule.id in mended:
            title = f"{prose(rule.title.get(words.language))} [{rule.id}]"
            guid = stable_guid(key, rule.id, None, 0)
            yield Topic(guid, title, words("heading.mended"), rule.severity, (rule.id, "mended"), closed=True)
    unchecked = [topic for topic in gaps if topic.severity != "error"]
    rest = [] if every_rule else [f for f in result.findings if f.state != "waived" and not is_for_the_modeller(f)]
    yield from [_rest(result, by_rule(result, rest), unchecked, key, words)] if rest else unchecked


def _rest(result: ModelResult, groups: list[RuleGroup], unchecked: list[Topic], key: str, words: Words) -> Topic:
    todo, paragraphs = TodoList(result), []
    if command := todo.command:
        blanks = [words("todo.blank", blank=BLANKS[flag], value=words(f"blank.{flag[2:]}")) for flag in command.blanks]
        paragraphs.append([f"{words('todo.fix')} ({tally(todo.fixable, words)})", command.text, *blanks])
    if waivers := todo.waivers():
        sentence, entries = todo.waiver_text(waivers, words)
        paragraphs.append([f"{words('todo.exporter')} ({tally(todo.exporter, words)})", sentence, *entries])
    paragraphs.append(
        [f"- {each.heading(words.language)} ({tally([each], words)}) [{each.rule.id}]" for each in groups]
    )
    paragraphs += [[topic.title, *topic.description.splitlines()] for topic in unchecked]
    description = "\n\n".join("\n".join(map(printable, lines)) for lines in paragraphs)
    title = words("bcf.rest", counts=tally(groups, words))
    return Topic(stable_guid(key, "rest"), title, description, groups[0].severity, ("not-for-the-modeller",))


def _gaps(result: ModelResult, key: str, words: Words) -> Iterator[Topic]:
    """What was not checked, so that a short list of topics is never taken for a good model."""
    language = words.language
    if standing(result) == "unreadable":
        title = words("verdict.unreadable", file=printable(file_name(result.path)))
        yield Topic(stable_guid(key, "unreadable"), title, prose(result.reason.get(language)), "error", ("unreadable",))
    skipped = [rule for rule in result.rules if not rule.broken and (rule.status == "not-checked" or rule.unchecked)]
    gaps: tuple[tuple[str, str, Severity, Sequence[RuleOutcome]], ...] = (
        ("broken", "broken.heading", "error", result.broken),
        ("not-checked", "bcf.not_checked", "info", skipped),
    )
    for label, heading, severity, rules in gaps:
        if rules:
            reasons = "\n".join(f"{rule.id}: {prose(rule.reason.get(language))}" for rule in rules)
            yield Topic(stable_guid(key, label), words(heading, n=len(rules)), reasons, severity, (label,))


def _rule_topics(group: RuleGroup, key: tuple[str, ...], words: Words) -> Iterator[Topic]:
    by_element: defaultdict[int, list[Finding]] = defaultdict(list)
    for finding in group.findings:
        by_element[finding.entity.id if finding.entity else 0].append(finding)
    storeys: defaultdict[str | None, list[list[Finding]]] = defaultdict(list)
    for findings in by_element.values():
        entity = findings[0].entity
        storeys[entity.storey if entity and len(by_element) > SPLIT_BY_STOREY_ABOVE else None].append(findings)
    for storey, elements in storeys.items():
        starts = range(0, len(elements), LARGEST_SELECTION)
        for part, start in enumerate(starts):
            findings = [finding for some in elements[start : start + LARGEST_SELECTION] for finding in some]
            place = [printable(storey)] if storey else []
            place += [f"{part + 1}/{len(starts)}"] if len(starts) > 1 else []
            yield _topic(RuleGroup(group.rule, findings), stable_guid(*key, storey, part), place, words)


def _topic(group: RuleGroup, guid: str, place: list[str], words: Words) -> Topic:
    rule, findings = group
    scope = words.listed([*place, words("count.findings", n=len(findings))])
    messages = {printable(finding.message.get(words.language)) for finding in findings}
    subject = messages.pop() if len(messages) == 1 and not rule.heading else group.heading(words.language)
    title = f"{shortened(subject, 120)} ({scope}) [{rule.id}]"
    states = sorted({finding.state for finding in findings})
    labels = tuple(dict.fromkeys(printable(label) for label in (rule.id, rule.concept, *states) if label.strip()))
    return Topic(guid, title, _description(group, words), group.severity, labels, findings, states == ["waived"])


def _description(group: RuleGroup, words: Words) -> str:
    rule, findings = group
    language = words.language
    guidance = (("how_to_fix", rule.how_to_fix), ("why", rule.why), ("source", citation(rule.source)))
    paragraphs = [
        f"{words('column.title')}: {group.title(language)}",
        *(f"{words(key)}: {prose(text.get(language))}" for key, text in guidance if text),
    ]
    paragraphs += [_account(finding, words) for finding in findings[:LISTED]]
    if len(findings) > LISTED:
        paragraphs.append(words("more", n=len(findings) - LISTED))
    return "\n\n".join(paragraphs)


def _account(finding: Finding, words: Words) -> str:
    owner, language = owner_of(finding), words.language
    entity, part = (owner, finding.entity) if owner else (finding.entity, finding.detail)
    where = [
        " > ".join(words.entity(each) for each in (entity, part) if each) or words("whole_file"),
        entity.storey if entity else None,
        finding.station.label.get(language) if finding.station else None,
        words("line", n=str(line_of(finding))) if line_of(finding) else None,
        words(f"state.{finding.state}") if finding.state != "new" else None,
    ]
    lines = [words.listed([part for part in where if part]), finding.message.get(language), *words.comparison(finding)]
    return "- " + "\n  ".join(shortened(printable(text), 400) for text in (*lines, finding.note.get(language)) if text)
