"""`fix --auto` against a check of the same model with the same pack."""

import sys
import tempfile
from pathlib import Path

from measuring import OFFICE, SAMPLES, grown, header, ifccheck, met, row, side_by_side

# The largest, the one with the most kinds of fault, and the one with the most changes to its shapes.
MODELS = (OFFICE, SAMPLES / "ja_homeskz_3storey.ifc", SAMPLES / "ac18_schependomlaan_frames.ifczip")
MOST = 3


def ratio(model: Path, folder: Path) -> float:
    pack = ("--mvd", "plateau-lod4")
    fixing = ifccheck("fix", model, "--auto", *pack, "-o", folder / "fixed.ifc", "--force")
    check, fix = side_by_side([ifccheck(model, *pack), fixing])
    row(model.stem, check, fix, f"{fix.seconds / check.seconds:.1f}")
    return fix.seconds / check.seconds


def main() -> int:
    header("model", "check", "fix --auto", "times")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        worst = max(ratio(model, folder) for model in (*MODELS, grown(OFFICE, 10, folder)))
    return int(not met(worst <= MOST, f"fix --auto takes at most {MOST} times as long as a check ({worst:.1f})"))


if __name__ == "__main__":
    sys.exit(main())
