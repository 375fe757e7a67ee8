import tomllib

from support import ROOT


def test_the_picture_of_the_layers_is_the_contract():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    picture = "\n".join(project["tool"]["importlinter"]["contracts"][0]["layers"])
    assert f"```\n{picture}\n```" in (ROOT / "docs/contributing/architecture.md").read_text(encoding="utf-8")
