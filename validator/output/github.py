"""Annotations and the job summary on GitHub Actions."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from pathlib import Path

from ..file_names import relative_to
from ..results import ModelResult
from ..text import Language, Text, printable, prose, shortened
from .summary import by_rule, counts_in_words, finding_counts, line_in_file, standing
from .words import Words

# GitHub shows ten annotations of each level for a step, and refuses a summary over 1 MiB.
ANNOTATIONS_PER_LEVEL = 10
_SUMMARY_BYTES = 900_000
_SUMMARY_RULES = 30
_COMMANDS = {"error": "error", "warning": "warning", "info": "notice"}
_COLUMNS = Text("Severity | Rule | What is wrong | Findings", "重要度 | ルール | 問題 | 件数")
_CUT = Text("The rest is in the reports.", "続きはレポートを参照してください。")


def annotations(results: Sequence[ModelResult], language: Language, workspace: Path) -> Iterator[str]:
    words, room = Words(language), dict.fromkeys(_COMMANDS, ANNOTATIONS_PER_LEVEL)
    for result in (result for result in results if result.exit_status == 2):
        reason = result.reason or result.broken[0].reason
        room["error"] -= 1
        yield _command("error", relative_to(result.path, workspace), None, "ifccheck", prose(reason.get(language)))
    groups = [
        [(result, group.rule, finding) for finding in group.findings[:ANNOTATIONS_PER_LEVEL]]
        for result in results
        for group in by_rule(result, (finding for finding in result.findings if finding.state == "new"))
    ]
    # One of each rule before a second of any, so that the few shown cover the most.
    for result, rule, finding in (entry for turn in zip_longest(*groups) for entry in turn if entry):
        if room[finding.severity] > 0:
            room[finding.severity] -= 1
            message = f"{shortened(words.account(finding), 2000)}\n{prose(rule.how_to_fix.get(language))}".strip()
            file = relative_to(result.path, workspace)
            yield _command(_COMMANDS[finding.severity], file, line_in_file(result, finding), finding.rule, message)


def job_summary(results: Sequence[ModelResult], language: Language) -> str:
    words, sections, size = Words(language), ["## ifccheck\n"], 0
    for result in sorted(results, key=lambda result: -result.exit_status):
        section = "\n".join(_section(result, words)) + "\n"
        size += len(section.encode("utf-8", "replace"))
        sections.append(section if size < _SUMMARY_BYTES else _CUT.get(language))
        if size >= _SUMMARY_BYTES:
            break
    return "\n".join(sections) + "\n"


def _section(result: ModelResult, words: Words) -> Iterator[str]:
    language = words.language
    yield f"### {words(f'badge.{standing(result)}')} {_plain(result.path)} ({_plain(result.pack)})\n"
    for reason in [rule.reason for rule in result.broken] or filter(None, [result.reason]):
        yield _plain(prose(reason.get(language))) + "\n"
    if result.rules:
        yield counts_in_words(finding_counts(result), words) + "\n"
    groups = by_rule(result, (finding for finding in result.findings if finding.state == "new"))
    if groups:
        yield f"| {_COLUMNS.get(language)} |\n|---|---|---|--:|"
    for group in groups[:_SUMMARY_RULES]:
        cells = (words(f"severity.{group.severity}"), _plain(group.rule.id), _plain(group.heading(language)))
        yield f"| {' | '.join(cells)} | {len(group.findings)} |"
    if len(groups) > _SUMMARY_RULES:
        yield "\n" + _CUT.get(language)


def _plain(text: str) -> str:
    """As character references, which neither Markdown nor HTML acts on."""
    return re.sub(r"[!-,/:-@\[-`{-~]|(?<=www)\.", lambda sign: f"&#{ord(sign[0])};", printable(text))


def _command(level: str, file: str, line: int | None, title: str, message: str) -> str:
    properties = {"file": printable(file), "line": line, "title": printable(title)}
    listed = ",".join(
        f"{name}={_escaped(str(value)).replace(':', '%3A').replace(',', '%2C')}"
        for name, value in properties.items()
        if value
    )
    return f"::{level} {listed}::{_escaped(message)}"


def _escaped(text: str) -> str:
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")
