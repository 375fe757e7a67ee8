"""`ifccheck explain ID`"""

import sys

from ..errors import UsageError
from ..text import Text, nearest
from .language import choose_language
from .parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("explain", "Say what a rule asks, why, and how to meet it.")
    parser.add_argument("id", metavar="ID", help="a rule's id, the start of one, or a concept")
    parser.add_argument(
        "--mvd", action="append", metavar="PACK", help="a name or a folder; default: every built-in pack"
    )
    parser.add_language()
    flags = parser.parse_args(arguments)

    from ..citygml.requirements import explained
    from ..output.console import write_lines
    from ..output.rule_texts import explanation
    from ..packs.loader import load_rule_sets

    if (
        flags.id.startswith("citygml")
        and not flags.mvd
        and (lines := list(explained(flags.id, choose_language(flags.lang))))
    ):
        write_lines(lines, sys.stdout)
        return 0
    known: list[str] = []
    for rule_set in load_rule_sets(flags.mvd):
        concepts = [concept for concept in rule_set.concepts.values() if flags.id in (concept.id, *concept.aliases)]
        rules = [rule_set.rules[flags.id]] if flags.id in rule_set.rules else rule_set.matching(flags.id)
        if rules or concepts:
            write_lines(explanation(rule_set, concepts, rules, choose_language(flags.lang)), sys.stdout)
            return 0
        known += [*rule_set.rules, *rule_set.concepts]
    match = nearest(flags.id, known)
    hint = Text(f" Did you mean '{match}'?", f"「{match}」ですか？") if match else Text(" See `ifccheck rules`.", "")
    raise UsageError(
        Text(f"No rule or concept is named '{flags.id}'.", f"「{flags.id}」というルールはありません。") + hint
    )
