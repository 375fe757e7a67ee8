"""Where the model lands on the earth, as its georeferencing stands."""

import math

from ...engine.contract import CheckOptions
from ...model import Model
from ...results import Location
from ...text import Text, verbatim
from ..landmarks import landmarks
from ..map_grid import Bounds, registered_grid, within
from ..reading import georeference
from ..zones import Zones, code_meant, codes_at


class Options(CheckOptions, frozen=True):
    """`zones` is the table of zones. Any other EPSG code is looked up in PROJ, and is inside only where a zone is."""

    zones: Zones


def describe(model: Model, options: Options) -> Location | None:
    stated = georeference(model)
    conversion, code = stated.conversion, code_meant(options.zones, stated.crs)
    if conversion is None or "LENGTHUNIT" not in model.units.assigned:
        return None
    zone = options.zones[code] if code else None
    bounds: Bounds | None
    if zone:
        grid, bounds = zone.grid, zone.bounds
        name = Text(zone.description, f"平面直角座標系 {zone.zone}系（{zone.description}）")
    elif stated.epsg and (registered := registered_grid(stated.epsg)):
        grid, name, bounds = registered[0], verbatim(registered[1]), registered[2]
    else:
        return None
    origin = grid.to_earth(conversion.offset)
    if origin is None:
        return None
    centre = grid.to_earth(conversion.apply(landmarks(model).centre[:2]))
    return Location(
        crs=code or f"EPSG:{stated.epsg}",
        crs_name=name,
        latitude=origin[0],
        longitude=origin[1],
        easting=conversion.easting,
        northing=conversion.northing,
        height=conversion.height,
        rotation=math.degrees(conversion.rotation),
        inside_zone=zone.holds(centre) if zone else within(centre, bounds) and bool(codes_at(options.zones, centre)),
        zone_bounds=bounds,
        zone_origin=zone.origin_place if zone else None,
        centre=centre,
    )
