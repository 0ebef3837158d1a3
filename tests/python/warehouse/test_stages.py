"""The shape of the project, from dbt's own manifest."""

import json
from functools import cache
from pathlib import PurePosixPath

import pytest

from carbonbook.folder.paths import WAREHOUSE
from carbonbook.warehouse.dbt import TARGET, run_dbt

pytestmark = pytest.mark.slow
STAGES = ("staging", "lookups", "figures", "counting", "ledger", "factors", "emissions", "review")
CORE = (
    *("int_converted", "int_yearly", "int_figures", "int_overlaps", "int_inventory_sources"),
    *("int_ledger", "int_activity", "int_unit_factors", "int_emissions", "int_totals"),
)


@pytest.fixture(scope="module")
def manifest(tmp_path_factory):
    run_dbt(folder := tmp_path_factory.mktemp("parsed"), WAREHOUSE, ["parse"])
    return json.loads((folder / TARGET / "manifest.json").read_text("utf-8"))


@pytest.fixture(scope="module")
def models(manifest):
    """Each model by name, with its `stage` and the models that it `reads`."""
    nodes = {key: node for key, node in manifest["nodes"].items() if key.startswith("model.")}
    for node in nodes.values():
        layer, folder, *_ = PurePosixPath(node["path"]).parts
        node["stage"] = folder if layer == "intermediate" else layer
        node["reads"] = [nodes[key] for key in node["depends_on"]["nodes"] if key in nodes]
    return {node["name"]: node for node in nodes.values()}


def test_a_stage_reads_only_itself_and_earlier_ones(models):
    staged = [model for model in models.values() if model["stage"] in STAGES]
    assert {model["stage"] for model in staged} == set(STAGES)
    assert not [
        (model["name"], parent["name"])
        for model in staged
        for parent in model["reads"]
        if parent["stage"] not in STAGES[: STAGES.index(model["stage"]) + 1]
    ]


def test_the_longest_path_to_a_total_has_at_most_30_models(models):
    @cache
    def path(name):
        return (
            *max((path(each["name"]) for each in models[name]["reads"]), key=len, default=()),
            name,
        )

    assert len(path("inventory_totals")) <= 30, path("inventory_totals")


def test_every_mart_has_a_key(models):
    marts = [model for model in models.values() if model["schema"] in ("marts", "reporting")]
    assert len(marts) > 60
    assert not [
        mart["name"]
        for mart in marts
        if not any(constraint["type"] == "primary_key" for constraint in mart["constraints"])
    ]


@pytest.mark.parametrize("name", CORE)
def test_each_core_model_has_a_grain_a_checked_key_and_a_unit_test(manifest, models, name):
    assert models[name]["description"].startswith("One row per")
    assert models[name]["config"]["meta"]["key"]
    assert name in {model["name"] for model in models["result_checks"]["reads"]}
    assert name in {test["model"] for test in manifest["unit_tests"].values()}


def test_only_the_seed_of_flows_gives_equation_6_its_signs(models):
    """A model that wrote `imports - exports` itself would forget the next flow that is added."""
    assert not [name for name, model in models.items() if "- exports" in model["raw_code"]]
