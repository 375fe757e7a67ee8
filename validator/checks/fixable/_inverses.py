"""The faults of inverse attributes that `fix --auto` puts right. Each table gives a class and its inverse."""

from ...model import Entity, Model, properties, relations
from ...schemas import Inverse

REMOVED_WHEN_UNUSED = {
    "IfcProductDefinitionShape": "ShapeOfProduct",
    "IfcMaterialUsageDefinition": "AssociatedTo",
    "IfcMaterialLayer": "ToMaterialLayerSet",
    "IfcMaterialProfile": "ToMaterialProfileSet",
    "IfcMaterialConstituent": "ToMaterialConstituentSet",
    "IfcSegment": "UsingCurves",
    "IfcCompositeCurveSegment": "UsingCurves",
    "IfcIndexedPolygonalFace": "ToFaceSet",
}
_NO_USE = ("IfcPresentationLayerAssignment", "IfcShapeAspect")
# A whole comes before its parts, as a copy of it shares them.
COPIED_WHEN_SHARED = (
    ("IfcPropertySetDefinition", "DefinesType"),
    ("IfcPropertySetDefinition", "PropertyDefinitionOf"),
    ("IfcProperty", "PartOfComplex"),
    ("IfcPhysicalQuantity", "PartOfComplex"),
    ("IfcObjectPlacement", "PlacesObject"),
    ("IfcProductDefinitionShape", "ShapeOfProduct"),
    ("IfcRepresentation", "OfProductRepresentation"),
    ("IfcRepresentation", "RepresentationMap"),
    ("IfcShapeModel", "OfShapeAspect"),
    ("IfcMaterialLayer", "ToMaterialLayerSet"),
    ("IfcMaterialProfile", "ToMaterialProfileSet"),
    ("IfcMaterialConstituent", "ToMaterialConstituentSet"),
)
MERGED_WHEN_SEVERAL = (("IfcTypeObject", "ObjectTypeOf"), ("IfcTypeObject", "Types"), ("IfcGroup", "IsGroupedBy"))
DROPPED_WHEN_REPEATED = {
    "IfcRelAggregates": ("RelatingObject", "RelatedObjects"),
    "IfcRelNests": ("RelatingObject", "RelatedObjects"),
    "IfcRelContainedInSpatialStructure": ("RelatingStructure", "RelatedElements"),
    "IfcRelDefinesByType": ("RelatingType", "RelatedObjects"),
    "IfcRelVoidsElement": ("RelatingBuildingElement", "RelatedOpeningElement"),
    "IfcRelFillsElement": ("RelatingOpeningElement", "RelatedBuildingElement"),
}
"""By relationship, its two ends. The second may have only one such link."""


def is_empty_group(model: Model, group: Entity) -> bool:
    """Of IFC2X3, which does not allow one, and with nothing said of it that removing it would lose."""
    if model.schema.family != "IFC2X3" or not model.is_a(group, "IfcGroup") or properties.own_sets(model, group):
        return False
    return not relations.members(model, group) and not relations.parts(model, group)


def is_fixable(model: Model, subject: int, inverse: Inverse, count: int) -> bool:
    entity = model.by_id(subject)
    if count < inverse.lower:
        if model.is_a(entity, "IfcLocalPlacement") or is_empty_group(model, entity):
            return True
        removed = any(model.is_a(entity, name) and inverse.name == own for name, own in REMOVED_WHEN_UNUSED.items())
        return removed and all(model.is_a(user, *_NO_USE) for user in model.referrers(entity))
    if any(model.is_a(entity, name) and inverse.name == own for name, own in COPIED_WHEN_SHARED + MERGED_WHEN_SEVERAL):
        return True
    ends = set()
    for link in model.many(entity, inverse.name):
        relating, related = DROPPED_WHEN_REPEATED.get(link.is_a(), ("", ""))
        if related != inverse.attribute:
            return False
        ends.add((link.is_a(), *(each.id() for each in model.many(link, relating))))
    return len(ends) == 1
