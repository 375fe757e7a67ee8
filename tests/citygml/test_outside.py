"""Which faces are outside, what they are called, and what becomes of everything else."""

import numpy as np
import pytest

from ifccheck.citygml.shapes import fittings
from support.drafting import BOX_FACES, box_corners, rectangle
from support.houses import House, area, area_vector, areas, is_closed, number, volume

SHED = {"Wall": 96, "Roof": 60, "Ground": 60}


def of(building, source):
    return [surface for surface in building.surfaces if surface.source == number(source)]


@pytest.mark.parametrize("room", [True, False], ids=["with a room", "with none"])
@pytest.mark.parametrize("setting", [("m", "origin"), ("mm", "far-coordinates")], ids="-".join)
def test_the_outside_is_found_with_or_without_rooms_and_faces_out(setting, room):
    house = House(setting)
    house.shed(room)
    partition = house.wall(house.box(5, 0.2, 0, 0.1, 5.6, 3))
    city = house.city()
    (building,) = city.buildings
    assert areas(building.surfaces) == SHED
    skin = [polygon for each in (*building.surfaces, *building.outer_installations) for polygon in each.polygons]
    assert volume(skin) == pytest.approx(10 * 6 * 3.4)
    assert {len(polygon[0]) for polygon in skin} == {4}
    assert [(each.source, each.harmless) for each in city.left_out] == [(number(partition), True)]


def test_a_wall_and_a_slab_that_run_from_inside_to_outside_are_split():
    house = House()
    house.walls(height=6.2)
    house.slab(house.box(0, 0, -0.2, 10, 6, 0.2))
    house.slab(house.box(0, 0, 6.2, 10, 6, 0.2))
    fin = house.wall(house.box(5, 3, 0, 0.2, 5, 3))
    floor = house.slab(house.box(0.1, -2, 3, 9.8, 7.9, 0.2))
    building = house.converted()
    assert areas(of(building, fin))["Wall"] == pytest.approx(2 * 2 * 3 + 0.2 * 3)
    assert areas(of(building, floor))["OuterFloor"] == pytest.approx(9.8 * 2)


def test_a_deep_courtyard_has_walls_and_is_a_hole_in_lod0_and_lod1():
    house = House()
    house.walls(0, 0, 12, 12, height=12)
    inner = house.walls(3.8, 3.8, 4.4, 4.4, height=12)
    ring = house.profile(rectangle(0, 0, 12, 12), rectangle(4, 4, 4, 4))
    for level in (-0.2, 12):
        house.slab(house.extrusion(ring, 0.2, level))
    building = house.converted()
    assert areas([surface for wall in inner for surface in of(building, wall)]) == {"Wall": 4 * 4 * 12}
    assert area(building.outline) == pytest.approx(128) and area_vector(building.outline[0])[2] > 0
    assert is_closed(building.block) and volume(building.block) == pytest.approx(128 * 12.4)


def test_lod1_stands_at_the_median_height_on_the_largest_piece():
    house = House()
    house.shed()
    house.walls(0, 0, 3, 3, z=3.2, height=5)
    house.walls(20, 0, 2, 2)
    city = house.city()
    (building,) = city.buildings
    assert (building.bottom, building.top) == pytest.approx((-0.2, 8.2))
    assert len(building.outline) == 2 and volume(building.block) == pytest.approx(60 * 3.4)
    assert [each.partial for each in city.left_out if each.source == building.source] == [True]


def test_lod1_reaches_a_roof_that_a_space_stands_on_and_leaves_out_a_terrace():
    house = House()
    house.ground_floor()
    house.slab(house.box(-5, -5, -1.5, 20, 16, 1.5))
    house.walls()
    house.walls(-5, -5, 20, 16, height=0.8)
    house.product("Roof", house.box(0, 0, 3, 10, 6, 0.2), rest=(None, ".FLAT_ROOF."))
    house.room(house.box(0.2, 0.2, 3.2, 9.6, 5.6, 2))
    assert volume(house.converted().block) == pytest.approx(60 * 4.7)


def test_lod1_of_a_model_with_no_roof_is_as_high_as_its_walls():
    house = House()
    house.slab(house.box(0, 0, -0.2, 10, 6, 0.2))
    house.ground_floor()
    house.walls(z=-1.5, height=4.5)
    assert volume(house.converted().block) == pytest.approx(60 * 4.5)


def test_a_column_between_two_walls_shuts_the_outside_and_one_against_a_wall_leaves_no_hole(tmp_path):
    house = House()
    for level in (-0.2, 3):
        house.slab(house.box(0, 0, level, 10, 6, 0.2))
    house.room(house.box(0.2, 0.2, 0, 9.6, 5.6, 3))
    plans = ((0, 0, 4, 0.2), (4.8, 0, 5.2, 0.2), (0, 0.2, 0.2, 5.6), (9.8, 0.2, 0.2, 5.6), (0, 5.8, 10, 0.2))
    *_, north = (house.wall(house.box(x, y, 0, width, depth, 3)) for x, y, width, depth in plans)
    between, against = (house.product("Column", house.box(4, y, 0, 0.8, 0.8, 3)) for y in (-0.6, 6))
    building = house.converted()
    assert {number(between), number(against)} <= {each.source for each in building.outer_installations}
    assert areas(of(building, between))["Wall"] >= 3 * (0.8 + 2 * 0.6) and not of(building, against)
    assert areas(of(building, north)) == {"Wall": 31.2}
    assert house.errors(tmp_path) == []


def test_a_space_through_a_pitched_roof_is_the_only_one_blamed(tmp_path):
    house = House()
    house.shed(roof=False)
    wedge = [(x, y, z + (x / 5 if z > 3 else 0)) for x, y, z in box_corners(0, 0, 3, 10, 6, 0.2)]
    house.product("Roof", house.brep(wedge), rest=(None, ".SHED_ROOF."))
    attic = house.room(house.box(0.2, 0.2, 3.1, 9.6, 5.6, 3))
    errors = [each for each in house.written(tmp_path).findings if each.severity == "error"]
    assert [(each.rule, each.entity.id) for each in errors] == [("citygml.L-bldg-12", number(attic))]


def test_a_terrace_that_is_a_room_is_blamed_and_not_the_room_beside_it(tmp_path):
    house = House()
    house.shed(roof=False)
    house.product("Roof", house.box(0, 0, 3, 10, 6, 0.2), rest=(None, ".FLAT_ROOF."))
    house.walls(0, 0, 4, 6, z=3.2)
    house.room(house.box(0.2, 0.2, 3.2, 3.6, 5.6, 3))
    house.slab(house.box(0, 0, 6.2, 4, 6, 0.2))
    terrace = house.room(house.box(4, 0, 3.2, 6, 6, 3))
    errors = [each for each in house.written(tmp_path).findings if each.severity == "error"]
    assert [(each.rule, each.entity.id) for each in errors] == [("citygml.L-bldg-12", number(terrace))]


def test_a_room_that_stands_in_for_a_missing_roof_is_named(tmp_path):
    house = House()
    house.shed(roof=False)
    [warning] = [each for each in house.written(tmp_path).findings if each.severity == "warning"]
    assert (warning.rule, warning.entity.type) == ("citygml.open", "IfcSpace") and "53.8 m2" in warning.message.en


def test_a_small_house_between_two_large_slabs_has_a_ground_and_a_cover(tmp_path):
    house = House()
    for level in (-0.2, 3):
        house.slab(house.box(-8, -8, level, 26, 22, 0.2))
    house.walls()
    house.room(house.box(0.2, 0.2, 0, 9.6, 5.6, 3))
    assert "Ground" in areas(house.converted().surfaces)
    assert house.errors(tmp_path) == []


def test_a_curtain_wall_is_one_wall_surface_of_merged_panels():
    house = House()
    house.slab(house.box(0, 0, -0.2, 10, 6, 0.2))
    house.slab(house.box(0, 0, 3, 10, 6, 0.2))
    for plan in ((0, 5.8, 0, 10, 0.2), (0, 0, 0, 0.2, 5.8), (9.8, 0, 0, 0.2, 5.8)):
        house.wall(house.box(*plan, 3))
    curtain = house.product("CurtainWall")
    panels = [house.product("Plate", house.box(0.2 + 2.4 * n, 0.1, 0, 2.4, 0.02, 3), contained=False) for n in range(4)]
    house.rooted("RelAggregates", curtain, panels)
    (surface,) = of(house.converted(), curtain)
    assert (surface.kind, len(surface.polygons), area(surface.polygons)) == ("WallSurface", 1, pytest.approx(28.8))


def test_the_floor_of_an_overhang_is_an_outer_ceiling():
    house = House()
    house.shed(roof=False)
    house.walls(0, -2, 10, 8, z=3.2)
    house.room(house.box(0.2, -1.8, 3.2, 9.6, 7.6, 3))
    for level in (3, 6.2):
        house.slab(house.box(0, -2, level, 10, 8, 0.2))
    found = areas(house.converted().surfaces)
    assert (found["OuterCeiling"], found["Ground"], found["Roof"]) == (20, 60, 80)


@pytest.mark.parametrize("hole", [False, True], ids=["cut by the opening", "exported with the hole"])
def test_a_window_is_cut_from_the_outside_and_from_the_room(hole):
    house = House()
    house.slab(house.box(0, 0, -0.2, 10, 6, 0.2))
    house.slab(house.box(0, 0, 3, 10, 6, 0.2))
    house.room(house.box(0.2, 0.2, 0, 9.6, 5.6, 3))
    for plan in ((0, 5.8, 0, 10, 0.2), (0, 0.2, 0, 0.2, 5.6), (9.8, 0.2, 0, 0.2, 5.6)):
        house.wall(house.box(*plan, 3))
    around = [(0, 0, 2, 3), (4, 0, 6, 3), (2, 0, 2, 1), (2, 2, 2, 1)] if hole else [(0, 0, 10, 3)]
    wall = house.wall(*(house.box(x, 0, z, width, 0.2, height) for x, z, width, height in around))
    house.filling("Window", wall, house.box(2, -1, 1, 2, 3, 1))
    building = house.converted()
    assert areas(building.surfaces) == {**SHED, "Wall": 94, "Window": 2}
    assert [len(polygon) for polygon in of(building, wall)[0].polygons if len(polygon) > 1] == [2]
    assert areas(building.rooms[0].surfaces)["Window"] == 2


def test_a_room_that_is_open_to_the_outdoors_is_shut_with_a_closure():
    house = House()
    house.opening(house.shed()[0], house.box(2, -1, 0.5, 1, 2, 2))
    building = house.converted()
    assert areas(building.surfaces)["Closure"] == areas(building.rooms[0].surfaces)["Closure"] == 2


def test_a_space_on_the_roof_does_not_hide_it():
    house = House()
    house.shed(roof=False)
    roof = house.product("Roof", house.box(0, 0, 3, 10, 6, 0.2), rest=(None, ".FLAT_ROOF."))
    house.room(house.box(0, 0, 3.2, 4, 6, 2))
    city = house.city()
    assert areas(of(city.buildings[0], roof)) == {"Roof": 36, "OuterFloor": 24}
    assert [(each.source, each.partial) for each in city.left_out] == [(number(roof), True)]


def test_a_wall_that_is_no_solid_is_still_outside_whichever_way_it_faces():
    house = House()
    house.slab(house.box(0, 0, -0.2, 10, 6, 0.2))
    house.slab(house.box(0, 0, 3, 10, 6, 0.2))
    sides = [face[::step] for face, step in zip(BOX_FACES[2:], (1, -1, 1, -1), strict=True)]
    house.wall(house.surface(box_corners(0, 0, 0, 10, 6, 3), sides))
    building = house.converted()
    assert areas(building.surfaces) == SHED
    assert volume(
        [polygon for each in (*building.surfaces, *building.outer_installations) for polygon in each.polygons]
    ) == pytest.approx(204)


@pytest.mark.parametrize("level, indoors, furniture", [("4.0", 0, 0), ("4.1", 1, 0), ("4.2", 2, 1)])
def test_installations_and_furniture_follow_the_level(level, indoors, furniture):
    house = House()
    house.shed()
    house.product("Column", house.box(3, 3, 0, 0.3, 0.3, 3))
    house.product("Beam", house.box(1, 1, 2.5, 5, 0.2, 0.3))
    house.product("FurnishingElement", house.box(6, 2, 0, 1, 1, 1))
    post = house.product("Column", house.box(3, -3, 0, 0.3, 0.3, 3))
    city = house.city(level)
    (room,) = city.buildings[0].rooms
    assert (len(room.installations), len(room.furniture), len(city.left_out)) == (
        indoors,
        furniture,
        3 - indoors - furniture,
    )
    (outer,) = [each for each in city.buildings[0].outer_installations if each.source == number(post)]
    assert len(outer.polygons) == 6 and volume(outer.polygons) == pytest.approx(0.27)


def test_what_cannot_be_converted_costs_that_element_and_is_named(monkeypatch):
    house = House()
    house.shed()
    lost = [
        house.wall(),
        house.wall(house.box(3, 3, 0, 1, 1, 0)),
        house.product("FurnishingElement", house.box(30, 2, 0, 1, 1, 1)),
        house.product("Column", house.extrusion(house.profile([(3, 3), (4, 3), (3, 4)]))),
    ]
    merge = fittings.merged_polygons
    monkeypatch.setattr(fittings, "merged_polygons", lambda corners: merge(corners) if len(corners) == 12 else 1 / 0)
    city = house.city("4.2")
    assert [(each.source, each.harmless) for each in city.left_out] == [(number(each), False) for each in lost]
    assert "ZeroDivisionError" in city.left_out[-1].reason.en
    assert areas(city.buildings[0].surfaces) == SHED


def test_each_building_has_its_own_outside_and_takes_the_strays_near_it():
    house = House()
    house.shed()
    house.building = house.rooted("Building", None, house.placement, None, None, ".ELEMENT.", None, None, None)
    house.walls(10, 0, 5, 6)
    post = house.product("Column", house.box(17, 0, 0, 0.3, 0.3, 3), contained=False)
    first, second = house.city().buildings
    assert areas(first.surfaces) == SHED
    assert [each.source for each in second.outer_installations] == [number(post)]
    assert np.concatenate(second.outline[0])[:, 0].min() == pytest.approx(10)
