"""`ifccheck export-ids`"""

import sys

from ..text import Text
from .language import choose_language
from .parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("export-ids", "Write the rules that IDS 1.0 can express, and list the others.")
    parser.add_argument("--mvd", action="append", required=True, metavar="PACK", help="a name or a folder")
    parser.add_argument("-o", "--output", required=True, metavar="FILE", help="the IDS file to write")
    parser.add_argument(
        "--down-to",
        choices=("error", "warning", "info"),
        default="warning",
        help="the lowest severity to write, as IDS has none (default: warning)",
    )
    parser.add_language()
    flags = parser.parse_args(arguments)

    from ..api import Checker
    from ..errors import UsageError
    from ..ids.writer import export_ids
    from ..output.console import Line, line, write_lines
    from ..output.files import ensure_writable, write_atomically

    if flags.output.lower().endswith((".ifc", ".ifczip", ".yaml")):
        raise UsageError(f"Will not write IDS over {flags.output}. Give it a name that ends in .ids.")
    ensure_writable(flags.output)
    language = choose_language(flags.lang)
    export = export_ids(Checker(flags.mvd).rule_set, language, flags.down_to)
    write_atomically(flags.output, export.xml)
    lines = []
    for reason in dict.fromkeys(reason for _, reason in export.left_out):
        ids = [rule.id for rule, its_reason in export.left_out if its_reason == reason]
        heading = Text(f"Left out ({len(ids)}):", f"除外（{len(ids)}件）:")
        lines += [line(0, (heading.get(language), "bold"), reason.get(language)), line(2, ", ".join(ids)), Line()]
    written, left = len(export.written), len(export.left_out)
    summary = Text(
        f"Wrote {written} rules to {flags.output}, and left out {left}.",
        f"{written} 件のルールを {flags.output} に書き出しました（除外 {left} 件）。",
    )
    write_lines([*lines, line(0, (summary.get(language), "bold"), wraps=False)], sys.stdout)
    return 0
