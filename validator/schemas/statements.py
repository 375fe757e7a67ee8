"""Just enough of STEP's syntax to count and rewrite the attributes of an instance in its text."""

import re

STRING_OR_COMMENT = r"'[^']*+'|/\*.*?(?:\*/|\Z)"
_TOKEN = re.compile(rf"{STRING_OR_COMMENT}|[(),;]", re.DOTALL)


def attribute_spans(text: str, bracket: int) -> list[tuple[int, int]] | None:
    """Where each attribute lies in the list that opens at `bracket`. None if the list never closes."""
    spans, depth, start = [], 0, bracket + 1
    for token in _TOKEN.finditer(text, bracket):
        mark = token[0]
        depth += (mark == "(") - (mark == ")")
        if mark == ";":
            break
        if depth == 0 or (depth == 1 and mark == ","):
            spans.append((start, token.start()))
            start = token.end()
        if depth == 0:
            return spans if len(spans) > 1 or text[slice(*spans[0])].strip() else []
    return None
