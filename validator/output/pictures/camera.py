"""A perspective camera that frames a box from above its south-east corner."""

import math
from itertools import product
from typing import NamedTuple

import numpy as np

from ...results import Point3
from .shapes import Floats

FIELD_OF_VIEW = 45.0
"""Vertical, in degrees: the least that BCF 2.1 allows."""
ASPECT = 4 / 3
_SLOPE = math.tan(math.radians(FIELD_OF_VIEW / 2))
_MARGIN = 1.15
_LEAST_SIZE = 3.0  # Metres, so that a small element is seen with its surroundings.

DIRECTION = np.array([-0.48, 0.66, -0.58]) / math.hypot(0.48, 0.66, 0.58)
RIGHT = np.cross(DIRECTION, (0.0, 0.0, 1.0)) / math.hypot(*DIRECTION[:2])
UP = np.cross(RIGHT, DIRECTION)
AXES = np.array([RIGHT, UP, DIRECTION]).T


class Camera(NamedTuple):
    eye: Point3
    distance: float
    cut: float | None = None
    """The height above which the model is cut away."""

    @classmethod
    def framing(cls, low: Floats, high: Floats, cut: float | None = None) -> "Camera":
        centre = (low + high) / 2
        half = np.maximum(high - low, _LEAST_SIZE) / 2
        corners = (np.array(list(product((-1, 1), repeat=3))) * half) @ AXES
        across = np.maximum(np.abs(corners[:, 0]) / ASPECT, np.abs(corners[:, 1]))
        distance = float((across * _MARGIN / _SLOPE - corners[:, 2]).max())
        x, y, z = (centre - DIRECTION * distance).tolist()
        return cls((x, y, z), distance, cut)

    def project(self, points: Floats, height: int) -> Floats:
        """Rows of pixel x, pixel y and nearness, which is 1 at the target and 0 for a point too close to draw."""
        x, y, depth = ((points - self.eye) @ AXES).T
        nearness = np.divide(self.distance, depth, out=np.zeros(len(depth)), where=depth > self.distance / 50)
        scale = nearness * (height / 2 / _SLOPE / self.distance)
        return np.array([height * ASPECT / 2 + x * scale, height / 2 - y * scale, nearness])
