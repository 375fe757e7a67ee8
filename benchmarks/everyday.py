"""What a person waits for at each commit: start-up, one real model, and a folder of small ones."""

import shutil
import sys
import tempfile
from pathlib import Path

from measuring import OFFICE, ROOT, ifccheck, measure, met, side_by_side, validate

EXAMPLE = ROOT / "examples/building.ifc"
PLATEAU = ("--mvd", "plateau-lod4")
MANY = 100
START_UPS = 41


def start_up() -> list[bool]:
    held = []
    for name, command, most in (("--help", ifccheck("--help"), 0.15), ("the example", ifccheck(EXAMPLE, *PLATEAU), 1)):
        runs = sorted(measure(command).seconds for _ in range(START_UPS))
        figures = f"least {runs[0]:.2f} s, median {runs[START_UPS // 2]:.2f} s, most {runs[-1]:.2f} s"
        held.append(met(runs[START_UPS // 2] < most, f"{name} takes under {most} s ({figures})"))
    return held


def real_model(folder: Path) -> list[bool]:
    reporting = ifccheck(OFFICE, *PLATEAU, "--html", folder / "office.html", "--bcf", folder / "office.bcf")
    commands = [validate(OFFICE), ifccheck(OFFICE, *PLATEAU), ifccheck(OFFICE, "--mvd", "buildingsmart"), reporting]
    peer, plateau, smart, reports = (cost.seconds for cost in side_by_side(commands))
    return [
        met(plateau < peer / 3, f"plateau-lod4 takes under a third of the peer's {peer:.1f} s ({plateau:.1f} s)"),
        met(smart < peer / 2, f"buildingsmart takes under half of it ({smart:.1f} s)"),
        met(reports - plateau < 10, f"HTML and BCF add under 10 s ({reports - plateau:.1f} s)"),
    ]


def many_models(folder: Path) -> list[bool]:
    paths = [shutil.copy(EXAMPLE, folder / f"{number}.ifc") for number in range(MANY)]
    apart = sum(measure(ifccheck(path, *PLATEAU)).seconds for path in paths)
    [(together, _)] = side_by_side([ifccheck(folder, *PLATEAU)])
    target = f"{MANY} models in one call take under a tenth of the {apart:.0f} s of {MANY} calls ({together:.1f} s)"
    return [met(together < apart / 10, target)]


def main() -> int:
    with tempfile.TemporaryDirectory() as name:
        return int(not all([*start_up(), *real_model(Path(name)), *many_models(Path(name))]))


if __name__ == "__main__":
    sys.exit(main())
