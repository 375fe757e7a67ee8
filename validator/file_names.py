"""Paths as reports and stored files spell them."""

import os
import unicodedata
from pathlib import Path


def relative_to(path: str | Path, folder: Path) -> str:
    """With forward slashes and composed characters, so that it is the same on every system."""
    absolute = Path(os.path.abspath(path))  # noqa: PTH100 - A link keeps its own name.
    try:
        relative = Path(os.path.relpath(absolute, folder))
    except ValueError:
        relative = absolute  # On another drive.
    return unicodedata.normalize("NFC", relative.as_posix())
