"""Places and codes, as people type and paste them."""

import pytest

from ifccheck.cli.parsing import Parser
from ifccheck.cli.position_flags import add_position_flags, position_of, with_numbers_attached
from ifccheck.errors import UsageError
from ifccheck.georeference import typed_input
from ifccheck.georeference.typed_input import READERS
from ifccheck.text import NO_TEXT

UENO = (35 + 43 / 60 + 4.05 / 3600, 139 + 47 / 60 + 2.7 / 3600)
SPELLINGS = [
    "35.7177917, 139.7840833",
    "35.7177917 139.7840833",
    "35.7177917°N 139.7840833°E",
    "35度43分04.05秒,139度47分02.7秒",
    "北緯35度43分4.05秒 東経139度47分2.7秒",
    "北緯35度43分4.05秒東経139度47分2.7秒",
    "東経139度47分2.7秒、北緯35度43分4.05秒",
    "北緯 35.7177917°・東経 139.7840833°",
    "３５度４３分０４．０５秒，１３９度４７分０２．７秒",
    "35度43分04秒05,139度47分02秒7",
    "35°43'04.05\"N 139°47'02.7\"E",
    "35° 43′ 04.05″ N, 139° 47′ 02.7″ E",
    "３５°４３’０４．０５”　１３９°４７’０２．７”",
    "N35°43'04.05'' E139°47'02.7''",
    "35:43:04.05,139:47:02.7",
    "35-43-04.05,139-47-02.7",
    "35 43 4.05 139 47 2.7",
    "35d43m04.05s,139d47m02.7s",
    "35°43.0675',139°47.045'",
]


@pytest.mark.parametrize("text", SPELLINGS)
def test_a_place_is_read_however_it_is_written(text):
    assert typed_input.place(text) == pytest.approx(UENO, abs=1e-7)


def test_south_and_west_are_negative():
    assert typed_input.place("0°30'S 1°30'W") == typed_input.place("-0:30,-1.5") == (-0.5, -1.5)


@pytest.mark.parametrize(
    "text",
    ["35.7", "35度43分", "35度61分,139度", "35.5度30分,139度", "35N,139N", "1,2,3", "354304,1394702", ""],
)
def test_what_is_no_place_is_refused(text):
    with pytest.raises(UsageError, match="is not LAT,LON"):
        typed_input.place(text)


@pytest.mark.parametrize(
    ("code", "meant"), [(13106, "13106"), (1101, "01101"), ("１３１０６", "13106"), ("131067", "13106")]
)
def test_a_municipalitys_code(code, meant):
    assert typed_input.city(code) == meant


@pytest.mark.parametrize(
    ("flag", "text", "words"),
    [
        ("city", "48101", "five digits"),
        ("city", "131061", "check digit"),
        ("height", "19200", "Is it millimetres. Give metres: 19.2"),
        ("height", "high", "not a number"),
        ("latlon", "nan,139", "not a number"),
        ("zone", "YOUR_ZONE", "Replace YOUR_ZONE"),
    ],
)
def test_a_wrong_value_is_named(flag, text, words):
    with pytest.raises(UsageError, match=words):
        READERS[flag](text)


def test_a_place_may_be_pasted_without_quotes():
    parser = Parser("fix", "en", "", NO_TEXT)
    parser.add_argument("model")
    add_position_flags(parser)
    typed = ["--height", "-1.5m", "--latlon", "北緯35度43分4.05秒", "東経139度47分2.7秒", "1.ifc"]
    position = position_of(parser.parse_args(with_numbers_attached(typed)))
    assert (position.place, position.height) == (pytest.approx(UENO), -1.5)
