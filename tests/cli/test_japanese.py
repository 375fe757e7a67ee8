"""With Japanese asked for, no command says an English sentence."""

import ast
import contextlib
import shlex
import shutil

import pytest

from ifccheck.cli import COMMANDS, main
from ifccheck.output.citations import citation
from ifccheck.text import width
from support import ROOT
from support.english import english_in

ERRORS = ("IfcCheckError", "UsageError", "PackError", "UnreadableError", "LimitError")
RULE = "concept: A\nrules:\n  - id: a.b\n    select: IfcSpace\n"
BROKEN_RULES = {
    "key": RULE + "    requier: {}",
    "class": RULE.replace("IfcSpace", "IfcSpase") + "    require: {Name: x}",
    "attribute": RULE + "    require: {Nmae: {present: true}}",
    "path": RULE + "    require: {'pset(': x}",
    "pattern": RULE + "    require: {Name: {pattern: '(a'}}",
    "range": RULE + "    require: {measured_area: {range: {min: big}}}",
    "table": RULE + "    require: {Name: {one_of: {table: none}}}",
    "named_check": RULE + "    check: closed_shel",
    "kind": RULE + "    severity: [error]",
    "yaml": RULE + "    require: {Name: [x}",
    "tab": RULE + "\trequire: {}",
    "template": "concept: A\nrules: [{use: none}]",
    "parameter": RULE + "    require: {Name: $none}",
}
FAILING_CASES = {
    "no_case": "",
    "passes": "    cases: {fail: [{set: {room.Name: A}}]}",
    "named": "    cases: {pass: [{name: 空, set: {room.Name: null}}]}",
    "handle": "    cases: {fail: [{set: {rom.Name: null}}]}",
    "model": "    cases: {fail: [{model: none}]}",
    "encoding": "    cases: {fail: [{encoding: klingon}]}",
    "found": "    cases: {fail: [{set: {room.Name: null}, found: 別}]}",
    "slip": "    where: {pset(Pset_SpaceCommon).IsExternal: 'yes', measured_height: {range: {min: 2100}}}",
    "base_fails": "    where: {Name: '101'}\n  - {id: a.c, select: IfcSpace, require: {Name: x}}",
}
FILES = {
    "text.ifc": "text",
    "empty.ifc": "",
    "broken.ifczip": "PK\x03\x04",
    "broken.ids": "<ids",
    "other.ids": "<a/>",
    "broken.json": "{",
    "shape.json": '{"format": 1, "models": 3}',
    "later.json": '{"format": 2}',
    "key.yaml": "mdv: road",
    "syntax.yaml": "mvd: [road",
    "waiver.yaml": "waivers: [{rule: ifc.where}]",
    "date.yaml": "waivers: [{rule: ifc.where, reason: x, expires: soon}]",
    "japanese.yaml": "lang: ja",
    "zone.yaml": "fix: {zone: 99}",
}
MISTAKES = [
    *(f"{command} --nothing" for command in ("m.ifc", *COMMANDS)),
    *(command for command in ("", "check", "--brief", *COMMANDS) if command not in ("packs", "rules")),
    *("absent.ifc", "text.ifc", "empty.ifc", "broken.ifczip", "none/*.ifc", "explian x"),
    *(f"m.ifc --config {name}" for name in ("absent.yaml", "key.yaml", "syntax.yaml", "waiver.yaml", "date.yaml")),
    *(f"m.ifc --baseline {name}.json" for name in ("absent", "broken", "shape", "later")),
    *(f"m.ifc --ids {name}.ids" for name in ("absent", "broken", "other")),
    *(f"m.ifc --mvd {name}" for name in ("plateau-lod5", "plateau-lod3 --mvd plateau-lod4", ".", *BROKEN_RULES)),
    *(f"m.ifc {flags}" for flags in ("--mdv road", "--mvd", "--fail-on x", "--brief=1", "-j 0", "--select ,")),
    *(f"m.ifc {flags}" for flags in ("--select none", "--parameter x", "--parameter x=1", "--encoding klingon")),
    *(f"m.ifc --limit {limit}" for limit in ("x=1", "file-size=x", "file-size=10")),
    *(f"m.ifc --json {path}" for path in ("m.ifc", "m.ifc/a.json", ".", "a --csv a")),
    "m.ifc --mvd plateau-lod4 --parameter lod=9",
    "packs x",
    "rules --mvd none",
    "explain plateau.0093.longname --mvd plateau-lod4",
    "explain zzz --mvd ifc",
    "new-pack .",
    "new-pack m.ifc/a",
    "export-ids --mvd ifc -o m.ifc",
    "export-ids --mvd ifc -o a.ids --down-to x",
    *(f"test-pack {pack}" for pack in ("absent", ".", "passes --select none", "key", *FAILING_CASES)),
    *(f"fix m.ifc {flags}" for flags in ("", "-o m.ifc", "-o a.ifc --in-place", "--auto -o text.ifc --zone 9")),
    *(f"fix m.ifc --dry-run {flags}" for flags in ("--zone 99", "--latlon x", "--latlon 1,1", "--height x")),
    *(f"fix m.ifc --dry-run {flags}" for flags in ("--easting 1", "--scale 0", "--city 1", "--auto --skip x")),
    *(f"fix m.ifc --dry-run {flags}" for flags in ("--project-name YOUR_NAME", "--json m.ifc", "--config zone.yaml")),
    *(f"{command} {name}.ifc -o a.gml --city 13106" for command in ("fix", "convert") for name in ("absent", "text")),
    *(f"convert m.ifc {flags}" for flags in ("", "-o a", "-o a --city 1", "-o m.ifc --city 13106")),
    *(f"convert m.ifc -o a --city 13106 {flags}" for flags in ("--lod 5", "--date x", "--serial x", "--serial 0")),
]
ANSWERS = [
    *(f"{command} --help" for command in ("", *COMMANDS)),
    "packs",
    "rules --mvd road",
    "explain citygml.L-bldg-12",
    "new-pack ours",
    "export-ids --mvd plateau-lod4 -o a.ids",
    "m.ifc --csv a.xlsx --timings",
    "m.ifc --mvd slip",
    "fix m.ifc --auto --project-long-name 庁舎 -o a.ifc",
    "convert m.ifc --city 13106 -o delivery",
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("japanese")
    shutil.copy(ROOT / "examples/building.ifc", folder / "m.ifc")
    for name, text in FILES.items():
        (folder / name).write_text(text, encoding="utf-8")
    cases = {name: RULE + "    require: {Name: {present: true}}\n" + text for name, text in FAILING_CASES.items()}
    for name, rules in (BROKEN_RULES | cases).items():
        (folder / name).mkdir()
        (folder / name / "rules.yaml").write_text(rules, encoding="utf-8")
        manifest = "format: 1\nname: a\nmodels: {m: ../m.ifc}\nhandles: {room: 'IfcSpace[0]'}"
        (folder / name / "pack.yaml").write_text(manifest, encoding="utf-8")
    return folder


@pytest.fixture
def run(folder, monkeypatch, capsys):
    monkeypatch.chdir(folder)
    monkeypatch.setenv("LANG", "ja_JP.UTF-8")
    monkeypatch.setenv("COLUMNS", "80")

    def run(command):
        status = 0
        with contextlib.suppress(SystemExit):
            status = main(shlex.split(command))
        return status, "".join(capsys.readouterr())

    return run


@pytest.mark.parametrize("command", MISTAKES)
def test_a_mistake_is_told_in_japanese(command, run):
    status, said = run(command)
    assert (status != 0, english_in(said), "。" in said) == (True, [], True)


@pytest.mark.parametrize("command", ANSWERS)
def test_an_answer_is_in_japanese(command, run):
    status, said = run(command)
    assert (status, english_in(said), said.isascii()) == (0, [], False)


@pytest.mark.parametrize("command", ["m.ifc --nothing", "m.ifc --fail-on x", "fix", "test-pack no_case", "fix --help"])
def test_the_flag_wins_over_the_locale_and_english_is_found(command, run, monkeypatch):
    assert english_in(run(f"{command} --lang en")[1])
    monkeypatch.setenv("LANG", "C")
    assert english_in(run(f"{command} --lang ja")[1]) == []


@pytest.mark.parametrize("command", ["m.ifc --mvd none", "m.ifc --json m.ifc", "fix m.ifc"])
def test_a_config_file_chooses_the_language_of_later_mistakes(command, run, monkeypatch):
    monkeypatch.setenv("LANG", "C")
    status, said = run(f"{command} --config japanese.yaml")
    assert (status, english_in(said), "。" in said) == (2, [], True)


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_japanese_help_fits_the_screen(command, run):
    rows = run(f"{command} --help")[1].splitlines()
    assert [row for row in rows if width(row) > 80 and not row.startswith("例")] == []


def test_no_text_in_the_source_lacks_its_japanese():
    """For the errors that no command above comes to."""
    lacking = []
    for path in (ROOT / "validator").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            name = getattr(getattr(node, "func", None), "id", "")
            if (name == "Text" and len(node.args) == 2) or (name in ERRORS and node.args):
                words = node.args[-1]
                parts = words.values if isinstance(words, ast.JoinedStr) else [words]
                if english_in("".join(str(part.value) if isinstance(part, ast.Constant) else "…" for part in parts)):
                    lacking.append(f"{path.relative_to(ROOT)}:{node.lineno}")
    assert lacking == []


@pytest.mark.parametrize(
    ("source", "japanese"),
    [
        ("Derived from CRBIM 1002 tables 9.4, 9.6 and 9.8 to 9.46", "CRBIM 1002 表 9.4、9.6、9.8〜9.46 から導出"),
        ("MVD 6.3; MLIT Notice No. 9 of 2002", "MVD 6.3; 2002 年国土交通省告示第 9 号"),
        ("Our manual, table 3 and its footnote", "Our manual, table 3 and its footnote"),
    ],
)
def test_a_citation_is_translated_whole_or_not_at_all(source, japanese):
    assert citation(source).ja == japanese
