"""What a person waits for at each commit: start-up, one real model, and a folder of small ones."""

import argparse
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

from measuring import OFFICE, ROOT, RUNS, SAMPLES, bare_open, ifccheck, measure, met, side_by_side, validate

EXAMPLE = ROOT / "examples/building.ifc"
CURVED = SAMPLES / "revit2019_digitalhub_ifc4.ifczip"
PARTS = ("start-up", "curved", "real", "many")
PLATEAU = ("--mvd", "plateau-lod4")
MANY = 100
START_UPS = 41


def start_up() -> list[bool]:
    commands = [ifccheck("--help"), ifccheck(EXAMPLE, *PLATEAU), bare_open(EXAMPLE)]
    usage, example, bare = (cost.seconds for cost in side_by_side(commands, START_UPS))
    against = f"{example:.2f} s against {bare:.2f} s, {example / bare:.2f} times"
    return [
        met(usage < 0.15, f"--help takes under 0.15 s ({usage:.2f} s)"),
        met(example < 1, f"the example takes under 1 s ({example:.2f} s)"),
        met(example <= 2 * bare, f"the example takes at most twice a bare open of it ({against})"),
    ]


def curved_model(older: str | None, runs: int) -> list[bool]:
    """Most of its shapes are advanced Breps, which c95f423 gave to the geometry kernel."""
    if older is None:
        print(f"not judged, for want of --older: {CURVED.name} takes {measure(ifccheck(CURVED, *PLATEAU))}")
        return []
    commands = [ifccheck(CURVED, *PLATEAU), [*shlex.split(older), str(CURVED), *PLATEAU]]
    ours, theirs = side_by_side(commands, runs)
    against = f"{ours} against {theirs}: {ours.seconds / theirs.seconds:.2f}"
    target = f"the DigitalHub model takes at most a third of its time at c95f423 ({against})"
    return [met(ours.seconds <= theirs.seconds / 3, target)]


def real_model(folder: Path, runs: int) -> list[bool]:
    reporting = ifccheck(OFFICE, *PLATEAU, "--html", folder / "office.html", "--bcf", folder / "office.bcf")
    commands = [validate(OFFICE), ifccheck(OFFICE, *PLATEAU), ifccheck(OFFICE, "--mvd", "buildingsmart"), reporting]
    peer, plateau, smart, reports = (cost.seconds for cost in side_by_side(commands, runs))
    return [
        met(plateau < peer / 3, f"plateau-lod4 takes under a third of the peer's {peer:.1f} s ({plateau:.1f} s)"),
        met(smart < peer / 2, f"buildingsmart takes under half of it ({smart:.1f} s)"),
        met(reports - plateau < 10, f"HTML and BCF add under 10 s ({reports - plateau:.1f} s)"),
    ]


def many_models(folder: Path, runs: int) -> list[bool]:
    paths = [shutil.copy(EXAMPLE, folder / f"{number}.ifc") for number in range(MANY)]
    apart = sum(measure(ifccheck(path, *PLATEAU)).seconds for path in paths)
    [(together, _)] = side_by_side([ifccheck(folder, *PLATEAU)], runs)
    target = f"{MANY} models in one call take under a tenth of the {apart:.0f} s of {MANY} calls ({together:.1f} s)"
    return [met(together < apart / 10, target)]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--runs", type=int, default=RUNS, help=f"of each command. Start-up always has {START_UPS}")
    parser.add_argument("--older", metavar="COMMAND", help="the ifccheck of commit c95f423, installed elsewhere")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        parts = {
            "start-up": start_up,
            "curved": lambda: curved_model(options.older, options.runs),
            "real": lambda: real_model(Path(name), options.runs),
            "many": lambda: many_models(Path(name), options.runs),
        }
        held = [verdict for part in options.parts for verdict in parts[part]()]
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
