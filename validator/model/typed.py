"""A value together with its IFC type."""

from typing import Any

import msgspec


class Typed(msgspec.Struct, frozen=True, gc=False):
    type: str
    """Such as IfcLabel or IfcPositiveLengthMeasure."""
    si: Any
    """A measure in SI, and anything else as it is."""
    raw: Any
    """As the file has it."""
    unit: str = ""
    """The kind of unit, such as LENGTHUNIT, for a measure that has one."""
