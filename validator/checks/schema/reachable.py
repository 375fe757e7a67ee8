"""Every instance can be reached from one with a GlobalId. Those that cannot make one finding for each class."""

import numpy as np

from ...engine.contract import CannotCheck, CheckOptions, Problem, Survey
from ...geometry.arrays import Bools, Ints, spans
from ...model import Model
from ...text import Text

_MOST_RELATED = 20


class Options(CheckOptions, frozen=True):
    """`attached`: from a class to the attribute by which its instances hang on what they describe. `bridges`: classes
    that are reached from anything that they point at, and that lead nowhere, unless `onward` gives an attribute."""

    attached: dict[str, str]
    bridges: tuple[str, ...] = ()
    onward: dict[str, str] = {}


def survey(model: Model, options: Options) -> Survey:
    references = model.source.references
    if model.source.truncated or len(model.source.lost):
        raise CannotCheck(Text("Some instances could not be read.", "読み込めなかったインスタンスがあります。"))
    ids, owners, targets = references.every()
    ids = np.unique(ids)
    held = np.isin(targets, ids)
    owners, targets = ids.searchsorted(owners[held]), ids.searchsorted(targets[held])
    bridging = np.zeros(len(ids), np.bool_)
    for name in options.bridges:
        bridging[ids.searchsorted(references.ids(name))] = True
    crossing = bridging[owners]
    tails, heads = [np.where(crossing, targets, owners)], [np.where(crossing, owners, targets)]
    for links, holder_side, target_side in ((options.attached, heads, tails), (options.onward, tails, heads)):
        for name, attribute in links.items():
            holders, named = references.of(name, attribute)
            held = np.isin(named, ids)
            holder_side.append(ids.searchsorted(holders[held]))
            target_side.append(ids.searchsorted(named[held]))
    roots = ids.searchsorted(references.ids("IfcRoot"))
    stray = ~_reached(len(ids), roots, np.concatenate(tails), np.concatenate(heads))
    # What only a stray instance uses goes with it, unless they all use each other.
    tops = stray.copy()
    tops[targets[stray[owners]]] = False
    tops |= stray & ~_reached(len(ids), np.flatnonzero(tops), owners, targets)
    by_class: dict[str, list[int]] = {}
    for entity in filter(None, map(model.by_id, ids[tops].tolist())):
        by_class.setdefault(entity.is_a(), []).append(entity.id())
    return Survey(len(ids) - len(roots), [_problem(name, members) for name, members in by_class.items()])


def _reached(count: int, starts: Ints, tails: Ints, heads: Ints) -> Bools:
    reached = np.zeros(count, np.bool_)
    if not len(starts):
        return reached
    order = np.argsort(tails, kind="stable")
    heads, firsts = heads[order], tails[order].searchsorted(np.arange(count + 1))
    while len(starts):
        reached[starts] = True
        following = heads[spans(firsts[starts], firsts[starts + 1] - firsts[starts])]
        starts = np.unique(following[~reached[following]])
    return reached


def _problem(name: str, members: list[int]) -> Problem:
    count = len(members)
    some = f"An {name} belongs" if count == 1 else f"{count:,} instances of {name} belong"
    return Problem(
        Text("use by an object, a type or a relationship", "オブジェクト、タイプ、関係のいずれかからの参照"),
        Text(f"{count:,} unused", f"未使用が {count:,} 個"),
        Text(f"{some} to nothing in the model.", f"モデルのどこからも使われていない {name} が {count:,} 個あります。"),
        at=members[0],
        topic=name,
        related=tuple(members[1:_MOST_RELATED]),
    )
