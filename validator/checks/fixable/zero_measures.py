"""A measure that is out of its type's range is a property's value, a zero that means "not given", or an empty layer."""

from ...engine.contract import CheckOptions, Problem
from ...model import Entity, Model
from ._verdict import verdict

PROPERTIES = ("IfcPropertySingleValue", "IfcPropertyBoundedValue", "IfcPropertyListValue", "IfcPropertyTableValue")
# The schema wants some of these only together with another, so each pair goes together or stays.
_PAIRS = (
    *(("LiningDepth", "LiningThickness"), ("ThresholdDepth", "ThresholdThickness"), ("CasingDepth", "CasingThickness")),
    *(("CasingThickness", "CasingDepth"), ("TransomThickness", "TransomOffset")),
)


def check(model: Model, entity: Entity, options: CheckOptions) -> list[Problem]:
    return verdict(model.is_a(entity, *PROPERTIES) or is_empty_layer(model, entity) or bool(unset_zeros(model, entity)))


def unset_zeros(model: Model, entity: Entity) -> list[str]:
    """The attributes to unset. None at all if that would leave a measure that is not positive."""
    kind = model.schema.entity(entity.is_a())
    attributes = [each for each in (kind.attributes.values() if kind else ()) if each.type.startswith("IfcPositive")]
    wrong = [each for each in attributes if type(value := model.get(entity, each.name)) is float and value <= 0]
    names = [each.name for each in wrong]
    names += [other for name, other in _PAIRS if name in names and model.get(entity, other) is not None]
    is_neutral = all(each.optional for each in wrong) and all(model.get(entity, name) == 0 for name in names)
    return names if is_neutral else []


def is_empty_layer(model: Model, entity: Entity) -> bool:
    """Such as a membrane, in a set that has other layers."""
    if not model.is_a(entity, "IfcMaterialLayer") or model.get(entity, "LayerThickness") != 0:
        return False
    sets = model.many(entity, "ToMaterialLayerSet")
    return all(any(model.get(each, "LayerThickness") for each in model.many(one, "MaterialLayers")) for one in sets)
