"""`ifccheck explain ID`"""

import sys

from ..errors import UsageError
from ..text import Text, did_you_mean, nearest
from .language import language_in
from .parsing import A_PACK, Parser

_DESCRIPTION = Text("Say what a rule asks, why, and how to meet it.", "ルールの内容、理由、直し方を表示します。")
_ID = Text("a rule's id, the start of one, or a concept", "ルールの ID、その先頭部分、またはコンセプト")
_SEE_THE_LIST = Text(" See `ifccheck rules`.", "一覧は `ifccheck rules` で確認できます。")


def run(arguments: list[str]) -> int:
    language = language_in(arguments)
    parser = Parser("explain", language, "ID", _DESCRIPTION)
    add = parser.adder()
    add("id", metavar="ID", help=_ID)
    add("--mvd", action="append", metavar="PACK", help=A_PACK)
    flags = parser.parse_args(arguments)

    from ..citygml.requirements import explained
    from ..output.console import write_lines
    from ..output.rule_texts import explanation
    from ..packs.loader import load_rule_sets

    if flags.id.startswith("citygml") and not flags.mvd and (lines := list(explained(flags.id, language))):
        write_lines(lines, sys.stdout)
        return 0
    known: list[str] = []
    for rule_set in load_rule_sets(flags.mvd):
        concepts = [concept for concept in rule_set.concepts.values() if flags.id in (concept.id, *concept.aliases)]
        rules = [rule_set.rules[flags.id]] if flags.id in rule_set.rules else rule_set.matching(flags.id)
        if rules or concepts:
            write_lines(explanation(rule_set, concepts, rules, language), sys.stdout)
            return 0
        known += [*rule_set.rules, *rule_set.concepts]
    hint = did_you_mean(nearest(flags.id, known)) or _SEE_THE_LIST
    raise UsageError(
        Text(f"No rule or concept is named '{flags.id}'.", f"「{flags.id}」というルールはありません。") + hint
    )
