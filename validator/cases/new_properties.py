"""The instances that a case needs in order to set a property or quantity that the model lacks."""

from typing import Any

from ..engine.values import ANGLE, AREA, LENGTH, VOLUME, quantity
from ..model import Model
from ..model.set_templates import set_templates
from ..model.typed import Typed

_MEASURES = {LENGTH: "Length", AREA: "Area", VOLUME: "Volume", ANGLE: "PlaneAngle"}
_PLAIN = {bool: "IfcBoolean", int: "IfcInteger", float: "IfcReal"}


def is_quantity_set(name: str) -> bool:
    return name.startswith("Qto_") or name == "BaseQuantities"


def new_member(model: Model, set_name: str, name: str, value: Any, as_quantity: bool) -> dict[str, Any]:
    """In the form that `add` takes. Its type is that of the value's unit, else the standard's, else the value's."""
    members = value if isinstance(value, list) else [value]
    measure = quantity(members[0]) if members else None
    unit = measure.unit if type(measure) is Typed else ""
    kind = _MEASURES.get(unit, "")
    template = set_templates(model.schema.family).get(set_name)
    standard = next((each for each in template.properties if each.name == name), None) if template else None
    if as_quantity:
        kind = kind or (standard.kind[2:].title() if standard else "Count")
        return {f"IfcQuantity{kind}": {"Name": name, f"{kind}Value": value}}
    stated = standard.type if standard else ""
    if kind and model.units.kind_of(stated or "IfcLabel") != unit:
        stated = f"Ifc{kind}Measure"
    typed = [one if isinstance(one, dict) else {stated or _PLAIN.get(type(one), "IfcLabel"): one} for one in members]
    if isinstance(value, list):
        return {"IfcPropertyListValue": {"Name": name, "ListValues": typed}}
    return {"IfcPropertySingleValue": {"Name": name, "NominalValue": None if value is None else typed[0]}}
