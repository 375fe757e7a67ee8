"""The errors that a fixed model has and the original had not."""

from collections.abc import Callable, Iterator

from ..georeference.standard import CONCEPT
from ..results import Finding, ModelResult
from . import Repair, Request, facts

_MISSING_FACTS = ("plateau.0095.present", *(rule for rules in facts.ANSWERS.values() for rule in rules))


def new_errors(
    fixed: Repair, request: Request, after: ModelResult, check_original: Callable[[list[str]], ModelResult]
) -> list[Finding]:
    """`check_original` runs the rules that it is given. A fault that the original only hid is not new."""
    # A position that was asked for is written whatever is found, and its findings are shown.
    errors = [
        finding
        for finding in after.findings
        if finding.severity == "error" and not (finding.concept == CONCEPT and request.georeferences)
    ]
    # Nearly every export lacks a position or a name, and asking the original would mean reading it once more.
    if all(_lacks_a_fact_as_before(finding, fixed) for finding in errors) or not fixed.changes:
        return []
    before = check_original(sorted({rule for finding in errors for rule in (finding.rule, *finding.also)}))
    known = {key for finding in before.findings for key in _keys(finding, {})}
    hidden = {rule.id for rule in before.rules if rule.status == "not-checked" and not rule.checked}
    return [
        finding
        for finding in errors
        if finding.rule not in hidden
        and known.isdisjoint(_keys(finding, fixed.origins))
        and fixed.unread.isdisjoint(ref.id for ref in (finding.entity, finding.detail) if ref)
    ]


def _lacks_a_fact_as_before(finding: Finding, fixed: Repair) -> bool:
    """The project lacks it, and no fix touched the project or its position."""
    if finding.rule not in _MISSING_FACTS or finding.entity is None:
        return False
    return not any(each.id == finding.entity.id or "MapConversion" in (each.before or "") for each in fixed.details)


def _keys(finding: Finding, origins: dict[int, int]) -> Iterator[tuple[str, int | None]]:
    ids: list[int | None] = [origins.get(ref.id, ref.id) for ref in (finding.entity, finding.detail) if ref]
    return ((rule, at) for rule in (finding.rule, *finding.also) for at in ids or [None])
