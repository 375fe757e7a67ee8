"""The HTML report: one self-contained page for a model, and an index page for several."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import quote

from ...results import ModelResult
from .. import ReportOptions
from ..files import cannot_write, write_atomically
from ..summary import standing
from ..words import file_name
from .model_page import render_model
from .templating import render_page


def render(results: Sequence[ModelResult], options: ReportOptions) -> bytes:
    """A single page. For several models it is the index, with nothing to link to."""
    return render_model(results[0], options) if len(results) == 1 else _index(results, [""] * len(results), options)


def write_pages(path: Path, results: Sequence[ModelResult], options: ReportOptions) -> None:
    """For several models, `path` is the index, and their pages go in a folder beside it."""
    if len(results) < 2 or path.is_char_device():
        write_atomically(path, render(results, options))
        return
    folder = path.with_name(f"{path.stem}-models")
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise cannot_write(folder, error) from error
    names = _page_names(results)
    for result, name in zip(results, names, strict=True):
        write_atomically(folder / name, render_model(result, options, _link("..", path.name)))
    # The index comes last, so that it never links to a page that is not there.
    write_atomically(path, _index(results, [_link(folder.name, name) for name in names], options))


def _index(results: Sequence[ModelResult], links: list[str], options: ReportOptions) -> bytes:
    models = list(zip(results, links, strict=True))
    return render_page(
        "index.html", options.language, ("page",), models=models, standings=Counter(map(standing, results))
    )


def _page_names(results: Sequence[ModelResult]) -> list[str]:
    """Names that every file system takes, and that differ even where it ignores case."""
    stems = (re.sub(r"[^\w-]+", "_", file_name(result.path).rpartition(".")[0])[:50] for result in results)
    return [f"{number:03d}-{stem or 'model'}.html" for number, stem in enumerate(stems, 1)]


def _link(folder: str, name: str) -> str:
    return quote(f"{folder}/{name}", errors="surrogateescape")
