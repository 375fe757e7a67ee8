"""A unit of angle that is a degree by its factor is named as the MVD spells it."""

import math

from ...text import Text
from ..editor import Editor
from ..fix import Fix


def _misnamed(editor: Editor) -> list[int]:
    model = editor.model
    unit = model.units.assigned.get("PLANEANGLEUNIT")
    is_degree = model.is_a(unit, "IfcConversionBasedUnit") and model.units.angle == math.radians(1)
    return [unit.id()] if unit is not None and is_degree else []


FIX = Fix(
    "degree",
    Text("Name the unit of angle DEGREE.", "角度の単位の名称を DEGREE にします。"),
    ("plateau.0005.angle",),
    _misnamed,
    lambda editor, unit: editor.put(unit, "Name", b"'DEGREE'"),
)
