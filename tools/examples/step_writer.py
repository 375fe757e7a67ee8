"""Write small IFC files as STEP text, the same bytes on every run. The example scripts share this module.

    step = StepFile("IFC2X3", "hut.ifc")
    origin = step.add("IfcCartesianPoint", (0.0, 0.0, 0.0))
    wall = step.rooted("IfcWall", "wall", history, "South wall", None, None, placement, shape, None)
    step.write(path)

Values: None is $, DERIVED is *, a float is a REAL, an int an INTEGER, a bool .T. or .F., a tuple or list a list,
Enum("ELEMENT") is .ELEMENT. and Typed("IfcLabel", "x") is IFCLABEL('x'). It knows no schema, so it can write any.
"""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

GUID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
DERIVED = object()


@dataclass(frozen=True)
class Ref:
    id: int


@dataclass(frozen=True)
class Enum:
    name: str


@dataclass(frozen=True)
class Typed:
    type: str
    value: object


def global_id(seed: str) -> str:
    """A well-formed GlobalId that depends only on the seed."""
    number = int.from_bytes(hashlib.sha256(seed.encode("utf-8")).digest()[:16], "big")
    return "".join(GUID_DIGITS[(number >> shift) & 63] for shift in range(126, -1, -6))


def encode(value: object) -> str:
    match value:
        case None:
            return "$"
        case Ref(number):
            return f"#{number}"
        case Enum(name):
            return f".{name}."
        case Typed(name, inner):
            return f"{name.upper()}({encode(inner)})"
        case bool():
            return ".T." if value else ".F."
        case int():
            return str(value)
        case float():
            mantissa, _, exponent = f"{value + 0.0:.15G}".partition("E")  # adding 0.0 turns -0.0 into 0.0
            return mantissa + ("" if "." in mantissa else ".") + (f"E{exponent}" if exponent else "")
        case str():
            text = value.replace("\\", "\\\\").replace("'", "''")
            return "'" + re.sub(r"[^ -~]+", _escape, text) + "'"
        case list() | tuple():
            return "(" + ",".join(map(encode, value)) + ")"
    if value is DERIVED:
        return "*"
    raise TypeError(f"STEP has no form for {value!r}")


def _escape(match: re.Match[str]) -> str:
    return "\\X2\\" + match[0].encode("utf-16-be").hex().upper() + "\\X0\\"


class StepFile:
    """Instances in the order they are added. `handles` maps each name given to an instance to its reference."""

    def __init__(self, schema: str, name: str, view: str = "CoordinationView_V2.0") -> None:
        self.schema, self.name, self.view = schema, name, view
        self.instances: dict[int, tuple[str, list[object]]] = {}
        self.handles: dict[str, Ref] = {}
        self._shared: dict[str, Ref] = {}

    def add(self, entity: str, *values: object, handle: str | None = None) -> Ref:
        ref = Ref(next(reversed(self.instances), 0) + 1)
        self.instances[ref.id] = (entity, list(values))
        if handle is not None:
            if handle in self.handles:
                raise ValueError(f"the handle {handle!r} is taken")
            self.handles[handle] = ref
        return ref

    def shared(self, entity: str, *values: object) -> Ref:
        """Like add, but an equal instance that was added this way is reused: for points, directions and the like."""
        key = entity + encode(values)
        if key not in self._shared:
            self._shared[key] = self.add(entity, *values)
        return self._shared[key]

    def rooted(self, entity: str, handle: str, *values: object) -> Ref:
        """An IfcRoot. Its GlobalId comes from the handle, and `values` start at OwnerHistory."""
        return self.add(entity, global_id(handle), *values, handle=handle)

    def values(self, target: str | Ref) -> list[object]:
        """The attribute values of an instance, to read or to change in place."""
        return self.instances[(self.handles[target] if isinstance(target, str) else target).id][1]

    def remove(self, handle: str) -> None:
        del self.instances[self.handles.pop(handle).id]

    def text(self, *, label_handles: bool = False) -> str:
        """The file. With `label_handles`, each named instance ends in a comment that gives its handle."""
        labels = {ref.id: f" /* {name} */" for name, ref in self.handles.items()} if label_handles else {}
        origin = (self.name, "2025-01-01T00:00:00", [""], [""], "ifccheck examples", "ifccheck examples", "")
        lines = [
            "ISO-10303-21;",
            "HEADER;",
            f"FILE_DESCRIPTION{encode(([f'ViewDefinition [{self.view}]'], '2;1'))};",
            f"FILE_NAME{encode(origin)};",
            f"FILE_SCHEMA{encode([[self.schema]])};",
            "ENDSEC;",
            "DATA;",
            *(
                f"#{number}={entity.upper()}{encode(values)};{labels.get(number, '')}"
                for number, (entity, values) in self.instances.items()
            ),
            "ENDSEC;",
            "END-ISO-10303-21;",
        ]
        return "\n".join(lines) + "\n"

    def write(self, path: Path, *, label_handles: bool = False) -> None:
        path.write_text(self.text(label_handles=label_handles), encoding="ascii", newline="\n")
