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
_HOMES = {
    "text": ("Text",),
    "errors": ("IfcCheckError", "PackError", "UsageError"),
    "limits": ("Limits",),
    "results": ("EntityRef", "Finding", "ModelResult", "RuleOutcome"),
    "api": ("Checker", "check"),
    "citygml.conversion": ("convert",),
}


def __getattr__(name: str) -> Any:
    # Imported on first use, so that `ifccheck --help` does not wait for IfcOpenShell.
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f".{module}", __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
