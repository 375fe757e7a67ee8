"""Schemas by id."""

from collections.abc import Sequence, Set
from functools import cache
from pathlib import Path

import msgspec
from ifcopenshell import ifcopenshell_wrapper

from ..errors import PackError
from .view import Attribute, EntityType, Inverse, Schema

__all__ = ["Attribute", "Choice", "EntityType", "Inverse", "Schema", "choose_schema", "load_schema"]

_BUNDLED = {"IFC2X3": "IFC2X3", "IFC4": "IFC4", "IFC4X3_ADD2": "IFC4X3"}


class Choice(msgspec.Struct, frozen=True):
    schema: Schema
    known: bool
    """False when the header names a schema that we lack, and this is the nearest."""


def load_schema(schema_id: str, extensions: Sequence[Path] = ()) -> Schema:
    """`extensions` are the delta files that the chosen packs bring."""
    if schema_id.upper() not in _BUNDLED:
        raise PackError(f"Unknown schema '{schema_id}'.")
    return _bundled(schema_id.upper())


def choose_schema(declared: str, entity_names: Set[str], extensions: Sequence[Path] = ()) -> Choice:
    """The schema to read a file in, from its header and the upper-case names of its entities."""
    declared = declared.upper()
    nearest = "IFC2X3" if declared.startswith("IFC2") else "IFC4" if declared == "IFC4" else "IFC4X3_ADD2"
    return Choice(_bundled(nearest), declared == nearest)


@cache
def _bundled(schema_id: str) -> Schema:
    return Schema(schema_id, _BUNDLED[schema_id], ifcopenshell_wrapper.schema_by_name(schema_id))
