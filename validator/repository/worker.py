"""A process that checks the models that it is sent."""

import gc
import os
import signal
import sys

from ..errors import IfcCheckError, unexpected
from ..geometry.kernel_worker import receive, send
from ..process_ends import OWN_FAILURE
from ..tuning import tune_process
from .batch import unfinished
from .jobs import Checkers


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent, which then ends this process.
    # A library may print, so the answers move to a descriptor of their own.
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    tune_process()
    checkers = Checkers(cores=1)  # The other workers have the rest.
    while True:
        try:
            job = receive(sys.stdin.buffer)
        except EOFError:
            return
        answer: object
        try:
            answer = checkers.check(job)
        except IfcCheckError as error:
            answer = error if checkers.is_loading else unfinished(job, error.text)
        except Exception as error:
            answer = unfinished(job, unexpected(error))
        try:
            send(answers, answer)
        except OSError:
            os._exit(OWN_FAILURE)
        del answer
        # The model goes before the next one comes. What is left is the packs, which need not be looked at again.
        gc.collect()
        gc.freeze()


if __name__ == "__main__":
    try:
        main()
    except Exception:
        os._exit(OWN_FAILURE)
