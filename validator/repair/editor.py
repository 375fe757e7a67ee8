"""Changes to a file's own bytes, so that every line that need not change stays as it was."""

import hashlib
import re
from collections.abc import Iterable
from functools import cached_property

from ..errors import IfcCheckError
from ..model import Entity, Model
from ..reading.edits import Edit, apply_edits
from ..reading.strings import encode_string
from ..text import Text

_GUID_DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$"
_REST_OF_LINE = re.compile(rb"[ \t]*(?:\r\n|\n|\r)")
UNSET = b"$"


def real(number: float) -> bytes:
    mantissa, _, exponent = f"{number + 0.0:.15G}".partition("E")
    return (mantissa + ("" if "." in mantissa else ".") + (exponent and f"E{exponent}")).encode("ascii")


def references(ids: Iterable[int]) -> bytes:
    return b"(%s)" % b",".join(b"#%d" % each for each in ids)


class Editor:
    def __init__(self, model: Model) -> None:
        self.model, self._source = model, model.source
        self._data = self._source.data
        self._edits: dict[tuple[int, int], bytes] = {}
        self._texts: dict[tuple[int, str], str] = {}
        self._added: list[bytes] = []
        self._last_id = 0
        self._reencoded: list[Edit] = []

    def set(self, entity: Entity, attribute: str, value: bytes) -> None:
        kind = self.model.schema.entity(entity.is_a())
        spans = self._source.parameters_of(entity.id())
        if kind is None or len(spans) != len(kind.attributes):
            raise self._damaged(entity)
        start, end = spans[kind.attributes[attribute].index]
        if self._data[start:end].strip() != value:
            self._edits[start, end] = value
        else:
            self._edits.pop((start, end), None)

    def text(self, entity: Entity | None, attribute: str) -> str | None:
        """As it will be."""
        changed = None if entity is None else self._texts.get((entity.id(), attribute))
        return self.model.text(entity, attribute) if changed is None else changed

    def set_text(self, entity: Entity, attribute: str, text: str) -> bool:
        """Whether it had to change. Text that only has another encoding is left as it is."""
        if self.text(entity, attribute) == text:
            return False
        self._texts[entity.id(), attribute] = text
        self.set(entity, attribute, encode_string(text))
        return True

    def remove(self, entity: Entity) -> None:
        span = self._source.span_of(entity.id())
        if span is None:
            raise self._damaged(entity)
        start, end = span
        rest = _REST_OF_LINE.match(self._data, end)
        self._edits[start, rest.end() if rest and self._data[start - 1] in b"\r\n" else end] = b""

    def add(self, class_name: str, *values: bytes) -> int:
        self._last_id = (self._last_id or self.model.file.get_max_id()) + 1
        while self._last_id in self._mentioned:
            self._last_id += 1
        self._added.append(b"#%d=%s(%s);" % (self._last_id, class_name.upper().encode("ascii"), b",".join(values)))
        return self._last_id

    def add_rooted(self, class_name: str, project: Entity, name: str, *values: bytes) -> int:
        """With the project's history, and a GlobalId that is the same whenever this project is mended."""
        model = self.model
        history = model.one(project, "OwnerHistory", "IfcOwnerHistory") or next(
            iter(model.instances("IfcOwnerHistory")), None
        )
        guid = self._unused_guid(f"{model.text(project, 'GlobalId')}/{class_name}/{name.lower()}")
        owner = UNSET if history is None else b"#%d" % history.id()
        return self.add(class_name, guid, owner, encode_string(name), UNSET, *values)

    def reencode_text(self) -> int:
        """How many strings and byte order marks change."""
        self._reencoded = self._source.string_edits()
        return len(self._reencoded)

    @property
    def pending(self) -> int:
        return len(self._edits) + len(self._added)

    def edits(self) -> list[Edit]:
        """In order. One that lies within another, such as a string in a removed instance, is dropped."""
        wanted = [(start, end, value) for (start, end), value in self._edits.items()]
        if self._added:
            wanted.append(self._insertion())
        kept: list[Edit] = []
        for edit in sorted((*wanted, *self._reencoded), key=lambda edit: (edit[0], -edit[1])):
            if not kept or edit[0] >= kept[-1][1]:
                kept.append(edit)
        return kept

    def result(self) -> bytes:
        return apply_edits(self._data, self.edits())

    def _insertion(self) -> Edit:
        end = self._source.data_end
        assert end is not None, "a file that is cut short is refused before any repair"
        before = re.search(rb"(\r\n|\n|\r)([ \t]*)\Z", self._data[max(0, end - 200) : end])
        if before:
            at = end - len(before[2])
            return at, at, b"".join(line + before[1] for line in self._added)
        newline = b"\r\n" if b"\r\n" in self._data[:2000] else b"\n"
        return end, end, newline.join((b"", *self._added, b""))

    @cached_property
    def _mentioned(self) -> frozenset[int]:
        """Ids beyond the last instance that the file names. A new instance must not answer a dangling reference."""
        largest = self.model.file.get_max_id()
        numbers = map(int, re.findall(rb"#0*(\d{%d,18})" % len(str(largest)), self._data))
        return frozenset(number for number in numbers if number > largest)

    def _unused_guid(self, seed: str) -> bytes:
        while True:
            number = int.from_bytes(hashlib.sha256(seed.encode("utf-8", "replace")).digest()[:16], "big")
            seed = "".join(_GUID_DIGITS[(number >> shift) & 63] for shift in range(126, -1, -6))
            if (guid := encode_string(seed)) not in self._data:
                return guid

    def _damaged(self, entity: Entity) -> IfcCheckError:
        what, line = f"#{entity.id()} {entity.is_a()}", self._source.line_of(entity.id())
        return IfcCheckError(
            Text(
                f"{what} on line {line} is damaged, so it cannot be changed safely. Mend that first.",
                f"{line} 行目の {what} が壊れているため、安全に変更できません。先に修正してください。",
            )
        )
