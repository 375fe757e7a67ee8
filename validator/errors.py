"""The ways in which a check cannot be done. Each ends the command with exit status 2."""

import errno

from .text import Text, verbatim


class IfcCheckError(Exception):
    """A cause that the user can act on, said in one line."""

    def __init__(self, text: Text | str) -> None:
        self.text = verbatim(text) if isinstance(text, str) else text
        super().__init__(self.text.en)

    def __reduce__(self) -> tuple[type["IfcCheckError"], tuple[Text]]:
        return type(self), (self.text,)


class UnreadableError(IfcCheckError):
    """The file is missing, or is not an IFC file at all."""


class LimitError(UnreadableError):
    """The input is past one of the `Limits`. The text names the limit."""


class PackError(IfcCheckError):
    """A pack, a schema delta or an IDS file is unknown or has a mistake."""


class UsageError(IfcCheckError):
    """An argument, a config file or a baseline is wrong."""


_RUNTIME = "winget install Microsoft.VCRedist.2015+.x64"
_SYSTEM_CAUSES = {
    errno.ENOENT: "ファイルまたはフォルダーがありません",
    errno.EACCES: "アクセスする権限がありません",
    errno.EPERM: "アクセスする権限がありません",
    errno.EISDIR: "ファイルではなくフォルダーです",
    errno.ENOTDIR: "パスの途中がフォルダーではありません",
    errno.EEXIST: "同じ名前のファイルがすでにあります",
    errno.ENAMETOOLONG: "名前が長すぎます",
    errno.ENOSPC: "ディスクの空きがありません",
    errno.EROFS: "読み取り専用の場所です",
}


def system_cause(error: OSError) -> Text:
    """Why the system refused, with no full stop."""
    return Text(error.strerror or str(error), _SYSTEM_CAUSES.get(error.errno or 0, f"OS のエラー {error.errno}"))


def unexpected(error: BaseException) -> Text:
    """An exception that nothing foresaw, in one line that says where it was raised."""
    if isinstance(error, MemoryError):
        return Text("there is not enough memory.", "メモリが不足しています。")
    if isinstance(error, ImportError) and "DLL load failed" in str(error):
        return Text(
            f"IfcOpenShell needs Microsoft's Visual C++ Redistributable (MSVCP140.dll). Install it: {_RUNTIME}",
            f"IfcOpenShell には Microsoft Visual C++ 再頒布可能パッケージ（MSVCP140.dll）が必要です。"
            f"導入方法: {_RUNTIME}",
        )
    trace, place = error.__traceback__, ""
    while trace:
        place = f" ({trace.tb_frame.f_globals.get('__name__')}:{trace.tb_lineno})"
        trace = trace.tb_next
    return verbatim(f"{type(error).__name__}: {error}{place}")
