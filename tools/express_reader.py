"""Reads the declarations of an IFC schema from its EXPRESS file. Rules and functions are skipped."""

import re
from pathlib import Path

from ifccheck.schemas.definitions import Definitions, EntityDefinition, parse_inverse, parse_type

_SECTION = re.compile(r"(DERIVE|INVERSE|UNIQUE|WHERE)\b\s*")


def read_express(path: Path) -> Definitions:
    text = " ".join(re.sub(r"\(\*.*?\*\)", " ", path.read_text(encoding="latin-1"), flags=re.DOTALL).split())
    found = Definitions()
    for name, body in re.findall(r"\bTYPE (\w+) ?= ?([^;]+);", text):
        if listed := re.fullmatch(r"(ENUMERATION OF|SELECT) ?\((.*)\)", body):
            table = found.selects if listed[1] == "SELECT" else found.enumerations
            table[name] = tuple(re.findall(r"\w+", listed[2]))
        else:
            found.types[name] = parse_type(body)
    for name, head, body in re.findall(r"\bENTITY (\w+)([^;]*);(.*?)END_ENTITY", text):
        found.entities[name] = _entity(head, body)
    for name, entity in found.entities.items():
        # A subtype may also derive an attribute that was derived already, which files do not write at all.
        explicit = found.all_attributes(name)
        found.entities[name] = entity._replace(derived=tuple(key for key in explicit if key in entity.derived))
    return found


def _entity(head: str, body: str) -> EntityDefinition:
    attributes, inverses, unique, derived = {}, {}, {}, []
    section = ""
    for statement in map(str.strip, body.split(";")[:-1]):
        if opening := _SECTION.match(statement):
            section, statement = opening[1], statement[opening.end() :]
        name, _, value = map(str.strip, statement.partition(":"))
        if not section:
            attributes[name] = parse_type(value)
        elif section == "INVERSE":
            inverses[name] = parse_inverse(value)
        elif section == "UNIQUE":
            unique[name] = tuple(re.findall(r"\w+", value))
        elif section == "DERIVE" and name.startswith("SELF\\"):
            derived.append(name.rpartition(".")[2])
    supertype = re.search(r"SUBTYPE OF ?\((\w+)\)", head)
    parent = supertype[1] if supertype else None
    return EntityDefinition(parent, "ABSTRACT" in head, attributes, inverses, unique, tuple(derived))
