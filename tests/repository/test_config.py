import shutil

import pytest

from ifccheck.repository.discovery import glob_matches
from support import ROOT
from support.scratch_pack import one_rule, write_pack

ROOM = "plateau.0093.long-name"
QUICK = f"mvd: plateau-lod4\nselect: {ROOM}\n"


def configure(folder, text):
    (folder / "ifccheck.yaml").write_text(text, encoding="utf-8")


def test_the_file_is_found_upwards_from_the_model_and_flags_override_it(repo, run, monkeypatch, tmp_path_factory):
    (repo / "a/b").mkdir(parents=True)
    model = shutil.move(repo / "bad.ifc", repo / "a/b")
    configure(repo, QUICK + "lang: ja\nfail_on: never\n")
    monkeypatch.chdir(tmp_path_factory.mktemp("elsewhere"))
    status, [result] = run(model)
    assert (status, result["pack"], result["findings"][0]["found"]) == (0, "plateau-lod4", "なし")
    status, [result] = run(model, "--fail-on", "error", "--lang", "en")
    assert (status, result["findings"][0]["found"]) == (1, "nothing")
    assert run(model, "--mvd", "ifc")[1][0]["pack"] == run(model, "--no-config")[1][0]["pack"] == "ifc"


def test_the_example_chooses_packs_by_glob(repo, run):
    shutil.copy(ROOT / "examples/repository/ifccheck.yaml", repo)
    (repo / "tunnels").mkdir()
    shutil.copy(ROOT / "examples/tunnel.ifc", repo / "tunnels")
    (repo / "archive").mkdir()
    shutil.move(repo / "bad.ifc", repo / "archive")
    status, results = run(".")
    assert (status, [result["pack"] for result in results]) == (0, ["plateau-lod4", "shieldtunnel"])


def test_a_pack_folder_and_its_parameters_come_from_the_file(repo, run, monkeypatch):
    write_pack(repo / "pack", one_rule("require: {IfcSpace: {count: $rooms}}", "parameters: {rooms: 1}\n"))
    configure(repo, "mvd: pack\nparameters: {rooms: 3}\n")
    monkeypatch.chdir(repo / "pack")
    assert run("../good.ifc")[0] == 0
    assert run("../good.ifc", "--parameter", "rooms=2")[0] == 1


def test_an_override_changes_a_severity(repo, run):
    configure(repo, QUICK + f"overrides: {{{ROOM}: warning}}\n")
    status, [result] = run("bad.ifc")
    assert (status, [finding["severity"] for finding in result["findings"]]) == (0, ["warning"])


@pytest.mark.parametrize(
    ("more", "status", "state", "note"),
    [
        ("", 0, "waived", "Agreed."),
        (", expires: 2999-01-01", 0, "waived", "Agreed. (until 2999-01-01)"),
        (", expires: 2020-01-01", 1, "new", "Its waiver expired on 2020-01-01: Agreed."),
        (", files: other.ifc", 1, "new", None),
    ],
)
def test_a_waived_finding_stays_in_the_report(repo, run, more, status, state, note):
    configure(repo, QUICK)
    guid = run("bad.ifc")[1][0]["findings"][0]["entity"]["guid"]
    configure(repo, QUICK + f"waivers: [{{rule: {ROOM}, guid: '{guid}', reason: Agreed.{more}}}]\n")
    got, [result] = run("bad.ifc")
    assert (got, [(finding["state"], finding.get("note")) for finding in result["findings"]]) == (
        status,
        [(state, note)],
    )


def test_a_waiver_covers_only_its_own_element(repo, run):
    configure(repo, QUICK + f"waivers: [{{rule: {ROOM}, guid: 0000000000000000000001, reason: Agreed.}}]\n")
    assert run("bad.ifc")[0] == 1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("lang: ja\nfail-on: never", ":2: unknown key 'fail-on'. Did you mean 'fail_on'?"),
        ("models:\n  - files: a\n    mdv: road", ":3: unknown key 'mdv'. Did you mean 'mvd'?"),
        ("mvd: plateau-lod5", ":1: No pack or folder is named 'plateau-lod5'"),
        (
            "overrides:\n  plateau.0093.longname: info",
            f":2: no rule matches 'plateau.0093.longname'. Did you mean '{ROOM}'",
        ),
        ("overrides:\n  ifc.where: warn", "Did you mean 'warning'?"),
        ("parameters:\n  need_rooms: false", ":2: no parameter matches 'need_rooms'. Did you mean 'needs_rooms'?"),
        ("waivers:\n  - rule: ifc.where", ":2: the key 'reason' is missing"),
        ("waivers:\n  - {rule: ifc.where, reason: ' '}", ":2: a waiver needs a reason"),
        ("waivers:\n  - {rule: ifc.where, reason: r, guid: []}", ":2: this names no GlobalId"),
        ("waivers:\n  - {rule: ifc.where, reason: r, expires: soon}", ":2: expires"),
        ("limits:\n  filesize: 1", ":2: there is no limit 'filesize'. Did you mean 'file-size'?"),
        ("format: 2", ":1: format 2"),
        ("- a", ":1: this file must hold one mapping"),
    ],
)
def test_a_mistake_is_refused_with_its_line(repo, run, text, words):
    configure(repo, text)
    status, error = run("good.ifc", "--lang", "en")
    assert (status, error.count("\n")) == (2, 1)
    assert words in error


@pytest.mark.parametrize(
    ("pattern", "path", "matches"),
    [
        ("*.ifc", "a/b/C.IFC", True),
        ("a/*.ifc", "a/b/c.ifc", False),
        ("a/**/*.ifc", "a/c.ifc", True),
        ("b", "a/b/c.ifc", True),
        ("/b", "a/b/c.ifc", False),
        ("./a/", "a/b/c.ifc", True),
        ("a\\b", "a/b/c.ifc", True),
        ("ビル[1]", "ヒ\u3099ル[1]/c.ifc", True),
    ],
)
def test_globs(pattern, path, matches):
    assert glob_matches(pattern, path) == matches
