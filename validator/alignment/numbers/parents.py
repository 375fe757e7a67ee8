"""Pieces cut from the parent curves of IFC 4.3, as shapes for a `PlanSegment` of kind `other`.

A piece starts at `first` along its parent and runs for `run`, backwards when that is negative.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.polynomial.polynomial import polyder, polyint, polyval

from .plan import MAX_TURN, Floats, Trace, integrate, parameter_at


@dataclass(frozen=True)
class SpiralPiece:
    """Curvature is a polynomial in the length s, plus `amplitude * cos(frequency * s + phase)`."""

    first: float
    run: float
    polynomial: Sequence[float]
    amplitude: float = 0.0
    frequency: float = 1.0
    phase: float = 0.0

    def __call__(self, fraction: Floats) -> Trace:
        integral = polyint(self.polynomial)

        def absolute(s: Floats) -> Floats:
            wave = self.amplitude / self.frequency * np.sin(self.frequency * s + self.phase)
            return np.asarray(polyval(s, integral) + wave, dtype=np.float64)

        def heading(t: Floats) -> Floats:
            return absolute(self.first + self.run * t) - absolute(np.array(self.first))

        s = self.first + self.run * fraction
        curvature = polyval(s, self.polynomial) + self.amplitude * np.cos(self.frequency * s + self.phase)
        turn = heading(fraction)
        points = np.where(abs(turn) <= MAX_TURN, abs(self.run) * integrate(heading, fraction), np.nan)
        return points, turn, curvature * np.sign(self.run)


@dataclass(frozen=True)
class PolynomialPiece:
    """x + iy is a polynomial in a parameter."""

    first: float
    run: float
    coefficients: Sequence[complex]

    def __call__(self, fraction: Floats) -> Trace:
        position = np.array(self.coefficients, dtype=np.complex128)
        velocity = polyder(position)
        along = self.first + self.run * np.append(0.0, fraction)
        u = parameter_at(lambda at: np.abs(polyval(at, velocity)), along)
        points, tangents = polyval(u, position), polyval(u, velocity) * np.sign(self.run)
        curvature = (tangents.conjugate() * polyval(u, polyder(velocity))).imag / abs(tangents) ** 3
        back = abs(tangents[0]) / tangents[0]
        return ((points - points[0]) * back)[1:], np.angle(tangents * back)[1:], curvature[1:]
