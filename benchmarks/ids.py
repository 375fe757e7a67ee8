"""The IDS that plateau-lod4 exports, run on tenfold models by ifccheck, IfcTester and, if it is installed, ifcfast."""

import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from measuring import SAMPLES, grown, header, ifccheck, measure, met, python, row, side_by_side

MODELS = ("revit2011_office", "ac19_office")
# The peers only validate, and write no report.
IFCTESTER = "import sys, ifcopenshell, ifctester; ifctester.open(sys.argv[1]).validate(ifcopenshell.open(sys.argv[2]))"
IFCFAST = "import sys, ifcfast; ifcfast.validate_ids(sys.argv[1], sys.argv[2], on_unsupported='mark')"


def main() -> int:
    peers = {"IfcTester": IFCTESTER} | ({"ifcfast": IFCFAST} if find_spec("ifcfast") else {})
    header("model", "ifccheck", *peers)
    faster = True
    with tempfile.TemporaryDirectory() as name:
        ids = Path(name, "plateau.ids")
        measure(ifccheck("export-ids", "--mvd", "plateau-lod4", "-o", ids))
        for sample in MODELS:
            model = grown(SAMPLES / f"{sample}.ifc", 10, Path(name))
            commands = [ifccheck(model, "--ids", ids), *(python("-c", code, ids, model) for code in peers.values())]
            ours, *theirs = side_by_side(commands)
            row(f"{sample} ×10", ours, *theirs)
            faster &= ours.seconds < theirs[0].seconds
    return int(not met(faster, "faster than IfcTester"))


if __name__ == "__main__":
    sys.exit(main())
