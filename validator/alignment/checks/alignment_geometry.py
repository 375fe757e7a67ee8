"""Finds one kind of fault in the plan, profile, cant or drawn curves of an IfcAlignment, in any encoding."""

import math
from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...model import Entity, Model
from ...text import Text
from ..numbers.cant_faults import cant_faults
from ..numbers.faults import Fault, Tolerances
from ..numbers.plan_faults import plan_faults
from ..numbers.profile_faults import overrun_faults, profile_faults
from ..reading.alignments import Alignment, alignments, is_near, stations_on
from ..reading.layouts import Cant, Layout, Plan, Profile
from ..reading.stations import station, world_points
from ..wording import WORDS

_DEFAULTS = Tolerances()

FaultName = Literal[
    "horizontal.gap",
    "horizontal.order",
    "horizontal.direction-unit",
    "horizontal.kink",
    "horizontal.corner",
    "horizontal.turning-sense",
    "horizontal.curvature-jump",
    "horizontal.radius",
    "horizontal.zero-length",
    "horizontal.closing-segment",
    "vertical.stations",
    "vertical.order",
    "vertical.gradient-unit",
    "vertical.height-step",
    "vertical.gradient-step",
    "vertical.corner",
    "vertical.radius",
    "vertical.crest-sag",
    "vertical.radius-sign",
    "vertical.past-plan",
    "vertical.zero-length",
    "vertical.closing-segment",
    "curve.gap",
    "curve.kink",
    "curve.closing-segment",
    "cant.step",
    "cant.stations",
    "cant.wrong-rail",
    "cant.ramp",
    "not-evaluated",
]


class Options(CheckOptions, frozen=True):
    """`fault` is the kind to report. The tolerances are all needed whatever it is, to tell one kind from another.

    `radius` is a share of the radius, and `gradient` a ratio. `angle_points` lets two straights meet at an angle
    where the model declares nothing. `station_interval` is the distance between the stakes of a Japanese station.
    `cant` bounds a step in a rail, and `ramp` the distance from the end of a cant ramp to that of its transition.
    """

    fault: FaultName
    position: float = _DEFAULTS.position
    direction: float = _DEFAULTS.direction
    height: float = _DEFAULTS.height
    gradient: float = _DEFAULTS.gradient
    radius: float = _DEFAULTS.radius
    overrun: float = _DEFAULTS.overrun
    angle_points: bool = _DEFAULTS.angle_points
    station_interval: float = 20.0
    cant: float = _DEFAULTS.cant
    ramp: float = _DEFAULTS.ramp


_KINDS: dict[str, tuple[str, ...]] = {
    "gap": (
        "gap",
        "displaced",
        "repeated",
        *(f"misfit-{value}" for value in ("radius", "radii", "start", "end", "length", "direction")),
    ),
    "direction-unit": ("in-radians", "in-degrees", "bearings", "swapped-axes"),
    "gradient-unit": ("percent",),
    "turning-sense": ("sense", "reversal", "mirrored", "unsigned"),
    "crest-sag": ("crest-sag", "flags"),
    "curvature-jump": ("curvature",),
    "radius": ("line-radius", "arc-radius", "radius", "two-gradients", "straight-radius"),
    "zero-length": ("length",),
    "closing-segment": ("closing",),
    "stations": ("hole", "overlap"),
    "height-step": ("step", "misfit-gradient"),
    "gradient-step": ("kink",),
    "past-plan": ("before-start", "past-end"),
    "not-evaluated": ("unevaluated",),
    "curve.gap": ("gap", "displaced", "repeated", "order", "sense"),
    "cant.step": ("step", "misfit", "level", "two-values"),
    "wrong-rail": ("wrong-rail", "swapped-rails"),
    "ramp": ("starts-early", "starts-late", "ends-early", "ends-late", "no-ramp", "straight"),
}
_AGAINST_THE_PLAN = ("wrong-rail", "ramp")
# After one of these, the plan's curves are not where it says, or do not turn as it says.
_UNSOUND_PLAN = (*_KINDS["turning-sense"], "order", "repeated", "misfit-length", "arc-radius", "line-radius")
_WITHIN_A_SEGMENT = ("radius", "radius-sign", "zero-length", "past-plan", "not-evaluated")
_BY_LENGTH_ALONE = ("stations", "zero-length", "past-plan")
# A habit of the exporter, or a kind of curve, is one finding for the alignment, with a count.
_COUNTED = ("radius-sign", "unevaluated")


class Judged(NamedTuple):
    part: str
    layout: Layout[Any]
    faults: list[Fault]
    """With distances from the start of the plan."""


def check(model: Model, entity: Entity, options: Options) -> list[Problem]:
    alignment = alignments(model).get(entity.id())
    if alignment is None:
        raise NotApplicable
    tolerances = Tolerances(*(getattr(options, name) for name in Tolerances._fields))
    group, _, what = options.fault.rpartition(".")
    judged = [each for each in model.cached(_judge_all, tolerances)[alignment.id] if _is_in(group, each, alignment)]
    kinds = _KINDS.get(options.fault) or _KINDS.get(what, (what,))
    found = [(each, fault) for each in judged for fault in each.faults if fault.kind in kinds]
    if found:
        return list(_problems(model, alignment, found, tolerances, options.station_interval))
    judged = [each for each in judged if _applies(what, each.layout, alignment)]
    if reason := next(filter(None, (_obstacle(what, each, alignment) for each in judged)), None):
        raise CannotCheck(reason)
    if judged:
        return []
    if alignment.foreign_curve is not None and alignment.plan is None and group != "vertical":
        name = alignment.foreign_curve.is_a()
        raise CannotCheck(Text(f"An {name} is not evaluated as an alignment.", f"{name} は線形として計算できません。"))
    raise NotApplicable


def _is_in(group: str, judged: Judged, alignment: Alignment) -> bool:
    if group:
        return judged.part.endswith(group)
    # A drawn curve that cannot be evaluated is worth a finding only when no layout stands behind it.
    return not {"plan-curve": alignment.plans, "profile-curve": alignment.profiles}.get(judged.part)


def _applies(what: str, layout: Layout[Any], alignment: Alignment) -> bool:
    if (what in ("closing-segment", "radius-sign") and not layout.closes) or (what == "crest-sag" and layout.closes):
        return False
    if what in ("past-plan", *_AGAINST_THE_PLAN):
        return alignment.plan is not None
    return what in _WITHIN_A_SEGMENT or len(layout.segments) != 1


def _obstacle(what: str, judged: Judged, alignment: Alignment) -> Text | None:
    """Why finding no fault is not yet a pass."""
    segments = judged.layout.segments
    if not segments:
        return Text("A layout lists no segment that can be read.", "線形に読み取れる要素がありません。")
    if what in _AGAINST_THE_PLAN and any(fault.kind == "no-plan" for fault in judged.faults):
        return Text(
            "Cant is compared with the plan once the plan has no fault and can be evaluated.",
            "平面線形に不具合があるか計算できないため、カントと照合していません。",
        )
    if what in _BY_LENGTH_ALONE:
        blind = not all(math.isfinite(each.length + each.start.real) for each in segments)
        blind |= what == "past-plan" and alignment.plan is not None and math.isnan(alignment.plan.length)
    else:
        blind = any(fault.kind == "unevaluated" for fault in judged.faults)
    reason = Text(
        "Some segments are of a kind that cannot be evaluated, or lack a value. The others have no such fault.",
        "計算できない種類の要素、または値の欠けた要素があります。それ以外の要素に該当する不具合はありません。",
    )
    return reason if blind else None


def _problems(
    model: Model, alignment: Alignment, found: list[tuple[Judged, Fault]], tolerances: Tolerances, interval: float
) -> Iterator[Problem]:
    points = world_points(model, alignment, [fault.distance for _, fault in found])
    limits = tolerances._asdict()
    for (judged, fault), point in zip(found, points, strict=True):
        place = station(model, alignment, fault.distance, interval)
        wording = WORDS[judged.part][fault.kind]
        topic = judged.part if fault.kind in _COUNTED else f"{judged.part} {fault.kind} {place.distance:.3f}"
        words = wording.fill(fault, place.label, limits[wording.limit])
        yield Problem(*words, at=judged.layout.ids[fault.segment], topic=topic, point=point, station=place)


def _judge_all(model: Model, tolerances: Tolerances) -> dict[int, list[Judged]]:
    """A layout that several alignments share is judged with the first that has it as its own."""
    done: set[int] = set()

    def is_new(layout: Layout[Any]) -> bool:
        new = layout.id not in done
        done.add(layout.id)
        return new

    result = {}
    for alignment in sorted(alignments(model).values(), key=lambda each: each.is_child):
        plans = [model.cached(_judge_plan, plan, tolerances) for plan in filter(is_new, alignment.plans)]
        profiles = [_judge_profile(alignment, each, plans, tolerances) for each in filter(is_new, alignment.profiles)]
        result[alignment.id] = [
            *plans,
            *profiles,
            *(_judge_cant(model, alignment, each, tolerances) for each in filter(is_new, alignment.cants)),
            *(_judge_curve("plan-curve", each, plans, tolerances) for each in filter(is_new, alignment.plan_curves)),
            *(_judge_curve("profile-curve", c, profiles, tolerances) for c in filter(is_new, alignment.profile_curves)),
        ]
    return result


def _judge_plan(model: Model, plan: Plan, tolerances: Tolerances) -> Judged:
    return Judged(
        "horizontal", plan, plan_faults(plan.segments, plan.tangent, plan.closes, tolerances, model.units.angle)
    )


def _judge_profile(alignment: Alignment, profile: Profile, plans: list[Judged], tolerances: Tolerances) -> Judged:
    origin = alignment.origin_of(profile)
    faults = profile_faults(profile.segments, profile.tangent, profile.closes, profile.signed, tolerances)
    if alignment.plan is not None:
        # What is missing from the plan shortens it by the gap, or by the half circle across the gap at most.
        gaps = (fault.size for each in plans for fault in each.faults if fault.kind in ("gap", "misfit-length"))
        explained = tolerances.overrun + sum(gaps) * math.pi / 2
        overruns = overrun_faults(profile.segments, origin, origin + alignment.plan.length, tolerances.overrun)
        faults += [fault for fault in overruns if fault.kind == "before-start" or fault.size > explained]
    return Judged("vertical", profile, [fault._replace(distance=fault.distance - origin) for fault in faults])


def _judge_cant(model: Model, alignment: Alignment, cant: Cant, tolerances: Tolerances) -> Judged:
    plan = alignment.plan.segments if alignment.plan else []
    faults = [fault for each in alignment.plans[:1] for fault in model.cached(_judge_plan, each, tolerances).faults]
    is_sound = bool(plan) and not (
        any(each.kind in ("unknown", "other") or not each.length >= 0 for each in plan)
        or any(f.kind in _UNSOUND_PLAN or (f.kind == "gap" and f.size > tolerances.ramp) for f in faults)
    )
    found = cant_faults(alignment.along_plan(cant), plan if is_sound else (), tolerances)
    return Judged("cant", cant, found if is_sound else [*found, Fault("no-plan", 0, 0.0)])


def _judge_curve(part: str, curve: Plan, layouts: list[Judged], tolerances: Tolerances) -> Judged:
    """A drawn curve is made from its layout, so a fault that both have is reported once, on the layout."""
    faults = plan_faults(curve.segments, curve.tangent, curve.closes, tolerances)
    if part == "profile-curve":
        faults = [fault._replace(distance=curve.segments[fault.segment].start.real) for fault in faults]
    elif layouts and isinstance(plan := layouts[0].layout, Plan):
        stations = stations_on(plan, curve)
        faults = [fault._replace(distance=stations[_joint_of(curve, fault)]) for fault in faults]
    causes = [fault for each in layouts for fault in each.faults if fault.kind not in _COUNTED]
    if (
        any(fault.kind in (*_KINDS["direction-unit"], "order", "mirrored", "unsigned", "percent") for fault in causes)
        and faults
    ):
        return Judged(part, curve, [fault for fault in faults if fault.kind == "unevaluated"])
    known = sorted(at for each in layouts for at in _upset_joints(each) if math.isfinite(at))
    return Judged(part, curve, [f for f in faults if f.kind == "unevaluated" or not is_near(known, f.distance)])


def _joint_of(curve: Plan, fault: Fault) -> int:
    """A fault lies at the start of the segment that it blames, or at that of the next."""
    is_at_end = fault.distance > curve.distances[fault.segment] and fault.segment + 1 < len(curve.segments)
    return fault.segment + is_at_end


def _upset_joints(judged: Judged) -> Iterator[float]:
    for fault in judged.faults:
        if fault.kind in (*_COUNTED, "curvature", "length", *_KINDS["past-plan"]):
            continue
        yield fault.distance
        segment = judged.layout.segments[fault.segment]
        if fault.kind in ("sense", "arc-radius", "radius", "two-gradients"):
            yield fault.distance + segment.length
        elif fault.kind.startswith("misfit") and judged.part == "horizontal":
            yield fault.distance - segment.length
        elif judged.part == "vertical":
            yield segment.start
