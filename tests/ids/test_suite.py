"""buildingSMART's test cases for IDS 1.0."""

import pytest

import ifccheck
from support import shared, shared_names


@pytest.mark.parametrize("name", shared_names("suites/ids", "*/*.ids"))
def test_published_verdict(name):
    path = shared(name)
    try:
        result = ifccheck.check(path.with_suffix(".ifc"), ids=path, select="ids")
    except ifccheck.PackError:
        assert path.name.startswith("invalid")
        return
    assert result.broken == ()
    assert result.verdict == ("pass" if path.name.startswith("pass") else "fail"), result.findings
