"""What the commands' argument parsers share: help and mistakes in the user's language."""

import argparse
import re
from collections.abc import Callable
from functools import partial
from typing import Any, NoReturn, Protocol

from ..errors import UsageError
from ..text import NO_TEXT, Language, Text, did_you_mean, nearest, verbatim
from .help_layout import HelpLayout

A_MODEL = Text("an .ifc or .ifczip file", ".ifc または .ifczip ファイル")
A_PACK = Text(
    "a pack's name or folder (default: every built-in pack)", "パックの名前かフォルダー（既定: すべての組み込みパック）"
)
ONLY_THESE_RULES = Text(
    "only these rules: an id, its start, or a glob",
    "これらのルールだけを検査します（ID、その先頭部分、ワイルドカード）",
)
CONFIG = Text(
    "the config file (default: the nearest ifccheck.yaml above the model)",
    "設定ファイル（既定: モデルのフォルダーかその上にある、最も近い ifccheck.yaml）",
)
NO_CONFIG = Text("look for no ifccheck.yaml", "ifccheck.yaml を探しません")
ENCODING = Text(
    "the encoding of text that the file does not escape, such as cp932",
    "エスケープされていない文字の文字コード（例: cp932）",
)
_USAGE = Text("usage: ", "使い方: ")
_ARGUMENTS = Text("arguments", "引数")
_OPTIONS = Text("options", "オプション")
_HELP = Text("show this help", "このヘルプを表示します")
_LANGUAGE = Text("the language of the output (default: the system's)", "出力の言語（既定: システムの言語）")
# argparse has its mistakes in English only, and only as text.
_MISTAKES = {
    r"unrecognized arguments: (.*)": "{0} という引数は使えません",
    r"the following arguments are required: (.*)": "{0} を指定してください",
    r"argument (\S+): expected .*argument.*": "{0} のあとに値を指定してください",
    r"argument (\S+): invalid choice: (.*) \(choose from (.*)\)": "{0} に {1} は使えません。使える値は {2} です",
    r"argument (\S+): invalid int value: (.*)": "{0} の {1} は整数ではありません",
    r"argument (\S+): not allowed with argument (\S+)": "{0} と {1} は同時に指定できません",
    r"argument (\S+): ignored explicit argument .*": "{0} には値を付けません",
    r"argument (\S+): .*": "{0} の値に誤りがあります",
    r".*": "引数に誤りがあります",
}


class Add(Protocol):
    def __call__(self, *names: str, help: Text, **options: Any) -> None: ...


class Parser(argparse.ArgumentParser):
    """A mistake is one line, with the nearest flag."""

    def __init__(self, command: str, language: Language, usage: str, description: Text, epilog: Text = NO_TEXT) -> None:
        """`usage` is what follows the command, without the flags that are optional."""
        name = f"ifccheck {command}".strip()
        super().__init__(
            name,
            usage=" ".join(filter(None, (name, usage, f"[{_OPTIONS.get(language)}]"))),
            description=description.get(language),
            epilog=epilog.get(language) or None,
            formatter_class=partial(HelpLayout, lead=_USAGE.get(language)),
            allow_abbrev=False,
            add_help=False,
        )
        self.language = language
        self._arguments = self.add_argument_group(_ARGUMENTS.get(language))
        self._general = self.add_argument_group(_OPTIONS.get(language))
        self.adder()("-h", "--help", action="help", help=_HELP)
        self.adder()("--lang", choices=("en", "ja"), help=_LANGUAGE)

    def adder(self, heading: Text = NO_TEXT) -> Add:
        """`add_argument` for a new group of flags, or for the general one."""
        return partial(self._add, self.add_argument_group(heading.get(self.language)) if heading else self._general)

    def adders(self, heading: Text) -> tuple[Add, Add]:
        """For a new group: the first adds flags of which only one may be given, and the second any other."""
        group = self.add_argument_group(heading.get(self.language))
        return partial(self._add, group.add_mutually_exclusive_group()), partial(self._add, group)

    def _add(self, group: Any, *names: str, help: Text, **options: Any) -> None:
        if "type" in options:
            options["type"] = _naming_the_flag(options["type"], names[-1])
        group = group if names[0].startswith("-") else self._arguments
        group.add_argument(*names, help=help.get(self.language), **options)

    def error(self, message: str) -> NoReturn:
        unknown = re.match(r"unrecognized arguments: .*?--([\w-]+)", message)
        # Compared without their dashes, which would make any two short flags look alike.
        flags = [flag[2:] for flag in self._option_string_actions if flag.startswith("--")]
        near = unknown and nearest(unknown[1], flags)
        hint = did_you_mean(near and f"--{near}")
        see = Text(f" See {self.prog} --help.", f"使い方は {self.prog} --help で確認できます。")
        raise UsageError(Text(f"{message}.", f"{_in_japanese(message)}。") + hint + see)


def _naming_the_flag(read: Callable[[str], Any], flag: str) -> Callable[[str], Any]:
    """A reader refuses a value with a `UsageError` that has no full stop."""
    if isinstance(read, type):
        return read

    def named(text: str) -> Any:
        try:
            return read(text)
        except UsageError as error:
            raise UsageError(verbatim(f"{flag}: ") + error.text + Text(".", "。")) from error

    return named


def _in_japanese(message: str) -> str:
    found = ((re.fullmatch(english, message, re.DOTALL), words) for english, words in _MISTAKES.items())
    return next(words.format(*match.groups()) for match, words in found if match)
