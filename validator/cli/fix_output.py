"""The files that `ifccheck fix` writes: the model, and the list of changes."""

import argparse
from collections.abc import Callable
from pathlib import Path

import msgspec

from ..errors import IfcCheckError, UsageError
from ..output.files import cannot_write, ensure_writable, write_atomically
from ..output.pasting import as_argument, command_line
from ..repair import Repair
from ..repair.packing import packed
from ..repair.record import FORMAT
from ..results import ModelResult
from ..text import Text


class Output:
    """Making one refuses a destination that must not be written, before any time goes on the check."""

    def __init__(
        self,
        options: argparse.Namespace,
        destination: Path | None,
        fixed: Repair,
        fix_by_config: Callable[[Path], Repair] | None,
    ) -> None:
        self._options, self._destination, self._fixed, self._fix_by_config = options, destination, fixed, fix_by_config
        self._data = self._to_write()
        if options.json:
            ensure_writable(options.json)

    def write(self, result: ModelResult) -> Path | None:
        """Where the model went, if anywhere."""
        written = None
        if self._data is not None and self._destination is not None and not self._options.dry_run:
            write_atomically(written := self._destination, self._data)
        if self._options.json:
            listing = {
                "format": FORMAT,
                "model": _encodable(self._options.model),
                "written": written and _encodable(written),
                "verdict": result.verdict,
                "counts": self._fixed.counts,
                "changes": self._fixed.details,
            }
            write_atomically(self._options.json, msgspec.json.format(msgspec.json.encode(listing)) + b"\n")
        return written

    def _to_write(self) -> bytes | None:
        """None when the destination already holds the result."""
        options, destination = self._options, self._destination
        if destination is None or (options.in_place and not self._fixed.changes):
            return None
        data = packed(self._fixed.step, options.model, self._fixed.member, options.output)
        try:
            if options.in_place or not destination.is_file() or not destination.stat().st_size:
                return data
            if destination.stat().st_size == len(data) and destination.read_bytes() == data:
                return None
        except OSError as error:
            raise cannot_write(destination, error) from error
        if options.force or self._is_an_earlier_result(destination):
            return data
        again = command_line(["ifccheck", "fix", as_argument(str(destination)), "--in-place"])
        raise UsageError(
            Text(
                f"{destination} already exists. To add to the fixes in it, give these flags to `{again}`. "
                "Otherwise choose another name, or replace it with --force.",
                f"{destination} はすでに存在します。その修正に追加するには、同じオプションを `{again}` に付けて"
                "実行してください。そうでなければ別の名前にするか、--force で置き換えてください。",
            )
        )

    def _is_an_earlier_result(self, destination: Path) -> bool:
        """What the same config block made of an earlier export: the same project, with nothing left to fix."""
        if self._fix_by_config is None or not self._fixed.changes:
            return False
        try:
            earlier = self._fix_by_config(destination)
        except IfcCheckError:
            return False
        return earlier.project == self._fixed.project and not earlier.changes


def _encodable(path: Path) -> str:
    return str(path).encode("utf-8", "backslashreplace").decode("utf-8")
