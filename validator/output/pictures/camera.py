"""A perspective camera that frames a box from above its south-east corner."""

import math
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...results import Point2, Point3
from .shapes import Floats, Indices

FIELD_OF_VIEW = 45.0
"""Vertical, in degrees: the least that BCF 2.1 allows."""
ASPECT = 4 / 3
_SLOPE = math.tan(math.radians(FIELD_OF_VIEW / 2))
_MARGIN = 1.15
_NEAR = 0.05  # Of the distance to the target.
_CAPTION = 0.06  # The share of a snapshot's height that its caption covers.
LEAST_SIZE = 4.0  # Metres, so that a small element is seen with its surroundings.

DIRECTION = np.array([-0.48, 0.66, -0.58]) / math.hypot(0.48, 0.66, 0.58)
RIGHT = np.cross(DIRECTION, (0.0, 0.0, 1.0)) / math.hypot(*DIRECTION[:2])
UP = np.cross(RIGHT, DIRECTION)
AXES = np.array([RIGHT, UP, DIRECTION]).T


class Camera(NamedTuple):
    eye: Point3
    distance: float
    cut: float | None
    """The height above which the model is cut away."""
    crop_centre: Point2
    crop_slope: float
    """A snapshot shows the part of the view that the box fills, as perspective leaves the box low in the frame."""

    @classmethod
    def framing(cls, low: Floats, high: Floats, cut: float | None = None, least_size: float = LEAST_SIZE) -> "Camera":
        centre = (low + high) / 2
        half = np.maximum(high - low, least_size) / 2
        corners = (np.array(list(product((-1, 1), repeat=3))) * half) @ AXES
        across = np.maximum(np.abs(corners[:, 0]) / ASPECT, np.abs(corners[:, 1]))
        distance = float((across * _MARGIN / _SLOPE - corners[:, 2]).max())
        slopes = corners[:, :2] / (corners[:, 2:] + distance)
        least, most = slopes.min(axis=0), slopes.max(axis=0)
        crop = float(((most - least) / (ASPECT, 1)).max()) / 2 * _MARGIN
        x, y, z = (centre - DIRECTION * distance).tolist()
        right, up = ((least + most) / 2).tolist()
        return cls((x, y, z), distance, cut, (right, up - crop * _CAPTION), crop)

    def project(self, points: Floats, height: int) -> Floats:
        """Rows of pixel x, pixel y and nearness, which is 1 at the target and 0 for a point too close to draw."""
        x, y, depth = ((points - self.eye) @ AXES).T
        inverse = np.divide(1, depth, out=np.zeros(len(depth)), where=depth > self.distance * _NEAR / 2)
        scale = height / 2 / self.crop_slope
        right, up = x * inverse - self.crop_centre[0], y * inverse - self.crop_centre[1]
        return np.array([height * ASPECT / 2 + right * scale, height / 2 - up * scale, inverse * self.distance])

    def may_see(self, centres: Floats, radii: Floats) -> NDArray[np.bool_]:
        """Which spheres reach into the snapshot."""
        seen = (centres - self.eye) @ AXES
        half = self.crop_slope * np.array([ASPECT, 1])
        beyond = np.abs(seen[:, :2] - seen[:, 2:] * self.crop_centre) - seen[:, 2:] * half
        return np.asarray((beyond <= radii[:, None] * np.hypot(1, half + np.abs(self.crop_centre))).all(axis=1))

    def split_at_lens(self, vertices: Floats, triangles: Indices) -> tuple[Floats, Indices]:
        """For the triangles that pass beside the camera, the pieces in front of it, and whose piece each is."""
        depths = (vertices - self.eye) @ DIRECTION - self.distance * _NEAR
        behind = (depths < 0)[triangles]
        crossing = np.flatnonzero(behind.any(axis=1) & ~behind.all(axis=1))
        alone_behind = behind[crossing].sum(axis=1) == 1
        alone = (behind[crossing] == alone_behind[:, None]).argmax(axis=1)
        a, b, c = (triangles[crossing, (alone + step) % 3] for step in range(3))
        on_ab, on_ac = (
            vertices[a] + (vertices[end] - vertices[a]) * (depths[a] / (depths[a] - depths[end]))[:, None]
            for end in (b, c)
        )
        pieces = (
            np.stack([vertices[a], on_ab, on_ac], axis=1)[~alone_behind],
            np.stack([on_ab, vertices[b], vertices[c]], axis=1)[alone_behind],
            np.stack([on_ab, vertices[c], on_ac], axis=1)[alone_behind],
        )
        owners = np.concatenate([crossing[~alone_behind], crossing[alone_behind], crossing[alone_behind]])
        return np.concatenate(pieces).reshape(-1, 3), owners
