"""The standard property and quantity sets, from the template files that IfcOpenShell ships.

Opening one of those files costs more than checking most models. Each has one instance on a line, so the lines are
indexed, and only the templates that are asked for are parsed.
"""

import re
from functools import cache
from typing import NamedTuple

from ..library_internals import set_templates_text
from .set_corrections import ADDED_SETS, CLASSES, VALUES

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
    def __init__(self, family: str, text: str) -> None:
        self._family = family
        self._lines: dict[str, tuple[str, str]] = {}
        self._ids: dict[str, str] = {}
        for number, kind, rest in _LINE.findall(text):
            self._lines[number] = kind, rest
            if kind == "PROPERTYSET" and (named := _NAME.match(rest)):
                self._ids[_decoded(named[1])] = number
        self._parsed = {name: _added(name, *row) for (of, name), row in ADDED_SETS.items() if of == family}
        self.names = list(self._ids | self._parsed)

    def get(self, name: str) -> SetTemplate | None:
        if name in self._ids and name not in self._parsed:
            use, classes, members = _FIELD.findall(self._lines[self._ids[name]][1])[4:7]
            applicable = _classes(CLASSES.get((self._family, name)) or _string(classes))
            properties = tuple(self._corrected(name, each) for each in self._properties(members))
            self._parsed[name] = SetTemplate(name, use.strip(".").partition("_")[2], applicable, properties)
        return self._parsed.get(name)

    def _corrected(self, set_name: str, template: PropertyTemplate) -> PropertyTemplate:
        values = VALUES.get((self._family, set_name, template.name))
        return template._replace(values=tuple(values.split())) if values else template

    def _properties(self, members: str) -> tuple[PropertyTemplate, ...]:
        return tuple(self._property(number) for number in re.findall(r"\d+", members))

    def _property(self, number: str) -> PropertyTemplate:
        kind, rest = self._lines[number]
        fields = _FIELD.findall(rest)
        if fields[1].startswith("'"):
            fields.insert(1, "$")  # Some lines of IFC4 lack their OwnerHistory.
        name = _string(fields[2])
        if kind == "COMPLEXPROPERTY":
            return PropertyTemplate(name, "P_COMPLEX", parts=self._properties(fields[6]))
        labels = _LABEL.findall(self._lines[fields[7][1:]][1]) if fields[7] != "$" else []
        values = tuple(_decoded(label).removesuffix(".") for label in labels)
        return PropertyTemplate(name, fields[4].strip("."), _string(fields[5]), values)


@cache
def set_templates(family: str) -> SetTemplates:
    """Of IFC2X3, IFC4 or IFC4X3."""
    return SetTemplates(family, set_templates_text(family))


def _added(name: str, class_name: str, types: dict[str, str]) -> SetTemplate:
    properties = tuple(PropertyTemplate(member, "P_SINGLEVALUE", kind) for member, kind in types.items())
    return SetTemplate(name, "", _classes(class_name), properties)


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

    return _ESCAPE.sub(character, text).replace("''", "'").strip()
