"""Cant in each encoding, and drawn curves whose lengths are parameter values."""

import math
import re
from itertools import pairwise

import pytest

from ifccheck.alignment.reading.alignments import alignments
from ifccheck.alignment.reading.cant import read_drawn_cant
from support import shared
from support.alignments import faults, opened, status, writer

K = 1 / 500
REVERSE = [
    ("line", 100, 0.0, 0.0),
    ("clothoid", 50, 0.0, K),
    ("arc", 100, K, K),
    ("clothoid", 50, K, 0.0),
    ("clothoid", 50, 0.0, -K),
    ("arc", 100, -K, -K),
    ("clothoid", 50, -K, 0.0),
    ("line", 200, 0.0, 0.0),
]
SOUND = [(0, 0), (100, 0), (150, 100), (250, 100), (300, 0), (350, -100), (450, -100), (500, 0), (700, 0)]


def canted(points, design=REVERSE, **options):
    """`points` are stations with the cant there in mm, shared between the rails. Two at one station make a step."""
    rows = [
        (float(a), float(b - a), -u / 2000, -v / 2000, u / 2000, v / 2000)
        for (a, u), (b, v) in pairwise(points)
        if b > a
    ]
    return writer.alignment_file("IFC4X3_ADD2", writer.lay_plan(design), cant=rows, **options)


def summary(source):
    return [(fault, round(each.station.distance)) for fault, found in faults(source).items() for each in found]


def changed(**moves):
    """With points of the sound cant, named p0, p1 and so on, replaced by others."""
    return [point for number, old in enumerate(SOUND) for point in moves.get(f"p{number}", [old])]


@pytest.mark.parametrize(
    "points",
    [
        SOUND,
        changed(p4=[], p5=[(350, -60)], p6=[(450, -60)]),
        changed(p3=[(180, 100), (200, 120), (250, 120)]),
        changed(p2=[(125, 50), (150, 100)]),
        changed(p5=[(350, 0)], p6=[(450, 0)]),
        SOUND[1:-1],
        changed(p2=[(158, 100)]),
    ],
    ids=["sound", "one ramp through zero", "a change in the arc", "a ramp in two", "no cant", "no straights", "gentle"],
)
def test_what_designers_do_is_no_fault(points):
    assert summary(canted(points)) == []


@pytest.mark.parametrize(
    ("points", "expected"),
    [
        (changed(p2=[(150, 80), (150, 100)]), ("cant.step", 150)),
        (changed(p1=[(150, 0)]), ("cant.step", 150)),
        (changed(p2=[(150, 100), (150, 140)], p3=[(250, 140), (250, 100)]), ("cant.step", 150)),
        (changed(p2=[(150, 100), (150, -100)], p3=[(250, -100), (250, 100)]), ("cant.wrong-rail", 150)),
        ([(at, abs(cant)) for at, cant in SOUND], ("cant.wrong-rail", 350)),
        ([(at, -cant) for at, cant in SOUND], ("cant.wrong-rail", 150)),
        (changed(p1=[(80, 0)], p2=[(130, 100)]), ("cant.ramp", 100)),
        (changed(p2=[(170, 100)]), ("cant.ramp", 150)),
        (changed(p2=[(142, 100)]), ("cant.ramp", 150)),
        (changed(p7=[(530, 0)]), ("cant.ramp", 500)),
        (changed(p1=[(40, 0)], p2=[(90, 100)]), ("cant.ramp", 100)),
        (changed(p8=[(560, 0), (600, 50), (640, 0), (700, 0)]), ("cant.ramp", 560)),
    ],
)
@pytest.mark.parametrize("metre", [1.0, 1 / 0.3048])
def test_one_slip_is_one_finding_at_its_station(points, expected, metre):
    assert summary(canted(points, metre=metre)) == [expected]


def test_the_branch_of_a_turnout_may_lean_the_wrong_way():
    design = [("arc", 60, K, K), ("line", 10, 0.0, 0.0), ("arc", 30, -K, -K)]
    assert summary(canted([(0, 80), (100, 80)], design)) == []
    assert summary(canted([(0, 80), (30, 80)], design[2:])) == [("cant.wrong-rail", 0)]


def test_cant_waits_for_a_plan_that_turns_the_wrong_way():
    text = canted(SOUND).text().replace(",500.,500.,", ",-500.,-500.,")
    assert list(faults(text)) == ["horizontal.turning-sense"]
    assert status(text, "cant.wrong-rail") == "not-checked"


def test_the_first_candidate_of_ifc_4_3_is_read():
    text = shared("samples/infra/x3_mixed_x1_entities.ifc").read_text("latin-1")
    stepped = text.replace("72., 0., -1.89E-1, -0., 1.89E-1", "72., 0., -1.5E-1, -0., 1.89E-1")
    (problem,) = faults(stepped)["cant.step"]
    assert (problem.at, problem.station.distance) == (35, pytest.approx(560.5896))


@pytest.mark.parametrize("name", ["x3_quadri_stn01", "rc4_crbim_cant", "x3_railcomplete"])
def test_a_drawn_curve_gives_the_cant_of_its_layout(name):
    model = opened(shared(f"samples/infra/{name}.ifc"))
    layout = next(iter(alignments(model).values())).cants[0]
    drawn = read_drawn_cant(model, model.instances("IfcSegmentedReferenceCurve")[0].id())
    assert len(drawn.segments) >= len(layout.segments) - 1
    for mine, theirs in zip(drawn.segments, layout.segments, strict=False):
        assert mine.cant == pytest.approx(theirs.cant, abs=5e-4)


def test_a_drawn_curve_is_judged_where_there_is_no_layout():
    text = shared("samples/infra/add2_acca_sleepers.ifc").read_text("latin-1")
    model = opened(re.sub(r"IFCALIGNMENTCANT\((.*), 1\.5\)", r"IFCANNOTATION(\1, $)", text))
    (problem,) = faults(model)["cant.ramp"]
    assert (model.by_id(problem.at).is_a(), problem.found.en) == ("IfcCurveSegment", "100.000 m")


def test_the_shared_kink_is_one_finding_at_its_joint():
    path = shared("cases/infra/alignment_kink_wrong_station.ifc")
    ((problem,),) = faults(path).values()
    joint = re.search(r"#393=IFCCARTESIANPOINT\(\((.*),(.*)\)\)", path.read_text("latin-1"))
    assert problem.station.label.en == "0+944.871"
    assert problem.point[:2] == pytest.approx((float(joint[1]), float(joint[2])), abs=1e-3)


@pytest.mark.parametrize("scale", [1.0, 1 / (math.sqrt(400 * 80) * math.sqrt(math.pi)), 1 / 80])
@pytest.mark.parametrize("has_layout", [True, False])
def test_a_joint_keeps_its_station_however_a_clothoid_is_parametrised(scale, has_layout):
    plan = writer.sample_plan()
    plan.insert(-1, writer.Piece("line", 50.0, 0.0, 0.0, plan[-1].start, plan[-1].direction + 0.01))
    text = writer.alignment_file("IFC4X3_ADD2", plan, drawn=True).text()
    text, count = re.subn(r"IFCLENGTHMEASURE\(80\.\)", f"IFCPARAMETERVALUE({80 * scale:.12f})", text)
    text = text if has_layout else re.sub(r"#\d+=IFCRELNESTS.*\n", "", text)
    (problem,) = faults(text)["curve.kink"] if not has_layout else faults(text)["horizontal.kink"]
    assert count == 2 and not (has_layout and "curve.kink" in faults(text))
    assert problem.station.distance == pytest.approx(600, abs=0.01)
    assert complex(*problem.point[:2]) == pytest.approx(plan[-1].start, abs=1e-3)
