"""Rooms are closed solids, whatever is cut into them."""

import math
import random

import pytest

from support.drafting import BOX_FACES, box_corners, rectangle
from support.houses import House, areas, is_closed, number, polygons_of, volume


def assert_solid(room, cubic_metres):
    assert room.closed and is_closed(polygons_of(room))
    assert -volume(polygons_of(room)) == pytest.approx(cubic_metres, rel=0.005)


def test_a_door_is_a_notch_in_both_its_rooms_and_in_no_other():
    house = House()
    house.shed(room=False)
    partition = house.wall(house.box(5, 0.2, 0, 0.1, 5.6, 3))
    house.filling("Door", partition, house.box(4, 1, 0, 2, 1, 2))
    for x, width in ((0.2, 4.8), (5.1, 0.3), (5.5, 4.3)):
        house.room(house.box(x, 0.2, 0, width, 5.6, 3))
    rooms = house.converted().rooms
    assert [areas(room.surfaces).get("Door") for room in rooms] == [2, 2, None]
    assert areas(rooms[0].surfaces) == {"Floor": 26.88, "Ceiling": 26.88, "InteriorWall": 60.4, "Door": 2}
    assert all(len(polygon) == 1 for polygon in polygons_of(rooms[0]))
    assert_solid(rooms[0], 4.8 * 5.6 * 3)


def test_a_door_where_the_model_has_no_room_is_kept():
    house = House()
    house.shed(room=False)
    door = house.filling("Door", house.wall(house.box(5, 0.2, 0, 0.1, 5.6, 3)), house.box(4, 1, 0, 2, 1, 2))
    (surface,) = [each for each in house.converted().surfaces if each.openings]
    assert (surface.kind, surface.openings[0].source, areas([surface])) == (
        "InteriorWallSurface",
        number(door),
        {"Door": 2},
    )


@pytest.mark.parametrize("wall, closure", [(False, 16.8), (True, None)], ids=["open", "wall on the line"])
def test_rooms_that_meet_are_parted_by_a_closure_unless_a_wall_stands_there(wall, closure):
    house = House()
    house.shed(room=False)
    house.room(house.box(0.2, 0.2, 0, 4.8, 5.6, 3))
    house.room(house.box(5, 0.2, 0, 4.8, 5.6, 3))
    if wall:
        house.wall(house.box(4.95, 0.2, 0, 0.1, 5.6, 3))
    assert [areas(room.surfaces).get("Closure") for room in house.converted().rooms] == [closure] * 2


def test_an_empty_opening_with_a_curtain_wall_at_its_far_side_is_no_closure():
    house = House()
    house.room(house.box(0, 0, 0, 4, 3, 3))
    house.opening(house.wall(house.box(0, -0.5, 0, 4, 0.5, 3)), house.box(1, -1, 0, 2, 2, 2))
    assert areas(house.converted().rooms[0].surfaces)["Closure"] == 4
    house.product("CurtainWall", house.box(1, -0.5, 0, 2, 0.05, 2))
    assert "Closure" not in areas(house.converted().rooms[0].surfaces)


def test_a_stairwell_is_a_closure_in_the_ceiling_and_in_the_floor_above():
    house = House()
    house.shed(roof=False)
    house.opening(house.slab(house.box(0, 0, 3, 10, 6, 0.2)), house.box(1, 1, 2, 3, 1, 2))
    house.room(house.box(0.2, 0.2, 3.2, 9.6, 5.6, 3))
    lower, upper = (areas(room.surfaces) for room in house.converted().rooms)
    assert (lower["Closure"], lower["Ceiling"], upper["Closure"], upper["Floor"]) == (3, 50.76, 3, 50.76)


SHAPES = {
    "faces turned any way": (
        lambda h: [h.surface(box_corners(1, 1), [f[:: (-1) ** n] for n, f in enumerate(BOX_FACES)])],
        8,
    ),
    "inside out": (lambda h: [h.brep(box_corners(1, 1), [face[::-1] for face in BOX_FACES])], 8),
    "two solids side by side": (lambda h: [h.box(1, 1), h.box(3, 1, 0, 2, 1, 1)], 10),
    "touching along an edge": (lambda h: [h.box(1, 1), h.box(3, 3)], 16),
    "a step of half a millimetre": (lambda h: [h.box(1, 1), h.box(3, 1, 0, 2, 2.0005, 2)], 16),
    "a slit of no width": (lambda h: [h.box(1, 1, 0, 4, 1), h.box(1, 1, 0, 2, 4), h.box(3.00001, 2, 0, 2, 3)], 32),
    "a thin wedge": (lambda h: [h.extrusion(h.profile([(1, 1), (5, 1), (5, 1.0005), (3, 1.0005), (3, 3), (1, 3)]))], 4),
    "round a column": (lambda h: [h.extrusion(h.profile(rectangle(1, 1, 4, 4), rectangle(2, 2, 1, 1)))], 15),
    "round": (
        lambda h: [h.extrusion(h.profile(h.composite(h.arc((4, 3), 2, 0, 180), h.arc((4, 3), 2, 180, 360))))],
        12.55,
    ),
}


@pytest.mark.parametrize("name", SHAPES)
def test_an_awkward_space_still_gives_one_solid(name, tmp_path):
    items, cubic_metres = SHAPES[name]
    house = House()
    house.shed(room=False)
    house.room(*items(house))
    assert_solid(house.converted().rooms[0], cubic_metres)
    assert house.errors(tmp_path) == []


@pytest.mark.parametrize("name", ["no lid", "two pieces"])
def test_a_space_that_is_no_one_solid_keeps_its_faces_and_is_reported(name, tmp_path):
    house = House()
    house.shed(room=False)
    house.room(
        *([house.surface(box_corners(1, 1), BOX_FACES[2:])] if name == "no lid" else [house.box(1, 1), house.box(5, 1)])
    )
    (room,) = house.converted().rooms
    assert not room.closed and areas(room.surfaces)["InteriorWall"] == (16 if name == "no lid" else 32)
    assert house.errors(tmp_path) == ["L14"]


def crooked_house(seed):
    """Openings that overlap, and that miss the edges of their room and each other by hairs."""
    chance, house = random.Random(seed), House()
    turn = chance.choice([0, chance.uniform(0, 6)])

    def hair():
        return chance.choice([0, 0, 1, -1]) * 10 ** chance.uniform(-6, -1.7)

    def box(x, y, z, width, depth, height):
        cos, sin = math.cos(turn), math.sin(turn)
        plan = [(a * cos - b * sin, a * sin + b * cos) for a, b in rectangle(x, y, width, depth)]
        return house.extrusion(house.profile(plan), height, z)

    wall = house.wall(box(-1, -0.2, -1, 6, 0.2, 5))
    house.room(box(0, 0, 0, 4, 3, 3))
    for _ in range(5):
        x, z, width, height = (chance.randint(*span) + hair() for span in ((0, 3), (0, 2), (1, 2), (1, 2)))
        void = box(x, -0.5, z, width, 1, height)
        house.filling("Window", wall, void) if chance.random() < 0.8 else house.opening(wall, void)
    return house


@pytest.mark.parametrize("seed", range(12))
def test_rooms_stay_closed_under_openings_that_nearly_meet(seed, tmp_path):
    house = crooked_house(seed)
    (room,) = house.converted().rooms
    assert_solid(room, 36)
    assert any(surface.openings for surface in room.surfaces)
    assert house.errors(tmp_path) == []
