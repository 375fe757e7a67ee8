"""A unit of angle that is a degree by its factor is named and typed as the MVD has it."""

import math

from ...text import Text
from ..editor import Editor
from ..fix import Fix


def _degree(editor: Editor) -> list[int]:
    model = editor.model
    unit = model.units.assigned.get("PLANEANGLEUNIT")
    is_degree = model.is_a(unit, "IfcConversionBasedUnit") and model.units.angle == math.radians(1)
    return [unit.id()] if unit is not None and is_degree else []


def _correct(editor: Editor, unit: int) -> None:
    editor.put(unit, "Name", b"'DEGREE'")
    for factor in editor.ids(unit, "ConversionFactor"):
        type_name, _, number = editor.get(factor, "ValueComponent").partition(b"(")
        if b"LENGTH" in type_name:
            editor.put(factor, "ValueComponent", b"IFCPLANEANGLEMEASURE(" + number)


FIX = Fix(
    "degree",
    Text("Write the unit of angle as DEGREE.", "角度の単位を DEGREE として書き直します。"),
    ("plateau.0005.angle",),
    _degree,
    _correct,
)
