"""Map grids: metres east and north on one side, latitude and longitude on the other.

Every operation here is a projection within one datum. None needs a grid file, so PROJ has nothing to fetch.
"""

import math
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING

from ..results import Point2

if TYPE_CHECKING:
    from pyproj import Proj

Bounds = tuple[float, float, float, float]
"""West, south, east and north, in degrees."""

# Further out, a projection wraps round the globe and can land anywhere, its own area included.
_REACH = 2.1e7
_ROUND_TRIP = 1.0


@dataclass(frozen=True)
class MapGrid:
    """Positions on the earth are (latitude, longitude) in degrees, and on the grid (east, north) in metres."""

    projection: "Proj"

    def to_earth(self, point: Point2) -> Point2 | None:
        """None for coordinates that are nowhere on the earth."""
        if not math.hypot(*point) < _REACH:
            return None
        longitude, latitude = self.projection(*point, inverse=True)
        back = self.to_grid((latitude, longitude))
        return (latitude, longitude) if back and math.dist(back, point) < _ROUND_TRIP else None

    def to_grid(self, place: Point2) -> Point2 | None:
        east, north = self.projection(place[1], place[0])
        return (east, north) if math.isfinite(east) and math.isfinite(north) else None

    def true_north(self, place: Point2) -> float:
        """The grid convergence: radians anticlockwise from grid north to true north."""
        return math.radians(self.projection.get_factors(place[1], place[0]).meridian_convergence)

    def scale(self, place: Point2) -> float:
        """The length on the grid of a metre on the ellipsoid."""
        return float(self.projection.get_factors(place[1], place[0]).meridional_scale)


@cache
def transverse_mercator(origin: Point2, scale: float) -> MapGrid:
    """A Gauss-Krüger grid on GRS 80. Stating it outright keeps it the same in every release of the EPSG database."""
    from pyproj import Proj

    return MapGrid(Proj(proj="tmerc", lat_0=origin[0], lon_0=origin[1], k=scale, ellps="GRS80"))


@cache
def registered_grid(code: int) -> tuple[MapGrid, str, Bounds | None] | None:
    """The grid with this EPSG code, its name and its area of use, if PROJ knows it as a projected system."""
    from pyproj import CRS, Proj
    from pyproj.exceptions import ProjError

    try:
        crs = CRS.from_epsg(code)
        flat = crs.to_2d()
        if not flat.is_projected or flat.prime_meridian is None or flat.prime_meridian.longitude:
            return None
        projection = Proj(flat, preserve_units=False)
    except ProjError:
        return None
    return MapGrid(projection), crs.name, crs.area_of_use.bounds if crs.area_of_use else None


def within(place: Point2 | None, bounds: Bounds | None) -> bool:
    if place is None or bounds is None:
        return False
    west, south, east, north = bounds
    along = west <= place[1] <= east if west <= east else not east < place[1] < west
    return along and south <= place[0] <= north


def distance(one: Point2, other: Point2) -> float:
    """Metres between two places."""
    from pyproj import Geod

    return float(Geod(ellps="GRS80").inv(one[1], one[0], other[1], other[0])[2])
