"""The `ifccheck` command."""

import sys
from collections.abc import Sequence
from importlib import import_module

from ..errors import IfcCheckError
from .language import choose_language

_COMMANDS = {"packs": "packs", "rules": "rules", "explain": "explain", "test-pack": "test_pack", "export-ids": "export_ids", "fix": "fix"}


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = list(sys.argv[1:] if arguments is None else arguments)
    command = _COMMANDS.get(arguments[0]) if arguments else None
    try:
        module = import_module(f".{command or 'check'}", __name__)
        return int(module.run(arguments[1:] if command else arguments))
    except IfcCheckError as error:
        print(f"ifccheck: {error.text.get(choose_language())}", file=sys.stderr)
        return 2
