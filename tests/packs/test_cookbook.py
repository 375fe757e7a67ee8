"""The cookbook, tables from files, and the pack that `new-pack` writes."""

import re
import textwrap
from contextlib import suppress

import pytest
import yaml

import ifccheck
from ifccheck.cli import main
from ifccheck.errors import PackError
from support import ROOT, shared
from support.scratch_pack import one_rule, write_pack

COOKBOOK = ROOT / "examples/cookbook"
HOUSE = COOKBOOK / "models/house.ifc"
TABLE = "table_files: {types: types.csv}\n"


def test_the_cookbook_passes_its_cases_and_warns_of_nothing():
    assert main(["test-pack", str(COOKBOOK)]) == 0
    assert ifccheck.check(HOUSE, COOKBOOK).notices == ()


def test_the_page_shows_every_rule_as_the_pack_has_it():
    page = (ROOT / "docs/guide/cookbook.md").read_text(encoding="utf-8")
    shown = [yaml.safe_load(block)[0] for block in re.findall(r"```yaml\n(.*?)```", page, re.DOTALL)]
    rules = yaml.safe_load((COOKBOOK / "rules.yaml").read_text(encoding="utf-8"))["rules"]
    assert shown == [{key: rule[key] for key in rule if key not in ("title", "cases")} for rule in rules]


def test_doors_are_found_in_a_real_export_without_its_space_boundaries(tmp_path):
    data = shared("samples/building/ac20_fzk_ifc4.ifc").read_bytes()
    (tmp_path / "a.ifc").write_bytes(re.sub(rb"#\d+= ?IFCRELSPACEBOUNDARY\([^\n]*", b"", data))
    result = ifccheck.check(tmp_path / "a.ifc", COOKBOOK, select=["cookbook.room-door", "cookbook.ceiling"])
    # The open kitchen and the gallery, which also lies under the roof.
    found = sorted((finding.rule, finding.entity.name) for finding in result.findings)
    assert found == [("cookbook.ceiling", "7"), ("cookbook.room-door", "6"), ("cookbook.room-door", "7")]


@pytest.mark.parametrize(("encoding", "sign"), [("cp932", ","), ("utf-8-sig", ","), ("utf-16", "\t")])
def test_a_table_is_read_as_excel_saves_it(tmp_path, encoding, sign):
    rule = """
        select: IfcWall[0]
        require:
          pset(Pset_WallCommon).FireRating: {equals: {table: types, key: type.Name, column: 耐火}}
          type.Name: {none_of: {table: types}}
    """
    write_pack(tmp_path, one_rule(rule, TABLE))
    (tmp_path / "types.csv").write_bytes(
        "名前,耐火\r\nRC200,30\r\nRC200,60\r\n髙①,\r\n,\r\n".replace(",", sign).encode(encoding)
    )
    [finding] = ifccheck.check(HOUSE, tmp_path, select="mine").findings
    assert finding.expected.en == "anything but 'RC200' or '髙①'"


@pytest.mark.parametrize("name", ["../types.csv", "..\\types.csv", "/types.csv", "C:/types.csv", "link.csv"])
def test_a_table_stays_inside_its_pack(tmp_path, name):
    (tmp_path / "types.csv").write_text("a\nb\n", encoding="utf-8")
    pack = write_pack(tmp_path / "pack", f"table_files: {{types: '{name}'}}")
    if name == "link.csv":
        with suppress(OSError):
            (pack / name).symlink_to(tmp_path / "types.csv")
        if not (pack / name).is_symlink():
            pytest.skip("This account cannot make links.")
    with pytest.raises(PackError, match=r"rules\.yaml:1: .* is outside the pack's folder"):
        ifccheck.Checker(pack)


@pytest.mark.parametrize(
    ("text", "words"),
    [("a\n", "rows below"), ('a\n"b\n', "not valid CSV"), ("Walls,\na,b\nc,d\n", "csv:2: .* no title")],
)
def test_a_faulty_table_is_refused(tmp_path, text, words):
    (write_pack(tmp_path, TABLE) / "types.csv").write_text(text, encoding="utf-8")
    with pytest.raises(PackError, match=words):
        ifccheck.Checker(tmp_path)


@pytest.mark.parametrize(("folder", "language"), [("社内 基準", "ja"), ("2026", "en")])
def test_a_new_pack_works_and_is_never_overwritten(tmp_path, folder, language):
    pack = str(tmp_path / folder)
    assert main(["new-pack", pack, "--lang", language]) == 0
    assert main(["test-pack", pack]) == 0
    assert main(["new-pack", pack]) == 2


def test_a_case_creates_what_it_sets(tmp_path):
    rules = """
        concept: C
        rules:
          - id: mine.rule
            select: IfcWall[1]
            require:
              concat(pset(Own).A, pset(Own).B, pset(Pset_WallCommon).IsExternal, quantity(Width), Name):
                none_of: 甲2TRUE0.2201
            cases:
              fail:
                - set:
                    wall.pset(Own).A: 甲
                    wall.pset(Own).B: 2
                    wall.pset(Pset_WallCommon).IsExternal: true
                    wall.quantity(Width): 200 mm
                    wall.Name: 201
    """
    manifest = f"models: {{house: '{HOUSE}'}}\nhandles: {{wall: 'IfcWall[1]'}}"
    assert main(["test-pack", str(write_pack(tmp_path, textwrap.dedent(rules), manifest))]) == 0


@pytest.mark.parametrize(
    ("rule", "failing"),
    [
        ("select: IfcSlab\nrequire: {layers.LayerThickness: {if_present: true, sum: {min: 250 mm}}}", 4),
        ("select: IfcSlab\nrequire: {layers.LayerThickness: {present: true, sum: {min: 150 mm}}}", 0),
        ("require: {count(IfcDoor) / count(IfcDoor | IfcWindow): {range: {below: 31 %}}}", 1),
        ("require: {count(IfcDoor) / count(IfcDoor | IfcWindow): {range: {below: ３２％}}}", 0),
        (
            "select: IfcSpace[windows]\nrequire:\n"
            "  sum(windows.(OverallWidth * OverallHeight)): {range: {min: {path: measured_area / 7}}}",
            1,
        ),
    ],
)
def test_other_company_rules_on_a_real_export(tmp_path, rule, failing):
    """Its four slabs are 200 mm thick, it has 5 doors and 11 windows, and only its gallery is short of daylight."""
    pack = write_pack(tmp_path, one_rule(rule))
    result = ifccheck.check(shared("samples/building/ac20_fzk_ifc4.ifc"), pack, select="mine")
    assert (len(result.findings), result.notices) == (failing, ())
