"""What the checks of faces that pass through each other share."""

from ...engine.contract import CannotCheck, CheckOptions
from ...geometry.crossings import Crossing
from ...text import Text
from ..shape_helpers import distance

NO_CROSSING = Text("faces that meet only at their edges", "面どうしが辺だけで接する")


class DepthOptions(CheckOptions, frozen=True):
    """`depth`: how far one face may reach through another."""

    depth: float = 0.001


def judged(found: dict[int, Crossing | None], row: int) -> Crossing | None:
    """The crossing of one of the groups that `crossings` was given."""
    if row in found and found[row] is None:
        raise CannotCheck(Text("The shape has too many faces to compare.", "面が多すぎるため、比較できません。"))
    return found.get(row)


def extent_of(found: Crossing) -> Text:
    size = distance(found.length)
    return Text(f"faces that cross along {size}", f"長さ {size} にわたる面の交差")
