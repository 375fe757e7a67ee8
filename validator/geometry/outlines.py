"""Faults of rings in a plane. No ring repeats its first point."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from .arrays import Floats


class Contact(NamedTuple):
    clearance: float
    """Zero where the ring crosses or touches itself."""
    at: Floats


class StrayVoid(NamedTuple):
    void: int
    kind: Literal["outside", "overlap"]
    area: float
    """Of what lies outside the outline, or in another void."""
    at: Floats


def self_contact(ring: Floats, tolerance: float) -> Contact | None:
    """Where a ring of at least three points crosses itself, or comes within the tolerance of doing so."""
    line = shapely.linearrings(ring - ring[0])
    if not shapely.is_simple(line):
        # The reason ends in the place, as in `Self-intersection[1.5 2]`.
        place = str(shapely.is_valid_reason(line)).partition("[")[2].rstrip("]").split()[:2]
        return Contact(0.0, ring[0] + np.array(place or ["0", "0"], float))
    clearance = float(shapely.minimum_clearance(line))
    if clearance > tolerance:
        return None
    return Contact(clearance, ring[0] + shapely.get_coordinates(shapely.minimum_clearance_line(line))[0])


def crossed_area(ring: Floats, tolerance: float) -> float:
    """The area that a ring runs round backwards or twice, in pieces wider than the tolerance. Touching leaves none."""
    local = ring - ring[0]
    cells = shapely.get_parts(shapely.polygonize([shapely.node(shapely.linearrings(local))]))
    cells = cells[shapely.area(cells) > tolerance * shapely.length(cells) / 2]
    spokes = (local @ (1, 1j))[None] - (shapely.get_coordinates(shapely.point_on_surface(cells)) @ (1, 1j))[:, None]
    windings = np.rint(np.angle(np.roll(spokes, -1, axis=1) / spokes).sum(axis=1) / (2 * np.pi))
    areas = shapely.area(cells)
    return float(min(areas[(windings != 0) & (windings != way)].sum() for way in (1, -1)))


def stray_voids(rings: Sequence[Floats], tolerance: float) -> list[StrayVoid]:
    """Of the voids that follow an outline. Touching is no fault, and a ring that crosses itself is not judged."""
    origin = rings[0][0]
    shapes = np.array([shapely.polygons(ring - origin) for ring in rings])
    sound = np.flatnonzero(shapely.is_valid(shapes))
    if len(sound) < 2 or sound[0] != 0:
        return []
    shapely.prepare(shapes[0])
    rows = sound[1:]
    beyond = rows[~shapely.covers(shapes[0], shapes[rows])]
    found: dict[int, StrayVoid] = {}

    def note(row: int, kind: Literal["outside", "overlap"], part: BaseGeometry) -> None:
        if part.area > tolerance * part.length / 2:
            at = origin + shapely.get_coordinates(shapely.point_on_surface(part))[0]
            found[row] = StrayVoid(row, kind, part.area, at)

    for row in beyond.tolist():
        note(row, "outside", shapely.difference(shapes[row], shapes[0]))
    if len(rows) > 1:
        tree = shapely.STRtree(shapes[rows])
        for row in rows.tolist():
            for other in np.sort(rows[tree.query(shapes[row])]).tolist():
                if other >= row or row in found:
                    break
                note(row, "overlap", shapely.intersection(shapes[row], shapes[other]))
    return [found[row] for row in sorted(found)]
