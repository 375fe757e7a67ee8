"""The reports' own wording, from reports/text."""

import json
from functools import cache
from importlib import import_module
from pathlib import Path

from ..results import EntityRef, Finding
from ..text import Language, printable, shortened


def file_name(path: str) -> str:
    """The last part of a path from any system."""
    return path.replace("\\", "/").rpartition("/")[2] or path


@cache
def asset(name: str) -> str:
    """The text of a file in reports/."""
    package = import_module("..reports", __package__)
    return Path(package.__path__[0], name).read_text(encoding="utf-8")


@cache
def phrases(language: Language) -> dict[str, str]:
    table: dict[str, str] = json.loads(asset(f"text/{language}.json"))
    return table


class Words:
    """`words("errors", n=3)` is "3 errors". A phrase written `one|many` is chosen by `n`."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self._phrases = phrases(language)

    def __call__(self, key: str, **values: object) -> str:
        if not values:
            return self._phrases[key]
        one, _, many = self._phrases[key].partition("|")
        phrase = many if many and values.get("n") != 1 else one
        return phrase.format(**{name: f"{v:,}" if isinstance(v, int) else v for name, v in values.items()})

    def listed(self, parts: list[str]) -> str:
        return self._phrases["comma"].join(parts)

    def entity(self, entity: EntityRef) -> str:
        name = " " + self("quoted", text=shortened(entity.name, 80)) if entity.name else ""
        return printable(f"{entity.type} #{entity.id}{name}")

    def comparison(self, finding: Finding) -> list[str]:
        """What was expected and what was found, unless the message already holds them."""
        sides = (("expected", finding.expected), ("found", finding.found))
        if all(text.get(self.language) in finding.message.get(self.language) for _, text in sides):
            return []
        return [f"{self(key)}: {printable(text.get(self.language))}" for key, text in sides if text]

    def account(self, finding: Finding) -> str:
        """A whole finding on one line."""
        parts = [f"{self.entity(finding.entity)}:"] if finding.entity else []
        parts += [printable(finding.station.label.get(self.language))] if finding.station else []
        parts += [printable(finding.message.get(self.language))]
        sides = self.comparison(finding)
        return " ".join([*parts, f"({'; '.join(sides)})"] if sides else parts)
