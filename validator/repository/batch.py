"""Checking many models in worker processes, where a crash costs one model and not the run."""

import contextlib
import os
import subprocess
import sys
from collections.abc import Callable, Sequence
from queue import Empty, SimpleQueue
from threading import Event, Thread

from ..errors import IfcCheckError
from ..geometry.kernel_worker import receive, send
from ..packs.spec import as_list
from ..process_ends import was_killed
from ..results import ModelResult
from ..text import Text
from .jobs import Job, core_count

_MOST_WORKERS = 8
_WORKER_COMMAND = [sys.executable, "-P", "-m", f"{__package__}.worker"]
"""-P keeps the current folder out of the search for modules."""


def default_workers() -> int:
    return min(core_count(), _MOST_WORKERS)


def check_in_parallel(jobs: Sequence[Job], workers: int, progress: Callable[[int], None]) -> list[ModelResult]:
    """In the order of `jobs`. A mistake in a pack or in the settings is raised."""
    waiting: SimpleQueue[int] = SimpleQueue()
    answers: SimpleQueue[tuple[int, ModelResult | BaseException]] = SimpleQueue()
    # The largest go first, so that no worker is left with a long one at the end.
    for index in sorted(range(len(jobs)), key=lambda index: -_size(jobs[index].path)):
        waiting.put(index)
    pool = [_Worker(jobs, waiting, answers) for _ in range(min(workers, len(jobs)))]
    results: dict[int, ModelResult] = {}
    try:
        for worker in pool:
            worker.start()
        while len(results) < len(jobs):
            # Waking now and then lets Ctrl-C through on Windows.
            with contextlib.suppress(Empty):
                index, answer = answers.get(timeout=0.2)
                if isinstance(answer, BaseException):
                    raise answer
                results[index] = answer
                progress(len(results))
    finally:
        for worker in pool:
            worker.stop()
    return [results[index] for index in range(len(jobs))]


def unfinished(job: Job, cause: Text) -> ModelResult:
    pack = "+".join(as_list(job.settings.choices.mvd or "ifc"))
    return ModelResult(
        job.path, "unreadable", pack, reason=Text("It was not checked: ", "検査できませんでした: ") + cause
    )


class _Worker(Thread):
    def __init__(
        self,
        jobs: Sequence[Job],
        waiting: SimpleQueue[int],
        answers: SimpleQueue[tuple[int, ModelResult | BaseException]],
    ) -> None:
        super().__init__(daemon=True)
        self._jobs, self._waiting, self._answers = jobs, waiting, answers
        self._process: subprocess.Popen[bytes] | None = None
        self._stopping = Event()

    def run(self) -> None:
        try:
            while not self._stopping.is_set():
                index = self._waiting.get_nowait()
                self._answers.put((index, self._ask(self._jobs[index])))
        except Empty:
            pass
        except Exception as error:
            self._answers.put((0, error))
        finally:
            self._end()

    def stop(self) -> None:
        self._stopping.set()
        while self.is_alive():
            if process := self._process:
                process.kill()
            self.join(0.05)

    def _ask(self, job: Job) -> ModelResult | IfcCheckError:
        if self._process is None:
            self._process = subprocess.Popen(_WORKER_COMMAND, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        process = self._process
        assert process.stdin and process.stdout
        try:
            send(process.stdin, job)
            answer: ModelResult | IfcCheckError = receive(process.stdout)
            return answer
        except (EOFError, OSError):
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(5)
            self._end()
        if was_killed(process.returncode):
            killed = "its process was killed, perhaps because memory ran out. Try --jobs 1."
            return unfinished(
                job, Text(killed, "プロセスが強制終了されました。メモリ不足なら --jobs 1 を試してください。")
            )
        status = process.returncode
        return unfinished(
            job, Text(f"its process crashed (status {status}).", f"プロセスが異常終了しました（{status}）。")
        )

    def _end(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            with contextlib.suppress(OSError), process:
                process.kill()


def _size(path: str) -> int:
    try:
        return os.stat(path).st_size  # noqa: PTH116
    except (OSError, ValueError):
        return 0
