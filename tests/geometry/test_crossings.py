"""Faces that cross, and Booleans with flush faces, on shapes whose right answer is known by construction."""

import numpy as np
import pytest

from ifccheck.geometry.crossings import bow_ties, crossings
from ifccheck.geometry.faces import FaceTable
from ifccheck.geometry.solids import as_shape, as_solid, difference, hull, merged, prism, swollen, without_sheets
from support.drafting import Draft, everywhere, rectangle

DEPTH = 0.001


def box(x, y, z, size=2.0):
    shape = prism([np.array(rectangle(x, y, size, size), float)], (0, 0, size))
    return shape._replace(vertices=shape.vertices + np.array([0, 0, z]))


def anywhere(random):
    matrix = np.identity(4)
    matrix[:3, :3], matrix[:3, 3] = np.linalg.qr(random.normal(size=(3, 3)))[0], random.uniform(-1e5, 1e5, 3)
    return matrix


@pytest.mark.parametrize(
    ("second", "crosses"),
    [
        (box(1, 0.7, 0.4), True),
        (box(1, 1, 1), True),
        (box(1, 1, 0), True),  # Their tops lie in one plane.
        (box(1.99, 0.5, 0.5, 1), True),
        (box(1.9995, 0.5, 0.5, 1), False),
        (box(2, 1, 1), False),
        (box(2, 2, 2), False),
        (box(0.5, 0.5, 0.5, 1), False),
    ],
)
def test_boxes_cross_when_one_reaches_through_the_other_however_they_are_turned(second, crosses):
    random = np.random.default_rng(1)
    turns = [np.identity(4), *(anywhere(random) for _ in range(10))]
    pairs = [[box(0, 0, 0).moved(turn), second.moved(turn)] for turn in turns]
    expected = list(range(len(turns))) if crosses else []
    assert sorted(crossings(pairs, DEPTH, within=False)) == expected
    assert sorted(crossings([[merged(pair)] for pair in pairs], DEPTH, within=True)) == expected
    assert crossings([[merged(pair)] for pair in pairs], DEPTH, within=False) == {}


def test_a_crossing_has_the_length_of_the_line_that_the_surfaces_share():
    [found] = crossings([[box(0, 0, 0), box(1, 0.7, 0.4)]], DEPTH, within=False).values()
    assert found.length == pytest.approx(2 * (1 + 1.3 + 1.6))
    assert np.all((found.at >= (0.99, 0.69, 0.39)) & (found.at <= 2.01))


def test_no_solid_that_a_boolean_operation_makes_crosses_itself():
    random = np.random.default_rng(2)
    solids = [difference(hull(random.normal(size=(12, 3))), [hull(random.normal(size=(8, 3)))]) for _ in range(40)]
    assert crossings([[as_shape(solid)] for solid in solids], DEPTH, within=True) == {}


@everywhere
def test_a_face_is_a_bow_tie_only_when_its_sides_cross(setting):
    draft = Draft(setting)
    outlines = [
        [(0, 0), (2, 2), (2, 0), (0, 2)],
        [(0, 0), (4, 0), (4, 3), (2, 3), (2, -1), (0, -1)],
        [(0, 0), (2, 2), (4, 0), (-1, 1.2), (5, 1.2)],
        [(0, 0), (2, 0), (0.5, 0.5), (0, 2)],
        [(0, 0), (4, 0), (4, 4), (0, 4), (0, 0), (1, 1), (1, 2), (2, 2), (2, 1), (1, 1)],  # A keyhole.
        [(0, 0), (1, 0), (2, 0), (3, 0)],
    ]
    for outline in outlines:
        draft.wall(draft.surface([(x, y, y) for x, y in outline], [tuple(range(len(outline)))]))
    found = bow_ties(draft.model().cached(FaceTable).shells, 1e-4)
    assert sorted(found) == [0, 1, 2]
    assert found[0] - draft.shift == pytest.approx((1, 1, 1))


def test_a_flush_cutter_leaves_no_sheet_at_any_angle():
    random = np.random.default_rng(3)
    for _ in range(40):
        length, inset, width = random.uniform((2, 0.02, 0.05), (9, 0.9, 0.6))
        plan = np.array([(0, 0), (inset, -width), (length - inset, -width), (length, 0)])
        foot = np.column_stack([plan, 1 + plan[:, 1] * random.uniform(-1, 1)])
        cutter = as_shape(hull(np.concatenate([foot, np.column_stack([plan, np.full(4, 7)])])))
        left = without_sheets(difference(as_solid(prism([plan], (0, 0, 7))), [as_solid(swollen(cutter))]))
        assert left.bounding_box()[5] == pytest.approx(foot[:, 2].max(), abs=1e-3)


def test_solids_that_only_touch_have_nothing_in_common():
    assert without_sheets(as_solid(box(0, 0, 0)) ^ as_solid(box(2 - 1e-9, 1, 1))).is_empty()


def test_a_void_is_no_sheet():
    hollow = difference(as_solid(box(0, 0, 0)), [as_solid(box(0.5, 0.5, 0.5, 1))])
    sheet = as_solid(prism([np.array(rectangle(5, 0, 1, 1), float)], (0, 0, 1e-7)))
    assert without_sheets(hollow + sheet).volume() == pytest.approx(7, abs=1e-9)
