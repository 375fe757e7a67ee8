"""What tests share: the project's folders, the third-party material, and small models."""

import importlib
import io
import os
import shutil
from pathlib import Path

import pytest

from ifccheck.model import Model
from ifccheck.reading import read_model

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"


def absent(reason):
    """Skip for want of something outside the project, except in CI, which must have it."""
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason, allow_module_level=True)


def library(name):
    """A library that only tests use, and that does not load everywhere: Wine 8 cannot load jsonschema's."""
    try:
        return importlib.import_module(name)
    except ImportError as error:
        absent(f"needs {name}: {error}")


def shared(relative):
    path = SHARED / relative
    if not path.exists():
        absent(f"needs ../shared/{relative}")
    return path


def shared_names(folder, pattern="*"):
    """Paths for `parametrize`, to pass to `shared`. With no match it gives one that skips or fails."""
    names = sorted(path.relative_to(SHARED).as_posix() for path in (SHARED / folder).glob(pattern) if path.is_file())
    return names or [f"{folder}/{pattern}"]


def copy_folder(source, destination):
    """Not by `copytree`'s default, which calls a function of Windows that Wine 8 lacks."""
    return shutil.copytree(source, destination, copy_function=shutil.copy)


def step_file(data, schema="IFC2X3"):
    """The text of a file whose DATA section is `data`."""
    return (
        "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('ViewDefinition [CoordinationView]'),'2;1');\n"
        "FILE_NAME('test.ifc','2026-01-01T00:00:00',(''),(''),'','','');\n"
        f"FILE_SCHEMA(('{schema}'));\nENDSEC;\nDATA;\n{data.strip()}\nENDSEC;\nEND-ISO-10303-21;\n"
    )


def model_of(data, schema="IFC2X3"):
    """A `Model` of a file whose DATA section is `data`."""
    return Model(read_model(io.BytesIO(step_file(data, schema).encode("utf-8"))))
