"""The parts of the `property_sets` check that the tunnel's own table does not use."""

import msgspec
import pytest

from ifccheck.checks.properties.property_sets import Options, survey
from support import model_of

TABLE = {
    "Pset_QuayCommon": {
        "also": ["Pset_Wharf"],
        "classes": ["IfcWall/SHEAR", "IfcBuildingElementProxy/Quay"],
        "required": True,
        "properties": {
            "Depth": {"type": "IfcLengthMeasure", "required": True, "also": ["Draught"]},
            "Tide": {"kind": "bounded", "type": "IfcLengthMeasure"},
            "Grade": {"one_of": [1, 2, "Special"]},
            "Facing": {"kind": "reference", "type": "IfcMaterial"},
        },
    },
    "Pset_RailCommon": {"classes": ["IfcMember"]},
    "Qto_Quay": {
        "groups": {
            "Body": {"Concrete": "IfcQuantityVolume"},
            "Apron": {"Concrete": "IfcQuantityArea", "Kerb": "IfcQuantityLength"},
        }
    },
}
ASPECTS = ("set-name", "class", "property-name", "property-unknown", "type", "enumerator", "missing")
WALL = "IFCWALL('a',$,$,$,$,$,$,$,.SHEAR.)"
DEPTH = "IFCPROPERTYSINGLEVALUE('Depth',$,IFCPOSITIVELENGTHMEASURE(5.),$)"


def faults(*members, name="Pset_QuayCommon", carrier=WALL, more="", aspects=ASPECTS, **options):
    """(aspect, expected, found) for a carrier #1 with a set #2 of these members."""
    held = ",".join(f"#{10 + index}" for index in range(len(members)))
    entity, method = ("IFCELEMENTQUANTITY", "$,") if name.startswith("Qto") else ("IFCPROPERTYSET", "")
    data = (
        f"#1={carrier};#2={entity}('b',$,'{name}',$,{method}({held}));#3=IFCRELDEFINESBYPROPERTIES('c',$,$,$,(#1),#2);"
    )
    model = model_of(data + "".join(f"#{10 + i}={member};" for i, member in enumerate(members)) + more, "IFC4")
    return [
        (aspect, problem.expected.en, problem.found.en)
        for aspect in aspects
        for problem in survey(model, msgspec.convert({"sets": TABLE, "aspect": aspect, **options}, Options)).problems
    ]


def test_narrower_types_second_spellings_and_empty_values_pass():
    assert faults(DEPTH) == []
    assert faults("IFCPROPERTYSINGLEVALUE('Draught',$,$,$)", name="Pset_Wharf") == []
    assert faults(DEPTH, "IFCPROPERTYENUMERATEDVALUE('Grade',$,(IFCINTEGER(2),IFCLABEL('Special')),$)") == []


@pytest.mark.parametrize(
    "name", ["Pset_QuayComon", "pset_quaycommon", "Pset QuayCommon ", "Pset_QuaysCommon", "Pset_Quay"]
)
def test_a_misspelt_set_is_one_fault(name):
    assert faults(DEPTH, name=name) == [("set-name", "Pset_QuayCommon", name)]


def test_other_sets_are_not_taken_for_slips():
    only = {"aspects": ["set-name"]}
    assert faults(DEPTH, name="Pset_WallCommon", **only) == []
    assert faults(DEPTH, name="Pset_RailsCommon", **only) == []
    assert faults(DEPTH, name="Pset_Quay", ignore=["Pset_Quay"], **only) == []
    assert faults(DEPTH, name="Pset_StairCommon", prefix="Pset_St", **only) == []
    assert len(faults(DEPTH, name="Pset_StAir", prefix="Pset_St", **only)) == 1


def test_predefined_types():
    assert faults(DEPTH, carrier=WALL.replace(".SHEAR.", "$")) == []
    assert faults(DEPTH, carrier="IFCBUILDINGELEMENTPROXY('a',$,$,$,'Quay',$,$,$,.USERDEFINED.)") == []
    parapet = "#4=IFCWALLTYPE('d',$,$,$,$,$,$,$,$,.PARAPET.);#5=IFCRELDEFINESBYTYPE('e',$,$,$,(#1),#4);"
    assert faults(DEPTH, carrier=WALL.replace("SHEAR", "NOTDEFINED"), more=parapet) == [
        ("class", "IfcWall/SHEAR or IfcBuildingElementProxy/Quay", "IfcWall/PARAPET")
    ]


@pytest.mark.parametrize(
    ("member", "fault"),
    [
        (
            "IFCPROPERTYBOUNDEDVALUE('Tide',$,IFCLENGTHMEASURE(2.),IFCREAL(0.),$,$)",
            ("type", "IfcLengthMeasure", "IfcReal"),
        ),
        ("IFCPROPERTYREFERENCEVALUE('Facing',$,$,#9)", ("type", "IfcMaterial", "IfcOrganization")),
        (
            "IFCPROPERTYSINGLEVALUE('Grade',$,IFCLABEL('x'),$)",
            ("type", "IfcPropertyEnumeratedValue", "IfcPropertySingleValue"),
        ),
        ("IFCPROPERTYENUMERATEDVALUE('Grade',$,(IFCINTEGER(3)),$)", ("enumerator", "1 or 2 or Special", "3")),
        ("IFCPROPERTYSINGLEVALUE('Colour',$,$,$)", ("property-unknown", "Depth, Tide, Grade, Facing", "Colour")),
    ],
)
def test_a_wrong_property_is_one_fault(member, fault):
    assert faults(DEPTH, member, more="#9=IFCORGANIZATION($,'x',$,$,$);") == [fault]


def test_missing_sets_and_properties():
    assert faults(DEPTH, name="Mine") == [("missing", "Pset_QuayCommon", "missing")]
    assert faults("IFCPROPERTYENUMERATEDVALUE('Grade',$,$,$)") == [("missing", "Pset_QuayCommon.Depth", "missing")]
    assert faults(DEPTH.replace("Depth", "Dept")) == [("property-name", "Depth", "Dept")]


def test_grouped_quantities_in_each_form():
    def quantities(*members):
        return faults(
            *members, name="Qto_Quay", more="#9=IFCQUANTITYVOLUME('Concrete',$,$,1.,$);", aspects=ASPECTS[:-1]
        )

    assert quantities("IFCQUANTITYVOLUME('Concrete',$,$,1.,$)", "IFCQUANTITYLENGTH('Kerb',$,$,1.,$)") == []
    assert (
        quantities("IFCQUANTITYAREA('Apron_Concrete',$,$,1.,$)", "IFCPHYSICALCOMPLEXQUANTITY('Body',$,(#9),'',$,$)")
        == []
    )
    assert quantities("IFCPHYSICALCOMPLEXQUANTITY('Apron',$,(#9),'',$,$)") == [
        ("type", "IfcQuantityArea", "IfcQuantityVolume")
    ]


def test_damaged_properties_raise_nothing():
    damaged = (
        "IFCCOMPLEXPROPERTY('Depth',$,'x',(#10))",
        "IFCPROPERTYSINGLEVALUE($,$,5.,$)",
        "IFCPROPERTYENUMERATEDVALUE('Grade',$,(#1,'a'),$)",
    )
    assert {aspect for aspect, *_ in faults(*damaged)} == {"property-unknown", "missing"}
