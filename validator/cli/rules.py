"""`ifccheck rules`"""

import argparse
import sys

from .language import choose_language


def run(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser(prog="ifccheck rules", description="List a pack's concepts and rules.")
    parser.add_argument("--mvd", action="append", metavar="PACK", help="a name or a folder; default: every built-in pack")
    parser.add_argument("--lang", choices=("en", "ja"), help="default: the locale's")
    flags = parser.parse_args(arguments)

    from ..output.console import write_lines
    from ..output.rule_texts import rule_list
    from ..packs.loader import load_rule_sets

    write_lines(rule_list(load_rule_sets(flags.mvd), choose_language(flags.lang)), sys.stdout)
    return 0
