import importlib

import pytest

import ifccheck
from support import ROOT


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools/examples")
    return importlib.import_module("make_building")


@pytest.fixture(scope="session")
def checker():
    """One loaded checker for each variant, as loading costs more than checking the example."""
    loaded = {}

    def of(pack="plateau-lod4"):
        if pack not in loaded:
            loaded[pack] = ifccheck.Checker(mvd=pack)
        return loaded[pack]

    return of


@pytest.fixture
def check(checker, tmp_path):
    """Checks a `StepFile`."""

    def run(step, pack="plateau-lod4"):
        step.write(tmp_path / "model.ifc")
        result = checker(pack).check(tmp_path / "model.ifc")
        assert [(rule.id, rule.reason.en) for rule in result.broken] == []
        return result

    return run
