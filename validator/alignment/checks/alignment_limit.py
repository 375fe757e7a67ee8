"""Holds each curve, grade or straight of an IfcAlignment to a limit that the model states or the pack gives."""

import math
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Literal, NamedTuple

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...engine.options import PathOption
from ...errors import IfcCheckError
from ...model import Entity, Model
from ...model.typed import Typed
from ...text import Text, verbatim
from ..figures import Format, extent, metres
from ..numbers import limits
from ..numbers.limits import Figure
from ..reading.alignments import Alignment, alignments
from ..reading.layouts import Layout
from ..reading.stations import station, world_points

Measure = Literal[
    "radius", "straight", "gradient", "vertical_radius", "grade_length", "grade_change", "grade_break", "cant"
]


class Options(CheckOptions, frozen=True):
    """The limit of the `measure` is what `stated` leads to, or else `limit`. With neither, there is nothing to judge.

    A figure that is also past what `unless_past` leads to is left to another rule. `tolerance` is a share of the limit.
    """

    measure: Measure
    limit: float | str | None = None
    stated: PathOption | None = None
    unless_past: PathOption | None = None
    tolerance: float = 0.002
    station_interval: float = 20.0

    @property
    def bound(self) -> float | None:
        """`limit` as a number. A gradient may be written `3.5 %` or `35 ‰`."""
        is_slope, value = _MEASURES[self.measure].shown is _slope, self.limit
        if isinstance(value, str):
            share = re.fullmatch(r"(\d+\.?\d*) *([%‰])", unicodedata.normalize("NFKC", value).strip())
            value = float(share[1]) / (100 if share[2] == "%" else 1000) if share and is_slope else math.nan
        if value is None or 0 < value < (1 if is_slope else math.inf):
            return value
        example = "3.5 %" if is_slope else "280 m"
        raise IfcCheckError(
            Text(
                f"'{self.limit}' cannot be this limit. Write it like '{example}'.",
                f"「{self.limit}」は制限値として使えません。「{example}」のように指定してください。",
            )
        )


def _slope(value: float) -> Text:
    return verbatim(f"{value * 100:.4g} % ({value * 1000:.4g} ‰)")


class _Bounded(NamedTuple):
    part: Literal["plan", "profile", "cant"]
    figures: Callable[[Any], Iterable[Figure]]
    is_least: bool
    shown: Format
    subject: Text


_MEASURES: dict[Measure, _Bounded] = {
    "radius": _Bounded("plan", limits.radii, True, metres, Text("The radius at {at}", "{at} の曲線半径")),
    "straight": _Bounded(
        "plan", limits.straights, True, metres, Text("The straight from {at}", "{at} からの曲線間の直線長")
    ),
    "gradient": _Bounded("profile", limits.gradients, False, _slope, Text("The gradient at {at}", "{at} の縦断勾配")),
    "vertical_radius": _Bounded(
        "profile",
        limits.vertical_radii,
        True,
        metres,
        Text("The radius of the vertical curve from {at}", "{at} からの縦断曲線の半径"),
    ),
    "grade_length": _Bounded(
        "profile", limits.grade_lengths, True, metres, Text("The grade from {at}", "{at} からの勾配区間の長さ")
    ),
    "grade_change": _Bounded(
        "profile", limits.grade_changes, False, _slope, Text("The change of gradient at {at}", "{at} の勾配の変化")
    ),
    "grade_break": _Bounded(
        "profile",
        limits.grade_breaks,
        False,
        _slope,
        Text("The change of gradient with no curve at {at}", "縦断曲線のない {at} の勾配の変化"),
    ),
    "cant": _Bounded("cant", limits.cants, False, extent, Text("The cant at {at}", "{at} のカント")),
}


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    limit = _stated(model, entity, options.stated) or options.bound
    alignment = alignments(model).get(entity.id()) if limit else None
    if alignment is None or not limit:
        raise NotApplicable
    bounded = _MEASURES[options.measure]
    layout, segments, origin = _layout(model, alignment, bounded.part)

    def is_past(figure: Figure, bound: float | None) -> bool:
        excess = (figure.value - bound) / bound if bound else 0.0
        return (-excess if bounded.is_least else excess) > options.tolerance

    figures, other = list(bounded.figures(segments)), _stated(model, entity, options.unless_past)
    past = [each for each in figures if is_past(each, limit) and not is_past(each, other)]
    if not past and (not segments or any(math.isnan(each.value) for each in figures)):
        raise CannotCheck(Text("Some segments cannot be evaluated.", "計算できない線形要素があります。"))
    points = world_points(model, alignment, [each.distance - origin for each in past])
    problems = []
    for figure, point in zip(past, points, strict=True):
        place = station(model, alignment, figure.distance - origin, options.station_interval)
        words = _words(bounded, place.label, bounded.shown(figure.value), bounded.shown(limit))
        topic = f"{place.distance:.3f}"
        problems.append(Problem(*words, at=layout.ids[figure.segment], topic=topic, point=point, station=place))
    return problems


def _stated(model: Model, entity: Entity, path: PathOption | None) -> float | None:
    """Exporters that write every property write 0 for none."""
    values = (value.si if type(value) is Typed else value for value in (path.values(model, entity) if path else ()))
    return next((float(value) for value in values if type(value) in (int, float) and 0 < value < math.inf), None)


def _layout(model: Model, alignment: Alignment, part: str) -> tuple[Layout[Any], Sequence[Any], float]:
    """With its segments, and the distance in them at which the plan starts."""
    if part == "plan" and (plan := alignment.plan) and model.cached(_first_users)[plan.id] is alignment:
        return plan, plan.segments, 0.0
    if part == "profile" and alignment.profiles:
        return alignment.profiles[0], alignment.profiles[0].segments, alignment.origin_of(alignment.profiles[0])
    if part == "profile" and alignment.profile_curves:
        return alignment.profile_curves[0], limits.as_profile(alignment.profile_curves[0].segments), 0.0
    if part == "cant" and alignment.cants:
        return alignment.cants[0], alignment.along_plan(alignment.cants[0]), 0.0
    raise NotApplicable


def _first_users(model: Model) -> dict[int, Alignment]:
    """A plan that several alignments share is judged with the first that has it as its own."""
    users = reversed(sorted(alignments(model).values(), key=lambda each: each.is_child))
    return {each.plan.id: each for each in users if each.plan}


def _words(bounded: _Bounded, at: Text, found: Text, limit: Text) -> tuple[Text, Text, Text]:
    if bounded.is_least:
        expected, en, ja = Text(f"{limit.en} at least", f"{limit.ja} 以上"), "below", "下回って"
    else:
        expected, en, ja = Text(f"{limit.en} at most", f"{limit.ja} 以下"), "above", "超えて"
    message = Text(
        f"{bounded.subject.en.format(at=at.en)} is {found.en}, {en} the limit of {limit.en}.",
        f"{bounded.subject.ja.format(at=at.ja)}は {found.ja} で、制限値 {limit.ja} を{ja}います。",
    )
    return expected, found, message
