"""The record of what is left out, and the guard that keeps one element's failure from ending the run."""

from collections.abc import Iterator
from contextlib import contextmanager

from ...errors import IfcCheckError
from ...text import Text
from ..features import LeftOut


class Losses:
    def __init__(self) -> None:
        self._found: dict[tuple[int, Text], LeftOut] = {}
        self._harmed: set[int] = set()

    def add(self, source: int, reason: Text, partial: bool = False) -> None:
        self._found[source, reason] = LeftOut(source, reason, partial=partial)
        self._harmed.add(source)

    def note(self, source: int, reason: Text, partial: bool = False) -> None:
        """For an element that has nothing wrong with it."""
        self._found[source, reason] = LeftOut(source, reason, harmless=True, partial=partial)

    def __contains__(self, source: int) -> bool:
        return source in self._harmed

    @contextmanager
    def guarding(self, source: int) -> Iterator[None]:
        try:
            yield
        except (IfcCheckError, MemoryError):
            raise
        except Exception as error:
            cause = type(error).__name__
            self.add(
                source, Text(f"its shape could not be processed ({cause})", f"形状を処理できませんでした（{cause}）")
            )

    def all(self) -> tuple[LeftOut, ...]:
        return tuple(sorted(self._found.values(), key=lambda each: (each.source, each.reason.en)))
