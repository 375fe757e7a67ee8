"""In IFC 4.3, a layout or one of its segments agrees with the curve that draws it."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Literal

from ...engine.contract import CheckOptions, NotApplicable, Problem
from ...model import Entity, Model, relations
from ...text import Text, joined, verbatim

_CURVES = {
    "IfcAlignmentHorizontal": "IfcCompositeCurve",
    "IfcAlignmentVertical": "IfcGradientCurve",
    "IfcAlignmentCant": "IfcSegmentedReferenceCurve",
}
_DEEPEST_BASE = 8
_NOTHING = Text("no segment", "要素なし")


class Options(CheckOptions, frozen=True):
    """`aspect`: the `count` of the segments, or their `kinds`. `curves` gives the classes of parent curve for each
    predefined type, and `halved` lists the types that take two curve segments."""

    aspect: Literal["count", "kinds"]
    curves: dict[str, tuple[str, ...]]
    halved: tuple[str, ...] = ()


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    if entity.is_a() in _CURVES:
        segments = [part for part in relations.nested(model, entity) if model.is_a(part, "IfcAlignmentSegment")]
        own = [model.many(curve, "Segments") for curve in _curves(model, entity, _CURVES[entity.is_a()])]
        hosts = [_curves(model, host, _CURVES[entity.is_a()]) for host in relations.host(model, entity)]
        # An alignment may be drawn with several curves of one class, of which one is this layout's.
        choices = [*([each] for each in own), *([model.many(c, "Segments") for c in curves] for curves in hosts)]
    else:
        segments = [entity]
        choices = [[model.many(shape, "Items", "IfcSegment")] for shape in _shapes(model, entity)]
    choices = [drawings for drawings in choices if any(drawings)]
    if not segments or not choices:
        raise NotApplicable
    kinds = [model.text(model.one(segment, "DesignParameters"), "PredefinedType") or "" for segment in segments]
    designed = [
        (number, kind) for number, kind in enumerate(kinds, 1) for _ in range(2 if kind in options.halved else 1)
    ]
    whole = entity.is_a() in _CURVES
    # A piece that a segment holds as its own shape is judged with that segment, and not again with the layout.
    pairs = {
        (number, piece.id())
        for number, segment in enumerate(segments if whole else (), 1)
        for shape in _shapes(model, segment)
        for piece in model.many(shape, "Items", "IfcSegment")
    }
    for drawings in choices:
        problems = [_compare(model, designed, drawn, options, whole, pairs) for drawn in drawings]
        if problems[0] and all(problems):
            yield problems[0]
            return


def _shapes(model: Model, product: Entity) -> list[Entity]:
    return model.many(model.one(product, "Representation"), "Representations")


def _curves(model: Model, product: Entity, class_name: str) -> list[Entity]:
    found = {}
    for curve in (item for shape in _shapes(model, product) for item in model.many(shape, "Items")):
        for _ in range(_DEEPEST_BASE):
            if curve is None:
                break
            if curve.is_a() == class_name:
                found[curve.id()] = curve
            curve = model.one(curve, "BaseCurve")
    return list(found.values())


def _compare(
    model: Model,
    designed: list[tuple[int, str]],
    drawn: list[Entity],
    options: Options,
    whole: bool,
    judged: set[tuple[int, int]],
) -> Problem | None:
    if options.aspect == "count":
        if len(designed) == len(drawn):
            return None
        return Problem(
            Text(f"{len(designed)} curve segments", f"曲線要素 {len(designed)} 個"),
            verbatim(str(len(drawn))),
            Text(
                "The layout and its curve have different numbers of segments.", "線形と形状曲線の要素数が異なります。"
            ),
        )
    for design, piece in zip_longest(designed, drawn) if whole else zip(designed, drawn, strict=False):
        number, kind = design or (designed[-1][0] + 1, "")
        parent = model.one(piece, "ParentCurve")
        parent = model.one(parent, "BasisCurve") if model.is_a(parent, "IfcTrimmedCurve") else parent
        wanted = [name for name in options.curves.get(kind, ()) if model.schema.entity(name)]
        if piece and (number, piece.id()) in judged:
            continue
        if design and piece and (parent is None or not wanted or model.is_a(parent, *wanted)):
            continue
        which = Text(f"Segment {number}", f"{number} 番目の要素") if whole else Text("The segment", "この要素")
        if design and piece:
            message = Text(
                f"{which.en} is designed as {kind}, but drawn with another kind of curve.",
                f"{which.ja}は {kind} として設計されていますが、別の種類の曲線で描かれています。",
            )
        else:
            message = Text(
                f"{which.en} is only in the {'layout' if design else 'curve'}.",
                f"{which.ja}が{'線形' if design else '形状曲線'}にしかありません。",
            )
        expected = joined(map(verbatim, wanted), " or ", " または ") or _NOTHING
        return Problem(expected, verbatim(parent.is_a()) if parent else _NOTHING, message, at=piece and piece.id())
    return None
