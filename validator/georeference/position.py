"""What a user says of where a model is, to `ifccheck fix` or `ifccheck convert`."""

from collections.abc import Mapping
from typing import Any

import msgspec

from ..errors import UsageError
from ..results import Point2
from ..text import Text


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


def position_from(values: Mapping[str, Any]) -> Position:
    """From values that are already read, by the names of their flags."""
    offset: tuple[Any, Any] = (values.get("easting"), values.get("northing"))
    if offset.count(None) == 1:
        raise UsageError(
            Text("Give both --easting and --northing.", "--easting と --northing は両方指定してください。")
        )
    if values.get("latlon") and None not in offset:
        raise UsageError(
            Text(
                "Give either --latlon, or --easting and --northing.",
                "--latlon と、--easting・--northing は、どちらか一方だけを指定してください。",
            )
        )
    plain = {name: value for name, value in values.items() if name in Position.__struct_fields__}
    return Position(**plain, place=values.get("latlon"), offset=None if None in offset else offset)
