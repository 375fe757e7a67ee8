"""The one `ifccheck fix` command that puts right all that it can of a model's findings."""

import os
import re
from collections.abc import Iterable, Iterator
from itertools import count
from typing import NamedTuple

from ..results import Finding, Invocation, ModelResult
from .pasting import as_argument, command_line

# A pack names flags, and only these reach the command, so that no pack can have a user overwrite a file.
SWITCHES = ("--auto", "--number-rooms", "--update-site", "--name-relationships", "--name-openings", "--reencode-text")
BLANKS = {
    "--zone": "YOUR_ZONE",
    "--city": "YOUR_CITY_CODE",
    "--latlon": "YOUR_LAT,LON",
    "--easting": "YOUR_EASTING",
    "--northing": "YOUR_NORTHING",
    "--height": "YOUR_HEIGHT",
    "--rotation": "YOUR_ROTATION",
    "--scale": "YOUR_SCALE",
    "--spelling": "YOUR_SPELLING",
    "--project-name": "YOUR_PROJECT NUMBER",
    "--project-long-name": "YOUR_PROJECT NAME",
}
"""What stands for a value that only the user knows. One for text has a space, so that it comes with its quotes."""

_ONE_PLACE = ("--latlon", "--easting", "--northing")


class FixCommand(NamedTuple):
    text: str
    blanks: list[str]
    """The flags whose values the user must fill in."""


def is_fixable(finding: Finding) -> bool:
    """A mere note is not worth a value that the user must go and find."""
    flags = list(_known(finding.fix))
    asks = any(flag in BLANKS and not value for flag, value in flags)
    return bool(flags) and not (asks and finding.severity == "info")


def fix_command(result: ModelResult, findings: Iterable[Finding]) -> FixCommand:
    invocation = result.invocation or Invocation(tuple(f"--mvd={pack}" for pack in result.pack.split("+")))
    values = _needed(findings, invocation.configured)
    flags = [flag for flag in (*SWITCHES, *BLANKS) if flag in values]
    own = [word for flag in flags for word in ([flag, values[flag] or BLANKS[flag]] if flag in BLANKS else [flag])]
    passed_on = [word for flag in invocation.flags for word in flag.split("=", 1)]
    model, output = as_argument(result.path), as_argument(_free_name(result.path))
    return FixCommand(
        command_line(["ifccheck", "fix", model, *own, *passed_on, "-o", output]),
        [flag for flag in flags if flag in BLANKS and not values[flag]],
    )


def _known(flags: Iterable[str]) -> Iterator[tuple[str, str]]:
    for flag, _, value in (each.partition("=") for each in flags):
        if flag in SWITCHES or flag in BLANKS:
            yield flag, value


def _needed(findings: Iterable[Finding], configured: tuple[str, ...]) -> dict[str, str]:
    values: dict[str, str] = {}
    for flags in dict.fromkeys(finding.fix for finding in findings):
        for flag, value in _known(flags):
            values[flag] = values.get(flag) or value
    # A place is given one way only, and a way that needs nothing from the user wins.
    if "--easting" in values and "--latlon" in values:
        for flag in ("--latlon",) if values["--easting"] else ("--easting", "--northing"):
            values.pop(flag, None)
    given = {*configured, *(_ONE_PLACE if set(configured) & set(_ONE_PLACE) else ())}
    return {flag: value for flag, value in values.items() if flag not in given}


def _free_name(model: str) -> str:
    """Beside the model, and the name of no file that exists."""
    stem, suffix = os.path.splitext(model)  # noqa: PTH122 - The path stays as it was typed.
    suffix = ".ifczip" if suffix.lower().endswith("zip") else ".ifc"
    stem = re.sub(r"_fixed[0-9]*$", "", stem)
    names = (f"{stem}_fixed{number if number > 1 else ''}{suffix}" for number in count(1))
    return next(name for name in names if name != model and not os.path.lexists(name))
