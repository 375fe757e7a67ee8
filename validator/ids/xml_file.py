"""An IDS file as XML. No entity is resolved, and no DTD or schema is fetched."""

import codecs
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from lxml import etree

from ..errors import PackError
from ..limits import Limits
from ..text import Text, suggestion, verbatim
from ..yaml_file import Place, cannot_read

Element = etree._Element
_DECLARED_ENCODING = re.compile(rb"""<\?xml[^>]*?encoding\s*=\s*["']([\w.-]+)""")


class XmlFile:
    def __init__(self, path: str, limits: Limits) -> None:
        self.path = path
        self._remarks: dict[Text, int] = {}
        parser = etree.XMLParser(
            encoding="utf-8",
            resolve_entities=False,
            no_network=True,
            load_dtd=False,
            remove_comments=True,
            remove_pis=True,
        )
        try:
            self.root = etree.fromstring(self._text(limits).lstrip().encode("utf-8"), parser)
        except etree.XMLSyntaxError as error:
            if "depth" in str(error).lower():
                raise limits.exceeded("nesting_depth", verbatim(path)) from None
            raise Place(path, error.lineno or 0).error(
                Text(
                    f"this is not well-formed XML: {error.msg}.",
                    "XML として読めません。タグと引用符の対応を確認してください。",
                )
            ) from None
        if self.root.getroottree().docinfo.doctype:  # type: ignore[union-attr]
            raise Place(path, 1).error(
                Text(
                    "an IDS file has no DOCTYPE, and its entities are not resolved. Remove it.",
                    "IDS ファイルに DOCTYPE は使えません。削除してください。",
                )
            )
        level, depth = [self.root], 0
        while level:
            level, depth = [child for parent in level for child in parent], depth + 1
            if depth > limits.nesting_depth:
                raise limits.exceeded("nesting_depth", verbatim(path))

    @property
    def remarks(self) -> list[Text]:
        return [verbatim(f"{self.path}:{line}: ") + remark for remark, line in self._remarks.items()]

    def remark(self, element: Element, en: str, ja: str) -> None:
        """Something irregular whose meaning is clear. Each is said once."""
        self._remarks.setdefault(Text(en, ja), self.place(element).line)

    def place(self, element: Element) -> Place:
        return Place(self.path, int(element.sourceline or 0))  # type: ignore[call-overload]

    def error(self, element: Element, message: Text) -> PackError:
        return self.place(element).error(message)

    def children(self, parent: Element, allowed: Sequence[str]) -> Iterator[tuple[str, Element]]:
        for child in parent:
            if (name := name_of(child)) not in allowed:
                hint = suggestion(name, allowed) or Text(
                    f" It may hold {', '.join(allowed)}.", f"使える要素: {'、'.join(allowed)}"
                )
                raise self.error(
                    child,
                    Text(
                        f"<{name_of(parent)}> cannot hold <{name}>.",
                        f"<{name_of(parent)}> の中に <{name}> は書けません。",
                    )
                    + hint,
                )
            yield name, child

    def parts(self, parent: Element, required: Sequence[str], optional: Sequence[str] = ()) -> dict[str, Element]:
        """The children, each of which may come once."""
        found: dict[str, Element] = {}
        for name, child in self.children(parent, (*required, *optional)):
            if found.setdefault(name, child) is not child:
                raise self.error(
                    child,
                    Text(
                        f"<{name_of(parent)}> holds more than one <{name}>.",
                        f"<{name_of(parent)}> に <{name}> が2つ以上あります。",
                    ),
                )
        for name in (name for name in required if name not in found):
            raise self.error(
                parent, Text(f"<{name_of(parent)}> lacks <{name}>.", f"<{name_of(parent)}> に <{name}> がありません。")
            )
        return found

    def _text(self, limits: Limits) -> str:
        try:
            if Path(self.path).stat().st_size > limits.pack_size:
                raise limits.exceeded("pack_size", verbatim(self.path))
            data = Path(self.path).read_bytes()
        except OSError as error:
            raise cannot_read(self.path, error) from None
        declared = _DECLARED_ENCODING.match(data)
        encoding = "utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else declared[1].decode() if declared else "utf-8"
        try:
            # Windows writes its own superset of Shift_JIS, and a file that starts in ASCII is not UTF-16.
            name = codecs.lookup(encoding).name
            return data.decode(
                "cp932" if name == "shift_jis" else "utf-8" if declared and "16" in name else name
            ).lstrip("\ufeff")
        except LookupError:
            raise Place(self.path, 1).error(
                Text(f"the encoding '{encoding}' is unknown.", f"「{encoding}」という文字コードはありません。")
            ) from None
        except UnicodeError as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise Place(self.path, line).error(
                Text(
                    f"this is not {encoding}, as the file says. Save it as UTF-8.",
                    f"文字コードが宣言の {encoding} と違います。UTF-8 で保存し直してください。",
                )
            ) from None


def name_of(element: Element) -> str:
    """Without its namespace, which published files often lack."""
    return str(element.tag).rpartition("}")[2]
