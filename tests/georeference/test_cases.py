"""The shared inputs on place, height, size and datum, each with every warning and error that it must get."""

import re

import ifcopenshell
import numpy as np
import pytest

from ifccheck.errors import UsageError
from ifccheck.georeference.located import locate
from ifccheck.georeference.position import Position
from ifccheck.model import Model
from ifccheck.reading import read_model
from support import shared
from support.georeferenced import UENO_PLACE, judged

CASES = {
    "revit_wcs_offset_no_map_sets": ("error present", "WorldCoordinateSystem holds"),
    "revit_wcs_offset_after_advised_fix_no_site_latlon": ("warning world-offset", "35.7177.*36.282"),
    "plateau_height_applied_twice": ("warning elevations", "1,200 m.* 600 m of RefElevation.*twice"),
    "plateau_height_1000_times_site_elevation": ("warning elevations", "millimetres .* for metres"),
    "height_zero": ("warning elevations", "350 m below .* RefElevation and ElevationOfRefHeight"),
    "building_height_in_metres": ("warning elevations", "ElevationOfRefHeight looks like metres"),
    "unit_metre_shapes_mm": ("error size", r"8\.6 km long.* is metres.* millimetres"),
    "wcs_upside_down": ("error upright", "world's Z axis points down"),
    "site_on_its_side": ("error upright", "IfcSite's placement"),
    "tokyo_datum": ("error epsg", "Tokyo"),
}


def case(name, folder="place"):
    return shared(f"cases/{folder}/{name}.ifc")


def named(result):
    return [f"{finding.severity} {finding.rule.split('.')[-1]}" for finding in result.findings]


def located(name, **position):
    return locate(Model(read_model(case(name))), Position(**position))


@pytest.mark.parametrize("name", CASES)
def test_a_case_gets_one_finding_that_names_its_cause(name):
    result = judged(case(name).read_bytes())
    assert named(result) == [CASES[name][0]]
    assert re.search(CASES[name][1], result.findings[0].message.en)


def test_shapes_on_their_side_are_found_though_the_storeys_stand_upright():
    file = ifcopenshell.open(case("height_zero"))
    up, along = (file.createIfcDirection(ratios) for ratios in ((0.0, 1.0, 0.0), (1.0, 0.0, 0.0)))
    axes = file.createIfcAxis2Placement3D(file.createIfcCartesianPoint((0.0, 0.0, 0.0)), up, along)
    for storey in file.by_type("IfcBuildingStorey"):
        held = storey.ObjectPlacement.ReferencedByPlacements
        turned = file.createIfcLocalPlacement(storey.ObjectPlacement, axes)
        for placement in held:
            placement.PlacementRelTo = turned
    result = judged(file.to_string())
    assert named(result) == ["error upright"]
    assert "slabs stand upright" in result.findings[0].message.en


def test_a_building_may_stand_near_the_zones_origin():
    assert judged(case("legal_near_zone_origin").read_bytes()).findings == ()


@pytest.mark.parametrize(
    ("name", "place"),
    [("tokyo_datum", (35.7210, 139.7808)), ("revit_wcs_offset_after_advised_fix_no_site_latlon", UENO_PLACE)],
)
def test_the_place_that_is_shown(name, place):
    location = judged(case(name).read_bytes()).location
    assert (location.latitude, location.longitude) == pytest.approx(place, abs=1e-4)


def test_a_misnamed_map_unit_is_blamed_and_not_the_scale():
    result = judged(case("map_unit_named_meter_is_a_foot").read_bytes())
    assert "error scale" not in named(result)
    assert "named METER is a foot" in result.findings[named(result).index("error map-unit")].message.en


def test_the_heights_of_2025_get_a_warning():
    result = judged(case("jgd2024_vertical", "windows").read_bytes())
    assert named(result) == ["warning datum-names", "warning height-revision"]


@pytest.mark.parametrize("position", [{}, {"city": "13106"}, {"zone": 9, "place": UENO_PLACE, "height": 1.92}])
def test_a_revit_export_is_converted_to_its_place(position):
    where, points = located("revit_wcs_offset_no_map_sets", **position), np.array([[0.0, 0, 0], [8, 4, 6]])
    assert where.to_earth(points)[0] == pytest.approx((*UENO_PLACE, 1.92), abs=1e-6)
    assert where.from_earth(where.to_earth(points)) == pytest.approx(points, abs=1e-6)
    assert where.warnings == ()


@pytest.mark.parametrize(
    ("name", "position", "words"),
    [
        ("unit_metre_shapes_mm", {}, "km long"),
        ("wcs_upside_down", {}, "upside down"),
        ("tokyo_datum", {}, "EPSG:30169"),
        ("height_zero", {"city": "27128"}, "legal zone of municipality 27128 is zone 6"),
        ("height_zero", {"offset": (-31308.67, -4455.66)}, "swapped"),
        ("height_zero", {"height": -900.0}, "height of -89"),
    ],
)
def test_a_position_that_cannot_be_true_is_not_converted(name, position, words):
    with pytest.raises(UsageError, match=words):
        located(name, **position)


def test_a_doubt_goes_with_the_conversion():
    (warning,) = located("plateau_height_applied_twice").warnings
    assert "twice" in warning.en
