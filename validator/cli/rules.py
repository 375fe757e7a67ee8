"""`ifccheck rules`"""

import sys

from .language import choose_language
from .parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("rules", "List a pack's concepts and rules.")
    parser.add_argument(
        "--mvd", action="append", metavar="PACK", help="a name or a folder; default: every built-in pack"
    )
    parser.add_language()
    flags = parser.parse_args(arguments)

    from ..output.console import write_lines
    from ..output.rule_texts import rule_list
    from ..packs.loader import load_rule_sets

    write_lines(rule_list(load_rule_sets(flags.mvd), choose_language(flags.lang)), sys.stdout)
    return 0
