"""`ifccheck convert`"""

import argparse
import datetime
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from ..text import Language, Text
from .check_flags import REPORTS
from .language import choose_language
from .parsing import Parser
from .position_flags import add_position_flags, position_of, with_numbers_attached

if TYPE_CHECKING:
    from ..output.console import Line
    from ..results import Delivery


def run(arguments: list[str]) -> int:
    flags = _parser().parse_args(with_numbers_attached(arguments))
    # Imported only now, so that --help is quick.
    from ..citygml.conversion import Conversion
    from ..citygml.heading import heading_of
    from ..output import ReportOptions, needs_scene, write_report
    from ..output.console import write_lines
    from ..output.terminal import print_results
    from ..repository.config import Choices, Configs
    from ..repository.jobs import settings_for
    from ..repository.waivers import waive
    from ..results import with_verdict
    from .progress import ProgressBar

    config = Configs(flags.config, not flags.no_config).of(flags.model)
    settings = settings_for(flags.model, config, Choices(encoding=flags.encoding), {})
    language = choose_language(flags.lang or config.spec.lang)
    heading = heading_of(flags.city, flags.lod, flags.date, flags.serial)
    conversion = Conversion(heading, position_of(flags), flags.output, flags.force)
    options = ReportOptions(language)
    reports = [(name, path) for name in REPORTS if (path := getattr(flags, name))]
    scene = any(needs_scene(name, options) for name, _ in reports)
    with ProgressBar(language) as bar:
        result = conversion.run(flags.model, settings.choices.encoding, settings.limits, scene, bar.update)
    result = with_verdict(waive(result, config, datetime.date.today()))
    print_results([result], language, stream=sys.stdout)
    for name, path in reports:
        write_report(name, path, [result], options)
    if result.delivery:
        write_lines(_account(result.delivery, language), sys.stdout)
    return result.exit_status


def _parser() -> argparse.ArgumentParser:
    parser = Parser("convert", "Write a model as PLATEAU's CityGML, and check what was written.")
    parser.add_argument("model", metavar="MODEL", help="an .ifc or .ifczip file")
    add = parser.add_argument
    add("-o", "--output", type=Path, required=True)
    add("--lod", default="4.1")
    add("--date")
    add("--serial", type=int, default=1)
    add("--force", action="store_true")
    add("--config")
    add("--no-config", action="store_true")
    add("--encoding")
    for name in REPORTS:
        add(f"--{name}", metavar="FILE")
    add_position_flags(parser, writes_model=False)
    parser.add_language()
    return parser


def _account(delivery: "Delivery", language: Language) -> Iterator["Line"]:
    """What was written, and what a delivery needs besides."""
    from ..citygml.delivery import still_needed
    from ..output.console import Line, line

    yield Line()
    for path in delivery.files:
        wrote = Text(f"Wrote {path} (LOD{delivery.level})", f"{path} を書き出しました（LOD{delivery.level}）")
        yield line(0, (wrote.get(language), "bold"), wraps=False)
    for need in still_needed(delivery):
        yield line(2, need.get(language))
