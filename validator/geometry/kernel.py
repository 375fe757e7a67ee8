"""IfcOpenShell's geometry kernel, in a process of its own, where a crash or a hang costs one item."""

import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import Any

import ifcopenshell
import numpy as np

from ..errors import IfcCheckError
from ..model import Entity, Model, flatten, is_entity
from ..model.placements import LARGEST
from ..process_ends import was_killed
from ..text import Text
from . import kernel_worker
from .attributes import Faulty, Unjudged, endless
from .solids import Shape, welded
from .usage import use_of

_BUNDLED = {"IFC2X3": "IFC2X3", "IFC4": "IFC4", "IFC4X3": "IFC4X3_ADD2"}
_LONGEST_WAIT = 1e6


class KernelFailure(Unjudged):
    """The kernel crashed or hung on an item."""


def too_slow(model: Model, item: Entity) -> KernelFailure:
    limit = f"{model.limits.element_seconds:g}"
    en = f"the geometry kernel took longer than the limit element-seconds ({limit})"
    return KernelFailure(item, Text(en, f"形状カーネルの処理が上限 element-seconds（{limit}）を超えました"))


class Kernel:
    """A context manager. The process starts on the first request, and does not outlive the block."""

    def __init__(self, model: Model) -> None:
        self._model = model
        self._process: subprocess.Popen[bytes] | None = None
        self.seconds = 0.0
        """Spent on items so far."""

    def __enter__(self) -> "Kernel":
        return self

    def __exit__(self, *_: object) -> None:
        self._stop()

    def shape(self, item: Entity) -> Shape:
        """Raises `IfcCheckError` when the process cannot start or is killed, as that says nothing about the item."""
        text, seconds = excerpt(self._model, item), min(max(self._model.limits.element_seconds, 1e-3), _LONGEST_WAIT)
        if self._process is None:
            self._start()
        began = time.monotonic()
        try:
            answer = self._ask((text, item.id(), seconds))
        except (EOFError, OSError):
            raise self._failure(item, timed_out=time.monotonic() - began >= seconds) from None
        finally:
            self.seconds += time.monotonic() - began
        if answer is not None:
            vertices, triangles = np.frombuffer(answer[0]).reshape(-1, 3), np.frombuffer(answer[1], np.int32)
            if len(triangles) and np.abs(vertices).max() < LARGEST:
                return welded(Shape(vertices, triangles.astype(np.int64).reshape(-1, 3)))
        kind = item.is_a()
        # An item of another release may be sound and still mean nothing to the kernel.
        blame = Faulty if self._model.schema.name in _BUNDLED.values() else Unjudged
        raise blame(
            item, Text(f"IfcOpenShell makes no mesh of the {kind}", f"IfcOpenShell で {kind} をメッシュ化できません")
        )

    def _failure(self, item: Entity, timed_out: bool) -> Exception:
        assert self._process is not None
        with suppress(subprocess.TimeoutExpired):
            self._process.wait(5)
        # On Windows the watchdog ends it with the same code as a person would.
        killed = was_killed(self._process.returncode) and not (timed_out and self._process.returncode == 1)
        self._stop()
        if killed:
            return IfcCheckError(
                Text(
                    "The geometry kernel's process was killed, perhaps for want of memory.",
                    "形状カーネルのプロセスが強制終了されました。メモリ不足の可能性があります。",
                )
            )
        if timed_out:
            return too_slow(self._model, item)
        return KernelFailure(item, Text("the geometry kernel crashed", "形状カーネルが異常終了しました"))

    def _start(self) -> None:
        # -I keeps the current folder, the script's folder and PYTHONPATH out of the search for modules.
        try:
            self._process = subprocess.Popen(
                [sys.executable, "-I", kernel_worker.__file__],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.DEVNULL,
                cwd=Path(__file__).parent,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            )
            self._ask(_module_folders())
        except (EOFError, OSError):
            self._stop()
            text = Text("The geometry kernel's process did not start.", "形状カーネルのプロセスを起動できません。")
            raise IfcCheckError(text) from None

    def _ask(self, request: object) -> Any:
        assert self._process is not None and self._process.stdin and self._process.stdout
        kernel_worker.send(self._process.stdin, request)
        return kernel_worker.receive(self._process.stdout)

    def _stop(self) -> None:
        process, self._process = self._process, None
        if process is not None:
            with suppress(OSError), process:
                process.kill()


def _module_folders() -> list[str]:
    """Where this process finds modules, less the current folder unless IfcOpenShell itself came from there."""
    needed = Path(ifcopenshell.__file__).resolve().parent.parent
    folders = [Path(entry).resolve() for entry in sys.path if Path(entry).is_absolute()]
    return [str(folder) for folder in (*folders, needed) if folder == needed or folder != Path.cwd().resolve()]


def excerpt(model: Model, item: Entity) -> str:
    """A file that holds only the item, with its units and precision, in a schema that the kernel has a mapping for."""
    lines: dict[int, str] = {}
    on_path: set[int] = set()
    waiting = [(item, False)]
    while waiting:
        current, leaving = waiting.pop()
        key = current.id()
        if leaving:
            on_path.remove(key)
        elif key in on_path:
            raise endless(item)
        elif key not in lines:
            lines[key] = line = current.to_string(True)
            if "#" in line[1:]:
                on_path.add(key)
                held = (value for index in range(len(current)) for value in flatten(current.get_argument(index)))
                waiting += [(current, True), *((value, False) for value in held if is_entity(value))]
    spare = (key for key in range(1, len(lines) + 16) if key not in lines)
    ids = {name: f"#{next(spare)}" for name in "abcdefghijkl"}
    units = model.units
    setting = _SETTING.format(
        **ids, length=units.length, angle=units.angle, precision=use_of(model, item.id()).precision / units.length
    )
    data = ";\n".join(lines.values())
    return f"{_HEADER.format(_BUNDLED[model.schema.family])}{setting}{data};\nENDSEC;\nEND-ISO-10303-21;\n"


_HEADER = """ISO-10303-21;
HEADER;
FILE_DESCRIPTION((''),'2;1');
FILE_NAME('','',(''),(''),'','','');
FILE_SCHEMA(('{}'));
ENDSEC;
DATA;
"""
_SETTING = """{a}=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
{b}=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
{c}=IFCMEASUREWITHUNIT(IFCLENGTHMEASURE({length:.16E}),{a});
{d}=IFCMEASUREWITHUNIT(IFCPLANEANGLEMEASURE({angle:.16E}),{b});
{e}=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
{f}=IFCCONVERSIONBASEDUNIT({e},.LENGTHUNIT.,'length',{c});
{g}=IFCCONVERSIONBASEDUNIT({e},.PLANEANGLEUNIT.,'angle',{d});
{h}=IFCUNITASSIGNMENT(({f},{g}));
{i}=IFCCARTESIANPOINT((0.,0.,0.));
{j}=IFCAXIS2PLACEMENT3D({i},$,$);
{k}=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,{precision:.16E},{j},$);
{l}=IFCPROJECT('0000000000000000000000',$,$,$,$,$,$,({k}),{h});
"""
