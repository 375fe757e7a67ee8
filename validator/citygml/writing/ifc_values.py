"""Attributes, properties and quantities of the model, each as the type that i-UR gives it.

A value of another type is left out, as the file would not be valid with it, and `unfit` keeps its name.
"""

import math
import re
from typing import Any

from ...model import Entity, Model, properties
from ...model.typed import Typed
from .markup import leaf, measure

Fields = dict[str, str]
"""From i-UR's name of a value to its type: a unit, `text`, `bool`, `int`, `real`, `year` or enumerators with `|`."""

_UNITS = {"m": "LENGTHUNIT", "m2": "AREAUNIT", "m3": "VOLUMEUNIT", "kg": "MASSUNIT"}


def fields(*groups: tuple[str, str]) -> Fields:
    """From types, each with its names, in the order that the schema asks for."""
    return {name: kind for kind, names in groups for name in names.split()}


class IfcValues:
    def __init__(self, model: Model) -> None:
        self._model = model
        self.unfit: dict[int, dict[str, None]] = {}
        """For each instance, the names of the values that were left out."""

    def attributes(self, entity: Entity, wanted: Fields) -> str:
        held = {name.lower(): self._model.units.values(entity, name[0].upper() + name[1:]) for name in wanted}
        return self.written(entity, wanted, held)

    def in_set(self, entity: Entity, set_name: str | None) -> dict[str, list[Any]]:
        """By name in lower case. Its own values win over its type's. With no name, its quantities."""
        model, held = self._model, dict[str, list[Any]]()
        for found in properties.sets(model, entity, set_name):
            if set_name or model.is_a(found, "IfcElementQuantity"):
                for member in properties.members(model, found):
                    held.setdefault((model.text(member, "Name") or "").lower(), properties.values(model, member))
        return held

    def written(self, entity: Entity, wanted: Fields, held: dict[str, list[Any]]) -> str:
        pieces = []
        for name, kind in wanted.items():
            values = [value for value in held.get(name.lower(), ()) if _plain(value) not in ("", "UNKNOWN")]
            piece = self._one(f"uro:{name}", kind, values[0]) if len(values) == 1 else None
            if piece is None and values:
                self.unfit.setdefault(entity.id(), {})[name[0].upper() + name[1:]] = None
            pieces.append(piece or "")
        return "".join(pieces)

    def _one(self, name: str, kind: str, value: Any) -> str | None:
        plain = _plain(value)
        is_number = type(plain) in (int, float) and math.isfinite(plain)
        if kind in _UNITS:
            unit = value.unit if type(value) is Typed else ""
            if not is_number or unit not in ("", _UNITS[kind]):
                return None
            return measure(name, float(plain) * (1.0 if unit else self._model.units.factor(_UNITS[kind])), kind)
        if kind == "int":
            return leaf(name, str(int(plain))) if is_number and plain == int(plain) else None
        if kind == "year":
            year = re.match(r"\s*([12][0-9]{3})(?![0-9])", str(plain))
            return leaf(name, year[1]) if year else None
        fits = {"text": type(plain) is str or is_number, "real": is_number, "bool": type(plain) is bool}
        return leaf(name, plain) if fits.get(kind, plain in kind.split("|")) else None


def _plain(value: Any) -> Any:
    return value.si if type(value) is Typed else value
