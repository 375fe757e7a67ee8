"""A standard case with no layers or profile becomes the plain class, which asks for none."""

from ...text import Text
from ..breaches import breaking, where
from ..editor import Editor
from ..fix import Fix

_RULES = where(
    "IfcWallStandardCase.WR1",
    "IfcSlabStandardCase.HasMaterialLayerSetusage",
    *(f"Ifc{name}StandardCase.HasMaterialLayerSetUsage" for name in ("Wall", "Plate")),
    *(f"Ifc{name}StandardCase.HasMaterialProfileSetUsage" for name in ("Beam", "Column", "Member")),
)


def _make_plain(editor: Editor, element: int) -> None:
    editor.retype(element, editor.kind(element).lineage[1], editor.instance(element).values)


FIX = Fix(
    "standard-cases",
    Text(
        "Give standard-case elements with no layers the plain class, such as IfcWall: {}.",
        "層構成のない StandardCase の要素 {} 件を、IfcWall などの通常のクラスにします。",
    ),
    _RULES,
    breaking(_RULES),
    _make_plain,
)
