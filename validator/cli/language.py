"""The language of the reports."""

import contextlib
import locale
import os
import re
from collections.abc import Iterator, Sequence

from ..errors import IfcCheckError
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
    """Before the arguments are parsed, as the help and the parser's mistakes need it too."""
    flags = re.findall(r"(?:^|\0)--lang[=\0](en|ja)\b", "\0".join(arguments))
    return choose_language(flags[-1] if flags else None)


def without_language(arguments: Sequence[str]) -> Sequence[str]:
    """The arguments after a `--lang` that stands first."""
    if arguments and arguments[0] == "--lang":
        return arguments[2:]
    return arguments[1:] if arguments and arguments[0].startswith("--lang=") else arguments


@contextlib.contextmanager
def errors_in(language: Language) -> Iterator[None]:
    """For a language from a config file, which the arguments do not show."""
    try:
        yield
    except IfcCheckError as error:
        raise type(error)(error.text.get(language)) from error
