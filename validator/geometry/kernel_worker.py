"""The process that runs IfcOpenShell's geometry kernel. It is started as a script, and imports none of ifccheck.

It reads requests from standard input and answers on standard output, each as a length and then a pickle.
"""

import faulthandler
import os
import pickle
import signal
import sys
from typing import IO, Any

_PR_SET_PDEATHSIG = 1
_PR_SET_DUMPABLE = 4
_OWN_FAILURE = 70  # As in process_ends.py.


def send(stream: IO[bytes], message: object) -> None:
    data = pickle.dumps(message)
    stream.write(len(data).to_bytes(8, "little") + data)
    stream.flush()


def receive(stream: IO[bytes]) -> Any:
    """Raises `EOFError` when the other side has gone."""
    size = int.from_bytes(stream.read(8), "little")
    data = stream.read(size)
    if not size or len(data) < size:
        raise EOFError
    return pickle.loads(data)


def _tessellate(text: str, instance_id: int, settings: Any) -> tuple[bytes, bytes] | None:
    import ifcopenshell.geom

    try:
        file = ifcopenshell.file.from_string(text)
        shape = ifcopenshell.geom.create_shape(settings, file.by_id(instance_id))
    except (RuntimeError, ifcopenshell.Error):
        return None
    return (shape.verts_buffer, shape.faces_buffer) if hasattr(shape, "verts_buffer") else None


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then ends this process.
    if sys.platform == "linux":
        import ctypes

        prctl = ctypes.CDLL(None).prctl
        prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)
        prctl(_PR_SET_DUMPABLE, 0)  # A crash leaves no core file.
    # The kernel prints, so the answers move to a descriptor of their own.
    requests, answers = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    sys.path[:] = receive(requests)

    import ifcopenshell.geom

    settings = ifcopenshell.geom.settings()
    settings.set("no-normals", True)
    settings.set("no-wire-intersection-check", True)  # That check takes two thirds of the time on curved Breps.
    settings.set("function-step-param", 5.0)  # Metres between the sections of a sweep along an alignment.
    send(answers, "ready")
    while True:
        try:
            text, instance_id, seconds = receive(requests)
        except EOFError:
            return
        # This watchdog needs no interpreter lock, so it ends a hang even when the parent has been killed.
        faulthandler.dump_traceback_later(seconds, exit=True)
        answer = _tessellate(text, instance_id, settings)
        faulthandler.cancel_dump_traceback_later()
        send(answers, answer)


if __name__ == "__main__":
    try:
        main()
    except Exception:
        os._exit(_OWN_FAILURE)
