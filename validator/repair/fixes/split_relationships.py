"""Where a whole, a type or a group may have only one relationship to its members, several become one."""

from collections.abc import Iterator

from ...checks.fixable._inverses import MERGED_WHEN_SEVERAL
from ...text import Text
from ..breaches import held, held_too_often, where
from ..editor import Editor
from ..fix import Fix
from ..removal import delete

_WHOLES = ("IfcStair", "IfcRoof", "IfcRamp")


def _split(editor: Editor) -> Iterator[tuple[int, str, str]]:
    model = editor.model
    for class_name, name in MERGED_WHEN_SEVERAL:
        yield from (
            (each, inverse.entity, inverse.attribute) for each, inverse in held_too_often(model, class_name, name)
        )
    for class_name in _WHOLES:
        ids, counts = held(model, class_name, "IfcRelAggregates", "RelatingObject")
        yield from ((whole, "IfcRelAggregates", "RelatingObject") for whole in ids[counts > 1].tolist())


def _merge(editor: Editor, subject: tuple[int, str, str]) -> None:
    links = editor.holders(*subject)
    for other in links[1:]:
        for member in editor.ids(other, "RelatedObjects"):
            editor.append(links[0], "RelatedObjects", member)
        delete(editor, other)


FIX = Fix(
    "split-relationships",
    Text(
        "Join the several relationships of one whole or type: {}.",
        "複数に分かれた、同じ親またはタイプの関係 {} 組を 1 つにまとめます。",
    ),
    ("ifc.schema.inverse-cardinality", *where(*(f"{name}.WR1" for name in _WHOLES))),
    _split,
    _merge,
)
