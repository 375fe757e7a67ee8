import re
from collections import Counter

import pytest

from support import shared

PLATEAU = ("--mvd", "plateau-lod4")


def reexported(text):
    """With every #id and every line changed."""
    head, _, rest = text.partition("DATA;")
    data, _, tail = rest.rpartition("ENDSEC;")
    data = re.sub(r"'[^']*'|#(\d+)", lambda match: f"#{9_000_000 - int(match[1]) * 3}" if match[1] else match[0], data)
    return f"{head}DATA;\n" + "\n".join(reversed(re.split(r"(?<=;)\s*\n", data.strip()))) + f"\nENDSEC;{tail}"


def states(result):
    return Counter(finding["state"] for finding in result["findings"])


@pytest.mark.parametrize(
    ("sample", "pack"),
    [
        *((name, "plateau-lod4") for name in (None, "ja_revit2013.ifc", "allplan2016_arch.ifc", "aca2010_objects.ifc")),
        *((name, "buildingsmart") for name in ("ja_homeskz_sample1.ifc", "ac20_fzk_ifc4.ifc", "revit2011_duplex.ifc")),
    ],
)
def test_a_baseline_survives_reexport_and_does_not_change(repo, run, sample, pack):
    model, baseline = repo / "bad.ifc", repo / "baseline.json"
    if sample:
        model.write_bytes(shared(f"samples/building/{sample}").read_bytes())
    status, [before] = run(model, "--mvd", pack, "--write-baseline", baseline)
    written = baseline.read_text(encoding="utf-8")
    assert (status, set(states(before))) == (0, {"known"})
    model.write_text(reexported(model.read_text(encoding="latin-1")), encoding="latin-1")
    status, [after] = run(model, "--mvd", pack, "--baseline", baseline, "--fail-on", "warning")
    assert (status, states(after), after["mended"]) == (0, states(before), [])
    run(model, "--mvd", pack, "--write-baseline", baseline)
    assert baseline.read_text(encoding="utf-8") == written


def test_findings_are_new_known_or_mended(repo, run):
    run("bad.ifc", *PLATEAU, "--write-baseline", "baseline.json")
    model = repo / "bad.ifc"
    text = re.sub(r"(IFCPROJECT\('[^']*',#\d+,)'[^']*',([^,]*,[^,]*),\$", r"\1$,\2,'Long'", model.read_text("utf-8"))
    model.write_text(text, encoding="utf-8")
    (repo / "ifccheck.yaml").write_text("baseline: baseline.json\n", encoding="utf-8")
    status, [result] = run("bad.ifc", *PLATEAU)
    assert (status, states(result)) == (1, {"known": 5, "new": 1})
    assert [entry["rule"] for entry in result["mended"]] == ["plateau.0002.long-name"]


def test_what_was_not_run_is_neither_mended_nor_forgotten(repo, run):
    run("bad.ifc", *PLATEAU, "--write-baseline", "baseline.json")
    whole = (repo / "baseline.json").read_text(encoding="utf-8")
    assert run("bad.ifc", "--baseline", "baseline.json")[1][0]["mended"] == []
    run("bad.ifc", *PLATEAU, "--select", "plateau.0002", "--write-baseline", "baseline.json")
    run("good.ifc", "--write-baseline", "baseline.json")
    assert (repo / "baseline.json").read_text(encoding="utf-8") == whole.replace(
        "\n  ]\n", '\n  ],\n  "good.ifc": [\n  ]\n'
    )


def test_a_cut_off_file_passes_with_no_baseline(repo, run):
    model = repo / "good.ifc"
    model.write_bytes(model.read_bytes()[:-30])
    assert run(model, "--write-baseline", "baseline.json")[0] == run(model, "--baseline", "baseline.json")[0] == 1


@pytest.mark.parametrize("flag", ["--baseline", "--write-baseline"])
@pytest.mark.parametrize("content", ["<<<<<<< HEAD", '{"format": 2}', '{"format": 1, "models": []}'])
def test_a_file_that_is_no_baseline_is_refused_and_kept(repo, run, flag, content):
    (repo / "other.json").write_text(content, encoding="utf-8")
    status, error = run("good.ifc", flag, "other.json")
    assert (status, (repo / "other.json").read_text(encoding="utf-8")) == (2, content)
    assert "other.json is not a baseline" in error
