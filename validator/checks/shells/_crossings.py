"""What the checks of faces that pass through each other share."""

from collections.abc import Sequence

from ...engine.contract import CannotCheck, CheckOptions
from ...geometry.crossings import Crossing, TooIntricate, crossing
from ...geometry.solids import Shape
from ...text import Text
from ..shape_helpers import distance

NO_CROSSING = Text("faces that meet only at their edges", "面どうしが辺だけで接する")


class DepthOptions(CheckOptions, frozen=True):
    """`depth`: how far one face may reach through another."""

    depth: float = 0.001


def find_crossing(shapes: Sequence[Shape], options: DepthOptions, within: bool) -> Crossing | None:
    try:
        return crossing(shapes, options.depth, within)
    except TooIntricate:
        reason = Text("The shape has too many faces to compare them all.", "面が多すぎるため、すべてを比較できません。")
        raise CannotCheck(reason) from None


def extent_of(found: Crossing) -> Text:
    size = distance(found.length)
    return Text(f"faces that cross along {size}", f"長さ {size} にわたる面の交差")
