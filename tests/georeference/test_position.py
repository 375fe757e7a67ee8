"""Each fault gives one finding, and that finding names its cause."""

import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from support.georeferenced import UENO, UENO_PLACE, UNITS, building, faults, judged, sets, times

UENO_MM = times(UENO, 1000)
TEMPLATE = (35.7, 139 + 46 / 60)
ORIGIN = (36, 139 + 50 / 60)
IWAKI = (93_000, 117_000)
SENDAI = (3_200, -192_000)


@pytest.mark.parametrize("unit", UNITS)
def test_the_mvds_example_lands_in_ueno(unit):
    size = UNITS[unit][0]
    result = judged(building(unit, site_place=UENO_PLACE, more=sets(times(UENO, 1 / size), 1.92 / size)))
    assert result.findings == ()
    location = result.location
    assert (location.latitude, location.longitude) == pytest.approx(UENO_PLACE, abs=1e-6)
    assert (location.crs, location.inside_zone) == ("EPSG:6677", True)
    assert (location.height, location.rotation) == pytest.approx((1.92, 75.379), abs=1e-3)


CASES = {
    "metres in millimetres": (building(more=sets(UENO, 1.92)), "units", "look like metres"),
    "the same with Scale 0.001": (building(more=sets(UENO, 1.92, scale=0.001)), "units", "Scale 0.001"),
    "the same with a template's site": (building(site_place=TEMPLATE, more=sets(UENO)), "units", "35.717791 N"),
    "the same, and swapped": (building(site_place=UENO_PLACE, more=sets(UENO[::-1])), "units", "also look swapped"),
    "millimetres in metres": (building("m", more=sets(UENO_MM)), "units", "look like millimetres"),
    "metres in feet": (building("ft", site_place=UENO_PLACE, more=sets(UENO, 6)), "units", "feet"),
    "degrees": (building("m", more=sets(UENO_PLACE[::-1], 2)), "units", "degrees"),
    "swapped, by the site": (building(site_place=UENO_PLACE, more=sets(UENO_MM[::-1])), "swapped", "agrees with"),
    "swapped, out to sea": (building("m", more=sets(SENDAI[::-1], 40, zone=10)), "swapped", "--easting 3200 "),
    "swapped, by a template": (building(site_place=TEMPLATE, more=sets(UENO_MM[::-1])), "site-position", "swapped"),
    "another zone's code": (building(site_place=UENO_PLACE, more=sets(UENO_MM, zone=6)), "wrong-zone", "--zone 9 "),
    "Osaka in zone 9": (building("m", more=sets((-396_000, -136_000), 3)), "outside-zone", "zone 6 (EPSG:6674"),
    "the Pacific": (building("m", more=sets((400_000, 400_000), 3)), "outside-zone", "outside zone 9"),
    "off the earth": (building("m", more=sets((1e13, 1e14), 3)), "outside-zone", "outside zone 9"),
    "a placeholder": (building(more=sets((0, 0))), "unplaced", "placeholder"),
    "twice": (building(site_at=UENO, more=sets(UENO_MM)), "twice", "--easting 0 --northing 0"),
    "twice, near the origin": (building(site_at=(2000, 3000), more=sets((2e6, 3e6))), "twice", "3.6 km"),
    "turned twice": (building(site_at=UENO, more=sets((0, 0))), "twice", "--rotation 0 "),
    "on the site": (building(more=sets(UENO_MM, on=7)), "on-project", "IfcSite"),
    "a height datum": (building(more=sets(UENO_MM, code="EPSG:10170")), "epsg", "Use EPSG:6677"),
    "UTM": (building("m", more=sets((390_000, 3_953_000), 2, code="EPSG:32654")), "epsg", "zone 9 (EPSG:6677"),
    "only Scale 0.001": (building(more=sets(UENO_MM, scale=0.001)), "scale", "size"),
    "a height in millimetres": (building("m", more=sets(UENO, 35_000)), "height", "millimetres"),
    "a height in metres": (building(more=sets(UENO_MM, 35.2)), "height-units", "metres"),
    "a template's site": (building(site_place=TEMPLATE, more=sets(UENO_MM)), "site-position", "2.5 km"),
    "a site at the zone's origin": (building("m", site_place=ORIGIN, more=sets(UENO, 2)), "site-position", "31.6 km"),
    "a placeholder on both": (building(site_place=ORIGIN, more=sets((0, 0))), "unplaced", "placeholder"),
    "nothing": (building(), "present", "no georeferencing"),
}


@pytest.mark.parametrize(("text", "rule", "words"), CASES.values(), ids=CASES)
def test_one_cause_gives_one_finding(text, rule, words):
    (finding,) = judged(text).findings
    assert finding.rule == f"plateau.0095.{rule}"
    assert words in finding.message.en
    assert re.search("[ぁ-ん]", finding.message.ja)
    assert len(finding.message.en) < 600, "the terminal would cut off the command"
    assert finding.entity.type in ("IfcProject", "IfcSite")


SOUND = {
    "drawn at map coordinates": building(site_at=UENO, site_place=UENO_PLACE, more=sets((0, 0), 0, (1, 0), 1)),
    "a campus origin 3 km away": building(site_at=(2500, -1500), more=sets(UENO_MM)),
    "a context that takes the offset back": building(site_at=UENO, origin=UENO, more=sets(UENO_MM)),
    "really at the zone's origin": building(site_place=(36.0009, 139.8344), more=sets((100_000, 100_000))),
    "equal parts of the axis": building(more=sets(UENO_MM, axis=(0.7071, 0.7071))),
    "at sea level": building(more=sets(UENO_MM, 0)),
    "below sea level": building(more=sets(UENO_MM, -1500)),
    "the zone's far corner": building("m", more=sets(IWAKI, 20)),
    "the same sets on the site too": building(more=sets(UENO_MM) + "\n" + sets(UENO_MM, on=7, start=200)),
}


@pytest.mark.parametrize("text", SOUND.values(), ids=SOUND)
def test_an_unusual_but_true_position_passes(text):
    assert faults(text) == []


def test_the_values_of_sets_on_the_site_are_still_judged():
    assert faults(building(more=sets(UENO, on=7))) == ["on-project", "units"]


def test_the_mvds_spelling_conforms_with_a_note():
    (finding,) = judged(building(more=sets(UENO_MM, prefix="ePset_"))).findings
    assert (finding.rule, finding.severity) == ("plateau.0095.converter-spelling", "info")


def test_map_coordinates_in_the_shapes_count_as_drawn_on_the_map():
    shape = f"""
#50=IFCWALL('1aGX3aX3UsLMc0fm99gPDf',#20,'W',$,$,#8,#51,$);
#51=IFCPRODUCTDEFINITIONSHAPE($,$,(#52));
#52=IFCSHAPEREPRESENTATION(#4,'Body','Brep',(#53));
#53=IFCFACETEDBREP(#54);
#54=IFCCLOSEDSHELL((#55));
#55=IFCFACE((#56));
#56=IFCFACEOUTERBOUND(#57,.T.);
#57=IFCPOLYLOOP((#58,#58,#58));
#58=IFCCARTESIANPOINT(({UENO[0]},{UENO[1]},0.));
"""
    assert faults(building("m", more=shape + sets((0, 0), 0, (1, 0), 1))) == []
    assert faults(building("m", more=shape + sets(UENO, 0, (1, 0), 1))) == ["twice"]


def ifc4(offset, scale, map_unit="#62", code="EPSG:6677"):
    more = f"""
#60=IFCMAPCONVERSION(#4,#61,{offset[0]},{offset[1]},0.,$,$,{scale});
#61=IFCPROJECTEDCRS('{code}','JGD2011 / Japan Plane Rectangular CS IX','JGD2011','T.P.',$,$,{map_unit});
#62=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);"""
    return building(site_place=UENO_PLACE, more=more, schema="IFC4")


@pytest.mark.parametrize("text", [ifc4(UENO, "0.001"), ifc4(UENO, "0.001", "$"), ifc4(UENO_MM, "$", "$")])
def test_a_true_ifc4_map_conversion_passes(text):
    result = judged(text)
    assert result.findings == ()
    assert (result.location.latitude, result.location.longitude) == pytest.approx(UENO_PLACE, abs=1e-6)


def test_a_wrong_ifc4_map_conversion_is_judged_by_ifc4s_meaning():
    assert faults(ifc4(UENO[::-1], "0.001")) == ["swapped"]
    assert faults(ifc4(UENO, "$")) == ["scale"]
    assert faults(ifc4(UENO, "0.001", code="EPSG:2451")) == ["epsg"]


def test_a_building_that_cannot_be_placed_does_not_pass_by_omission():
    result = judged(building(more=sets(UENO_MM, code="Tokyo")))
    assert result.location is None
    assert {rule.id: rule.status for rule in result.rules}["plateau.0095.outside-zone"] == "not-checked"


WHOLE = building(site_place=UENO_PLACE, north="(0.,1.)", more=sets(UENO_MM))
VALUES = list(
    re.finditer(r"IFC\w+\([^()]*\)(?=,\$\);)|#\d+(?!\d*=)|\([-\d.,]+\)|'[^']*'", WHOLE[WHOLE.index("DATA") :])
)
WRONG = ["$", "''", "#1", "#8", "#999", "()", "(0.,0.)", "IFCLABEL('nan')", "IFCREAL(1.E308)", "IFCBOOLEAN(.T.)"]


@settings(max_examples=50, derandomize=True, deadline=None, database=None)
@given(st.sampled_from(VALUES), st.sampled_from(WRONG))
def test_no_wrong_value_breaks_a_rule(value, wrong):
    start, end = (WHOLE.index("DATA") + offset for offset in value.span())
    assert not judged(WHOLE[:start] + wrong + WHOLE[end:]).broken
