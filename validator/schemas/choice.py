"""Which schema a file is read in. Its header alone does not say: extensions borrow the ids of IFC's releases."""

import re
from collections.abc import Sequence, Set
from pathlib import Path

import msgspec

from . import catalogue
from .catalogue import Entry
from .statements import attribute_spans
from .view import Schema

_ALIGNMENT = "IFC4_ALIGNMENT"
_SINCE_RC4 = ("IFC4X3_ADD2", "IFC4X3_ADD1", "IFC4X3_TC1", "IFC4X3", "IFC4X3_RC4")
_NEAREST = (
    (r"IFC2X4|IFC4_?(RC|ADD|TC|FINAL)", ("IFC4",)),
    (r"IFC[12]", ("IFC2X3",)),
    (r"IFC4X1", ("IFC4X1", _ALIGNMENT)),
    (r"IFC4X2", ("IFC4X2",)),
    (r"IFC4X3_?RC", ("IFC4X3_RC3", "IFC4X3_RC1", "IFC4X3_RC4")),
    (r"IFC4X\d|IFC[5-9]", _SINCE_RC4),
    (r"", ("IFC4", "IFC2X3", "IFC4X3_ADD2", "IFC4X1", _ALIGNMENT)),
)
_ALIGNMENT_SIGNS = frozenset({"IFCALIGNMENTCURVE", "IFCALIGNMENTSEGMENT"})
_WITH_ALIGNMENTS = ("IFC4X1", "IFC4X2", "IFC4X3_RC1", *_SINCE_RC4, "IFC4X3_RC3")
_LONGEST_SAMPLE = 100_000


class Choice(msgspec.Struct, frozen=True):
    schema: Schema
    known: bool
    """False when the header names a schema that we lack, and this is the nearest, or when it is `mislabelled`."""
    mislabelled: bool = False
    """The header names a release that we have, but the entities are those of this other one."""


def choose_schema(
    declared: str, entity_names: Set[str], extensions: Sequence[Path] = (), text: str | bytes = ""
) -> Choice:
    """The schema to read a file in, from its header and the upper-case names of its entities.

    `extensions` are the delta files that the chosen packs bring. With the file's `text`, attribute counts tell
    apart schemas that share their entities' names.
    """
    named = catalogue.find(declared, extensions)
    if named:
        candidates = [named]
        first_alignments = "IFCALIGNMENT" in entity_names and _ALIGNMENT_SIGNS.isdisjoint(entity_names)
        if named.id == "IFC4X1" or (named.id == "IFC4" and first_alignments):
            candidates.append(catalogue.require(_ALIGNMENT))
        if named.id == "IFC4X3_RC3":
            candidates.append(catalogue.require("IFC4X3_RC3_EARLY"))
    else:
        ids = next(ids for pattern, ids in _NEAREST if re.match(pattern, catalogue.normal_id(declared)))
        candidates = [catalogue.require(schema_id) for schema_id in ids]
    for path in extensions:
        entry = catalogue.from_file(path, extensions)
        if _may_extend(entry, named) and entry.delta and not entry.delta.entities.isdisjoint(entity_names):
            candidates.append(entry)
    best = candidates[0] if len(candidates) == 1 else _best_fit(candidates, entity_names, text)
    if best is named and (meant := _release_meant(named, entity_names, text)):
        return Choice(meant.schema(), known=False, mislabelled=True)
    return Choice(best.schema(), named is not None or _takes_any_header(best))


def _release_meant(named: Entry, entity_names: Set[str], text: str | bytes) -> Entry | None:
    """Between releases, alignments changed so much that a file under the wrong one would lose them whole."""
    if not named.id.startswith("IFC4") or len(named.lineage) > 1:
        return None
    unknown = _ALIGNMENT_SIGNS.intersection(entity_names)
    if not unknown or all(map(named.schema().entity, unknown)):
        return None
    best = _best_fit([named, *map(catalogue.require, _WITH_ALIGNMENTS)], entity_names, text)
    return None if best is named else best


def _may_extend(entry: Entry, named: Entry | None) -> bool:
    """Whether it is an extension, of the family that the header names."""
    return len(entry.lineage) > 1 and (named is None or entry.family == named.family or _takes_any_header(entry))


def _takes_any_header(entry: Entry) -> bool:
    return entry.delta is not None and entry.delta.any_header


def _best_fit(candidates: list[Entry], entity_names: Set[str], text: str | bytes) -> Entry:
    """The first of those that leave the fewest classes unknown or with the wrong number of attributes."""
    expected = [_attribute_counts(entry, entity_names) for entry in candidates]
    misfits = [0.0] * len(candidates)
    for name in entity_names:
        counts = [each.get(name) for each in expected]
        found = _attribute_count(text, name) if len(set(counts) - {None}) > 1 else None
        for index, count in enumerate(counts):
            misfits[index] += 1 if count is None else 0.75 if found not in (None, count) else 0
    return candidates[misfits.index(min(misfits))]


def _attribute_counts(entry: Entry, entity_names: Set[str]) -> dict[str, int]:
    known = entry.definitions
    return {
        spelling.upper(): len(known.all_attributes(name))
        for name in known.entities
        for spelling in (name, *known.spellings.get(name, ()))
        if spelling.upper() in entity_names
    }


def _attribute_count(text: str | bytes, name: str) -> int | None:
    """Of the first instance of a class."""
    pattern = rf"(?i)=\s*{name}\s*\("
    match = re.search(pattern, text) if isinstance(text, str) else re.search(pattern.encode("ascii"), text)
    if not match:
        return None
    sample = text[match.end() - 1 : match.end() + _LONGEST_SAMPLE]
    spans = attribute_spans(sample if isinstance(sample, str) else sample.decode("latin-1"), 0)
    return None if spans is None else len(spans)
