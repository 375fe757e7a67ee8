"""Bytes to a `Source`."""

import hashlib
import re
from collections.abc import Sequence
from os import PathLike
from pathlib import Path
from typing import Any

import ifcopenshell

from ..errors import UnreadableError
from ..limits import DEFAULT_LIMITS, Limits
from ..schemas import choose_schema
from .source import Source

__all__ = ["Source", "read_model"]


def read_model(
    source: Any, *, encoding: str | None = None, extensions: Sequence[Path] = (), limits: Limits = DEFAULT_LIMITS
) -> Source:
    """Read a path, an open binary or text file, or an IfcOpenShell file. Raises `UnreadableError`."""
    if isinstance(source, str | PathLike):
        data = Path(source).read_bytes()
    else:
        data = source.to_string() if isinstance(source, ifcopenshell.file) else source.read()
    data = data.encode("utf-8") if isinstance(data, str) else data
    text = data.decode(encoding or "utf-8", "replace")
    declared = re.search(r"FILE_SCHEMA\s*\(\s*\(\s*'(\w*)'", text)
    if not declared:
        raise UnreadableError("Not an IFC file.")
    schema = choose_schema(declared[1], set(re.findall(r"=\s*(\w+)", text)), extensions).schema
    file = ifcopenshell.file.from_string(text.replace(declared[0], f"FILE_SCHEMA(('{schema.name}'", 1))
    return Source(text, hashlib.sha256(data).hexdigest(), file, schema, declared[1], limits)
