"""What the built-in packs advise is what `fix` takes."""

import shlex
from pathlib import Path

import pytest

from ifccheck.cli import fix, main
from ifccheck.output.fix_command import BLANKS, SWITCHES
from ifccheck.output.words import phrases
from ifccheck.packs.catalogue import built_in_packs
from ifccheck.packs.loader import load_rule_set
from ifccheck.packs.spec import as_list
from ifccheck.text import Text

EXAMPLE = Path(__file__).parents[2] / "examples/building.ifc"


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("FORCE_COLOR", "GITHUB_ACTIONS", "PROMPT"):
        monkeypatch.delenv(name, raising=False)


def test_the_printed_command_is_refused_with_a_blank_and_gives_a_pass_without(capsys):
    text = EXAMPLE.read_text(encoding="utf-8")
    project = next(row for row in text.splitlines() if "=IFCPROJECT(" in row)
    values = project.split(",")
    values[5] = "$"  # LongName
    Path("庁舎 1.ifc").write_text(text.replace(project, ",".join(values)), encoding="utf-8")
    assert main(["庁舎 1.ifc", "--mvd", "plateau-lod4", "--select", "plateau.0002"]) == 1
    (command,) = (row for row in capsys.readouterr().out.splitlines() if row.startswith("  ifccheck fix"))
    assert main(shlex.split(command)[1:]) == 2
    assert main(shlex.split(command.replace("YOUR_PROJECT NAME", "Town hall"))[1:]) == 0
    assert main(["庁舎 1_fixed.ifc", "--mvd", "plateau-lod4", "--select", "plateau.0002"]) == 0


def test_fix_has_every_flag_and_each_blank_is_explained(capsys):
    with pytest.raises(SystemExit):
        fix.run(["--help"])
    offered = capsys.readouterr().out.split()
    assert [flag for flag in (*SWITCHES, *BLANKS) if flag not in offered] == []
    assert all(f"blank.{flag[2:]}" in phrases(language) for flag in BLANKS for language in ("en", "ja"))


@pytest.mark.parametrize("pack", [pack.spec.name for pack in built_in_packs()])
def test_every_built_in_rule_says_what_is_wrong_and_who_can_fix_it(pack):
    for rule in load_rule_set([pack]).rules.values():
        spec = rule.spec
        assert isinstance(spec.heading, Text), rule.id
        assert spec.remedy, rule.id
        assert spec.heading.en != spec.heading.ja, rule.id
        assert spec.heading != spec.title, rule.id
        for each in (spec, *spec.remedies, *spec.members.values()):
            assert each.fix or each.remedy != "input", rule.id
            assert {flag.partition("=")[0] for flag in as_list(each.fix)} <= {*SWITCHES, *BLANKS}, rule.id
