"""Work on large arrays in a second thread. numpy and shapely release the interpreter's lock, so the rules go on.

It only saves time: whatever the thread has not begun, or has failed at, is done by whoever asks for it.
"""

from collections.abc import Callable, Hashable
from typing import TYPE_CHECKING, Any, TypeVar

from ..model import Model

if TYPE_CHECKING:
    from concurrent.futures import Future, ThreadPoolExecutor

Result = TypeVar("Result")


def begin(model: Model, compute: Callable[..., object], *arguments: Hashable) -> None:
    """Starts on `model.cached(compute, *arguments)`, which must work on arrays, and read no instance."""
    begun: dict[Any, Future[object]] = model.memos[begin]
    if (compute, arguments) not in begun:
        begun[compute, arguments] = model.cached(_thread).submit(model.cached, compute, *arguments)


def awaited(model: Model, compute: Callable[..., Result], *arguments: Hashable) -> Result:
    """`model.cached(compute, *arguments)`, which may have been begun."""
    if (future := model.memos[begin].pop((compute, arguments), None)) and not future.cancel():
        future.exception()
    return model.cached(compute, *arguments)


def _thread(model: Model) -> "ThreadPoolExecutor":
    from concurrent.futures import ThreadPoolExecutor

    executor = ThreadPoolExecutor(1, "ifccheck")
    model.closers.append(lambda: executor.shutdown(cancel_futures=True))
    return executor
