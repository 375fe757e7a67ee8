"""The JSON report, as docs/reference/reports.md specifies it. It is streamed, with one rule or finding on each line."""

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import msgspec

from ..results import EntityRef, Finding, Location, ModelResult, Notice, RuleOutcome
from ..text import Language
from ..version import VERSION
from . import ReportOptions
from .summary import finding_counts, line_of

FORMAT = 1
Json = dict[str, Any]

# A check may hand over a numpy scalar where a result declares a plain number.
_ENCODER = msgspec.json.Encoder(enc_hook=lambda scalar: scalar.item())


def render(results: Sequence[ModelResult], options: ReportOptions) -> Iterator[bytes]:
    language = options.language
    head = {"format": FORMAT, "tool": {"name": "ifccheck", "version": VERSION}, "language": language}
    yield encode(head)[:-1] + b',\n"models":['
    for index, result in enumerate(results):
        yield (b",\n" if index else b"\n") + encode(_model(result, language))[:-1]
        yield from _array(b"concepts", _concepts(result, language))
        yield from _array(b"rules", (_rule(rule, language) for rule in result.rules))
        yield from _array(b"findings", (_finding(finding, language) for finding in result.findings))
        yield b"}"
    yield b"]}\n"


def encode(value: object) -> bytes:
    """Compact UTF-8 JSON, in which a number that is not finite is null."""
    try:
        return _ENCODER.encode(value)
    except UnicodeEncodeError:
        # A file name that is not valid Unicode holds lone surrogates, which only an escape can carry.
        loose = json.loads(json.dumps(value, default=_ENCODER.enc_hook), parse_constant=lambda _: None)
        return json.dumps(loose, separators=(",", ":")).encode("ascii")


def _array(key: bytes, items: Iterable[Json]) -> Iterator[bytes]:
    yield b',\n "' + key + b'":['
    separator = b"\n  "
    for item in items:
        yield separator + encode(item)
        separator = b",\n  "
    yield b"]"


def _model(result: ModelResult, language: Language) -> Json:
    mended = result.mended
    return {
        "path": result.path,
        "sha256": result.sha256,
        "schema": result.schema,
        "declared_schema": result.declared_schema,
        "exporter": result.exporter,
        "instances": result.instances,
        "pack": result.pack,
        "packs": [{"name": p.name, "version": p.version, "title": p.title.get(language)} for p in result.packs],
        "verdict": result.verdict,
        **({"reason": result.reason.get(language)} if result.verdict == "unreadable" else {}),
        "fail_on": result.fail_on,
        "exit_status": result.exit_status,
        "counts": finding_counts(result),
        "location": _location(result.location, language) if result.location else None,
        "conversion": [msgspec.structs.asdict(row) | {"note": row.note.get(language)} for row in result.conversion],
        "mended": None if mended is None else [msgspec.structs.asdict(entry) for entry in mended],
        **({"delivery": msgspec.structs.asdict(result.delivery)} if result.delivery else {}),
        **({"notices": [_notice(notice, language) for notice in result.notices]} if result.notices else {}),
    }


def _notice(notice: Notice, language: Language) -> Json:
    return msgspec.structs.asdict(notice) | {"message": notice.message.get(language)}


def _location(location: Location, language: Language) -> Json:
    return msgspec.structs.asdict(location) | {"crs_name": location.crs_name.get(language)}


def _concepts(result: ModelResult, language: Language) -> Iterator[Json]:
    for concept in result.concepts:
        entry = {"id": concept.id, "title": concept.title.get(language), "status": concept.status}
        yield entry | {"rules": concept.rules} | ({"reason": concept.reason.get(language)} if concept.reason else {})


def _rule(rule: RuleOutcome, language: Language) -> Json:
    entry: Json = {
        "id": rule.id,
        "concept": rule.concept,
        "status": rule.status,
        "checked": rule.checked,
        "failed": rule.failed,
        "unchecked": rule.unchecked,
        "severity": rule.severity,
        "title": rule.title.get(language),
    }
    if rule.reason:
        entry["reason"] = rule.reason.get(language)
    if rule.broken:
        entry["broken"] = True
    if rule.status == "fail":
        entry |= {"why": rule.why.get(language), "how_to_fix": rule.how_to_fix.get(language), "source": rule.source}
        entry |= {"heading": (rule.heading or rule.title).get(language), "harm": rule.harm}
    return entry


def _finding(finding: Finding, language: Language) -> Json:
    entry: Json = {
        "rule": finding.rule,
        "concept": finding.concept,
        "severity": finding.severity,
        "state": finding.state,
        "remedy": finding.remedy,
        "message": finding.message.get(language),
        "expected": finding.expected.get(language),
        "found": finding.found.get(language),
        "line": line_of(finding),
        "entity": _entity(finding.entity) if finding.entity else None,
    }
    if finding.fix:
        entry["fix"] = finding.fix
    if finding.detail:
        entry["detail"] = _entity(finding.detail)
    if finding.related:
        entry["related"] = [_entity(entity) for entity in finding.related]
    if finding.topic:
        entry["topic"] = finding.topic
    if finding.count != 1:
        entry["count"] = finding.count
    if finding.point:
        entry["point"] = finding.point
    if station := finding.station:
        label = station.label.get(language)
        entry["station"] = {"alignment": station.alignment, "distance": station.distance, "label": label}
    if finding.note:
        entry["note"] = finding.note.get(language)
    if finding.also:
        entry["also"] = finding.also
    return entry


def _entity(entity: EntityRef) -> Json:
    return {
        "id": entity.id,
        "type": entity.type,
        "guid": entity.guid,
        "name": entity.name,
        "storey": entity.storey,
        "line": entity.line,
    }
