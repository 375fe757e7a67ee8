"""Where the model lands on the earth, as its georeferencing stands."""

from ...model import Model
from ...results import Location
from ...text import verbatim
from ..map_grid import registered_grid, within
from ..placing import PlacingOptions, placement
from ..reading import georeference
from ..world_offset import understood
from ..zones import codes_at, location_in


class Options(PlacingOptions, frozen=True):
    """`zones` is the table of zones. Any other EPSG code is looked up in PROJ, and is inside only where a zone is."""


def describe(model: Model, options: Options) -> Location | None:
    if placed := placement(model, options):
        code, conversion = placed.written.code, placed.written.conversion
        origin = placed.zone.grid.to_earth(conversion.offset)
        return location_in(code, placed.zone, conversion, origin, placed.lands(placed.written)) if origin else None
    stated = georeference(model)
    grid = registered_grid(stated.epsg) if stated.epsg else None
    if grid is None or stated.conversion is None or "LENGTHUNIT" not in model.units.assigned:
        return None
    conversion, marks = understood(model, stated.conversion)
    origin, centre = grid.to_earth(conversion.offset), grid.to_earth(conversion.apply(marks.centre[:2]))
    if origin is None:
        return None
    inside = within(centre, grid.bounds) and bool(codes_at(options.zones, centre))
    name, (latitude, longitude) = verbatim(grid.name), origin
    return Location(
        f"EPSG:{stated.epsg}", name, latitude, longitude, *conversion.shown, inside, grid.bounds, None, centre
    )
