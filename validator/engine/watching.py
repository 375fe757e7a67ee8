"""Noting, as a user's condition is compiled, what it compares and whether it can fail at all."""

import re
from typing import Any

from msgspec.structs import replace

from ..model.rows import flat, places_of
from ..text import NO_TEXT, Text
from .assertions import Entry
from .context import Context
from .names import TEXT
from .notes import Comparison, Slip
from .operands import compile_operand
from .run import Batch, Condition, Verdict
from .values import as_ratio

_COMPARING = ("equals", "one_of", "none_of", "contains", "range", "sum")
_ON_TEXT = ("pattern", "not_pattern")
_UNSET = re.compile(r"(?:[][', ]|0|NOTDEFINED|USERDEFINED|NOTKNOWN|UNSET)*")
_CANNOT_FAIL = Text("this cannot fail.", "この条件は不合格になることがありません。")


def part_of_text(part: object) -> Text:
    return Text(
        f" To match a part of a text, write `includes: {part}`, or use `starts_with` or `ends_with`.",
        f"文字列の一部を調べるには `includes: {part}` と書くか、`starts_with`、`ends_with` を使います。",
    )


def watched(keyword: Any, entry: Entry, condition: Condition) -> Condition:
    context, argument = entry.context, entry.argument
    if context.notes is None or keyword not in (*_COMPARING, *_ON_TEXT):
        return condition
    if keyword == "none_of" and entry.siblings.get("present") and _UNSET.fullmatch(str(argument)):
        return condition  # A template bans the ways to say "nothing" on whatever path it is given.
    if said := _text_slip(keyword, argument, context):
        context.notes.slips.append(Slip(context.place, said))
    ranged = isinstance(argument, dict) and not {"path", "table"} & argument.keys()
    given = [("range", as_ratio(bound)) for bound in argument.values()] if ranged else [(keyword, argument)]
    margin = entry.siblings.get("tolerance")
    given += [("tolerance", margin)] if type(margin) in (int, float, str) and keyword not in _ON_TEXT else []
    watches = []
    for role, data in given:
        operand = compile_operand(data, replace(context, notes=None))
        from_path = operand.constant is None and not (isinstance(data, dict) and "table" in data)
        comparison = Comparison(context.place, role, context.held, tuple(operand.constant or ()), from_path)
        context.notes.comparisons.append(comparison)
        watches.append((comparison, operand))

    def test(batch: Batch) -> list[Verdict]:
        verdicts, filled = condition.test(batch), batch.only(places_of(batch.rows))
        for comparison, operand in watches if filled.rows else ():
            others = filled.walk(operand.walk) if operand.constant is None else ()
            comparison.meet(flat(filled.rows), flat(others), batch.run)
        return verdicts

    return replace(condition, test=test)


def _text_slip(keyword: str, argument: Any, context: Context) -> Text:
    words = [each for each in (argument if isinstance(argument, list) else [argument]) if type(each) is str]
    if keyword == "pattern" and argument in (".*", "^.*$"):
        return Text(
            "this pattern cannot fail on any text. To ask for a value, write `present: true`.",
            "このパターンにはどんな文字列も一致します。値を必須にするには `present: true` と書きます。",
        )
    if not words or keyword == "pattern":
        return NO_TEXT
    word = words[0]
    if keyword == "not_pattern":
        plain = re.fullmatch(r"\^([\w -]+)|([\w -]+)\$?", word)
        said = Text("a pattern must match the whole text.", "パターンは文字列の全体と照合されます。")
        return said + part_of_text(plain[1] or plain[2]) if plain else NO_TEXT
    if keyword == "contains" and context.single and not context.held:
        said = Text(
            "`contains` looks for a whole value in a list.",
            "`contains` は、リストの中から値全体が一致するものを探します。",
        )
        return said + part_of_text(word)
    if starred := next((each for each in words if re.fullmatch(r"\*[^*]+\*?|[^*]+\*", each)), None):
        said = Text(
            f"the * in '{starred}' is taken as a letter.", f"「{starred}」の * は、ただの文字として扱われます。"
        )
        return said + part_of_text(starred.strip("*"))
    if argument == [word] and re.search("[、，]", word):
        return Text(
            f"'{word}' is one value. Put a plain comma between the values of a list.",
            f"「{word}」は1つの値として読まれます。リストの値は半角のカンマで区切ってください。",
        )
    return NO_TEXT


def note_certainties(data: dict[Any, Any], context: Context) -> None:
    for key, argument in data.items() if context.notes else ():
        if context.notes and (advice := _why_certain(key, argument, data, context)) is not None:
            context.notes.slips.append(Slip(context.at(data, key).place, _CANNOT_FAIL + advice))


def note_circular_rule(select: Any, where: Any, require: Any, context: Context) -> None:
    if context.notes and require is not None and require in (where, {"type": select}):
        advice = Text(" It asks only for what selects the subjects.", "対象を選ぶ条件と同じことを求めています。")
        context.notes.slips.append(Slip(context.place, _CANNOT_FAIL + advice))


def _why_certain(key: Any, argument: Any, data: dict[Any, Any], context: Context) -> Text | None:
    if context.single and key == "unique" and argument is True:
        return Text(
            " `unique: true` compares the values of one subject, and here there is only one. To compare subjects with"
            " each other, write `unique: subjects`, or `unique: {per: storey}`.",
            "`unique: true` は1つの対象が持つ値どうしを比べますが、ここでは値が1つだけです。"
            "対象どうしを比べるには `unique: subjects` または `unique: {per: storey}` と書きます。",
        )
    at_most = key == "count" and isinstance(argument, dict) and argument.keys() == {"max"} and argument["max"] != 0
    is_text = at_most and context.names and context.names.kind(context.types) == TEXT
    if context.single and not context.held and (key == "sorted" or is_text):
        return Text(" There is never more than one value here.", "ここでは値が2つ以上になることがありません。")
    counted = argument == {"range": {"min": 0}} and re.fullmatch(r"count\([^()]*\)", str(key))
    if counted or (key == "count" and argument == {"min": 0}):
        return Text(" For at least one, write `min: 1`.", "1つ以上を求めるには `min: 1` と書きます。")
    if data.get("if_present") is True and len(data) == 2 and (key, argument) in _ANY_VALUE:
        return Text(" To ask for a value, remove `if_present`.", "値を必須にするには `if_present` を消してください。")
    if argument in ({"equals": {"path": key}}, {"one_of": {"path": key}}):
        return Text(" It compares a value with itself.", "値をそれ自身と比べています。")
    if key == "none_of" and argument == [] and len(data) == 1:
        return Text(" The list is empty.", "リストが空です。")
    both = isinstance(argument, list) and {"present": True} in argument and {"present": False} in argument
    return NO_TEXT if key == "any" and both else None


_ANY_VALUE = (("present", True), ("pattern", ".+"))
