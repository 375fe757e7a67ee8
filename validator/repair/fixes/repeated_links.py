"""A link that is stated twice between the same two objects is stated once."""

from collections.abc import Iterator

import numpy as np

from ...checks.fixable._inverses import DROPPED_WHEN_REPEATED
from ...express import links
from ...text import Text
from ..breaches import where
from ..editor import Editor
from ..fix import Fix
from ..removal import detach


def _linked_twice(editor: Editor) -> Iterator[tuple[str, int]]:
    for class_name, (_, related) in DROPPED_WHEN_REPEATED.items():
        targets = editor.model.cached(links.distinct_edges, class_name, related)[1]
        yield from ((class_name, target) for target in np.unique(targets[~links.starts(targets)]).tolist())


def _keep_first(editor: Editor, subject: tuple[str, int]) -> None:
    class_name, target = subject
    (relating, related), seen = DROPPED_WHEN_REPEATED[class_name], set()
    for link in editor.holders(target, class_name, related):
        if (end := editor.get(link, relating)) in seen:
            detach(editor, link, related, target)
        seen.add(end)


FIX = Fix(
    "repeated-links",
    Text("Remove links that are stated twice: {}.", "二重に書かれた関連付け {} 件を 1 つにします。"),
    ("ifc.schema.inverse-cardinality", "plateau.0016.once", *where("IfcObject.WR1", "IfcSpatialStructureElement.WR41")),
    _linked_twice,
    _keep_first,
)
