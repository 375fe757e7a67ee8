"""Plane curves given by a start, a length and a law of curvature. Metres and radians; positive curvature turns left."""

from collections.abc import Callable, Sequence
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Points = NDArray[np.complex128]
Law = Callable[[Floats], Floats]
Trace = tuple[Points, Floats, Floats]
"""Points as x + iy, directions and curvatures."""

Kind = Literal["line", "arc", "clothoid", "bloss", "sine", "cosine", "helmert", "viennese", "cubic", "other", "unknown"]
CubicReading = Literal["arc", "projected", "abscissa", "exact"]

MAX_TURN = 40.0
"""Radians. A spiral that turns further is beyond the quadrature, and is not evaluated."""

_ROOTS, _FACTORS = np.polynomial.legendre.leggauss(24)
NODES: Floats = (_ROOTS + 1) / 2
WEIGHTS: Floats = _FACTORS / 2


class PlanSegment(NamedTuple):
    kind: Kind
    start: complex = 0j
    direction: float = 0.0
    length: float = 0.0
    start_curvature: float = 0.0
    end_curvature: float = 0.0
    sway: float = 0.0
    """Of a Viennese bend: the height of the centre of gravity times the change in the angle of cant."""
    shape: Callable[[Floats], Trace] | None = None
    """Of kind `other`: the curve at fractions of its length, as if it left the origin along x."""


def _helmert(t: Floats) -> Floats:
    return np.where(t < 0.5, 2 * t**2, 1 - 2 * (1 - t) ** 2)


def _helmert_integral(t: Floats) -> Floats:
    return np.where(t < 0.5, 2 * t**3 / 3, t - 0.5 + 2 * (1 - t) ** 3 / 3)


# The share of the change in curvature that is made at the fraction t of the length, and its integral.
LAWS: dict[str, tuple[Law, Law]] = {
    "clothoid": (lambda t: t, lambda t: t**2 / 2),
    "bloss": (lambda t: (3 - 2 * t) * t**2, lambda t: (1 - t / 2) * t**3),
    "sine": (
        lambda t: t - np.sin(2 * np.pi * t) / (2 * np.pi),
        lambda t: t**2 / 2 + (np.cos(2 * np.pi * t) - 1) / (4 * np.pi**2),
    ),
    "cosine": (lambda t: (1 - np.cos(np.pi * t)) / 2, lambda t: (t - np.sin(np.pi * t) / np.pi) / 2),
    "helmert": (_helmert, _helmert_integral),
    "viennese": (
        lambda t: (35 + t * (-84 + t * (70 - 20 * t))) * t**4,
        lambda t: (7 + t * (-14 + t * (10 - 2.5 * t))) * t**5,
    ),
}
TRANSITIONS = frozenset((*LAWS, "cubic"))


def trace(
    segments: Sequence[PlanSegment], index: NDArray[np.intp], fraction: Floats, cubic: CubicReading = "arc"
) -> Trace:
    """The curve at `fraction[i]` of the length of segment `index[i]`. NaN where it cannot be evaluated."""
    points = np.full(len(index), np.nan, dtype=np.complex128)
    turn, curvature = np.full(len(index), np.nan), np.full(len(index), np.nan)
    if not len(index):
        return points, turn, curvature
    kinds = np.array([segment.kind for segment in segments])[index]
    starts = np.array([segment.start for segment in segments], dtype=np.complex128)[index]
    direction, length, k0, k1, sway = np.array([segment[2:7] for segment in segments], dtype=np.float64)[index].T
    with np.errstate(all="ignore"):
        for kind in set(kinds.tolist()) - {"unknown", "other"}:
            at = np.flatnonzero(kinds == kind)
            if kind == "cubic":
                local = _cubic(length[at], k0[at], k1[at], fraction[at], cubic)
            elif kind in LAWS:
                local = _spiral(kind, length[at], k0[at], k1[at], sway[at], fraction[at])
            else:
                local = _arc(length[at] * fraction[at], k0[at] * (kind == "arc"))
            points[at], turn[at], curvature[at] = local
        others = np.flatnonzero(kinds == "other")
        for at in np.split(others, np.flatnonzero(np.diff(index[others])) + 1):
            if len(at) and (shape := segments[index[at[0]]].shape):
                points[at], turn[at], curvature[at] = shape(fraction[at])
        return starts + points * np.exp(1j * direction), direction + turn, curvature


def ends(segments: Sequence[PlanSegment], cubic: CubicReading = "arc") -> Trace:
    """Where each segment truly ends."""
    return trace(segments, np.arange(len(segments)), np.ones(len(segments)), cubic)


def sample(segments: Sequence[PlanSegment], budget: int) -> tuple[NDArray[np.intp], Floats]:
    """Arguments for `trace` that follow the curves closely, in about `budget` points or two for each segment."""
    most = max(1, min(48, budget // max(1, len(segments))))
    steps = [1 if segment.kind == "line" else most for segment in segments]
    index = np.repeat(np.arange(len(segments)), np.array(steps, dtype=np.intp) + 1)
    return index, np.array([step / count for count in steps for step in range(count + 1)], dtype=np.float64)


def integrate(heading: Law, upto: Floats) -> Points:
    """The integral of exp(i heading(t)) from 0 to each of `upto`. It is split at 1/2, where Helmert's law changes."""
    middle = np.minimum(upto, 0.5)
    total = np.zeros(len(upto), dtype=np.complex128)
    for low, span in ((np.zeros(len(upto)), middle), (middle, upto - middle)):
        total += span * (WEIGHTS @ np.exp(1j * heading(low + span * NODES[:, None])))
    return total


def _arc(along: Floats, curvature: Floats) -> Trace:
    turn = along * curvature
    # By the chord, which stays exact as the radius grows without bound.
    return along * np.sinc(turn / (2 * np.pi)) * np.exp(0.5j * turn), turn, curvature


def _spiral(kind: str, length: Floats, k0: Floats, k1: Floats, sway: Floats, fraction: Floats) -> Trace:
    share, integral = LAWS[kind]
    lean = np.where(length > 0, sway / length, 0.0)

    def heading(t: Floats) -> Floats:
        turn = length * (k0 * t + (k1 - k0) * integral(t))
        return turn - lean * 140 * (t * (1 - t)) ** 3 if kind == "viennese" else turn

    t = fraction
    curvature = k0 + (k1 - k0) * share(t)
    if kind == "viennese":
        curvature -= np.where(length > 0, lean / length, 0.0) * 420 * (t * (1 - t)) ** 2 * (1 - 2 * t)
    within = np.maximum(abs(k0), abs(k1)) * abs(length) <= MAX_TURN
    return np.where(within, length * integrate(heading, t), np.nan), heading(t), curvature


def parameter_at(speed: Law, along: Floats) -> Floats:
    """The parameter at which a curve with this speed has run `along` from parameter 0. NaN if there is none."""
    u = along / speed(np.zeros((1, len(along))))[0]
    for _ in range(40):
        excess = u * (WEIGHTS @ speed(u * NODES[:, None])) - along
        if not np.any(abs(excess) > 1e-11 * (1 + abs(along))):
            break
        u = u - excess / speed(u[None, :])[0]
    return np.where(abs(excess) < 1e-7 * (1 + abs(along)), u, np.nan)


def _cubic(length: Floats, k0: Floats, k1: Floats, fraction: Floats, reading: CubicReading) -> Trace:
    """A piece of y = c x^3. Railways agree on that much, and differ in how c and the piece follow from R and L.

    `arc`: c = 1/(6RL), and L runs along the curve. `projected`: the same c, and L runs along x. `abscissa`:
    c = 1/(6RX), where X is the run along x. `exact`: c is such that the true radius at the sharp end is R.
    """
    c = (k1 - k0) / (6 * length)
    first = k0 * length / (k1 - k0)

    def x_at(along: Floats) -> Floats:
        return along if reading == "projected" else parameter_at(lambda x: np.hypot(1, 3 * c * x**2), along)

    for _ in range(25 if reading in ("abscissa", "exact") else 0):
        x0, x1 = x_at(first), x_at(first + length)
        if reading == "abscissa":
            c = (k1 - k0) / (6 * (x1 - x0))
        else:
            x, k = np.where(abs(k1) > abs(k0), (x1, k1), (x0, k0))
            c = k * np.hypot(1, 3 * c * x**2) ** 3 / (6 * x)
    x0, x = x_at(first), x_at(first + length * fraction)
    slope = np.arctan(3 * c * x0**2)
    points = (x - x0 + 1j * c * (x**3 - x0**3)) * np.exp(-1j * slope)
    flat = (abs(k1 - k0) <= 1e-9 * abs(k0)) | (length == 0)
    circle = _arc(length * fraction, k0)
    return (
        np.where(flat, circle[0], points),
        np.where(flat, circle[1], np.arctan(3 * c * x**2) - slope),
        np.where(flat, k0, 6 * c * x / np.hypot(1, 3 * c * x**2) ** 3),
    )
