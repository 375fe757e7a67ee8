"""Settings that suit a process which does nothing but check models. The Python API leaves its caller's alone."""

import contextlib
import gc
import os
import sys
from collections.abc import Iterator
from typing import Any

_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


def tune_process() -> None:
    """Call it before numpy is imported."""
    # Nearly all that a run makes lives until its end, so looking for garbage finds none.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # The matrices are 4 x 4. More threads would only spin, and take the cores of other workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # IfcOpenShell does without these if it must. They build parsers that no check uses, in a tenth of a short run.
    for unused in ("lark", "ifcopenshell.stream"):
        sys.modules.setdefault(unused, None)  # type: ignore[arg-type]
    # Once glibc has freed one large block it keeps smaller ones, rather than asking the system for each anew.
    bytes(8 << 20)


def skip_teardown() -> None:
    """The process is about to end, and the system frees a model faster than Python's last collections would."""
    gc.freeze()


@contextlib.contextmanager
def quick_instances() -> Iterator[None]:
    """Halves the cost of fetching and reading an instance. Meanwhile its attributes can be reached only by position.

    IfcOpenShell makes a new wrapper on each fetch, and sets it up through the Python method that edits attributes.
    Its method that reads them by name keeps Python from looking any other up quickly.
    """
    from ifcopenshell import entity_instance

    wrapper: Any = entity_instance
    mixin = next(kind for kind in wrapper.__mro__ if "__getattr__" in vars(kind))
    editing, reading = wrapper.__setattr__, mixin.__getattr__
    wrapper.__setattr__ = object.__setattr__
    del mixin.__getattr__
    try:
        yield
    finally:
        wrapper.__setattr__, mixin.__getattr__ = editing, reading
