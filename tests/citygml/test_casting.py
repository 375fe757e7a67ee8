"""Rays are traced the same with and without Embree."""

import sys

import numpy as np
import pytest

from ifccheck.citygml.shapes.casting import Grid, caster
from support.houses import House, areas


def test_the_grid_meets_what_embree_meets():
    pytest.importorskip("embreex")
    chance = np.random.default_rng(0)
    corners = chance.uniform(-10, 10, (400, 1, 3)) + chance.normal(0, 1.5, (400, 3, 3))
    starts, directions = chance.uniform(-15, 15, (3000, 3)), chance.normal(size=(3000, 3))
    directions[:300] = np.tile(np.eye(3), (100, 1))
    directions /= np.linalg.norm(directions, axis=1, keepdims=True)
    (ours, our_distances), (theirs, distances) = (
        cast(starts, directions) for cast in (Grid(corners).cast, caster(corners))
    )
    assert 500 < (theirs >= 0).sum() < 2500
    assert (ours == theirs).all() and np.allclose(our_distances, distances, atol=1e-3)


def test_a_building_converts_without_embree(monkeypatch):
    monkeypatch.setitem(sys.modules, "embreex", None)
    house = House()
    house.shed(room=False)
    assert areas(house.converted().surfaces) == {"Wall": 96, "Roof": 60, "Ground": 60}
