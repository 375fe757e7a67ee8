"""`ifccheck test-pack DIR`"""

from .parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("test-pack", "Run the cases beside a pack's rules.")
    parser.add_argument("pack", metavar="DIR", help="a pack's folder, or the name of a built-in pack")
    parser.add_argument("--select", action="append", metavar="ID", help="only these rules: an id, its start, or a glob")
    flags = parser.parse_args(arguments)

    from ..cases.pack_test import PackTest
    from ..errors import UsageError
    from ..text import printable

    test, passed, failed = PackTest(flags.pack), 0, 0
    for pattern in flags.select or ():
        if not any(rule.answers_to([pattern]) for rule in test.rules):
            raise UsageError(f"No rule of this pack matches '{pattern}'.")
    for trial in test.trials(flags.select):
        passed, failed = passed + (not trial.fault), failed + bool(trial.fault)
        if trial.fault:
            print("\n".join(map(printable, f"{trial.place}: {trial.name}: {trial.fault}".split("\n"))))
    print(f"{len(test.rules)} rules: {passed} cases passed, {failed} failed.")
    return 1 if failed else 0
