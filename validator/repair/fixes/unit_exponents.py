"""A unit's dimensional exponents follow from its kind."""

from ...text import Text
from ..breaches import breaking, where
from ..editor import Editor, reference
from ..fix import Fix
from ..removal import sweep

_RULES = where("IfcNamedUnit.WR1")
# IfcOpenShell's table has a slip in these two.
_LUMINOUS = {"LUMINOUSFLUXUNIT": (0, 0, 0, 0, 0, 0, 1), "ILLUMINANCEUNIT": (-2, 0, 0, 0, 0, 0, 1)}


def _set_exponents(editor: Editor, unit: int) -> None:
    from ifcopenshell.util.unit import named_dimensions

    exponents = (named_dimensions | _LUMINOUS).get(editor.get(unit, "UnitType").strip(b".").decode("latin-1"))
    if exponents is None or editor.is_a(unit, "IfcSIUnit"):
        return
    values, before = tuple(b"%d" % each for each in exponents), editor.ids(unit, "Dimensions")
    if [editor.instance(each).values for each in before] != [values]:
        editor.put(unit, "Dimensions", reference(editor.add("IfcDimensionalExponents", *values)))
        sweep(editor, *before)


FIX = Fix(
    "unit-exponents",
    Text("Fix the exponents of units: {}.", "単位 {} 件の次元の指数を直します。"),
    (*_RULES, "plateau.0005.angle"),
    breaking(_RULES),
    _set_exponents,
)
