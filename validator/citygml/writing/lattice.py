"""Latitude, longitude and height with the same digits on every platform.

A map projection uses sines, whose last digits differ between platforms. So only a few points are projected, and rounded
coarsely. The rest are placed between them by sums and products, which give the same result everywhere.
"""

import numpy as np

from ...geometry.arrays import Floats
from ...georeference.located import Located

# Metres. Over twice this the projection is a parabola to within 0.01 mm.
_STEP = 512.0
# About 0.01 mm, and 0.001 mm.
_DEGREE_DIGITS, _HEIGHT_DIGITS = 10, 6


class Lattice:
    """Three by three by three points around a place in the model."""

    def __init__(self, position: Located, middle: Floats) -> None:
        self._position = position
        self._middle = np.floor(middle / (_STEP / 4) + 0.5) * (_STEP / 4)
        steps = np.indices((3, 3, 3)).reshape(3, -1).T - 1
        places = position.to_earth(self._middle + steps * _STEP)
        terms = np.column_stack([places[:, :2].round(_DEGREE_DIGITS), places[:, 2].round(_HEIGHT_DIGITS)])
        terms = terms.reshape(3, 3, 3, 1, 3)
        for axis in range(3):
            low, centre, high = np.moveaxis(terms, axis, 0)
            terms = np.stack([centre, (high - low) / 2, ((high - centre) + (low - centre)) / 2], axis)
        self._terms = terms

    def to_earth(self, points: Floats) -> Floats:
        steps = (points - self._middle) / _STEP
        places: Floats = self._terms
        for step in steps.T[:, :, None]:
            places = places[0] + step * (places[1] + step * places[2])
        if (far := np.abs(steps).max(axis=1) > 2).any():
            places[far] = self._position.to_earth(points[far])
        return places
