"""How faults in the text are put to the user."""

import re
from collections.abc import Iterable

from ..schemas import Choice
from ..text import NO_TEXT, Text, joined, nearest, verbatim
from .charsets import codec_title
from .faults import Fault, FaultKind, counted, shortened, some_of
from .parser import Flaw, Statement
from .spelling import Spelling
from .strings import Decoded, Defect

_INSTANCE = verbatim("#id=NAME(value,value,…);")
_END = verbatim("ENDSEC; END-ISO-10303-21;")
_HYPHENATED = re.compile(rb"\.[A-Z]\w*(?:-\w+)+\.")
_NOT_A_NUMBER = re.compile(rb"(?i)[+-]?(?:\d\.#|nan|inf)")
_DOUBLED = Text("an apostrophe inside a string written twice: ''", "文字列中のアポストロフィは 2 個重ねる（''）")

_DEFECTS: dict[Defect, tuple[Text, Text]] = {
    "backslash": (
        Text("a backslash that starts no escape", "エスケープされていないバックスラッシュ（円記号）"),
        Text("a backslash written twice: \\\\", "バックスラッシュは 2 個重ねる（\\\\）"),
    ),
    "control": (
        Text("a control character", "制御文字"),
        Text("printable characters, or an escape such as \\X\\0A", "印字可能な文字、または \\X\\0A などのエスケープ"),
    ),
    "escape": (
        Text("a broken \\X2\\ or \\X4\\ escape", "壊れた \\X2\\ または \\X4\\ エスケープ"),
        Text(
            "whole characters in hexadecimal, closed by \\X0\\, as in \\X2\\968E\\X0\\",
            "16 進数の文字コードを \\X0\\ で閉じる（例: \\X2\\968E\\X0\\）",
        ),
    ),
    "bytes": (
        Text("bytes that are not text in the file's encoding", "ファイルの文字コードでは読めないバイト"),
        Text(
            "one encoding for the whole file, which --encoding can name",
            "ファイル全体で 1 つの文字コード（--encoding で指定可）",
        ),
    ),
}


def flaw_fault(statement: Statement, name: str, spelling: Spelling, at: int | None = None) -> Fault:
    """For the statement's first flaw, as the rest tend to follow from it."""
    flaw = statement.flaws[0]
    # An odd number of apostrophes turns the text inside out, and the parser trips somewhere after the cause.
    if (
        flaw.kind in ("unexpected", "word")
        and not statement.whole
        and spelling.excerpt(statement.start, statement.end, 2000).count("'") % 2
    ):
        flaw = Flaw("unclosed-string", flaw.offset)
    what, expected = _flaw_words(flaw, spelling.shown(flaw.token, 40) if flaw.token != b"'" else "'")
    kind: FaultKind = "string" if flaw.kind in ("apostrophe", "unclosed-string") else "token"
    start = statement.start if flaw.offset - statement.start < 100 else flaw.offset - 60
    found = ("" if start == statement.start else "…") + spelling.excerpt(start, statement.end, 140).strip()
    message = Text(f"{name} {what.en}.", f"{name} {what.ja}。")
    return Fault(kind, message, expected, verbatim(found), flaw.offset, at, flaw.kind)


def _flaw_words(flaw: Flaw, token: str) -> tuple[Text, Text]:
    match flaw.kind:
        case "word" if _NOT_A_NUMBER.match(flaw.token):
            return (
                Text(
                    f"holds {token}, which a program writes when a calculation has failed",
                    f"に {token} があります。計算に失敗したときに出力される、数値ではない値です",
                ),
                Text("a finite number", "有限の数値"),
            )
        case "word" if _HYPHENATED.fullmatch(flaw.token):
            return (
                Text(
                    f"holds {token}, but an enumerator cannot have a hyphen",
                    f"の {token} にハイフンがあります。列挙値にハイフンは使えません",
                ),
                Text(
                    "the schema's spelling, with no hyphen or with _", "スキーマでの綴り（ハイフンを除くか _ にする）"
                ),
            )
        case "word":
            return (
                Text(f"holds {token}, which is not a valid value", f"の {token} は値の書き方として正しくありません"),
                Text(
                    "a value written like 12, 0.5, 1.E-05, 'text', .ITEM., #12 or $",
                    "12、0.5、1.E-05、'text'、.ITEM.、#12、$ のいずれかの形式",
                ),
            )
        case "empty":
            return (
                Text("has a comma with no value beside it", "に、値のないカンマがあります"),
                Text("a value, or $ for one that is not set", "値（未設定の場合は $）"),
            )
        case "keyword":
            return (
                Text(f"has the name {token} in lower case", f"の名前 {token} に小文字が使われています"),
                verbatim(token.upper()),
            )
        case "apostrophe":
            return Text(
                "has a single apostrophe inside a string", "の文字列の中に単独のアポストロフィがあります"
            ), _DOUBLED
        case "unclosed-string":
            return (
                Text("has a string that lacks an apostrophe", "の文字列のアポストロフィが対になっていません"),
                Text("an apostrophe at each end of a string", "文字列の両端にアポストロフィ"),
            )
        case "equals":
            return Text("has no = after its id", "の番号の後に = がありません"), _INSTANCE
        case "semicolon":
            return Text(
                "has no semicolon after its closing bracket", "の閉じ括弧の後にセミコロンがありません"
            ), _INSTANCE
        case "unexpected" if flaw.token not in (b";", b""):
            return Text(f"has {token} where it cannot stand", f"の {token} は、この位置には書けません"), _INSTANCE
    return Text("ends before its brackets are closed", "は括弧が閉じないまま終わっています"), _INSTANCE


def string_fault(decoded: Decoded, name: str, offset: int, at: int | None) -> Fault:
    what, expected = _DEFECTS[decoded.defect]
    message = Text(f"A string of {name} holds {what.en}.", f"{name} の文字列に、{what.ja}があります。")
    return Fault("string", message, expected, verbatim(f"'{shortened(decoded.text)}'"), offset, at, decoded.defect)


def stray_fault(text: str, offset: int) -> Fault:
    if not text.strip("; \t"):
        message = Text("There is a semicolon too many.", "余分なセミコロンがあります。")
    elif text.startswith("/*"):
        message = Text("A comment is never closed with */.", "コメントが */ で閉じられていません。")
    elif re.fullmatch(r"(?i)(END-)?ISO-10303-21|HEADER|DATA|ENDSEC", text):
        message = Text(
            "The mark of a section needs upper case and a semicolon.",
            "セクションの区切りは大文字で書き、セミコロンで終える必要があります。",
        )
        return Fault("header", message, verbatim(f"{text.upper()};"), verbatim(text), offset)
    else:
        message = Text(
            "This text is neither an instance nor a comment, and was skipped.",
            "インスタンスでもコメントでもない文字列があるため、読み飛ばしました。",
        )
    return Fault("token", message, _INSTANCE, verbatim(text.strip()), offset)


def after_end_fault(text: str, instances: int, offset: int) -> Fault:
    message = Text("The file goes on after END-ISO-10303-21;.", "END-ISO-10303-21; の後にも内容が続いています。")
    if instances:
        message += Text(
            f" The {counted(instances, 'instance')} there went unchecked.",
            f"そこにある {instances} 個のインスタンスは検査していません。",
        )
    return Fault("header", message, Text("the end of the file", "ファイルの終わり"), verbatim(text), offset)


def truncated_fault(tail: str, missing: int, offset: int) -> Fault:
    message = Text("The file is cut off before its end.", "ファイルが途中で切れています。")
    if missing:
        message += Text(
            f" What is left refers to {counted(missing, 'instance')} that the file no longer has.",
            f"残っている部分から参照されているインスタンスが {missing} 個失われています。",
        )
    found = Text(f"it ends with {tail}", f"末尾: {tail}") if tail else Text("no end mark", "終端の記述なし")
    return Fault("truncated", message, _END, found, offset)


def duplicate_fault(instance_id: int, first: str, second: str, offset: int, at: int | None) -> Fault:
    return Fault(
        "duplicate-id",
        Text(
            f"#{instance_id} is the id of two instances. The {first} that comes first was checked, "
            f"and this {second} was left out.",
            f"#{instance_id} が 2 つのインスタンスに使われています。先に書かれた {first} を検査し、"
            f"この {second} は検査から除きました。",
        ),
        Text("an id of its own for each instance", "インスタンスごとに異なる番号"),
        verbatim(f"#{instance_id}={first}, #{instance_id}={second}"),
        offset,
        at,
    )


def zero_id_fault(name: str, offset: int) -> Fault:
    message = Text(
        f"This {name} has the id #0, and was left out.", f"この {name} は番号が #0 のため、検査から除きました。"
    )
    return Fault("token", message, Text("an id of #1 or more", "#1 以上の番号"), verbatim("#0"), offset)


def dangling_fault(target: int, where: str, owners: list[int], offset: int) -> Fault:
    message = Text(
        f"{where} refers to #{target}, which is not in the file.",
        f"{where} が参照している #{target} がファイルにありません。",
    )
    if others := len(owners) - 1:
        message += Text(
            f" It is missed by {counted(others, 'other instance')} too.",
            f"ほかに {others} 個のインスタンスが同じ番号を参照しています。",
        )
    expected = Text("a reference to an instance in the file", "ファイル内のインスタンスへの参照")
    return Fault(
        "dangling-reference", message, expected, verbatim(f"#{target}"), offset, owners[0], where, (*owners[1:21],)
    )


def unknown_entity_fault(keyword: str, ids: list[int], schema: str, classes: Iterable[str], offset: int) -> Fault:
    keyword, listed = shortened(keyword), some_of([f"#{instance_id}" for instance_id in ids])
    match = nearest(keyword, classes, 0.85)
    message = Text(
        f"{schema} has no entity {keyword}, so {counted(len(ids), 'instance')} could not be checked: {listed.en}.",
        f"{schema} に {keyword} というエンティティはないため、"
        f"{len(ids)} 個のインスタンス（{listed.ja}）を検査できません。",
    ) + (Text(f" Did you mean {match}?", f"{match} の誤りではありませんか。") if match else NO_TEXT)
    expected = Text(f"an entity of {schema}", f"{schema} のエンティティ")
    return Fault("unknown-entity", message, expected, verbatim(keyword), offset, topic=keyword)


def unknown_schema_fault(
    declared: str, choice: Choice, unknown: dict[str, int], misfits: list[str], offset: int
) -> Fault:
    """`unknown` counts the instances of each entity that the chosen schema lacks."""
    schema = choice.schema.name
    if choice.mislabelled:
        message = Text(
            f"The header says '{declared}', but the entities are those of {schema}, so the file was read as that.",
            f"ヘッダーのスキーマは「{declared}」ですが、エンティティは {schema} のものです。"
            f"{schema} として読み込みました。",
        )
    else:
        message = Text(
            f"The schema '{declared}' is not known, so the file was read as the nearest one, {schema}.",
            f"スキーマ「{declared}」には対応していないため、最も近い {schema} として読み込みました。",
        )
    if unknown:
        names = some_of([f"{shortened(name)} ({count})" for name, count in sorted(unknown.items())], 60)
        message += Text(
            f" These entities were not understood, and their instances were not checked: {names.en}.",
            f"次のエンティティは解釈できず、検査していません: {names.ja}。",
        )
    if misfits:
        names = some_of(misfits, 60)
        message += Text(
            f" The attributes of these do not fit {schema}, which may be a difference between the schemas: {names.en}.",
            f"次のエンティティは属性が {schema} と合いません（スキーマの差の可能性あり）: {names.ja}。",
        )
    if not unknown and not misfits:
        message += Text(" Every instance was understood.", "すべてのインスタンスを解釈できました。")
    expected = Text(
        "a published schema, such as IFC2X3, IFC4 or IFC4X3_ADD2", "IFC2X3、IFC4、IFC4X3_ADD2 などの公開スキーマ"
    )
    expected = verbatim(f"'{schema}'") if choice.mislabelled else expected
    return Fault("unknown-schema", message, expected, verbatim(f"'{declared}'"), offset)


def encoding_fault(spelling: Spelling, wide: str, has_bom: bool, data_start: int) -> Fault | None:
    """One for the whole file, that names each form in it which the standard does not allow."""
    forms: dict[Text, None] = {}
    if wide:
        forms[verbatim(codec_title(wide))] = None
    if has_bom:
        forms[Text("a UTF-8 byte order mark (BOM)", "UTF-8 の BOM")] = None
    offset, example = (0 if forms else None), ""
    seen = set()
    # A name from the model makes a better example than a path in the header, which is often garbled already.
    for start, _, decoded in sorted(spelling.odd_strings(), key=lambda string: string[0] < data_start):
        if (traits := (decoded.raw, decoded.escaped, decoded.lower_hex)) in seen or not any(traits):
            continue
        seen.add(traits)
        offset, example = (start if offset is None else offset), example or shortened(decoded.text, 40)
        if decoded.raw and not wide:
            title = codec_title(decoded.raw)
            forms[Text(f"raw {title} text", f"エスケープされていない {title} の文字")] = None
        if decoded.escaped:
            title = codec_title(decoded.escaped)
            forms[Text(f"{title} bytes in \\X\\ or \\S\\ escapes", f"\\X\\・\\S\\ エスケープ内の {title} のバイト")] = (
                None
            )
        if decoded.lower_hex:
            forms[Text("lower-case hexadecimal in escapes", "エスケープ内の小文字の 16 進数")] = None
    if offset is None:
        return None
    found = joined(forms)
    message = Text(
        f"The file is written with {found.en}, which ISO 10303-21 does not allow for IFC.",
        f"IFC（ISO 10303-21）では認められていない文字の表し方（{found.ja}）が使われています。",
    )
    if example:
        found += Text(f", read as in '{example}'", f"（読み取り例:「{example}」）")
    expected = Text("ASCII, with other characters as \\X2\\…\\X0\\", "ASCII（それ以外の文字は \\X2\\…\\X0\\ で表す）")
    return Fault("encoding", message, expected, found, offset)


def undecodable_fault(wide: str, offset: int) -> Fault:
    what, expected = _DEFECTS["bytes"]
    message = Text(f"The file holds {what.en}.", f"{what.ja}があります。")
    title = codec_title(wide)
    return Fault("string", message, expected, Text(f"broken {title}", f"壊れた {title}"), offset)
