"""The bytes to save: a STEP file as it is, or in a zip."""

import io
import zipfile
from pathlib import Path

from ..errors import IfcCheckError
from ..text import Text

_ZIP_SUFFIXES = (".ifczip", ".zip")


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
    """Every member keeps its place and its date, so the same repair gives the same bytes."""
    try:
        with zipfile.ZipFile(original) as before:
            archive.comment = before.comment
            for entry in before.infolist():
                archive.writestr(entry, step if entry.filename == member else before.read(entry))
    except (OSError, zipfile.BadZipFile, NotImplementedError, RuntimeError) as error:
        raise IfcCheckError(
            Text(
                f"Cannot copy the other files in {original} ({error}). Save the model alone with -o NAME.ifc.",
                f"{original} 内の他のファイルを複製できません（{error}）。-o 名前.ifc でモデルだけを保存してください。",
            )
        ) from error
