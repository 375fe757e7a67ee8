"""How the time to check a shield tunnel grows with its length: 5,000 rings against 500.

python benchmarks/tunnel.py
"""

import importlib
import subprocess
import sys
import tempfile
from pathlib import Path

SHORT, LONG = 500, 5000
MOST_RATIO = 12
# A process for each run, timed from after the imports and the first load of the pack, which would flatter the ratio.
TIMED_RUN = """
import sys, time, ifccheck
ifccheck.check(sys.argv[1], mvd="shieldtunnel")
start = time.process_time()
result = ifccheck.check(sys.argv[2], mvd="shieldtunnel")
print(time.process_time() - start, result.instances, len(result.findings) + len(result.broken))
"""


def main() -> int:
    examples = Path(__file__).resolve().parent.parent / "tools/examples"
    sys.path.insert(0, str(examples))
    tunnel = importlib.import_module("make_tunnel").tunnel
    seconds = {}
    with tempfile.TemporaryDirectory() as folder:
        for rings in (SHORT, LONG):
            path = Path(folder) / f"{rings}.ifc"
            tunnel(rings).write(path)
            command = [sys.executable, "-c", TIMED_RUN, str(examples / "tunnel.ifc"), str(path)]
            taken, instances, faults = subprocess.check_output(command, encoding="utf-8").split()
            seconds[rings] = float(taken)
            size = path.stat().st_size / 1e6
            print(
                f"{rings} rings, {instances} instances, {size:.1f} MB: {seconds[rings]:.2f} s of CPU, {faults} findings"
            )
    ratio = seconds[LONG] / seconds[SHORT]
    print(f"{LONG} rings take {ratio:.1f} times as long as {SHORT} (target: at most {MOST_RATIO})")
    return int(ratio > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
