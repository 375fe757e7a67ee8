"""Findings as the columns that the page's script reads."""

import base64
import zlib
from typing import Any

import msgspec

from ...results import SEVERITIES, Drawing, EntityRef, Finding
from ...text import Text, printable, shortened
from ..json_report import encode
from ..pictures.flat import finite, lay_out, svg_path
from ..summary import RuleGroup, line_of

LISTED_FINDINGS = 100_000
DRAWINGS = 500
RELATED = 200
TEXT_LENGTH = 2000
DEFLATE_ABOVE = 500_000
STATES = ("new", "known", "waived")
# A source line repeats its entity's GlobalId and name, and the script puts them back at these marks.
GUID_MARK, NAME_MARK = "\x01", "\x02"

Json = dict[str, Any]


class Packed(msgspec.Struct, frozen=True):
    """The content of a data block in the page."""

    encoding: str
    text: str


def deflated(data: bytes) -> Packed:
    return Packed("deflate", base64.b64encode(zlib.compress(data, 5)).decode("ascii"))


def packed_json(value: object) -> Packed:
    """Small data stays readable, and can be found by a search of the file."""
    data = encode(value)
    # With no `<` in it, nothing in the block can close the script element or open a comment.
    return deflated(data) if len(data) > DEFLATE_ABOVE else Packed("json", data.decode().replace("<", "\\u003c"))


def listed_counts(groups: list[RuleGroup]) -> list[int]:
    """How many findings of each rule the page lists: all of them, or else an equal share of the limit."""
    counts, room = [0] * len(groups), LISTED_FINDINGS
    for done, index in enumerate(sorted(range(len(groups)), key=lambda i: len(groups[i].findings))):
        counts[index] = min(len(groups[index].findings), max(room // (len(groups) - done), 1))
        room -= counts[index]
    return counts


class Columns:
    def __init__(self, findings: list[Finding], geometry: bool) -> None:
        self.entities: list[EntityRef] = []
        self._entity_at: dict[int, int] = {}
        self._texts: dict[Text, int] = {}
        self._drawings: dict[Drawing, int] = {}
        self._geometry = geometry
        self.drawings_left_out = 0
        self._findings = {
            "severity": [SEVERITIES.index(f.severity) for f in findings],
            "state": [STATES.index(f.state) for f in findings],
            "entity": [self._entity(f.entity) if f.entity else -1 for f in findings],
            "line": [line_of(f) or 0 for f in findings],
            "message": [self._text(f.message) for f in findings],
            "expected": [self._text(f.expected) for f in findings],
            "found": [self._text(f.found) for f in findings],
            "detail": [self._entity(f.detail) if f.detail else -1 for f in findings],
            "extra": [self._extra(f) or 0 for f in findings],
        }

    def _entity(self, entity: EntityRef) -> int:
        index = self._entity_at.setdefault(entity.id, len(self.entities))
        if index == len(self.entities):
            self.entities.append(entity)
        return index

    def _text(self, text: Text) -> int:
        return self._texts.setdefault(text, len(self._texts))

    def _extra(self, finding: Finding) -> Json:
        extra: Json = {}
        if finding.related:
            extra["related"] = [self._entity(entity) for entity in finding.related[:RELATED]]
        if finding.count > 1:
            extra["count"] = finding.count
        if finding.note:
            extra["note"] = self._text(finding.note)
        if finding.also:
            extra["also"] = finding.also
        if finding.station:
            extra["station"] = self._text(finding.station.label)
        if self._geometry and finding.point and len(finite([finding.point], 3)):
            extra["point"] = [round(float(coordinate), 3) for coordinate in finding.point]
        if self._geometry and finding.drawing:
            if finding.drawing in self._drawings or len(self._drawings) < DRAWINGS:
                extra["drawing"] = self._drawings.setdefault(finding.drawing, len(self._drawings))
            else:
                self.drawings_left_out += 1
        return extra

    def as_json(self, sources: bool) -> Json:
        drawings = [self._drawing(drawing) for drawing in self._drawings]
        return {
            "findings": self._findings,
            "drawings": drawings,
            "texts": {"en": [_clean(t.en) for t in self._texts], "ja": [_clean(t.ja) for t in self._texts]},
            "entities": entity_columns(self.entities) | {"source": [_source(e) for e in self.entities if sources]},
        }

    def _drawing(self, drawing: Drawing) -> Json | None:
        laid_out = lay_out(drawing, (24, 20, 456, 300))
        if not laid_out:
            return None
        figures, frame = laid_out
        outlines = [
            {
                "path": svg_path(points, outline.closed),
                "closed": outline.closed,
                "emphasis": outline.emphasis,
                "label": printable(shortened(outline.label, 30)),
                "at": label_at.round(1).tolist(),
            }
            for outline, points, label_at in figures
        ]
        return {"title": self._text(drawing.title), "outlines": outlines, "bar": frame.scale_bar(100)}


def entity_columns(entities: list[EntityRef]) -> Json:
    return {
        "id": [e.id for e in entities],
        "line": [e.line or 0 for e in entities],
        "type": [_clean(e.type) for e in entities],
        "guid": [_clean(e.guid) for e in entities],
        "name": [_clean(e.name) for e in entities],
        "storey": [_clean(e.storey) for e in entities],
    }


def _clean(text: str | None) -> str:
    return printable(shortened(text, TEXT_LENGTH)) if text else ""


def _source(entity: EntityRef) -> str:
    source = _clean(entity.source.replace("\r", "").replace("\n", " "))
    for text, mark in ((entity.guid, GUID_MARK), (entity.name, NAME_MARK)):
        if text:
            source = source.replace(_clean(text), mark, 1)
    return source
