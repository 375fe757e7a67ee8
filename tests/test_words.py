"""One plain word for one thing, in the manual, the packs and the messages. Flags, keys and ids keep their names."""

import ast
import json
import re
from functools import cache

import pytest

from support import ROOT

# What not to write, and what to write in its place.
ENGLISH = {
    r"mend(s|ed|ing)?|repair(s|ed|ing)?|rectif\w+|put(s)? (\w+ )?right|correct(s|ed)|(?<!is )(?<!are )correct": "fix",
    r"witness(es)?": "evidence",
    r"to the letter|the letter of": "exactly",
    r"slips?": "mistake",
    r"at fault": "faulty",
    r"anew|afresh": "again",
    r"commonest|likeliest|gravest": "most common, most likely, most severe",
    r"seldom": "rarely",
    r"wholly": "completely",
    r"heeds?|(go|goes) by": "use",
    r"pass(es|ed)? over": "skip",
    r"need only|need be": "only has to, is needed",
    r"for want of|all the same": "because, still",
    r"will do|without a word|\w+'s doing|be it|garbled?|whilst|lest|nought|amiss": "a plainer phrase",
}
JAPANESE = {
    "修復|補修": "修正",
    "チェックし": "検査し",
    "規則": "ルール",
    "重大度|深刻度": "重要度",
    "オーサリング|BIMソフト": "BIM ソフト",
    "出力ソフト|エクスポータ": "書き出しソフト",
    "ジオリファレンス|地理参照": "位置合わせ情報",
    "プロキシ": "代理オブジェクト",
    "関連づけ": "関連付け",
    "(パラメータ|フォルダ|ビューア|ユーザ|ヘッダ)(?!ー)": "語末に「ー」",
    "である必要がありますが|でなければなりませんが|あってはいけませんが": "「A です。B にしてください。」",
}
CODE = re.compile(r"`[^`\n]*`|\]\([^)]*\)")


def strings_in(path):
    """Those that are prose: a name has no space, and a docstring is not shown."""
    tree = ast.parse(path.read_text(encoding="utf-8"))
    docstrings = {id(node.value) for node in ast.walk(tree) if isinstance(node, ast.Expr)}
    strings = (node for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str))
    return [
        node.value
        for node in strings
        if id(node) not in docstrings and re.search(r"[a-z] [a-z]+\b|[ぁ-ヿ]", node.value)
    ]


@cache
def texts():
    pages = [
        *ROOT.glob("README*.md"),
        *(p for name in ("guide", "ja", "reference") for p in ROOT.glob(f"docs/{name}/**/*.md")),
    ]
    packs = [p for name in ("rules", "validator", "examples") for p in ROOT.glob(f"{name}/**/*.yaml")]
    found = {path: path.read_text(encoding="utf-8") for path in pages}
    found |= {path: re.sub(r"(?m)(^| )# .*", "", path.read_text(encoding="utf-8")) for path in packs}
    found |= {path: "\n".join(json.loads(path.read_bytes()).values()) for path in ROOT.glob("reports/text/*.json")}
    found |= {path: "\n".join(strings_in(path)) for path in ROOT.glob("validator/**/*.py")}
    return {path.relative_to(ROOT).as_posix(): " ".join(CODE.sub("…", text).split()) for path, text in found.items()}


def uses(pattern):
    return [f"{name}: {match[0]}" for name, text in texts().items() for match in re.finditer(pattern, text)]


@pytest.mark.parametrize(("words", "better"), ENGLISH.items(), ids=list(ENGLISH.values()))
def test_english_has_one_plain_word(words, better):
    assert uses(rf"(?<![\w.-])(?i:{words})(?![\w-])") == [], f"write: {better}"


@pytest.mark.parametrize(("words", "better"), JAPANESE.items(), ids=range(len(JAPANESE)))
def test_japanese_has_one_term(words, better):
    assert uses(words) == [], f"write: {better}"
