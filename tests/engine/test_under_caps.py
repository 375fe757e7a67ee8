"""Packs and IDS files past a limit, in a process with a cap on its memory and its time."""

import subprocess
import sys

import pytest

from support import ROOT
from support.scratch_pack import one_rule, write_pack

CAPPED = """
import resource, sys
import ifccheck.api, ifccheck.cli, ifccheck.ids.reader
with open("/proc/self/statm", encoding="ascii") as status:
    mapped = int(status.read().split()[0]) * resource.getpagesize()
resource.setrlimit(resource.RLIMIT_AS, (mapped + (1 << 30),) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
sys.exit(ifccheck.cli.main(sys.argv[1:]))
"""
ALIASES = "tables:\n  t0: &a0 [x, x]\n" + "".join(f"  t{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))
TEXT = "tables:\n  t0: xx\n" + "".join(f"  t{n}: ${{t{n - 1}}}${{t{n - 1}}}\n" for n in range(1, 60))
ENTITIES = '<!DOCTYPE ids [<!ENTITY e0 "x">' + "".join(f'<!ENTITY e{n} "&e{n - 1};&e{n - 1};">' for n in range(1, 40))
SLOW_PATTERN = one_rule("require:\n  concat('" + "a" * 80 + "!'): {pattern: '(a|aa)+'}")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")


def refusal(*arguments):
    command = [sys.executable, "-c", CAPPED, ROOT / "examples/building.ifc", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert done.returncode == 2
    return " ".join((done.stdout + done.stderr).split())


@pytest.mark.parametrize(
    ("rules", "limit"),
    [
        (ALIASES, "yaml-nodes"),
        (TEXT, "yaml-nodes"),
        ("tables: {t: " + "{a: " * 100_000, "nesting-depth"),
        (one_rule("select: IfcWall\nrequire: {Name: {pattern: '((a{9999}){9999}){9999}'}}"), "repeats too much"),
        (SLOW_PATTERN, "pattern-seconds"),
    ],
    ids=["aliases", "text", "depth", "repeats", "pattern"],
)
def test_a_pack(tmp_path, rules, limit):
    assert limit in refusal("--mvd", write_pack(tmp_path, rules))


@pytest.mark.parametrize(("flag", "name"), [("--mvd", "rules.yaml"), ("--ids", "a.ids"), ("--config", "c.yaml")])
def test_a_huge_file(tmp_path, flag, name):
    with (write_pack(tmp_path, "") / name).open("wb") as sparse:
        sparse.truncate(4 << 30)
    assert "pack-size" in refusal(flag, tmp_path if flag == "--mvd" else tmp_path / name)


def test_xml_entities(tmp_path):
    (tmp_path / "a.ids").write_text(ENTITIES + ']><ids a="&e39;">&e39;</ids>', encoding="utf-8")
    assert "entit" in refusal("--ids", tmp_path / "a.ids").lower()
