"""What the exit code of a child process says about its end, on each system."""

import os
import signal

# Windows has no signals. A crash ends with an NTSTATUS error, or with 3 from abort(). A process that is ended from
# outside has whatever code its killer chose: 1 from Task Manager and taskkill, -1 from Stop-Process.
_NT_ERRORS = range(0x80000000, 0xFFFFFFFF)
_NT_FROM_OUTSIDE = (0xC0000017, 0xC000012D, 0xC000013A)  # No memory, no page file, and a closed console.
_ABORTED = 3
OWN_FAILURE = 70
"""For a child that ends on an exception, as Python's own 1 would look like Task Manager's."""


def was_killed(code: int | None, system: str = os.name) -> bool:
    """Whether a person or the system ended it, so that the model is not to blame."""
    if code is None:
        return False
    if system != "nt":
        return -code in (9, signal.SIGTERM)
    return code in _NT_FROM_OUTSIDE or (code not in _NT_ERRORS and code not in (0, _ABORTED, OWN_FAILURE))
