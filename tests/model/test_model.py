import math

import pytest

from ifccheck.model import placements, relations
from support import model_of

UNITS = """
#1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,#2);
#2=IFCUNITASSIGNMENT((#3,#6,#9,#10,#11,#12));
#3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#4);
#4=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(304.8),#5);
#5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
#6=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#7);
#7=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.01745),#8);
#8=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
#9=IFCSIUNIT(*,.AREAUNIT.,.CENTI.,.SQUARE_METRE.);
#10=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
#11=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
#12=IFCDERIVEDUNIT((#13,#14),.MASSDENSITYUNIT.,$);
#13=IFCDERIVEDUNITELEMENT(#10,1);
#14=IFCDERIVEDUNITELEMENT(#5,-3);
#15=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'ITSELF',#16);
#16=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(1.),#15);
"""


@pytest.mark.parametrize(
    ("value", "unit", "si"),
    [
        ("IFCPOSITIVELENGTHMEASURE(10.)", "$", 3.048),
        ("IFCLENGTHMEASURE(10.)", "#5", 0.01),
        ("IFCLENGTHMEASURE(10.)", "#15", 10),
        ("IFCPLANEANGLEMEASURE(90.)", "$", math.pi / 2),
        ("IFCAREAMEASURE(10000.)", "$", 1),
        ("IFCMASSMEASURE(1000.)", "$", 1),
        ("IFCTHERMODYNAMICTEMPERATUREMEASURE(20.)", "$", 293.15),
        ("IFCMASSDENSITYMEASURE(0.001)", "$", 1000),
        ("IFCVOLUMEMEASURE(2.)", "$", 2),
        ("IFCREAL(2.)", "$", 2),
    ],
)
def test_a_measure_is_read_in_si(value, unit, si):
    model = model_of(UNITS + f"#20=IFCPROPERTYSINGLEVALUE('A',$,{value},{unit});")
    assert model.number(model.by_id(20), "NominalValue") == pytest.approx(si)


def test_a_loop_of_aggregates_has_no_storey():
    model = model_of("""
        #1=IFCWALL('0000000000000000000001',$,$,$,$,$,$,$);
        #2=IFCRELAGGREGATES('0000000000000000000002',$,$,$,#1,(#1));
    """)
    assert relations.storey(model, model.by_id(1)) is None


def test_a_chain_of_ten_thousand_placements_is_followed_without_recursion():
    links = "".join(f"#{n}=IFCLOCALPLACEMENT({f'#{n - 1}' if n > 3 else '$'},#2);\n" for n in range(3, 10_003))
    model = model_of(f"#1=IFCCARTESIANPOINT((1.,0.,0.));\n#2=IFCAXIS2PLACEMENT3D(#1,$,$);\n{links}")
    assert placements.world_matrix(model, model.by_id(10_002))[0, 3] == 10_000


def test_an_element_does_not_own_the_placement_that_it_is_relative_to():
    model = model_of("""
        #1=IFCLOCALPLACEMENT($,$);
        #2=IFCLOCALPLACEMENT(#1,$);
        #3=IFCWALL('0000000000000000000003',$,$,$,$,#1,$,$);
        #4=IFCDOOR('0000000000000000000004',$,$,$,$,#2,$,$,$,$);
    """)
    assert [owner.id() for owner in model.owners(model.by_id(1))] == [3]
