"""Particular faults, stations, chainage, and what is declined."""

import contextlib
import math
import re

import pytest

import ifccheck
from ifccheck.alignment.checks import alignment_chainage
from ifccheck.alignment.facts import alignments as plots
from ifccheck.alignment.numbers import measures as alignment_measures
from ifccheck.alignment.reading.alignments import alignments
from ifccheck.alignment.reading.stations import station
from ifccheck.engine.contract import CannotCheck, NotApplicable
from support import ROOT, step_file
from support.alignments import FAULTS, faults, opened, status, step_writer, writer

CHAINAGE = [(0.0, 200.0, 12000.0, True, "DK"), (200.0, 400.0, 12300.378, True, "DK")]


def sample(encoding="IFC4X3_ADD2", plan=None, **options):
    return writer.alignment_file(encoding, plan or writer.sample_plan(), writer.sample_profile(), **options)


def with_a_gap(**options):
    plan = writer.sample_plan()
    plan[1].start += 0.05
    return sample(plan=plan, **options)


def test_the_case_models_are_what_the_script_writes():
    def rounded(text):  # The last digits of a sine differ between platforms.
        return re.sub(r"-?\d+\.\d*(E-?\d+)?", lambda number: f"{round(float(number[0]), 6) + 0.0}", text)

    for path, step in writer.case_models().items():
        assert rounded((ROOT / "rules" / path).read_text("ascii")) == rounded(step.text(label_handles=True))


@pytest.mark.parametrize(
    ("options", "english", "japanese"),
    [
        ({}, "0+245.300", "No.12+5.300"),
        ({"metre": 1000.0}, "0+245.300", "No.12+5.300"),
        ({"metre": 1 / 0.3048}, "8+04.79 ft", "No.12+5.300"),
        ({"encoding": "CRBIM", "chainage": CHAINAGE}, "DK12+345.678", "DK12+345.678"),
        ({"encoding": "CRBIM", "chainage": [(0.0, 600.0, 3000.0, False, "CK")]}, "CK2+754.700", "CK2+754.700"),
    ],
)
def test_a_finding_gives_its_station_and_size(options, english, japanese):
    (problem,) = faults(with_a_gap(**options))["horizontal.gap"]
    assert (problem.station.label.en, problem.station.label.ja) == (english, japanese)
    assert english in problem.message.en and "50 mm" in problem.message.en
    assert japanese in problem.message.ja and "50 mm" in problem.message.ja


@pytest.mark.parametrize(
    ("distance", "interval", "label"),
    [(19.9996, 20, "No.1+0.000"), (-5.3, 20, "No.0-5.300"), (-0.0001, 20, "No.0+0.000"), (245.3, 100, "No.2+45.300")],
)
def test_station_labels_round_before_they_divide(distance, interval, label):
    model = opened(sample())
    (alignment,) = alignments(model).values()
    assert station(model, alignment, distance, interval).label.ja == label


def test_a_finding_and_the_plot_are_in_world_coordinates():
    step = with_a_gap()
    step.values("origin")[0] = (100.0, 0.0, 7.0)
    (problem,) = faults(step)["horizontal.gap"]
    expected = (1100.05 + 245.3 * math.cos(0.5), 2000 + 245.3 * math.sin(0.5), 7 + 37.6 - 0.253)
    assert problem.point == pytest.approx(expected)
    (plot,) = plots.describe(opened(step), plots.Options())
    assert plot.plan[0] == pytest.approx((0, 1100, 2000))
    assert plot.plan[-1][0] == pytest.approx(600)
    assert plot.profile[-1] == pytest.approx((600, 37.8))
    assert max(curvature for _, curvature in plot.curvature) == pytest.approx(1 / 400)


@pytest.mark.parametrize(
    ("rewrite", "radian", "words"),
    [
        (math.degrees, 1.0, "in degrees"),
        (math.radians, 180 / math.pi, "in radians"),
        (lambda direction: math.pi / 2 - direction, 1.0, "from north"),
        (lambda direction: 90 - math.degrees(direction), 1.0, "from north"),
    ],
)
def test_directions_in_another_convention_are_one_finding(rewrite, radian, words):
    plan = writer.sample_plan()
    for piece in plan:
        piece.direction = rewrite(piece.direction)
    ((name, (problem,)),) = faults(sample("IFC4X1", plan, radian=radian)).items()
    assert name == "horizontal.direction-unit" and words in problem.message.en


def test_segments_out_of_order_are_one_finding():
    plan = writer.sample_plan()
    plan[1], plan[3] = plan[3], plan[1]
    assert {name: len(found) for name, found in faults(sample(plan=plan, drawn=True)).items()} == {
        "horizontal.order": 1
    }


@pytest.mark.parametrize("drawn", [False, True])
@pytest.mark.parametrize(
    ("index", "change", "words"),
    [
        (2, {"k0": 1 / 450, "k1": 1 / 450}, "radius were R=400.000 m to the left, not R=450.000 m"),
        (2, {"length": 101.0}, "length were 100.000 m, not 101.000 m"),
        (3, {"k0": 0.0, "k1": 1 / 400}, "both of its radii"),
        (0, {"direction": 0.51}, "direction were 28.6479°"),
        (2, {"length": 99.0}, "length were 100.000 m, not 99.000 m"),
        (1, {"k1": 1 / 450}, "end radius were R=400.000 m to the left"),
        (3, {"k0": 1 / 350}, "start radius were R=400.000 m to the left"),
    ],
)
def test_one_mistyped_value_is_one_gap_on_its_own_segment(index, change, words, drawn):
    plan = writer.sample_plan()
    for name, value in change.items():
        setattr(plan[index], name, value)
    step = sample(plan=plan, drawn=drawn)
    ((name, (problem,)),) = faults(step).items()
    assert name == "horizontal.gap" and words in problem.message.en
    assert problem.at == step.handles[f"main_h{index}"].id
    assert problem.station.distance == pytest.approx(sum(piece.length for piece in plan[: index + 1]))


@pytest.mark.parametrize(("bearings", "name"), [(False, "direction-unit"), (True, "turning-sense")])
def test_survey_coordinates_are_one_finding(bearings, name):
    plan = writer.sample_plan()
    for piece in plan:
        piece.start = complex(piece.start.imag, piece.start.real)
        piece.direction = math.pi / 2 - piece.direction if bearings else piece.direction
    ((found, (problem,)),) = faults(sample(plan=plan, drawn=True)).items()
    assert found == f"horizontal.{name}" and "X and Y" in problem.message.en


@pytest.mark.parametrize("drawn", [False, True])
def test_a_lost_or_repeated_arc_is_one_gap(drawn):
    plan = writer.sample_plan()
    for changed, words in ((plan[:2] + plan[3:], "has a gap"), (plan[:3] + plan[2:], "repeats the one before")):
        ((name, (problem,)),) = faults(sample(plan=changed, drawn=drawn)).items()
        assert name == "horizontal.gap" and words in problem.message.en


def test_radii_without_a_sign_are_one_finding():
    bends = [[("clothoid", 50, 0, k), ("arc", 60, k, k), ("clothoid", 50, k, 0)] for k in (0.004, -0.005)]
    plan = writer.lay_plan([*bends[0], *bends[1], ("line", 300, 0, 0)])
    for piece in plan:
        piece.k0, piece.k1 = abs(piece.k0), abs(piece.k1)
    ((name, (problem,)),) = faults(sample(plan=plan, drawn=True)).items()
    assert name == "horizontal.turning-sense" and "3 segments from 0+160.000" in problem.message.en


@pytest.mark.parametrize("encoding", ["IFC4X1", "IFC4X3_ADD2"])
@pytest.mark.parametrize("index", [1, 2])
def test_a_wrong_gradient_that_leaves_a_step_is_an_error_though_no_continuity_is_declared(encoding, index):
    step = sample(encoding, tangent=None)
    values = step.values(f"main_v{index}")
    for place in (6,) if encoding == "IFC4X1" else (5,) if index == 1 else (5, 6):
        values[place] += 0.005
    ((name, (problem,)),) = faults(step).items()
    assert name == "vertical.height-step" and "start gradient were" in problem.message.en
    assert problem.at == step.handles[f"main_v{index}"].id


def test_a_lost_or_lengthened_vertical_curve_is_one_finding():
    lost, longer = writer.sample_profile(), writer.sample_profile()
    del lost[1]
    longer[1].length += 5
    for encoding, profile in (("IFC4X1", lost), ("IFC4X3_ADD2", longer)):
        found = faults(writer.alignment_file(encoding, writer.sample_plan(), profile))
        assert {name: len(each) for name, each in found.items()} == {"vertical.stations": 1}


@pytest.mark.parametrize(("encoding", "severity"), [("IFC4X1", "error"), ("IFC4X3_ADD2", "warning")])
def test_an_empty_segment_is_said_once_at_the_severity_of_its_schema(encoding, severity, tmp_path):
    plan = writer.lay_plan([("line", 50, 0, 0), ("clothoid", 0, 0, 0.01), ("arc", 60, 0.01, 0.01)])
    writer.alignment_file(encoding, plan).write(tmp_path / "empty.ifc")
    (finding,) = ifccheck.check(tmp_path / "empty.ifc", mvd="alignment").findings
    assert (finding.rule, finding.severity) == ("alignment.horizontal.zero-length", severity)


def test_a_transition_into_an_arc_of_the_other_hand_is_the_wrong_sense():
    plan = writer.lay_plan([("clothoid", 60, 0, 1 / 300), ("arc", 60, -1 / 300, -1 / 300), ("line", 50, 0, 0)])
    assert list(faults(writer.alignment_file("IFC4X1", plan))) == ["horizontal.turning-sense"]


def test_an_arc_may_meet_a_straight_and_straights_may_meet_at_an_undeclared_angle():
    first = writer.lay_plan([("arc", 60, 0.01, 0.01), ("line", 50, 0, 0)])
    plan = first[:-1] + writer.lay_plan([("line", 50, 0, 0)], first[-1].start, 2.0)
    step = writer.alignment_file("IFC4X1", plan, tangent=None)
    assert faults(step) == {}
    assert list(faults(step, angle_points=False)) == ["horizontal.corner"]


def test_an_empty_transition_is_one_finding():
    plan = writer.lay_plan([("line", 50, 0, 0), ("clothoid", 0, 0, 0.01), ("arc", 60, 0.01, 0.01)])
    assert list(faults(writer.alignment_file("IFC4X3_ADD2", plan))) == ["horizontal.zero-length"]


@pytest.mark.parametrize("encoding", ["IFC4_ALIGNMENT", "CRBIM"])
def test_an_early_file_may_take_a_convex_parabola_either_way_but_not_both(encoding):
    design = [row for g in (-0.01, 0.02, -0.02) for row in (("parabola", 100, g), ("line", 100, g))]
    step = writer.alignment_file(encoding, writer.sample_plan(), writer.lay_profile(design, 10.0, 0.01))
    outcomes = [list(faults(step))]
    for index in (0, 2, 4):
        step.values(f"main_v{index}")[-1] ^= True
        outcomes.append([(name, len(found)) for name, found in faults(step).items()])
    assert outcomes == [[], [("vertical.crest-sag", 1)], [("vertical.crest-sag", 1)], []]


@pytest.mark.parametrize("shift", [0.0, 1000.0])
def test_a_profile_may_count_from_zero_or_from_the_start_distance(shift):
    step = sample("IFC4X1")
    step.values("main_h")[0] = 1000.0
    for index in range(5):
        step.values(f"main_v{index}")[3] += shift
    step.values("main_v2")[5] += 0.1
    ((name, (problem,)),) = faults(step).items()
    assert (name, problem.station.distance, problem.station.label.en) == ("vertical.height-step", 220, "1+220.000")


def test_a_curve_that_is_not_evaluated_is_not_a_pass_and_hides_no_other_fault():
    step = sample("CRBIM")
    step.values("main_h1")[-1] = step_writer.Enum("USERDEFINED")
    assert status(step, "horizontal.gap") == "not-checked"
    assert status(step, "horizontal.zero-length") == status(step, "vertical.height-step") == "pass"
    step.values("main_h3")[2] += 1
    assert {"horizontal.gap", "not-evaluated"} <= set(faults(step))


def test_a_viennese_bend_without_its_cant_is_not_checked():
    step = writer.alignment_file("IFC4X3_ADD2", writer.lay_plan([("viennese", 80, 0, 0.002), ("arc", 9, 0.002, 0.002)]))
    step.values("main_h0")[-2] = 1.8
    assert status(step, "horizontal.gap") == "not-checked"


def axis_only(curve):
    return step_file(
        "#1=IFCCARTESIANPOINT((0.,0.,1.));#2=IFCCARTESIANPOINT((30.,40.,2.));#3=IFCCARTESIANPOINT((30.,50.,0.));"
        "#4=IFCPOLYLINE((#1,#2,#3));#5=IFCPOINTBYDISTANCEEXPRESSION(IFCLENGTHMEASURE(0.),2.,$,$,#4);"
        f"#6=IFCCARTESIANPOINTLIST3D(((0.,0.,1.),(30.,40.,2.),(30.,50.,0.)),$);#7={curve};"
        "#8=IFCSHAPEREPRESENTATION($,'Axis','Curve3D',(#7));#9=IFCPRODUCTDEFINITIONSHAPE($,$,(#8));"
        "#10=IFCALIGNMENT('0000000000000000000001',$,'A',$,$,$,#9,$);",
        "IFC4X3_ADD2",
    )


@pytest.mark.parametrize(
    "curve", ["IFCPOLYLINE((#1,#2,#3))", "IFCINDEXEDPOLYCURVE(#6,$,$)", "IFCOFFSETCURVEBYDISTANCES(#4,(#5),$)"]
)
def test_polyline_and_offset_alignments_raise_no_alarm(curve):
    assert {status(axis_only(curve), fault) for fault in FAULTS} == {"not-applicable"}
    drawn = [plot.profile for plot in plots.describe(opened(axis_only(curve)), plots.Options())]
    assert drawn == ([] if "OFFSET" in curve else [((0, 1), (50, 2), (60, 0))])


def test_a_spline_alignment_is_not_checked():
    spline = "IFCBSPLINECURVEWITHKNOTS(2,(#1,#2,#3),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.)"
    assert status(axis_only(spline), "horizontal.gap") == "not-checked"


def test_a_plan_that_two_alignments_share_is_reported_once():
    step = with_a_gap(encoding="IFC4_ALIGNMENT")
    step.rooted("IfcAlignment", "second", *step.values("main")[1:9], None, None)
    assert len(faults(step)["horizontal.gap"]) == 1


def test_figures_of_a_reverse_curve():
    k = 1 / 500
    design = [("clothoid", 40, 0, k), ("arc", 30, k, k), ("clothoid", 50, k, -2 * k), ("arc", 20, -2 * k, -2 * k)]
    (alignment,) = alignments(opened(sample(plan=writer.lay_plan([*design, ("line", 500, 0, 0)])))).values()
    assert alignment_measures.minimum_radius(alignment.plan.segments) == pytest.approx((250,))
    assert alignment_measures.curve_count(alignment.plan.segments) == (2, 2)
    assert alignment_measures.curve_length(alignment.plan.segments) == pytest.approx((140, 50))
    assert alignment_measures.grade_count(alignment.profiles[0].segments) == (3, 3, 3)


@pytest.mark.parametrize("encoding", list(writer.HEADERS))
def test_no_damaged_value_raises(encoding):
    step = sample(encoding, drawn=True, chainage=CHAINAGE if encoding == "CRBIM" else ())
    by_class = {entity: (number, values) for number, (entity, values) in reversed(step.instances.items())}
    by_class |= {
        name: (ref.id, step.values(ref)) for name, ref in step.handles.items() if re.fullmatch("main_.[12]", name)
    }
    judged = 0
    for number, values in by_class.values():
        for index, sound in enumerate(values):
            slips = [0.0, -1e25, 1e-300, "x"] if type(sound) is float else [step_writer.Ref(number)]
            for values[index] in [None, *slips] if type(sound) not in (str, type(None)) else []:
                model = opened(step)
                judged += bool(faults(model))
                assert all(
                    math.isfinite(sum(row)) for plot in plots.describe(model, plots.Options()) for row in plot.plan
                )
                for entity in model.instances("IfcAlignment"):
                    for fault in ("join", "cover"):
                        with contextlib.suppress(CannotCheck, NotApplicable):
                            list(alignment_chainage.check(model, entity, alignment_chainage.Options(fault)))
            values[index] = sound
    assert judged > 50


@pytest.mark.parametrize(
    ("encoding", "pattern", "damage"),
    [
        ("IFC4X1", r"\$,400\.,", "$,'400',"),
        ("IFC4X1", r"#\d+=IFCALIGNMENT2DHORIZONTALSEGMENT\(\.T\.,\$,\$,#12\);", ""),
        ("IFC4X3_ADD2", rf"#\d+=IFCALIGNMENTSEGMENT\('{re.escape(step_writer.global_id('main_h2_segment'))}.*", ""),
    ],
)
def test_damage_that_the_schema_rules_report_is_not_also_a_gap(encoding, pattern, damage):
    text, changes = re.subn(pattern, damage, sample(encoding).text(), count=1)
    assert changes == 1
    assert status(text, "horizontal.gap") == "not-checked"
    assert set(faults(text)) <= {"not-evaluated"}


@pytest.mark.parametrize("encoding", list(writer.HEADERS))
def test_the_pack_blames_the_alignment_and_draws_it(encoding, tmp_path):
    with_a_gap(encoding=encoding).write(tmp_path / "gap.ifc")
    result = ifccheck.check(tmp_path / "gap.ifc", mvd="railway" if encoding == "CRBIM" else "alignment")
    (finding,) = (each for each in result.findings if each.rule.startswith("alignment."))
    assert (finding.rule, finding.severity, finding.entity.name) == ("alignment.horizontal.gap", "error", "Main line")
    assert [plot.entity.id for plot in result.alignments] == [finding.station.alignment]
    assert result.exit_status == 1
