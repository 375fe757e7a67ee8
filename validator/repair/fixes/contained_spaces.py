"""A room or a storey that is listed among the contents of a place becomes a part of that place."""

from ...text import Text
from ..breaches import breaking, where
from ..editor import Editor, references
from ..fix import Fix
from ..removal import detach

_RULES = where("IfcRelContainedInSpatialStructure.WR31")


def _aggregate(editor: Editor, link: int) -> None:
    spaces = [each for each in editor.ids(link, "RelatedElements") if editor.is_a(each, "IfcSpatialStructureElement")]
    if loose := [space for space in spaces if not editor.holders(space, "IfcRelAggregates", "RelatedObjects")]:
        place = editor.get(link, "RelatingStructure")
        editor.add_beside(link, "IfcRelAggregates", b"'Aggregates'", place, references(loose))
    for space in spaces:
        detach(editor, link, "RelatedElements", space)


FIX = Fix(
    "contained-spaces",
    Text(
        "Make rooms parts of their storey, not contents: {}.",
        "階の内容物として書かれた部屋 {} 組を、階の構成要素に直します。",
    ),
    (*_RULES, *where("IfcSpatialStructureElement.WR41"), "plateau.*.parent"),
    breaking(_RULES),
    _aggregate,
)
