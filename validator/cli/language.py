"""The language of the reports."""

import locale
import os
import re
from collections.abc import Sequence

from ..text import Language


def choose_language(flag: str | None = None) -> Language:
    """The flag's, or else the locale's."""
    named = flag or next((value for name in ("LC_ALL", "LC_MESSAGES", "LANG") if (value := os.environ.get(name))), None)
    if named is None:
        # Windows has no such variables, and calls its locale Japanese_Japan.
        try:
            named = locale.getlocale()[0]
        except ValueError:
            named = None
    return "ja" if (named or "").lower().startswith("ja") else "en"


def language_in(arguments: Sequence[str]) -> Language:
    """For an error that comes before the arguments are parsed, or from parsing them."""
    flags = re.findall(r"(?:^|\0)--lang[=\0](en|ja)\b", "\0".join(arguments))
    return choose_language(flags[-1] if flags else None)
