"""`ifccheck fix` on real exports."""

import io
from collections import Counter
from functools import cache

import ifcopenshell
import pytest
from ifcopenshell.util import geolocation, unit

from ifccheck.api import Checker
from ifccheck.repair import Request, repair
from support import SHARED, shared
from support.georeferenced import UENO, UENO_PLACE, checker

FOLDER = "samples/building"
# These are also checked with the whole pack, before and after. The larger ones would take too long.
SMALL = ("ac23_triangle.ifc", "ja_ac16_sjis.ifc", "ja_revit2013.ifc")
MENDED = ("relationship-name", "voids-name", "fills-name", "0120.name", "0002.long-name", "syntax.encoding")


def ifc2x3_samples():
    table = SHARED / FOLDER / "SOURCES.tsv"
    rows = [row.split("\t") for row in table.read_text(encoding="utf-8").splitlines()] if table.exists() else []
    return [row[0] for row in rows if row[4] == "IFC2X3"] or SMALL


@cache
def whole_pack():
    return Checker("plateau-lod4")


@pytest.mark.parametrize("name", ifc2x3_samples())
def test_a_real_export_is_georeferenced(name):
    mended = repair(shared(f"{FOLDER}/{name}"), Request(zone=9, place=UENO_PLACE, height=1.92))
    result = checker().check(io.BytesIO(mended.step))
    assert {finding.rule for finding in result.findings} <= {"plateau.0095.site-position"}
    assert result.location.inside_zone
    file = ifcopenshell.file.from_string(mended.step.decode("ascii"))
    metres = [value * unit.calculate_unit_scale(file) for value in geolocation.auto_xyz2enh(file, 0, 0, 0)]
    assert metres == pytest.approx((*UENO, 1.92), abs=0.05)
    assert geolocation.get_crs(file)["Name"] == "EPSG:6677"
    # Every sample has north up, Revit 2013's included, whose TrueNorth is (2., 0., 1.).
    assert result.location.rotation == pytest.approx(-0.0288, abs=1e-4)


@pytest.mark.parametrize("name", SMALL)
def test_every_repair_together_brings_no_new_finding(name):
    path = shared(f"{FOLDER}/{name}")
    further = {
        "name_relationships": True,
        "name_openings": True,
        "reencode_text": True,
        "project_long_name": "新築工事",
    }
    mended = repair(path, Request(zone=9, place=UENO_PLACE, height=1.92, update_site=True, **further))
    before, after = (
        Counter((finding.rule, finding.entity and finding.entity.id) for finding in whole_pack().check(model).findings)
        for model in (path, io.BytesIO(mended.step))
    )
    assert not after - before
    assert not [rule for rule, _ in after if ".0095." in rule or rule.endswith(MENDED)]
