"""`ifccheck packs`"""

import sys

from ..text import Text
from .language import language_in
from .parsing import Parser

_ALSO = Text("also", "別名")
_DESCRIPTION = Text("List the built-in packs, for --mvd.", "--mvd に指定できる組み込みパックの一覧を表示します。")
_JSON_SCHEMA = Text(
    "print the JSON Schema of pack files, for editors", "パックのファイルの JSON Schema を表示します（エディター用）"
)


def run(arguments: list[str]) -> int:
    language = language_in(arguments)
    parser = Parser("packs", language, "", _DESCRIPTION)
    parser.adder()("--json-schema", action="store_true", help=_JSON_SCHEMA)
    flags = parser.parse_args(arguments)

    from ..output.console import line, padded, write_lines
    from ..packs.catalogue import Chosen, built_in_folder, built_in_packs

    if flags.json_schema:
        print((built_in_folder() / "pack.schema.json").read_text(encoding="utf-8"), end="")
        return 0
    rows = []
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
