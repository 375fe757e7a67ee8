"""Files that are not IFC text at all, and what to tell the person who gave one."""

import re

from ..errors import UnreadableError
from ..text import Text, verbatim

_HEAD = 1 << 16
_EXPORT = Text(" Export the model as IFC (.ifc).", "モデルを IFC（.ifc）形式で書き出してください。")
_UNPACK = Text(" Unpack it, and check the .ifc file inside.", "展開して、中の .ifc ファイルを検査してください。")
_DOWNLOAD = Text(" Download the model itself.", "モデルのファイルそのものをダウンロードしてください。")
_FIND = Text(
    " Check the file of the same name without '._'.", "先頭に「._」の付かない同名のファイルを検査してください。"
)
_COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"

_FORMATS: tuple[tuple[bytes, Text, Text], ...] = (
    (rb"%PDF-", Text("a PDF document", "PDF 文書"), _EXPORT),
    (_COMPOUND, Text("a Revit or older Microsoft Office file", "Revit または旧形式の Office のファイル"), _EXPORT),
    (rb"AC10\d\d", Text("an AutoCAD drawing (DWG)", "AutoCAD の図面（DWG）"), _EXPORT),
    (rb"0\s+SECTION\s|AutoCAD Binary DXF", Text("a DXF drawing", "DXF の図面"), _EXPORT),
    (rb"JwwData", Text("a Jw_cad drawing", "Jw_cad の図面"), _EXPORT),
    (rb"ROF FDB", Text("an Archicad project", "Archicad のプロジェクト"), _EXPORT),
    (rb".{0,8}SketchUp Model", Text("a SketchUp model", "SketchUp のモデル"), _EXPORT),
    (rb"3D Geometry File Format", Text("a Rhino model", "Rhino のモデル"), _EXPORT),
    (rb"glTF|Kaydara FBX", Text("a glTF or FBX mesh", "glTF または FBX のメッシュ"), _EXPORT),
    (rb"SQLite format 3", Text("an SQLite database", "SQLite のデータベース"), _EXPORT),
    (rb"\x89PNG|\xff\xd8\xff|GIF8", Text("a picture", "画像"), _EXPORT),
    (rb"\x1f\x8b", Text("a gzip archive", "gzip の圧縮ファイル"), _UNPACK),
    (rb"7z\xbc\xaf|Rar!|\xfd7zXZ|BZh\d|..-lh\d-|.{257}ustar", Text("an archive", "圧縮ファイル"), _UNPACK),
    (rb"PK\x03\x04", Text("a zip inside a zip", "ZIP の中の ZIP"), _UNPACK),
    (rb"\x00\x05\x16\x07", Text("a macOS resource fork", "macOS の付随ファイル"), _FIND),
    (rb"(?i:(?=<[^<]).{0,2000}?(?:ifcxml|iso_10303_28))", verbatim("ifcXML"), _EXPORT),
    (rb"(?i:<!doctype html|<html)", Text("a web page (HTML)", "Web ページ（HTML）"), _DOWNLOAD),
    (rb"<[?!A-Za-z]", Text("an XML document", "XML 文書"), _EXPORT),
    (rb"[{\[]\s*[\"{]", Text("a JSON document", "JSON 文書"), _EXPORT),
)


def refuse_foreign(data: bytes) -> None:
    """Raise `UnreadableError` unless this is STEP text, however damaged."""
    head = data[:_HEAD].removeprefix(b"\xef\xbb\xbf").lstrip()
    if head.startswith(b"ISO-10303-21"):
        return
    if not head and not data[_HEAD:].strip():
        raise UnreadableError(Text("The file is empty.", "ファイルが空です。"))
    if head.startswith(b"version https://git-lfs"):
        raise UnreadableError(
            Text(
                "This is a Git LFS pointer, not the model. Run `git lfs pull` to fetch it.",
                "モデルではなく Git LFS のポインターです。`git lfs pull` を実行して実体を取得してください。",
            )
        )
    if head.startswith(_COMPOUND) and "BasicFileInfo".encode("utf-16-le") in data:
        raise _refusal(Text("a Revit project or family", "Revit のプロジェクトまたはファミリ"), _EXPORT)
    for signature, name, advice in _FORMATS:
        if re.match(signature, head, re.DOTALL):
            raise _refusal(name, advice)
    if not re.search(rb"ISO-10303-21\s*;|FILE_SCHEMA\s*\(|#\d+\s*=\s*(?i:IFC)\w+\s*\(", head):
        raise UnreadableError(
            Text(
                "This is not an IFC file: it does not start with ISO-10303-21; and holds no IFC instance.",
                "IFC ファイルではありません。先頭が ISO-10303-21; ではなく、IFC のインスタンスもありません。",
            )
            + _EXPORT
        )


def other_step_file(declared: str) -> UnreadableError:
    name = Text(f"a STEP file of the schema {declared}", f"スキーマ {declared} の STEP ファイル")
    return _refusal(name, _EXPORT)


def _refusal(name: Text, advice: Text) -> UnreadableError:
    return UnreadableError(
        Text(f"This is {name.en}, not an .ifc file.", f".ifc 形式のファイルではありません（{name.ja}）。") + advice
    )
