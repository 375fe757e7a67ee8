"""The CSV report, for Excel: a row for each finding, then a row for each rule that has none."""

import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice

from ..results import Finding, ModelResult, RuleOutcome
from ..text import printable, prose, shortened
from . import ReportOptions
from .summary import by_rule, line_of, owner_of, standing
from .words import Words

COLUMNS = (
    *("file", "status", "severity", "state", "rule", "concept", "title", "line", "id", "class", "guid", "name"),
    *("storey", "station", "message", "expected", "found", "count", "note", "how_to_fix", "heading", "remedy", "part"),
)
CELL_LENGTH = 32_000  # Excel holds 32,767 characters in a cell.
Row = dict[str, str | int | None]

# Japanese Excel also starts a formula at the full-width forms of these signs.
_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]")
_NUMBER = re.compile(r"-[0-9]+(\.[0-9]+)?")


def render(results: Sequence[ModelResult], options: ReportOptions) -> Iterator[bytes]:
    words = Words(options.language)
    # Without the byte-order mark, Japanese Excel reads the file as Shift_JIS.
    yield "\ufeff".encode()
    header: Row = {column: words(f"column.{column}") for column in COLUMNS}
    rows = chain([header], *(_rows(result, words) for result in results))
    while batch := list(islice(rows, 2000)):
        text = io.StringIO()
        csv.writer(text).writerows([_cell(row.get(column)) for column in COLUMNS] for row in batch)
        yield text.getvalue().encode()


def _cell(value: str | int | None) -> str | int | None:
    if not value or not isinstance(value, str):
        return value
    text = shortened(printable(value), CELL_LENGTH)
    return "'" + text if _FORMULA.match(text) and not _NUMBER.fullmatch(text) else text


def _rows(result: ModelResult, words: Words) -> Iterator[Row]:
    language = words.language
    if standing(result) == "unreadable":
        yield {"file": result.path, "status": words("badge.unreadable"), "message": result.reason.get(language)}
    yield from (_rule(result, rule, words) for rule in result.broken)
    groups = by_rule(result)
    for group in groups:
        shared = _rule(result, group.rule, words) | {"how_to_fix": prose(group.rule.how_to_fix.get(language))}
        shared["heading"] = group.heading(language)
        yield from (shared | _finding(finding, words) for finding in group.findings)
    for entry in result.mended or ():
        mended: Row = {"state": words("state.mended"), "rule": entry.rule, "guid": entry.element, "count": entry.count}
        yield mended | {"file": result.path}
    listed = {group.rule.id for group in groups}
    for rule in result.rules:
        if not rule.broken and rule.id not in listed:
            yield _rule(result, rule, words)
        if not rule.broken and rule.unchecked and rule.status != "not-checked":
            yield _rule(result, rule, words) | {"status": words("status.not-checked"), "count": rule.unchecked}


def _rule(result: ModelResult, rule: RuleOutcome, words: Words) -> Row:
    return {
        "file": result.path,
        "status": words("status.broken" if rule.broken else f"status.{rule.status}"),
        "rule": rule.id,
        "concept": rule.concept,
        "title": rule.title.get(words.language),
        "note": rule.reason.get(words.language),
    }


def _finding(finding: Finding, words: Words) -> Row:
    language = words.language
    row: Row = {
        "status": words("status.fail"),
        "severity": words(f"severity.{finding.severity}"),
        "state": words(f"state.{finding.state}"),
        "line": line_of(finding),
        "station": finding.station.label.get(language) if finding.station else None,
        "message": finding.message.get(language),
        "expected": finding.expected.get(language),
        "found": finding.found.get(language),
        "count": finding.count,
        "note": finding.note.get(language),
        "remedy": words(f"remedy.{finding.remedy}"),
    }
    owner = owner_of(finding)
    if part := finding.entity if owner else finding.detail:
        row["part"] = words.entity(part)
    if entity := owner or finding.entity:
        row |= {
            "id": entity.id,
            "class": entity.type,
            "guid": entity.guid,
            "name": entity.name,
            "storey": entity.storey,
        }
    return row
