"""A file that has been read."""

import re
from functools import cached_property
from typing import Any

from ..limits import Limits
from ..schemas import Schema


class Source:
    def __init__(self, text: str, sha256: str, file: Any, schema: Schema, declared: str, limits: Limits) -> None:
        self.text = text
        """The decoded text, which pack cases change and read again."""
        self.sha256 = sha256
        self.file = file
        """The IfcOpenShell file."""
        self.schema = schema
        self.declared_schema = declared
        self.limits = limits
        self.exporter = ""
        self.instances = len(self._starts)

    @cached_property
    def _starts(self) -> dict[int, int]:
        return {int(match[1]): match.start() for match in re.finditer(r"#(\d+)\s*=", self.text)}

    def line_of(self, instance_id: int) -> int | None:
        start = self._starts.get(instance_id)
        return None if start is None else self.text.count("\n", 0, start) + 1

    def text_of(self, instance_id: int, longest: int = 300) -> str:
        """The start of the instance as the file has it."""
        start = self._starts.get(instance_id)
        return "" if start is None else self.text[start : start + longest].partition("\n")[0].rstrip()
