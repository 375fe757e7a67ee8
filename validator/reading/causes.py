"""Single slips that explain several faults in an instance: decimal commas, and attributes in the wrong order."""

import re
from operator import itemgetter

from .judge import NULL, Judge, Wrong, is_reference
from .kinds import Aggregate, Choice, Kind, Kinds, Signature, Simple
from .parser import Bad, Value, Wrapped, mended

_WHOLE_PART = re.compile(rb"[+-]?\d+")
# Some writers add the point that they miss, as in `1,5.`.
_FRACTION = re.compile(rb"(\d*(?:[Ee][+-]?\d+)?)\.?")
_MISPLACED = {"type", "class", "select", "required", "enumerator", "derived", "not-derived"}
_MOST_ATTRIBUTES = 64


def with_decimal_points(kinds: Kinds, signature: Signature, values: list[Value]) -> list[Value]:
    """The values, with each pair of numbers joined that would be one real if its comma were a point."""
    return _joined(kinds, [slot.kind for slot in signature.slots], values)


def _joined(kinds: Kinds, expected: list[Kind], values: list[Value]) -> list[Value]:
    result: list[Value] = []
    position = 0
    while position < len(values):
        value = values[position]
        kind = expected[len(result)] if len(result) < len(expected) else None
        position += 1
        if isinstance(value, list) and isinstance(kind, Aggregate):
            value = _joined(kinds, [kind.member] * len(value), value)
        elif isinstance(value, Wrapped) and isinstance(kind, Choice):
            inner = kinds.defined_type(value.keyword.decode("ascii"))
            value = Wrapped(value.keyword, _joined(kinds, [inner] if inner else [], value.values))
        elif isinstance(kind, Simple) and kind.base in ("real", "number") and position < len(values):
            real = _one_real(value, values[position])
            if real:
                value, position = real, position + 1
        result.append(value)
    return result


def _one_real(whole: Value, fraction: Value) -> bytes | None:
    if type(whole) is not bytes or not isinstance(fraction, bytes) or not _WHOLE_PART.fullmatch(whole):
        return None
    match = _FRACTION.fullmatch(fraction)
    return mended(whole + b"." + match[1]) if match else None


def has_bad_word(value: Value) -> bool:
    waiting = [value]
    while waiting:
        value = waiting.pop()
        if type(value) is Bad:
            return True
        waiting.extend(value.values if isinstance(value, Wrapped) else value if isinstance(value, list) else ())
    return False


def right_places(
    judge: Judge, signature: Signature, values: list[Value], wrongs: list[Wrong]
) -> dict[int, tuple[int, Value]]:
    """From the index of each misplaced value to where it belongs and its form there, if that mends all. Else empty."""
    slots = signature.slots
    faulty = sorted({wrong.index for wrong in wrongs if wrong.what in _MISPLACED})
    if len(faulty) < 2 or len(slots) > _MOST_ATTRIBUTES:
        return {}
    free = [index for index in range(len(slots)) if index in faulty or values[index] == NULL]
    # A value goes to an attribute that is itself at fault before one that is merely unset, and to the nearest.
    options = {
        source: {
            target: form
            for target in sorted(free, key=lambda target: (target not in faulty, abs(target - source)))
            for form in _forms(values[source])
            if target != source and judge.fits(slots[target], form)
        }
        for source in faulty
        if values[source] != NULL
    }
    holders: dict[int, int] = {}

    def place(source: int, tried: set[int]) -> bool:
        for target in options[source]:
            if target not in tried:
                tried.add(target)
                if target not in holders or place(holders[target], tried):
                    holders[target] = source
                    return True
        return False

    if not all(place(source, set()) for source in options) or holders.keys().isdisjoint(faulty):
        return {}
    if not all(index in holders or judge.fits(slots[index], NULL) for index in faulty):
        return {}
    return {source: (target, options[source][target]) for target, source in sorted(holders.items(), key=itemgetter(1))}


def _forms(value: Value) -> list[Value]:
    """When two references are swapped, the brackets of a list of one often stay where they were."""
    if isinstance(value, list) and len(value) == 1 and is_reference(value[0]):
        return [value[0], value]
    return [[value], value] if is_reference(value) else [value]
