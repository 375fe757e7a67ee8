"""Why a rule had nothing to judge: which of its steps left no subject or no value."""

from collections.abc import Iterator, Sequence
from itertools import compress
from typing import Any

from msgspec.structs import replace

from ...model import Model
from ...packs.rule_set import Rule
from ...packs.spec import as_list
from ...results import RuleOutcome
from ...text import NO_TEXT, Text, did_you_mean, nearest
from ...yaml_file import place_of
from ..compiled_rule import CompiledRule
from ..conditions import KEYWORDS, MODIFIERS, compile_condition
from ..context import Context
from ..contract import CannotCheck
from ..notes import Slip
from ..path_names import PathNames
from ..path_syntax import Node, parse
from ..paths import compile_node, compile_path
from ..run import Batch, Run, Walk
from ..values import distinct, is_present, plain, show_all
from ..watching import part_of_text

_IDLE = Text("it had nothing to judge. ", "検査する対象がありませんでした。")
_PASS_ON_NOTHING = {"none_of", "not_pattern", "each", "none", "unique", "sorted", *MODIFIERS}
_MOST_SHOWN = 3


def why_idle(model: Model, rule: Rule, code: CompiledRule, outcome: RuleOutcome, explained: bool) -> Slip | None:
    """`explained`: a slip in the rule is reported too, so the step is named and no more."""
    if outcome.status not in ("pass", "not-applicable") or not rule.spec.when:
        return None
    if outcome.status == "not-applicable" and outcome.reason:
        return Slip(rule.place("schemas"), _IDLE + outcome.reason)
    try:
        cause = _Search(model, rule, code, explained).cause(outcome.status == "pass")
    except CannotCheck as error:
        cause = None if outcome.status == "pass" else Slip(rule.place(), error.reason)
    return cause and Slip(cause.place, _IDLE + cause.message)


class _Search:
    def __init__(self, model: Model, rule: Rule, code: CompiledRule, explained: bool) -> None:
        self._explained = explained
        self._model, self._rule, self._code, self._run = model, rule, code, Run(model)

    def cause(self, passed: bool) -> Slip | None:
        spec, context = self._rule.spec, self._context("require")
        asked = list(_entries(spec.require, context))
        if passed and not (asked and all(_passes_on_nothing(entry) for entry, _ in asked)):
            return None
        if not (subjects := self._code.candidates(self._model)):
            return self._in_selection()
        for entry, inner in _entries(spec.where, self._context("where")):
            condition = compile_condition(entry, inner)
            kept = list(compress(subjects, condition.holds(Batch.of(subjects, self._run))))
            if not kept:
                key, count = next(iter(entry)), len(subjects)
                said = Text(
                    f"None of the {count} selected meets `{key}` under `where`.",
                    f"選ばれた {count} 件のうち、`where` の `{key}` に合うものがありません。",
                )
                detail = self._absent(key, inner, subjects) or self._held(entry, inner, subjects)
                return Slip(inner.place, said if self._explained else said + detail)
            subjects = kept
        absent = [(inner, self._absent(next(iter(entry)), inner, subjects)) for entry, inner in asked]
        if not passed:
            absent += [
                (inner, self._absent(path, inner, subjects)) for entry, inner in asked for path in _operands(entry)
            ]
        elif not all(said for _, said in absent):
            return None
        count = len(subjects)
        said = Text(
            f"The requirement applies to none of the {count} selected.",
            f"選ばれた {count} 件のどれにも条件を適用できません。",
        )
        inner, detail = next((each for each in absent if each[1]), (context, NO_TEXT))
        return Slip(inner.place, said + detail)

    def _context(self, key: str) -> Context:
        return replace(self._code.context(key), notes=None)

    def _values(self, walk: Walk, subjects: Sequence[Any]) -> Iterator[Any]:
        return (value for row in self._run.walk(walk, subjects) for value in row if is_present(value))

    def _in_selection(self) -> Slip:
        spec, context = self._rule.spec, self._context("select")
        texts = [] if isinstance(spec.select, dict) else as_list(spec.select)
        found = {
            text: len(compile_node(node, context).walk([None], Run(self._model))[0])
            for each in texts
            for text, node in _leading_parts(parse(each))
        }
        if texts and any(found[parse(each).text] for each in texts) and (spec.excluded or not spec.subtypes):
            key = "except" if spec.excluded else "subtypes"
            said = Text(f"`{key}` leaves out all that is selected.", f"選ばれたものが `{key}` ですべて除かれています。")
            return Slip(self._rule.place(key), said)
        empty = next((text for text, count in found.items() if not count), None) if len(texts) == 1 else None
        empty = empty or ", ".join(texts) or "select"
        said = Text(
            f"`{empty}` finds no element in this model.", f"このモデルには `{empty}` に当たる要素がありません。"
        )
        before, count = next(((text, count) for text, count in reversed(found.items()) if count), ("", 0))
        more = Text(f" `{before}` finds {count}.", f"`{before}` までなら {count} 件あります。")
        return Slip(context.place, said + more if count else said)

    def _absent(self, key: Any, context: Context, subjects: Sequence[Any]) -> Text:
        """A sentence if the path gives no subject a value."""
        path = compile_path(key, context) if _is_path(key) else None
        if path is None or next(self._values(path.walk, subjects), None) is not None:
            return NO_TEXT
        empty = (stage.nodes for stage in path.stages if not any(self._run.walk(stage.walk, subjects)))
        part = ".".join(node.text for node in next(empty, [parse(key)]))
        names = PathNames(key, path, context.library)
        hints = [] if self._explained else names.hints(Batch.of(subjects[:200], self._run))
        hint = next(filter(None, hints), NO_TEXT)
        return Text(f" None has `{part}`.", f"`{part}` を持つものがありません。") + hint

    def _held(self, entry: dict[Any, Any], context: Context, subjects: Sequence[Any]) -> Text:
        """What the subjects have in place of what is asked for."""
        key, wanted = next(iter(entry.items()))
        if not _is_path(key):
            return NO_TEXT
        values = distinct(self._values(compile_path(key, context).walk, subjects))
        shown = show_all(values[:_MOST_SHOWN], self._model)
        shown += Text(" and others", " など") if len(values) > _MOST_SHOWN else NO_TEXT
        said = Text(f" They have {shown.en}.", f"実際の値: {shown.ja}。")
        texts = [text for text in map(plain, values[:2000]) if type(text) is str]
        if isinstance(wanted, dict):
            wanted = next(
                (wanted[name] for name in ("equals", "one_of", "contains", "pattern") if name in wanted), None
            )
        for word in (word for word in (wanted if isinstance(wanted, list) else [wanted]) if type(word) is str):
            if any(word.strip("^$*") in text for text in texts):
                return said + part_of_text(word.strip("^$*"))
            if match := nearest(word, texts, 0.8):
                return said + did_you_mean(match)
        return said


def _entries(data: Any, context: Context) -> Iterator[tuple[dict[Any, Any], Context]]:
    """The parts of a condition that must all hold. Those that share a modifier stay together."""
    if isinstance(data, list):
        yield from (entry for member in data for entry in _entries(member, context))
    elif isinstance(data, dict) and data.keys().isdisjoint(MODIFIERS):
        yield from (({key: value}, context.at(data, key)) for key, value in data.items())
    elif isinstance(data, dict):
        yield data, replace(context, place=place_of(data, default=context.place))


def _is_path(key: Any) -> bool:
    return isinstance(key, str) and key not in KEYWORDS


def _passes_on_nothing(entry: dict[Any, Any]) -> bool:
    return all(
        _is_path(key) and isinstance(inner, dict) and inner.keys() <= _PASS_ON_NOTHING for key, inner in entry.items()
    )


def _operands(entry: dict[Any, Any]) -> Iterator[str]:
    """The paths that its first path is compared with."""
    key, inner = next(iter(entry.items()))
    for name, operand in inner.items() if _is_path(key) and isinstance(inner, dict) else ():
        if name in KEYWORDS and isinstance(operand, dict):
            for each in operand.values() if name == "range" else [operand]:
                yield from [each["path"]] if isinstance(each, dict) and "path" in each else []


def _leading_parts(node: Node) -> Iterator[tuple[str, Node]]:
    """`IfcWall`, `IfcWall[Name]` and then `IfcWall[Name].type`."""
    if node.kind in ("filter", "position", "chain"):
        yield from _leading_parts(node.children[0])
    for count in range(2, len(node.children)) if node.kind == "chain" else ():
        yield ".".join(child.text for child in node.children[:count]), node._replace(children=node.children[:count])
    yield node.text, node
