"""What a run of fixes changed, instance by instance."""

from collections.abc import Iterator

import msgspec

from ..reading.edits import Edit
from .editor import Editor

FORMAT = 1


class Change(msgspec.Struct, frozen=True, gc=False):
    kinds: tuple[str, ...]
    """The names of the fixes that made it."""
    id: int | None
    """None for a change to the text that is tied to no instance."""
    before: str | None
    """None for a new instance."""
    after: str | None
    """None for one that was removed."""


class Pass(msgspec.Struct, frozen=True):
    """One round of edits, and the text that they apply to."""

    data: bytes
    edits: list[Edit]


class Recorder:
    def __init__(self, editor: Editor) -> None:
        self._editor = editor
        self._kinds: dict[int, dict[str, None]] = {}
        self._splice_kinds: list[str] = []
        self._seen = 0

    def credit(self, kind: str) -> bool:
        """Puts every change since the last call down to this fix, and says whether there was one."""
        editor = self._editor
        fresh, splices = editor.history[self._seen :], len(editor.splices) - len(self._splice_kinds)
        self._seen += len(fresh)
        self._splice_kinds += [kind] * splices
        for instance_id, _, _ in fresh:
            self._kinds.setdefault(instance_id, {})[kind] = None
        return bool(fresh or splices)

    def changes(self) -> Iterator[Change]:
        editor, source = self._editor, self._editor.model.source

        def text(data: bytes) -> str:
            return data.decode(source.encoding or "utf-8", "backslashreplace")

        for kind, ((start, end, value), at) in zip(self._splice_kinds, editor.splices, strict=True):
            yield Change((kind,), at, text(source.data[start:end]), text(value))
        for instance_id, kinds in self._kinds.items():
            span, draft = source.span_of(instance_id), editor.changed[instance_id]
            if span or draft:
                before = text(source.data[span[0] : span[1]]) if span else None
                yield Change(tuple(kinds), instance_id, before, text(draft.line(instance_id)) if draft else None)
