"""Where the named checks, facts and drawings are. The engine is given one of these, and imports none itself."""

import pkgutil
from collections.abc import Mapping
from functools import cached_property
from importlib import import_module
from pathlib import Path
from types import ModuleType


class Catalogue:
    def __init__(self, package: str, root: Path, folders: Mapping[str, tuple[str, ...]]) -> None:
        """`folders` gives, for each kind, globs below `root`, which is the folder of `package`."""
        self._package, self._root, self._folders = package, root, folders

    @cached_property
    def _modules(self) -> dict[str, dict[str, str]]:
        return {
            kind: {
                found.name: ".".join((self._package, *folder.relative_to(self._root).parts, found.name))
                for pattern in patterns
                for folder in self._root.glob(pattern)
                if folder.is_dir() and not folder.name.startswith("_")
                for found in pkgutil.iter_modules([str(folder)])
                if not found.ispkg and not found.name.startswith("_")
            }
            for kind, patterns in self._folders.items()
        }

    def available(self, kind: str) -> tuple[str, ...]:
        return tuple(sorted(self._modules[kind]))

    def module_of(self, kind: str, name: str) -> ModuleType:
        return import_module(self._modules[kind][name])
