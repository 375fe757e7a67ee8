"""`ifccheck convert`"""

import argparse
import datetime
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import UsageError
from ..text import Language, Text
from .check_flags import add_report_flags
from .language import choose_language, errors_in, language_in
from .parsing import A_MODEL, CONFIG, ENCODING, NO_CONFIG, Parser
from .position_flags import add_position_flags, position_of, with_numbers_attached

if TYPE_CHECKING:
    from ..output.console import Line
    from ..repository.config import Config
    from ..results import Delivery

_DESCRIPTION = Text(
    "Write a model as PLATEAU's CityGML, and check what was written.",
    "モデルを PLATEAU の CityGML に変換し、書き出した結果を検査します。",
)
_EPILOG = Text(
    "example: ifccheck convert model.ifc --city 13106 -o delivery --html converted.html\n\n"
    "exit status: 0 written and every requirement holds, 1 written with errors, 2 not written",
    "例: ifccheck convert model.ifc --city 13106 -o delivery --html converted.html\n\n"
    "終了ステータス: 0 書き出して適合、1 書き出したがエラーあり、2 書き出しなし",
)
_HELP = {
    "output": Text(
        "a .gml file, or a folder in which to write udx/bldg/<mesh>_bldg_6697.gml",
        ".gml ファイル、または udx/bldg/<メッシュコード>_bldg_6697.gml を書き出すフォルダー",
    ),
    "lod": Text("4.0, 4.1 or 4.2 (default: 4.1)", "4.0、4.1、4.2 のいずれか（既定: 4.1）"),
    "date": Text("the creation date (default: today)", "データの作成日（既定: 今日）"),
    "serial": Text("the number in the first building's ID (default: 1)", "最初の建物 ID の連番（既定: 1）"),
    "force": Text(
        "replace a file in the folder that holds other buildings",
        "他の建築物を含むファイルがフォルダーにあっても置き換えます",
    ),
}


def run(arguments: list[str]) -> int:
    parser = _parser(language_in(arguments))
    flags = parser.parse_args(with_numbers_attached(arguments))
    # Imported only now, so that --help is quick.
    from ..repository.config import Configs
    from .fix_config import fill_from_config

    config = Configs(flags.config, not flags.no_config).of(flags.model)
    language = choose_language(flags.lang or config.spec.lang)
    with errors_in(language):
        fill_from_config(flags, parser, config, Path(flags.model))
        return _convert(flags, config, language)


def _convert(flags: argparse.Namespace, config: "Config", language: Language) -> int:
    if flags.output is None:
        en = "Say where the result goes: -o FOLDER or -o FILE.gml."
        raise UsageError(Text(en, "出力先を -o フォルダー名、または -o ファイル名.gml で指定してください。"))
    from ..citygml.conversion import Conversion
    from ..citygml.heading import heading_of
    from ..output.console import write_lines
    from ..repository.config import Choices
    from ..repository.jobs import settings_for
    from ..repository.waivers import waive
    from ..results import with_verdict
    from .progress import ProgressBar
    from .reporting import Reporting

    settings = settings_for(flags.model, config, Choices(encoding=flags.encoding), {})
    city = flags.city or settings.choices.parameters.get("city") or None
    heading = heading_of(city, flags.lod, flags.date, flags.serial)
    conversion = Conversion(heading, position_of(flags), flags.output, flags.force)
    reporting = Reporting(flags, language)
    reporting.prepare([flags.model, flags.config, flags.output])
    with ProgressBar(language) as bar:
        encoding, limits = settings.choices.encoding, settings.limits
        result = conversion.run(flags.model, encoding, limits, reporting.needs_scene, bar.update)
    result = with_verdict(waive(result, config, datetime.date.today()))
    reporting.report([result])
    if result.delivery:
        stream = sys.stderr if reporting.output_is_taken else sys.stdout
        write_lines(_account(result.delivery, conversion.notes, language), stream)
    return result.exit_status


def _parser(language: Language) -> argparse.ArgumentParser:
    parser = Parser("convert", language, "MODEL --city CODE -o OUT [--lod LEVEL]", _DESCRIPTION, _EPILOG)
    add = parser.adder()
    add("model", metavar="MODEL", help=A_MODEL)
    add("-o", "--output", type=Path, metavar="OUT", help=_HELP["output"])
    add("--lod", default="4.1", metavar="LEVEL", help=_HELP["lod"])
    add("--date", metavar="YYYY-MM-DD", help=_HELP["date"])
    add("--serial", type=int, default=1, metavar="N", help=_HELP["serial"])
    add("--force", action="store_true", help=_HELP["force"])
    add("--config", metavar="FILE", help=CONFIG)
    add("--no-config", action="store_true", help=NO_CONFIG)
    add("--encoding", metavar="CODEC", help=ENCODING)
    add_position_flags(parser, writes_model=False)
    add_report_flags(parser)
    return parser


def _account(delivery: "Delivery", notes: Sequence[Text], language: Language) -> Iterator["Line"]:
    """What was written, and what a delivery needs besides."""
    from ..citygml.delivery import still_needed
    from ..output.console import Line, line

    yield Line()
    for path in delivery.files:
        wrote = Text(f"Wrote {path} (LOD{delivery.level})", f"{path} を書き出しました（LOD{delivery.level}）")
        yield line(0, (wrote.get(language), "bold"), wraps=False)
    for text in (*notes, *still_needed(delivery)):
        yield line(2, text.get(language))
