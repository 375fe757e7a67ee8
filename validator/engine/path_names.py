"""Giving a failure the path that it lies on: as a topic for baselines, and in words for people."""

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from ifcopenshell import entity_instance
from msgspec.structs import replace

from ..packs.library import Library
from ..text import NO_TEXT, Text
from .path_syntax import parse
from .path_words import chain_words, short_words, within
from .paths import Path
from .run import Failure, Run, Values, Verdict
from .spelling import what_it_has


class PathNames:
    def __init__(self, text: str, path: Path, library: Library, called: Text | None = None) -> None:
        self._text, self._path, self._library, self._called = text, path, library, called

    @cached_property
    def words(self) -> Text:
        return self._called or short_words(parse(self._text), self._library)

    def located(self, verdict: Sequence[Failure], value: Any, reached: Values, run: Run) -> Verdict:
        path, at = self._path, value.id() if type(value) is entity_instance else None
        if not reached and verdict[0].missing:
            hint = self.hint(value, run)
            # A missing property set is one fault, not one for each of its properties.
            for stage in path.stages:
                if not stage.walk(value, run):
                    words = self._called or chain_words(stage.nodes, self._library)
                    return [replace(verdict[0], path=stage.label, at=at, words=words, hint=hint)]
            verdict = [replace(fault, hint=hint) for fault in verdict] if hint else verdict
        return [
            replace(
                fault, path=_dotted(path.label, fault.path), at=fault.at or at, words=within(self.words, fault.words)
            )
            for fault in verdict
        ]

    def hint(self, value: Any, run: Run) -> Text:
        """For a path that gave nothing."""
        path = self._path
        owner = next(iter(path.owners(value, run)), None) if path.owners else value
        if path.held and run.model.is_a(owner, "IfcObjectDefinition"):
            return what_it_has(run.model, owner, path.held)
        return NO_TEXT


def _dotted(outer: str, inner: str) -> str:
    if outer == "self" or not inner:
        return inner if outer == "self" else outer
    return f"{outer} {inner}" if inner.startswith("(") else f"{outer}.{inner}"
