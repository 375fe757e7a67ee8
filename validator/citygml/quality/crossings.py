"""Where triangles pass through each other. Touching, and lying in one plane, is no crossing."""

from collections.abc import Iterator

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, cross, dot, lengths, units

_BATCH = 2000


def crossings(these: Floats, those: Floats, depth: float) -> tuple[Ints, Ints, Floats]:
    """Pairs of rows whose triangles each reach `depth` beyond the other's plane, and a point where they meet."""
    none = np.zeros(0, np.int64)
    found = [(none, none, np.zeros((0, 3)))]
    for first, second in _near_pairs(these, those, depth):
        a, b = these[first], those[second]
        normals = [units(cross(each[:, 1] - each[:, 0], each[:, 2] - each[:, 0])) for each in (a, b)]
        above_b = np.einsum("tcx,tx->tc", a - b[:, :1], normals[1])
        above_a = np.einsum("tcx,tx->tc", b - a[:, :1], normals[0])
        line = cross(*normals)
        rows = np.flatnonzero(
            np.all([(each.max(axis=1) > depth) & (each.min(axis=1) < -depth) for each in (above_a, above_b)], axis=0)
            & (lengths(line) > 1e-9)
        )
        line = units(line[rows])
        low_a, high_a, point = _stretch(a[rows], above_b[rows], line)
        low_b, high_b, _ = _stretch(b[rows], above_a[rows], line)
        low, high = np.maximum(low_a, low_b), np.minimum(high_a, high_b)
        meet = high - low > depth
        middle = point + line * ((low + high) / 2 - dot(point, line))[:, None]
        found.append((first[rows][meet], second[rows][meet], middle[meet]))
    first, second, points = (np.concatenate(column) for column in zip(*found, strict=True))
    return first, second, points


def _near_pairs(these: Floats, those: Floats, depth: float) -> Iterator[tuple[Ints, Ints]]:
    """Those whose boxes meet."""
    if not len(these) or not len(those):
        return
    low, high = those.min(axis=1), those.max(axis=1)
    tree = shapely.STRtree(shapely.box(low[:, 0], low[:, 1], high[:, 0], high[:, 1]))
    for start in range(0, len(these), _BATCH):
        least, most = these[start : start + _BATCH].min(axis=1), these[start : start + _BATCH].max(axis=1)
        first, second = tree.query(shapely.box(least[:, 0], least[:, 1], most[:, 0], most[:, 1]))
        meet = (least[first, 2] <= high[second, 2] + depth) & (low[second, 2] <= most[first, 2] + depth)
        yield first[meet] + start, second[meet]


def _stretch(triangles: Floats, heights: Floats, line: Floats) -> tuple[Floats, Floats, Floats]:
    """Where each triangle enters and leaves the other's plane, along the line, and a point on that line."""
    following, next_heights = np.roll(triangles, -1, axis=1), np.roll(heights, -1, axis=1)
    passes = (heights > 0) != (next_heights > 0)
    share = heights / np.where(passes, heights - next_heights, 1.0)
    points = triangles + (following - triangles) * share[..., None]
    along = np.einsum("tcx,tx->tc", points, line)
    one = points[np.arange(len(points)), passes.argmax(axis=1)]
    return np.where(passes, along, np.inf).min(axis=1), np.where(passes, along, -np.inf).max(axis=1), one
