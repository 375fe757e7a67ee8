"""Which side of the building's skin a floor or a wall is on."""

import pytest

from ifccheck.checks.places import inside_room
from ifccheck.geometry.slabs import slab_role
from support.drafting import Draft


def slab(draft, kind, **box):
    return draft.product("Slab", draft.box(**{"width": 6, "depth": 6, **box}), rest=(None, f".{kind}."))


def indoors(model, element):
    return not list(inside_room.check(model, model.by_id(int(element[1:])), inside_room.Options()))


def test_each_slab_has_the_role_that_its_place_among_the_rooms_gives_it():
    draft = Draft()
    draft.room(draft.box(width=6, depth=6, height=2.4))
    roles = {
        slab(draft, "FLOOR", z=-0.1, height=0.1): "finish",
        slab(draft, "BASESLAB", z=-0.4, height=0.3): "ground",
        slab(draft, "FLOOR", z=3, height=0.2): "roof",
        slab(draft, "ROOF", x=-1, z=5, width=8, height=0.2): "roof",
        slab(draft, "ROOF", x=6, z=2.4, width=1, height=0.1): "canopy",
        slab(draft, "FLOOR", x=6, z=-0.2, height=0.2): "floor",
    }
    model = draft.model()
    assert {key: slab_role(model, model.by_id(int(key[1:]))) for key in roles} == roles
    assert [role for key, role in roles.items() if indoors(model, key)] == ["finish"]


def test_with_rooms_drawn_to_the_centres_of_walls_the_outer_ones_stay_outdoors():
    draft = Draft()
    for x in (0, 6):
        draft.room(draft.box(x=x, width=6, depth=6, height=3))
    walls = [draft.wall(draft.box(x=x, width=0.12, depth=6, height=3)) for x in (-0.06, -0.01, 5.94, 11.9)]
    model = draft.model()
    assert [indoors(model, wall) for wall in walls] == [False, False, True, False]


@pytest.mark.parametrize(("flagged", "expected"), [((), True), ((0,), False), ((0, 1), True)])
def test_is_external_makes_a_room_outdoors_unless_most_rooms_have_it(flagged, expected):
    draft = Draft()
    rooms = [draft.room(draft.box(x=x, width=6, depth=6, height=3)) for x in (-6, 0.2, 20)]
    wall = draft.wall(draft.box(width=0.2, depth=6, height=3))
    for number in flagged:
        flag = draft.add("PropertySingleValue", "'IsExternal'", None, "IFCBOOLEAN(.T.)", None)
        common = draft.add("PropertySet", f"'{number:a>22}'", None, "'Pset_SpaceCommon'", None, [flag])
        draft.rooted("RelDefinesByProperties", [rooms[number]], common)
    assert indoors(draft.model(), wall) == expected
