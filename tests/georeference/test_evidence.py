"""The world's offset, heights and guesses, in other units, zones and turns. Each finding's own flags are then run."""

import re

import pytest
from msgspec.structs import asdict

from ifccheck.cli.parsing import Parser
from ifccheck.cli.position_flags import add_position_flags, position_of
from ifccheck.errors import UsageError
from ifccheck.georeference.standard import standard
from ifccheck.georeference.zones import legal_codes
from ifccheck.repair import Request, repair
from ifccheck.text import NO_TEXT
from support import shared
from support.georeferenced import UENO, UENO_PLACE, UNITS, building, faults, judged, sets, times

OSAKA = (-45_600.0, -144_800.0)
UNMOVED = {"offset": (0, 0), "height": 0, "axis": (1, 0), "scale": 1}
UENO_MM = times(UENO, 1000)


@pytest.fixture
def fixed(tmp_path):
    def run(text, *flags):
        parser = Parser("fix", "en", "", NO_TEXT)
        add_position_flags(parser)
        (tmp_path / "model.ifc").write_bytes(text.encode())
        return repair(tmp_path / "model.ifc", Request(**asdict(position_of(parser.parse_args(flags)))))

    return run


def lands(text):
    return judged(text).location.centre


@pytest.mark.parametrize("unit", UNITS)
@pytest.mark.parametrize(("zone", "offset"), [(9, UENO), (6, OSAKA)])
@pytest.mark.parametrize("carried", [False, True])
def test_the_zone_is_enough_for_a_position_in_the_world_offset(fixed, unit, zone, offset, carried):
    text = building(unit, offset if carried else (0, 0), north="(0.5,0.8660254)", origin=(*offset, 12))
    assert judged(text).findings[0].fix == ("--zone",)
    step = fixed(text, f"--zone={zone}").step
    result = judged(step)
    assert result.findings == ()
    location = result.location
    assert (location.easting, location.northing, location.height) == pytest.approx((*offset, 12), abs=1e-3)
    assert location.rotation == pytest.approx(0 if carried else 30, abs=1e-4)
    assert fixed(step.decode()).step == step


@pytest.mark.parametrize("origin", [UENO, (40, -25), (0, 0, 1.92), (500_000, 4_000_000)])
def test_a_given_position_is_that_of_the_models_origin_whatever_the_offset(fixed, origin):
    result = judged(fixed(building(origin=origin), "--zone=9", "--latlon=35.717791,139.784086", "--height=1.92").step)
    assert result.findings == ()
    assert (*result.location.centre, result.location.height) == pytest.approx((*UENO_PLACE, 1.92), abs=1e-6)


MEANT = {
    "added": (UENO, sets(**UNMOVED)),
    "ignored": (UENO, sets(UENO_MM)),
    "subtracted": (times(UENO, -1), sets(**UNMOVED)),
}


@pytest.mark.parametrize(("origin", "more"), MEANT.values(), ids=MEANT)
def test_the_site_shows_how_an_offset_is_meant(fixed, origin, more):
    text = building(site_place=UENO_PLACE, origin=origin, more=more)
    assert faults(text) == []
    assert lands(text) == pytest.approx(UENO_PLACE, abs=1e-5)
    assert lands(fixed(text).step) == pytest.approx(lands(text), abs=1e-7)


@pytest.mark.parametrize(("origin", "more"), MEANT.values(), ids=MEANT)
def test_without_the_site_every_reading_is_given(origin, more):
    (finding,) = judged(building(origin=origin, more=more)).findings
    assert (finding.rule, finding.severity) == ("plateau.0095.world-offset", "warning")
    assert "35.717791 N" in finding.message.en


def test_an_offset_of_unknown_meaning_is_not_cleared_unasked(fixed):
    assert faults(fixed(building(origin=(40, -25), more=sets(UENO_MM))).step) == ["world-offset"]


def test_a_model_drawn_on_the_map_is_told_so(fixed):
    text = building(site_at=(*UENO, 20), site_place=UENO_PLACE, elevation=20)
    flags = judged(text).findings[0].fix
    assert flags == ("--zone=9", "--easting=0", "--northing=0", "--height=0")
    assert lands(fixed(text, *flags).step) == pytest.approx(UENO_PLACE, abs=1e-6)


def at_height(unit, written, elevation, site_z=0):
    """`written` is OrthogonalHeight in metres, as it is read."""
    size = UNITS[unit][0]
    return building(unit, (0, 0, site_z), elevation=elevation, more=sets(times(UENO, 1 / size), written / size))


HEIGHTS = {
    "twice, in feet": (at_height("ft", 35, 35, site_z=35), "twice", "--height=0"),
    "twice, near the sea": (at_height("mm", 1.92, 1.92, site_z=1.92), "twice", "--height=0"),
    "twice, out of range": (at_height("m", 2300, 2300, site_z=2300), "twice", "--height=0"),
    "millimetres in metres": (at_height("m", 1920, 1.92), "millimetres", "--height=1.92"),
    "metres in feet": (at_height("ft", 120 * 0.3048, 120), "metres", "--height=120"),
    "metres in millimetres": (at_height("mm", 0.35, 350), "metres", "--height=350"),
    "never set": (at_height("m", 0, 48), "48 m below", "--height=48"),
}


@pytest.mark.parametrize(("text", "words", "flag"), HEIGHTS.values(), ids=HEIGHTS)
def test_a_wrong_height_gets_its_cause_and_the_flag_that_fixes_it(fixed, text, words, flag):
    (finding,) = judged(text).findings
    assert words in finding.message.en
    assert finding.fix == (flag,)
    assert faults(fixed(text, flag).step) == []


@pytest.mark.parametrize(
    "text", [at_height("m", 350, 0), at_height("mm", 0, 600, 600), at_height("m", 20, 19), at_height("mm", -1.5, -1.5)]
)
def test_a_true_height_passes(text):
    assert faults(text) == []


def test_a_site_in_the_wrong_unit_is_blamed_itself():
    for text in (at_height("mm", 35, 0.035), at_height("m", 35, 35_000)):
        (finding,) = judged(text).findings
        assert (finding.entity.type, finding.message.en[:23]) == ("IfcSite", "RefElevation looks like")


def test_a_great_height_is_asked_about_unless_the_site_has_it(fixed):
    def asks(elevation):
        changes = fixed(at_height("mm", 5, elevation), "--height=1920").changes
        return any("millimetres?" in change.en for change in changes)

    assert (asks(0), asks(1920)) == (True, False)
    with pytest.raises(UsageError, match=r"Give --height 1\.92"):
        fixed(at_height("mm", 5, 1.92), "--height=1920", "--update-site")


def test_a_model_that_stands_above_its_origin_is_told_where_its_floor_lands(fixed):
    text = building(site_at=(0, 0, 100), elevation=100)
    assert "minus 100 m" in judged(text).findings[0].message.en
    changes = fixed(text, "--zone=9", "--latlon=35.7178,139.7841", "--height=1.92", "--update-site").changes
    assert any("lands at 101.92 m" in change.en for change in changes)


GUESSES = {
    "metres alone": (building(more=sets(UENO)), "warning"),
    "metres, by the site": (building(site_place=UENO_PLACE, more=sets(UENO)), "error"),
    "metres, by the scale": (building(more=sets(UENO, scale=0.001)), "error"),
    "metres, by the height": (building(elevation=35, more=sets(UENO, 35)), "error"),
    "a far origin": (building(site_at=(12_000, 3000), more=sets(UENO_MM)), "warning"),
    "the same offset twice": (building(site_at=UENO, more=sets(UENO_MM)), "error"),
}


@pytest.mark.parametrize(("text", "severity"), GUESSES.values(), ids=GUESSES)
def test_an_error_needs_evidence_and_a_guess_moves_nothing(text, severity):
    finding = judged(text).findings[0]
    assert finding.severity == severity
    assert any("=" in flag for flag in finding.fix) == (severity == "error")


SOUND = building(more=sets(UENO_MM))
SLIPS = {
    "on-project": building(more=sets(UENO_MM, on=7)),
    "set-name": building(more=sets(UENO_MM, prefix="EPSET_")),
    "epsg": building(more=sets(UENO_MM, code="EPSG:10170")),
    "scale": building(more=sets(UENO_MM, scale=0.001)),
    "world-offset": building(origin=UENO, more=sets(**UNMOVED)),
    "crs-properties": SOUND.replace("IFCIDENTIFIER('T.P.')", "$"),
    "description": SOUND.replace("CS IX", "CS XI"),
    "datum-names": SOUND.replace("'T.P.'", "'JGD2011'"),
    "zone": SOUND.replace("('9')", "('8')"),
    "conversion-properties": SOUND.replace("IFCREAL(0.9999)", "$"),
    "types": SOUND.replace("IFCIDENTIFIER('JGD2011')", "IFCLABEL('JGD2011')"),
}


@pytest.mark.parametrize("rule", SLIPS)
def test_what_needs_no_input_is_fixed_with_none(fixed, rule):
    (finding,) = judged(SLIPS[rule]).findings
    assert (finding.rule, finding.remedy) == (f"plateau.0095.{rule}", "auto")
    result = judged(fixed(SLIPS[rule]).step)
    assert result.findings == ()
    assert result.location.centre == pytest.approx(UENO_PLACE, abs=1e-6)


def test_every_municipality_has_a_legal_zone():
    text = shared("citygml/codelists/Common_localPublicAuthorities.xml").read_text(encoding="utf-8")
    zones = standard().zones
    found = {
        city: [int(zones[code].zone) for code in legal_codes(zones, city)] for city in re.findall(r">(\d{5})<", text)
    }
    assert len(found) > 1700
    assert all(found.values())
    assert [city for city, legal in found.items() if len(legal) > 1] == ["13421", "46215", "46220", "46303"]
    towns = {"01101": 12, "01202": 11, "01400": 11, "01207": 13, "01555": 12, "07201": 9, "46222": 1, "47207": 16}
    assert {city: found[city][0] for city in towns} == towns


def test_the_municipality_chooses_the_zone_near_a_border(fixed):
    otsuki = ("--latlon=35.6106,138.94", "--height=360")
    assert judged(fixed(building(), "--city=19206", *otsuki).step).location.crs == "EPSG:6676"
    with pytest.raises(UsageError, match="is zone 8"):
        fixed(building(), "--city=19206", "--zone=9", *otsuki)
