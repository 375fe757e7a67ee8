"""Section 3.3.4: attributes in the wrong order are named as such, and nothing else is said of them."""

from itertools import permutations

import pytest

RULE = "road.alignment.attribute-order"


@pytest.fixture
def step(make_road):
    return make_road.Road(make_road.KICT, "road.ifc", 1).step


def test_an_alignment_as_kicts_converter_writes_it(step, findings_of):
    for number, (entity, _) in list(step.instances.items()):
        if entity == "IfcAlignment2DHorizontalSegment":
            del step.instances[number]
    step.values("alignment_h")[:] = [step.handles[f"alignment_h{i}"] for i in range(3)], -225.2447
    step.values("alignment_h0")[:] = 225.24465919216, 6.10283756120884, None
    for i in range(3):
        values = step.values(f"alignment_v{i}")
        start, length, height, gradient = values[3:7]
        values[3:7] = height, length, gradient, start
    findings = findings_of(step.text())
    assert {(finding.rule, finding.entity.name) for finding in findings} == {(RULE, "中心線形")}
    classes = ["IfcAlignment2DHorizontal", "IfcAlignment2DHorizontal", "IfcAlignment2DVerSegLine", "IfcLineSegment2D"]
    assert sorted(finding.detail.type for finding in findings) == classes


@pytest.mark.parametrize("order", list(permutations(range(3)))[1:])
def test_any_order_of_a_straight(step, findings_of, order):
    values = step.values("alignment_h0")
    values[:] = [values[place] for place in order]
    assert [finding.rule for finding in findings_of(step.text())] == [RULE]


@pytest.mark.parametrize("order", list(permutations(range(4)))[1::3])
def test_any_order_of_a_profiles_numbers(step, findings_of, order):
    for i in range(3):
        values = step.values(f"alignment_v{i}")
        values[3:7] = [values[3 + place] for place in order]
    findings = [finding for finding in findings_of(step.text()) if not finding.rule.startswith("ifc.where")]
    assert [finding.rule for finding in findings] == [RULE]


@pytest.mark.parametrize(
    ("handle", "index", "value"),
    [
        ("alignment_v1", 3, 25.0),
        ("alignment_v1", 5, 0.01),
        ("alignment_v0", 6, 2.0),
        ("alignment_v2", 6, -1.5),
        ("alignment_h0", 1, 28.65),
        ("alignment_h0", 2, None),
        ("alignment_h0", 0, 3.0),
    ],
)
def test_one_wrong_value_is_not_taken_for_it(step, findings_of, handle, index, value):
    step.values(handle)[index] = value
    rules = {finding.rule for finding in findings_of(step.text())}
    assert rules
    assert RULE not in rules
