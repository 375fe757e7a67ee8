"""`ifccheck test-pack DIR`"""

from ..errors import UsageError
from ..text import Text, printable
from .language import language_in
from .parsing import ONLY_THESE_RULES, Parser

_DESCRIPTION = Text("Run the cases beside a pack's rules.", "パックのルールを、ルールに添えたケースでテストします。")
_PACK = Text("a pack's folder, or the name of a built-in pack", "パックのフォルダーか、組み込みパックの名前")


def run(arguments: list[str]) -> int:
    language = language_in(arguments)
    parser = Parser("test-pack", language, "DIR", _DESCRIPTION)
    add = parser.adder()
    add("pack", metavar="DIR", help=_PACK)
    add("--select", action="append", metavar="ID", help=ONLY_THESE_RULES)
    flags = parser.parse_args(arguments)

    from ..cases.pack_test import PackTest

    test, passed, failed = PackTest(flags.pack), 0, 0
    for pattern in flags.select or ():
        if not any(rule.answers_to([pattern]) for rule in test.rules):
            raise UsageError(
                Text(
                    f"No rule of this pack matches '{pattern}'.",
                    f"このパックには「{pattern}」に当たるルールがありません。",
                )
            )
    for trial in test.trials(flags.select):
        passed, failed = passed + (not trial.fault), failed + bool(trial.fault)
        if trial.fault:
            said = ": ".join(filter(None, (str(trial.place), trial.label.get(language), trial.fault.get(language))))
            print("\n".join(map(printable, said.split("\n"))))
    count = len(test.rules)
    summary = Text(
        f"{count} rule{'s' * (count != 1)}: {passed} cases passed, {failed} failed.",
        f"ルール {count} 件: ケースの成功 {passed} 件、失敗 {failed} 件。",
    )
    print(summary.get(language))
    return 1 if failed else 0
