"""The test that a room must pass to be written as a solid."""

import numpy as np
import pytest
from manifold3d import Manifold

from ifccheck.citygml.shapes.planes import Plane
from ifccheck.citygml.shapes.soundness import are_flat, is_valid_shell, triangles_of
from ifccheck.geometry.solids import as_shape, merged, welded

CUBE = as_shape(Manifold.cube((1, 1, 1)))


def dented(tip):
    """A cube with the middle of its lid moved to `tip`."""
    points, triangles = as_shape(Manifold.hull_points(np.vstack([CUBE.vertices, (0.5, 0.5, 2)])))
    points[points[:, 2] == 2] = tip
    return points, triangles


def beside(offset):
    return welded(merged([CUBE, CUBE._replace(vertices=CUBE.vertices + offset)]))


SHELLS = {
    "a cube": (CUBE, True),
    "a dent": (dented((0.5, 0.4, 0.001)), True),
    "a dent that touches the floor": (dented((0.5, 0.4, 0)), False),
    "a dent that touches an edge": (dented((0.5, 0, 0)), False),
    "a dent through the floor": (dented((0.5, 0.4, -0.001)), False),
    "open": ((CUBE.vertices, CUBE.triangles[1:]), False),
    "two pieces": (beside((2, 0, 0)), False),
    "joined at an edge": (beside((1, 1, 0)), False),
    "joined at a corner": (beside((1, 1, 1)), False),
}


@pytest.mark.parametrize("name", SHELLS)
def test_only_a_valid_shell_passes(name):
    (points, triangles), is_valid = SHELLS[name]
    assert is_valid_shell(points, triangles.tolist()) is is_valid


@pytest.mark.parametrize(("width", "is_flat"), [(1, True), (0.002, False)])
def test_a_millimetre_twists_a_narrow_polygon(width, is_flat):
    plane = Plane.through(np.zeros(3), np.array([0.0, 0, 1]))
    points = np.array([(0, 0, 0), (1, 0, 0), (1, width, 0.001), (0, width, 0)])
    assert are_flat(plane, points, triangles_of(plane, points, [[0, 1, 2, 3]])) is is_flat
