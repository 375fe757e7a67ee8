"""The shape of a tunnel segment, or of a straight length of lining, has the sizes that its attributes state."""

import math
from collections.abc import Iterator

from ...engine.contract import CannotCheck, CheckOptions, NotApplicable, Problem
from ...engine.options import PathOption
from ...model import Entity, Model
from ...model.typed import Typed
from ...text import Text, joined, verbatim
from ._curved_shapes import Piece, has_shape, pieces_of

_STEEPEST_END = math.radians(20)
_STEEPEST_TAPER = math.radians(1.5)


class Options(CheckOptions, frozen=True):
    """Each path leads to a size that is stated. A `taper`, or an end's `joint` or `insert` angle, makes the shape
    larger than that in places. One of these that leads to no number is an angle of unknown size.

    With `diameters`, sizes are named as those of a tube.
    """

    outer_radius: PathOption
    inner_radius: PathOption
    thickness: PathOption | None = None
    width: PathOption | None = None
    angle: PathOption | None = None
    taper: PathOption | None = None
    joint: PathOption | None = None
    insert: PathOption | None = None
    diameters: bool = False
    tolerance: float = 0.01


_NAMES = {
    "width": Text("width", "幅"),
    "outer_radius": Text("outer radius", "外側半径"),
    "inner_radius": Text("inner radius", "内側半径"),
    "thickness": Text("thickness", "厚さ"),
    "angle": Text("angle", "角度"),
}
_TUBE_NAMES = {"outer_radius": Text("outer diameter", "外径"), "inner_radius": Text("inner diameter", "内径")}


def check(model: Model, entity: Entity, options: Options) -> Iterator[Problem]:
    if not has_shape(model, entity):
        raise NotApplicable
    stated = {name: _number(model, entity, getattr(options, name)) for name in (*_NAMES, "taper", "joint", "insert")}
    if not any(stated[name] > 0 for name in _NAMES):
        raise NotApplicable
    pieces = model.cached(pieces_of, entity.id())
    wrong = min((_differences(piece, stated, options.tolerance) for piece in pieces), key=len, default={})
    if wrong:
        yield _problem(stated, wrong, options.diameters)
    elif not pieces or pieces[0].arc is None:
        reason = Text("The shape cannot be measured as a piece of a tube.", "形状を円筒の一部として計測できません。")
        raise CannotCheck(reason)


def _number(model: Model, entity: Entity, path: PathOption | None) -> float:
    values = (value.si if type(value) is Typed else value for value in (path.values(model, entity) if path else ()))
    return next((float(value) for value in values if type(value) in (int, float)), math.nan)


def _differences(piece: Piece, stated: dict[str, float], tolerance: float) -> dict[str, float]:
    """The measured sizes that are not as stated. Nothing differs from one that is not stated, which is NaN."""

    def slope(name: str, steepest: float) -> float:
        return math.tan(min(abs(stated[name]), 1.0) if math.isfinite(stated[name]) else steepest)

    arc, wrong = piece.arc, {}
    radius = stated["outer_radius"] if stated["outer_radius"] > 0 else arc.outer if arc else 0.0
    leeway = tolerance + 4 * radius * slope("taper", _STEEPEST_TAPER)
    if all(abs(width - stated["width"]) > leeway for width in piece.widths):
        wrong["width"] = piece.widths[0]
    if arc is None:
        return wrong
    thickness = arc.outer - arc.inner
    # A radius that agrees as nearly as can be told is taken as stated, so that the others are held to it closely.
    agrees = not abs(arc.outer - stated["outer_radius"]) > tolerance + arc.doubt
    outer = radius if agrees else arc.outer
    if not agrees:
        wrong["outer_radius"] = arc.outer
    doubt = 0.0 if stated["outer_radius"] > 0 else arc.doubt
    if abs(outer - thickness - stated["inner_radius"]) > tolerance + arc.facet + doubt:
        wrong["inner_radius"] = outer - thickness
    if abs(thickness - stated["thickness"]) > tolerance + arc.facet:
        wrong["thickness"] = thickness
    slanted = thickness * slope("joint", _STEEPEST_END) + piece.widths[0] * slope("insert", _STEEPEST_END)
    if abs(arc.angle * arc.outer - stated["angle"] * outer) > 2 * (tolerance + slanted) + stated["angle"] * doubt:
        wrong["angle"] = arc.angle * arc.outer / outer
    return wrong


def _problem(stated: dict[str, float], measured: dict[str, float], diameters: bool) -> Problem:
    def listed(sizes: dict[str, float]) -> Text:
        names, scale = (_NAMES | _TUBE_NAMES, 2000) if diameters else (_NAMES, 1000)
        shown = {
            name: f"{math.degrees(sizes[name]):.1f}°" if name == "angle" else f"{sizes[name] * scale:.0f} mm"
            for name in measured
        }
        return joined(names[name] + verbatim(f" {size}") for name, size in shown.items())

    expected, found = listed(stated), listed(measured)
    message = Text(
        f"The shape is drawn with {found.en}, but the attributes state {expected.en}.",
        f"形状の寸法（{found.ja}）が、属性の値（{expected.ja}）と一致しません。",
    )
    return Problem(expected, found, message)
