"""No slip in a user's pack passes in silence, and a sound pack gets no warning."""

import re

import pytest

import ifccheck
from ifccheck.cli import main
from ifccheck.engine.spelling import near_name
from support import ROOT, copy_folder
from support.scratch_pack import one_rule, write_pack

HOUSE = ROOT / "examples/cookbook/models/house.ifc"
RATING = "pset(Pset_WallCommon).FireRating"


def check(tmp_path, body, head=""):
    return ifccheck.check(HOUSE, write_pack(tmp_path, one_rule(body, head)), select="mine")


@pytest.mark.parametrize(
    ("select", "require", "words"),
    [
        ("IfcWall", "pset(Pset_WallCommon).FireRatng: {none_of: [a]}", "Did you mean 'FireRating'?"),
        ("IfcWall", "pset(Pset_WallCommon).External: {none_of: [true]}", "Did you mean 'IsExternal'?"),
        ("IfcWall", "pset(Pset_Wallcommon).FireRating: {none_of: [a]}", "Did you mean 'Pset_WallCommon'?"),
        ("IfcSpace", "quantity(NetFlorArea): {none_of: [1 m2]}", "Did you mean 'NetFloorArea'?"),
        ("IfcStairFlight", "pset(Pset_StairFlightCommon).RiserHeight: {range: {max: 180}}", "read as metres"),
        ("IfcRamp", "pset(Pset_StairFlightCommon).TreadLength: {range: {min: 260}}", "`260 mm`"),
        ("IfcSpace", "self[measured_height < 2100]: {count: 1}", "`2100 mm`"),
        ("IfcSpace", "measured_area: {equals: 20 m2, tolerance: 2}", "read as square metres"),
        ("IfcSpace", "measured_area: {sum: {max: 50 m}}", "is a length, but it is compared with an area"),
        ("IfcSpace", "measured_area: {range: {min: {path: measured_height}}}", "is a length"),
        ("IfcWall", "pset(Pset_WallCommon).IsExternal: {none_of: yes}", "compared with a Boolean"),
        ("IfcWall", f"{RATING}: {{none_of: 60}}", "compared with text"),
        ("IfcSpace", "measured_area: {not_pattern: '0.*'}", "matches only text"),
        ("IfcWall", "properties[Name = 'FireRatng']: {count: 0}", "Did you mean 'FireRating'?"),
        ("IfcSpace", "Name: {unique: true}", "cannot fail"),
        ("IfcSpace", "Name: {pattern: '.*'}", "cannot fail"),
        ("IfcSpace", "doors: {count: {min: 0}}", "cannot fail"),
        ("IfcSpace", "Name: {if_present: true, present: true}", "cannot fail"),
        ("IfcSpace", "Name: {equals: {path: Name}}", "cannot fail"),
        ("IfcSpace", "Name: {not: {contains: 仮}}", "`includes: 仮`"),
        ("IfcSpace", "Name: {none_of: ['*仮*']}", "`includes: 仮`"),
        ("IfcSpace", "Name: {none_of: [A、B]}", "is one value"),
        ("IfcSpace", "Name: {none_of: [A,\u3000B]}", "Line 6 has a full-width"),
    ],
)
def test_a_slip_is_a_warning_at_its_line(tmp_path, select, require, words):
    [slip] = [each for each in check(tmp_path, f"select: {select}\nrequire:\n  {require}").notices if not each.idle]
    assert slip.place.endswith("rules.yaml:6")
    assert words in slip.message.en
    assert slip.message.ja.endswith("。")


@pytest.mark.parametrize(
    ("select", "require"),
    [
        ("IfcBuildingStorey", "parts.Name: {unique: true}"),
        ("IfcSpace", "measured_area: {range: {above: 0}}"),
        ("IfcSpace", "measured_volume / measured_area: {range: {min: 2 m}}"),
        ("IfcSpace", "measured_area / quantity(NetFloorArea): {range: {min: 0.9}}"),
        ("IfcWall", f"{RATING}: [60, '60', true]"),
        ("IfcWall", "pset(Pset_WallCommon).ThermalTransmittance: {range: {max: 0.5}}"),
        ("IfcWall", "pset(Own).Colour: {present: true}"),
        ("IfcWall", "Name: {none_of: ['\u3000', 会議室\u3000A]}"),
    ],
)
def test_a_sound_rule_gets_no_warning(tmp_path, select, require):
    assert check(tmp_path, f"title: 壁\u3000\nselect: {select}\nrequire:\n  {require}").notices == ()


@pytest.mark.parametrize(
    ("body", "line", "words"),
    [
        ("select: IfcRamp\nrequire: {Name: a}", 4, "`IfcRamp` finds no element"),
        ("select: IfcWall[Name = 'a'].type\nrequire: {Name: a}", 4, "`IfcWall` finds 2"),
        ("select: IfcWall\nexcept: IfcWall\nrequire: {Name: a}", 5, "`except`"),
        ("select: IfcWall\nwhere:\n  type.Name: RC200\n  Name: Fire\nrequire: {Tag: a}", 7, "`includes: Fire`"),
        ("select: IfcWall\nrequire: {Tag: {if_present: true, equals: a}}", 5, "None has `Tag`"),
        ("select: IfcWall\nrequire: {Name: {equals: {path: Tag}}}", 5, "None has `Tag`"),
        ("select: IfcWall\nrequire: {pset(Own).A: {none_of: [a]}}", 5, "None has `pset(Own)`"),
    ],
)
def test_a_rule_with_nothing_to_judge_is_named_with_its_step(tmp_path, body, line, words):
    [notice] = check(tmp_path, body).notices
    assert (notice.idle, notice.rule, notice.place.rpartition(":")[2]) == (True, "mine.rule", str(line))
    assert words in notice.message.en


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("pset(Pset_DoorCommon).fire_rating", "It has 'FireRating'"),
        ("pset(Pset_DoorComon).FireRating", "It has 'Pset_DoorCommon'"),
        ("pset(Own).FireRating", "in the set 'Pset_DoorCommon'"),
    ],
)
def test_a_missing_property_names_what_the_element_has(tmp_path, path, words):
    result = check(tmp_path, f"select: IfcDoor[0]\nrequire:\n  {path}: {{present: true}}")
    assert words in result.findings[0].message.en


@pytest.mark.parametrize(
    ("name", "other", "near"),
    [
        *(
            ("仕上", "仕上げ", True),
            ("耐火等急", "耐火等級", True),
            ("Ｗidth", "Width", True),
            ("Widht", "Width", True),
        ),
        *(("SizeX", "SizeY", False), ("Layer1", "Layer2", False), ("内部仕上", "外部仕上", False)),
    ],
)
def test_siblings_are_not_taken_for_slips(name, other, near):
    assert bool(near_name(name, [other])) == near


def test_a_file_that_is_not_read_fails_test_pack(tmp_path, capsys):
    write_pack(tmp_path, one_rule("select: IfcWall\nrequired: true"))
    (tmp_path / "rules.yaml").rename(tmp_path / "rules.yaml.txt")
    assert main(["test-pack", str(tmp_path)]) == 1
    said = capsys.readouterr().out
    assert "Rename it to rules.yaml" in said
    assert "has no rules" in said


def test_a_pack_that_only_changes_another_is_sound(tmp_path):
    assert ifccheck.check(HOUSE, write_pack(tmp_path, "", "overrides: {ifc.where: warning}")).notices == ()


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("ifccheck.yaml.txt", "lang: en", "ifccheck.yaml.txt is not read"),
        ("ifccheck.yaml", "waivers: [{rule: ifc.where.IfcQuantityLength.WR23, reason: 仕様}]", "names no rule"),
        ("ifccheck.yaml", "waivers: [{rule: ifc.where.IfcQuantityLength.WR22, reason: 仕様}]", "matches no finding"),
        ("ifccheck.yaml", "waivers: [{rule: ifc.where, files: 意匠, reason: 仕様}]", "matches no model: 意匠"),
        ("ifccheck.yaml", "exclude: [a,\u3000b]", "full-width"),
    ],
)
def test_a_slip_in_a_config_file_is_a_warning(tmp_path, capsys, name, text, words):
    (tmp_path / name).write_text(text, encoding="cp932")
    (tmp_path / "a.ifc").write_bytes(HOUSE.read_bytes())
    assert main([str(tmp_path / "a.ifc"), "--lang", "en"]) == 0
    assert words in " ".join(capsys.readouterr().out.split())


@pytest.mark.parametrize(("flags", "shown"), [([], 70), (["--full"], 70), (["--brief"], 10)])
def test_a_long_list_of_warnings_is_whole_or_says_what_it_leaves_out(tmp_path, capsys, flags, shown):
    rule = "  - {{id: mine.r{0}, select: IfcSpace, require: {{Name: {{unique: true}}}}}}\n"
    pack = write_pack(tmp_path, "concept: C\nrules:\n" + "".join(map(rule.format, range(70))))
    main([str(ROOT / "examples/building.ifc"), "--mvd", str(pack), *flags])
    printed = capsys.readouterr().out
    assert (printed.count("rules.yaml:"), "and 60 more" in printed) == (shown, shown < 70)


def test_the_example_pack_draws_no_warning():
    assert ifccheck.check(ROOT / "examples/building.ifc", ROOT / "examples/office-pack").notices == ()


@pytest.mark.parametrize(
    ("folder", "model"),
    [
        ("mvd_plateau", "building"),
        ("buildingsmart", "road_ifc4x3"),
        ("alignment", "road_ifc4x3"),
        ("road", "road_kict"),
        ("railway", "railway"),
        ("shieldtunnel", "tunnel"),
    ],
)
def test_a_copy_of_a_built_in_pack_draws_no_warning(tmp_path, folder, model):
    """Only a user's pack is watched, so the copy tries the warnings on hundreds of sound rules."""
    manifest = copy_folder(ROOT / "rules" / folder, tmp_path / "copy") / "pack.yaml"
    manifest.write_text(re.sub(r"(?m)^name: .*", "name: copy", manifest.read_text("utf-8")), encoding="utf-8")
    checker = ifccheck.Checker(manifest.parent)
    assert checker.rule_set.own_libraries
    assert [notice for notice in checker.check(ROOT / f"examples/{model}.ifc").notices if not notice.idle] == []
