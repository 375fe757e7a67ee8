"""Faces that cross themselves, and faces that pass through each other."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
import shapely

from .arrays import Bools, Floats, Ints, cross, dot, lengths, owners_of, spans, starts_of, successors, units
from .outlines import crossed_area, self_contact
from .shells import Shells, plane_axes
from .solids import Shape, merged

# Pairs of triangles that are compared in one step, and in all.
_BATCH, _MOST_PAIRS = 200_000, 50_000_000
# Triangles times vertices, past which the faces on the hull are not sought.
_HULL_WORK = 1_000_000


class Crossing(NamedTuple):
    length: float
    """Of the lines along which the faces cross."""
    at: Floats


class TooIntricate(Exception):
    """Too many triangles lie close together to compare them all."""


def bow_ties(shells: Shells, tolerance: float) -> dict[int, Floats]:
    """Each face with a loop that crosses itself, and where. A loop may touch itself, as round a keyhole."""
    loops = np.flatnonzero(np.diff(shells.loop_starts) > 3)
    if not len(loops):
        return {}
    sizes = np.diff(shells.loop_starts)[loops]
    starts, origins = starts_of(sizes), shells.at(shells.loop_starts[loops])
    owner, following = owners_of(starts), successors(starts)
    local = shells.at(spans(shells.loop_starts[loops], sizes)) - origins[owner]
    fans = cross(local, local[following])
    # The halves of a bow tie cancel out, so the plane is that of its largest triangle.
    normals = units(fans[np.lexsort((lengths(fans), owner))[starts[1:] - 1]])
    # A quadrilateral whose two triangles face the same way is simple.
    doubtful = (np.minimum.reduceat(dot(fans, normals[owner]), starts[:-1]) < 0) | (sizes > 4)
    rows = np.flatnonzero(doubtful & normals.any(axis=1))
    if not len(rows):
        return {}
    across, up = plane_axes(normals)
    flat = np.column_stack([dot(local, across[owner]), dot(local, up[owner])])
    rings = shapely.linearrings(flat[spans(starts[rows], sizes[rows])], indices=owners_of(starts_of(sizes[rows])))
    found = {}
    for row in rows[~shapely.is_simple(rings)].tolist():
        ring = flat[starts[row] : starts[row + 1]]
        if crossed_area(ring, tolerance) and (contact := self_contact(ring, 0)):
            found[int(shells.loop_face[loops[row]])] = origins[row] + contact.at @ np.array([across[row], up[row]])
    return found


def crossing(shapes: Sequence[Shape], depth: float, within: bool) -> Crossing | None:
    """Where two triangles each reach further than `depth` through the other. Touching is no crossing.

    With `within` they may be of one shape, and otherwise only of two.
    """
    whole = merged(shapes)
    if not len(whole.triangles):
        return None
    vertices = whole.vertices - whole.vertices[0]
    corners = vertices[whole.triangles]
    normals = cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    # A sliver has no plane to speak of.
    usable = lengths(normals) > depth * np.linalg.norm(corners - corners[:, [1, 2, 0]], axis=2).max(axis=1)
    normals = units(normals)
    if len(corners) * len(vertices) <= _HULL_WORK:
        # Nothing passes through a face that has all the vertices on one side of it.
        usable &= _straddle(normals @ vertices.T - dot(normals, corners[:, 0])[:, None], depth)
    if usable.sum() < 2:
        return None
    owner = np.repeat(np.arange(len(shapes)), [len(shape.triangles) for shape in shapes])[usable]
    corners, normals = corners[usable], normals[usable]
    found = []
    for first, second in _neighbours(corners.min(axis=1), corners.max(axis=1)):
        wanted = np.full(len(first), True) if within else owner[first] != owner[second]
        found.append(_cuts(corners, normals, first[wanted], second[wanted], depth))
    sizes, places = (np.concatenate(column) for column in zip(*found, strict=True))
    return Crossing(float(sizes.sum()), places[sizes.argmax()] + whole.vertices[0]) if len(sizes) else None


def _straddle(heights: Floats, depth: float) -> Bools:
    return np.asarray((heights.max(axis=1) > depth) & (heights.min(axis=1) < -depth))


def _neighbours(low: Floats, high: Floats) -> Iterator[tuple[Ints, Ints]]:
    """The pairs of boxes that meet, in batches, by a sweep along the axis that parts them best."""
    rank = np.arange(len(low))
    sweeps = []
    for axis in range(3):
        order = np.argsort(low[:, axis], kind="stable")
        sweeps.append((low[order, axis].searchsorted(high[order, axis], "right") - rank - 1, order))
    counts, order = min(sweeps, key=lambda sweep: int(sweep[0].sum()))
    if counts.sum() > _MOST_PAIRS:
        raise TooIntricate
    for rows in np.split(rank, np.flatnonzero(np.diff(counts.cumsum() // _BATCH)) + 1):
        first, second = order[np.repeat(rows, counts[rows])], order[spans(rows + 1, counts[rows])]
        for axis in range(3):
            meet = (low[first, axis] <= high[second, axis]) & (low[second, axis] <= high[first, axis])
            first, second = first[meet], second[meet]
        yield first, second


def _cuts(corners: Floats, normals: Floats, first: Ints, second: Ints, depth: float) -> tuple[Floats, Floats]:
    """The length and the middle of the line that each pair of triangles shares, for those that cross."""

    def heights(of: Ints, over: Ints) -> Floats:
        return np.asarray(np.einsum("pcx,px->pc", corners[of] - corners[over, :1], normals[over]))

    for _ in range(2):
        through = _straddle(heights(first, second), depth)
        first, second = second[through], first[through]
    along = units(cross(normals[first], normals[second]))
    chords = [_chord(corners[of], heights(of, over)) for of, over in ((first, second), (second, first))]
    ours, theirs = (np.einsum("pex,px->pe", chord, along) for chord in chords)
    start, end = np.maximum(ours.min(axis=1), theirs.min(axis=1)), np.minimum(ours.max(axis=1), theirs.max(axis=1))
    middles = chords[0][:, 0] + along * ((start + end) / 2 - ours[:, 0])[:, None]
    real = end - start > depth
    return (end - start)[real], middles[real]


def _chord(corners: Floats, heights: Floats) -> Floats:
    """The two points at which the edges of each triangle meet a plane that it straddles."""
    rows, order = np.arange(len(corners))[:, None], np.argsort(heights, axis=1)
    corners, heights = corners[rows, order], heights[rows, order]
    # One edge runs from the lowest corner to the highest, and the other from the middle one to the far side.
    beyond = np.where(heights[:, 1] > 0, 0, 2)
    tails, heads = np.array([[0, 1]]), np.column_stack([np.full(len(corners), 2), beyond])
    share = heights[rows, tails] / (heights[rows, tails] - heights[rows, heads])
    ends: Floats = corners[rows, tails] + share[:, :, None] * (corners[rows, heads] - corners[rows, tails])
    return ends
