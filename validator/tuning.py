"""Settings that suit a process which does nothing but check models. The Python API leaves its caller's alone."""

import contextlib
import gc
import os
from collections.abc import Iterator

_OBJECTS_BETWEEN_COLLECTIONS = 1_000_000


def tune_process() -> None:
    """Call it before numpy is imported."""
    # Nearly all that a run makes lives until its end, so looking for garbage finds none.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    # The matrices are 4 x 4. More threads would only spin, and take the cores of other workers.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def skip_teardown() -> None:
    """The process is about to end, and the system frees a model faster than Python's last collections would."""
    gc.freeze()


@contextlib.contextmanager
def quick_instances() -> Iterator[None]:
    """Halves the cost of fetching an instance. Meanwhile, assigning to an instance's attribute edits no model.

    IfcOpenShell makes a new wrapper on each fetch, and sets it up through the Python method that edits attributes.
    """
    from ifcopenshell import entity_instance

    wrapper: type = entity_instance
    editing = wrapper.__setattr__
    wrapper.__setattr__ = object.__setattr__  # type: ignore[assignment,method-assign]
    try:
        yield
    finally:
        wrapper.__setattr__ = editing  # type: ignore[method-assign]
