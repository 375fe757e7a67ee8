"""Where a profile fails to be one smooth line. As for a plan, the slip that accounts for a bad joint is reported."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from .faults import LOST_SEGMENT, Fault, Tangency, Tolerances, chain_of, fixes
from .profile import ProfileSegment, curvature, end, level_at

_STEEP = 0.2
"""A gradient below this is no sign of another unit, even if a hundredth of it fits."""


class Miss(NamedTuple):
    """From the end of one segment to the start of the next."""

    station: float
    height: float
    gradient: float


def profile_faults(
    segments: Sequence[ProfileSegment], tangent: Sequence[Tangency], closes: bool, signed: bool, tolerances: Tolerances
) -> list[Fault]:
    """With `signed`, a radius that stands beside an end gradient also says whether the curve is a crest or a sag."""
    return list(_Profile(segments, tangent, closes, signed, tolerances).faults())


def overrun_faults(segments: Sequence[ProfileSegment], start: float, stop: float, tolerance: float) -> list[Fault]:
    """Where the profile lies outside the plan, which runs from `start` to `stop`."""
    placed = [i for i, segment in enumerate(segments) if segment.length > 0 and math.isfinite(segment.start)]
    if not placed:
        return []
    first, last = placed[0], placed[-1]
    low, high = segments[first].start, segments[last].start + segments[last].length
    faults = [
        Fault("before-start", first, start, start - low, start, low),
        Fault("past-end", last, stop, high - stop, stop, high),
    ]
    return [fault for fault in faults if fault.size > tolerance]


def _radius(segment: ProfileSegment) -> float:
    bend = curvature(segment)
    return 1 / bend if bend else math.inf


class _Profile:
    def __init__(
        self,
        segments: Sequence[ProfileSegment],
        tangent: Sequence[Tangency],
        closes: bool,
        signed: bool,
        tolerances: Tolerances,
    ) -> None:
        self.segments = [
            segment._replace(kind="unknown", length=math.nan) if segment.length < 0 else segment for segment in segments
        ]
        self.stated, self.tangent, self.signed, self.tolerances = segments, tangent, signed, tolerances
        self.chain = chain_of([segment.length for segment in segments], closes)
        self.following = dict(pairwise(self.chain.members))

    def faults(self) -> Iterator[Fault]:
        for i in self.chain.empty:
            yield Fault("length", i, self.stated[i].start, self.stated[i].length)
        judged = [i for i in self.chain.members if i != self.chain.closing and not self.stated[i].length < 0]
        yield from self._order(judged)
        yield from self._percentages()
        yield from self._shapes(judged)
        yield from self._joints()
        for i in judged:
            if not math.isfinite(end(self.segments[i])[0] + self.segments[i].start):
                yield Fault("unevaluated", i, self.stated[i].start, self.stated[i].length)

    def _order(self, judged: list[int]) -> Iterator[Fault]:
        """Segments whose stations follow on when they are taken in another order."""
        order = sorted(judged, key=lambda i: self.segments[i].start)
        holes = (self.segments[j].start - self.segments[i].start - self.segments[i].length for i, j in pairwise(order))
        if order != judged and all(abs(hole) <= self.tolerances.position for hole in holes):
            i, j = next((i, j) for i, j in pairwise(judged) if self.segments[j].start < self.segments[i].start)
            yield Fault("order", j, self.segments[j].start, found=self.segments[i].start - self.segments[j].start)
            self.following = dict(pairwise(order + self.chain.members[len(judged) :]))

    def _percentages(self) -> Iterator[Fault]:
        """Gradients that are all in per cent, or per mille, are one fault and not one a joint."""

        def stepped() -> list[int]:
            joints = (i for i, j in self.following.items() if j != self.chain.closing)
            return [i for i in joints if abs(self._miss(i, self.segments[i]).height) > self.tolerances.height]

        stated, bad = self.segments, stepped()
        for scale in (100, 1000) if bad else ():
            self.segments = [
                each._replace(
                    start_gradient=each.start_gradient / scale,
                    end_gradient=each.end_gradient and each.end_gradient / scale,
                )
                for each in stated
            ]
            steep = [i for i in bad if abs(stated[i].start_gradient) > _STEEP]
            if steep and 3 * len(stepped()) < len(bad):
                i = steep[0]
                yield Fault(
                    "percent", i, stated[i].start, scale, self.segments[i].start_gradient, stated[i].start_gradient
                )
                return
        self.segments = stated

    def _miss(self, i: int, segment: ProfileSegment) -> Miss:
        """How `segment`, standing in the place of segment i, misses the next. Zero where there is no next."""
        if i not in self.following:
            return Miss(0.0, 0.0, 0.0)
        after = self.segments[self.following[i]]
        station = after.start - segment.start - segment.length
        levels = [end(segment)]
        if abs(station) > self.tolerances.position:
            # Either the length or the next station is wrong, and neither is also a step in height.
            levels.append(level_at(segment, after.start - segment.start))
        height, gradient = min(levels, key=lambda level: abs(after.height - level[0]))
        free = self.tangent[self.following[i]] is False or self.following[i] == self.chain.closing
        return Miss(station, after.height - height, 0.0 if free else after.start_gradient - gradient)

    def _adopt(self, i: int, trial: ProfileSegment) -> bool:
        """Put `trial` in the place of segment i, if that segment misses the next and `trial` does not."""
        before, after = self._miss(i, self.segments[i]), self._miss(i, trial)
        limits = self.tolerances.position, self.tolerances.height, self.tolerances.gradient
        first = 0 if trial.start != self.segments[i].start else 1
        misses = list(zip(before, after, limits, strict=True))[first:]
        if any(abs(old) > limit for old, _, limit in misses) and all(fixes(*miss) for miss in misses):
            self.segments[i] = trial
            return True
        return False

    def _shapes(self, judged: list[int]) -> list[Fault]:
        """Crest and sag flags that are all reversed are one fault."""
        some_flag_is_right = any(
            (self.segments[i].radius or 0.0) * (self.segments[j].start_gradient - self.segments[i].start_gradient) > 0
            for i, j in self.following.items()
        )
        preceding = {j: i for i, j in self.following.items()}
        faults: list[Fault] = []
        for i in judged:
            segment = self.segments[i]
            if segment.kind == "line":
                faults += self._straight(i)
            elif segment.kind != "unknown" and segment.end_gradient is None:
                faults += self._shaped_by_radius(i)
            elif segment.kind != "unknown":
                faults += self._shaped_by_gradients(i, preceding.get(i))
        flags = [fault for fault in faults if fault.kind == "crest-sag"]
        if len(flags) < 2 or some_flag_is_right:
            return faults
        return [flags[0]._replace(kind="flags", size=len(flags)), *(f for f in faults if f.kind != "crest-sag")]

    def _straight(self, i: int) -> Iterator[Fault]:
        segment = self.segments[i]
        first, last = segment.start_gradient, segment.end_gradient
        if last is not None and abs(last - first) > self.tolerances.gradient:
            yield Fault("two-gradients", i, segment.start, last - first, first, last)
            if not self._adopt(i, segment._replace(start_gradient=last)):
                self._adopt(i, segment._replace(kind="parabola"))
        elif segment.radius and segment.length / abs(segment.radius) > self.tolerances.gradient:
            yield Fault("straight-radius", i, segment.start, found=segment.radius)

    def _shaped_by_gradients(self, i: int, preceding: int | None) -> Iterator[Fault]:
        segment = self.segments[i]
        if not segment.radius:
            return
        bend, stated = curvature(segment), 1 / segment.radius
        # Gradients that are rounded in the file move the radius of a slight curve a long way.
        slack = max(self.tolerances.gradient / segment.length, self.tolerances.radius * abs(bend))
        if abs(abs(bend) - abs(stated)) > slack:
            room = self.segments[self.following[i]].start - segment.start if i in self.following else 0.0
            if room > 0 and abs(abs(bend) * segment.length / room - abs(stated)) <= slack:
                # The radius suits the room before the next segment. So the length is wrong, as the joint will say.
                self.segments[i] = segment._replace(end_gradient=None, radius=math.copysign(segment.radius, bend))
                return
            if preceding is not None and self.tangent[i] is not False:
                seated = segment._replace(start_gradient=end(self.segments[preceding])[1])
                if abs(abs(curvature(seated)) - abs(stated)) <= slack:
                    return  # The radius suits the grade before. So the start gradient is wrong, as the joint will say.
            yield Fault("radius", i, segment.start, expected=_radius(segment), found=segment.radius)
            for radius in (segment.radius, -segment.radius):
                self._adopt(i, segment._replace(end_gradient=None, radius=radius))
        elif self.signed and bend * stated < 0 and abs(bend - stated) > slack:
            yield Fault("radius-sign", i, segment.start, expected=_radius(segment), found=segment.radius)

    def _shaped_by_radius(self, i: int) -> Iterator[Fault]:
        segment = self.segments[i]
        if not segment.radius or i not in self.following:
            return
        height = self._miss(i, segment).height
        joining = segment._replace(end_gradient=self.segments[self.following[i]].start_gradient)
        if self._adopt(i, segment._replace(radius=-segment.radius)):
            yield Fault("crest-sag", i, segment.start, height, -segment.radius, segment.radius)
        elif not abs(height) <= self.tolerances.height and self._adopt(i, joining):
            yield Fault("radius", i, segment.start, height, _radius(joining), segment.radius)

    def _joints(self) -> Iterator[Fault]:
        for i, j in self.following.items():
            before, after = self.segments[i], self.segments[j]
            miss = self._miss(i, before)
            apart, stepped = abs(miss.station) > self.tolerances.position, abs(miss.height) > self.tolerances.height
            if j == self.chain.closing:
                if apart or stepped:
                    rise = after.height - end(before)[0]
                    size = math.hypot(miss.station, rise if math.isfinite(rise) else 0.0)
                    yield Fault("closing", j, before.start + before.length, size)
                continue
            seated = after
            if apart:
                seated = seated._replace(start=after.start - miss.station)
                kind = "hole" if miss.station > 0 else "overlap"
                yield Fault(kind, j, min(seated.start, after.start), abs(miss.station), seated.start, after.start)
                if miss.station > LOST_SEGMENT and not self._adopt(j, seated):
                    continue
            regraded = before._replace(start_gradient=after.start_gradient, end_gradient=None)
            if stepped and not apart and before.kind == "line" and self._adopt(i, regraded):
                yield Fault("misfit-gradient", i, after.start, miss.height, after.start_gradient, before.start_gradient)
                continue
            if stepped:
                seated = seated._replace(height=after.height - miss.height)
                yield Fault("step", j, after.start, miss.height, seated.height, after.height)
            unstated = self.tangent[j] is None
            if abs(miss.gradient) > self.tolerances.gradient and not (unstated and before.kind == after.kind == "line"):
                seated = seated._replace(start_gradient=after.start_gradient - miss.gradient)
                if unstated and not (apart or stepped) and (fault := self._tilt(j, seated)):
                    yield fault
                    continue
                kind = "corner" if unstated else "kink"
                yield Fault(kind, j, after.start, miss.gradient, seated.start_gradient, after.start_gradient)
            if seated is not after:
                self._adopt(j, seated)

    def _tilt(self, j: int, seated: ProfileSegment) -> Fault | None:
        """A change of gradient may be meant, but not one that takes segment j away from the next."""
        stated, height = self.segments[j], self._miss(j, self.segments[j]).height
        k = self.following.get(j)
        if k is None or k == self.chain.closing or not abs(height) > self.tolerances.height:
            return None
        fault = Fault(
            "misfit-gradient", j, self.segments[k].start, height, seated.start_gradient, stated.start_gradient
        )
        return fault if self._adopt(j, seated) else None
