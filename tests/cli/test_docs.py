"""The manual's examples run, and its links lead somewhere."""

import re

import pytest

from ifccheck.cli import main
from ifccheck.cli.check_flags import parse_flags
from support import ROOT

PAGES = [*ROOT.glob("README*.md"), *ROOT.glob("docs/**/*.md")]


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


def test_the_python_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(blocks("docs/reference/python.md", "python")[0], {})
    assert "plateau.0093.long-name" in capsys.readouterr().out


def test_the_config_example_is_accepted(tmp_path):
    (tmp_path / "ifccheck.yaml").write_text(blocks("docs/reference/configuration.md", "yaml")[0], encoding="utf-8")
    (tmp_path / "roads").mkdir()
    (tmp_path / "roads/a.ifc").write_text(text_of("examples/road_ifc4x3.ifc"), encoding="utf-8")
    assert main([str(tmp_path)]) == 0


def test_every_flag_is_in_the_manual():
    flags = {f"--{name.replace('_', '-')}" for name in vars(parse_flags(["model.ifc"]))} - {"--paths", "--verbose"}
    assert [flag for flag in flags if f"`{flag}" not in text_of("docs/reference/command-line.md")] == []
