"""`ifccheck new-pack DIR`"""

from pathlib import Path

from ..text import Text, printable, verbatim
from .language import choose_language
from .parsing import Parser


def run(arguments: list[str]) -> int:
    parser = Parser("new-pack", "Write a small pack that works, to start your own from.")
    parser.add_argument("folder", metavar="DIR", help="a folder that is new or empty")
    parser.add_language()
    flags = parser.parse_args(arguments)

    from ..packs.starter import write_starter

    language = choose_language(flags.lang)
    folder = write_starter(Path(flags.folder), language)
    typed = f'"{folder}"' if " " in folder else folder
    for line in (
        Text(
            f"Wrote a pack in {folder}. Its rules are in rules.yaml.",
            f"{folder} にパックを作りました。ルールは rules.yaml にあります。",
        ),
        Text("  Test its rules:  ", "  ルールをテストする:  ") + verbatim(f"ifccheck test-pack {typed}"),
        Text("  Check a model:   ", "  モデルを検査する:    ") + verbatim(f"ifccheck MODEL.ifc --mvd {typed}"),
    ):
        print(printable(line.get(language)))
    return 0
