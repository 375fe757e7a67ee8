"""In a latitude or a longitude, 60 seconds become a minute, and a million millionths a second."""

from ...checks.fixable.carried_angles import ANGLES, has_one_sign
from ...text import Text
from ..breaches import where
from ..editor import Editor
from ..fix import Fix

_MILLIONTHS = (3600 * 10**6, 60 * 10**6, 10**6, 1)
_LIMITS = (361, 60, 60, 10**6)


def _carry(editor: Editor, site: int) -> None:
    if site in editor.changed:
        return  # The model no longer says what it holds. The next pass will.
    for attribute in ANGLES:
        parts = editor.model.get(editor.model.by_id(site), attribute) or ()
        if any(abs(part) >= limit for part, limit in zip(parts, _LIMITS, strict=False)) and has_one_sign(parts):
            rest, carried = abs(sum(part * size for part, size in zip(parts, _MILLIONTHS, strict=False))), []
            for size in _MILLIONTHS[: len(parts)]:
                whole, rest = divmod(rest, size)
                carried.append(b"%d" % (-whole if min(parts) < 0 else whole))
            editor.put(site, attribute, b"(%s)" % b",".join(carried))


FIX = Fix(
    "site-angles",
    Text(
        "Carry the minutes and seconds in the position of sites: {}.", "敷地 {} 件の緯度・経度の分と秒を繰り上げます。"
    ),
    (
        "plateau.0035.millionths",
        *where(*(f"IfcCompoundPlaneAngleMeasure.{name}InRange" for name in ("Minutes", "Seconds", "Microseconds"))),
        *where("IfcCompoundPlaneAngleMeasure.WR2", "IfcCompoundPlaneAngleMeasure.WR3"),
    ),
    lambda editor: [site.id() for site in editor.model.instances("IfcSite")],
    _carry,
)
