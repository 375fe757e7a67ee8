"""Bounds on input, set well above real use."""

import msgspec

from .errors import LimitError
from .text import Text


class Limits(msgspec.Struct, frozen=True, forbid_unknown_fields=True, rename="kebab"):
    file_size: int = 4 * 2**30
    """Bytes in a model file."""
    unpacked_size: int = 4 * 2**30
    """Bytes that a zipped model unpacks to."""
    nesting_depth: int = 64
    """Brackets within brackets in an instance, levels in a YAML or XML file, and steps of a path's `repeat`."""
    instance_id: int = 2**31 - 1
    """The largest #id."""
    pack_size: int = 32 * 2**20
    """Bytes of YAML in a pack or a config file, or of XML in an IDS file."""
    yaml_nodes: int = 2_000_000
    """Values in a YAML file or a pack once its aliases and templates are expanded."""
    pattern_seconds: float = 2.0
    """Time for one pattern to judge one value."""
    element_seconds: float = 60.0
    """Time for the geometry kernel to tessellate one element."""

    def exceeded(self, field: str, what: Text) -> LimitError:
        """The refusal for `what`, which is past the limit `field`."""
        name, value = field.replace("_", "-"), getattr(self, field)
        return LimitError(
            Text(
                f"{what.en} is past the limit {name} ({value}). Raise it with --limit {name}=N.",
                f"{what.ja}が上限 {name}（{value}）を超えています。--limit {name}=N で上限を変更できます。",
            )
        )


DEFAULT_LIMITS = Limits()
