"""`ifccheck packs`"""

import sys

from ..text import Text
from .language import choose_language
from .parsing import Parser

_ALSO = Text("also", "別名")


def run(arguments: list[str]) -> int:
    parser = Parser("packs", "List the built-in packs, for --mvd.")
    parser.add_language()
    parser.add_argument("--json-schema", action="store_true", help="print the JSON Schema of pack files, for editors")
    flags = parser.parse_args(arguments)

    from ..output.console import line, padded, write_lines
    from ..packs.catalogue import Chosen, built_in_folder, built_in_packs

    if flags.json_schema:
        print((built_in_folder() / "pack.schema.json").read_text(encoding="utf-8"), end="")
        return 0
    language, rows = choose_language(flags.lang), []
    for pack in built_in_packs():
        names = pack.names()
        for variant in dict.fromkeys(names.values()):
            info = Chosen(pack, variant).info
            aliases = [name for name, meant in names.items() if meant == variant and name != info.name]
            rows.append((info, f"({_ALSO.get(language)} {', '.join(aliases)})" if aliases else ""))
    widest = max(len(info.name) for info, _ in rows)
    write_lines(
        (
            line(0, (padded(info.name, widest), "bold"), info.title.get(language), (aliases, "dim"), wraps=False)
            for info, aliases in sorted(rows, key=lambda row: row[0].name)
        ),
        sys.stdout,
    )
    return 0
