"""Segments as people draw them, measured in any pose, and the shared case."""

import io
import math

import numpy as np
import pytest

import ifccheck
from ifccheck.checks.infrastructure import _curved_shapes, curved_shape
from ifccheck.geometry.solids import Shape
from support import shared

OUTER, INNER, WIDTH = 2.65, 2.37, 1.2


def segment(angle, steps, *, joint=0.0, insert=0.0, taper=0.0, scale=1.0):
    """Angles in degrees. It is turned and moved at random, and rounded to a tenth of a millimetre."""
    points = []
    for fraction in np.linspace(-0.5, 0.5, steps + 1):
        for radius, side in ((OUTER, -1), (OUTER, 1), (INNER, 1), (INNER, -1)):
            grown = (OUTER - radius) * math.tan(math.radians(joint)) + side * WIDTH / 2 * math.tan(math.radians(insert))
            turn = fraction * (math.radians(angle) + 2 * grown / radius)
            x, y = radius * math.cos(turn), radius * math.sin(turn)
            points.append((x, y, side * WIDTH / 2 + (side > 0) * (x + y) / 1.5 * math.tan(math.radians(taper))))
    quads = [
        (4 * i + k, 4 * i + (k + 1) % 4, 4 * i + 4 + (k + 1) % 4, 4 * i + 4 + k) for i in range(steps) for k in range(4)
    ]
    quads += [(3, 2, 1, 0), tuple(range(4 * steps, 4 * steps + 4))]
    pose = np.linalg.qr(np.random.default_rng(steps).normal(size=(3, 3)))[0]
    vertices = (np.array(points) * scale @ pose + 40).round(4)
    return Shape(vertices, np.array([each for a, b, c, d in quads for each in ((a, b, c), (a, c, d))]))


def differences(shape, angle, **slants):
    stated = {"width": WIDTH, "outer_radius": OUTER, "inner_radius": INNER, "thickness": OUTER - INNER}
    stated |= {name: math.radians(slants.get(name, 0)) for name in ("joint", "insert", "taper")}
    pieces = _curved_shapes._measure(shape)
    assert pieces[0].arc is not None
    return curved_shape._differences(pieces[0], stated | {"angle": math.radians(angle)}, 0.01)


@pytest.mark.parametrize(
    ("angle", "steps"), [(10.2, 3), (10.2, 8), (22.5, 3), (61.2, 4), (75.8, 10), (90, 48), (120, 12)]
)
@pytest.mark.parametrize(
    "slants", [{}, {"joint": 8.1}, {"insert": 7}, {"taper": 0.6}, {"joint": 12, "insert": 7, "taper": 0.6}]
)
def test_a_segment_is_its_size_and_not_a_tenth_larger(angle, steps, slants):
    assert differences(segment(angle, steps, **slants), angle, **slants) == {}
    assert differences(segment(angle, steps, scale=1.1, **slants), angle, **slants)


@pytest.fixture(scope="module")
def found():
    checker = ifccheck.Checker("shieldtunnel")
    return lambda text: [(one.rule, one.severity) for one in checker.check(io.StringIO(text)).findings]


def test_segments_at_twice_their_width_are_not_also_out_of_place(found, make_tunnel):
    kit = make_tunnel.tunnel(2)
    for kind in "KBA":
        kit.values(f"{kind}_solid")[-1] *= 2
    assert found(kit.text()) == [("shieldtunnel.segment.shape", "error")] * 12


def test_the_shared_inner_diameter(found):
    text = shared("cases/infra/tunnel_inner_diameter.ifc").read_text("ascii")
    assert found(text) == [("shieldtunnel.service-space.diameter", "warning")]
