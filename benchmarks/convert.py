"""`convert` on the office, and on ten copies of it."""

import sys
import tempfile
from pathlib import Path

from measuring import OFFICE, grown, header, ifccheck, met, row, side_by_side

PLACE = ("--city", "13106", "--latlon", "35.717791,139.784086", "--height", "1.92")
SECONDS, MEGABYTES, GROWTH = 30, 1000, 12


def main() -> int:
    header("model", "convert", "file")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        outputs = {model: folder / f"{model.stem}.gml" for model in (OFFICE, grown(OFFICE, 10, folder))}
        one, ten = costs = side_by_side([ifccheck("convert", model, *PLACE, "-o", to) for model, to in outputs.items()])
        for (model, output), cost in zip(outputs.items(), costs, strict=True):
            row(model.stem, cost, f"{output.stat().st_size / 1e6:.0f} MB")
    growth = ten.seconds / one.seconds
    held = [
        met(one.seconds < SECONDS and one.megabytes < MEGABYTES, f"the office converts in under {SECONDS} s and 1 GB"),
        met(growth <= GROWTH, f"a tenfold model takes at most {GROWTH} times as long ({growth:.1f})"),
    ]
    return int(not all(held))


if __name__ == "__main__":
    sys.exit(main())
