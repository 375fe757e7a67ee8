"""One export setting that spoils very many objects is one finding."""

from collections.abc import Container

from msgspec.structs import replace

from ..results import Finding
from ..text import Text

MOST_APART = 20


def gathered(findings: list[Finding], rule_ids: Container[str]) -> list[Finding]:
    """Of these rules' findings that say the very same, one stands for the rest if there are many."""
    alike: dict[tuple[str, str, str, Text, Text, str], list[int]] = {}
    for index, finding in enumerate(findings):
        # One that also stands for another rule's finding must stay on its element.
        if finding.rule in rule_ids and finding.entity and not finding.also:
            key = (finding.rule, finding.severity, finding.topic, finding.message, finding.expected, finding.remedy)
            alike.setdefault(key, []).append(index)
    kept: list[Finding | None] = list(findings)
    for indexes in alike.values():
        if len(indexes) > MOST_APART:
            for index in indexes:
                kept[index] = None
            kept[indexes[0]] = _for_all([findings[index] for index in indexes])
    return [finding for finding in kept if finding]


def shared_by(count: int) -> Text:
    return Text(f" {count} objects share this fault.", f"{count} 個のオブジェクトに共通する問題です。")


def _for_all(findings: list[Finding]) -> Finding:
    # By GlobalId, so that a baseline knows it again after re-export.
    findings = sorted(findings, key=lambda finding: (finding.entity and finding.entity.guid) or "")
    first, note = findings[0], shared_by(len(findings))
    others = tuple(finding.entity for finding in findings[1:MOST_APART] if finding.entity)
    return replace(first, message=first.message + note, related=others, count=sum(each.count for each in findings))
