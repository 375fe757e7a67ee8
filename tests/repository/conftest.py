import json
import shutil

import pytest

from ifccheck.cli import main
from support import ROOT


@pytest.fixture
def repo(tmp_path, monkeypatch):
    """A folder with a model that conforms to PLATEAU and one that does not, as the current folder."""
    shutil.copy(ROOT / "examples/building.ifc", tmp_path / "good.ifc")
    shutil.copy(ROOT / "examples/building_faulty.ifc", tmp_path / "bad.ifc")
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def run(capsys):
    """The exit status, and the models of the JSON report or else standard error."""

    def run(*arguments):
        status = main([*map(str, arguments), "--json", "-"])
        output = capsys.readouterr()
        return status, json.loads(output.out)["models"] if output.out else output.err

    return run
