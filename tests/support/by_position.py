"""On a schema that is registered at run time, reading an attribute by name can run a file from the current folder."""

from contextlib import contextmanager

import pytest
from ifcopenshell import entity_instance


@contextmanager
def by_position_only():
    """Meanwhile `instance.Name` raises."""
    with pytest.MonkeyPatch.context() as patch:
        patch.delattr(next(kind for kind in entity_instance.__mro__ if "__getattr__" in vars(kind)), "__getattr__")
        yield
