"""The shape of a space as the flat faces of one solid."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from manifold3d import Manifold

from ...geometry.arrays import Floats, units
from ...geometry.solids import Interior, Shape, Solid, as_shape, as_solid, merged, union, welded
from .facets import Facets, area_normals, corners_of, facing_out
from .planes import CLEARANCE, Face, pieces, tidied
from .stitching import stitched

# Metres by which a room that is no valid solid may grow or shrink.
_GROWTHS = (0.002, 0.006)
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
        yield (turned := _turned_outwards(merged(shapes)))
        solids = [as_solid(welded(Shape(turned.reshape(-1, 3), np.arange(turned.size // 3).reshape(-1, 3))))]
        if solids[0] is None or solids[0].is_empty():
            return
    solid = union(solids)
    yield corners_of(as_shape(solid))
    for each in _smoothed(_filled(solid)):
        yield corners_of(as_shape(each))


def _smoothed(solid: Solid) -> Iterator[Solid]:
    """Growing shuts a slit and widens a place where the room touches itself. Shrinking first takes off a fin."""
    yield solid.simplify(CLEARANCE)
    for growth in _GROWTHS if solid.num_tri() <= _MOST_GROWN else ():
        level, cube = (Manifold.cube((2 * growth, 2 * growth, height), True) for height in (growth / 10, 2 * growth))
        yield _filled(solid.minkowski_sum(level)).simplify(CLEARANCE / 3)
        plump = _filled(solid.minkowski_difference(cube)).minkowski_sum(cube)
        yield _filled(plump).simplify(CLEARANCE / 3)
        yield _filled(plump.minkowski_sum(cube)).simplify(CLEARANCE / 3)
    yield solid.simplify(4 * CLEARANCE)


def _filled(solid: Solid) -> Solid:
    """Without the hollows and the sheets of no thickness that Booleans leave."""
    return union([piece for piece in solid.decompose() if piece.volume() > 1e-6] or [solid])


def _turned_outwards(shape: Shape) -> Floats:
    corners = corners_of(shape)
    inwards = Interior(shape).holds(corners.mean(axis=1) + units(area_normals(corners)) * CLEARANCE)
    corners[inwards] = corners[inwards, ::-1]
    return corners
