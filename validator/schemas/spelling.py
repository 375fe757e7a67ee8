"""Rewrites the second spellings in a file's text, so that rules meet only the first."""

import re
from typing import TYPE_CHECKING

from .statements import STRING_OR_COMMENT, attribute_spans

if TYPE_CHECKING:
    from .view import Schema

_GAP = r"(?:\s|/\*.*?\*/)*+"
_INSTANCE = re.compile(rf"{STRING_OR_COMMENT}|={_GAP}(\w+){_GAP}\(", re.DOTALL)
_ENUMERATOR = re.compile(rf"{STRING_OR_COMMENT}|(?:\b(\w+)\s*\(\s*)?\.([A-Za-z_]\w*)\.", re.DOTALL)


def respell(schema: "Schema", text: str) -> str:
    entities: dict[str, str] = {}
    enumerators: dict[tuple[str, str], str] = {}
    for first, others in schema.spellings.items():
        owner, dot, value = first.upper().partition(".")
        for other in others:
            if dot:
                enumerators[owner, other] = value
            else:
                entities[other.upper()] = owner
    words = [rf"{name}\b" for name in entities] + [rf"\.{other}\." for _, other in enumerators]
    suspect = re.compile("|".join(words), re.IGNORECASE)
    if not suspect.search(text):
        return text

    edits: list[tuple[int, int, str]] = []
    instances = [match for match in _INSTANCE.finditer(text) if match[1]]
    for match, end in zip(instances, [*(each.start() for each in instances[1:]), len(text)], strict=False):
        if not suspect.search(text, match.start(), end):
            continue
        if first := entities.get(match[1].upper(), ""):
            edits.append((*match.span(1), first))
        kind = schema.entity(match[1])
        spans = attribute_spans(text, match.end() - 1) or ()
        for attribute, span in zip(kind.attributes.values() if kind else (), spans, strict=False):
            for found in _ENUMERATOR.finditer(text, *span):
                enumeration = found[1] or schema.type_lineage(attribute.type)[-1]
                if found[2] and (first := enumerators.get((enumeration.upper(), found[2].upper()), "")):
                    edits.append((*found.span(2), first))

    pieces, done = [], 0
    for start, end, word in edits:
        if start >= done:
            pieces += text[done:start], word
            done = end
    return "".join([*pieces, text[done:]])
