"""What a person waits for at each commit: start-up, one real model, and a folder of small ones."""

import shutil
import sys
import tempfile
from pathlib import Path

from measuring import OFFICE, ROOT, ifccheck, measure, met, side_by_side, validate

EXAMPLE = ROOT / "examples/building.ifc"
PLATEAU = ("--mvd", "plateau-lod4")
MANY = 100


def start_up() -> list[bool]:
    helping, example = (cost.seconds for cost in side_by_side([ifccheck("--help"), ifccheck(EXAMPLE, *PLATEAU)], 9))
    return [
        met(helping < 0.15, f"--help takes under 0.15 s ({helping:.2f} s)"),
        met(example < 1, f"the example takes under 1 s ({example:.2f} s)"),
    ]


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
