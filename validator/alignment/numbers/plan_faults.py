"""Where a plan fails to be one smooth line.

One wrong number upsets both ends of a segment, and position, direction and curvature at once. So a bad joint is
first tried against the likely slips, and the slip that accounts for it is reported in its place.
"""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple, get_args

from .faults import LOST_SEGMENT, Fault, Tangency, Tolerances, chain_of, fixes
from .plan import TRANSITIONS, CubicReading, PlanSegment, ends
from .refits import Refit, refits

STRAIGHT = 1e-6
"""A curvature below this, a radius of 1,000 km, is a straight."""


class End(NamedTuple):
    point: complex
    direction: float

    def miss(self, following: PlanSegment) -> tuple[float, float]:
        """The distance and the angle from here to the start of the next segment."""
        turn = following.direction - self.direction
        return abs(following.start - self.point), math.remainder(turn, math.tau) if math.isfinite(turn) else math.nan


def distances(segments: Sequence[PlanSegment]) -> list[float]:
    """Where each segment starts along the plan, and then where the plan ends."""
    return [0.0, *accumulate(segment.length if segment.length > 0 else 0.0 for segment in segments)]


def plan_faults(
    segments: Sequence[PlanSegment],
    tangent: Sequence[Tangency],
    closes: bool,
    tolerances: Tolerances,
    angle_unit: float | None = None,
) -> list[Fault]:
    """`angle_unit` is the unit, in radians, that the directions were read in, if they were given as angles."""
    return sorted(_Plan(segments, tangent, closes, tolerances).faults(angle_unit), key=lambda fault: fault.segment)


def _ends(segments: Sequence[PlanSegment], cubic: CubicReading = "arc") -> list[End]:
    points, directions, _ = ends(segments, cubic)
    return [End(*pair) for pair in zip(points.tolist(), directions.tolist(), strict=True)]


class _Plan:
    def __init__(
        self, segments: Sequence[PlanSegment], tangent: Sequence[Tangency], closes: bool, tolerances: Tolerances
    ) -> None:
        self.segments = [segment._replace(kind="unknown") if segment.length < 0 else segment for segment in segments]
        self.tangent, self.tolerances = tangent, tolerances
        self.chain = chain_of([segment.length for segment in segments], closes)
        self.following = dict(pairwise(self.chain.members))
        self.at = distances(segments)
        self.ends = _ends(self.segments)

    def faults(self, angle_unit: float | None) -> Iterator[Fault]:
        for i in self.chain.empty:
            yield Fault("length", i, self.at[i], self.segments[i].length)
        if angle_unit:
            yield from self._conventions(angle_unit)
            yield from self._swapped_axes()
        self._read_cubics()
        yield from self._order()
        yield from self._radii()
        # The pieces of a drawn curve each state their own sense, so a habit shows only in a layout.
        yield from self._senses_as_habit() if angle_unit else self._senses()
        yield from self._joints(self._refits() if angle_unit else {})
        yield from self._curvatures()
        for i in self.chain.members:
            if i != self.chain.closing and not self.segments[i].length < 0 and not cmath.isfinite(self.ends[i].point):
                yield Fault("unevaluated", i, self.at[i], self.segments[i].length)

    def _miss(self, i: int, end: End) -> tuple[float, float]:
        """As `End.miss`, with no angle where a corner is declared or only the end is marked."""
        j = self.following[i]
        gap, turn = end.miss(self.segments[j])
        return gap, 0.0 if self.tangent[j] is False or j == self.chain.closing else turn

    def _is_bad(self, i: int) -> bool:
        gap, turn = self._miss(i, self.ends[i])
        return gap > self.tolerances.position or abs(turn) > self.tolerances.direction

    def _is_fixed(self, i: int, trial: End) -> bool:
        (gap, turn), (new_gap, new_turn) = self._miss(i, self.ends[i]), self._miss(i, trial)
        return fixes(gap, new_gap, self.tolerances.position) and fixes(turn, new_turn, self.tolerances.direction)

    def _differ(self, a: float, b: float) -> bool:
        return abs(a - b) > max(STRAIGHT, self.tolerances.radius * max(abs(a), abs(b)))

    def _conventions(self, unit: float) -> Iterator[Fault]:
        """Directions that are all in another unit, or all bearings from north, are one fault and not one a joint."""
        bad = [i for i in self.following if self._is_bad(i)]
        if not bad:
            return
        stated, stated_ends = self.segments, self.ends
        degree = math.radians(1)
        for kind, zero, scale in (
            ("in-radians", 0.0, 1 / unit),
            ("in-degrees", 0.0, degree / unit),
            ("bearings", math.pi / 2, -1.0),
            ("bearings", math.pi / 2, -degree / unit),
        ):
            self.segments = [segment._replace(direction=zero + scale * segment.direction) for segment in stated]
            self.ends = [
                End(old.start + (end.point - old.start) * cmath.exp(1j * turn), end.direction + turn)
                for old, new, end in zip(stated, self.segments, stated_ends, strict=True)
                for turn in [new.direction - old.direction]
            ]
            if 3 * sum(map(self._is_bad, self.following)) < len(bad):
                i = bad[0] if stated[bad[0]].direction != self.segments[bad[0]].direction else self.following[bad[0]]
                yield Fault(kind, i, self.at[i], len(bad), self.segments[i].direction, stated[i].direction)
                return
        self.segments, self.ends = stated, stated_ends

    def _swapped_axes(self) -> Iterator[Fault]:
        """Surveyors call north X, so every point may have its coordinates the other way round."""
        bad = [i for i in self.following if self._is_bad(i)]
        if len(bad) < 2:
            return
        stated, stated_ends = self.segments, self.ends
        self.segments = [segment._replace(start=complex(segment.start.imag, segment.start.real)) for segment in stated]
        self.ends = [
            end._replace(point=end.point - old.start + new.start)
            for old, new, end in zip(stated, self.segments, stated_ends, strict=True)
        ]
        if 3 * sum(map(self._is_bad, self.following)) < len(bad):
            yield Fault("swapped-axes", bad[0], self.at[bad[0]], len(bad))
        else:
            self.segments, self.ends = stated, stated_ends

    def _order(self) -> Iterator[Fault]:
        """Segments that make one unbroken line when they are taken in another order."""
        misses = ((j, self._miss(i, self.ends[i])[0]) for i, j in self.following.items())
        gaps = [(j, gap) for j, gap in misses if gap > self.tolerances.position and j != self.chain.closing]
        members = [i for i in self.chain.members if i != self.chain.closing]
        if gaps and (order := _linked(members, self.segments, self.ends, self.tolerances.position)):
            yield Fault("order", gaps[0][0], self.at[gaps[0][0]], gaps[0][1])
            self.following = dict(pairwise(order + self.chain.members[len(members) :]))

    def _read_cubics(self) -> None:
        """A file does not say which definition of the cubic it follows, so take the one that comes nearest."""
        doubtful = [i for i in self.following if self.segments[i].kind == "cubic" and self._is_bad(i)]
        for reading in get_args(CubicReading)[1:] if doubtful else ():
            for i, end in zip(doubtful, _ends([self.segments[i] for i in doubtful], reading), strict=True):
                if self._miss(i, end)[0] < self._miss(i, self.ends[i])[0]:
                    self.ends[i] = end

    def _radii(self) -> Iterator[Fault]:
        """A line has no radius, and an arc has one."""
        for i in self.chain.members:
            segment = self.segments[i]
            k0, k1 = segment.start_curvature, segment.end_curvature
            if i == self.chain.closing or segment.kind not in ("line", "arc"):
                continue
            if segment.kind == "line":
                if max(abs(k0), abs(k1)) > STRAIGHT:
                    yield Fault("line-radius", i, self.at[i], found=max(k0, k1, key=abs))
                self.segments[i] = segment._replace(start_curvature=0.0, end_curvature=0.0)
            elif k0 == 0 or self._differ(k0, k1):
                yield Fault("arc-radius", i, self.at[i], expected=k0, found=k1)
                trial = segment._replace(start_curvature=k1)
                if k0 == 0 or (i in self.following and self._is_bad(i) and self._is_fixed(i, _ends([trial])[0])):
                    self.segments[i], self.ends[i] = trial, _ends([trial])[0]
                else:
                    self.segments[i] = segment._replace(end_curvature=k0)

    def _senses(self) -> Iterator[Fault]:
        """A curve that reaches the next segment once it turns the other way."""
        trials = [(i, trial) for i in self.following if self._is_bad(i) for trial in _mirrored(self.segments[i])]
        for (i, trial), end in zip(trials, _ends([trial for _, trial in trials]), strict=True):
            if self._is_bad(i) and self._is_fixed(i, end):
                stated = self.segments[i]
                at_end = stated.end_curvature != trial.end_curvature
                found = stated.end_curvature if at_end else stated.start_curvature
                yield Fault("sense", i, self.at[i], self._miss(i, self.ends[i])[0], -found, found)
                self.segments[i], self.ends[i] = trial, end

    def _senses_as_habit(self) -> list[Fault]:
        """Curves that are all mirrored, or all written without a sign, are one fault."""
        curves = [self.segments[i] for i in self.following if _mirrored(self.segments[i])]
        hands = {k > 0 for curve in curves for k in (curve.start_curvature, curve.end_curvature) if k}
        senses = list(self._senses())
        if len(senses) > 1 and (len(senses) == len(curves) or len(hands) == 1):
            return [senses[0]._replace(kind="mirrored" if len(senses) == len(curves) else "unsigned", size=len(senses))]
        return senses

    def _refits(self) -> dict[int, Refit]:
        """For each segment that misses the next, the one value that would make it fit, if there is one."""
        before = {j: self.segments[i] for i, j in self.following.items()}
        trials = [
            (i, refit)
            for i, j in self.following.items()
            if self._is_bad(i) and j != self.chain.closing and self.tangent[j] is not False
            for refit in refits(
                self.segments[i], self.ends[i].point, self.ends[i].direction, before.get(i), self.segments[j]
            )
        ]
        found: dict[int, Refit] = {}
        for (i, refit), end in zip(trials, _ends([refit.segment for _, refit in trials]), strict=True):
            gap, turn = self._miss(i, end)
            # Many a change closes a small gap. It counts only if it fixes the direction or both curvatures as well.
            is_borne_out = (
                refit.kind == "misfit-radii" or abs(self._miss(i, self.ends[i])[1]) > self.tolerances.direction
            )
            if is_borne_out and gap <= self.tolerances.position and abs(turn) <= self.tolerances.direction:
                found.setdefault(i, refit)
        return found

    def _joints(self, refitted: dict[int, Refit]) -> Iterator[Fault]:
        for i, j in self.following.items():
            gap, turn = self.ends[i].miss(self.segments[j])
            apart = gap > self.tolerances.position
            if j == self.chain.closing:
                if apart:
                    yield Fault("closing", j, self.at[j], gap)
                continue
            kink = self._kink(i, j) if abs(turn) > self.tolerances.direction else None
            if not (apart or kink):
                continue
            if apart and self.segments[i] == self.segments[j]:
                yield Fault("repeated", j, self.at[j], gap)
                continue
            far_gap = self._far_gap(j)
            moved = self._reseat(i, j, turn if kink else 0.0)
            if kink == "corner" and moved and not apart and far_gap > self.tolerances.position:
                # A corner may be meant, but not one that takes the segment away from the next.
                stated = self.segments[j].direction
                yield Fault("misfit-direction", j, self.at[self.following[j]], far_gap, stated - turn, stated)
                continue
            if apart and not moved and (refit := refitted.get(i)):
                yield Fault(refit.kind, i, self.at[j], gap, refit.expected, refit.found)
                self.segments[i] = refit.segment
                continue
            if apart:
                yield Fault("displaced" if moved else "gap", j, self.at[j], gap)
            if kink and (moved or not gap > LOST_SEGMENT):
                yield Fault(kink, j, self.at[j], turn)

    def _far_gap(self, j: int) -> float:
        """From the end of segment j to the next one that has a length."""
        has_next = j in self.following and self.following[j] != self.chain.closing
        return self._miss(j, self.ends[j])[0] if has_next else 0.0

    def _kink(self, i: int, j: int) -> str | None:
        """Two straights may meet at an angle unless the model says they do not."""
        if self.tangent[j] is None:
            straights = self.segments[i].kind == self.segments[j].kind == "line"
            return None if straights and self.tolerances.angle_points else "corner"
        return "kink" if self.tangent[j] else None

    def _reseat(self, i: int, j: int, turn: float) -> bool:
        """Move segment j to the end of i, if that fixes its other end too."""
        if j not in self.following or not self._is_bad(j):
            return False
        end = self.ends[j]
        chord = (end.point - self.segments[j].start) * cmath.exp(-1j * turn)
        trial = End(self.ends[i].point + chord, end.direction - turn)
        if fixed := self._is_fixed(j, trial):
            self.ends[j] = trial
        return fixed

    def _curvatures(self) -> Iterator[Fault]:
        """A transition exists to take the curvature from one neighbour's to the other's."""
        for i, j in self.following.items():
            before, after = self.segments[i], self.segments[j]
            kinds = {before.kind, after.kind}
            if j == self.chain.closing or self.tangent[j] is False or kinds & {"unknown", "other"}:
                continue
            left, right = before.end_curvature, after.start_curvature
            if not kinds & TRANSITIONS or not self._differ(left, right):
                continue
            kind = "curvature" if self._differ(left, -right) else "reversal"
            if after.kind in TRANSITIONS:
                yield Fault(kind, j, self.at[j], right - left, left, right)
            else:
                yield Fault(kind, i, self.at[j], right - left, right, left)


def _linked(members: list[int], segments: list[PlanSegment], reached: list[End], tolerance: float) -> list[int]:
    """The members in the order in which each starts where the last one ends. Empty if there is no such order."""
    if not all(abs(reached[i].point) < 1e30 for i in members):
        return []
    size = max(tolerance, 1e-9)

    def cell(point: complex) -> complex:
        return complex(point.real // size, point.imag // size)

    starts = {cell(segments[i].start): i for i in members}
    around = [complex(x, y) for x in (0, -1, 1) for y in (0, -1, 1)]
    after = {}
    for i in members:
        point = reached[i].point
        near = (j for step in around if (j := starts.get(cell(point) + step, i)) != i)
        if (found := next((j for j in near if abs(segments[j].start - point) <= tolerance), None)) is not None:
            after[i] = found
    order = sorted(set(members) - set(after.values()))[:1]
    while order and order[-1] in after:
        order.append(after.pop(order[-1]))
    return order if sorted(order) == members else []


def _mirrored(segment: PlanSegment) -> list[PlanSegment]:
    k0, k1 = segment.start_curvature, segment.end_curvature
    if segment.kind != "arc" and segment.kind not in TRANSITIONS:
        return []
    signs = [(-1, -1), (1, -1), (-1, 1)] if segment.kind != "arc" and k0 and k1 else [(-1, -1)]
    return [segment._replace(start_curvature=a * k0, end_curvature=b * k1) for a, b in signs]
