"""The shape of a space as the flat faces of one solid."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold

from ...geometry.arrays import Floats, units
from ...geometry.solids import Interior, Shape, Solid, as_shape, as_solid, merged, union
from .facets import Facets, area_normals, corners_of, facing_out
from .planes import CLEARANCE, Face, pieces, tidied
from .stitching import stitched

# Metres by which a room grows where it touches itself, to leave a passage there.
_GROWTH = 0.002
# Growing a larger shape takes too long.
_MOST_GROWN = 3000


class Shell(NamedTuple):
    corners: Floats
    """Its triangles, facing out."""
    faces: list[Face]
    """Facing into the room."""
    closed: bool

    def anchors(self) -> Floats:
        return np.unique(self.corners.reshape(-1, 3), axis=0)


def shell_of(shapes: Sequence[Shape]) -> Shell:
    first = None
    for corners in _attempts(shapes):
        facets = Facets(corners[:, ::-1])
        whole = [facets.face(facet) for facet in range(len(facets))]
        shell = Shell(corners, [Face(plane, piece) for plane, region in whole for piece in pieces(region)], True)
        if shell.faces and stitched(shell.faces, shell.anchors()) is not None:
            return shell
        first = first or shell
    assert first is not None
    faces = [Face(plane, piece) for plane, region in first.faces for piece in pieces(tidied(region))]
    return Shell(first.corners, faces, False)


def _attempts(shapes: Sequence[Shape]) -> Iterator[Floats]:
    """Triangles of the room, each set further from the model's than the last."""
    solids = [as_solid(shape) for shape in shapes]
    if any(solid is None or solid.is_empty() for solid in solids):
        yield facing_out(corners_of(merged(shapes)))
        yield _turned_outwards(merged(shapes))
        return
    solid = union(solids)
    yield corners_of(as_shape(solid))
    yield corners_of(as_shape(_filled(solid).simplify(CLEARANCE)))
    if solid.num_tri() <= _MOST_GROWN:
        for growth in (_GROWTH, 3 * _GROWTH):
            wider = solid.minkowski_sum(Manifold.cube((2 * growth, 2 * growth, growth / 10), True))
            yield corners_of(as_shape(_filled(wider).simplify(CLEARANCE / 3)))


def _filled(solid: Solid) -> Solid:
    """Without the hollows and the sheets of no thickness that Booleans leave."""
    return union([piece for piece in solid.decompose() if piece.volume() > 1e-6] or [solid])


def _turned_outwards(shape: Shape) -> Floats:
    corners = corners_of(shape)
    inwards = Interior(shape).holds(corners.mean(axis=1) + units(area_normals(corners)) * CLEARANCE)
    corners[inwards] = corners[inwards, ::-1]
    return corners
