"""`ifccheck rules`"""

import sys

from ..text import Text
from .language import language_in
from .parsing import A_PACK, Parser

_DESCRIPTION = Text("List a pack's concepts and rules.", "パックのコンセプトとルールの一覧を表示します。")


def run(arguments: list[str]) -> int:
    language = language_in(arguments)
    parser = Parser("rules", language, "", _DESCRIPTION)
    parser.adder()("--mvd", action="append", metavar="PACK", help=A_PACK)
    flags = parser.parse_args(arguments)

    from ..output.console import write_lines
    from ..output.rule_texts import rule_list
    from ..packs.loader import load_rule_sets

    write_lines(rule_list(load_rule_sets(flags.mvd), language), sys.stdout)
    return 0
