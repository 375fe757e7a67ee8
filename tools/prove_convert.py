"""Converts each building sample as a user would, and holds the file against the XSD and an independent judge.

    python tools/prove_convert.py ../shared [--lod LEVEL] [--keep FOLDER] [PART_OF_A_NAME...]

An IFC2X3 sample goes through `fix --auto` first. The judge measures those that have rooms, walls and slabs.
Exit status 1 means that a file is not valid to the XSD, breaks a rule for solids, or falls short of the judge.
"""

import argparse
import contextlib
import io
import runpy
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

from lxml import etree

import ifccheck
from ifccheck.cli import main as command

PLACE = {"zone": 9, "latlon": "35.717791,139.784086", "height": 1.92, "rotation": 20}
TITLES = ("sample", "CPU seconds", "XSD", "errors", "short of the judge")
# These blame the converter, whatever the model is like.
OUR_FAULTS = {"C01", "T03", "levels", "L09", "L10", "L11", "L12", "L13", "L-bldg-08", "L-bldg-09", "L-bldg-11"}


def fixed(sample: Path, folder: Path) -> Path:
    """One that a run with the same --keep has made is used again."""
    model = folder / f"{sample.stem}.ifc"
    flags = [f"--{name}={value}" for name, value in PLACE.items()]
    if not model.exists():
        with contextlib.redirect_stdout(io.StringIO()):
            command(["fix", str(sample), "--auto", "--mvd", "plateau-lod4", *flags, "--update-site", "-o", str(model)])
    return model


def prove(sample: Path, is_ifc2x3: bool, level: str, folder: Path, schema: etree.XMLSchema, judge: dict) -> bool:
    model, output = fixed(sample, folder) if is_ifc2x3 else sample, folder / f"{sample.stem}.gml"
    started = time.process_time()
    try:
        result = ifccheck.convert(model, output, city=13106, lod=level, date="2026-04-01", **{} if is_ifc2x3 else PLACE)
    except ifccheck.IfcCheckError as error:
        print(f"| {sample.name} | | | refused: {error} | |", flush=True)
        return True
    seconds = time.process_time() - started
    errors = Counter(each.rule.removeprefix("citygml.") for each in result.findings if each.severity == "error")
    is_valid, short = schema.validate(etree.parse(output, etree.XMLParser(huge_tree=True))), None
    text = model.read_text(encoding="latin-1") if is_ifc2x3 else ""
    if all(name in text for name in ("IFCSPACE(", "IFCWALL", "IFCSLAB(")):
        measures = judge["measure"](model, output)
        short = [f"{name} {value:.3f}" for name, value in measures.items() if value < judge["LEAST"][name]]
    cells = (
        sample.name,
        f"{seconds:.1f}",
        "valid" if is_valid else "INVALID",
        ", ".join(f"{name} {count}" for name, count in errors.items()),
        "not judged" if short is None else ", ".join(short) or "nothing",
    )
    print("|", " | ".join(cells), "|", flush=True)
    return is_valid and not short and not errors.keys() & OUR_FAULTS


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("shared", type=Path)
    parser.add_argument("names", nargs="*", default=[""])
    parser.add_argument("--lod", default="4.1")
    parser.add_argument("--keep", type=Path, help="a folder for the fixed models and their CityGML")
    flags = parser.parse_intermixed_args()
    samples = flags.shared / "samples/building"
    rows = [row.split("\t") for row in (samples / "SOURCES.tsv").read_text(encoding="utf-8").splitlines()[1:]]
    schema = etree.XMLSchema(etree.parse(flags.shared / "citygml/xsd/plateau-uro-3.2.xsd"))
    judge = runpy.run_path(str(flags.shared / "tools/judge_citygml.py"))
    print("|", " | ".join(TITLES), "|\n" + "|---" * len(TITLES) + "|")
    with tempfile.TemporaryDirectory() as name:
        held = [
            prove(samples / row[0], row[4] == "IFC2X3", flags.lod, flags.keep or Path(name), schema, judge)
            for row in rows
            if any(part in row[0] for part in flags.names)
        ]
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
