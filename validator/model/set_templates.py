"""The standard property and quantity sets, from the template files that IfcOpenShell ships.

Opening one of those files costs more than checking most models. Each has one instance on a line, so the lines are
indexed, and only the templates that are asked for are parsed.
"""

import re
from functools import cache
from typing import NamedTuple

from ..library_internals import set_templates_text

# Slips in the template files, and what the IFC documentation has in their place.
_SLIPS = {
    "Indicates whether the object is intended to carry loads (TRUE) or not (FALSE).": "LoadBearing",
    "UNSET.": "UNSET",
}
_LINE = re.compile(r"\n#(\d+)= ?IFC(PROPERTYSET|SIMPLEPROPERTY|COMPLEXPROPERTY|PROPERTYENUM)\w*\((.*)")
_NAME = re.compile(r"'[^']*',\$,'([^']*)'")
_FIELD = re.compile(r"'[^']*(?:''[^']*)*'|\([^)]*\)|[^,]+")
_LABEL = re.compile(r"\('((?:[^']|'')*)'\)")
_ESCAPE = re.compile(r"\\X\\([0-9A-F]{2})|\\X2\\([0-9A-F]+)\\X0\\")


class PropertyTemplate(NamedTuple):
    name: str
    kind: str
    """Such as P_SINGLEVALUE, P_COMPLEX or Q_LENGTH."""
    type: str = ""
    values: tuple[str, ...] = ()
    parts: tuple["PropertyTemplate", ...] = ()


class SetTemplate(NamedTuple):
    name: str
    use: str
    """Such as OCCURRENCEDRIVEN."""
    classes: tuple[tuple[str, str], ...]
    """Each with its predefined type in upper case, or with nothing for any."""
    properties: tuple[PropertyTemplate, ...]


class SetTemplates:
    def __init__(self, text: str) -> None:
        self._lines: dict[str, tuple[str, str]] = {}
        self.ids: dict[str, str] = {}
        """By the name of each set."""
        for number, kind, rest in _LINE.findall(text):
            self._lines[number] = kind, rest
            if kind == "PROPERTYSET" and (named := _NAME.match(rest)):
                self.ids[_decoded(named[1])] = number
        self._parsed: dict[str, SetTemplate] = {}

    def get(self, name: str) -> SetTemplate | None:
        if name in self.ids and name not in self._parsed:
            use, classes, members = _FIELD.findall(self._lines[self.ids[name]][1])[4:7]
            self._parsed[name] = SetTemplate(
                name, use.strip(".").partition("_")[2], _classes(_string(classes)), self._properties(members)
            )
        return self._parsed.get(name)

    def _properties(self, members: str) -> tuple[PropertyTemplate, ...]:
        return tuple(self._property(number) for number in re.findall(r"\d+", members))

    def _property(self, number: str) -> PropertyTemplate:
        kind, rest = self._lines[number]
        fields = _FIELD.findall(rest)
        name = _string(fields[2])
        if kind == "COMPLEXPROPERTY":
            return PropertyTemplate(name, "P_COMPLEX", parts=self._properties(fields[6]))
        labels = _LABEL.findall(self._lines[fields[7][1:]][1]) if fields[7] != "$" else []
        return PropertyTemplate(name, fields[4].strip("."), _string(fields[5]), tuple(map(_decoded, labels)))


@cache
def set_templates(family: str) -> SetTemplates:
    """Of IFC2X3, IFC4 or IFC4X3."""
    return SetTemplates(set_templates_text(family))


def _classes(listed: str) -> tuple[tuple[str, str], ...]:
    found = []
    for entry in listed.split(","):
        # Some entries of IFC2X3 start with the part of the schema that declares the class.
        name, _, kind = re.sub(r"^IFC[A-Z]+/", "", entry.strip()).partition("/")
        if name:
            found.append((name, kind.strip().upper()))
    return tuple(found)


def _string(field: str) -> str:
    return _decoded(field[1:-1]) if field.startswith("'") else ""


def _decoded(text: str) -> str:
    """Without the stray spaces and line ends that some names and values have."""

    def character(escape: re.Match[str]) -> str:
        return chr(int(escape[1], 16)) if escape[1] else bytes.fromhex(escape[2]).decode("utf-16-be")

    plain = _ESCAPE.sub(character, text).replace("''", "'").strip()
    return _SLIPS.get(plain, plain)
