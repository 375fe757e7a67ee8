"""The IDS that plateau-lod4 exports, run on tenfold models by ifccheck, IfcTester and, if it is installed, ifcfast."""

import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from measuring import SAMPLES, grown, header, ifccheck, measure, met, python, row, side_by_side

MODELS = ("revit2011_office", "ac19_office")
# These two only validate, and print no report.
IFCTESTER = "import sys, ifcopenshell, ifctester; ifctester.open(sys.argv[1]).validate(ifcopenshell.open(sys.argv[2]))"
IFCFAST = "import sys, ifcfast; ifcfast.validate_ids(sys.argv[1], sys.argv[2], on_unsupported='mark')"


def main() -> int:
    peers = {"`python -m ifctester`": ("-m", "ifctester"), "IfcTester, no report": ("-c", IFCTESTER)}
    peers |= {"ifcfast, no report": ("-c", IFCFAST)} if find_spec("ifcfast") else {}
    header("model", "`--ids`", "with `--select ids`", *peers)
    alone, whole = True, True
    with tempfile.TemporaryDirectory() as name:
        ids = Path(name, "plateau.ids")
        measure(ifccheck("export-ids", "--mvd", "plateau-lod4", "-o", ids))
        for sample in MODELS:
            model = grown(SAMPLES / f"{sample}.ifc", 10, Path(name))
            ours = [ifccheck(model, "--ids", ids), ifccheck(model, "--ids", ids, "--select", "ids")]
            costs = side_by_side([*ours, *(python(*peer, ids, model) for peer in peers.values())], runs=5)
            row(f"{sample} ×10", *costs)
            whole &= costs[0].seconds < costs[2].seconds
            alone &= costs[1].seconds < min(costs[2].seconds, costs[3].seconds)
    held = [
        met(alone, "the IDS alone, which is all that IfcTester checks, takes us less time"),
        met(whole, "so does our whole command, with the schema and WHERE rules"),
    ]
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
