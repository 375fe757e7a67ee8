"""How long the railway pack takes to load, with the packs under it, and to check its example.

python benchmarks/railway.py
"""

import subprocess
import sys
from pathlib import Path

RUNS = 5
MOST_SECONDS = 0.3
# A process for each run, as packs and schemas are kept once loaded. Importing the libraries is not counted.
TIMED_RUN = """
import sys, time
from ifccheck.api import Checker
start = time.process_time()
checker = Checker("railway")
loaded = time.process_time()
checker.check(sys.argv[1])
print(loaded - start, time.process_time() - loaded, len(checker.rule_set.rules))
"""


def main() -> int:
    command = [sys.executable, "-c", TIMED_RUN, str(Path(__file__).resolve().parent.parent / "examples/railway.ifc")]
    runs = [map(float, subprocess.check_output(command, encoding="utf-8").split()) for _ in range(RUNS)]
    load, check, rules = map(min, zip(*runs, strict=True))
    print(f"Loading the railway pack, {rules:.0f} rules: {load:.3f} s of CPU (target: under {MOST_SECONDS} s)")
    print(f"Building its schema and checking examples/railway.ifc: {check:.3f} s of CPU")
    return int(load >= MOST_SECONDS)


if __name__ == "__main__":
    sys.exit(main())
