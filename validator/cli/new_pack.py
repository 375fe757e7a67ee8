"""`ifccheck new-pack DIR`"""

from pathlib import Path

from ..text import Text, printable, verbatim
from .language import language_in
from .parsing import Parser

_DESCRIPTION = Text(
    "Write a small pack that works, to start your own from.", "独自のパックのひな形を作ります。そのままで動きます。"
)


def run(arguments: list[str]) -> int:
    language = language_in(arguments)
    parser = Parser("new-pack", language, "DIR", _DESCRIPTION)
    parser.adder()(
        "folder", metavar="DIR", help=Text("a folder that is new or empty", "新しいフォルダーか、空のフォルダー")
    )
    flags = parser.parse_args(arguments)

    from ..packs.starter import write_starter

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
