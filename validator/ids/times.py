"""Dates, times and durations as values. XML Schema orders them, time zones and months included, and lxml knows how."""

import re
from functools import lru_cache

from lxml import etree

KINDS = ("date", "dateTime", "time", "duration")
_XS = "{http://www.w3.org/2001/XMLSchema}"
_PLAIN = re.compile(r"[-+.:0-9A-Z]{1,60}")


def kind_of(text: str) -> str | None:
    return next((kind for kind in KINDS if _is_valid(text, _schema(kind))), None)


def meets(text: str, facet: str, limit: str) -> bool:
    """`facet` is `enumeration` or a bound. Text that is no value of the limit's kind meets nothing."""
    kind = kind_of(limit)
    return kind is not None and _is_valid(_as_kind(text, kind), _schema(kind, facet, limit))


def _as_kind(text: str, kind: str) -> str:
    """IFC takes ISO 8601's weeks, which XML Schema does not, and a limit on days also holds for moments."""
    if weeks := re.fullmatch(r"P([0-9]{1,9})W", text):
        return f"P{int(weeks[1]) * 7}D"
    if kind == "date" and kind_of(text) == "dateTime":
        return text.partition("T")[0]
    if kind == "dateTime" and re.fullmatch(r"\d{4}-\d\d-\d\d", text):
        return f"{text}T00:00:00"
    return text


def _is_valid(text: str, schema: etree.XMLSchema) -> bool:
    if not _PLAIN.fullmatch(text):
        return False
    element = etree.Element("value")
    element.text = text
    return bool(schema.validate(element))


@lru_cache(maxsize=256)
def _schema(kind: str, facet: str = "", limit: str = "") -> etree.XMLSchema:
    root = etree.Element(f"{_XS}schema", nsmap={"xs": _XS.strip("{}")})
    simple_type = etree.SubElement(etree.SubElement(root, f"{_XS}element", name="value"), f"{_XS}simpleType")
    restriction = etree.SubElement(simple_type, f"{_XS}restriction", base=f"xs:{kind}")
    if facet:
        etree.SubElement(restriction, f"{_XS}{facet}", value=limit)
    return etree.XMLSchema(root)
