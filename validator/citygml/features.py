"""What the geometry gives a writer: the features of a city model as plain data, with no word of XML.

Points are in metres, in the model's world coordinates. A `source` is the id of an IFC instance. Everything is in an
order that depends on the model alone.
"""

from typing import Literal, NamedTuple

from ..geometry.arrays import Floats
from ..text import Text

Polygon = tuple[Floats, ...]
"""The outer ring, anticlockwise from the front, and then the holes, clockwise. No ring repeats its first point.

Polygons of one solid that meet at a corner hold the very same numbers for it.
"""

OuterKind = Literal["WallSurface", "RoofSurface", "GroundSurface", "OuterFloorSurface", "OuterCeilingSurface"]
InnerKind = Literal["InteriorWallSurface", "FloorSurface", "CeilingSurface"]
SurfaceKind = OuterKind | InnerKind | Literal["ClosureSurface"]


class Opening(NamedTuple):
    """One side of a door or window. The same source comes again in each surface that it is cut from."""

    kind: Literal["Door", "Window"]
    source: int
    """The IfcDoor or IfcWindow."""
    void: int | None
    """The IfcOpeningElement that it fills."""
    polygons: tuple[Polygon, ...]


class Surface(NamedTuple):
    """Those of a building face out, and those of a room face into the room. So do their openings."""

    kind: SurfaceKind
    source: int
    """The element, or for a surface of a room the IfcSpace. Several surfaces may have the same kind and source."""
    polygons: tuple[Polygon, ...]
    """With the openings cut out. Empty when it is all opening."""
    openings: tuple[Opening, ...] = ()

    def whole(self) -> tuple[Polygon, ...]:
        """Its polygons, and those of its openings."""
        return self.polygons + tuple(polygon for opening in self.openings for polygon in opening.polygons)


class Fitting(NamedTuple):
    """An installation or a piece of furniture."""

    source: int
    polygons: tuple[Polygon, ...]


class Room(NamedTuple):
    source: int
    surfaces: tuple[Surface, ...]
    """Empty for an IfcSpace that has no shape."""
    closed: bool
    """Whether the polygons of its surfaces and their openings, each turned over, bound a solid."""
    installations: tuple[Fitting, ...] = ()
    furniture: tuple[Fitting, ...] = ()


class Storey(NamedTuple):
    source: int
    elevation: float
    members: tuple[int, ...]
    """The sources of the rooms, surfaces, openings, installations and furniture that belong to it."""


class Building(NamedTuple):
    source: int
    outline: tuple[Polygon, ...]
    """LOD0: the building seen from above, facing up, at the height `bottom`. The largest piece comes first."""
    block: tuple[Polygon, ...]
    """LOD1: the faces of one solid, facing out. Empty when the building has no shape."""
    bottom: float
    top: float
    """The heights of its lowest and highest points."""
    surfaces: tuple[Surface, ...]
    """The outside, and an InteriorWallSurface for each door or window that is indoors but in no room."""
    outer_installations: tuple[Fitting, ...]
    inner_installations: tuple[Fitting, ...]
    """Those that are indoors but in no one room."""
    rooms: tuple[Room, ...]
    storeys: tuple[Storey, ...]
    """From the lowest up."""


class LeftOut(NamedTuple):
    """An element that the level asks for, and that is missing from the features, whole or in part."""

    source: int
    reason: Text
    """A clause with no capital and no full stop."""
    harmless: bool = False
    """Nothing is wrong with it: the format has no place for it, as for a wall that is nowhere seen from outside."""
    partial: bool = False
    """The rest of it is among the features."""


class City(NamedTuple):
    buildings: tuple[Building, ...]
    left_out: tuple[LeftOut, ...]
