"""What the EPSG register, in the copy that pyproj ships, says of a name such as `EPSG:6677`."""

import re
from functools import lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from pyproj import CRS

_CODE = re.compile(r"EPSG:([0-9]{1,9})")


@lru_cache(maxsize=256)
def reference_system(name: str) -> "CRS | None":
    if not (code := _CODE.fullmatch(name)):
        return None
    from pyproj import CRS
    from pyproj.exceptions import CRSError

    try:
        return CRS.from_epsg(code[1])
    except CRSError:
        return None


@lru_cache(maxsize=256)
def datum_kind(name: str) -> str:
    """`vertical` or `geodetic`, or nothing when no datum has this code."""
    if not (code := _CODE.fullmatch(name)):
        return ""
    from pyproj.crs import Datum  # type: ignore[attr-defined,unused-ignore]
    from pyproj.exceptions import CRSError

    try:
        wkt = Datum.from_epsg(code[1]).to_wkt()
    except CRSError:
        return ""
    return "geodetic" if "ELLIPSOID[" in wkt else "vertical"


def grid_unit(name: str) -> tuple[str, float] | None:
    """The unit of a projected system's eastings and northings, and its size in metres."""
    crs = reference_system(name)
    if crs is None or not crs.is_projected:
        return None
    return crs.axis_info[0].unit_name, crs.axis_info[0].unit_conversion_factor
