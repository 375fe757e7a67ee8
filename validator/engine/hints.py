"""What to say of a word in a path that is no attribute or step."""

from collections.abc import Iterable

from ..text import nearest, suggestion
from .context import Context
from .names import FILE

# What other rule languages call these, which no nearness of spelling would find.
_MEANT = {
    **dict.fromkeys(("required", "exists", "mandatory", "not_null", "not_empty"), "present: true"),
    **dict.fromkeys(("regex", "regexp", "matches"), "pattern"),
    **dict.fromkeys(("in", "enum"), "one_of"),
    **{name: f"range: {{{name}: ...}}" for name in ("min", "max", "below")},
    **{"optional": "if_present: true", "not_in": "none_of", "or": "any", "and": "all", "length": "length(...)"},
}


def unknown_word(name: str, known: Iterable[str], context: Context) -> str:
    assert context.names is not None
    if context.types == FILE:
        match = nearest(name if name.lower().startswith("ifc") else f"Ifc{name}", context.names.classes(), 0.85)
        hint = f" Did you mean '{match}'?" if match else " Start from a class, in `select` or in the path."
        return f"the file has no attribute or step '{name}'.{hint}"
    holder = " or ".join(sorted(context.types)[:4]) if context.types else context.names.label
    return f"{holder} has no attribute or step '{name}'.{_hint(name, list(known), context)}"


def _hint(name: str, known: list[str], context: Context) -> str:
    if name in _MEANT:
        return f" Did you mean `{_MEANT[name]}`?"
    if name.lower().startswith(("pset_", "qto_", "epset_")):
        return f" Did you mean 'pset({name})'?"
    if not nearest(name, known, 0.8):
        if context.types == frozenset(["IfcPropertySetDefinition"]):
            return f" For a property, write pset(...).{name}."
        if name.isupper():
            return f" Text in a path goes in quotes: '{name}'."
    return suggestion(name, known).en
