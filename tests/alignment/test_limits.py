"""Each curve or grade that breaks a limit is one finding, in every encoding."""

import re

import pytest

from ifccheck.alignment.checks import alignment_limit
from ifccheck.errors import IfcCheckError
from support.alignments import opened, writer


def past(source, measure, limit):
    model = opened(source)
    problems = alignment_limit.check(model, model.instances("IfcAlignment")[0], alignment_limit.Options(measure, limit))
    return [(round(each.station.distance, 1), each.found.en) for each in problems]


@pytest.mark.parametrize("encoding", ["IFC4X1", "CRBIM", "IFC4X3_ADD2", "drawn"])
def test_the_sample_in_each_encoding(encoding):
    drawn = encoding == "drawn"
    plan, profile = writer.sample_plan(), writer.sample_profile()
    text = writer.alignment_file(
        "IFC4X3_ADD2" if drawn else encoding, plan, profile, metre=1 / 0.3048, drawn=drawn
    ).text()
    text = re.sub(r"#\d+=IFCRELNESTS.*\n", "", text) if drawn else text
    assert past(text, "radius", 2800) == [(325.3, "400.000 m")]
    assert past(text, "radius", 400) == []
    assert (
        past(text, "gradient", 0.015)
        == past(text, "gradient", "15 ‰")
        == past(text, "gradient", "1.5％")
        == [(0, "2 % (20 ‰)")]
    )
    assert past(text, "vertical_radius", 4500) == [(100, "4000.000 m")]
    assert past(text, "grade_change", 0.025) == [(160, "3 % (30 ‰)")]
    assert past(text, "grade_length", 250) == [(160, "240.000 m")]


def test_a_bend_of_two_transitions_and_each_arc_of_a_compound_curve():
    a, b = 1 / 300, -1 / 200
    design = [("clothoid", 40, 0.0, a), ("clothoid", 40, a, 0.0), ("line", 10, 0.0, 0.0), ("line", 10, 0.0, 0.0)]
    design += [("arc", 50, -a, -a), ("clothoid", 20, -a, b), ("arc", 25, b, b), ("arc", 25, b, b)]
    model = writer.alignment_file("IFC4X3_ADD2", writer.lay_plan(design))
    assert past(model, "radius", 500) == [(40, "300.000 m"), (100, "300.000 m"), (170, "200.000 m")]
    assert past(model, "straight", 30) == [(80, "20.000 m")]


@pytest.mark.parametrize(("measure", "limit"), [("gradient", 3.5), ("radius", -400), ("radius", "3 %")])
def test_a_limit_that_cannot_be_meant_is_no_pass(measure, limit):
    with pytest.raises(IfcCheckError, match="cannot be this limit"):
        past(writer.alignment_file("IFC4X1", writer.sample_plan(), writer.sample_profile()), measure, limit)
