"""A model's new findings as things to do, by who can do them. The terminal, HTML and BCF reports share it."""

import re
from collections import Counter
from collections.abc import Iterable
from itertools import takewhile
from typing import NamedTuple

from ..results import HARMS, SEVERITIES, Finding, ModelResult, can_be_set_aside, fails
from ..text import Text, prose, shortened
from .fix_command import FixCommand, fix_command, is_fixable
from .pasting import indent_of_waivers, waiver_entry
from .summary import RuleGroup, by_rule, owner_of
from .words import Words

_MOST_GROUNDS = 2
_MOST_GUIDS = 5
_BETWEEN_SENTENCES = re.compile(r"(?<=。)|(?<=\. )(?=[A-Z`])")


class Waiver(NamedTuple):
    group: RuleGroup
    guids: list[str]
    """Empty for the whole rule."""


class TodoList:
    def __init__(self, result: ModelResult) -> None:
        self._result = result
        shares: dict[str, list[Finding]] = {"model": [], "fix": [], "exporter": [], "notes": []}
        for finding in result.findings:
            if finding.state == "new":
                shares[_share(finding)].append(finding)
        self.modelling = sorted(by_rule(result, shares["model"]), key=_harm)
        """For the authoring tool, the most harmful first."""
        self.fixable = sorted(by_rule(result, shares["fix"]), key=_values_first)
        self.exporter = by_rule(result, shares["exporter"])
        self.notes = by_rule(result, shares["notes"])
        self.command: FixCommand | None = fix_command(result, shares["fix"]) if shares["fix"] else None
        needed = any(finding.severity == "error" or fails(finding, result.fail_on) for finding in shares["model"])
        self.modelling_title = "todo.model" if needed else "todo.model.optional"
        self.command_title = "todo.fix.then" if needed else "todo.fix"

    def advice(self, group: RuleGroup) -> Text:
        """How to fix it, without the closing offer of a `fix` command, which would compete with the list's own."""
        how = group.rule.how_to_fix
        return Text(_without_commands(how.en), _without_commands(how.ja)) if self.command else how

    def grounds(self) -> list[Text]:
        """Why the command holds values that the check worked out, so that the user can judge them before running it."""
        worked_out = [group for group in self.fixable if any("=" in flag for flag in group.findings[0].fix)]
        return [self.message(group) for group in worked_out[:_MOST_GROUNDS]]

    def message(self, group: RuleGroup) -> Text:
        """Of its first finding, without the closing offer of a `fix` command."""
        message = group.findings[0].message
        return Text(_without_commands(message.en), _without_commands(message.ja))

    def waivers(self) -> list[Waiver]:
        """For the exporter's findings. None hides a finding of the same rule that the modeller can fix."""
        shared = {group.rule.id for group in self.modelling}
        waivers = []
        for group in self.exporter:
            named = [owner_of(finding) or finding.entity for finding in group.findings]
            guids = list(dict.fromkeys((entity and entity.guid) or "" for entity in named))
            if group.rule.id not in shared:
                waivers.append(Waiver(group, []))
            elif all(guids) and len(guids) <= _MOST_GUIDS:
                waivers.append(Waiver(group, guids))
        return [waiver for waiver in waivers if can_be_set_aside(waiver.group.findings[0])]

    def waiver_text(self, waivers: Iterable[Waiver], words: Words) -> tuple[str, list[str]]:
        """A sentence that says where to paste them, and the lines to paste."""
        config = self._result.invocation.config if self._result.invocation else ""
        indent = indent_of_waivers(config) if config else None
        key = "todo.waive.new" if not config else "todo.waive.end" if indent is None else "todo.waive.under"
        lines = ["waivers:"] if indent is None else []
        for group, guids in waivers:
            reason = words("todo.waive.reason", heading=shortened(group.heading(words.language), 80))
            entry = f"{waiver_entry(group.rule.id, guids, reason)}  # {tally([group], words)}"
            lines.append(" " * (2 if indent is None else indent) + entry)
        return words(key, file=config), lines


def is_for_the_modeller(finding: Finding) -> bool:
    """Also when its pack names no flag that `fix` has, as then nobody else will do it."""
    return finding.remedy == "model" or (finding.remedy != "exporter" and not is_fixable(finding))


def severities(groups: Iterable[RuleGroup]) -> dict[str, int]:
    counts = Counter(finding.severity for group in groups for finding in group.findings)
    return {severity: counts[severity] for severity in SEVERITIES if counts[severity]}


def tally(groups: Iterable[RuleGroup], words: Words) -> str:
    """Such as "2 errors, 14 warnings"."""
    return words.listed([words(f"count.{severity}", n=n) for severity, n in severities(groups).items()])


def _without_commands(advice: str) -> str:
    sentences = _BETWEEN_SENTENCES.split(prose(advice))
    return "".join(takewhile(lambda sentence: "ifccheck fix " not in sentence, sentences)).strip() or advice


def _share(finding: Finding) -> str:
    if finding.remedy in ("auto", "input") and is_fixable(finding):
        return "fix"
    return "notes" if finding.severity == "info" else "model" if is_for_the_modeller(finding) else "exporter"


def _values_first(group: RuleGroup) -> tuple[int, bool]:
    """What needs a value says why the command asks for one."""
    return SEVERITIES.index(group.severity), group.findings[0].remedy != "input"


def _harm(group: RuleGroup) -> int:
    return HARMS.index(group.rule.harm)
