"""Time `ifccheck --mvd alignment` as a whole process on alignments of 10,000 segments. The target is 3 s."""

import importlib
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SEGMENTS = 10_000
RUNS = 3
MODELS = {
    "IFC 4.3": ("IFC4X3_ADD2", False, False),
    "IFC 4.3, 100 gaps": ("IFC4X3_ADD2", True, False),
    "IFC 4.3, with drawn curves": ("IFC4X3_ADD2", False, True),
    "IFC4X1": ("IFC4X1", False, False),
}


def write(path: Path, encoding: str, faulty: bool, drawn: bool) -> None:
    """Four fifths of the segments are horizontal, and half of those are transitions."""
    sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tools/examples"))
    writer = importlib.import_module("alignment_writer")
    design, grades = [], []
    for bend in range(SEGMENTS // 5):
        k, kind = (-1) ** bend / (400 + bend % 7 * 100), ("clothoid", "bloss", "sine")[0 if drawn else bend % 3]
        design += [("line", 100, 0, 0), (kind, 60, 0, k), ("arc", 80, k, k), (kind, 60, k, 0)]
        grades.append(("parabola" if bend % 2 else "line", 300, 0.01 * (-1) ** ((bend + 1) // 2)))
    plan = writer.lay_plan(design)
    for piece in plan[5::80] if faulty else ():
        piece.start += 0.05
    writer.alignment_file(encoding, plan, writer.lay_profile(grades, 50.0, 0.01), drawn=drawn).write(path)


def run(path: Path, expected_status: int) -> tuple[float, float]:
    """Wall and CPU seconds. The second is 0 on Windows, which does not count a child's."""
    before, started = os.times(), time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "ifccheck", str(path), "--mvd", "alignment"], capture_output=True, check=False
    )
    wall, after = time.perf_counter() - started, os.times()
    if done.returncode != expected_status:
        raise SystemExit(f"{path.name} gave exit status {done.returncode}: {(done.stderr or done.stdout)[-2000:]!r}")
    return wall, after.children_user + after.children_system - before.children_user - before.children_system


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for name, (encoding, faulty, drawn) in MODELS.items():
            path = Path(folder, f"{encoding}.ifc")
            write(path, encoding, faulty, drawn)
            wall, cpu = min(run(path, int(faulty)) for _ in range(RUNS))
            label = f"{SEGMENTS:,} segments, {name}"
            print(f"{label:45} {path.stat().st_size / 1e6:4.1f} MB  {wall:5.2f} s wall  {cpu:5.2f} s CPU")


if __name__ == "__main__":
    main()
