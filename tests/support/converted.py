"""The example building with changes, and the CityGML that comes of it."""

from functools import cache
from pathlib import Path

from lxml import etree

from . import ROOT, shared

EXAMPLE = ROOT / "examples/building.ifc"


def edited(folder, *changes):
    """A copy of the example, with each pair's first text replaced by its second."""
    text = EXAMPLE.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text, old
        text = text.replace(old, new)
    (folder / "model.ifc").write_text(text, encoding="utf-8")
    return folder / "model.ifc"


def instance_id(line):
    return int(line[1 : line.index("=")])


@cache
def _schema():
    return etree.XMLSchema(etree.parse(shared("citygml/xsd/plateau-uro-3.2.xsd")))


@cache
def code_list(name):
    """From each code to its description."""
    entries = etree.parse(shared(f"citygml/codelists/{name}")).iterfind(".//{*}Definition")
    return {entry.findtext("{*}name"): entry.findtext("{*}description") for entry in entries}


def valid_document(path):
    """The parsed file, which must be valid to the XSD and have only codes that are in their lists."""
    document = etree.parse(path)
    _schema().assertValid(document)
    for coded in document.iterfind(".//*[@codeSpace]"):
        assert coded.text in code_list(Path(coded.get("codeSpace")).name), coded.tag
    return document
