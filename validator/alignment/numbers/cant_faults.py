"""Where cant fails to be continuous, or to follow the plan.

Designers change the cant inside a curve where the speed changes, and a turnout in canted track has a branch that leans
the wrong way. Neither is a fault.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import Generic, NamedTuple, TypeVar

from .cant import CantSegment
from .faults import NO_LENGTH, Fault, Tolerances
from .plan import TRANSITIONS, PlanSegment
from .plan_faults import STRAIGHT, distances

# The share of a transition's length by which its ramp may reach into the arc, as designers do to keep it gentle.
_INTO_THE_ARC = 0.25


class _Stretch(NamedTuple):
    """A piece of the cant or of the plan's curvature that keeps its sign."""

    segment: int
    start: float
    stop: float
    first: float
    last: float

    @property
    def side(self) -> float:
        return math.copysign(1, self.first + self.last)

    @property
    def peak(self) -> float:
        return max(self.first, self.last, key=abs)


_Run = list[_Stretch]
_Item = TypeVar("_Item")


class _Along(Generic[_Item]):
    """Things in order along the line, to be found by where they lie."""

    def __init__(self, items: Sequence[_Item], span: Callable[[_Item], tuple[float, float]]) -> None:
        self._items = items
        self._starts, self._stops = [span(item)[0] for item in items], [span(item)[1] for item in items]

    def within(self, start: float, stop: float) -> Sequence[_Item]:
        return self._items[bisect_right(self._stops, start) : bisect_left(self._starts, stop)]


def cant_faults(segments: Sequence[CantSegment], plan: Sequence[PlanSegment], tolerances: Tolerances) -> list[Fault]:
    """Distances count from the start of the plan. With no plan, the cant is only held against itself."""
    placed = sorted((i for i, each in enumerate(segments) if each.is_known), key=lambda i: segments[i].start)
    placed = [i for i in placed if segments[i].length > NO_LENGTH]
    unknown = [i for i, each in enumerate(segments) if not each.is_known and not abs(each.length) <= NO_LENGTH]
    faults = [Fault("unevaluated", i, segments[i].start) for i in unknown]
    joints = list(_joints(segments, placed, tolerances, whole=not unknown))
    if not plan or not placed:
        return faults + joints
    track = _Track(segments, placed, plan, tolerances)
    leaning = list(track.wrong_rails())
    # Cant on the wrong rail also steps from its neighbours, and misses its transitions.
    upset = [(run[0].start, run[-1].stop) for run, _ in leaning]
    edges = {round(at, 2) for span in upset for at in span}
    joints = [each for each in joints if each.kind not in ("step", "misfit") or round(each.distance, 2) not in edges]
    upset += [(fault.distance, fault.distance) for fault in joints]
    upset += [(segments[i].start, segments[i].stop) for i in unknown]
    upset += [(fault.distance, segments[fault.segment].stop) for fault in joints if fault.kind == "misfit"]
    return faults + joints + track.as_habit([fault for _, fault in leaning]) + list(track.ramps(upset))


def _joints(segments: Sequence[CantSegment], placed: list[int], tolerances: Tolerances, whole: bool) -> Iterator[Fault]:
    def step(before: CantSegment, after: CantSegment) -> float:
        return max(abs(after.left[0] - before.left[1]), abs(after.right[0] - before.right[1]))

    changing = {i for i in placed if segments[i].constant and step(segments[i], segments[i]) > tolerances.cant}
    for i in sorted(changing):
        yield Fault("two-values", i, segments[i].start, step(segments[i], segments[i]), *segments[i].cant)
    explained = changing.copy()
    for number, (i, j) in enumerate(pairwise(placed)):
        before, after = segments[i], segments[j]
        hole = after.start - before.stop
        # Some writers leave out the straights, which have no cant.
        level = max(map(abs, (before.cant[1], after.cant[0]))) <= tolerances.cant
        if hole < -tolerances.position or (hole > tolerances.position and whole and not level):
            yield Fault(
                "hole" if hole > 0 else "overlap", j, min(before.stop, after.start), hole, before.stop, after.start
            )
        elif hole <= tolerances.position and step(before, after) > tolerances.cant and not explained & {i, j}:
            beyond = segments[placed[number + 2]] if number + 2 < len(placed) else None
            misfit = beyond is not None and step(before, beyond) <= tolerances.cant >= step(after, after)
            explained |= {j} if misfit else set()
            same_cant = abs(after.cant[0] - before.cant[1]) <= tolerances.cant
            kind = "level" if same_cant else "misfit" if misfit else "step"
            yield Fault(kind, j, after.start, step(before, after), before.cant[1], after.cant[0])


def _split(whole: _Stretch, zero: float) -> list[_Stretch]:
    """Cut where it passes through zero. Nothing is left of one that is zero all along."""
    first, last = (value if abs(value) > zero else 0.0 for value in (whole.first, whole.last))
    if first * last >= 0:
        return [whole._replace(first=first, last=last)] if first or last else []
    middle = whole.start + (whole.stop - whole.start) * first / (first - last)
    return [whole._replace(stop=middle, last=0.0), whole._replace(start=middle, first=0.0)]


def _runs(stretches: Sequence[_Stretch], reach: float, steady: bool = False) -> list[_Run]:
    """Stretches that follow on without coming to zero. With `steady`, those that keep growing or keep shrinking."""
    runs: list[_Run] = []
    for each in stretches:
        last = runs[-1][-1] if runs else None
        follows = last is not None and each.start - last.stop <= reach and last.last * each.first > 0
        if last is not None and follows and not (steady and (last.last > last.first) != (each.last > each.first)):
            runs[-1].append(each)
        else:
            runs.append([each])
    return runs


def _span(run: _Run) -> tuple[float, float]:
    return run[0].start, run[-1].stop


def _shared(a: tuple[float, float], b: tuple[float, float]) -> float:
    return min(a[1], b[1]) - max(a[0], b[0])


def _is_lengthened(transition: tuple[float, float], ramp_end: float, end: int) -> bool:
    start, stop = transition
    return 0 < (ramp_end - stop if end else start - ramp_end) <= _INTO_THE_ARC * (stop - start)


class _Track:
    def __init__(
        self, segments: Sequence[CantSegment], placed: list[int], plan: Sequence[PlanSegment], tolerances: Tolerances
    ) -> None:
        self.segments, self.plan, self.reach = segments, plan, tolerances.ramp
        starts = distances(plan)
        self.end = starts[-1]
        self.covered = max(0.0, segments[placed[0]].start), min(self.end, segments[placed[-1]].stop)
        cant = (_Stretch(i, segments[i].start, segments[i].stop, *segments[i].cant) for i in placed)
        self.cant = [piece for each in cant for piece in _split(each, tolerances.cant)]
        self.changing = [each for each in self.cant if abs(each.last - each.first) > tolerances.cant]
        self.curves = [
            piece
            for i, each in enumerate(plan)
            if each.kind != "line" and each.length > NO_LENGTH
            for piece in _split(
                _Stretch(i, starts[i], starts[i + 1], each.start_curvature, each.end_curvature), STRAIGHT
            )
        ]
        self.curves_along = _Along(self.curves, lambda each: (each.start, each.stop))
        self.cant_along = _Along(self.cant, lambda each: (each.start, each.stop))
        self.canted = _runs(self.cant, self.reach)

    def _curves_under(self, run: _Run) -> Sequence[_Stretch]:
        margin = min(self.reach, (run[-1].stop - run[0].start) / 4)
        return self.curves_along.within(run[0].start + margin, run[-1].stop - margin)

    def _is_eased(self, curve: _Stretch) -> bool:
        """Whether it is an arc beside a transition, which the curve of a turnout is not."""
        near = self.plan[max(0, curve.segment - 1) : curve.segment + 2]
        return self.plan[curve.segment].kind == "arc" and any(each.kind in TRANSITIONS for each in near)

    def wrong_rails(self) -> Iterator[tuple[_Run, Fault]]:
        for run in self.canted:
            curves = self._curves_under(run)
            against = [each for each in curves if each.side != run[0].side]
            if len(against) < len(curves):
                middles = ((each, (each.start + each.stop) / 2) for each in against if self._is_eased(each))
                against = [each for each, middle in middles if run[0].start < middle < run[-1].stop]
            if against:
                curve = max(against, key=lambda each: (abs(each.peak), each.first == each.last))
                over = max(run, key=lambda each: _shared((each.start, each.stop), (curve.start, curve.stop)))
                start = max(curve.start, over.start)
                yield run, Fault("wrong-rail", over.segment, start, curve.peak, -over.peak, over.peak)

    def as_habit(self, faults: list[Fault]) -> list[Fault]:
        """Left and right that have changed places in every curve are one fault."""
        every = len(faults) > 1 and len(faults) == sum(bool(self._curves_under(run)) for run in self.canted)
        return [faults[0]._replace(kind="swapped-rails", size=len(faults))] if every else faults

    def ramps(self, upset: list[tuple[float, float]]) -> Iterator[Fault]:
        ramps = _Along(_runs(self.changing, self.reach, steady=True), _span)
        eased = [each for each in self.curves if self.plan[each.segment].kind in TRANSITIONS]
        bends = _Along(_runs(self.curves, self.reach), _span)
        for transition in _runs([each for each in eased if each.first != each.last], self.reach, steady=True):
            span = _span(transition)
            covered = _shared(span, self.covered) >= span[1] - span[0] - self.reach
            if covered and all(_shared(span, each) < -self.reach for each in upset):
                fault = self._ramp_of(transition, ramps.within(*span), bends.within(*span)[0])
                yield from [fault] if fault else ()
        for run in self.canted:
            start, stop = _span(run)
            alone = not self.curves_along.within(start - self.reach, stop + self.reach)
            if alone and run[0].first == run[-1].last == 0 and start >= 0 and stop <= self.end:
                yield Fault("straight", run[0].segment, start, found=max((each.peak for each in run), key=abs))

    def _ramp_of(self, transition: _Run, ramps: Sequence[_Run], bend: _Run) -> Fault | None:
        span, rises = _span(transition), transition[0].last > transition[0].first
        to_straight = not (transition[0].first and transition[-1].last)
        alike = [run for run in ramps if (run[0].last > run[0].first) == rises and run[0].side == bend[0].side]
        ramp = max(alike, key=lambda run: _shared(_span(run), span), default=None)
        if ramp is None or _shared(_span(ramp), span) <= min(self.reach, (span[1] - span[0]) / 2):
            # Between two arcs the cant may stay as it is, and a curve may have none.
            start, stop = _span(bend)
            over = self.cant_along.within(start + self.reach, stop - self.reach) if to_straight else ()
            peak = max((each for each in over if each.side == bend[0].side), key=lambda e: abs(e.peak), default=None)
            return peak and Fault("no-ramp", peak.segment, span[0], span[1] - span[0], found=peak.peak)
        if not to_straight and _shared(_span(ramp), span) < (span[1] - span[0]) / 2:
            return None
        misses = [miss for end in (0, 1) if (miss := self._miss(transition, ramp, end))]
        return max(misses, key=lambda fault: abs(fault.size), default=None)

    def _miss(self, transition: _Run, ramp: _Run, end: int) -> Fault | None:
        """Either may be written in several segments, so at a curve it is enough that they share a joint."""
        piece, wanted, found = ramp[-end], _span(transition)[end], _span(ramp)[end]
        if (transition[0].first, transition[-1].last)[end] == 0:
            # One ramp may run through both transitions of a reverse curve, and pass zero beside their joint.
            is_through = math.prod(self.segments[piece.segment].cant) < 0
            gaps = [0.0 if is_through and self._is_reversal(transition[-end], wanted) else found - wanted]
        elif not self.reach < wanted < self.end - self.reach or _is_lengthened(_span(transition), found, end):
            return None
        else:
            gaps = [each[1 + end] - wanted for each in ramp] + [found - each[1 + end] for each in transition]
        if min(map(abs, gaps)) <= self.reach:
            return None
        kind = f"{('starts', 'ends')[end]}-{'late' if found > wanted else 'early'}"
        return Fault(kind, piece.segment, wanted, found - wanted, wanted, found)

    def _is_reversal(self, curve: _Stretch, at: float) -> bool:
        return any(each.side != curve.side for each in self.curves_along.within(at - self.reach, at + self.reach))
