"""Records what `ifcopenshell.validate --rules` flags in the samples, for tests/schemas/test_peer.py.

    python tools/record_peer.py ../shared/samples

Only the rules that span values or instances are kept: WHERE, global and UNIQUE rules, and inverse counts.
"""

import json
import re
import sys
from pathlib import Path

import ifcopenshell
import ifcopenshell.validate

RECORD = Path(__file__).resolve().parent.parent / "tests" / "express" / "peer.json"


def flagged_by_peer(file) -> dict[str, list[int]]:
    """Ids by rule. A global rule has the id 0."""
    logger = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(file, logger, express_rules=True)
    flagged: dict[str, set[int]] = {}
    for entry in logger.statements:
        instance, attribute, message = entry.get("instance"), entry.get("attribute"), str(entry["message"])
        if entry["level"] != "error":
            continue
        if entry["type"] != "schema":
            rule = attribute
        elif unique := re.search(r"Rule (Ifc\w+\.UR\d)", message):
            rule = unique[1]
        elif message.startswith("With inverse"):
            rule = "inverse " + attribute.partition(".")[2]
        else:
            continue
        if rule:
            flagged.setdefault(rule, set()).add(instance.id() if instance and entry["type"] != "global_rule" else 0)
    return {rule: sorted(ids) for rule, ids in sorted(flagged.items())}


def main() -> None:
    samples = Path(sys.argv[1])
    lines = []
    for path in sorted(path for folder in ("building", "infra") for path in (samples / folder).glob("*.ifc*")):
        try:
            file = ifcopenshell.open(path)
        except Exception as error:  # The peer refuses files in many ways, and each only means no record.
            print(f"{path.name}: not opened: {error}")
            continue
        lines.append(f' "{path.relative_to(samples).as_posix()}": {json.dumps(flagged_by_peer(file), separators=",:")}')
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
