"""Real exports: what is found in each, and each kind of finding worked out again from the text of the file."""

import cmath
import math
import re
from functools import cache

import pytest

from support import shared, shared_names
from support.alignments import faults, opened, writer

OVERRUNS = {"vertical.past-plan": 4}
ROUNDED = {"horizontal.gap": 2, "horizontal.curvature-jump": 2}
EXPECTED = {
    "add2_acca_sleepers": {"cant.ramp": 1},
    "add2_bonsai_multivert": {"horizontal.direction-unit": 1},
    "add2_civil3d_polyline": {"vertical.radius-sign": 3},
    "add2_civil3d_road": {"vertical.gradient-step": 2, "vertical.radius-sign": 36},
    "add2_feet_kink": {"horizontal.closing-segment": 1, "vertical.past-plan": 1, "curve.kink": 1},
    "add2_pgsuper_bridge": {"vertical.closing-segment": 1},
    "al10_horizontal": ROUNDED,
    "al10_terrain": OVERRUNS,
    "rc3_mcon_road": {"vertical.past-plan": 1},
    "rc4_crbim_cant": {"vertical.past-plan": 1, "cant.wrong-rail": 4, "not-evaluated": 16},
    "rc4_crbim_chainage": {"horizontal.order": 1},
    "x1_horizontal": ROUNDED,
    "x1_linear_placement": OVERRUNS,
    "x1_oip_mainbruecke": OVERRUNS,
    "x3_mixed_x1_entities": {"vertical.crest-sag": 1},
    "x3_railcomplete": {
        "horizontal.kink": 3,
        "horizontal.curvature-jump": 3,
        "vertical.radius-sign": 107,
        "vertical.past-plan": 1,
    },
    "x4_12d_tunnel": {"horizontal.direction-unit": 1, "vertical.radius-sign": 2},
}


@cache
def found_in(name):
    return faults(opened(shared(f"samples/infra/{name}.ifc")))


@cache
def instances(name):
    return dict(re.findall(r"#(\d+)\s*=\s*\w+\((.*)\);", shared(f"samples/infra/{name}.ifc").read_text("latin-1")))


def numbers(name, instance):
    """The reals of an instance, with a point in place of a reference to one."""
    values = []
    for token in instances(name)[str(instance)].split(","):
        if match := re.fullmatch(r"\s*#(\d+)", token):
            values.append(sum(part * 1j**power for power, part in enumerate(numbers(name, match[1])[:2])))
        elif match := re.search(r"-?\d+\.\d*(E-?\d+)?", token):
            values.append(float(match[0]))
    return values


def size(name, fault, at):
    (problem,) = (each for each in found_in(name)[fault] if each.at == at)
    return float(re.search(r"[-+]?[\d.]+", problem.found.en)[0])


@pytest.mark.parametrize("path", shared_names("samples/infra", "*.ifc"))
def test_what_each_real_file_has(path):
    name = shared(path).stem
    assert {fault: len(problems) for fault, problems in found_in(name).items()} == EXPECTED.get(name, {})


def test_gap():
    start, direction, length, radius = numbers("x1_horizontal", 63)
    reached = writer.lay_plan([("clothoid", length, 0, -1 / radius)], start, direction)[-1].start
    gap = abs(numbers("x1_horizontal", 64)[0] - reached)
    assert size("x1_horizontal", "horizontal.gap", 64) == pytest.approx(gap * 1000, abs=1e-3)


def test_kink():
    turn = numbers("x3_railcomplete", 266)[1] - numbers("x3_railcomplete", 260)[1]
    assert size("x3_railcomplete", "horizontal.kink", 266) == pytest.approx(math.degrees(turn), abs=1e-4)


def test_curvature_jump():
    arc, clothoid = numbers("x1_horizontal", 103)[3], numbers("x1_horizontal", 104)[3]
    assert size("x1_horizontal", "horizontal.curvature-jump", 104) == clothoid < 0.7 * arc


def test_direction_unit():
    name = "add2_bonsai_multivert"
    _, direction, radius, _, length = numbers(name, 74)
    assert "#8" in instances(name)["9"] and "'degree'" in instances(name)["8"]
    assert size(name, "horizontal.direction-unit", 77) == pytest.approx(direction + length / radius, abs=1e-4)


def test_order():
    name = "rc4_crbim_chainage"
    start, direction, _, _, length = numbers(name, 199)
    assert re.search(r"\(#204,.*,#200\)", instances(name)["201"])
    assert abs(start + cmath.rect(length, direction) - numbers(name, 203)[0]) < 1e-3
    assert found_in(name)["horizontal.order"][0].at == 199


def test_closing_segments():
    start, direction, _, _, length = numbers("add2_feet_kink", 223)
    miss = abs(start + cmath.rect(length, direction) - numbers("add2_feet_kink", 26)[0])
    assert size("add2_feet_kink", "horizontal.closing-segment", 26) == pytest.approx(miss * 0.3048, abs=1e-3)
    _, length, height, gradient, _ = numbers("add2_pgsuper_bridge", 58)
    station, _, closing_height, *_ = numbers("add2_pgsuper_bridge", 68)
    miss = math.hypot(length - station, height + gradient * length - closing_height)
    assert size("add2_pgsuper_bridge", "vertical.closing-segment", 68) == pytest.approx(miss, abs=1e-3)


def test_kink_in_the_drawn_curve():
    name = "add2_feet_kink"
    before, after = (cmath.phase(numbers(name, placement)[1]) for placement in (142, 164))
    assert size(name, "curve.kink", 165) == pytest.approx(abs(math.degrees(after - before)), abs=1e-4)


def test_gradient_step():
    before, after = numbers("add2_civil3d_road", 460)[4], numbers("add2_civil3d_road", 463)[3]
    assert abs(after - before) > 0.004
    assert size("add2_civil3d_road", "vertical.gradient-step", 463) == pytest.approx(after * 100, abs=1e-3)


def test_radius_sign():
    _, length, _, first, last, radius = numbers("add2_civil3d_polyline", 862)
    assert length / (last - first) == pytest.approx(-radius)
    assert size("add2_civil3d_polyline", "vertical.radius-sign", 862) == pytest.approx(radius * 0.3048, abs=0.01)


def test_profile_past_its_plan():
    plan = sum(numbers("add2_feet_kink", segment)[4] for segment in range(91, 224, 22))
    start, length, *_ = numbers("add2_feet_kink", 420)
    assert size("add2_feet_kink", "vertical.past-plan", 420) == pytest.approx(
        (start + length - plan) * 0.3048, abs=1e-3
    )


def test_crest_or_sag():
    name = "x3_mixed_x1_entities"
    for arc in range(120, 135, 2):
        falling = numbers(name, arc + 1)[3] < numbers(name, arc)[3]
        assert instances(name)[str(arc)].endswith(".F." if falling else ".T.")
    (problem,) = found_in(name)["vertical.crest-sag"]
    assert (problem.at, problem.expected.en) == (120, "a crest") and " 8 vertical curves" in problem.message.en


def test_segment_out_of_place():
    start, direction, length, radius = numbers("x1_horizontal", 60)
    centre = start + cmath.rect(radius, direction - math.pi / 2)
    reached = centre + (start - centre) * cmath.exp(-1j * length / radius)
    gap = abs(numbers("x1_horizontal", 61)[0] - reached)
    assert size("x1_horizontal", "horizontal.gap", 61) == pytest.approx(gap * 1000, abs=1e-3)


def test_profile_before_its_plan():
    assert numbers("al10_terrain", 40)[0] == 0
    assert size("al10_terrain", "vertical.past-plan", 51) == pytest.approx(-numbers("al10_terrain", 51)[0], abs=1e-3)


def test_cant_on_the_wrong_rail():
    radius, (_, _, left, _, right, _) = numbers("rc4_crbim_cant", 41)[2], numbers("rc4_crbim_cant", 130)
    assert radius > 0 and size("rc4_crbim_cant", "cant.wrong-rail", 130) == pytest.approx((left - right) * 1000)


def test_ramp_that_ends_before_its_transition():
    name = "add2_acca_sleepers"
    transition_end = numbers(name, 2512)[4] + numbers(name, 2519)[4]
    assert size(name, "cant.ramp", 2557) == pytest.approx(transition_end - sum(numbers(name, 2557)[:2]), abs=1e-3)


def test_what_is_not_evaluated_is_a_vertical_clothoid():
    name = "rc4_crbim_cant"
    vertical = re.findall(
        r"#(\d+)\s*=\s*IFCALIGNMENTVERTICALSEGMENT\(", shared(f"samples/infra/{name}.ifc").read_text()
    )
    clothoids = {int(each) for each in vertical if ".CLOTHOID." in instances(name)[each]}
    assert {problem.at for problem in found_in(name)["not-evaluated"]} == clothoids
