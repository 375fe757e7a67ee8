"""Every benchmark, or those named: python benchmarks/run.py [NAME...]. Exit status 1 means a target was missed."""

import compileall
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

from measuring import SAMPLES, python

PARTS = (
    *("everyday", "fix", "convert", "models", "ids", "reports"),
    *("alignment", "tunnel", "railway", "geometry", "extremes"),
)


def main(names: list[str]) -> int:
    if unknown := [name for name in names if name not in PARTS]:
        raise SystemExit(f"No benchmark is called {unknown[0]}. There are: {', '.join(PARTS)}.")
    if not SAMPLES.is_dir():
        raise SystemExit(f"The benchmarks need the sample models in {SAMPLES}.")
    # pip compiles what it installs, and the peers have had that.
    compileall.compile_dir(Path(find_spec("ifccheck").origin).parent, quiet=1)
    missed = []
    for name in names or PARTS:
        print(f"\n## {name}\n", flush=True)
        if subprocess.run(python(Path(__file__).with_name(f"{name}.py")), check=False).returncode:
            missed.append(name)
    if missed:
        print(f"\nMissed a target, or failed: {', '.join(missed)}")
    return int(bool(missed))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
