"""The manual's examples run, and its links lead somewhere."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from ifccheck.cli import COMMANDS, main
from support import ROOT, copy_folder

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]
# The exit status of each command on a page of the guide.
GUIDE = {
    "first-check": [1, 0, 1],
    "common-findings": [0],
    "fix": [1, 0, 0, 0],
    "convert": [0, 0, 0],
    "repository": [1, 0, 0],
    "writing-a-pack": [0, 0, 0, 0, 0],
    "cookbook": [0, 0],
}
# The keys of the list of changes are for programmers, and the Japanese page links to them.
ONLY_IN_ENGLISH = {"fix": {"format", "model", "verdict", "counts", "changes"}}


def text_of(name):
    return (ROOT / name).read_text(encoding="utf-8")


def without_blocks(name):
    return re.sub(r"```.*?```", "", text_of(name), flags=re.DOTALL)


def blocks(name, language):
    return re.findall(rf"```{language}\n(.*?)```", text_of(name), re.DOTALL)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_to_a_file_and_a_heading(page):
    prose = re.sub(r"`[^`\n]*`", "", without_blocks(page))
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", without_blocks(path), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in headings]


@pytest.mark.parametrize("readme", ["README.md", "README.ja.md"])
def test_the_readme_leads_to_every_page(readme):
    pages = [page.relative_to(ROOT).as_posix() for page in ROOT.glob("docs/*/*.md")]
    assert [page for page in pages if f"]({page})" not in text_of(readme)] == []


def test_the_guide_shows_the_example_pack_which_passes_its_cases():
    assert blocks("docs/guide/writing-a-pack.md", "yaml") == [
        text_of(f"examples/office-pack/{n}.yaml") for n in ("pack", "rules")
    ]
    assert main(["test-pack", str(ROOT / "examples/office-pack")]) == 0


def test_the_python_examples_run(in_a_clone, capsys):
    for block in blocks("docs/reference/python.md", "python"):
        exec(block, {})
    assert "plateau.0093.long-name" in capsys.readouterr().out
    assert Path("report.html").exists()
    assert len(list(Path("delivery").rglob("*.gml"))) == 1


@pytest.fixture
def in_a_clone(tmp_path, monkeypatch):
    copy_folder(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)


def commands_in(page):
    """In `sh` blocks and in the text, but not a command's bare name, nor one with a word to fill in."""
    parts = re.findall(r"```sh\n(.*?)```|```.*?```|`([^`\n]*)`", text_of(page), re.DOTALL)
    lines = [line.partition(" > ")[0] for block, span in parts for line in (block or span).splitlines()]
    commands = [shlex.split(line)[1:] for line in lines if line.startswith("ifccheck ")]
    return [words for words in commands if words[-1] not in (*COMMANDS, "ID")]


@pytest.mark.parametrize("language", ["en", "ja"])
@pytest.mark.parametrize("name", GUIDE)
def test_every_command_of_the_guide_ends_as_it_says(name, language, in_a_clone, capsys, monkeypatch):
    page = f"docs/{'ja' if language == 'ja' else 'guide'}/{name}.md"
    monkeypatch.setenv("LANG", language)
    if name == "repository":
        shutil.rmtree("examples")
        Path("ifccheck.yaml").write_text(blocks(page, "yaml")[0], encoding="utf-8")
    shutil.copy(ROOT / "examples/building_export.ifc", "model.ifc")
    assert [main(command) for command in commands_in(page)] == GUIDE[name]
    printed = capsys.readouterr().out
    shown = [
        line for block in re.findall(r"\n\n```\n(.*?)```\n", text_of(page), re.DOTALL) for line in block.splitlines()
    ]
    # The other block of this kind is the folder that `convert` lays out.
    assert name == "convert" or [line for line in shown if line.strip() not in printed] == []


def test_the_two_guides_have_the_same_pages_commands_rules_and_flags():
    assert {page.stem for page in ROOT.glob("docs/guide/*.md")} == set(GUIDE)
    for name in GUIDE:
        english, japanese = f"docs/guide/{name}.md", f"docs/ja/{name}.md"
        assert commands_in(english) == commands_in(japanese)
        assert flags_and_first_cells(english) - flags_and_first_cells(japanese) == ONLY_IN_ENGLISH.get(name, set())
    for name in ("cookbook", "writing-a-pack"):
        assert blocks(f"docs/ja/{name}.md", "yaml") == blocks(f"docs/guide/{name}.md", "yaml")
    assert blocks("docs/ja/fix.md", "yaml")[0] in blocks("docs/reference/configuration.md", "yaml")


def flags_and_first_cells(page):
    return set(re.findall(r"--[a-z][a-z-]+|(?<=\n\| `)[^`]+", text_of(page)))


def test_the_config_example_is_accepted(tmp_path):
    (tmp_path / "ifccheck.yaml").write_text(blocks("docs/reference/configuration.md", "yaml")[0], encoding="utf-8")
    (tmp_path / "roads").mkdir()
    (tmp_path / "roads/a.ifc").write_text(text_of("examples/road_ifc4x3.ifc"), encoding="utf-8")
    assert main([str(tmp_path)]) == 0


@pytest.mark.parametrize("command", ["check", *COMMANDS])
def test_every_command_and_flag_is_in_the_manual(command, capsys):
    with pytest.raises(SystemExit):
        main([command, "--help"])
    flags = re.findall(r"(?m)^  (?:(-\w)(?: \w+)?, )?(--[\w-]+)", capsys.readouterr().out)
    manual = text_of("docs/reference/command-line.md")
    assert f"`ifccheck {command}" in manual
    assert flags
    assert [long for short, long in flags if not re.search(rf"[` ]({long}|{short or long})[` ]", manual)] == []
