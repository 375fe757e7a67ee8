"""CPU time of each stage of geometry on the models given: `python benchmarks/geometry.py MODEL...`."""

import sys
import time
from pathlib import Path

from ifccheck.checks.places import inside_room
from ifccheck.geometry.bodies import Bodies
from ifccheck.geometry.faces import FaceTable
from ifccheck.geometry.scene import build_scene
from ifccheck.model import Model
from ifccheck.reading import read_model

SAMPLES = Path(__file__).resolve().parents[2] / "shared" / "samples" / "building"
DEFAULTS = ("revit2011_office.ifc", "revit2017_dormitory.ifczip", "ja_homeskz_3storey.ifc")


def measure_faces(model: Model) -> object:
    shells = model.cached(FaceTable).shells
    return shells.warp, shells.seams, shells.repeats, shells.copies, shells.pieces, shells.volumes


def mesh_bodies(model: Model) -> object:
    return [model.cached(Bodies).of(product) for product in model.instances("IfcProduct")]


def find_indoors(model: Model) -> object:
    return [list(inside_room.check(model, each, inside_room.Options())) for each in model.instances("IfcElement")]


def main(paths: list[Path] | None = None) -> None:
    """Each stage uses the work of those before it. The kernel's own process is not counted."""
    for path in paths or [SAMPLES / name for name in DEFAULTS]:
        model, figures = Model(read_model(path)), []
        for stage in (measure_faces, mesh_bodies, find_indoors, build_scene):
            started = time.process_time()
            stage(model)
            figures.append(f"{stage.__name__} {time.process_time() - started:.2f} s")
        print(f"{path.name}: {', '.join(figures)}")


if __name__ == "__main__":
    main([Path(argument) for argument in sys.argv[1:]])
