"""Findings that a team has accepted, each with its reason. They stay in the reports."""

import datetime
from collections import defaultdict

from msgspec.structs import replace

from ..packs.rule_set import id_matches
from ..packs.spec import as_list, as_text
from ..results import Finding, ModelResult, can_be_set_aside
from ..text import Text
from .config import Config, Waiver

_ANY = ""


def waive(result: ModelResult, config: Config, today: datetime.date) -> ModelResult:
    by_guid: defaultdict[str, list[Waiver]] = defaultdict(list)
    for waiver in config.spec.waivers:
        if not waiver.files or config.covers(waiver.files, result.path):
            for guid in as_list(waiver.guid) or [_ANY]:
                by_guid[guid.strip()].append(waiver)
    if not by_guid:
        return result
    return replace(result, findings=tuple(_waived(finding, by_guid, today) for finding in result.findings))


def _waived(finding: Finding, by_guid: dict[str, list[Waiver]], today: datetime.date) -> Finding:
    waivers = [waiver for guid in _guids(finding) for waiver in by_guid.get(guid, ()) if _names(waiver, finding)]
    if not waivers or not can_be_set_aside(finding):
        return finding
    waiver = max(waivers, key=lambda waiver: waiver.expires or datetime.date.max)
    reason, last_day = as_text(waiver.reason), waiver.expires
    if last_day and last_day < today:
        lapsed = Text(f"Its waiver expired on {last_day}: ", f"免除は {last_day} に期限切れになりました: ")
        return replace(finding, note=lapsed + reason)
    until = Text(f" (until {last_day})", f"（{last_day} まで）") if last_day else Text("", "")
    return replace(finding, state="waived", note=reason + until)


def covers(waiver: Waiver, finding: Finding) -> bool:
    guids = as_list(waiver.guid) or [_ANY]
    return _names(waiver, finding) and not set(_guids(finding)).isdisjoint(guid.strip() for guid in guids)


def _guids(finding: Finding) -> list[str]:
    # A face or a placement has no GlobalId, and goes by that of its element.
    named = [finding.entity] if finding.entity and finding.entity.guid else finding.related
    return [*(entity.guid for entity in named if entity.guid), _ANY]


def _names(waiver: Waiver, finding: Finding) -> bool:
    return waiver.rule == finding.concept or id_matches(finding.rule, waiver.rule)
