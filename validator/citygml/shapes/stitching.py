"""Flat faces sewn into one shell, in which each edge is shared by exactly two polygons."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, components, dot, lengths
from ..features import Polygon
from .planes import CLEARANCE, Face, Plane, Regions, is_sound, pieces, rings_of

Edge = tuple[int, int]
Rings = list[list[int]]

# Metres within which two corners are one, and a corner is on an edge.
_WELD = 1.2 * CLEARANCE
# Metres that welding may move a corner out of its plane.
_WARP = 0.004


def stitched(faces: Sequence[Face], anchors: Floats) -> list[list[Polygon]] | None:
    """The polygons of each face, or None if they do not bound one solid. Corners near `anchors` move onto them."""
    outlines = [[face.plane.lifted(ring) for rings in rings_of(face.region) for ring in rings] for face in faces]
    points = np.concatenate([anchors, *(ring for rings in outlines for ring in rings)])
    vertex, first = _welded(points).tolist(), len(anchors)
    edges: list[list[Edge]] = []
    for rings in outlines:
        edges.append([])
        for ring in rings:
            corners, first = vertex[first : first + len(ring)], first + len(ring)
            edges[-1] += [(a, b) for a, b in _around(corners) if a != b]
    polygons = []
    for face, own in zip(faces, _split_at_junctions(points, edges), strict=True):
        if (found := _polygons(face.plane, points, own)) is None:
            return None
        polygons.append(found)
    if not _is_one_shell([rings for found in polygons for rings in found]):
        return None
    return [[tuple(points[ring] for ring in rings) for rings in found] for found in polygons]


def _around(ring: list[int]) -> list[Edge]:
    return list(zip(ring, ring[1:] + ring[:1], strict=True))


def _welded(points: Floats) -> Ints:
    """For each point, the first that is near it and has not moved itself."""
    plan: Regions = shapely.points(points[:, :2] + points[:, 2:] * (0.37, 0.59))
    a, b = shapely.STRtree(plan).query(plan, "dwithin", 2 * _WELD)
    near = (a < b) & (lengths(points[a] - points[b]) < _WELD)
    vertex = list(range(len(points)))
    for early, late in sorted(zip(a[near].tolist(), b[near].tolist(), strict=True)):
        if vertex[early] == early and vertex[late] == late:
            vertex[late] = early
    return np.array(vertex, np.int64)


def _split_at_junctions(points: Floats, edges: list[list[Edge]]) -> list[list[Edge]]:
    """An edge that has no twin takes in the corners that lie on it."""
    counts = Counter(edge for own in edges for edge in own)
    loose = [(a, b) for (a, b), count in counts.items() if counts.get((b, a)) != count]
    corners = np.unique(np.array(loose, np.int64))
    chains: dict[Edge, list[Edge]] = {}
    for a, b in loose:
        offsets, along = points[corners] - points[a], points[b] - points[a]
        shares = offsets @ along / (along @ along)
        aside = offsets - np.outer(shares, along)
        on = (shares > 0) & (shares < 1) & (dot(aside, aside) < _WELD**2) & (corners != a) & (corners != b)
        chains[a, b] = _around([a, *corners[on][np.argsort(shares[on], kind="stable")].tolist(), b])[:-1]
    return [[link for edge in own for link in chains.get(edge, (edge,))] for own in edges]


def _polygons(plane: Plane, points: Floats, edges: list[Edge]) -> list[Rings] | None:
    """What a face's edges enclose. A sliver's two sides have become one edge and its reverse, and cancel."""
    counts = Counter(edges)
    kept = np.array([(a, b) for (a, b), count in counts.items() if count > counts.get((b, a), 0)], np.int64)
    if not len(kept):
        return []
    rows, ends = np.unique(kept, return_inverse=True)
    if np.abs(plane.heights(points[rows])).max() > _WARP:
        return None
    flat = plane.flat(points[rows])
    vertex = dict(zip(map(tuple, flat.tolist()), rows.tolist(), strict=True))
    region = shapely.build_area(shapely.multilinestrings(flat[ends.reshape(-1, 2)]))
    if not all(is_sound(piece, 0.7 * CLEARANCE) for piece in pieces(region)):
        return None
    return [[[vertex[tuple(corner)] for corner in ring.tolist()] for ring in rings] for rings in rings_of(region)]


def _is_one_shell(polygons: list[Rings]) -> bool:
    edges = [(edge, row) for row, rings in enumerate(polygons) for ring in rings for edge in _around(ring)]
    place = {edge: number for number, (edge, _) in enumerate(edges)}
    if not edges or len(place) < len(edges) or any((b, a) not in place for a, b in place):
        return False
    twins = np.array([place[b, a] for a, b in place])
    owners = np.array([row for _, row in edges])
    if components(len(polygons), owners, owners[twins]).any():
        return False
    # The polygons round a corner must make one fan, and not two that touch at the tip.
    corners: dict[tuple[int, int], int] = {}
    starts = np.array([corners.setdefault((a, row), len(corners)) for (a, _), row in edges])
    ends = np.array([corners[b, row] for (_, b), row in edges])
    return len(np.unique(components(len(corners), starts, ends[twins]))) == len({a for a, _ in place})
