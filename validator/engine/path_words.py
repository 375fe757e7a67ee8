"""What a message calls a path: IFC's names and plain words, never a pack's own name for it or its filters."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce

from ..packs.library import Library
from ..text import NO_TEXT, Text, japanese, joined, verbatim
from .path_syntax import Node, parse
from .values import show

_STEPS = {
    "psets": Text("the property sets", "プロパティセット"),
    "own_psets": Text("the property sets", "プロパティセット"),
    "properties": Text("the properties", "プロパティ"),
    "value": Text("the value", "値"),
    "type": Text("the type", "タイプ"),
    "occurrences": Text("the elements of this type", "このタイプの要素"),
    "container": Text("the container", "所属先"),
    "contents": Text("the contents", "所属する要素"),
    "parent": Text("the parent", "親要素"),
    "parts": Text("the parts", "構成要素"),
    "host": Text("the host", "親要素"),
    "nested": Text("the nested parts", "構成要素"),
    "openings": Text("the openings", "開口"),
    "voided": Text("the element with the opening", "開口のある要素"),
    "fills": Text("the opening", "開口"),
    "fillings": Text("what fills the opening", "開口に入る要素"),
    "above": Text("the parent", "親要素"),
    "storey": Text("the storey", "階"),
    "groups": Text("the groups", "グループ"),
    "members": Text("the members", "グループの要素"),
    "connected": Text("the connected elements", "接続する要素"),
    "documents": Text("the documents", "文書"),
    "material": Text("the material", "材料"),
    "materials": Text("the material", "材料"),
    "classification": Text("the classification", "分類"),
    "classification_code": Text("the classification code", "分類コード"),
    "shape": Text("the shape representation", "形状表現"),
    "items": Text("the shape items", "形状アイテム"),
    "owners": Text("the owner", "持ち主の要素"),
    "referrers": Text("what refers to it", "参照元"),
    "class": Text("the class", "クラス"),
    "predefined_type": verbatim("PredefinedType"),
    "schema": Text("the schema", "スキーマ"),
    "schema_family": Text("the schema", "スキーマ"),
    "header": Text("the header", "ヘッダー"),
    "doors": Text("the doors", "ドア"),
    "windows": Text("the windows", "窓"),
    "rooms": Text("the rooms", "部屋"),
    "duplicates": Text("the copies in the same place", "同じ位置に重なる要素"),
    "measured_area": Text("the measured area", "形状から求めた面積"),
    "measured_height": Text("the measured height", "形状から求めた高さ"),
    "measured_volume": Text("the measured volume", "形状から求めた体積"),
    "mean_height": Text("the mean height", "形状から求めた平均の高さ"),
    "self": NO_TEXT,
    "subject": NO_TEXT,
}
NUMBER, TOTAL = Text("the number", "数"), Text("the sum", "合計")
_FUNCTIONS = {
    "count": NUMBER,
    "sum": TOTAL,
    "min": Text("the least", "最小値"),
    "max": Text("the greatest", "最大値"),
    "abs": Text("the size", "絶対値"),
    "norm": Text("the length", "長さ"),
    "length": Text("the length", "文字数"),
}
_TABLE_ENTRY = Text("the table's entry", "表の値")
_NAME = re.compile(r"\b[A-Z][\w.]*\w")
_MOST_NAMES = 3
_MOST_JOINTS = 4
_SIGNS = {"*": "×", "/": "÷", "+": "+", "-": "-"}


def within(outer: Text, inner: Text) -> Text:
    """`inner` of `outer`. Two of IFC's own names are joined by a dot."""
    if not outer or not inner or inner.en.count(" of ") > 1:
        return inner or outer
    if outer.en == outer.ja and inner.en == inner.ja:
        return verbatim(f"{outer.en}.{inner.en}")
    owner = outer.en.removeprefix("the ") if inner == NUMBER else outer.en
    return Text(f"{inner.en} of {owner}", japanese(outer.ja, "の", inner.ja))


def short_words(node: Node, library: Library) -> Text:
    """A long formula is called by what goes into it."""
    words = path_words(node, library)
    if is_plain(words):
        return words
    names = joined(map(verbatim, list(dict.fromkeys(_NAME.findall(words.en)))[:_MOST_NAMES]))
    return (
        Text(f"the value worked out from {names.en}", japanese(names.ja, "などから求めた値"))
        if names
        else _STEPS["value"]
    )


def source_words(node: Node, library: Library) -> Text:
    """Where an expected value came from. That it is from a table tells a reader nothing."""
    words = short_words(node, library)
    return NO_TEXT if words == _TABLE_ENTRY else words


def is_plain(words: Text) -> bool:
    return len(re.findall(" (?:[-+×÷]|or|of) ", words.en)) <= _MOST_JOINTS


def path_words(node: Node, library: Library) -> Text:
    kind, name, children = node.kind, node.value, node.children
    if kind == "chain":
        return chain_words(children, library)
    if kind == "word" and name in library.paths:
        return _end_of(parse(library.expanded(library.paths[name])), library)
    if kind in ("word", "only"):
        return _STEPS.get(name, verbatim(name))
    if kind == "call":
        return _call(node, library)
    if kind == "filter":
        return _filtered(node, library)
    if kind == "position":
        base = path_words(children[0], library)
        return base + (
            Text(" (last)", "（最後）") if name == -1 else Text(f" (no. {name + 1})", f"（{name + 1} 番目）")
        )
    if kind == "operator" and name == "|":
        return _either(path_words(child, library) for child in children)
    if kind == "operator":
        sign = f" {_SIGNS[name]} "
        return joined((_term(child, library) for child in children), sign, sign)
    return verbatim(node.text)


def chain_words(nodes: Sequence[Node], library: Library) -> Text:
    """Its last two parts, as the way there is the pack's business."""
    parts: list[Text] = []
    for before, node in zip((None, *nodes), nodes, strict=False):
        called = _bare(before).value if before else None
        if called == "pset" and _bare(node).kind in ("word", "constant"):
            parts[-1] = within(parts[-1], verbatim(str(_bare(node).value)))
        elif (called != "property" or _bare(node).value not in ("value", "NominalValue")) and (
            words := path_words(node, library)
        ):
            if parts and parts[-1].en == parts[-1].ja and words.en == words.ja:
                words = within(parts.pop(), words)
            parts.append(words)
    return reduce(within, parts[-2:], NO_TEXT)


def _bare(node: Node) -> Node:
    return _bare(node.children[0]) if node.kind in ("filter", "position") else node


def _end_of(node: Node, library: Library) -> Text:
    if node.kind == "chain":
        if path_words(node.children[-1], library) == _STEPS["value"]:
            rest = node.children[:-1]
            return _end_of(node._replace(children=rest) if len(rest) > 1 else rest[0], library)
        is_property = _bare(node.children[-2]).value in ("pset", "property")
        return chain_words(node.children[-2 if is_property else -1 :], library)
    if (node.kind, node.value) in (("operator", "|"), ("call", "first")):
        return _either(_end_of(child, library) for child in _without_fallback(node.children))
    return path_words(node, library)


def _either(options: Iterable[Text]) -> Text:
    each = [words for words in dict.fromkeys(options) if words]
    # The value, or else the value times its unit, is the value.
    each = [words for words in each if not any(words.en.startswith(f"{other.en} ") for other in each)]
    # Pset_StairFlightCommon.RiserHeight or RiserHeight is one thing to a reader.
    ends = {words.en.rpartition(".")[2] for words in each}
    if len(each) > 1 and len(ends) == 1 and each[0].en == each[0].ja:
        return verbatim(ends.pop())
    return joined(each, " or ", " または ")


def _term(node: Node, library: Library) -> Text:
    words = path_words(node, library)
    return verbatim("(") + words + verbatim(")") if node.kind == "operator" else words


def _call(node: Node, library: Library) -> Text:
    name, given = node.value, node.children
    if name in ("pset", "property", "quantity"):
        return verbatim(str(given[0].value))
    if name in _STEPS:
        names = ", ".join(str(child.value) for child in given)
        return _STEPS[name] + Text(f" ({names})", f"（{names}）")
    if name == "lookup":
        return _TABLE_ENTRY
    each = [path_words(child, library) for child in given]
    if name in _FUNCTIONS:
        return within(joined(dict.fromkeys(each)), _FUNCTIONS[name])
    if name in ("sqrt", "sin", "cos", "tan"):
        return verbatim(f"{name}(") + each[0] + verbatim(")")
    if name == "concat":
        parts = joined((words for words, child in zip(each, given, strict=True) if child.kind != "constant"))
        return Text(f"the text made of {parts.en}", japanese(parts.ja, "をつないだ文字列"))
    if name == "first":
        return _either(path_words(child, library) for child in _without_fallback(given))
    return within(*each) if name == "every" else each[0]


def _without_fallback(options: Sequence[Node]) -> Sequence[Node]:
    """The constant that ends a `first` only stands in for a missing value."""
    return options[:-1] if len(options) > 1 and options[-1].kind == "constant" else options


def _filtered(node: Node, library: Library) -> Text:
    base, *tests = node.children
    is_value = str(_bare(base).value).endswith(("value", "Value"))
    if not is_value and all(
        test.kind == "only" or (test.kind == "word" and test.value.startswith("Ifc")) for test in tests
    ):
        return _either(verbatim(test.value) for test in tests)
    words, test = path_words(base, library), tests[0]
    if len(tests) == 1 and test.kind == "compare" and test.value == "=" and test.children[1].kind == "constant":
        key, value = path_words(test.children[0], library), show(test.children[1].value)
        return Text(f"{words.en} with {key.en} {value}", japanese(key.ja, "が", value, "の", words.ja))
    return words
