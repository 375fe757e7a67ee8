"""Models of extreme shape, each at a tenth of its size and in full. Time that grows tenfold is linear."""

import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import ifccheck
from ifccheck.output import ReportOptions, write_report

EXAMPLE = Path(__file__).resolve().parent.parent / "examples/building.ifc"
FIRST = 10_000
"""Above every id of the example, which each model starts from."""


def guid(number: int) -> str:
    return f"0{number:021d}"


def one_relationship(count: int, storey: int) -> Iterator[str]:
    ids = range(FIRST + 10, FIRST + 10 + count)
    yield from (f"#{n}=IFCFURNISHINGELEMENT('{guid(n)}',#{FIRST},'Chair',$,$,$,$,$);" for n in ids)
    members = ",".join(f"#{n}" for n in ids)
    yield f"#{FIRST + 1}=IFCRELCONTAINEDINSPATIALSTRUCTURE('{guid(1)}',#{FIRST},'All',$,({members}),#{storey});"


def one_global_id(count: int, storey: int) -> Iterator[str]:
    yield from (f"#{n}=IFCWALL('{guid(2)}',#{FIRST},'Wall',$,$,$,$,$);" for n in range(FIRST + 1, FIRST + 1 + count))


def chain_of_placements(count: int, storey: int) -> Iterator[str]:
    yield f"#{FIRST + 1}=IFCCARTESIANPOINT((1.,0.,0.));#{FIRST + 2}=IFCAXIS2PLACEMENT3D(#{FIRST + 1},$,$);"
    for n in range(FIRST + 10, FIRST + 10 + 2 * count, 2):
        yield f"#{n}=IFCLOCALPLACEMENT({f'#{n - 2}' if n > FIRST + 10 else '$'},#{FIRST + 2});"
        yield f"#{n + 1}=IFCCOLUMN('{guid(n)}',#{FIRST},'Column',$,$,#{n},$,$);"


def chain_of_wholes(count: int, storey: int) -> Iterator[str]:
    for n in range(FIRST + 10, FIRST + 10 + 2 * count, 2):
        yield f"#{n}=IFCDOOR('{guid(n)}',#{FIRST},'Door',$,$,$,$,$,$,$);"
        if n > FIRST + 10:
            yield f"#{n + 1}=IFCRELAGGREGATES('{guid(n + 1)}',#{FIRST},'Part',$,#{n - 2},(#{n}));"


def many_findings(count: int, storey: int) -> Iterator[str]:
    yield from (f"#{n}=IFCWALL('{guid(n)}',#{FIRST},$,$,$,$,$,$);" for n in range(FIRST + 1, FIRST + 1 + count // 5))


SHAPES: dict[str, tuple[Callable[[int, int], Iterator[str]], int, str]] = {
    "one relationship with 200,000 members": (one_relationship, 200_000, "\n"),
    "100,000 elements with one GlobalId": (one_global_id, 100_000, "\n"),
    "a chain of 10,000 placements": (chain_of_placements, 10_000, "\n"),
    "a chain of 10,000 wholes and parts": (chain_of_wholes, 10_000, "\n"),
    "100,000 elements on one line": (one_relationship, 100_000, ""),
    "a million findings": (many_findings, 1_000_000, "\n"),
}


def model_text(instances: Callable[[int, int], Iterator[str]], count: int, line_end: str) -> str:
    lines = EXAMPLE.read_text(encoding="ascii").splitlines()
    history = next(line for line in lines if "=IFCOWNERHISTORY(" in line).partition("=")[2]
    storey = int(next(line for line in lines if "=IFCBUILDINGSTOREY(" in line)[1:].partition("=")[0])
    return line_end.join([*lines[:-2], f"#{FIRST}={history}", *instances(count, storey), *lines[-2:]])


def main(wanted: str = "") -> None:
    checker = ifccheck.Checker("plateau-lod4")
    checker.check(EXAMPLE)
    print("| model | findings | CPU s at a tenth | CPU s in full | ratio |\n|---|--:|--:|--:|--:|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "model.ifc")
        for name, (instances, count, line_end) in SHAPES.items():
            seconds = []
            for size in (count // 10, count) if wanted in name else ():
                path.write_text(model_text(instances, size, line_end), encoding="ascii")
                started = time.process_time()
                result = checker.check(path)
                write_report("json", Path(folder, "report.json"), [result], ReportOptions())
                seconds.append(time.process_time() - started)
                assert result.verdict != "unreadable" and not result.broken, result.reason
            if seconds:
                small, full = seconds
                print(
                    f"| {name} | {len(result.findings):,} | {small:.1f} | {full:.1f} | {full / small:.1f} |", flush=True
                )


if __name__ == "__main__":
    main(*sys.argv[1:])
