"""What `ifccheck fix` is asked to do."""

import msgspec

from ..results import Point2


class Request(msgspec.Struct, frozen=True, kw_only=True):
    zone: int | None = None
    place: Point2 | None = None
    """Latitude and longitude of the project origin, in degrees."""
    offset: Point2 | None = None
    """Easting and northing of the project origin, in metres."""
    height: float | None = None
    rotation: float | None = None
    """Degrees anticlockwise from grid east to the model's X axis."""
    scale: float | None = None
    spelling: str | None = None
    update_site: bool = False
    project_name: str | None = None
    project_long_name: str | None = None
    name_relationships: bool = False
    name_openings: bool = False
    reencode_text: bool = False

    @property
    def gives_position(self) -> bool:
        return self.place is not None or self.offset is not None

    @property
    def georeferences(self) -> bool:
        """Georeferencing is the default repair, and is left alone when only others are asked for."""
        own = (self.zone, self.place, self.offset, self.height, self.rotation, self.scale, self.spelling)
        others = self.project_name or self.project_long_name or self.name_relationships or self.name_openings
        return self.update_site or any(value is not None for value in own) or not (others or self.reencode_text)
