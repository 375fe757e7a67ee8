import io

import pytest

from ifccheck.reading import read_model
from support import step_file


@pytest.fixture(scope="session")
def read():
    """Reads bytes as a whole file, or text as the DATA section of an IFC4 one."""

    def read(data, schema="IFC4", **options):
        whole = data if isinstance(data, bytes) else step_file(data, schema).encode("utf-8")
        return read_model(io.BytesIO(whole), **options)

    return read
