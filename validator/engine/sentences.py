"""The sentence for a failure, when its rule has no message of its own."""

import re

from ..text import Text, japanese, verbatim
from .run import Failure

_BARE_NUMBER = re.compile(r"-?[\d.]+(?:e[-+]?\d+)?")
_IT = Text("it", "対象")


def sentence(failure: Failure) -> Text:
    what, expected, found = failure.words, failure.expected, failure.found
    if failure.predicate:
        said = Text(f"{(what or _IT).en} {failure.predicate.en}", japanese((what or _IT).ja, failure.predicate.ja))
    elif failure.missing and what:
        verb = "are" if re.fullmatch(r"the [a-z ]*[^s]s( of .*)?", what.en) else "is"
        said = Text(f"{what.en} {verb} missing.", japanese(what.ja, "がありません。"))
    else:
        demand = japanese(found.ja, "です。", expected.ja, "にしてください。")
        said = (
            Text(f"{what.en} is {found.en}, but must be {expected.en}.", japanese(what.ja, "が", demand))
            if what
            else Text(f"Expected {expected.en}, but found {found.en}.", japanese("現在は", demand))
        )
    return Text(re.sub(r"^(the|what|it) ", lambda word: word[0].title(), said.en), said.ja)


def expected_and_found(failure: Failure) -> tuple[Text, Text]:
    """A bare number is given with what it is the number of."""
    if failure.problem or not failure.words or not _BARE_NUMBER.fullmatch(failure.found.en):
        return failure.expected, failure.found
    what = Text(failure.words.en.removeprefix("the "), failure.words.ja) + verbatim(": ")
    return what + failure.expected, what + failure.found
