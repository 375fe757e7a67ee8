"""An opening is named after what fills it, or else after what it is cut in."""

from collections.abc import Iterator

from ...model import relations
from ...text import Text
from ..editor import Editor
from ..fix import Fix
from ..naming import give_name, unnamed


def _names(editor: Editor) -> Iterator[tuple[int, str]]:
    model = editor.model
    for opening in unnamed(model, "IfcOpeningElement"):
        elements = (*relations.fillings(model, opening), *relations.voided(model, opening))
        after = next(filter(None, ((editor.text(element, "Name") or "").strip() for element in elements)), None)
        yield opening.id(), f"Opening: {after}" if after else "Opening"


FIX = Fix(
    "opening-names",
    Text("Name openings: {}.", "名称のない開口 {} 件に名称を付けます。"),
    ("plateau.0120.name",),
    _names,
    give_name,
    flag="--name-openings",
)
