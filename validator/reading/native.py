"""Hands IfcOpenShell a text that it is known to read correctly, and makes sure that it did."""

import tempfile
from pathlib import Path
from typing import Any

import ifcopenshell

from ..errors import UnreadableError
from ..library_internals import instance_count, open_path, open_text
from ..schemas import Schema
from ..text import Text
from .edits import Edit, edited_pieces

LARGEST_IN_MEMORY = 1 << 21
"""IfcOpenShell copies a string several times over, so a larger text goes through a temporary file."""

_OPENING = (
    "ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
    "FILE_SCHEMA(('{}'));\nENDSEC;\nDATA;\n"
)
_CLOSING = b"\nENDSEC;\nEND-ISO-10303-21;\n"


def open_native(data: bytes, edits: list[Edit], repaired: list[bytes], schema: Schema, instances: int) -> Any:
    """`edits` leave of `data` only sound instances, in ASCII."""
    opening = _OPENING.format(schema.definition.name()).encode("ascii")
    pieces = [opening, *edited_pieces(data, edits), *repaired, _CLOSING]
    file = _through_disk(pieces) if len(data) > LARGEST_IN_MEMORY else None
    if file is None:
        file = open_text(b"".join(pieces).decode("ascii"))
    # Whatever the library has to say is already a finding, and its log would only grow.
    ifcopenshell.get_log()
    held = 0 if file is None else instance_count(file)
    if held != instances:
        raise UnreadableError(
            Text(
                f"IfcOpenShell read {held} of the {instances} instances. Please report this as a bug in ifccheck.",
                f"IfcOpenShell が {instances} 個のインスタンスのうち {held} 個しか読み込めませんでした。"
                "ifccheck の不具合として報告してください。",
            )
        )
    return file


def _through_disk(pieces: list[bytes | memoryview]) -> Any:
    """None if there is no room, or the library cannot open the path."""
    try:
        with tempfile.TemporaryDirectory(prefix="ifccheck-", ignore_cleanup_errors=True) as folder:
            path = Path(folder, "model.ifc")
            with path.open("wb") as copy:
                copy.writelines(pieces)
            return open_path(path)
    except OSError:
        return None
