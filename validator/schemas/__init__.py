"""Schemas by id: those that IfcOpenShell bundles, and those built at run time from a YAML delta."""

from collections.abc import Sequence
from pathlib import Path

from . import catalogue
from .catalogue import schema_ids
from .choice import Choice, choose_schema
from .view import Attribute, EntityType, Inverse, Schema

__all__ = ["Attribute", "Choice", "EntityType", "Inverse", "Schema", "choose_schema", "load_schema", "schema_ids"]


def load_schema(schema_id: str, extensions: Sequence[Path] = ()) -> Schema:
    """`extensions` are the delta files that the chosen packs bring. Raises `PackError`."""
    return catalogue.require(schema_id, extensions).schema()
