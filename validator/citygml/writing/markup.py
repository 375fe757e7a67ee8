"""Pieces of XML as text. A document has too many polygons to be built as a tree."""

import re
from xml.sax.saxutils import escape

CODE_LISTS = "../../codelists/"
_NOT_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")

Value = str | float | bool | None


def element(name: str, *children: str, gml_id: str = "") -> str:
    """Nothing when it has neither children nor an id."""
    content = "".join(children)
    if gml_id:
        return f'<{name} gml:id="{gml_id}">\n{content}</{name}>\n'
    return f"<{name}>\n{content}</{name}>\n" if content else ""


def leaf(name: str, value: Value, attributes: str = "") -> str:
    """Nothing for no value. A character that XML cannot hold becomes U+FFFD."""
    if isinstance(value, bool):
        value = str(value).lower()
    elif isinstance(value, float):
        value = f"{value + 0.0:.12g}"
    if value is None or not str(value).strip():
        return ""
    text = escape(_NOT_XML.sub("\ufffd", str(value)), {"\r": "&#13;"})
    return f"<{name}{attributes}>{text}</{name}>\n"


def measure(name: str, value: float | None, unit: str = "m") -> str:
    return leaf(name, value, f' uom="{unit}"')


def code(name: str, value: str | None, code_list: str) -> str:
    return leaf(name, value, f' codeSpace="{CODE_LISTS}{code_list}.xml"')


def link(name: str, gml_id: str) -> str:
    return f'<{name} xlink:href="#{gml_id}"/>\n'
