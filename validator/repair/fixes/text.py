"""Shift_JIS, UTF-8, UTF-16 and stray backslashes become the escapes that ISO 10303-21 prescribes."""

from ...text import Text
from ..editor import Editor
from ..fix import Fix, Stage


def _rewrite(editor: Editor, _: None) -> None:
    editor.splices += [(edit, None) for edit in editor.model.source.string_edits()]


FIX = Fix(
    "text",
    Text("Write the text in the standard encoding.", "文字を規格どおりの表記で書き直します。"),
    ("ifc.syntax.encoding", "ifc.syntax.string"),
    lambda editor: [None],
    _rewrite,
    Stage.TEXT,
    "--reencode-text",
)
