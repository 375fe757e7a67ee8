"""The flags of `ifccheck PATH...`."""

import argparse

from ..errors import UsageError
from ..text import Text
from ..version import VERSION
from .language import language_in
from .parsing import CONFIG, ENCODING, NO_CONFIG, ONLY_THESE_RULES, Parser

REPORTS = ("html", "bcf", "json", "sarif", "junit", "csv")
_DESCRIPTION = Text(
    "Check IFC models against an MVD or IDS files.", "IFC モデルが MVD や IDS ファイルに適合するかを検査します。"
)
_EPILOG = Text(
    """\
other commands, each with its own --help:
  ifccheck packs            list the built-in packs
  ifccheck rules            list a pack's rules
  ifccheck explain ID       say what a rule asks, why, and how to meet it
  ifccheck fix MODEL        write the position, and fix the exporter's faults
  ifccheck convert MODEL    write PLATEAU's CityGML, and check it
  ifccheck export-ids       write a pack's rules as IDS
  ifccheck new-pack DIR     start a pack of your own
  ifccheck test-pack DIR    run the cases beside a pack's rules

exit status: 0 conforms, 1 does not, 2 could not be checked""",
    """\
その他のコマンド（それぞれに --help があります）:
  ifccheck packs            組み込みパックの一覧を表示します
  ifccheck rules            パックのルールの一覧を表示します
  ifccheck explain ID       ルールの内容、理由、直し方を表示します
  ifccheck fix MODEL        位置を書き込み、書き出し時の誤りを修正します
  ifccheck convert MODEL    PLATEAU の CityGML に変換し、検査します
  ifccheck export-ids       パックのルールを IDS に書き出します
  ifccheck new-pack DIR     独自のパックのひな形を作ります
  ifccheck test-pack DIR    パックのルールをケースでテストします

終了ステータス: 0 適合、1 不適合、2 検査できなかった""",
)
_HELP = {
    "paths": Text(
        "a model (.ifc or .ifczip), a folder or a glob", "モデル（.ifc か .ifczip）、フォルダー、またはワイルドカード"
    ),
    "version": Text("show the version", "バージョンを表示します"),
    "mvd": Text(
        "a pack's name, such as plateau-lod4, or folder (default: ifc)",
        "パックの名前（例: plateau-lod4）かフォルダー（既定: ifc）",
    ),
    "ids": Text("an IDS 1.0 file", "IDS 1.0 のファイル"),
    "ignore": Text("not these rules", "これらのルールを検査しません"),
    "parameter": Text("set a pack's parameter", "パックのパラメーターを設定します"),
    "fail-on": Text("the lowest severity that fails (default: error)", "不適合とする最も低い重要度（既定: error）"),
    "baseline": Text(
        "fail only on findings that are not in this baseline", "このベースラインにない指摘だけを不適合とします"
    ),
    "write-baseline": Text("record the findings as known", "現在の指摘を、既知としてベースラインに記録します"),
    "jobs": Text(
        "models to check at once (default: the cores, up to 8)", "同時に検査するモデルの数（既定: コア数、最大 8）"
    ),
    "limit": Text("change a limit on input", "入力に対する上限を変更します"),
    "html": Text("one page with a 3D view", "3D 表示の付いたページ"),
    "bcf": Text("issues for an authoring tool", "BIM ソフトに読み込める指摘"),
    "json": Text("the whole result, for programs", "プログラム向けのすべての結果"),
    "sarif": Text("for code scanning", "コードスキャン向けの形式"),
    "junit": Text("a test report for CI", "CI 向けのテストレポート"),
    "csv": Text("a table that Excel opens", "Excel で開ける表"),
    "report-dir": Text("write every format into this folder", "すべての形式をこのフォルダーに書き出します"),
    "bcf-version": Text("the BCF version (default: 2.1)", "BCF のバージョン（既定: 2.1）"),
}
_REPORT_SWITCHES = {
    "--bcf-all": Text(
        "a BCF topic for every rule, not only for the modeller's work",
        "BIM ソフトで直すもの以外のルールも BCF のトピックにします",
    ),
    "--no-geometry": Text("keep shapes out of the reports", "レポートに形状を含めません"),
    "--no-annotations": Text(
        "on GitHub Actions, write no annotations or job summary", "GitHub Actions で注釈とジョブの概要を書き出しません"
    ),
    "--brief": Text("print one line for each failed rule", "不合格のルールを 1 行ずつ表示します"),
    "--full": Text(
        "print every failed rule with its first findings, not the to-do list",
        "やることの一覧の代わりに、不合格のすべてのルールと最初の数件の指摘を表示します",
    ),
    "-v --verbose": Text("print every finding and every rule", "すべての指摘とルールを表示します"),
    "--timings": Text(
        "print the time of each stage and of the slowest rules", "各段階と、時間のかかったルールの所要時間を表示します"
    ),
}


def parse_flags(arguments: list[str]) -> argparse.Namespace:
    parser = Parser("", language_in(arguments), "[check] PATH... [--mvd PACK] [--ids FILE]", _DESCRIPTION, _EPILOG)
    add = parser.adder()
    add("--version", action="version", version=f"ifccheck {VERSION}", help=_HELP["version"])

    add = parser.adder(
        Text("what to check (repeat a flag to give several)", "検査するもの（繰り返して複数指定できます）")
    )
    add("paths", nargs="+", metavar="PATH", help=_HELP["paths"])
    add("--mvd", action="append", metavar="PACK", help=_HELP["mvd"])
    add("--ids", action="append", metavar="FILE", help=_HELP["ids"])
    add("--select", action="extend", type=_listed, metavar="ID", help=ONLY_THESE_RULES)
    add("--ignore", action="extend", type=_listed, metavar="ID", help=_HELP["ignore"])
    add("--parameter", action="append", type=_pair, default=[], metavar="NAME=VALUE", help=_HELP["parameter"])

    add = parser.adder(Text("the verdict", "判定"))
    add("--fail-on", choices=("error", "warning", "never"), help=_HELP["fail-on"])
    add("--baseline", metavar="FILE", help=_HELP["baseline"])
    add("--write-baseline", metavar="FILE", help=_HELP["write-baseline"])

    add_report_flags(parser)

    add = parser.adder(Text("running", "実行"))
    add("--config", metavar="FILE", help=CONFIG)
    add("--no-config", action="store_true", help=NO_CONFIG)
    add("-j", "--jobs", type=_positive, metavar="N", help=_HELP["jobs"])
    add("--encoding", metavar="CODEC", help=ENCODING)
    add("--limit", action="append", type=_limit, default=[], metavar="NAME=N", help=_HELP["limit"])
    return parser.parse_intermixed_args(arguments)


def add_report_flags(parser: Parser) -> None:
    add = parser.adder(Text("reports (- is standard output)", "レポート（- は標準出力）"))
    for name in REPORTS:
        add(f"--{name}", metavar="FILE", help=_HELP[name])
    add("--report-dir", metavar="DIR", help=_HELP["report-dir"])
    add("--bcf-version", choices=("2.1", "3.0"), default="2.1", help=_HELP["bcf-version"])
    for names, words in _REPORT_SWITCHES.items():
        add(*names.split(), action="store_true", help=words)


def _listed(text: str) -> list[str]:
    names = [name.strip() for name in text.split(",") if name.strip()]
    if not names:
        raise UsageError(Text("expected a rule's id", "ルールの ID を指定してください"))
    return names


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (equals and name.strip() and value.strip()):
        raise UsageError(Text(f"expected NAME=VALUE, not '{text}'", f"「{text}」を「名前=値」の形にしてください"))
    return name.strip(), value.strip()


def _limit(text: str) -> tuple[str, float]:
    name, value = _pair(text)
    try:
        return name, float(value)
    except ValueError:
        raise UsageError(Text(f"'{value}' is not a number", f"「{value}」は数値ではありません")) from None


def _positive(text: str) -> int:
    if not (text.isascii() and text.isdecimal() and int(text) > 0):
        raise UsageError(Text(f"'{text}' is not a whole number above 0", f"「{text}」は 1 以上の整数ではありません"))
    return int(text)
