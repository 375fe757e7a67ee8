"""The language of the reports."""

import locale
import os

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
