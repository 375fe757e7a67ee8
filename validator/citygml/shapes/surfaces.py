"""Faces and the openings in them, gathered into boundary surfaces."""

from collections import defaultdict

import numpy as np

from ..features import Opening, Polygon, Surface, SurfaceKind
from .apertures import Filling
from .planes import CLEARANCE, Region


class Gathering:
    """The faces of one kind and source.

    An opening must lie within its surface and border it. One that does not, as a door across the whole end of a
    passage, gets a surface of its own that is all opening.
    """

    def __init__(self, kind: SurfaceKind, source: int) -> None:
        self._kind, self._source = kind, source
        self.polygons: list[Polygon] = []
        self._openings: dict[Filling, list[Polygon]] = defaultdict(list)
        self._unframed: set[Filling] = set()

    def add_opening(self, filling: Filling, polygons: list[Polygon], region: Region, around: Region) -> None:
        """`region` is the opening, and `around` is what is left of its face."""
        if polygons:
            self._openings[filling] += polygons
            if not _is_framed(region, around):
                self._unframed.add(filling)

    def surfaces(self) -> list[Surface]:
        openings = {filling: Opening(*filling, tuple(own)) for filling, own in self._openings.items()}
        framed = tuple(opening for filling, opening in openings.items() if filling not in self._unframed)
        found = [Surface(self._kind, self._source, tuple(self.polygons), framed)] if self.polygons or framed else []
        return found + [
            Surface(self._kind, self._source, (), (each,))
            for filling, each in openings.items()
            if filling in self._unframed
        ]


def _is_framed(opening: Region, around: Region) -> bool:
    if around.is_empty:
        return False
    beyond = np.subtract(opening.bounds, around.bounds) * (-1, -1, 1, 1)
    return bool(
        beyond.max() < 2 * CLEARANCE and opening.boundary.intersection(around.buffer(CLEARANCE / 3)).length > 0.02
    )
