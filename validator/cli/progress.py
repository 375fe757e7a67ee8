"""A progress bar on standard error, on a terminal, once the work has taken a while."""

import sys
from threading import Lock, Timer
from typing import Any

from ..text import Language, Text

_PATIENCE_SECONDS = 1.0
_STAGES = {
    "read": Text("Reading", "読み込み中"),
    "rules": Text("Checking", "検査中"),
    "shapes": Text("Meshing", "形状を生成中"),
    "models": Text("Checking models", "モデルを検査中"),
    "reports": Text("Writing reports", "レポートを作成中"),
}


class ProgressBar:
    def __init__(self, language: Language) -> None:
        self._language = language
        self._state: dict[str, Any] = {"description": "", "completed": 0, "total": None}
        self._bar: Any = None
        self._lock = Lock()
        self._timer = Timer(_PATIENCE_SECONDS, self._show)

    def __enter__(self) -> "ProgressBar":
        if sys.stderr.isatty():
            self._timer.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._timer.cancel()
        if self._timer.is_alive():
            self._timer.join()
        if self._bar:
            self._bar.stop()

    def update(self, stage: str, done: int, total: int) -> None:
        with self._lock:
            self._state = {"description": _STAGES[stage].get(self._language), "completed": done, "total": total}
            if self._bar:
                self._bar.update(self._bar.task_ids[0], **self._state)

    def _show(self) -> None:
        from rich import progress
        from rich.console import Console

        columns = (progress.TextColumn("{task.description}"), progress.BarColumn(), progress.TimeElapsedColumn())
        bar = progress.Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
        with self._lock:
            bar.add_task(**self._state)
            bar.start()
            self._bar = bar
