"""`fix --auto` in IFC4 and IFC4X3, and on faults that it must leave."""

import io
from functools import cache

import ifcopenshell
import ifcopenshell.util.element
import pytest

from ifccheck.api import Checker
from ifccheck.errors import IfcCheckError
from ifccheck.repair import Request, repair
from support import step_file

WALL = "#1=IFCWALL('0000000000000000000001',$,'W',$,$,$,$,$,$);"
POINTS = "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCCARTESIANPOINT((1.,0.,0.));#3=IFCCARTESIANPOINT((0.,1.,{}));"
PROFILE = POINTS + "#4=IFCPOLYLINE((#1,#2,#3,#1));#5=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#4);"


def on_wall(number, definition):
    return (
        f"#{number}={definition.format(f'{number:022}')};"
        f"#{number + 1}=IFCRELDEFINESBYPROPERTIES('{number + 1:022}',$,$,$,(#1),#{number});"
    )


@cache
def schema_checker():
    return Checker("ifc")


@pytest.fixture
def auto(tmp_path):
    """The remedies of a file's findings, the file after the fix, and the rules that it then breaks."""

    def run(data, schema):
        (path := tmp_path / "model.ifc").write_bytes(step_file(data, schema).encode())
        step = repair(path, Request(auto=True)).step
        remedies = {finding.remedy for finding in schema_checker().check(path).findings}
        return remedies, step.decode("ascii"), [each.rule for each in schema_checker().check(io.BytesIO(step)).findings]

    return run


@pytest.mark.parametrize("schema", ["IFC4", "IFC4X3_ADD2"])
def test_every_value_outlives_its_set(auto, schema):
    data = WALL + "".join(
        (
            "#2=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('one'),$);#3=IFCPROPERTYSINGLEVALUE('A',$,IFCLABEL('two'),$);",
            f"#4=IFCPROPERTYSINGLEVALUE('B',$,IFCLABEL('{'x' * 300}'),$);",
            "#5=IFCQUANTITYLENGTH('C',$,$,-2.,'a-b');#6=IFCQUANTITYAREA('D',$,$,1.,$);#7=IFCQUANTITYAREA('D',$,$,3.,$);",
            "#8=IFCPROPERTYSINGLEVALUE('E',$,IFCNONNEGATIVELENGTHMEASURE(-1.),$);",
            on_wall(10, "IFCPROPERTYSET('{}',$,'S',$,(#2,#4))"),
            on_wall(20, "IFCPROPERTYSET('{}',$,'S',$,(#3,#8))"),
            on_wall(30, "IFCELEMENTQUANTITY('{}',$,'Q',$,$,(#5,#6,#7))"),
        )
    )
    remedies, text, left = auto(data, schema)
    assert (remedies, left) == ({"auto"}, [])
    file = ifcopenshell.file.from_string(text)
    sets = ifcopenshell.util.element.get_psets(file.by_id(1))
    assert {name: {key: value for key, value in held.items() if key != "id"} for name, held in sets.items()} == {
        "S": {"A": "one", "A (2)": "two", "B": "x" * 300, "E": -1.0},
        "Q": {"C": -2.0, "D": 1.0, "D (2)": 3.0},
    }
    assert "'a-b'" in text


FIXED = {
    "a flat profile": ("IFC4", PROFILE.format("0."), "IFCCARTESIANPOINT((0.,1.))"),
    "a flat point list": (
        "IFC4X3_ADD2",
        "#1=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,0.)),$);#2=IFCINDEXEDPOLYCURVE(#1,$,$);"
        "#3=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#2);",
        "IFCCARTESIANPOINTLIST2D(((0.,0.),(1.,0.),(0.,1.),(0.,0.)),$)",
    ),
    "a slab with no layers": ("IFC4", WALL.replace("WALL", "SLABSTANDARDCASE"), "#1=IFCSLAB("),
    "a class that was dropped": ("IFC4X3_ADD2", WALL.replace("WALL", "SLABSTANDARDCASE"), "#1=IFCSLAB("),
    "a class that came later": ("IFC4", WALL.replace("WALL", "COURSE"), "IFCLABEL('IfcCourse')"),
    "a loop that ends on its start": ("IFC4", POINTS.format("0.") + "#4=IFCPOLYLOOP((#1,#2,#3,#1));", "((#1,#2,#3))"),
    "whole numbers": ("IFC4", "#1=IFCCARTESIANPOINT((0,-10));", "((0.,-10.))"),
    "a star": ("IFC4", WALL.replace("'W',$", "'W',*"), WALL),
}


@pytest.mark.parametrize(("schema", "data", "written"), FIXED.values(), ids=FIXED)
def test_a_fault_of_a_later_schema_goes(auto, schema, data, written):
    remedies, text, left = auto(data, schema)
    assert (remedies, left) == ({"auto"}, [])
    assert written in text


LEFT = {
    "a profile that is not flat": PROFILE.format("0.5"),
    "a radius of zero": "#1=IFCCIRCLEPROFILEDEF(.AREA.,$,$,0.);",
    "a loop that comes back to a corner": POINTS.format("0.") + "#4=IFCPOLYLOOP((#1,#2,#3,#2));",
    "a name of the wrong type": WALL.replace("'W'", "42"),
    "a unit of another kind": "#1=IFCSIUNIT(*,.LENGTHUNIT.,$,.GRAM.);",
    "a segment that is drawn alone": POINTS.format("0.")
    + "#4=IFCPOLYLINE((#1,#2));#5=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#4);#6=IFCSTYLEDITEM(#5,(#7),$);"
    + "#7=IFCCURVESTYLE('',$,IFCDESCRIPTIVEMEASURE('by layer'),$,$);",
    "a sub-context of nothing": "#1=IFCGEOMETRICREPRESENTATIONSUBCONTEXT('Body','Model',*,*,*,*,$,$,.MODEL_VIEW.,$);"
    "#2=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,(#1),$);",
    "a required number": "#1=IFCQUANTITYLENGTH('A',$,$,$,$);",
    "a class with no meaning here": "#1=IFCBRIDGE('0000000000000000000001',$,'B',$,$,$,$,$,$,$);",
}


@pytest.mark.parametrize("data", LEFT.values(), ids=LEFT)
def test_what_takes_knowledge_is_neither_promised_nor_touched(auto, data):
    remedies, text, left = auto(data, "IFC4")
    assert "auto" not in remedies
    assert left
    assert text == step_file(data, "IFC4")


def test_what_an_unreadable_instance_names_is_not_unused(auto):
    data = "#1=IFCMATERIALLAYER($,1.,$,$,$,$,$);#2=IFCVENDORLAYERSET((#1));"
    assert auto(data, "IFC4")[1] == step_file(data, "IFC4")


def test_a_file_with_an_id_used_twice_is_refused(auto):
    with pytest.raises(IfcCheckError, match="cannot be fixed safely"):
        auto(WALL + WALL, "IFC4")
