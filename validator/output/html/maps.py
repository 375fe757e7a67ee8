"""Where the model lands: its footprint on the map grid, and its place in its zone. Both are in SVG units."""

import math
from typing import NamedTuple

import numpy as np

from ...results import Location, Point2
from ..pictures.flat import Frame, finite, svg_path, ticks
from ..pictures.shapes import Floats, Shapes

FOOTPRINT_TRIANGLES = 3000


class Footprint(NamedTuple):
    path: str
    origin: Point2 | None
    """The project origin, when it is in the picture."""
    bar: tuple[float, str]


class ZoneMap(NamedTuple):
    zone: str
    place: Point2
    origin: Point2 | None
    meridians: list[tuple[float, str]]
    parallels: list[tuple[float, str]]


def position(location: Location) -> Point2 | None:
    """The latitude and longitude to show on a map, if they are on the earth."""
    latitude, longitude = location.centre or (location.latitude, location.longitude)
    return (latitude, longitude) if abs(latitude) <= 90 and abs(longitude) <= 180 else None


def map_link(location: Location) -> str | None:
    place = position(location)
    return f"https://maps.gsi.go.jp/#18/{place[0]:.6f}/{place[1]:.6f}/" if place else None


def footprint(shapes: Shapes, location: Location) -> Footprint | None:
    """The shadow of the built elements from straight above, with grid north up."""
    if not shapes.meshes or not math.isfinite(location.rotation):
        return None
    import shapely

    meshes = [shapes.meshes[index] for index in shapes.main_body()]
    cos, sin = math.cos(math.radians(location.rotation)), math.sin(math.radians(location.rotation))
    triangles = np.concatenate([mesh.vertices[:, :2][mesh.triangles] for mesh in meshes])
    one, other = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    areas = np.abs(one[:, 0] * other[:, 1] - one[:, 1] * other[:, 0])
    largest = np.argsort(-areas)[:FOOTPRINT_TRIANGLES]
    triangles = triangles[largest[areas[largest] > 1e-8]] @ np.array([[cos, sin], [-sin, cos]])
    if not len(triangles):
        return None
    frame = Frame.fitting(triangles.reshape(-1, 2), (50, 30, 350, 250))
    # Growing each triangle a little closes the cracks between neighbours.
    grown = shapely.buffer(shapely.polygons(frame(triangles)), 0.3, join_style="bevel")
    outline = shapely.union_all(grown).simplify(0.4)
    rings = [ring for ring in shapely.get_rings(shapely.get_parts(outline)) if ring.length > 6]
    x, y = frame((0.0, 0.0)).tolist()
    path = "".join(svg_path(shapely.get_coordinates(ring), closed=True) for ring in rings)
    return Footprint(path, (x, y) if 10 < x < 390 and 10 < y < 290 else None, frame.scale_bar(110))


def zone_map(location: Location) -> ZoneMap | None:
    place = position(location)
    if not place or not location.zone_bounds:
        return None
    west, south, east, north = location.zone_bounds
    squeeze = math.cos(math.radians((south + north) / 2))

    def flat(*places: Point2) -> Floats:
        return finite([(longitude * squeeze, latitude) for latitude, longitude in places])

    corners = flat((south, west), (south, east), (north, east), (north, west))
    origin = [location.zone_origin] if location.zone_origin else []
    frame = Frame.fitting(np.concatenate([corners, flat(place, *origin)]), (70, 26, 360, 256))
    (left, top), (right, bottom) = (np.array([(60, 10), (380, 270)]) - frame.offset) / frame.scale

    def pixel(latitude: float, longitude: float) -> Point2:
        x, y = frame((longitude * squeeze, latitude)).round(1).tolist()
        return x, y

    return ZoneMap(
        svg_path(frame(corners), closed=True),
        pixel(*place),
        pixel(*origin[0]) if origin else None,
        [(pixel(0, x)[0], _degrees(x, "EW")) for x in ticks(left / squeeze, right / squeeze, 4) if abs(x) <= 180],
        [(pixel(y, 0)[1], _degrees(y, "NS")) for y in ticks(bottom, top, 4) if abs(y) <= 90],
    )


def _degrees(value: float, sides: str) -> str:
    return f"{abs(value):g}°{sides[value < 0]}"
