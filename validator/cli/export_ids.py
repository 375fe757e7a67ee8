"""`ifccheck export-ids`"""

import sys

from ..text import Text
from .language import language_in
from .parsing import Parser

_DESCRIPTION = Text(
    "Write the rules that IDS 1.0 can express, and list the others.",
    "IDS 1.0 で表せるルールを書き出し、表せないルールを一覧にします。",
)
_DOWN_TO = Text(
    "the lowest severity to write, as IDS has none (default: warning)",
    "書き出す最も低い重要度。IDS には重要度がありません（既定: warning）",
)


def run(arguments: list[str]) -> int:
    language = language_in(arguments)
    parser = Parser("export-ids", language, "--mvd PACK -o FILE", _DESCRIPTION)
    add = parser.adder()
    add(
        "--mvd",
        action="append",
        required=True,
        metavar="PACK",
        help=Text("a pack's name or folder", "パックの名前かフォルダー"),
    )
    add("-o", "--output", required=True, metavar="FILE", help=Text("the IDS file to write", "書き出す IDS ファイル"))
    add("--down-to", choices=("error", "warning", "info"), default="warning", help=_DOWN_TO)
    flags = parser.parse_args(arguments)

    from ..api import Checker
    from ..errors import UsageError
    from ..ids.writer import export_ids
    from ..output.console import Line, line, write_lines
    from ..output.files import ensure_writable, write_atomically

    if flags.output.lower().endswith((".ifc", ".ifczip", ".yaml")):
        raise UsageError(
            Text(
                f"Will not write IDS over {flags.output}. Give it a name that ends in .ids.",
                f"{flags.output} には IDS を書き込めません。名前の末尾を .ids にしてください。",
            )
        )
    ensure_writable(flags.output)
    export = export_ids(Checker(flags.mvd).rule_set, language, flags.down_to)
    write_atomically(flags.output, export.xml)
    lines = []
    for reason in dict.fromkeys(reason for _, reason in export.left_out):
        ids = [rule.id for rule, its_reason in export.left_out if its_reason == reason]
        heading = Text(f"Left out ({len(ids)}):", f"除外（{len(ids)} 件）:")
        lines += [line(0, (heading.get(language), "bold"), reason.get(language)), line(2, ", ".join(ids)), Line()]
    written, left = len(export.written), len(export.left_out)
    summary = Text(
        f"Wrote {written} rules to {flags.output}, and left out {left}.",
        f"{written} 件のルールを {flags.output} に書き出しました（除外 {left} 件）。",
    )
    write_lines([*lines, line(0, (summary.get(language), "bold"), wraps=False)], sys.stdout)
    return 0
