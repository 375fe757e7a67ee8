"""`ifccheck test-pack DIR`"""

from .language import choose_language
from .parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("test-pack", "Run the cases beside a pack's rules.")
    parser.add_argument("pack", metavar="DIR", help="a pack's folder, or the name of a built-in pack")
    parser.add_argument("--select", action="append", metavar="ID", help="only these rules: an id, its start, or a glob")
    parser.add_language()
    flags = parser.parse_args(arguments)

    from ..cases.pack_test import PackTest
    from ..errors import UsageError
    from ..text import Text, printable

    language = choose_language(flags.lang)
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
            said = ": ".join(filter(None, (str(trial.place), trial.name, trial.fault.get(language))))
            print("\n".join(map(printable, said.split("\n"))))
    count = len(test.rules)
    summary = Text(
        f"{count} rule{'s' * (count != 1)}: {passed} cases passed, {failed} failed.",
        f"ルール {count} 件: ケースの成功 {passed} 件、失敗 {failed} 件。",
    )
    print(summary.get(language))
    return 1 if failed else 0
