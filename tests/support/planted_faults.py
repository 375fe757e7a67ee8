"""Faults of real exporters, planted in the example building. Each takes a file, and a function that picks from a list.

A fault that IfcOpenShell refuses to write is planted in the text: its function returns the old and the new text.
"""

import re

import ifcopenshell
import ifcopenshell.guid

from . import ROOT

EXAMPLE = ROOT / "examples/building.ifc"
PLANTS = {}


def plant(kind):
    """`kind` is the fix that must answer it."""

    def register(function):
        PLANTS[function.__name__] = kind, function
        return function

    return register


def planted(names, pick):
    """The example before the faults in its text, as IfcOpenShell can read it, and the text with every fault."""
    file = ifcopenshell.open(EXAMPLE)
    edits = [edit for name in names if (edit := PLANTS[name][1](file, pick))]
    text = file.to_string()
    for old, new in edits:
        text, count = re.subn(old, new, text, count=1)
        assert count, old
    return file, text


def rooted(file, class_name, **values):
    guid = ifcopenshell.guid.compress(f"{file.get_max_id() + 1:032x}")
    return file.create_entity(class_name, guid, file.by_type("IfcOwnerHistory")[0], **{"Name": class_name} | values)


def single(file, name, type_name, value):
    return file.createIfcPropertySingleValue(name, None, file.create_entity(type_name, value))


def define(file, element, definition):
    name = definition.Name
    rooted(
        file, "IfcRelDefinesByProperties", Name=name, RelatedObjects=[element], RelatingPropertyDefinition=definition
    )


def new_set(file, *members):
    return rooted(file, "IfcPropertySet", Name=f"Set {file.get_max_id()}", HasProperties=members)


def bodies(file, type_name):
    shapes = file.by_type("IfcShapeRepresentation")
    return [each for each in shapes if each.RepresentationType == type_name and each.OfProductRepresentation]


def outlines(file):
    return [
        each.OuterCurve for each in file.by_type("IfcArbitraryClosedProfileDef") if each.OuterCurve.is_a("IfcPolyline")
    ]


def model_context(file):
    return file.by_type("IfcGeometricRepresentationContext", include_subtypes=False)[0]


def degree(file):
    return file.by_type("IfcConversionBasedUnit")[0]


def contain(file, pick, element):
    link = pick(file.by_type("IfcRelContainedInSpatialStructure"))
    link.RelatedElements = list(dict.fromkeys((*link.RelatedElements, element)))


@plant("unused")
def unused_shape(file, pick):
    like = pick(bodies(file, "SweptSolid"))
    file.createIfcProductDefinitionShape(None, None, [file.createIfcShapeRepresentation(*like)])


@plant("unused")
def unused_representation_on_a_layer(file, pick):
    like = pick(bodies(file, "SweptSolid"))
    file.createIfcPresentationLayerAssignment("Layer", None, [file.createIfcShapeRepresentation(*like)])


@plant("unused")
def unused_material_layer(file, pick):
    file.createIfcMaterialLayer(pick(file.by_type("IfcMaterial")), 12.5)


@plant("unused-placements")
def placement_in_between(file, pick):
    own = pick(file.by_type("IfcColumn")).ObjectPlacement
    turned = (file.createIfcDirection(ratios) for ratios in ((0.0, 0.0, 1.0), (0.99995, 0.01, 0.0)))
    axes = file.createIfcAxis2Placement3D(file.createIfcCartesianPoint((10.0, 20.0, 0.0)), *turned)
    own.PlacementRelTo = file.createIfcLocalPlacement(own.PlacementRelTo, axes)


@plant("shared")
def set_of_several_types(file, pick):
    shared = new_set(file, single(file, "Mark", "IfcLabel", "A"))
    for _ in range(pick([2, 3])):
        rooted(file, "IfcWallType", HasPropertySets=[shared], PredefinedType="STANDARD")


@plant("shared")
def representation_also_mapped(file, pick):
    origin = file.by_type("IfcRepresentationMap")[0].MappingOrigin
    mapped = file.createIfcRepresentationMap(origin, pick(bodies(file, "SweptSolid")))
    rooted(file, "IfcWallType", RepresentationMaps=[mapped], PredefinedType="STANDARD")


@plant("shared")
def shape_and_placement_of_two_products(file, pick):
    like = pick(file.by_type("IfcFurnishingElement"))
    twin = rooted(file, like.is_a(), ObjectPlacement=like.ObjectPlacement, Representation=like.Representation)
    like.ContainedInStructure[0].RelatedElements += (twin,)


@plant("repeated-properties")
def repeated_properties(file, pick):
    members = [single(file, "Mark", "IfcLabel", value) for value in ("A", "A", "B")]
    define(file, pick(file.by_type("IfcWall")), new_set(file, *members))
    define(file, pick(file.by_type("IfcSlab")), new_set(file, members[2]))


@plant("empty-sets")
def empty_set(file, pick):
    define(file, pick(file.by_type("IfcElement")), new_set(file))


@plant("empty-sets")
def empty_relationship(file, pick):
    rooted(file, "IfcRelAssociatesMaterial", RelatedObjects=[], RelatingMaterial=pick(file.by_type("IfcMaterial")))


@plant("empty-groups")
def empty_zone(file, pick):
    rooted(file, "IfcRelAssignsToGroup", RelatedObjects=[], RelatingGroup=rooted(file, "IfcZone"))


@plant("blank-contacts")
def empty_address(file, pick):
    file.by_type("IfcOrganization")[0].Addresses = [file.createIfcPostalAddress(AddressLines=[])]


@plant("unit-exponents")
def wrong_exponents(file, pick):
    degree(file).Dimensions = file.createIfcDimensionalExponents(pick([1, 2]), 0, 0, 0, 0, 0, 0)


@plant("missing-units")
def missing_unit(file, pick):
    units, kind = file.by_type("IfcUnitAssignment")[0], pick(["AREAUNIT", "VOLUMEUNIT"])
    units.Units = [unit for unit in units.Units if unit.UnitType != kind]


@plant("degree")
def lower_case_degree(file, pick):
    degree(file).Name = pick(["degree", "Degree"])


@plant("negative-quantities")
def negative_quantities(file, pick):
    negative = [
        file.create_entity(f"IfcQuantity{pick(['Length', 'Area', 'Volume'])}", name, None, None, -1.5) for name in "AB"
    ]
    layer = file.createIfcPhysicalComplexQuantity("Layer", None, negative[1:], "layer")
    members = [negative[0], layer, *pick([[], [file.createIfcQuantityLength("C", None, None, 2.0)]])]
    define(file, pick(file.by_type("IfcWall")), rooted(file, "IfcElementQuantity", Quantities=members))


@plant("zero-measures")
def zero_in_a_property(file, pick):
    type_name = pick(["IfcPositiveLengthMeasure", "IfcPositiveRatioMeasure", "IfcPositivePlaneAngleMeasure"])
    define(file, pick(file.by_type("IfcWall")), new_set(file, single(file, "Gap", type_name, 0.0)))


@plant("zero-measures")
def zero_in_an_attribute(file, pick):
    pick(file.by_type("IfcDoor")).OverallHeight = 0.0


@plant("empty-layers")
def membrane(file, pick):
    layers = pick(file.by_type("IfcMaterialLayerSet"))
    layers.MaterialLayers += (file.createIfcMaterialLayer(file.createIfcMaterial("Membrane"), 0.0),)


@plant("values")
def required_enumerator(file, pick):
    furniture = rooted(file, "IfcFurnitureType", AssemblyPlace="FACTORY")
    return rf"(#{furniture.id()}=.*)\.FACTORY\.", r"\1$"


@plant("values")
def required_list(file, pick):
    first, second = file.by_type("IfcWall")[:2]
    ends = {"RelatedConnectionType": "ATEND", "RelatingConnectionType": "ATSTART"}
    rooted(file, "IfcRelConnectsPathElements", RelatingElement=first, RelatedElement=second, **ends)


@plant("values")
def star_for_dollar(file, pick):
    return rf"(#{pick(file.by_type('IfcWall')).id()}=\w+\('[^']*',[^,]*,[^,]*,)\$", r"\1*"


@plant("values")
def unset_header(file, pick):
    return r"FILE_NAME\('[^']*'", "FILE_NAME($"


@plant("owner-history")
def no_owner_history(file, pick):
    return rf"(#{pick(file.by_type('IfcSlab')).id()}=\w+\('[^']*',)#\d+", r"\1$"


@plant("other-release")
def type_of_ifc4(file, pick):
    own = new_set(file, single(file, "Mark", "IfcLabel", "F1"))
    kind = rooted(file, "IfcBeamType", HasPropertySets=[own], ElementType="Strip", PredefinedType="NOTDEFINED")
    footing = rooted(file, "IfcFooting", PredefinedType="STRIP_FOOTING")
    contain(file, pick, footing)
    rooted(file, "IfcRelDefinesByType", RelatedObjects=[footing], RelatingType=kind)
    return rf"#{kind.id()}=IFCBEAMTYPE", f"#{kind.id()}=IFCFOOTINGTYPE"


@plant("flat-curves")
def profile_in_3d(file, pick):
    curve = pick(outlines(file))
    points = {point: file.createIfcCartesianPoint((*point[0][:2], 0.0)) for point in dict.fromkeys(curve.Points)}
    curve.Points = [points[point] for point in curve.Points]


@plant("flat-curves")
def grid_in_3d(file, pick):
    ends = [file.createIfcCartesianPoint(at) for at in ((0.0, 0.0, 0.0), (900.0, 0.0, 0.0), (0.0, 900.0, 0.0))]
    u, v = (file.createIfcGridAxis("A", file.createIfcPolyline([ends[0], end]), True) for end in ends[1:])
    placement = file.createIfcLocalPlacement(None, file.createIfcAxis2Placement3D(ends[0]))
    rooted(file, "IfcGrid", ObjectPlacement=placement, UAxes=[u], VAxes=[v])


@plant("closed-polylines")
def closed_on_a_copy(file, pick):
    curve = pick(outlines(file))
    curve.Points = [*curve.Points[:-1], file.createIfcCartesianPoint(curve.Points[0].Coordinates)]


@plant("paired-axes")
def one_axis(file, pick):
    own = pick(file.by_type("IfcBuildingElementProxy")).ObjectPlacement
    own.RelativePlacement = file.createIfcAxis2Placement3D(
        own.RelativePlacement.Location, file.createIfcDirection((0.0, 0.0, 1.0))
    )


@plant("representation-labels")
def wrong_representation_type(file, pick):
    pick(bodies(file, "SweptSolid")).RepresentationType = pick(["Brep", "SolidModel", None])


@plant("representation-labels")
def wrong_identifier(file, pick):
    pick(bodies(file, "SweptSolid")).RepresentationIdentifier = pick(["body", "BODY"])


@plant("context-labels")
def wrong_context_type(file, pick):
    model_context(file).ContextType = pick(["MODEL", "model"])


@plant("listed-contexts")
def listed_sub_context(file, pick):
    project = file.by_type("IfcProject")[0]
    project.RepresentationContexts = list({*project.RepresentationContexts, model_context(file).HasSubContexts[0]})


@plant("true-north")
def north_of_revit_2013(file, pick):
    model_context(file).TrueNorth = file.createIfcDirection((2.0, 0.0, 1.0))


@plant("room-footprints")
def no_footprint(file, pick):
    for room in file.by_type("IfcSpace"):
        shapes = room.Representation.Representations
        for footprint in (each for each in shapes if each.RepresentationIdentifier == "FootPrint"):
            file.remove(footprint)


@plant("standard-cases")
def wall_with_no_layers(file, pick):
    walls = [each for each in file.by_type("IfcWallStandardCase") if each.HasAssociations]
    wall = pick([each for each in walls if "Clipping" not in str(each.Representation.Representations)])
    link = wall.HasAssociations[0]
    link.RelatedObjects = [each for each in link.RelatedObjects if each != wall]


@plant("split-relationships")
def whole_in_two_aggregations(file, pick):
    link = file.by_type("IfcRoof")[0].IsDecomposedBy[0]
    *link.RelatedObjects, last = link.RelatedObjects
    rooted(file, "IfcRelAggregates", RelatingObject=link.RelatingObject, RelatedObjects=[last])


@plant("repeated-links")
def aggregated_twice(file, pick):
    storey = pick(file.by_type("IfcBuildingStorey"))
    rooted(file, "IfcRelAggregates", RelatingObject=storey.Decomposes[0].RelatingObject, RelatedObjects=[storey])


@plant("contained-parts")
def contained_part(file, pick):
    contain(
        file,
        pick,
        pick([each for each in file.by_type("IfcElement") if each.Decomposes and not each.ContainedInStructure]),
    )


@plant("contained-parts")
def contained_opening(file, pick):
    contain(file, pick, pick(file.by_type("IfcOpeningElement")))


@plant("roof-slabs")
def roof_slab_alone(file, pick):
    like = file.by_type("IfcRoof")[0].IsDecomposedBy[0].RelatedObjects[0]
    storey = file.by_type("IfcRoof")[0].ContainedInStructure[0]
    placement = file.createIfcLocalPlacement(
        storey.RelatingStructure.ObjectPlacement, like.ObjectPlacement.RelativePlacement
    )
    shapes = [file.createIfcShapeRepresentation(*each) for each in like.Representation.Representations]
    shape = file.createIfcProductDefinitionShape(None, None, shapes)
    storey.RelatedElements += (
        rooted(file, "IfcSlab", ObjectPlacement=placement, Representation=shape, PredefinedType="ROOF"),
    )


@plant("property-types")
def convertible_type(file, pick):
    sets = [each for each in file.by_type("IfcPropertySet") if each.Name == "Pset_DoorCommon"]
    own = pick(sets)
    kept = [member for member in own.HasProperties if member.Name not in ("Reference", "SmokeStop")]
    own.HasProperties = [
        *kept,
        single(file, "Reference", "IfcLabel", "D-1"),
        single(file, "SmokeStop", "IfcInteger", 1),
    ]


@plant("relationship-names")
def unnamed_relationship(file, pick):
    pick(file.by_type("IfcRelVoidsElement")).Name = None


@plant("opening-names")
def unnamed_opening(file, pick):
    pick(file.by_type("IfcOpeningElement")).Name = None


@plant("element-names")
def unnamed_element(file, pick):
    pick(file.by_type("IfcWall") + file.by_type("IfcDoor")).Name = pick([None, " "])


@plant("definition-names")
def unnamed_type(file, pick):
    rooted(file, "IfcWallType", Name=None, PredefinedType="STANDARD")


@plant("change-action")
def no_change(file, pick):
    file.by_type("IfcOwnerHistory")[0].ChangeAction = "NOCHANGE"


@plant("space-boundaries")
def physical_boundary_of_nothing(file, pick):
    kinds = {"PhysicalOrVirtualBoundary": "PHYSICAL", "InternalOrExternalBoundary": "INTERNAL"}
    rooted(file, "IfcRelSpaceBoundary", RelatingSpace=pick(file.by_type("IfcSpace")), **kinds)


@plant("repeated-ids")
def repeated_global_id(file, pick):
    first, second = file.by_type("IfcRelAggregates")[:2]
    return rf"(#{second.id()}=\w+\(')[^']*", rf"\g<1>{first.GlobalId}"


@plant("site-angles")
def sixty_seconds(file, pick):
    site = file.by_type("IfcSite")[0]
    degrees, minutes, seconds, *rest = site.RefLatitude
    site.RefLatitude = (degrees, minutes - 1, seconds + 60, *rest)


@plant("text")
def raw_utf8(file, pick):
    return r"IFCPERSON\(\$", "IFCPERSON('設計'"
