"""With no unit of area, volume or angle, values are read in SI units. The file is made to say so."""

from collections.abc import Iterator

from ...text import Text
from ..editor import UNSET, Editor
from ..fix import Fix

_SI = {"AREAUNIT": b".SQUARE_METRE.", "VOLUMEUNIT": b".CUBIC_METRE.", "PLANEANGLEUNIT": b".RADIAN."}


def _missing(editor: Editor) -> Iterator[tuple[int, str]]:
    model = editor.model
    for project in model.instances("IfcProject")[:1]:
        for assignment in model.many(project, "UnitsInContext", "IfcUnitAssignment"):
            # A file with no unit of length has lost its units, and SI would be a guess.
            if "LENGTHUNIT" in model.units.assigned:
                yield from ((assignment.id(), kind) for kind in _SI if kind not in model.units.assigned)


def _assign(editor: Editor, subject: tuple[int, str]) -> None:
    assignment, kind = subject
    editor.append(assignment, "Units", editor.add("IfcSIUnit", b"*", b".%s." % kind.encode("ascii"), UNSET, _SI[kind]))


FIX = Fix(
    "missing-units",
    Text(
        "Add the SI units (m2, m3, radian) that missing units are read as: {}.",
        "未設定の単位 {} 件に、既定の SI 単位（m2、m3、ラジアン）を設定します。",
    ),
    ("plateau.0004.units",),
    _missing,
    _assign,
)
