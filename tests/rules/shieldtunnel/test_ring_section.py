import io
import math

import pytest

from ifccheck.checks.infrastructure.drawings.ring_section import draw
from ifccheck.model import Model
from ifccheck.reading import read_model

ANGLE, OUTER_RADIUS = 9, 12


@pytest.fixture
def step(make_tunnel):
    return make_tunnel.tunnel(2, shapes=False)


def section(step, handle):
    model = Model(read_model(io.BytesIO(step.text().encode("ascii"))))
    return draw(model, model.by_id(step.handles[handle].id))


def labels(drawing, emphasis=False):
    return [outline.label for outline in drawing.outlines if outline.label and outline.emphasis == emphasis]


@pytest.mark.parametrize("ring", ["ring1", "ring2"])
def test_segments_follow_their_connections_from_the_crown(step, ring):
    step.values(f"{ring}_contents")[4].sort(key=lambda ref: ref.id % 5)
    drawing = section(step, ring)
    assert labels(drawing) == ["K 10.16°", "B 61.23°", *["A 75.79°"] * 3, "B 61.23°"]
    assert labels(drawing, emphasis=True) == []
    key = next(outline for outline in drawing.outlines if outline.label.startswith("K"))
    assert max(y for _, y in key.points) == pytest.approx(2.65, abs=0.01)
    assert min(math.hypot(*point) for point in key.points) == pytest.approx(2.37, abs=0.001)


@pytest.mark.parametrize(("angle", "label"), [((5, 9, 53), "-5.00°"), ((12, 39, 53), "+2.50°")])
def test_a_gap_or_an_overlap_is_emphasised(step, angle, label):
    step.values("ring1_K")[ANGLE] = angle
    assert labels(section(step, "ring1"), emphasis=True) == [label]


def test_a_segment_is_emphasised_at_its_own_radius(step):
    step.values("ring1_A1")[OUTER_RADIUS] = 3000.0
    [outline] = [outline for outline in section(step, "ring1_A1").outlines if outline.emphasis]
    assert max(math.hypot(*point) for point in outline.points) == pytest.approx(3, abs=0.001)


@pytest.mark.parametrize("value", [None, "wide", -1.0, 1e300])
def test_values_that_cannot_be_drawn_are_stood_in_for(step, value):
    for handle in ("ring1_K", "ring1_B1", "ring1_B2", "ring1_A1", "ring1_A2", "ring1_A3", "ring1", "lining"):
        step.values(handle)[9:] = [value] * len(step.values(handle)[9:])
    drawing = section(step, "ring1")
    assert labels(drawing) == ["K ?", "B ?", "A ?", "A ?", "A ?", "B ?"]
    assert all(math.hypot(*point) < 1.01 for outline in drawing.outlines for point in outline.points)


def test_nothing_is_drawn_outside_a_ring(step):
    assert section(step, "lining") is None
