"""What to say of a word in a path that is no attribute or step."""

from collections.abc import Iterable

from ..text import Text, did_you_mean, nearest, suggestion
from .context import Context
from .names import FILE

# What other rule languages call these, which no nearness of spelling would find.
_MEANT = {
    **dict.fromkeys(("required", "exists", "mandatory", "not_null", "not_empty"), "present: true"),
    **dict.fromkeys(("regex", "regexp", "matches"), "pattern"),
    **dict.fromkeys(("in", "enum"), "one_of"),
    **{name: f"range: {{{name}: ...}}" for name in ("min", "max", "below")},
    **{"optional": "if_present: true", "not_in": "none_of", "or": "any", "and": "all", "length": "length(...)"},
    **{name: f"measured_{name}" for name in ("area", "height", "volume")},
    **{"prefix": "starts_with", "suffix": "ends_with", "substring": "includes", "like": "includes"},
}


def unknown_word(name: str, known: Iterable[str], context: Context) -> Text:
    assert context.names is not None
    if context.types == FILE:
        match = nearest(name if name.lower().startswith("ifc") else f"Ifc{name}", context.names.classes(), 0.85)
        hint = did_you_mean(match) or Text(
            " Start from a class, in `select` or in the path.", "`select` かパスを、クラス名から書き始めてください。"
        )
        return (
            Text(
                f"the file has no attribute or step '{name}'.",
                f"ファイルに「{name}」という属性やステップはありません。",
            )
            + hint
        )
    holder = " or ".join(sorted(context.types)[:4]) if context.types else context.names.label
    return Text(
        f"{holder} has no attribute or step '{name}'.",
        f"{holder.replace(' or ', '、')} に「{name}」という属性やステップはありません。",
    ) + _hint(name, list(known), context)


def _hint(name: str, known: list[str], context: Context) -> Text:
    if name in _MEANT:
        return Text(f" Did you mean `{_MEANT[name]}`?", f"`{_MEANT[name]}` の誤りではありませんか。")
    if name.lower().startswith(("pset_", "qto_", "epset_")):
        return did_you_mean(f"pset({name})")
    if not nearest(name, known, 0.8):
        if context.types == frozenset(["IfcPropertySetDefinition"]):
            return Text(f" For a property, write pset(...).{name}.", f"プロパティは pset(...).{name} と書きます。")
        if name.isupper():
            return Text(
                f" Text in a path goes in quotes: '{name}'.", f"パスの中の文字列は '{name}' のように引用符で囲みます。"
            )
    return suggestion(name, known)
