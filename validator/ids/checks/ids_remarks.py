"""Reports what was irregular in an IDS file, and specifications that are written for another IFC version."""

from ...engine.contract import CheckOptions, Problem, Survey
from ...model import Model
from ...text import NO_TEXT, Text, verbatim


class Options(CheckOptions, frozen=True):
    files: int = 0
    remarks: tuple[Text, ...] = ()
    versions: dict[str, tuple[str, ...]] = {}
    """The schemas that each specification names."""


def survey(model: Model, options: Options) -> Survey:
    problems = [Problem(NO_TEXT, NO_TEXT, remark, topic=remark.en) for remark in options.remarks]
    family = model.schema.family
    others = [name for name, ids in options.versions.items() if family not in (one.partition("_")[0] for one in ids)]
    if others:
        wanted = ", ".join(dict.fromkeys(one for name in others for one in options.versions[name]))
        message = Text(
            f"{len(others)} of the specifications are written for {wanted}. They were still run.",
            f"{len(others)} 件の仕様は {wanted} 向けですが、そのまま実行しました。",
        )
        problems.append(Problem(verbatim(wanted), verbatim(model.schema.name), message))
    return Survey(options.files + len(options.versions), problems)
