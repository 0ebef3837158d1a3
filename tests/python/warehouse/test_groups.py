"""The dbt groups, as dbt itself parses them."""

import json
from functools import cache

import pytest

from carbonbook.contracts.catalogue import contracts
from carbonbook.warehouse.dbt import TARGET, run_dbt

pytestmark = pytest.mark.slow

GATES = {
    "inventory": "quality_gate",
    "uncertainty": "uncertainty_gate",
    "nowcast": "nowcast_gate",
    "pollutants": "pollutants_gate",
}


@pytest.fixture(scope="module")
def nodes(tmp_path_factory):
    """Every model and seed by name, with its group and its ancestors."""
    folder = tmp_path_factory.mktemp("groups")
    run_dbt(folder, "carbonbook.duckdb", ["parse"])
    manifest = json.loads((folder / TARGET / "manifest.json").read_text("utf-8"))

    @cache
    def ancestors(node):
        parents = [each for each in manifest["parent_map"][node] if each in manifest["nodes"]]
        return {parent.split(".")[-1] for parent in parents}.union(*map(ancestors, parents))

    keyed = {
        node["attached_node"]
        for node in manifest["nodes"].values()
        if "has_unique_key" in node["name"]
    }
    return {
        node["name"]: node
        | {
            "group": node["config"]["group"],
            "ancestors": ancestors(key),
            "has_key_test": key in keyed,
        }
        for key, node in manifest["nodes"].items()
        if node["resource_type"] in ("model", "seed")
    }


@pytest.mark.parametrize("group", GATES)
def test_a_group_depends_on_no_other_but_the_inventory(nodes, group):
    members = [node for node in nodes.values() if node["group"] == group]
    assert len(members) > 10
    assert not [
        (node["name"], ancestor)
        for node in members
        for ancestor in node["ancestors"]
        if nodes[ancestor]["group"] not in (group, "inventory")
    ]


def test_only_marts_and_reporting_tables_are_public_and_each_tests_its_key(nodes):
    for node in nodes.values():
        if node["resource_type"] == "model":
            is_public = node["schema"] in ("marts", "reporting")
            assert (node["access"] == "public") == is_public, node["name"]
            assert not is_public or node["has_key_test"], node["name"]


def test_every_mart_waits_for_the_gate_of_its_group(nodes):
    marts = [node for node in nodes.values() if node["schema"] == "marts"]
    assert [node["name"] for node in marts if node["group"] is None] == ["quality_checks"]
    assert not [
        node["name"]
        for node in marts
        if not {"quality_gate", GATES.get(node["group"], "quality_gate")} <= node["ancestors"]
    ]


def test_whatever_a_table_states_is_checked_by_its_group(nodes):
    """If this fails, list the table under `tables` in the model that the group's gate reads."""
    lists = {"inventory": "input_checks"}
    of_results = nodes["result_checks"]["depends_on"]["nodes"]
    unlisted = [
        name
        for name, node in nodes.items()
        if node["config"]["meta"].keys() & {"key", "links", "rules", "defines"}
        and node["unique_id"] not in of_results
        and node["unique_id"]
        not in nodes[lists.get(node["group"], f"{node['group']}_checks")]["depends_on"]["nodes"]
    ]
    assert not unlisted


def test_add_knows_the_seeds_of_every_table(nodes):
    """If this fails, list the table's seeds under `meta.seeds` in its YAML."""
    for table, contract in contracts().items():
        parents = nodes[f"stg_{table}"]["depends_on"]["nodes"]
        seeds = {parent.split(".")[-1] for parent in parents if parent.startswith("seed.")}
        assert seeds == set(contract.seeds), table
