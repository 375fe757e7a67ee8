"""A property keeps its value in the wider type. A zero that stands for "not given" is unset."""

import re

from ...checks.fixable.zero_measures import PROPERTIES, unset_zeros
from ...text import Text
from ..breaches import breaking, where
from ..editor import UNSET, Editor
from ..fix import Fix

_NARROW = re.compile(rb"(?<![\w'])IFC(?:POSITIVE|NORMALISED|NONNEGATIVE)(?=[A-Z]+\()")
_RULES = where(
    *(f"IfcPositive{name}.WR1" for name in ("LengthMeasure", "RatioMeasure", "PlaneAngleMeasure", "Integer")),
    *("IfcNormalisedRatioMeasure.WR1", "IfcNonNegativeLengthMeasure.NotNegative"),
)


def _widen(editor: Editor, instance: int) -> None:
    for name in unset_zeros(editor.model, editor.model.by_id(instance)):
        editor.put(instance, name, UNSET)
    for name in editor.kind(instance).attributes if editor.is_a(instance, *PROPERTIES) else ():
        # All of its values, as they must be of one type.
        if b"'" not in (held := editor.get(instance, name)):
            editor.put(instance, name, _NARROW.sub(b"IFC", held))


FIX = Fix(
    "zero-measures",
    Text(
        "Fix measures that must be positive and are not: {}.",
        "正の値を表す型に 0 や範囲外の値が入っている {} 件を直します。",
    ),
    _RULES,
    breaking(_RULES),
    _widen,
)
