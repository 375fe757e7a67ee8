"""The bytes to save: a STEP file as it is, or in a zip."""

import io
import zipfile
from pathlib import Path

from ..errors import IfcCheckError
from ..text import Text

_ZIP_SUFFIXES = (".ifczip", ".zip")
_UTF8_NAME = 0x800


class _Entry(zipfile.ZipInfo):
    """Keeps the bytes of its name. `zipfile` reads Windows' cp932 as cp437, and would save that as UTF-8."""

    def __init__(self, original: zipfile.ZipInfo) -> None:
        super().__init__(original.filename)
        for slot in zipfile.ZipInfo.__slots__:
            if hasattr(original, slot):
                setattr(self, slot, getattr(original, slot))
        self._mark = original.flag_bits & _UTF8_NAME

    def _encodeFilenameFlags(self) -> tuple[bytes, int]:
        # The newest Pythons mark every name that they write as UTF-8.
        flags = self.flag_bits & ~_UTF8_NAME | self._mark
        return self.orig_filename.encode("utf-8" if self._mark else "cp437"), flags


def packed(step: bytes, original: Path, member: str | None, destination: Path | None) -> bytes:
    """The destination's name decides. In place, or with no destination, a zip stays a zip."""
    zipped = bool(member) if destination is None else destination.suffix.lower() in _ZIP_SUFFIXES
    if not zipped:
        return step
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        if member:
            _copy(original, archive, member, step)
        else:
            archive.writestr(zipfile.ZipInfo(f"{(destination or original).stem}.ifc"), step, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def _copy(original: Path, archive: zipfile.ZipFile, member: str, step: bytes) -> None:
    """Every member keeps its name, its place and its date, so the same fix gives the same bytes."""
    try:
        with zipfile.ZipFile(original) as before:
            archive.comment = before.comment
            for entry in before.infolist():
                archive.writestr(_Entry(entry), step if entry.filename == member else before.read(entry))
    except (OSError, zipfile.BadZipFile, NotImplementedError, RuntimeError) as error:
        raise IfcCheckError(
            Text(
                f"Cannot copy the other files in {original} ({error}). Save the model alone with -o NAME.ifc.",
                f"{original} 内の他のファイルを複製できません（{error}）。-o 名前.ifc でモデルだけを保存してください。",
            )
        ) from error
