"""Giving a failure the path that it lies on: as a topic for baselines, and in words for people."""

from collections.abc import Sequence
from functools import cached_property, lru_cache

from msgspec.structs import replace

from ..model.refs import Ref
from ..model.rows import picked, places_of, put
from ..packs.library import Library
from ..text import NO_TEXT, Text
from .path_syntax import parse
from .path_words import chain_words, short_words, within
from .paths import Path
from .run import Batch, Failure, Verdict
from .spelling import what_they_have
from .values import id_of

_within = lru_cache(maxsize=1024)(within)


class PathNames:
    def __init__(self, text: str, path: Path, library: Library, called: Text | None = None) -> None:
        self._text, self._path, self._library, self._called = text, path, library, called

    @cached_property
    def words(self) -> Text:
        return self._called or short_words(parse(self._text), self._library)

    def located(self, verdicts: Sequence[Sequence[Failure]], failed: Batch) -> list[Verdict]:
        """`failed` holds what the path gave, and has its starts as holders."""
        absent = places_of([not row and verdict[0].missing for row, verdict in zip(failed.rows, verdicts, strict=True)])
        hints = dict(zip(absent, self.hints(failed.only(absent)), strict=True)) if absent else {}
        # A missing property set is one fault, not one for each of its properties.
        ends: dict[int, tuple[str, Text]] = {}
        for stage in self._path.stages:
            rows = failed.only(absent).walk(stage.walk) if absent else []
            if not all(rows):
                end = stage.label, self._called or chain_words(stage.nodes, self._library)
                ends |= {place: end for place, row in zip(absent, rows, strict=True) if not row}
                absent = list(picked(absent, places_of(rows)))
        located: list[Verdict] = []
        for place, (verdict, at) in enumerate(zip(verdicts, map(id_of, failed.holders), strict=True)):
            hint = hints.get(place)
            if place in ends:
                label, words = ends[place]
                located.append([replace(verdict[0], path=label, at=at, words=words, hint=hint)])
            else:
                located.append([self._inside(fault, at, hint or fault.hint) for fault in verdict])
        return located

    def hints(self, batch: Batch) -> list[Text]:
        """For holders from which the path gave nothing."""
        path, model = self._path, batch.run.model
        if not path.held:
            return [NO_TEXT] * len(batch.holders)
        owners = [next(iter(row), None) for row in batch.walk(path.owners)] if path.owners else batch.holders
        objects = model.family("IfcObjectDefinition")
        places = places_of([isinstance(owner, Ref) and owner.class_name in objects for owner in owners])
        return put([NO_TEXT] * len(owners), places, what_they_have(model, picked(owners, places), path.held))

    def _inside(self, fault: Failure, at: int | None, hint: Text) -> Failure:
        path, words = _dotted(self._path.label, fault.path), _within(self.words, fault.words)
        return replace(fault, path=path, at=fault.at or at, words=words, hint=hint)


def _dotted(outer: str, inner: str) -> str:
    if outer == "self" or not inner:
        return inner if outer == "self" else outer
    return f"{outer} {inner}" if inner.startswith("(") else f"{outer}.{inner}"
