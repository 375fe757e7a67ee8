"""True north is written with two numbers: without a Z of 0 in IFC4, and without Revit 2013's leading 2."""

import math

from ...text import Text
from ..breaches import where
from ..editor import Editor, real, reference
from ..fix import Fix
from ..removal import sweep


def _rewrite(editor: Editor, context: int) -> None:
    model = editor.model
    before = editor.ids(context, "TrueNorth")
    ratios = model.numbers(model.one(model.by_id(context), "TrueNorth"), "DirectionRatios")
    if len(ratios) == 3 and ratios[0] == 2 and abs(math.hypot(*ratios[1:]) - 1) < 1e-6:
        level = ratios[1:]
    elif len(ratios) == 3 and abs(ratios[2]) < 1e-6 and model.schema.family != "IFC2X3":
        level = ratios[:2]
    else:
        return
    editor.put(context, "TrueNorth", reference(editor.add("IfcDirection", b"(%s)" % b",".join(map(real, level)))))
    sweep(editor, *before)


FIX = Fix(
    "true-north",
    Text(
        "Write true north as a level direction, in contexts: {}.",
        "コンテキスト {} 件の真北を水平な方向として書き直します。",
    ),
    ("plateau.0006.true-north", *where("IfcGeometricRepresentationContext.North2D")),
    lambda editor: [each.id() for each in editor.model.instances("IfcGeometricRepresentationContext", subtypes=False)],
    _rewrite,
)
