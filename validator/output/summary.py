"""The groups and counts that every report is built on."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import Literal, NamedTuple

from ..results import SEVERITIES, EntityRef, Finding, ModelResult, RuleOutcome, Severity, Status
from ..text import Language, printable
from .words import Words

STATUSES: tuple[Status, ...] = ("pass", "fail", "not-applicable", "not-checked")
Standing = Literal["pass", "fail", "unreadable", "incomplete"]

_SEVERITY_RANK = {severity: rank for rank, severity in enumerate(SEVERITIES)}
_STATE_RANK = {"new": 0, "known": 1, "waived": 2}


class RuleGroup(NamedTuple):
    """The findings of one rule: new ones first, and the gravest of those first."""

    rule: RuleOutcome
    findings: list[Finding]

    @property
    def severity(self) -> Severity:
        return self.findings[0].severity

    def title(self, language: Language) -> str:
        return printable(self.rule.title.get(language) or self.findings[0].message.get(language))

    def heading(self, language: Language) -> str:
        """What is wrong. For a rule with no heading of its own, that its requirement is not met."""
        if self.rule.heading or not self.rule.title:
            return printable(self.rule.heading.get(language)) or self.title(language)
        return Words(language)("unmet", title=self.title(language))


def urgency(finding: Finding) -> tuple[int, int]:
    return _STATE_RANK[finding.state], _SEVERITY_RANK[finding.severity]


def by_rule(result: ModelResult, findings: Iterable[Finding] | None = None) -> list[RuleGroup]:
    """Groups in the order to fix them: by severity, then faults of the whole model, then the commonest."""
    members: defaultdict[str, list[Finding]] = defaultdict(list)
    for finding in result.findings if findings is None else findings:
        members[finding.rule].append(finding)
    outcomes = {rule.id: rule for rule in result.rules}
    groups = []
    for rule, found in members.items():
        found.sort(key=urgency)
        first = found[0]
        groups.append(RuleGroup(outcomes.get(rule) or RuleOutcome(rule, first.concept, first.severity, "fail"), found))
    return sorted(groups, key=_mending_order)


def _mending_order(group: RuleGroup) -> tuple[tuple[int, int], bool, int]:
    first = group.findings[0]
    on_one_element = first.entity is not None and first.entity.type != "IfcProject"
    return urgency(first), on_one_element, -len(group.findings) if on_one_element else 0


def standing(result: ModelResult) -> Standing:
    """The verdict to show. A model on which a rule broke was read, and is never shown as conforming."""
    return "incomplete" if result.verdict != "fail" and result.broken else result.verdict


def finding_counts(result: ModelResult) -> dict[str, int]:
    """New findings by severity, and the others by state."""
    counts = Counter(f.severity if f.state == "new" else f.state for f in result.findings)
    totals: dict[str, int] = {key: counts[key] for key in SEVERITIES}
    mended = sum(entry.count for entry in result.mended or ())
    return totals | {"known": counts["known"], "waived": counts["waived"], "mended": mended}


def rule_counts(result: ModelResult) -> dict[Status, int]:
    counts = Counter(rule.status for rule in result.rules)
    return {status: counts[status] for status in STATUSES}


def not_checked(result: ModelResult) -> list[RuleOutcome]:
    """The rules that `rule_counts` counts as not checked."""
    return [rule for rule in result.rules if rule.status == "not-checked"]


def partly_checked(result: ModelResult) -> list[RuleOutcome]:
    """The rules that passed or failed on some subjects, and could not judge others."""
    return [rule for rule in result.rules if rule.unchecked and rule.status != "not-checked"]


def counts_in_words(counts: dict[str, int], words: Words) -> str:
    """Such as "3 errors, 0 warnings, 2 waived"."""
    return words.listed([words(f"count.{key}", n=n) for key, n in counts.items() if n or key in ("error", "warning")])


def pack_title(result: ModelResult, language: Language) -> str:
    """What the model was checked against: the packs that were asked for, without those that they extend."""
    titles = {pack.name: pack.title.get(language) for pack in result.packs}
    asked = result.pack.split("+")
    if len(asked) == 1 and asked[0] not in titles and result.packs:
        return printable(result.packs[-1].title.get(language) or result.pack)
    return printable(" + ".join(titles.get(name) or name for name in asked))


def owner_of(finding: Finding) -> EntityRef | None:
    """The element to select, when the finding is on a part of it that has no GlobalId, such as a profile."""
    if finding.entity is None or finding.entity.guid:
        return None
    return next((other for other in finding.related if other.guid), None)


def line_of(finding: Finding) -> int | None:
    return finding.line or (finding.entity.line if finding.entity else None)


def line_in_file(result: ModelResult, finding: Finding) -> int | None:
    """For a tool that opens the file at that line, which it cannot do inside a zip."""
    return None if result.path.lower().endswith("zip") else line_of(finding)
