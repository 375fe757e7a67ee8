"""What the commands' argument parsers share."""

import argparse
import re
from typing import NoReturn

from ..errors import UsageError
from ..text import Text, suggestion


class Parser(argparse.ArgumentParser):
    """A mistake is one line, with the nearest flag."""

    def __init__(self, command: str, description: str, epilog: str | None = None) -> None:
        super().__init__(
            f"ifccheck {command}".strip(),
            description=description,
            epilog=epilog,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )

    def add_language(self) -> None:
        self.add_argument("--lang", choices=("en", "ja"), help="the language of the output (default: the locale's)")

    def error(self, message: str) -> NoReturn:
        unknown = re.match(r"unrecognized arguments: .*?(--[\w-]+)", message)
        hint = suggestion(unknown[1], self._option_string_actions) if unknown else ""
        raise UsageError(
            Text(
                f"{message}.{hint} See {self.prog} --help.", f"{message}。{hint}{self.prog} --help を参照してください。"
            )
        )
