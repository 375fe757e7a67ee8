"""The flags of `ifccheck PATH...`."""

import argparse

from ..version import VERSION
from .parsing import Parser

REPORTS = ("html", "bcf", "json", "sarif", "junit", "csv")
_EPILOG = """\
other commands, each with its own --help:
  ifccheck packs            list the built-in packs
  ifccheck rules            list a pack's rules
  ifccheck explain ID       say what a rule asks, why, and how to meet it
  ifccheck fix MODEL        write the georeferencing, and fix what the exporter got wrong
  ifccheck convert MODEL    write PLATEAU's CityGML, and check it
  ifccheck export-ids       write a pack's rules as IDS
  ifccheck new-pack DIR     start a pack of your own
  ifccheck test-pack DIR    run the cases beside a pack's rules

exit status: 0 conforms, 1 does not, 2 could not be checked"""


def parse_flags(arguments: list[str]) -> argparse.Namespace:
    parser = Parser("", "Check IFC models against an MVD or IDS files.", _EPILOG)
    parser.usage = "ifccheck PATH... [--mvd PACK] [--ids FILE] [options]"
    parser.add_argument("paths", nargs="+", metavar="PATH", help="a model (.ifc or .ifczip), a folder or a glob")
    parser.add_argument("--version", action="version", version=f"ifccheck {VERSION}")
    parser.add_language()

    add = parser.add_argument_group("what to check (repeat a flag to give several)").add_argument
    add("--mvd", action="append", metavar="PACK", help="a pack's name, such as plateau-lod4, or folder (default: ifc)")
    add("--ids", action="append", metavar="FILE", help="an IDS 1.0 file")
    add("--select", action="extend", type=_listed, metavar="ID", help="only these rules: an id, its start, or a glob")
    add("--ignore", action="extend", type=_listed, metavar="ID", help="not these rules")
    add("--parameter", action="append", type=_pair, default=[], metavar="NAME=VALUE", help="set a pack's parameter")

    add = parser.add_argument_group("the verdict").add_argument
    add("--fail-on", choices=("error", "warning", "never"), help="the least severity that fails (default: error)")
    add("--baseline", metavar="FILE", help="fail only on findings that this baseline lacks")
    add("--write-baseline", metavar="FILE", help="record the findings as known")

    add_report_flags(parser)

    add = parser.add_argument_group("running").add_argument
    add("--config", metavar="FILE", help="default: the nearest ifccheck.yaml above each model")
    add("--no-config", action="store_true", help="look for no ifccheck.yaml")
    add("-j", "--jobs", type=_positive, metavar="N", help="models to check at once (default: the cores, up to 8)")
    add("--encoding", metavar="CODEC", help="the code page of text that the file does not escape, such as cp1251")
    add("--limit", action="append", type=_limit, default=[], metavar="NAME=N", help="change a limit on input")
    return parser.parse_intermixed_args(arguments)


def add_report_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("reports (- is standard output)").add_argument
    for name in REPORTS:
        add(f"--{name}", metavar="FILE")
    add("--report-dir", metavar="DIR", help="write every format into this folder")
    add("--bcf-version", choices=("2.1", "3.0"), default="2.1", help="default: 2.1")
    add("--bcf-all", action="store_true", help="a BCF topic for every rule, not only for the modeller's work")
    add("--no-geometry", action="store_true", help="keep shapes out of the reports")
    add("--no-annotations", action="store_true", help="on GitHub Actions, write no annotations or job summary")
    add("--brief", action="store_true", help="print one line for each failed rule")
    add("--full", action="store_true", help="print every failed rule with its first findings, not the to-do list")
    add("-v", "--verbose", action="store_true", help="print every finding and every rule")
    add("--timings", action="store_true", help="print the time of each stage and of the slowest rules")


def _listed(text: str) -> list[str]:
    names = [name.strip() for name in text.split(",") if name.strip()]
    if not names:
        raise argparse.ArgumentTypeError("expected a rule's id")
    return names


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (equals and name.strip() and value.strip()):
        raise argparse.ArgumentTypeError(f"expected NAME=VALUE, not '{text}'")
    return name.strip(), value.strip()


def _limit(text: str) -> tuple[str, float]:
    name, value = _pair(text)
    try:
        return name, float(value)
    except ValueError:
        raise argparse.ArgumentTypeError(f"'{value}' is not a number") from None


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and int(text) > 0):
        raise argparse.ArgumentTypeError(f"'{text}' is not a whole number above 0")
    return int(text)
