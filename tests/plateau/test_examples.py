import importlib

import pytest

from support import ROOT


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "examples")
    return importlib.import_module("make_building")


def test_committed_models_are_what_the_script_writes(script):
    for path, text in script.outputs().items():
        assert path.read_bytes() == text.encode("ascii"), f"run examples/make_building.py to refresh {path.name}"
