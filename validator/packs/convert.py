"""YAML data to a typed struct, with a mistake reported at its line."""

import re
from collections.abc import Callable
from typing import Any, TypeVar

import msgspec

from ..text import Text, suggestion, verbatim
from ..yaml_file import NOWHERE, Place, place_of

Struct = TypeVar("Struct")

_WORDS = {"`str`": "text", "`array`": "a list", "`object`": "a mapping", "`int`": "a whole number", "`null`": "nothing"}
_WORDS |= {"`float`": "a number", "`bool`": "true or false"}
_JAPANESE = {"str": "文字列", "array": "リスト", "object": "「キー: 値」の組", "int": "整数", "null": "空"}
_JAPANESE |= {"float": "数値", "bool": "真偽値（true か false）"}


def convert(
    data: Any, target: type[Struct], place: Place = NOWHERE, hook: Callable[[type, Any], Any] | None = None
) -> Struct:
    """Raises `PackError` with the file, the line and the nearest valid word."""
    try:
        return msgspec.convert(data, target, dec_hook=hook)
    except msgspec.ValidationError as error:
        problem, _, trail = str(error).partition(" - at `")
    place, node, key = place_of(data, default=place), data, None
    info = msgspec.inspect.type_info(target)
    for name, index in re.findall(r"\.([\w-]+)|\[(\d+)\]", trail.partition("[...]")[0]):
        key = name or int(index)
        place, node, info = place_of(node, key, place), node[key], _inside(info, key)
    if "[...]" in trail:
        info = _inside(info, None)
        for name in re.findall(r"\.([\w-]+)", trail.rpartition("[...]")[2]):
            key, info = name, _inside(info, name)
    if unknown := re.fullmatch(r"Object contains unknown field `(.*)`", problem, re.DOTALL):
        known = [field.encode_name for option in _options(info) for field in getattr(option, "fields", ())]
        hint = suggestion(unknown[1], known) or Text(
            f" The keys here are {', '.join(known) or 'none'}.", f"ここで使えるキー: {'、'.join(known) or 'なし'}"
        )
        raise _place_of_key(node, unknown[1], place).error(
            Text(f"unknown key '{unknown[1]}'.", f"「{unknown[1]}」というキーは使えません。") + hint
        )
    if missing := re.fullmatch(r"Object missing required field `(.*)`", problem):
        raise place.error(Text(f"the key '{missing[1]}' is missing.", f"キー「{missing[1]}」がありません。"))
    if invalid := re.fullmatch(r"Invalid enum value '?(.*?)'?", problem, re.DOTALL):
        allowed = [str(value) for option in _options(info) for value in getattr(option, "values", ())]
        hint = suggestion(invalid[1], allowed) or Text(
            f" Use one of {', '.join(allowed)}.", f"使える値: {'、'.join(allowed)}"
        )
        raise place.error(Text(f"'{invalid[1]}' is not allowed here.", f"ここに「{invalid[1]}」は使えません。") + hint)
    in_japanese = _in_japanese(problem)
    problem = problem.replace("Invalid RFC3339 encoded date", "Write the date as YYYY-MM-DD")
    problem = re.sub(r"`[^`]*`", lambda types: _in_words(types[0]), problem)
    said = Text(f"{problem[0].lower()}{problem[1:]}.", in_japanese)
    raise place.error(verbatim(f"{key}: " if isinstance(key, str) else "") + said)


def require_format(document: Any, current: int) -> None:
    """Before anything else, as a later format may have keys that this one lacks."""
    stated = document.get("format")
    if type(stated) is int and stated != current:
        message = Text(
            f"format {stated} is not one that this ifccheck reads. It reads format {current}.",
            f"この ifccheck は形式 {stated} を読めません。読めるのは形式 {current} です。",
        )
        raise place_of(document, "format").error(message)


def _in_japanese(problem: str) -> str:
    if "date" in problem:
        return "日付は 2030-03-31 の形で書きます。"
    if not (kinds := re.fullmatch(r"Expected `([^`]*)`, got `([^`]*)`", problem)):
        return "この値は使えません。値の範囲や個数を確認してください。"
    wanted, given = ("または".join(_JAPANESE.get(name, name) for name in each.split(" | ")) for each in kinds.groups())
    return f"ここには{wanted}を書きます。今は{given}になっています。"


def _in_words(types: str) -> str:
    return " or ".join(_WORDS.get(f"`{name}`", name) for name in types.strip("`").split(" | "))


def _options(info: Any) -> tuple[Any, ...]:
    return getattr(info, "types", (info,))


def _inside(info: Any, key: str | int | None) -> Any:
    for option in _options(info):
        if isinstance(key, str) and hasattr(option, "fields"):
            return next((field.type for field in option.fields if field.encode_name == key), None)
        if inner := getattr(option, "item_type" if isinstance(key, int) else "value_type", None):
            return inner
    return None


def _place_of_key(node: Any, key: str, default: Place) -> Place:
    """msgspec does not say which entry of a mapping it was in, so look one level down too."""
    if isinstance(node, dict):
        for holder in (node, *node.values()):
            if isinstance(holder, dict) and key in holder:
                return place_of(holder, key, default)
    return default
