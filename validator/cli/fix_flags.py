"""The flags of `ifccheck fix`."""

import argparse
import re
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..errors import UsageError
from ..text import Language, Text, verbatim
from .parsing import A_MODEL, CONFIG, ENCODING, NO_CONFIG, Parser
from .position_flags import add_position_flags, position_of

if TYPE_CHECKING:
    from ..repair import Request

_LONGEST_LABEL = 255
_DESCRIPTION = Text(
    "Fix the exporter's faults, and write the position that PLATEAU asks for.\n"
    "It changes only the lines that it must, and checks the result.",
    "書き出し時の誤りを修正し、PLATEAU が求める位置を書き込みます。\n必要な行だけを書き換え、その結果を検査します。",
)
_EXAMPLE = "ifccheck fix model.ifc --auto --zone 9 --latlon 35.7178,139.7841 --height 1.92 -o fixed.ifc"
_HELP = {
    "auto": Text("make all of them", "すべて行います"),
    "skip": Text("with --auto, leave out these kinds of fix", "--auto から、これらの種類の修正を除きます"),
    "name-relationships": Text("only name relationships, as the MVD asks", "MVD が求める関係の名称だけを付けます"),
    "name-openings": Text("only name the openings that have no name", "名称のない開口に名称だけを付けます"),
    "reencode-text": Text(
        "only rewrite Shift_JIS, UTF-8 and UTF-16 text in the standard form",
        "Shift_JIS、UTF-8、UTF-16 の文字だけを規格どおりの表記に直します",
    ),
    "project-name": Text("set the project's Name", "プロジェクトの Name を設定します"),
    "project-long-name": Text("set the project's LongName", "プロジェクトの LongName を設定します"),
    "number-rooms": Text("number the rooms that have no number", "番号のない部屋に番号を付けます"),
    "output": Text("a new .ifc or .ifczip file to write", "新しく書き出す .ifc または .ifczip ファイル"),
    "in-place": Text("overwrite the model", "元のモデルを上書きします"),
    "force": Text(
        "let -o replace a file other than the model", "-o のファイルがあれば置き換えます（元のモデルを除く）"
    ),
    "dry-run": Text("show the lines that would change, and write no model", "変わる行を表示し、モデルは書き出しません"),
    "json": Text("write the full list of changes", "すべての変更の一覧を書き出します"),
    "mvd": Text(
        "the pack to check the result with (default: plateau-lod4)", "結果を検査するパック（既定: plateau-lod4）"
    ),
}


def fix_parser(language: Language = "en") -> argparse.ArgumentParser:
    parser = Parser("fix", language, "MODEL -o FILE", _DESCRIPTION, Text("example: ", "例: ") + verbatim(_EXAMPLE))
    add = parser.adder()
    add("model", type=Path, metavar="MODEL", help=A_MODEL)
    add("--mvd", action="append", metavar="PACK", help=_HELP["mvd"])
    add("--encoding", metavar="CODEC", help=ENCODING)

    add = parser.adder(Text("fixes that need no knowledge of the building", "建物の情報がなくてもできる修正"))
    add("--auto", action="store_true", help=_HELP["auto"])
    add("--skip", type=_names, action="extend", metavar="KIND", help=_HELP["skip"])
    for name in ("name-relationships", "name-openings", "reencode-text"):
        add(f"--{name}", action="store_true", help=_HELP[name])

    add_position_flags(parser)

    add = parser.adder(Text("facts about the building", "建物の情報"))
    add("--project-name", type=_label, metavar="TEXT", help=_HELP["project-name"])
    add("--project-long-name", type=_label, metavar="TEXT", help=_HELP["project-long-name"])
    add("--number-rooms", action="store_true", help=_HELP["number-rooms"])

    either, add = parser.adders(Text("output", "出力"))
    either("-o", "--output", type=Path, metavar="FILE", help=_HELP["output"])
    either("--in-place", action="store_true", help=_HELP["in-place"])
    add("--force", action="store_true", help=_HELP["force"])
    add("--dry-run", action="store_true", help=_HELP["dry-run"])
    add("--json", type=Path, metavar="FILE", help=_HELP["json"])

    either, _ = parser.adders(Text("the fix block of a config file", "設定ファイルの fix ブロック"))
    either("--config", metavar="FILE", help=CONFIG)
    either("--no-config", action="store_true", help=NO_CONFIG)
    return parser


def request_of(options: argparse.Namespace) -> "Request":
    from msgspec.structs import asdict

    from ..repair import Request

    own: dict[str, Any] = {name: value for name, value in vars(options).items() if name in Request.__struct_fields__}
    own |= asdict(position_of(options))
    own["skip"] = tuple(options.skip or ())
    return Request(**own)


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
        raise UsageError(Text(f"Replace {text} with your own value", f"{text} を実際の値に置き換えてください"))
    if not text.strip() or len(text) > _LONGEST_LABEL or re.search("[\ud800-\udfff]", text):
        raise UsageError(
            Text(
                f"a name must be readable text of 1 to {_LONGEST_LABEL} characters",
                f"名称は 1〜{_LONGEST_LABEL} 文字の文字列にしてください",
            )
        )
    return text
