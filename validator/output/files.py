"""Writing a file whole or not at all."""

import contextlib
import errno
import os
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TextIO

from ..errors import IfcCheckError, system_cause
from ..text import Text

Content = bytes | Iterable[bytes]

# A colon would write to a hidden stream of another file, with no error.
_WINDOWS_REFUSES = re.compile(r'[<>:"|?*\x00-\x1f]|^(PRN|AUX|COM[1-9]|LPT[1-9]|CON|NUL)(\.|$)', re.IGNORECASE)
_DISK_FULL = Text("the disk is full", "ディスクの空き容量がありません")
_CAUSES = {
    errno.ENOSPC: _DISK_FULL,
    errno.EDQUOT: _DISK_FULL,
    errno.ENOENT: Text("its folder does not exist", "フォルダーが存在しません"),
    errno.ENOTDIR: Text("part of its path is not a folder", "パスの途中にフォルダーでないものがあります"),
    errno.EISDIR: Text("it is a folder", "同じ名前のフォルダーがあります"),
    errno.EINVAL: Text(
        'the system does not take that name. Windows refuses < > : " | ? * and names such as CON',
        'その名前は使えません。Windows では < > : " | ? * と、CON などの名前を使えません',
    ),
    errno.EROFS: Text("the drive is read-only", "ドライブが読み取り専用です"),
    errno.EACCES: Text(
        "permission is denied, or another program has it open",
        "書き込み権限がないか、他のプログラムがファイルを開いています",
    ),
}


def ensure_writable(path: str | Path) -> None:
    """Raise IfcCheckError unless `write_atomically` can write here. Nothing is changed."""
    try:
        if is_device(Path(path)):
            return
        if os.name == "nt" and _WINDOWS_REFUSES.search(Path(path).name):
            raise OSError(errno.EINVAL, "")
        target = Path(os.path.realpath(path))
        if target.exists():
            target.open("r+b").close()
        probe = _beside(target)
        probe.open("xb").close()
        probe.unlink()
    except OSError as error:
        raise cannot_write(path, error) from error


def write_atomically(path: str | Path, data: Content) -> None:
    """Replace the file at `path` with `data`. After any failure or interruption it is as it was."""
    try:
        if is_device(Path(path)):
            with Path(path).open("wb") as stream:
                stream.writelines(_chunks(data))
        else:
            _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise cannot_write(path, error) from error


def write_to_standard_output(data: Content) -> None:
    """Write bytes, so that the report is UTF-8 whatever the console's encoding."""
    with writing_to(sys.stdout):
        sys.stdout.flush()
        sys.stdout.buffer.writelines(_chunks(data))


@contextlib.contextmanager
def writing_to(stream: TextIO) -> Iterator[None]:
    """A reader that stops early, as `head` does, changes neither the exit status nor the other reports."""
    try:
        yield
        stream.flush()
    except OSError as error:
        # Python flushes the stream again at exit, which would fail in the same way.
        with contextlib.suppress(OSError), Path(os.devnull).open("wb") as nowhere:
            os.dup2(nowhere.fileno(), stream.fileno())
        # Windows reports a closed pipe as EINVAL.
        if error.errno not in (errno.EPIPE, errno.EINVAL):
            raise cannot_write("<stdout>", error) from error


def cannot_write(path: str | Path, error: OSError) -> IfcCheckError:
    cause = _CAUSES.get(error.errno or 0) or system_cause(error)
    return IfcCheckError(Text(f"Cannot write {path}: {cause.en}.", f"{path} に書き込めません。{cause.ja}。"))


def _replace(target: Path, data: Content) -> None:
    draft = _beside(target)
    try:
        with draft.open("xb") as stream:
            stream.writelines(_chunks(data))
            stream.flush()
            # A full disk can go unnoticed until the data is forced out.
            os.fsync(stream.fileno())
        with contextlib.suppress(OSError):
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except BaseException:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise


def _chunks(data: Content) -> Iterable[bytes]:
    return (bytes(data),) if isinstance(data, bytes | bytearray) else data


def is_device(path: Path) -> bool:
    """A pipe or a device such as /dev/null, which must be written to and never replaced."""
    is_windows_null = os.name == "nt" and path.name.upper() == "NUL"
    return is_windows_null or path.is_char_device() or path.is_fifo()


def _beside(target: Path) -> Path:
    return target.parent / f".ifccheck-{os.urandom(6).hex()}.tmp"
