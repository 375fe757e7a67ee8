"""The ways in which a check cannot be done. Each ends the command with exit status 2."""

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


def unexpected(error: BaseException) -> Text:
    """An exception that nothing foresaw, in one line that says where it was raised."""
    if isinstance(error, MemoryError):
        return Text("there is not enough memory.", "メモリが不足しています。")
    trace, place = error.__traceback__, ""
    while trace:
        place = f" ({trace.tb_frame.f_globals.get('__name__')}:{trace.tb_lineno})"
        trace = trace.tb_next
    return verbatim(f"{type(error).__name__}: {error}{place}")
