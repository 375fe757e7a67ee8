"""LOD0 and LOD1: the building's outline seen from above, and that outline raised to one height."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ..features import Polygon
from .planes import Region, Regions, grown, joined, pieces, rings_of, tidied

# Metres. Narrower gaps in the outline are shut, and narrower parts of it are left off.
_GAP, _DETAIL = 0.1, 0.02
# Square metres of the smallest courtyard, and of the smallest piece apart from the main one.
_LEAST_AREA = 1.0


class Block(NamedTuple):
    outline: tuple[Polygon, ...]
    faces: tuple[Polygon, ...]


def block_of(polygons: Sequence[Polygon], bottom: float, top: float) -> Block:
    """The block stands on the largest piece of the outline, as a building has one solid."""
    plans = np.array([shapely.Polygon(rings[0][:, :2], [ring[:, :2] for ring in rings[1:]]) for rings in polygons])
    level = [row for row, plan in enumerate(plans) if plan.area > 1e-4 and plan.is_valid]
    shadow = grown(grown(joined(plans[level]), _GAP / 2), -(_GAP + _DETAIL) / 2)
    found = [_without_pinholes(piece) for piece in pieces(shapely.simplify(grown(shadow, _DETAIL / 2), _DETAIL / 4))]
    found = sorted(pieces(tidied(joined(found))), key=lambda piece: -round(piece.area, 6))
    if not found:
        return Block((), ())
    found = [found[0], *(piece for piece in found[1:] if piece.area >= _LEAST_AREA)]
    height = _median_height([polygons[row] for row in level], plans[level], found[0], top)
    outline = tuple(_at(rings, bottom) for piece in found for rings in rings_of(piece))
    return Block(
        outline, _prism(rings_of(found[0])[0], bottom, max(height if height > bottom + 1 else top, bottom + _GAP))
    )


def _without_pinholes(piece: Region) -> Region:
    return shapely.Polygon(piece.exterior, [r for r in piece.interiors if shapely.Polygon(r).area >= _LEAST_AREA])


def _median_height(polygons: Sequence[Polygon], plans: Regions, outline: Region, top: float) -> float:
    """Of the building's highest surface over a grid of points, as a survey from the air would find it."""
    west, south, east, north = outline.bounds
    steps = (np.arange(48) + 0.5) / 48
    grid = np.stack(np.meshgrid(west + steps * (east - west), south + steps * (north - south)), axis=2).reshape(-1, 2)
    grid = grid[shapely.contains_xy(outline, *grid.T)]
    heights = np.full(len(grid), -np.inf)
    rows, points = shapely.STRtree(shapely.points(grid)).query(plans, "contains")
    for row in np.unique(rows).tolist():
        ring, own = polygons[row][0], points[rows == row]
        normal = np.cross(ring - ring[0], np.roll(ring, -1, axis=0) - ring[0]).sum(axis=0)
        heights[own] = np.maximum(heights[own], ring[0, 2] - (grid[own] - ring[0, :2]) @ normal[:2] / normal[2])
    found = heights[np.isfinite(heights)]
    return min(float(np.median(found)), top) if len(found) else top


def _at(rings: Sequence[Floats], height: float) -> Polygon:
    return tuple(np.column_stack([ring, np.full(len(ring), height)]) for ring in rings)


def _prism(rings: Sequence[Floats], bottom: float, top: float) -> tuple[Polygon, ...]:
    lower, upper = _at(rings, bottom), _at(rings, top)
    sides = [
        (np.array([low[corner - 1], low[corner], high[corner], high[corner - 1]]),)
        for low, high in zip(lower, upper, strict=True)
        for corner in range(len(low))
    ]
    return (tuple(ring[::-1] for ring in lower), *sides, upper)
