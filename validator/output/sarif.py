"""SARIF 2.1.0, within the limits of GitHub code scanning."""

import gzip
import hashlib
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path, PureWindowsPath
from typing import Any
from urllib.parse import quote

from ..file_names import relative_to
from ..results import Finding, ModelResult, lasting_name
from ..text import Text, printable, prose, shortened
from ..version import VERSION
from . import ReportOptions
from .json_report import encode
from .summary import RuleGroup, by_rule, line_in_file, urgency
from .words import Words

MOST_RESULTS = 5_000
MOST_GZIPPED_BYTES = 10_000_000
_LONGEST_DESCRIPTION = 1024
_LONGEST_NAME = 255
_LEVELS = {"error": "error", "warning": "warning", "info": "note"}
Json = dict[str, Any]


def render(results: Sequence[ModelResult], options: ReportOptions) -> bytes:
    words = Words(options.language)
    located = sorted((entry for result in results for entry in _located(result)), key=lambda entry: urgency(entry[1]))
    rules = {group.rule.id: _rule(group, words) for result in results for group in by_rule(result)}
    positions = {rule_id: index for index, rule_id in enumerate(rules)}
    entries = [_result(*entry, positions, words) for entry in located[:MOST_RESULTS]]
    while True:
        run = {
            "tool": {"driver": {"name": "ifccheck", "version": VERSION, "rules": list(rules.values())}},
            "invocations": [_invocation(results, len(located) - len(entries), words)],
            "results": entries,
        }
        data = encode({"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run]})
        if not entries or len(data) <= MOST_GZIPPED_BYTES or len(gzip.compress(data, 1)) <= MOST_GZIPPED_BYTES:
            return data + b"\n"
        entries = entries[: len(entries) * 3 // 4]


def _located(result: ModelResult) -> Iterator[tuple[ModelResult, Finding, str, int]]:
    """Each finding with its file's URI, and how many like it have come before."""
    uri, seen = _uri(result.path), Counter[tuple[str, str, str]]()
    for finding in result.findings:
        name = lasting_name(finding)
        # GitHub ignores `suppressions` and `baselineState`, and would open an alert for a waived or known finding.
        if finding.state == "new":
            yield result, finding, uri, seen[name]
        seen[name] += 1


def _uri(path: str) -> str:
    relative = relative_to(path, Path.cwd())
    escaped = quote(relative, errors="surrogateescape")
    # No relative path leads to another drive or to a network share.
    if PureWindowsPath(relative).is_absolute():
        return f"file:{escaped}" if relative.startswith("//") else f"file:///{escaped.replace('%3A', ':', 1)}"
    return escaped


def _message(text: str) -> Json:
    # Braces are placeholders in a SARIF message, and square brackets make a link.
    plain = text.replace("{", "{{").replace("}", "}}")
    return {"text": plain.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]") if "](" in plain else plain}


def _rule(group: RuleGroup, words: Words) -> Json:
    rule = group.rule
    title, why, fix = (prose(text.get(words.language)) for text in (rule.title, rule.why, rule.how_to_fix))
    return {
        "id": rule.id,
        "name": shortened(rule.id, _LONGEST_NAME),
        "shortDescription": {"text": shortened(group.heading(words.language), _LONGEST_DESCRIPTION)},
        "fullDescription": {"text": shortened(why or title or rule.id, _LONGEST_DESCRIPTION)},
        "help": {"text": fix or title or rule.id},
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
        "properties": {"tags": [printable(rule.concept)]},
    }


def _result(
    result: ModelResult, finding: Finding, uri: str, earlier: int, positions: dict[str, int], words: Words
) -> Json:
    location: Json = {
        "physicalLocation": {
            "artifactLocation": {"uri": uri},
            "region": {"startLine": line_in_file(result, finding) or 1},
        }
    }
    if entity := finding.entity:
        name = {"name": words.entity(entity), "kind": "object"}
        location["logicalLocations"] = [name | ({"fullyQualifiedName": printable(entity.guid)} if entity.guid else {})]
    fingerprint = hashlib.sha256(ascii((uri, lasting_name(finding), earlier)).encode("ascii")).hexdigest()[:32]
    entry: Json = {
        "ruleId": finding.rule,
        "ruleIndex": positions[finding.rule],
        "level": _LEVELS[finding.severity],
        "message": _message(shortened(words.account(finding), 2000)),
        "locations": [location],
        # upload-sarif works out primaryLocationLineHash itself, and warns of each result that brings another.
        "partialFingerprints": {"ifccheck/v1": fingerprint},
    }
    if result.mended is not None:
        entry["baselineState"] = "new"
    return entry


def _invocation(results: Sequence[ModelResult], left_out: int, words: Words) -> Json:
    notes = []
    for result in (result for result in results if result.exit_status == 2):
        where = [{"physicalLocation": {"artifactLocation": {"uri": _uri(result.path)}}}]
        reasons = [Text(f"{rule.id}: ", f"{rule.id}: ") + rule.reason for rule in result.broken] or [result.reason]
        notes += [
            {"level": "error", "message": _message(prose(reason.get(words.language))), "locations": where}
            for reason in reasons
        ]
    successful = not notes
    if left_out:
        cut = Text(
            f"{left_out} of the least severe findings are left out, to keep within GitHub's limits.",
            f"GitHub の上限に収めるため、重要度の低い指摘 {left_out} 件を省略しました。",
        )
        notes.append({"level": "warning", "message": _message(cut.get(words.language))})
    if aside := sum(finding.state != "new" for result in results for finding in result.findings):
        text = Text(
            f"Waived and known findings are left out: {aside}.",
            f"免除された指摘と既知の指摘 {aside} 件を省略しました。",
        )
        notes.append({"level": "note", "message": _message(text.get(words.language))})
    return {"executionSuccessful": successful, "toolExecutionNotifications": notes}
