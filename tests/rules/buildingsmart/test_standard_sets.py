"""The templates of the standard sets, and what is judged by them."""

import io
from functools import cache

import pytest

import ifccheck
from ifccheck.model.set_templates import set_templates
from ifccheck.schemas import load_schema
from support import step_file

checker = cache(lambda: ifccheck.Checker("buildingsmart", select=["PSE001", "QTY001"]))


def messages(data, schema="IFC4"):
    result = checker().check(io.BytesIO(step_file(data, schema).encode()))
    assert result.broken == ()
    return [finding.message.en for finding in result.findings]


def with_set(holder, name, member="IFCPROPERTYSINGLEVALUE('Reference',$,IFCIDENTIFIER('a'),$)"):
    return (
        f"#1={holder};#2=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),#3);#3=IFCPROPERTYSET($,$,'{name}',$,(#4));#4={member};"
    )


def with_quantities(holder, name, members):
    link = "#2=IFCRELDEFINESBYPROPERTIES($,$,$,$,(#1),#3);"
    return f"#1={holder};{link}#3=IFCELEMENTQUANTITY($,$,'{name}',$,'BaseQuantities',(#4));{members}"


@pytest.mark.parametrize(("name", "count"), [("IFC2X3", 318), ("IFC4", 513), ("IFC4X3_ADD2", 760)])
def test_every_template_is_read_and_speaks_of_its_own_schema(name, count):
    schema = load_schema(name)
    templates = set_templates(schema.family)
    every = [templates.get(each) for each in templates.names]
    assert len(every) == count
    assert all(each.classes and all(schema.entity(kind) for kind, _ in each.classes) for each in every)
    members = [member for each in every for member in each.properties]
    assert {member.type for member in members if member.kind == "P_SINGLEVALUE"} <= {"", *schema.subtypes("IfcValue")}
    assert all(member.name and len(member.name) < 70 and "\\" not in member.name for member in members)
    assert all(value == value.strip(" \n.") for member in members for value in member.values)


def test_a_slip_in_the_template_file_is_no_fault_of_the_model():
    bearing = "IFCPROPERTYSINGLEVALUE('LoadBearing',$,IFCBOOLEAN(.T.),$)"
    assert messages(with_set("IFCROOF($,$,$,$,$,$,$,$,$)", "Pset_RoofCommon", bearing)) == []


@pytest.mark.parametrize(("name", "count"), [("NetHeight", 0), ("NetHeigtht", 0), ("NetHight", 1)])
def test_the_quantity_that_ifc4_misspells_passes_either_way(name, count):
    storey, height = "IFCBUILDINGSTOREY($,$,$,$,$,$,$,$,$,$)", f"#4=IFCQUANTITYLENGTH('{name}',$,$,3.,$);"
    assert len(messages(with_quantities(storey, "Qto_BuildingStoreyBaseQuantities", height))) == count


def test_the_widths_of_layers_may_stand_in_a_standard_quantity_set():
    layer = "#4=IFCPHYSICALCOMPLEXQUANTITY('Brick',$,(#5),'layer',$,$);#5=IFCQUANTITYLENGTH('Width',$,$,0.1,$);"
    assert messages(with_quantities("IFCWALL($,$,$,$,$,$,$,$,$)", "Qto_WallBaseQuantities", layer)) == []


@pytest.mark.parametrize(
    ("holder", "typed", "count"),
    [
        ("IFCFLOWCONTROLLER($,$,$,$,$,$,$,$)", "", 0),
        ("IFCFLOWCONTROLLER($,$,$,$,$,$,$,$)", "IFCVALVETYPE($,$,$,$,$,$,$,$,$,.MIXING.)", 0),
        ("IFCFLOWCONTROLLER($,$,$,$,$,$,$,$)", "IFCDAMPERTYPE($,$,$,$,$,$,$,$,$,.FIREDAMPER.)", 1),
        ("IFCFLOWSEGMENT($,$,$,$,$,$,$,$)", "", 1),
    ],
)
def test_in_ifc2x3_the_set_of_a_type_suits_the_occurrences_of_that_type(holder, typed, count):
    data = with_set(holder, "Pset_ValveTypeCommon", "IFCPROPERTYSINGLEVALUE('Size',$,$,$)")
    data += f"#8={typed};#9=IFCRELDEFINESBYTYPE($,$,$,$,(#1),#8);" if typed else ""
    assert len(messages(data, "IFC2X3")) == count


def test_an_unknown_name_is_one_finding_however_many_objects_have_it():
    data = with_set("IFCWALL($,$,$,$,$,$,$,$,$)", "Pset_WallComon").replace("(#1)", "(#1,#9)")
    [message] = messages(f"{data}#9=IFCWALL($,$,$,$,$,$,$,$,$);")
    assert "Did you mean 'Pset_WallCommon'?" in message
    assert "2 objects" in message
