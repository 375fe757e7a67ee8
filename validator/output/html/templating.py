"""Jinja, set up so that a page holds both languages and users' text stays text."""

import base64
import hashlib
import re
from datetime import datetime
from functools import cache

from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

from ...text import Language, Text, printable, prose
from ...version import VERSION
from ..citations import citation
from ..summary import finding_counts, pack_title, rule_counts, standing
from ..words import Words, asset, file_name, phrases
from .findings import packed_json

LANGUAGES: tuple[Language, ...] = ("en", "ja")


def render_page(template: str, language: Language, scripts: tuple[str, ...], **context: object) -> bytes:
    script = '"use strict";\n' + "\n".join(asset(f"scripts/{name}.js") for name in scripts)
    page = _environment().get_template(template)
    return page.render(
        language=language,
        script=Markup(script),
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        style=Markup("\n".join(asset(f"styles/{name}.css") for name in ("page", "findings", "figures", "print"))),
        phrases=packed_json({each: phrases(each) for each in LANGUAGES}),
        made=datetime.now().astimezone().strftime("%Y-%m-%d %H:%M (UTC%z)"),
        **context,
    ).encode()


def say(key: str, **values: object) -> Text:
    """A phrase in both languages. A value may be a Text."""
    en, ja = (
        Words(language)(key, **{name: v.get(language) if isinstance(v, Text) else v for name, v in values.items()})
        for language in LANGUAGES
    )
    return Text(en, ja)


def both(text: Text) -> Markup:
    """Both languages, of which the style sheet shows one."""
    if text.en == text.ja:
        return _with_code(text.en)
    return Markup('<span data-l="en">{}</span><span data-l="ja">{}</span>').format(
        _with_code(text.en), _with_code(text.ja)
    )


def _with_code(text: str) -> Markup:
    """Escaped, with what stands between backticks set as a command."""
    return Markup(re.sub("`([^`]+)`", r"<kbd>\1</kbd>", str(Markup.escape(prose(text)))))


def _shown(value: object) -> object:
    if isinstance(value, Text):
        return both(value)
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=FunctionLoader(lambda name: asset(f"templates/{name}")),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_shown,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "t": say,
        "citation": citation,
        "version": VERSION,
        "standing": standing,
        "finding_counts": finding_counts,
        "rule_counts": rule_counts,
        "file_name": file_name,
        "pack_title": lambda result: Text(pack_title(result, "en"), pack_title(result, "ja")),
    }
    environment.filters["number"] = lambda value, decimals=0: f"{value:,.{decimals}f}"
    return environment
