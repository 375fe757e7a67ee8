"""The flags of `ifccheck fix`."""

import argparse
import re
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import UsageError
from ..text import Text
from .parsing import Parser
from .position_flags import add_position_flags, position_of

if TYPE_CHECKING:
    from ..repair import Request

_LONGEST_LABEL = 255


def fix_parser() -> argparse.ArgumentParser:
    parser = Parser(
        "fix",
        description="Fix what the exporter got wrong, and write PLATEAU's georeferencing into an IFC2X3 model.\n"
        "Only the lines that must change do, and the result is checked again.",
        epilog="example: ifccheck fix model.ifc --auto --zone 9 --latlon 35.7178,139.7841 --height 1.92 -o fixed.ifc",
    )
    parser.add_argument("model", type=Path, metavar="MODEL", help="an .ifc or .ifczip file")
    add = parser.add_argument_group("fixes that need no knowledge of the building").add_argument
    add("--auto", action="store_true", help="make all of them")
    add("--skip", type=_names, action="extend", metavar="KIND", help="with --auto, leave out these kinds of fix")
    add("--name-relationships", action="store_true", help="only name relationships, as the MVD asks")
    add("--name-openings", action="store_true", help="only name the openings that have no name")
    add(
        "--reencode-text",
        action="store_true",
        help="only rewrite Shift_JIS, UTF-8 and UTF-16 text in the standard form",
    )
    add_position_flags(parser)
    add = parser.add_argument_group("facts about the building").add_argument
    add("--project-name", type=_label, metavar="TEXT", help="set the project's Name")
    add("--project-long-name", type=_label, metavar="TEXT", help="set the project's LongName")
    add("--number-rooms", action="store_true", help="number the rooms that have no number")
    output = parser.add_argument_group("output")
    either = output.add_mutually_exclusive_group()
    either.add_argument("-o", "--output", type=Path, metavar="FILE", help="a new .ifc or .ifczip file to write")
    either.add_argument("--in-place", action="store_true", help="overwrite the model")
    add = output.add_argument
    add("--force", action="store_true", help="let -o replace a file other than the model")
    add("--dry-run", action="store_true", help="show the lines that would change, and write no model")
    add("--json", type=Path, metavar="FILE", help="write the full list of changes")
    add("--mvd", action="append", metavar="PACK", help="the pack to check the result with (default: plateau-lod4)")
    add("--encoding", metavar="NAME", help="the encoding of non-standard text, such as cp932")
    either = parser.add_argument_group("the fix block of a config file").add_mutually_exclusive_group()
    either.add_argument("--config", metavar="FILE", help="default: the nearest ifccheck.yaml above the model")
    either.add_argument("--no-config", action="store_true", help="look for no ifccheck.yaml")
    parser.add_language()
    return parser


def request_of(options: argparse.Namespace) -> "Request":
    from msgspec.structs import asdict

    from ..repair import Request

    own = {name: value for name, value in vars(options).items() if name in Request.__struct_fields__}
    return Request(**own | asdict(position_of(options)) | {"skip": tuple(options.skip or ())})


def destination_of(options: argparse.Namespace) -> Path | None:
    model: Path = options.model
    output: Path | None = options.output
    if options.json and any(_is_same_file(options.json, other) for other in (model, output) if other):
        raise UsageError(
            Text(
                f"--json: {options.json} is the model. Choose another name.",
                f"--json: {options.json} はモデルのファイルです。別の名前にしてください。",
            )
        )
    if options.in_place:
        return model
    if output is None and not options.dry_run:
        raise UsageError(
            Text(
                "Say where the result goes: -o FILE, --in-place or --dry-run.",
                "出力先を -o ファイル名、--in-place、--dry-run のいずれかで指定してください。",
            )
        )
    if output is not None and model.exists() and _is_same_file(output, model):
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
        return one.absolute() == other.absolute()


def _names(text: str) -> list[str]:
    return [name for name in re.split(r"[,\s]+", text) if name]


def _label(text: str) -> str:
    if text.startswith("YOUR_"):
        raise UsageError(Text(f"Replace {text} with your own value.", f"{text} を実際の値に置き換えてください。"))
    if not text.strip() or len(text) > _LONGEST_LABEL or re.search("[\ud800-\udfff]", text):
        raise UsageError(
            Text(
                f"A name must be readable text of 1 to {_LONGEST_LABEL} characters.",
                f"名称は 1〜{_LONGEST_LABEL} 文字の文字列にしてください。",
            )
        )
    return text
