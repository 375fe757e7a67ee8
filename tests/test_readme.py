"""The way that the README's first screen shows can be followed as it is written."""

import re
import shlex

from ifccheck.cli import main
from support import ROOT, copy_folder


def first_screen_commands(readme):
    block = re.findall(r"```sh\n(.*?)```", (ROOT / readme).read_text(encoding="utf-8"), re.DOTALL)[1]
    return [shlex.split(line, comments=True)[1:] for line in block.splitlines()]


def test_an_export_fails_is_fixed_passes_and_converts(tmp_path, monkeypatch):
    copy_folder(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    assert [main(command) for command in first_screen_commands("README.md")] == [1, 0, 0, 0]
    assert len(list(tmp_path.glob("delivery/udx/bldg/*_bldg_6697.gml"))) == 1


def test_both_languages_show_the_same_commands():
    assert first_screen_commands("README.ja.md") == first_screen_commands("README.md")
