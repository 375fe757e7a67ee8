"""The pack that `ifccheck new-pack` writes."""

import re
from pathlib import Path

from ..errors import UsageError, system_cause
from ..text import Language, Text
from .catalogue import MANIFEST, built_in_folder, built_in_packs
from .spec import FORMAT

_MODEL = "mvd_plateau/models/building.ifc"
_MANIFEST = """format: {format}
name: {name}
# {models}
models: {{building: models/building.ifc}}
# {handles}
handles:
  door: IfcDoor[0]
  window: IfcWindow[0]
  wall: IfcWall[0]
  room: IfcSpace[0]
  storey: IfcBuildingStorey[0]
"""
_RULES = """concept: {name}
title: {concept}
rules:
  - id: {name}.door.external
    title: {title}
    severity: error  # error, warning, info
    # {select}
    select: IfcDoor
    # {require}
    require:
      pset(Pset_DoorCommon).IsExternal: {{present: true}}
    why: {why}
    how_to_fix: {how_to_fix}
    # {cases}
    cases:
      fail:
        - remove: door.pset(Pset_DoorCommon).IsExternal
        - set:
            door.pset(Pset_DoorCommon).IsExternal: null
      pass:
        - set:
            door.pset(Pset_DoorCommon).IsExternal: false
"""
_WORDS = {
    "models": Text(
        "Cases start from this model. It must pass every rule.",
        "ケースの元になるモデルです。すべてのルールに合格する必要があります。",
    ),
    "handles": Text(
        "Short names for elements of that model, for use in cases.", "ケースで使う、モデル内の要素の呼び名です。"
    ),
    "concept": Text("Our own rules", "社内基準"),
    "title": Text("A door says whether it is external", "ドアに内外の区別がある"),
    "select": Text("What the rule judges.", "検査する対象です。"),
    "require": Text("What each of them must meet.", "対象が満たすべき条件です。"),
    "why": Text("The door schedule lists external doors apart.", "建具表で外部のドアを区別するためです。"),
    "how_to_fix": Text("Set IsExternal on the door or its type.", "ドアかそのタイプに IsExternal を設定してください。"),
    "cases": Text(
        "Small changes to the model, and how the rule must end. `ifccheck test-pack` tries them.",
        "モデルへの小さな変更と、そのときの正しい結果です。`ifccheck test-pack` で試せます。",
    ),
}


def write_starter(folder: Path, language: Language) -> str:
    """Gives what to type for the pack. Nothing is overwritten."""
    taken = {name for pack in built_in_packs() for name in (*pack.names(), pack.folder and pack.folder.name)}
    name = re.sub(r"[\W_]+", "-", folder.resolve().name.lower()).strip("-")
    if not name[:1].isalpha() or name in (*taken, "plateau", "ids", "true", "false", "null"):
        name = f"my-{name}".rstrip("-")
    words = {key: text.get(language) for key, text in _WORDS.items()}
    try:
        if folder.exists() and (not folder.is_dir() or any(path.name[0] != "." for path in folder.iterdir())):
            raise UsageError(
                Text(
                    f"{folder} is already in use. Give a folder that is new or empty.",
                    f"{folder} はすでに使われています。新しいフォルダーか空のフォルダーを指定してください。",
                )
            )
        (folder / "models").mkdir(parents=True)
        (folder / "models" / "building.ifc").write_bytes((built_in_folder() / _MODEL).read_bytes())
        for file, form in ((MANIFEST, _MANIFEST), ("rules.yaml", _RULES)):
            (folder / file).write_text(form.format(format=FORMAT, name=name, **words), encoding="utf-8")
    except OSError as error:
        cause = system_cause(error)
        raise UsageError(
            Text(f"Cannot write {folder}: {cause.en}.", f"{folder} に書き込めません。{cause.ja}。")
        ) from None
    return f"./{folder}" if str(folder).lower() in taken else str(folder)
