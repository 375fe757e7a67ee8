"""`ifccheck PATH...`"""

import sys

from ..text import Text
from .check_flags import parse_flags
from .language import language_in, without_language

_EXAMPLES = Text(
    """\
Name a model. For example:

  Check it against PLATEAU's MVD:
    ifccheck model.ifc --mvd plateau-lod4 --html report.html
  Fix the exporter's faults:
    ifccheck fix model.ifc --auto -o fixed.ifc
  Convert it to CityGML:
    ifccheck convert fixed.ifc --city 13106 -o delivery

ifccheck --help lists every command and flag.""",
    """\
モデルを指定してください。例:

  PLATEAU の MVD に適合するかを検査する:
    ifccheck model.ifc --mvd plateau-lod4 --html report.html
  書き出し時の誤りを修正する:
    ifccheck fix model.ifc --auto -o fixed.ifc
  CityGML に変換する:
    ifccheck convert fixed.ifc --city 13106 -o delivery

すべてのコマンドとオプションは ifccheck --help で確認できます。""",
)


def run(arguments: list[str]) -> int:
    if not without_language(arguments):
        # Status 2, so that a script whose list of models is empty does not pass.
        print(_EXAMPLES.get(language_in(arguments)), file=sys.stderr)
        return 2
    flags = parse_flags(arguments)
    # Imported only now, so that --help is quick.
    from .check_run import CheckRun

    return CheckRun(flags).run()
