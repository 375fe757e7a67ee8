import importlib
import io

import pytest

from ifccheck import Checker
from support import ROOT


@pytest.fixture(scope="session")
def checker():
    return Checker(mvd="road")


@pytest.fixture
def make_road(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools/examples")
    return importlib.import_module("make_road")


@pytest.fixture
def findings_of(checker):
    def run(text):
        result = checker.check(io.BytesIO(text.encode("utf-8")))
        assert not [outcome.reason for outcome in result.rules if outcome.broken]
        return result.findings

    return run
