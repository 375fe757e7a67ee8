"""The pack's own named checks, on structures that its cases cannot describe."""

import pytest

from ifccheck.checks.bodies import shape_kinds
from ifccheck.checks.places import placed_on
from ifccheck.engine.contract import NotApplicable
from support import model_of

DEEP = 10_000


def product(number, kind, placement):
    more = {"IFCBUILDINGSTOREY": "$,.ELEMENT.,0.", "IFCSPACE": "$,.ELEMENT.,.INTERNAL.,$"}.get(kind, "$")
    return f"#{number}={kind}('{number:022}',$,'N{number}',$,$,#{placement},$,{more});"


def placement(number, on=None):
    return f"#{number}=IFCLOCALPLACEMENT({f'#{on}' if on else '$'},#2);"


def wall_in(container, *lines):
    return model_of(
        "\n".join(
            [
                "#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);",
                *(placement(10), product(11, "IFCBUILDINGSTOREY", 10)),
                *(placement(12), product(13, "IFCBUILDINGSTOREY", 12)),
                *(placement(14, 10), product(15, "IFCSPACE", 14)),
                f"#16=IFCRELAGGREGATES('{16:022}',$,$,$,#11,(#15));",
                product(21, "IFCWALL", 20),
                f"#22=IFCRELCONTAINEDINSPATIALSTRUCTURE('{22:022}',$,$,$,(#21),#{container});",
                *lines,
            ]
        )
    )


def misplaced(model):
    return [problem.found.en for problem in placed_on.check(model, model.by_id(21), placed_on.Options())]


@pytest.mark.parametrize(
    ("container", "on", "found"),
    [
        (11, 10, []),
        (11, 14, []),
        (15, 10, []),
        (15, 14, []),
        (11, 12, ['IfcBuildingStorey "N13"']),
        (13, 14, ['IfcSpace "N15"']),
        (11, None, ["the world coordinate system"]),
    ],
)
def test_an_element_is_placed_on_its_room_or_storey(container, on, found):
    assert misplaced(wall_in(container, placement(20, on))) == found


@pytest.mark.parametrize(("end", "found"), [(10, []), (12, ["a placement that belongs to no object"])])
def test_a_long_chain_of_placements_is_followed_to_its_end(end, found):
    chain = [placement(number, number + 1) for number in range(100, 100 + DEEP)]
    assert misplaced(wall_in(11, placement(20, 100), *chain, placement(100 + DEEP, end))) == found


def test_a_loop_of_placements_is_left_to_its_own_rule():
    with pytest.raises(NotApplicable):
        misplaced(wall_in(11, placement(20, 30), placement(30, 20)))


SOLIDS = """
#1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCDIRECTION((0.,0.,1.));
#4=IFCCIRCLEPROFILEDEF(.AREA.,$,$,1.);#5=IFCEXTRUDEDAREASOLID(#4,#2,#3,1.);
#6=IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,1.,0.1);#7=IFCEXTRUDEDAREASOLID(#6,#2,#3,1.);
#8=IFCEXTRUDEDAREASOLID($,#2,#3,1.);
#10=IFCMAPPEDITEM(#11,$);#11=IFCREPRESENTATIONMAP(#2,#12);#12=IFCSHAPEREPRESENTATION($,'Body',$,(#5,#10));
#13=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#14,$);#14=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#5,$);
#15=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#15,$);
"""


@pytest.mark.parametrize(
    ("items", "permitted", "found"),
    [
        ("#5", ["extruded-circle"], []),
        ("#5,#7", ["extruded-circle"], ["extruded IfcCircleHollowProfileDef"]),
        ("#5,#10", ["brep"], ["extruded circle, mapped item"]),
        ("#8", ["brep"], []),
        ("#10", ["mapped", "extruded-circle"], []),
        ("#10", ["mapped"], ["extruded circle"]),
        ("#13", ["clipping"], ["extruded circle"]),
        ("#15", ["clipping"], []),
    ],
)
def test_what_is_mapped_or_clipped_must_be_permitted_too(items, permitted, found):
    model = model_of(f"{SOLIDS}#20=IFCSHAPEREPRESENTATION($,'Body',$,({items}));")
    problems = shape_kinds.check(model, model.by_id(20), shape_kinds.Options(tuple(permitted)))
    assert [problem.found.en for problem in problems] == found
