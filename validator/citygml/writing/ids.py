"""gml:ids that stay the same from one export of a model to the next."""

import uuid
from collections import Counter

from ...model import Model

_NAMESPACE = uuid.UUID("5b0f7a0e-6d0c-4c59-9a52-1f0c8e3d7b64")


class Ids:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._uses: Counter[str] = Counter()
        self.sources: dict[str, int] = {}
        """The IFC instance that each id was made for."""

    def new(self, kind: str, source: int, within: str = "") -> str:
        """From the source's GlobalId. The count tells apart its features of one kind, and a repeated GlobalId."""
        name = f"{within}/{kind}/{self._model.text(self._model.by_id(source), 'GlobalId') or ''}"
        self._uses[name] += 1
        gml_id = f"bldg_{uuid.uuid5(_NAMESPACE, ascii(f'{name}/{self._uses[name]}'))}"
        self.sources[gml_id] = source
        return gml_id


def polygon_ids(feature_id: str, count: int) -> list[str]:
    return [f"poly_{feature_id.removeprefix('bldg_')}_{number}" for number in range(1, count + 1)]
