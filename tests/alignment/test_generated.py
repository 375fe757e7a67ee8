"""Generated alignments: a continuous one is clean in every encoding, and one slip gives one finding."""

import cmath
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.alignments import faults, writer

TRANSITIONS = {
    "IFC4X3_ADD2": ["clothoid", "bloss", "sine", "cosine", "helmert", "viennese"],
    "IFC4X1": ["clothoid", "bloss", "sine", "cosine", "helmert"],
    "CRBIM": ["clothoid", "bloss", "sine", "cosine"],
    "IFC4_ALIGNMENT": ["clothoid"],
}
UNITS = st.fixed_dictionaries(
    {"metre": st.sampled_from([1.0, 1000.0, 1 / 0.3048]), "radian": st.sampled_from([1.0, 180 / math.pi])}
)
SIGNS = st.sampled_from([1, -1])


@st.composite
def designs(draw):
    """The arguments of `alignment_file`."""
    encoding, drawn = draw(st.sampled_from([*((name, False) for name in TRANSITIONS), ("IFC4X3_ADD2", True)]))
    kinds, lengths = st.sampled_from(["clothoid"] if drawn else TRANSITIONS[encoding]), st.floats(20, 150)
    design = [("line", draw(lengths), 0, 0)]
    for _ in range(draw(st.integers(1, 3))):
        k = draw(SIGNS) / draw(st.floats(150, 3000))
        design += [(draw(kinds), draw(lengths), 0, k), ("arc", draw(lengths), k, k), (draw(kinds), draw(lengths), k, 0)]
        design += [("line", draw(lengths), 0, 0)]
    start = complex(draw(st.floats(-2e5, 2e5)), draw(st.floats(-2e5, 2e5)))
    plan = writer.lay_plan(design, start, draw(st.floats(-3.1, 3.1)))
    share, gradients = sum(piece.length for piece in plan) / 5, [draw(st.floats(-0.04, 0.04))]
    grades = [("line", share, gradients[0])]
    for _ in range(2):
        gradients.append(gradients[-1] + draw(SIGNS) * draw(st.floats(0.005, 0.04)))
        grades += [(draw(st.sampled_from(["parabola", "arc"])), share, gradients[-1]), ("line", share, gradients[-1])]
    profile = writer.lay_profile(grades, draw(st.floats(-50, 900)), gradients[0])
    return {"encoding": encoding, "plan": plan, "profile": profile, "drawn": drawn, **draw(UNITS)}


def the_fault(design):
    ((name, (problem,)),) = faults(writer.alignment_file(**design)).items()
    return name, problem


def start_of(design, index):
    return sum(piece.length for piece in design["plan"][:index])


@given(designs())
def test_a_continuous_alignment_is_clean_to_a_hundredth_of_a_millimetre(design):
    assert faults(writer.alignment_file(**design), position=1e-5, height=1e-5, direction=1e-7, gradient=1e-8) == {}


@given(designs(), st.data(), st.floats(0.006, 50), st.floats(0, math.tau))
def test_any_shifted_segment_is_one_gap_of_that_size(design, data, size, towards):
    index = data.draw(st.integers(0, len(design["plan"]) - 2))
    design["plan"][index].start += cmath.rect(size, towards)
    name, problem = the_fault(design)
    assert name == "horizontal.gap"
    assert problem.station.distance == pytest.approx(start_of(design, max(1, index)))
    number, unit = problem.found.en.split()
    assert float(number) / (1000 if unit == "mm" else 1) == pytest.approx(size, rel=1e-3)


@given(designs(), st.data(), st.floats(0.001, 0.5), SIGNS)
def test_any_turned_segment_is_one_fault(design, data, angle, sign):
    index = data.draw(st.integers(1, len(design["plan"]) - 2))
    design["plan"][index].direction += sign * angle
    name, problem = the_fault(design)
    declared, is_last = design["drawn"] or design["encoding"] != "IFC4X3_ADD2", index == len(design["plan"]) - 2
    if not (declared or is_last):
        assert name == "horizontal.gap" and "its direction were" in problem.message.en
        assert problem.station.distance == pytest.approx(start_of(design, index + 1))
        return
    assert name == ("horizontal.kink" if declared else "horizontal.corner")
    assert problem.station.distance == pytest.approx(start_of(design, index))
    assert float(problem.found.en.rstrip("°")) == pytest.approx(math.degrees(angle), abs=1e-4)


@given(designs(), st.integers(1, 3))
def test_any_mirrored_curve_is_one_wrong_sense(design, index):
    piece = design["plan"][index]
    piece.k0, piece.k1 = -piece.k0, -piece.k1
    name, problem = the_fault(design)
    assert name == "horizontal.turning-sense"
    assert problem.station.distance == pytest.approx(start_of(design, index))


@given(designs(), st.integers(1, 3), st.sampled_from(["height", "start"]), st.floats(0.006, 5), SIGNS)
def test_any_shifted_vertical_segment_is_one_fault(design, index, what, size, sign):
    grade = design["profile"][index]
    setattr(grade, what, getattr(grade, what) + sign * size)
    name, problem = the_fault(design)
    assert name == ("vertical.height-step" if what == "height" else "vertical.stations")
    expected, found = (float(text.en.split()[0]) for text in (problem.expected, problem.found))
    assert found - expected == pytest.approx(sign * size, abs=1.1e-3)
