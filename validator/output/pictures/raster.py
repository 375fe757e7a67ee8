"""A depth-buffered triangle rasteriser in numpy."""

import numpy as np
from numpy.typing import NDArray

from .shapes import Floats, Indices

_FRAGMENTS_AT_ONCE = 200_000  # Small enough to stay in the processor's cache.
_TRIANGLES_AT_ONCE = 20_000
_DEPTH_STEPS = 2.0**24
_INDEX_BITS = 32

Buffer = NDArray[np.int64]


def rasterise(projected: Floats, triangles: Indices, width: int, height: int) -> Buffer:
    """For each pixel, the nearest triangle, to be read with `triangle_at` and `nearness_at`."""
    buffer = np.zeros(width * height, dtype=np.int64)
    for start in range(0, len(triangles), _TRIANGLES_AT_ONCE):
        corners = projected[:, triangles[start : start + _TRIANGLES_AT_ONCE].T]
        _fill(buffer, *_spans(corners, start, width, height))
    return buffer.reshape(height, width)


def triangle_at(buffer: Buffer) -> Buffer:
    """One more than the triangle's index, and 0 for the background."""
    return buffer & ((1 << _INDEX_BITS) - 1)


def nearness_at(buffer: Buffer) -> Buffer:
    return buffer >> _INDEX_BITS


def _spans(corners: Floats, first: int, width: int, height: int) -> tuple[Buffer, Buffer, Buffer, Buffer]:
    """Each run of pixels that a triangle covers in a row: its start, its length, its first value and the step."""
    x, y, near = corners
    top = np.ceil(y.min(axis=0) - 0.5).clip(0, height).astype(np.int64)
    rows = np.ceil(y.max(axis=0) - 0.5).clip(0, height).astype(np.int64) - top
    area = (x[1] - x[0]) * (y[2] - y[0]) - (x[2] - x[0]) * (y[1] - y[0])
    in_view = (near.min(axis=0) > 0) & (x.max(axis=0) > 0) & (x.min(axis=0) < width)
    kept = np.flatnonzero(in_view & (rows > 0) & (np.abs(area) > 1e-3))
    top, rows, area, (x, y, near) = top[kept], rows[kept], area[kept], corners[:, :, kept]
    along = ((near[1] - near[0]) * (y[2] - y[0]) - (near[2] - near[0]) * (y[1] - y[0])) / area
    down = ((near[2] - near[0]) * (x[1] - x[0]) - (near[1] - near[0]) * (x[2] - x[0])) / area
    base = near[0] - along * x[0] - down * y[0]

    order = np.argsort(y, axis=0)
    x, y = np.take_along_axis(x, order, axis=0), np.take_along_axis(y, order, axis=0)
    long, upper, lower = ((x[b] - x[a]) / np.maximum(y[b] - y[a], 1e-9) for a, b in ((0, 2), (0, 1), (1, 2)))

    owner = np.repeat(np.arange(len(kept)), rows)
    row = np.arange(len(owner)) + (top - (np.cumsum(rows) - rows))[owner]
    middle = row + 0.5
    below = middle - y[1][owner]
    one_side = (x[0] - y[0] * long)[owner] + middle * long[owner]
    other_side = x[1][owner] + below * np.where(below < 0, upper[owner], lower[owner])
    left = np.ceil(np.minimum(one_side, other_side) - 0.5).clip(0, width).astype(np.int64)
    length = np.ceil(np.maximum(one_side, other_side) - 0.5).clip(0, width).astype(np.int64) - left

    filled = np.flatnonzero(length > 0)
    owner, row, left, length = owner[filled], row[filled], left[filled], length[filled]
    nearness = base[owner] + along[owner] * (left + 0.5) + down[owner] * (row + 0.5)
    # Nearness goes in the high bits and the triangle in the low ones, so that one maximum finds both.
    value = ((nearness * _DEPTH_STEPS).astype(np.int64) << _INDEX_BITS) + (kept + first + 1)[owner]
    step = (np.rint(along * _DEPTH_STEPS).astype(np.int64) << _INDEX_BITS)[owner]
    return row * width + left, length, value, step


def _fill(buffer: Buffer, start: Buffer, length: Buffer, value: Buffer, step: Buffer) -> None:
    ends = np.cumsum(length)
    cuts = np.searchsorted(ends, np.arange(_FRAGMENTS_AT_ONCE, length.sum(), _FRAGMENTS_AT_ONCE))
    for batch in map(slice, [0, *cuts], [*cuts, len(length)]):
        lengths = length[batch]
        before = np.cumsum(lengths) - lengths
        count = np.arange(lengths.sum())
        values = np.repeat(step[batch], lengths) * count + np.repeat(value[batch] - step[batch] * before, lengths)
        np.maximum.at(buffer, np.repeat(start[batch] - before, lengths) + count, values)
