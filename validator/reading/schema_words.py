"""How faults in attributes are put to the user."""

from collections.abc import Callable

from ..schemas import Schema
from ..text import NO_TEXT, Text, joined, nearest, verbatim
from .faults import Fault, FaultKind, counted, some_of
from .judge import NULL, Wrong, WrongKind, is_reference
from .kinds import Aggregate, Choice, Enumeration, Kind, Signature, Simple
from .parser import Statement, Value, Wrapped
from .spelling import Spelling

_BASES = {
    "real": Text("a real number", "実数"),
    "integer": Text("a whole number", "整数"),
    "number": Text("a number", "数値"),
    "string": Text("text in apostrophes", "アポストロフィで囲んだ文字列"),
    "binary": Text("a binary value", "バイナリ値"),
}
_FAULT_KINDS: dict[WrongKind, FaultKind] = {
    "select": "select",
    "narrower": "select",
    "required": "required",
    "derived": "derived",
    "not-derived": "derived",
    "enumerator": "enumerator",
    "size": "list-size",
    "duplicate": "list-duplicate",
    "length": "string-length",
    "global-id": "global-id",
}
_MESSAGES: dict[WrongKind, Text] = {
    "type": Text("has a value of the wrong type", "の値の型が違います"),
    "integer": Text("has a whole number where a real needs its decimal point", "は実数ですが、小数点がありません"),
    "real": Text("is a whole number, but is written with a decimal point", "は整数ですが、小数点が付いています"),
    "class": Text("refers to an instance of the wrong class", "の参照先のクラスが違います"),
    "select": Text("holds a kind of value that it does not admit", "に、指定できない種類の値があります"),
    "narrower": Text(
        "names a narrower type in place of the one that its select lists",
        "の型名が、選択型に挙げられた型ではなく、その派生型になっています",
    ),
    "required": Text("is required, but is not set", "は必須ですが、設定されていません"),
    "derived": Text(
        "is derived in this class, and must be written *", "はこのクラスでは導出属性のため、* と書く必要があります"
    ),
    "not-derived": Text("is written *, but is not a derived attribute", "は導出属性ではないのに * と書かれています"),
    "enumerator": Text("has a value that is not in its enumeration", "の値が、列挙型の選択肢にありません"),
    "size": Text("has a list of the wrong length", "のリストの要素数が範囲外です"),
    "duplicate": Text("holds the same member more than once", "に同じ要素が重複しています"),
    "length": Text("has the wrong number of characters", "の文字数が違います"),
    "global-id": Text("is not a valid GlobalId", "の形式が正しくありません"),
}
_GLOBAL_ID = Text(
    "22 characters from 0-9, A-Z, a-z, _ and $, of which the first is 0, 1, 2 or 3",
    "0-9、A-Z、a-z、_、$ からなる 22 文字（先頭は 0～3）",
)


def describe(kind: Kind) -> Text:
    if isinstance(kind, Enumeration):
        items = some_of([item.decode("ascii") for item in kind.items], 16)
        return Text(f"one of {items.en} ({kind.name})", f"{items.ja} のいずれか（{kind.name}）")
    if isinstance(kind, Choice):
        if not kind.is_select:
            return Text(f"a reference to an {kind.name}", f"{kind.name} への参照")
        members = some_of(sorted(kind.classes | kind.types))
        return Text(f"an {kind.name}: {members.en}", f"{kind.name}（{members.ja}）")
    if isinstance(kind, Aggregate):
        size, member = _size(kind), describe(kind.member)
        if kind.lower == 0 and kind.upper is None:
            return Text(f"a list, which may be (), each member {member.en}", f"{member.ja}のリスト（空の () も可）")
        return Text(f"a list of {size.en}, each {member.en}", f"{member.ja}のリスト（{size.ja}）")
    return _BASES[kind.base] + (Text(f" ({kind.name})", f"（{kind.name}）") if kind.name else NO_TEXT)


def _size(kind: Aggregate) -> Text:
    if kind.upper is None:
        return Text(f"{kind.lower} or more members", f"{kind.lower} 個以上")
    if kind.upper == kind.lower:
        return Text(counted(kind.lower, "member"), f"{kind.lower} 個")
    return Text(f"{kind.lower} to {kind.upper} members", f"{kind.lower}～{kind.upper} 個")


class SchemaWords:
    def __init__(self, schema: Schema, spelling: Spelling, class_of: Callable[[int], Signature | None]) -> None:
        self._schema, self._spelling, self._class_of = schema, spelling, class_of
        self._described: dict[int, Text] = {}

    def wrong(self, statement: Statement, signature: Signature, wrong: Wrong, times: int) -> Fault:
        """`times` is how often the attribute has this fault."""
        where = f"{signature.name}.{signature.slots[wrong.index].name}"
        what = _MESSAGES[wrong.what]
        message = Text(f"{where} {what.en}.", f"{where} {what.ja}。") + self._hint(wrong)
        if wrong.what == "length" and isinstance(wrong.kind, Simple) and not wrong.kind.fixed:
            message = Text(f"{where} is too long.", f"{where} の文字列が長すぎます。")
        expected, found = self._expected_and_found(wrong)
        if times > 1:
            found += Text(f", and {times - 1} more", f" ほか {times - 1} 件")
        kind = _FAULT_KINDS.get(wrong.what, "attribute-type")
        return Fault(kind, message, expected, found, statement.start, statement.id, where)

    def count(self, statement: Statement, signature: Signature, hint: Text) -> Fault:
        name, given, wanted = signature.name, len(statement.values), len(signature.slots)
        message = Text(
            f"{name} has {counted(given, 'attribute')}, and {self._schema.name} gives it {wanted}.",
            f"{name} の属性が {given} 個あります。{self._schema.name} では {wanted} 個です。",
        )
        expected = verbatim(f"{wanted}: {', '.join(slot.name for slot in signature.slots)}")
        found = verbatim(f"{given}: {self._spelling.shown(statement.values, 160)}")
        return Fault("attribute-count", message + hint, expected, found, statement.start, statement.id, name)

    def abstract(self, statement: Statement, signature: Signature) -> Fault:
        name = signature.name
        entities = (self._schema.entity(subtype) for subtype in sorted(self._schema.subtypes(name)))
        concrete = some_of([entity.name for entity in entities if entity and not entity.abstract], 6)
        message = Text(
            f"{name} is an abstract class, which cannot have instances of its own.",
            f"{name} は抽象クラスのため、そのままインスタンスにはできません。",
        )
        expected = Text(f"a subtype: {concrete.en}", f"サブタイプ（{concrete.ja}）")
        return Fault("abstract", message, expected, verbatim(name), statement.start, statement.id, name)

    def decimal_commas(self, statement: Statement, signature: Signature, meant: list[Value]) -> Fault:
        name = signature.name
        message = Text(
            f"{name} has too many values. The likely cause is a decimal comma in place of a decimal point.",
            f"{name} の値の個数が多すぎます。小数点がピリオドではなくカンマで書かれている可能性があります。",
        )
        expected, found = (verbatim(self._spelling.shown(values, 160)) for values in (meant, statement.values))
        return Fault("decimal-comma", message, expected, found, statement.start, statement.id, name)

    def order(self, statement: Statement, signature: Signature, places: dict[int, tuple[int, Value]]) -> Fault:
        name, slots = signature.name, signature.slots
        moves = [(slots[source].name, slots[target].name) for source, (target, _) in places.items()]
        how = joined(Text(f"{old} holds what fits {new}", f"{old} の値は {new} に合います") for old, new in moves)
        message = Text(
            f"The attributes of {name} have the wrong types. "
            f"The likely cause is that they are in the wrong order: {how.en}.",
            f"{name} の属性の型が合いません。属性の順序が違う可能性があります（{how.ja}）。",
        )
        expected = verbatim(f"({', '.join(slot.name for slot in slots)})")
        found = verbatim(self._spelling.shown(statement.values, 160))
        return Fault("attribute-order", message, expected, found, statement.start, statement.id, name)

    def _expected_and_found(self, wrong: Wrong) -> tuple[Text, Text]:
        kind, value, found = wrong.kind, wrong.value, self._found(wrong.value)
        if wrong.what == "derived":
            return verbatim("*"), found
        if wrong.what == "duplicate":
            return Text("each member once", "各要素は 1 回だけ"), found
        if wrong.what == "global-id":
            return _GLOBAL_ID, found
        if wrong.what == "integer":
            return found + verbatim("."), found
        if wrong.what == "size" and isinstance(kind, Aggregate):
            return _size(kind), Text(f"{counted(len(value), 'member')}: ", f"{len(value)} 個: ") + found
        if wrong.what == "length" and isinstance(kind, Simple) and isinstance(value, bytes):
            length = len(self._spelling.text_of(value))
            limit = Text("exactly", "") if kind.fixed else Text("at most", "以内")
            expected = Text(f"{limit.en} {kind.width} characters", f"{kind.width} 文字{limit.ja}")
            return expected, Text(f"{length} characters: ", f"{length} 文字: ") + found
        if id(kind) not in self._described:
            self._described[id(kind)] = describe(kind)
        return self._described[id(kind)], found

    def _found(self, value: Value) -> Text:
        if value == NULL:
            return Text("$ (not set)", "$（未設定）")
        shown = self._spelling.shown(value)
        target = self._class_of(int(shown[1:])) if is_reference(value) else None
        return verbatim(f"{shown} ({target.name})" if target else shown)

    def _hint(self, wrong: Wrong) -> Text:
        kind, value = wrong.kind, wrong.value
        if wrong.what == "enumerator" and isinstance(kind, Enumeration):
            match = nearest(self._spelling.shown(value), (item.decode("ascii") for item in kind.items), 0.8)
            return Text(f" Did you mean {match}?", f"{match} の誤りではありませんか。") if match else NO_TEXT
        if wrong.what == "type" and isinstance(value, Wrapped) and len(value.values) == 1:
            return Text(" This attribute takes no type name around its value.", "この属性の値には型名を付けません。")
        is_bare = not isinstance(value, Wrapped) and not is_reference(value) and value != NULL
        if wrong.what == "select" and isinstance(kind, Choice) and kind.types and is_bare:
            return Text(
                " A value here needs the name of its type around it, as in IFCLABEL('a').",
                "この属性の値には、IFCLABEL('a') のように型名を付ける必要があります。",
            )
        return NO_TEXT
