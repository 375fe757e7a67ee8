"""Follows the advice on each IFC2X3 sample as a user would, and judges the result with IfcOpenShell alone.

    python tools/prove_fix.py ../shared/samples/building [PART_OF_A_NAME...]

It checks the sample, fills in the blanks of the command that the report prints, runs it, and checks again.
Exit status 1 means that a result has a schema error, lost something, or changed on a second run.
"""

import contextlib
import io
import json
import re
import shlex
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path

import ifcopenshell

from ifccheck.cli import main as ifccheck

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "tests"))
from support.fidelity import as_cp932, inventions, losses, peer_errors

VALUES = {"--zone": "9", "--latlon": "35.717791,139.784086", "--height": "1.92"}
TITLES = ("sample", "pack", "ifc.* errors", "peer's errors", "warnings", "verdict", "errors left", "lost", "auto left")


def run(*arguments: object) -> str:
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        if ifccheck([*map(str, arguments), "--lang", "en"]) == 2:
            raise SystemExit(f"ifccheck {shlex.join(map(str, arguments))} could not finish")
    return printed.getvalue()


def check(model: Path, pack: str) -> tuple[str, dict]:
    report = model.with_name("report.json")
    printed = run(model, "--mvd", pack, "--json", report)
    result = json.loads(report.read_text(encoding="utf-8"))
    return printed, result.get("models", [result])[0]


def pasted(printed: str) -> list[str]:
    words = shlex.split(re.search(r"^ *ifccheck (fix .* -o \S+)$", printed, re.MULTILINE)[1])
    return [VALUES.get(flag, "Sample") if word.startswith("YOUR_") else word for flag, word in zip(["", *words], words)]  # noqa: B905


def prove(sample: Path, folder: Path) -> tuple[int, int, bool]:
    model = Path(shutil.copy(sample, folder))
    before = ifcopenshell.open(model)
    pack = "plateau-lod4" if before.by_type("IfcSpace") else "plateau-lod3"
    printed, old = check(model, pack)
    command = pasted(printed)
    run(*command)
    fixed = Path(command[-1])
    new = check(fixed, pack)[1]
    is_stable = "needs no change" in run("fix", fixed, *command[2:-2], "--dry-run")
    after = ifcopenshell.open(fixed)
    lost = losses(before, after, decode=as_cp932 if "sjis" in sample.name else str) + inventions(before, after)
    # A position that the user gives takes the place of the file's own.
    lost = [line for line in lost if not re.search("MapConversion|ProjectedCRS", line)]
    errors = [[each for each in result["findings"] if each["severity"] == "error"] for result in (old, new)]
    of_schema = [
        sum(any(rule.startswith("ifc.") for rule in (each["rule"], *each.get("also", ()))) for each in found)
        for found in errors
    ]
    warnings = [sum(each["severity"] == "warning" for each in result["findings"]) for result in (old, new)]
    peer = peer_errors(after)
    left = Counter(each["rule"] for each in new["findings"] if each["remedy"] == "auto")
    cells = (
        sample.name,
        pack,
        "{} > {}".format(*of_schema),
        dict(peer) or 0,
        "{} > {}".format(*warnings),
        new["verdict"],
    )
    cells += (", ".join({each["rule"] for each in errors[1]}), lost[:3] or "", dict(left) or "")
    print("|", " | ".join(map(str, cells)), "|" if is_stable else "| changes again", flush=True)
    return *warnings, is_stable and not (of_schema[1] or peer or lost or left)


def main() -> int:
    folder, wanted = Path(sys.argv[1]), sys.argv[2:] or [""]
    rows = [row.split("\t") for row in (folder / "SOURCES.tsv").read_text(encoding="utf-8").splitlines()]
    samples = [folder / row[0] for row in rows if row[4] == "IFC2X3" and any(part in row[0] for part in wanted)]
    print("|", " | ".join(TITLES), "|\n" + "|---" * len(TITLES) + "|")
    with tempfile.TemporaryDirectory() as name:
        before, after, held = zip(
            *(prove(sample, Path(name)) for sample in samples if sample.suffix != ".ifcxml"), strict=True
        )
    print(f"\nWarnings: {sum(before):,} before and {sum(after):,} after, {1 - sum(after) / sum(before):.0%} fewer.")
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
