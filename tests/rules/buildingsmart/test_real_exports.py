"""Findings on real exports that were read against the files."""

from collections import Counter

import pytest

import ifccheck
from support import shared


@pytest.mark.parametrize(
    ("name", "select", "wanted"),
    [
        # The referents that are placed along a broken curve are not at fault for it.
        ("infra/add2_feet_kink.ifc", "ALS016", {"IfcAlignment": 2}),
        # Four of five girders have their lateral offset to the wrong side. The middle one has none.
        ("infra/add2_pgsuper_bridge.ifc", "buildingsmart.LIP002.agrees", {"IfcBeam": 4}),
        ("building/geo_sketchup_ifc4.ifc", "GRF005", {"IfcMapConversion": 1}),
    ],
)
def test_the_findings_are_on_what_is_at_fault(name, select, wanted):
    result = ifccheck.check(shared(f"samples/{name}"), "buildingsmart", select=select)
    assert Counter(finding.entity.type for finding in result.findings) == wanted


def test_a_draft_of_ifc4x3_is_faulted_for_its_parameter_values_but_not_for_its_type_of_length():
    result = ifccheck.check(shared("samples/infra/x3_quadri_stn01.ifc"), "buildingsmart", select="ALS012")
    assert [(finding.found.en.split()[0], finding.count) for finding in result.findings] == [
        ("IfcParameterValue", 5)
    ] * 2
