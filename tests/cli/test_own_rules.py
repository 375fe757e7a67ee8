"""What a BIM manager typed on a first day with their own rules, and what each must be told."""

import contextlib

import pytest

from ifccheck.cli import main
from support import shared

DUPLEX = "../../samples/building/revit2011_duplex.ifc --select acme"


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        (f"{DUPLEX} --mvd bare_number", 0, "rules.yaml:8: acme.r5b: 180 has no unit, so it is read as metres"),
        ("building.ifc --mvd unique_true", 0, "this cannot fail"),
        (f"{DUPLEX} --mvd typo_none_of", 0, "Did you mean 'FireRating'?"),
        (f"{DUPLEX} --mvd typo_where_property", 0, "Did you mean 'IsExternal'?"),
        (f"{DUPLEX} --mvd where_yes", 0, "compared with a Boolean"),
        (f"{DUPLEX} --mvd contains_substring", 0, "write `includes: Exterior`"),
        ("building.ifc --mvd pack_txt", 0, "rules.yaml.txt is not read"),
        ("test-pack pack_txt", 1, "has no rules"),
        ("../../samples/building/ac20_fzk_ifc4.ifc --select acme --mvd material_name", 0, "Rules: 1 passed"),
        ("test-pack case_set_missing", 0, "0 failed"),
        ("cfg_txt", 0, "ifccheck.yaml.txt is not read"),
        ("building.ifc --config config_fw_space.yaml --lang ja", 2, "2 行目に全角スペース"),
        ("building.ifc --config config_sjis.yaml", 0, "意匠"),
        ("building.ifc --config config_unknown_rule.yaml --lang en", 0, "there is no ifc.where.IfcQuantityLength.WR23"),
        ("fix building.ifc --dry-run --zone 9 --latlon 35度43分04秒,139度47分02秒 --height 1.92", 0, "35.717778 N"),
        ("--help --lang ja", 0, "使い方"),
        ("check building.ifc", 0, "PASS  building.ifc"),
    ],
)
def test_the_answer(arguments, status, words, monkeypatch, capsys):
    monkeypatch.chdir(shared("cases/own-rules"))
    ended = 0
    with contextlib.suppress(SystemExit):
        ended = main(arguments.split())
    assert (ended, words in "".join(capsys.readouterr())) == (status, True)
