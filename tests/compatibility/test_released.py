"""What commit c95f423 offered, wrote and accepted still works. An addition passes; a removal or a rename fails.

Never edit `released/` or `stored/` to make a test pass: they stand for what users have.
"""

import json
from pathlib import Path

import pytest
from compatibility import surface

import ifccheck
from ifccheck.cli import main

RELEASED = Path(__file__).parent / "released"
STORED = Path(__file__).parent / "stored"
PACKS = json.loads((RELEASED / "packs.json").read_text(encoding="utf-8"))


def with_its_likes(name):
    return [*with_its_likes(PACKS[name]["like"]), PACKS[name]] if name else []


@pytest.mark.parametrize("name", surface.LISTS)
def test_nothing_is_removed_or_renamed(name):
    promised = (RELEASED / f"{name}.txt").read_text(encoding="utf-8").splitlines()
    assert promised
    assert sorted(set(promised) - set(surface.LISTS[name]())) == []


@pytest.mark.parametrize("name", PACKS)
def test_a_pack_keeps_its_name_rules_concepts_and_parameters(name):
    parts = with_its_likes(name)
    assert sorted({rule for part in parts for rule in part["rules"]} - surface.rule_ids(name)) == []
    if PACKS[name]["concepts"] or PACKS[name]["parameters"]:
        # A concept or a parameter that the pack lacks is refused.
        ifccheck.Checker(
            name,
            select=[concept for part in parts for concept in part["concepts"]],
            parameters={key: value for part in parts for key, value in part["parameters"].items()},
        )


def test_a_pack_can_call_every_check_fact_and_drawing_with_its_options():
    ifccheck.Checker(RELEASED / "names")


def test_a_stored_pack_passes_its_cases():
    assert main(["test-pack", str(STORED / "office")]) == 0


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    """The stored models, checked under the stored config file and baseline."""
    report = tmp_path_factory.mktemp("stored") / "report.json"
    arguments = ["--baseline", str(STORED / "baseline.json"), "--jobs", "1", "--no-annotations", "--json", str(report)]
    # A rule that is added later may fail these models.
    assert main([str(STORED / "models"), *arguments]) in (0, 1)
    return {Path(model["path"]).stem: model for model in json.loads(report.read_text(encoding="utf-8"))["models"]}


def findings(model, rule):
    return [(finding["severity"], finding["state"]) for finding in model["findings"] if finding["rule"] == rule]


@pytest.mark.parametrize("name", ["building", "harbour", "railway", "road", "tunnel"])
def test_a_stored_baseline_still_knows_each_of_its_findings(models, name):
    assert models[name]["mended"] == []
    assert models[name]["counts"]["known"] > 0


def test_a_stored_config_file_keeps_its_meaning(models):
    assert sorted(models) == ["building", "harbour", "railway", "road", "tunnel"]
    assert (models["road"]["pack"], models["road"]["fail_on"]) == ("road", "warning")
    assert findings(models["building"], "plateau.0093.long-name") == [("error", "waived")]
    assert findings(models["building"], "plateau.0117.name") == [("info", "known")]
    assert findings(models["building"], "office.door.width") == [("warning", "known")]


def test_a_stored_schema_delta_reads_its_model(models):
    assert models["harbour"]["schema"] == "IFCHARBOUR"
    assert findings(models["harbour"], "ifc.schema.unique") == [("error", "known")]
