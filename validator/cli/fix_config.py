"""The `fix` block of ifccheck.yaml, read as the flags that it stands for."""

import argparse
import os
import re
from pathlib import Path

from ..errors import PackError, UsageError
from ..packs.spec import as_list
from ..repository.config import NO_CONFIG, Config, displaced_by, file_in, load_config
from ..text import verbatim

_BLOCK = re.compile(rb"^[^#\n]*\bfix[\"']? *:", re.MULTILINE)


def config_with_fix_block(model: Path, given: str | None, search: bool) -> Config:
    """The nearest file, if it has a `fix` block for the model. Any other, even a broken one, has no say."""
    folders = Path(os.path.abspath(model)).parents if search else ()  # noqa: PTH100 - A link stays where it is.
    path = Path(given) if given is not None else next(filter(None, map(file_in, folders)), None)
    if path is None or (given is None and not _mentions_fix(path)):
        return NO_CONFIG
    config = load_config(path)
    return config if given is not None or config.fix_flags(str(model)) else NO_CONFIG


def fill_from_config(options: argparse.Namespace, parser: argparse.ArgumentParser, config: Config, model: Path) -> None:
    """Gives `options` each value of the block that the parser has a flag for, and that no flag overrides."""
    flags = config.fix_flags(str(model))
    given = displaced_by(given_flags(options))
    for key, (value, place) in flags.items():
        if key in given or key not in options:
            continue
        flag = "--" + key.replace("_", "-")
        text = ",".join(map(str, as_list(value))) if isinstance(value, list) else str(value)
        try:
            read = parser.parse_args([flag if value is True else f"{flag}={text}", "--", str(model)])
        except UsageError as error:
            raise PackError(verbatim(f"{place}: ") + error.text) from error
        setattr(options, key, getattr(read, key))


def given_flags(options: argparse.Namespace) -> set[str]:
    return {name for name, value in vars(options).items() if value is not None and value is not False}


def _mentions_fix(path: Path) -> bool:
    """In UTF-16 too."""
    try:
        with path.open("rb") as file:
            return bool(_BLOCK.search(file.read(1 << 24).replace(b"\0", b"")))
    except OSError:
        return False
