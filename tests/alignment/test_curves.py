"""The curve mathematics, against published tables and closed forms."""

import cmath
import math

import numpy as np
import pytest

from ifccheck.alignment.numbers.plan import PlanSegment, ends, trace
from ifccheck.alignment.numbers.profile import ProfileSegment, end
from ifccheck.alignment.reading.alignments import alignments
from ifccheck.alignment.reading.curves import read_curve_segment
from support import model_of, shared
from support.alignments import faults, opened, writer


def along(segment, fractions):
    return trace([segment], np.zeros(len(fractions), dtype=np.intp), np.array(fractions, dtype=float))


def reference(name):
    (alignment,) = alignments(opened(shared(f"samples/infra/ref/{name}.ifc"))).values()
    return alignment.plan.segments[0]


@pytest.mark.parametrize("name", ["clothoid", "bloss", "sine", "cosine", "helmert", "viennese"])
def test_transitions_match_the_published_tables(name):
    distance, x, y = np.loadtxt(shared(f"samples/infra/ref/{name}.expert.txt")).T
    points, _, _ = along(reference(name), distance / 100)
    assert len(points) == 101
    assert abs(points - (x + 1j * y)).max() < 1e-9


def test_the_cubic_lies_on_its_parabola_and_has_its_length():
    points, _, _ = along(reference("cubic"), np.linspace(0, 1, 2001))
    assert points.imag == pytest.approx(points.real**3 / (6 * 300 * 100), abs=1e-9)
    assert abs(np.diff(points)).sum() == pytest.approx(100, abs=1e-6)


@pytest.mark.parametrize("kind", ["arc", "clothoid", "bloss", "sine", "cosine", "helmert", "viennese", "cubic"])
def test_direction_and_curvature_are_the_derivatives_of_the_points(kind):
    points, directions, curvatures = along(
        PlanSegment(kind, 5 + 7j, 1.0, 90, -1 / 900, -1 / 250, 0.1), np.linspace(0, 1, 901)
    )
    assert np.angle(np.gradient(points))[1:-1] == pytest.approx(directions[1:-1], abs=1e-6)
    assert np.gradient(directions, 0.1)[1:-1] == pytest.approx(curvatures[1:-1], abs=1e-8)


def test_a_full_circle_closes_and_a_spiral_of_many_turns_is_declined():
    points, _, _ = ends(
        [PlanSegment("arc", 3j, 1, math.tau * 50, 0.02, 0.02), PlanSegment("clothoid", 0j, 0, 1e4, 0, 1)]
    )
    assert points[0] == pytest.approx(3j)
    assert cmath.isnan(points[1])


def test_a_vertical_arc_is_a_circle_and_not_a_parabola():
    assert end(ProfileSegment("arc", 0, 60, 10, 0, radius=100)) == pytest.approx((10 + 100 - 80, 60 / 80))
    assert end(ProfileSegment("parabola", 0, 60, 10, 0, radius=100)) == pytest.approx((28, 0.6))
    assert math.isnan(end(ProfileSegment("arc", 0, 101, 10, 0, radius=100))[0])


def arc_length(c, x):
    return abs(np.diff((lambda u: u + 1j * c * u**3)(np.linspace(0, x, 5001)))).sum()


@pytest.mark.parametrize("leaving", [False, True])
@pytest.mark.parametrize("reading", ["projected", "abscissa", "exact"])
def test_each_railway_definition_of_the_cubic_is_accepted(reading, leaving):
    x, c = 100.0, 1 / (6 * 300 * 100)
    length = x if reading == "projected" else arc_length(c, x)
    k = 6 * c * x / math.hypot(1, 3 * c * x**2) ** 3 if reading == "exact" else 1 / 300
    chord, turn = complex(x, c * x**3), math.atan(3 * c * x**2)
    if leaving:
        chord = chord.conjugate() * cmath.exp(1j * turn)
    k0, k1 = (k, 0.0) if leaving else (0.0, k)

    def with_next_at(point):
        following = writer.lay_plan([("line", 50, 0, 0) if leaving else ("arc", 50, k, k)], point, turn)
        step = writer.alignment_file("IFC4X3_ADD2", [writer.Piece("clothoid", length, k0, k1, 0j, 0.0), *following])
        return faults(step.text().replace(".CLOTHOID.", ".CUBIC."))

    assert with_next_at(chord) == {}
    assert "horizontal.gap" in with_next_at(chord + 1j)


def term(coefficient, power):
    """The term of an IFC spiral that adds `coefficient * (s / 100)^power / 300` to its curvature."""
    return f"{math.copysign(abs(coefficient / 300 / 100**power) ** (-1 / (power + 1)), coefficient):.12f}"


@pytest.mark.parametrize(
    ("kind", "parent"),
    [
        ("clothoid", f"IFCCLOTHOID(#2,{term(1, 1)})"),
        ("bloss", f"IFCTHIRDORDERPOLYNOMIALSPIRAL(#2,{term(-2, 3)},{term(3, 2)},$,$)"),
        ("cosine", f"IFCCOSINESPIRAL(#2,{term(-0.5, 0)},{term(0.5, 0)})"),
        ("sine", f"IFCSINESPIRAL(#2,{term(-1 / math.tau, 0)},{term(1, 1)},$)"),
        (
            "viennese",
            f"IFCSEVENTHORDERPOLYNOMIALSPIRAL(#2,{term(-20, 7)},{term(70, 6)},{term(-84, 5)},{term(35, 4)},$,$,$,$)",
        ),
        ("cubic", f"IFCPOLYNOMIALCURVE(#2,(0.,1.),(0.,0.,0.,{1 / 180000:.15E}),$)"),
    ],
)
@pytest.mark.parametrize("backwards", [False, True])
def test_a_drawn_piece_is_the_same_curve_as_its_layout_segment(kind, parent, backwards):
    first, run = ("100.", "-100.") if backwards else ("0.", "100.")
    model = model_of(
        f"#1=IFCCARTESIANPOINT((0.,0.));#2=IFCAXIS2PLACEMENT2D(#1,$);#3={parent};"
        f"#4=IFCCURVESEGMENT(.CONTINUOUS.,#2,IFCLENGTHMEASURE({first}),IFCLENGTHMEASURE({run}),#3);",
        "IFC4X3_ADD2",
    )
    twin = PlanSegment(kind, 0j, 0, 100, *((-1 / 300, 0) if backwards else (0, 1 / 300)))
    for drawn, laid in zip(
        along(read_curve_segment(model, model.by_id(4)), [0.3, 1]), along(twin, [0.3, 1]), strict=True
    ):
        assert drawn == pytest.approx(laid, abs=1e-8)
