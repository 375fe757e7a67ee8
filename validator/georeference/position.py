"""What a user says of where a model is, to `ifccheck fix` or `ifccheck convert`."""

import msgspec

from ..results import Point2


class Position(msgspec.Struct, frozen=True, kw_only=True):
    zone: int | None = None
    city: str | None = None
    """The five digits of a municipality's code."""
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

    @property
    def gives_position(self) -> bool:
        return self.place is not None or self.offset is not None
