"""A quantity cannot be negative, so it becomes a property, in a set with the name of its own set."""

from ...text import Text
from ..breaches import breaking, where
from ..editor import UNSET, Editor, references
from ..fix import Fix
from ..property_sets import attach, holders_of
from ..removal import delete

_MEASURES = {"Length": b"LENGTH", "Area": b"AREA", "Volume": b"VOLUME", "Weight": b"MASS", "Time": b"TIME"}
_RULES = where("IfcQuantityCount.WR21", *(f"IfcQuantity{name}.WR22" for name in _MEASURES))


def _make_property(editor: Editor, quantity: int) -> None:
    name, description, unit, value, *formula = editor.instance(quantity).values
    measure = _MEASURES.get(editor.kind(quantity).name.removeprefix("IfcQuantity"), b"COUNT")
    if formula and formula[0].startswith(b"'"):
        description = formula[0] if description == UNSET else b"%s %s" % (description[:-1], formula[0][1:])
    values = (name, description, b"IFC%sMEASURE(%s)" % (measure, value), unit)
    if editor.is_unused(quantity):
        editor.retype(quantity, "IfcPropertySingleValue", values)
        return
    _put_beside(editor, quantity, editor.add("IfcPropertySingleValue", *values), ())
    delete(editor, quantity)


def _put_beside(editor: Editor, quantity: int, new: int, below: tuple[int, ...]) -> None:
    """Into the twin of each set or complex quantity that holds the quantity."""
    twins: dict[int, int] = editor.model.memos["twins of quantity sets"]
    holders = editor.holders(quantity, "IfcElementQuantity", "Quantities")
    for holder in holders + editor.holders(quantity, "IfcPhysicalComplexQuantity", "HasQuantities"):
        if holder in below:
            raise editor.damaged(holder)
        name, description = editor.get(holder, "Name"), editor.get(holder, "Description")
        if holder in twins and editor.exists(twins[holder]):
            editor.append(twins[holder], "HasProperties", new)
        elif holder in holders:
            twins[holder] = editor.add_beside(holder, "IfcPropertySet", name, references([new]))
            attach(editor, twins[holder], holders_of(editor, holder))
        else:
            usage = editor.get(holder, "Discrimination")
            twins[holder] = editor.add("IfcComplexProperty", name, description, usage, references([new]))
            _put_beside(editor, holder, twins[holder], (*below, holder))


FIX = Fix(
    "negative-quantities",
    Text("Turn negative quantities into properties: {}.", "負の数量 {} 件をプロパティに置き換えます。"),
    _RULES,
    breaking(_RULES),
    _make_property,
)
