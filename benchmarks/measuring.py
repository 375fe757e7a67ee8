"""Whole-process time and peak memory. Keep this process small: on Linux a child's peak starts from its parent's."""

import contextlib
import os
import subprocess
import sys
import tempfile
import threading
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
SAMPLES = SHARED / "samples/building"
OFFICE = SAMPLES / "revit2011_office.ifc"
RUNS = 3


class Cost(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:.0f} MB"


def python(*arguments: object) -> list[str]:
    return [sys.executable, *map(str, arguments)]


def ifccheck(*arguments: object) -> list[str]:
    return python("-m", "ifccheck", *arguments)


def bare_open(model: Path) -> list[str]:
    return python("-c", "import ifcopenshell, sys; ifcopenshell.open(sys.argv[1])", model)


def validate(model: Path) -> list[str]:
    return python("-m", "ifcopenshell.validate", "--rules", model)


def measure(command: list[str], output: Path | None = None) -> Cost:
    """Exit status 1 is a verdict. A traceback or any other status ends the benchmark."""
    with output.open("w+b") if output else tempfile.TemporaryFile() as log:
        ended, together = threading.Event(), [0]
        started = time.perf_counter()
        process = subprocess.Popen(command, stdout=log, stderr=log)
        watcher = threading.Thread(target=_watch, args=(process.pid, ended, together))
        watcher.start()
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - started
        ended.set()
        watcher.join()
        process.returncode = os.waitstatus_to_exitcode(status)
        log.seek(max(0, log.seek(0, os.SEEK_END) - 4000))
        ending = log.read().decode(errors="replace")
    if process.returncode not in (0, 1) or "Traceback (most recent call last)" in ending:
        raise SystemExit(f"{' '.join(command)} ended with status {process.returncode}:\n{ending}")
    alone = usage.ru_maxrss / (1024 if sys.platform == "darwin" else 1)
    return Cost(seconds, max(alone, together[0]) * 1024 / 1e6)


def side_by_side(commands: list[list[str]], runs: int = RUNS) -> list[Cost]:
    """The median of each. They take turns, so that a slow spell of the machine falls on them all."""
    rounds = [[measure(command) for command in commands] for _ in range(runs)]
    return [
        Cost(*(sorted(column)[runs // 2] for column in zip(*costs, strict=True))) for costs in zip(*rounds, strict=True)
    ]


def _watch(pid: int, ended: threading.Event, peak: list[int]) -> None:
    """The kilobytes of a process plus its children's own, where /proc tells them."""
    while not ended.wait(0.02):
        with contextlib.suppress(OSError):
            children = Path(f"/proc/{pid}/task/{pid}/children").read_text(encoding="ascii").split()
            peak[0] = max(
                peak[0], _kilobytes(pid, "VmRSS") + sum(_kilobytes(int(each), "RssAnon") for each in children)
            )


def _kilobytes(pid: int, field: str) -> int:
    """Zero for a process that has ended."""
    lines = Path(f"/proc/{pid}/status").read_text(encoding="utf-8").splitlines()
    return sum(int(line.split()[1]) for line in lines if line.startswith(field))


def grown(sample: Path, times: int, folder: Path) -> Path:
    path = folder / f"{sample.stem}_x{times}.ifc"
    if times > 1 and not path.exists():
        subprocess.run(python(SHARED / "tools/tile.py", sample, times, path), check=True)
    return path if times > 1 else sample


def header(*titles: str) -> None:
    row(*titles)
    print("|---|" + "--:|" * (len(titles) - 1))


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def met(holds: bool, target: str) -> bool:
    print(f"{'met' if holds else 'MISSED'}: {target}", flush=True)
    return holds
