"""Compares a figure that the model states for an IfcAlignment with the one that its segments give."""

import math
from collections.abc import Iterator
from typing import Literal, TypeVar

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...engine.options import PathOption
from ...model import Entity, Model
from ...model.typed import Typed
from ...text import Text, verbatim
from ..figures import metres
from ..numbers import measures as alignment_measures
from ..numbers.plan import PlanSegment
from ..numbers.profile import ProfileSegment
from ..reading.alignments import Alignment, alignments

Measure = Literal["length", "minimum_radius", "curve_count", "curve_length", "grade_count"]
_Segment = TypeVar("_Segment", PlanSegment, ProfileSegment)


class Options(CheckOptions, frozen=True):
    """`stated` leads to the figure, and `measure` says what it is. Lengths are measured in plan."""

    stated: PathOption
    measure: Measure
    tolerance: float = 0.01


_NAMES = {
    "length": Text("length", "延長"),
    "minimum_radius": Text("smallest radius", "最小曲線半径"),
    "curve_count": Text("number of curves", "曲線数"),
    "curve_length": Text("total length of curves", "曲線の総延長"),
    "grade_count": Text("number of grades", "勾配区間数"),
}


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    values = (value.si if type(value) is Typed else value for value in options.stated.values(model, entity))
    stated = [float(value) for value in values if type(value) in (int, float)]
    alignment = alignments(model).get(entity.id())
    readings = _readings(alignment, options.measure) if alignment is not None and stated else ()
    if not readings:
        raise NotApplicable
    counted, name = options.measure.endswith("count"), _NAMES[options.measure]
    for value in stated:
        if not any(abs(value - reading) <= (0 if counted else options.tolerance) for reading in readings):
            expected, found = (verbatim(f"{each:g}") if counted else metres(each) for each in (readings[0], value))
            message = Text(
                f"The stated {name.en} is {found.en}, but the segments give {expected.en}.",
                f"{name.ja}は {found.ja} と記載されていますが、線形要素から求めると {expected.ja} です。",
            )
            yield Problem(expected, found, message)


def _readings(alignment: Alignment, measure: Measure) -> tuple[float, ...]:
    if measure == "grade_count":
        return alignment_measures.grade_count(_sound(alignment.profiles[0].segments)) if alignment.profiles else ()
    if alignment.plan is None:
        return ()
    if measure == "length" and math.isfinite(alignment.plan.length):
        return (alignment.plan.length,)
    segments = _sound(alignment.plan.segments)
    if measure == "minimum_radius":
        return alignment_measures.minimum_radius(segments)
    return (alignment_measures.curve_count if measure == "curve_count" else alignment_measures.curve_length)(segments)


def _sound(segments: list[_Segment]) -> list[_Segment]:
    if not segments or not all(each.kind not in ("unknown", "other") and each.length >= 0 for each in segments):
        raise CannotCheck(Text("Some segments cannot be evaluated.", "計算できない線形要素があります。"))
    return segments
