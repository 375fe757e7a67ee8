"""A room's boundary that is called physical or virtual against what its element is, is called neither."""

from ...text import Text
from ..breaches import breaking, where
from ..fix import Fix

_RULES = where("IfcRelSpaceBoundary.WR1", "IfcRelSpaceBoundary.CorrectPhysOrVirt")

FIX = Fix(
    "space-boundaries",
    Text(
        "Set room boundaries that contradict their element to NOTDEFINED: {}.",
        "要素と矛盾する部屋の境界 {} 件の区分を NOTDEFINED にします。",
    ),
    _RULES,
    breaking(_RULES),
    lambda editor, boundary: editor.put(boundary, "PhysicalOrVirtualBoundary", b".NOTDEFINED."),
)
