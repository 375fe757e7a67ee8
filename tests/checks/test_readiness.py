"""What the conversion needs of rooms, openings and storeys, in any unit and at any distance."""

import numpy as np
import pytest

from ifccheck.checks.places import inside_room
from support.drafting import BOX_FACES, Draft, box_corners, everywhere, rectangle, shape_checker


def blamed(draft, rule):
    return {f"#{finding.entity.id}": finding for finding in draft.findings() if finding.rule == f"plateau.idm.{rule}"}


@everywhere
def test_a_room_must_be_a_closed_solid(setting):
    draft = Draft(setting)
    holed = draft.room(draft.brep(faces=BOX_FACES[1:]))
    surface = draft.room(draft.surface(box_corners(3), BOX_FACES))
    draft.room(draft.brep([*box_corners(6), (7, 0, 0)], [(0, 3, 2, 1, 8), *BOX_FACES[1:]]))  # Only a T-junction.
    draft.room(draft.box(9))
    # With the MVD's own rule on, the hole is reported under that one.
    findings = draft.check(shape_checker(ignore="plateau.0033.closed")).findings
    found = {f"#{each.entity.id}": each.found.en for each in findings if each.rule == "plateau.idm.room-solid"}
    assert found == {holed: "4 open edges, 8 m in all", surface: "IfcFaceBasedSurfaceModel"}


@everywhere
def test_rooms_may_touch_but_not_overlap(setting):
    draft = Draft(setting)
    first = draft.room(draft.box())
    draft.room(draft.box(x=2))
    draft.room(draft.box(z=2))
    draft.room(draft.box(y=1.996))
    draft.room(draft.extrusion(draft.profile([(-1, -1), (1, -1), (1, 0), (0, 0), (0, 1), (-1, 1)]), 2))
    overlapping = draft.room(draft.box(z=-1.99))
    [(room, finding)] = blamed(draft, "room-overlap").items()
    assert (room, f"#{finding.related[0].id}", finding.found.en) == (overlapping, first, "0.04 m3 shared")
    assert np.subtract(finding.point, draft.origin) == pytest.approx((1, 1, 0.005), abs=1e-4)


@everywhere
def test_a_small_overlap_is_found_beside_a_large_face_that_touches(setting):
    draft = Draft(setting)
    draft.room(draft.box(width=4, depth=20))
    outline = [(4, 0), (8, 0), (8, 20), (4, 20), (4, 0.1), (3.9, 0.1), (3.9, 0)]
    second = draft.room(draft.extrusion(draft.profile(outline), 2))
    assert list(blamed(draft, "room-overlap")) == [second]


@everywhere
def test_rooms_that_are_not_solids_are_compared_too(setting):
    draft, leaky = Draft(setting), [(0, 3, 2, 1, 8), *BOX_FACES[1:]]
    rooms = [draft.room(draft.brep([*box_corners(x), (x + 1, 0, 0)], leaky)) for x in (0, 2, 3.5)]
    assert list(blamed(draft, "room-overlap")) == rooms[2:]


def test_a_room_may_hold_its_parts():
    draft = Draft()
    draft.room(draft.box(width=1), whole=draft.room(draft.box()))
    assert draft.rules() == []


def test_a_heap_of_rooms_gives_a_few_findings_for_each():
    draft = Draft()
    for _ in range(12):
        draft.room(draft.box())
    assert len(draft.findings()) == 1 + 2 + 3 + 4 + 5 * 7


@everywhere
def test_an_opening_must_cut_its_host(setting):
    draft = Draft(setting)
    wall = draft.wall(draft.extrusion(draft.profile([(0, 0), (4, 0), (4, 4), (3.8, 4), (3.8, 0.2), (0, 0.2)]), 3))
    openings = {y: draft.opening(wall, draft.box(1, y, 1, 1, 0.2, 1)) for y in (0, 0.198, -0.2, 0.202, 2)}
    found = {opening: finding.found.en for opening, finding in blamed(draft, "opening-in-host").items()}
    assert found == {
        openings[-0.2]: "it only touches it",
        openings[0.202]: "2 mm away from it",
        openings[2]: "1.8 m away from it",
    }


@everywhere
def test_an_opening_may_sit_in_a_hole_that_the_host_has_or_cut_its_parts(setting):
    draft = Draft(setting)
    slab = draft.wall(draft.extrusion(draft.profile(rectangle(0, 0, 4, 4), rectangle(1, 1, 2, 2))))
    draft.opening(slab, draft.box(1, 1))
    layered = draft.wall()
    draft.rooted("RelAggregates", layered, [draft.product("BuildingElementPart", draft.box(6), contained=False)])
    draft.opening(layered, draft.box(7))
    missing = draft.opening(layered, draft.box(9))
    assert list(blamed(draft, "opening-in-host")) == [missing]


@everywhere
def test_an_element_needs_one_solid(setting):
    draft = Draft(setting)
    sheet = draft.wall(draft.surface(box_corners(), BOX_FACES[:1]))
    draft.wall(draft.surface(box_corners(), BOX_FACES[:1]), draft.box())
    assert list(blamed(draft, "surface-only")) == [sheet]


@everywhere
def test_an_element_must_give_a_mesh(setting):
    draft = Draft(setting)
    gone = draft.wall(draft.add("BooleanResult", ".DIFFERENCE.", draft.box(), draft.box()))
    draft.wall(draft.add("BooleanResult", ".DIFFERENCE.", draft.box(), draft.box(0.001)))
    assert list(blamed(draft, "tessellation")) == [gone]


@everywhere
def test_a_storey_stands_at_its_elevation(setting):
    draft = Draft(setting)
    raised = draft.add("LocalPlacement", draft.placement, draft.frame((0, 0, 10)))
    building = draft.rooted("Building", None, raised, None, None, ".ELEMENT.", None, None, None)
    storeys = {}
    for elevation in (3, 3.0009, 3.0011, 13, 0):
        placement = draft.add("LocalPlacement", raised, draft.frame((0, 0, 3)))
        storeys[elevation] = draft.rooted(
            "BuildingStorey", None, placement, None, None, ".ELEMENT.", draft.length(elevation)
        )
    draft.rooted("RelAggregates", building, list(storeys.values()))
    assert list(blamed(draft, "storey-elevation")) == [storeys[3.0011], storeys[0]]


@everywhere
def test_an_element_lies_with_the_rest(setting):
    draft = Draft(setting)
    for x in (0, 2, 4, 6, 8, 10, 61.9, -300, -298, -296, -294):  # The last four are a wing.
        draft.wall(draft.box(x))
    beside, above = draft.wall(draft.box(y=52.1)), draft.wall(draft.box(z=1002))
    found = {wall: finding.found.en for wall, finding in blamed(draft, "far-element").items()}
    assert found == {beside: "50.1 m away", above: "1,000 m away"}


@everywhere
def test_what_is_indoors(setting):
    draft = Draft(setting)
    notched = [(0, 0), (2, 0), (2, 0.3), (2.6, 0.3), (2.6, 0), (6, 0), (6, 3), (3, 3), (3, 6), (0, 6)]
    draft.room(draft.extrusion(draft.profile(notched, rectangle(1, 1, 0.8, 0.8)), 2.5))
    draft.room(draft.box(6.2, 0, 0, 3, 3, 2.5))
    draft.room(draft.box(0, 0, 3, 6, 3, 2.5))
    stair = draft.wall()
    draft.rooted("RelAggregates", stair, [draft.wall(draft.box(4, 1, z, 1, 1, 1.5)) for z in (0, 1.5)])
    indoors = {
        "a desk": draft.wall(draft.box(0.5, 4, 0, 1, 1, 0.7)),
        "a column that the room is cut round": draft.wall(draft.box(1, 1, 0, 0.8, 0.8, 3)),
        "a pilaster": draft.wall(draft.box(2, 0, 0, 0.6, 0.3, 2.5)),
        "a partition": draft.wall(draft.box(6, 0, 0, 0.2, 3, 2.5)),
        "a beam above the ceiling": draft.wall(draft.box(0, 2, 2.6, 6, 0.3, 0.3)),
        "a stair with its shape in its parts": stair,
    }
    outdoors = {
        "an outer wall": draft.wall(draft.box(-0.2, 0, 0, 0.2, 6, 2.5)),
        "a column in the corner of the yard": draft.wall(draft.box(3.2, 3.2, 0, 0.3, 0.3, 2.5)),
        "a beam on the roof": draft.wall(draft.box(0, 2, 5.5, 6, 0.3, 0.3)),
        "a fence all round": draft.wall(
            draft.extrusion(draft.profile(rectangle(-3, -3, 12, 12), rectangle(-2, -2, 10, 10)))
        ),
        "no shape": draft.wall(),
    }
    model = draft.model()
    inside = {
        name
        for name, element in (indoors | outdoors).items()
        if not list(inside_room.check(model, model.by_id(int(element[1:])), inside_room.Options()))
    }
    assert inside == set(indoors)
