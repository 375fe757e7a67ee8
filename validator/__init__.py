"""IDM/MVD conformance validator for IFC models."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .version import VERSION as __version__

if TYPE_CHECKING:
    from .api import Checker, check
    from .citygml.conversion import convert
    from .errors import IfcCheckError, PackError, UsageError
    from .limits import Limits
    from .results import EntityRef, Finding, ModelResult, RuleOutcome
    from .text import Text

__all__ = [
    "Checker",
    "EntityRef",
    "Finding",
    "IfcCheckError",
    "Limits",
    "ModelResult",
    "PackError",
    "RuleOutcome",
    "Text",
    "UsageError",
    "__version__",
    "check",
    "convert",
]


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `ifccheck --help` does not wait for IfcOpenShell.
    if name in __all__:
        for module in ("text", "errors", "limits", "results", "api", "citygml.conversion"):
            if found := getattr(import_module(f".{module}", __name__), name, None):
                return found
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
