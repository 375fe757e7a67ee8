"""`ifccheck fix`."""

import argparse
import io
import math
import re
import sys
import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import IfcCheckError, UsageError
from ..text import Language, Text
from .language import choose_language
from .parsing import Parser

if TYPE_CHECKING:
    from ..repair import Repair, Request

_LONGEST_LABEL = 255
_NUMERALS = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI XVII XVIII XIX"


def run(arguments: list[str]) -> int:
    options = _parser().parse_args(_with_numbers_attached(arguments))
    language = choose_language(options.lang)
    try:
        return _fix(options, language)
    except IfcCheckError as error:
        raise type(error)(error.text.get(language)) from error


def _fix(options: argparse.Namespace, language: Language) -> int:
    from msgspec.structs import replace

    from ..api import Checker
    from ..georeference.standard import PACK
    from ..output.console import write_lines
    from ..output.files import write_atomically
    from ..repair import repair
    from .fix_account import account, remaining

    request, destination = _request(options), _destination(options)
    mended = repair(options.model, request, options.encoding)
    data = _to_write(options, mended, destination)
    checker = Checker(options.mvd or PACK, encoding=None if request.reencode_text else options.encoding)
    result = replace(checker.check(io.BytesIO(mended.step)), path=str(destination or options.model))
    if result.verdict == "unreadable":
        lead = Text(
            "The mended model cannot be checked, so it is not saved. ",
            "修正後のモデルを検査できないため、保存しません。",
        )
        raise IfcCheckError(lead + result.reason)
    written = None
    if data is not None and destination is not None and not options.dry_run:
        write_atomically(destination, data)
        written = destination
    write_lines(account(mended, result, request, written, options.dry_run, language), sys.stdout)
    return 1 if any(finding.severity == "error" for finding in remaining(result, request)) else 0


def _parser() -> argparse.ArgumentParser:
    parser = Parser(
        "fix",
        description="Write the PLATEAU MVD's georeferencing into an IFC2X3 model, and make other small repairs.\n"
        "Only the lines that must change do, and the result is checked again.",
        epilog="example: ifccheck fix model.ifc --zone 9 --latlon 35.717791,139.784086 --height 1.92 -o fixed.ifc",
    )
    parser.add_argument("model", type=Path, metavar="MODEL", help="an .ifc or .ifczip file")
    add = parser.add_argument_group("where the project origin is").add_argument
    add("--zone", type=_zone, metavar="N", help="the zone of the plane rectangular system, 1 to 19, or its EPSG code")
    add("--latlon", type=_place, metavar="LAT,LON", help="latitude and longitude in degrees, on JGD2011")
    add("--easting", type=_number(-1e7, 1e7), metavar="METRES", help="a survey's Y, in place of --latlon")
    add("--northing", type=_number(-1e7, 1e7), metavar="METRES", help="a survey's X")
    add("--height", type=_number(-1000, 4000), metavar="METRES", help="height above T.P.")
    add(
        "--rotation",
        type=_number(-360, 360),
        metavar="DEGREES",
        help="anticlockwise from grid east to the model's X axis (default: from TrueNorth and the grid convergence)",
    )
    add("--scale", type=_number(0.998, 1.002), metavar="FACTOR", help="the map's scale factor (default: the local one)")
    add(
        "--spelling",
        choices=("ePSet_", "ePset_"),
        help="how the sets' names begin: ePSet_, which the converter finds (the default), or the MVD's ePset_",
    )
    add("--update-site", action="store_true", help="also set IfcSite's latitude, longitude and elevation")
    add = parser.add_argument_group("further repairs").add_argument
    add("--project-name", type=_label, metavar="TEXT", help="set the project's Name")
    add("--project-long-name", type=_label, metavar="TEXT", help="set the project's LongName")
    add("--name-relationships", action="store_true", help="name relationships as the MVD asks")
    add("--name-openings", action="store_true", help="name the openings that have no name")
    add("--reencode-text", action="store_true", help="rewrite Shift_JIS, UTF-8 and UTF-16 text in the standard form")
    output = parser.add_argument_group("output")
    either = output.add_mutually_exclusive_group()
    either.add_argument("-o", "--output", type=Path, metavar="FILE", help="a new .ifc or .ifczip file to write")
    either.add_argument("--in-place", action="store_true", help="overwrite the model")
    output.add_argument("--force", action="store_true", help="let -o replace a file other than the model")
    output.add_argument("--dry-run", action="store_true", help="show the lines that would change, and write nothing")
    output.add_argument("--mvd", metavar="PACK", help="the pack to check the result with (default: plateau-lod4)")
    output.add_argument("--encoding", metavar="NAME", help="the encoding of non-standard text, such as cp932")
    parser.add_language()
    return parser


def _with_numbers_attached(arguments: list[str]) -> list[str]:
    """argparse takes `-4455.` and `-1,2` for options. Map sites also copy `35.7, 139.8` with a space."""
    joined: list[str] = []
    for argument in arguments:
        last = joined[-1] if joined else ""
        if not re.match(r"-?[\d.]", argument):
            joined.append(argument)
        elif last in ("--latlon", "--easting", "--northing", "--height", "--rotation"):
            joined[-1] += f"={argument}"
        elif last.startswith("--latlon=") and last.endswith(","):
            joined[-1] += argument
        else:
            joined.append(argument)
    return joined


def _narrow(text: str) -> str:
    """A Japanese input method types full-width digits, commas and minus signs."""
    return unicodedata.normalize("NFKC", text).replace("−", "-").replace("、", ",").strip()


def _number(lowest: float, highest: float) -> Callable[[str], float]:
    def parse(text: str) -> float:
        try:
            value = float(_narrow(text))
        except ValueError:
            value = math.nan
        if not lowest <= value <= highest:
            raise argparse.ArgumentTypeError(f"'{text}' is not a number from {lowest:.10g} to {highest:.10g}")
        return value

    return parse


def _place(text: str) -> tuple[float, float]:
    parts = re.split(r"\s*,\s*|\s+", _narrow(text))
    if len(parts) != 2:
        raise argparse.ArgumentTypeError(f"'{text}' is not LAT,LON in decimal degrees, such as 35.717791,139.784086")
    latitude, longitude = map(_number(-180, 180), parts)
    return latitude, longitude


def _zone(text: str) -> int:
    word = _narrow(text).upper().removeprefix("EPSG:").removesuffix("系").lstrip("0")
    for number, numeral in enumerate(_NUMERALS.split(), 1):
        if word in (str(number), numeral, str(6668 + number)):
            return number
    raise argparse.ArgumentTypeError(f"'{text}' is not a zone from 1 to 19, or EPSG:6669 to EPSG:6687")


def _label(text: str) -> str:
    if not text.strip() or len(text) > _LONGEST_LABEL or re.search("[\ud800-\udfff]", text):
        raise argparse.ArgumentTypeError(f"a name must be readable text of 1 to {_LONGEST_LABEL} characters")
    return text


def _request(options: argparse.Namespace) -> "Request":
    from ..repair import Request

    offset = (options.easting, options.northing)
    if offset.count(None) == 1:
        raise UsageError(
            Text("Give both --easting and --northing.", "--easting と --northing は両方指定してください。")
        )
    if options.latlon and None not in offset:
        raise UsageError(
            Text(
                "Give either --latlon, or --easting and --northing.",
                "--latlon と、--easting・--northing は、どちらか一方だけを指定してください。",
            )
        )
    plain = {name: value for name, value in vars(options).items() if name in Request.__struct_fields__}
    return Request(**plain, place=options.latlon, offset=None if None in offset else offset)


def _destination(options: argparse.Namespace) -> Path | None:
    model: Path = options.model
    output: Path | None = options.output
    if options.in_place:
        return model
    if output is None and not options.dry_run:
        raise UsageError(
            Text(
                "Say where the result goes: -o FILE, --in-place or --dry-run.",
                "出力先を -o ファイル名、--in-place、--dry-run のいずれかで指定してください。",
            )
        )
    if output is not None and _is_same_file(output, model):
        raise UsageError(
            Text(
                f"{output} is the model itself. To overwrite it, use --in-place and no -o.",
                f"{output} は入力のモデルそのものです。上書きする場合は -o の代わりに --in-place を指定してください。",
            )
        )
    return output


def _is_same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False


def _to_write(options: argparse.Namespace, mended: "Repair", destination: Path | None) -> bytes | None:
    """None when the destination already holds the result."""
    from ..output.files import cannot_write
    from ..repair.packing import packed

    if destination is None or (options.in_place and not mended.changes):
        return None
    data = packed(mended.step, options.model, mended.source.member, options.output)
    try:
        if options.in_place or not destination.is_file() or not destination.stat().st_size:
            return data
        if destination.stat().st_size == len(data) and destination.read_bytes() == data:
            return None
    except OSError as error:
        raise cannot_write(destination, error) from error
    if not options.force:
        raise UsageError(
            Text(
                f"{destination} already exists. Choose another name, or replace it with --force.",
                f"{destination} はすでに存在します。別の名前にするか、--force で置き換えてください。",
            )
        )
    return data
