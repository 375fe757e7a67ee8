"""For an entity of another release, the nearest class that a schema has."""

from typing import NamedTuple

from . import load_schema
from .view import EntityType, Schema

_RELEASES = ("IFC4", "IFC4X3_ADD2", "IFC2X3")
_RENAMED = {
    "IfcDoorType": "IfcDoorStyle",
    "IfcWindowType": "IfcWindowStyle",
    "IfcDoorStyle": "IfcDoorType",
    "IfcWindowStyle": "IfcWindowType",
    "IfcElement": "IfcBuildingElementProxy",
}


class StandIn(NamedTuple):
    written: EntityType
    instead: EntityType


def stand_in(keyword: str, schema: Schema) -> StandIn | None:
    """Only elements and their types have one. Any other class would lose its meaning."""
    written = next(filter(None, (load_schema(release).entity(keyword) for release in _RELEASES)), None)
    if written is None or {"IfcElement", "IfcTypeProduct"}.isdisjoint(written.lineage):
        return None
    for name in written.lineage:
        for instead in filter(None, (schema.entity(name), schema.entity(_RENAMED.get(name, "")))):
            # IFC4X3 allows a bare IfcBuiltElement, which says no more than a proxy and is read by less.
            if not instead.abstract and instead.name not in ("IfcBuiltElement", "IfcBuiltElementType"):
                return StandIn(written, instead)
        if name == "IfcFeatureElement":
            return None
    return None
