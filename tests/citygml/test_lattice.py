"""Points are placed as the projection places them, but do not depend on its last digits."""

from types import SimpleNamespace

import numpy as np

from ifccheck.citygml.writing.lattice import Lattice
from ifccheck.georeference.map_grid import transverse_mercator

GRID = transverse_mercator((44, 142.25), 0.9999).projection
MIDDLE = np.array([90_000.0, 120_000, 10])


def to_earth(points):
    longitude, latitude = GRID(points[:, 0], points[:, 1], inverse=True)
    return np.column_stack([latitude, longitude, points[:, 2] + 1.92])


def placed(points, projection=to_earth):
    return Lattice(SimpleNamespace(to_earth=projection), MIDDLE).to_earth(points)


def scattered(reach):
    return MIDDLE + np.random.default_rng(0).uniform(-reach, reach, (500, 3))


def test_near_and_far_points_are_within_a_tenth_of_a_millimetre():
    points = np.concatenate([scattered(reach) for reach in (50, 1000, 50_000)])
    assert (np.abs(placed(points) - to_earth(points)).max(axis=0) < (1e-9, 1e-9, 1e-6)).all()


def test_another_last_digit_in_the_projection_changes_nothing():
    points = scattered(200)
    assert np.array_equal(placed(points), placed(points, lambda each: np.nextafter(to_earth(each), 0)))
