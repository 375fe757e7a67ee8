"""A value that the reader could make out for certain is written as the schema wants it."""

from ...reading.edits import Edit
from ...text import Text
from ..editor import Editor
from ..fix import Fix, Stage

_SCHEMA_RULES = ("required", "derived", "attribute-type", "select", "list-size", "list-duplicate", "string-length")


def _corrections(editor: Editor) -> dict[tuple[Edit, int | None], None]:
    return {(fault.correction, fault.at): None for fault in editor.model.source.faults if fault.correction}


FIX = Fix(
    "values",
    Text(
        "Write missing and miswritten values in the standard way: {}.",
        "未設定の値と書式の誤った値 {} 件を、標準の書き方に直します。",
    ),
    ("ifc.syntax.header", *(f"ifc.schema.{name}" for name in _SCHEMA_RULES)),
    _corrections,
    lambda editor, correction: editor.splices.append(correction),
    Stage.READING,
)
