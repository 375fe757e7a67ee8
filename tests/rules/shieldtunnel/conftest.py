import importlib

import pytest

from support import ROOT


@pytest.fixture
def make_tunnel(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools/examples")
    return importlib.import_module("make_tunnel")
