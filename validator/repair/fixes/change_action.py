"""The MVD wants ADDED, as a delivery is a new model. IFC4 wants a date with any change."""

from ...text import Text
from ..breaches import where
from ..editor import UNSET, Editor
from ..fix import Fix


def _set(editor: Editor, history: int) -> None:
    action = editor.get(history, "ChangeAction")
    if editor.model.schema.family == "IFC2X3":
        # What is marked as deleted must not come back.
        if b"DELETED" not in action:
            editor.put(history, "ChangeAction", b".ADDED.")
    elif action in (b".ADDED.", b".MODIFIED.", b".DELETED.") and editor.get(history, "LastModifiedDate") == UNSET:
        editor.put(history, "LastModifiedDate", editor.get(history, "CreationDate"))


FIX = Fix(
    "change-action",
    Text("Fix the change recorded in owner histories: {}.", "所有者履歴 {} 件の変更の記録を直します。"),
    ("plateau.0010.change-action", *where("IfcOwnerHistory.CorrectChangeAction")),
    lambda editor: [history.id() for history in editor.model.instances("IfcOwnerHistory")],
    _set,
)
