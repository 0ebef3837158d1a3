"""Bring a draft up to date: drop what is stale of ours, run dbt, and record what it is made from.

Only dbt's own process imports this. Whatever carbonbook did not make stays in the draft.
"""

import json
from collections.abc import Callable
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any

import duckdb

from carbonbook import __version__
from carbonbook.folder.paths import WAREHOUSE
from carbonbook.warehouse import study
from carbonbook.warehouse.catalog import quoted
from carbonbook.warehouse.planning import Plan, plan
from carbonbook.warehouse.state import State, read_state, write_state

_SETTINGS: dict[str, Any] = {"storage_compatibility_version": "v1.0.0"}  # as in profiles.yml
_EMISSIONS = "model.carbonbook.emissions"
_RELATIONS = "select table_schema, table_name, table_type from information_schema.tables"
_KEEP_EMISSIONS = """
    create schema if not exists builds;
    create {} builds.previous_emissions as from marts.emissions
"""


def update(request: str, dbt: Callable[..., Any], close_dbt: Callable[[], None]) -> None:
    asked = json.loads(request)
    options = ["--vars", json.dumps(asked["variables"]), "--no-write-json"]
    manifest = dbt("parse", *options)
    wanted = None
    if asked["selectors"]:
        listing = ["ls", *options, "--output", "json", "--output-keys", "unique_id", "--selector"]
        lines = [dbt(*listing, name, manifest=manifest) for name in asked["selectors"]]
        wanted = {json.loads(line)["unique_id"] for listed in lines for line in listed}

    with duckdb.connect(WAREHOUSE, config=_SETTINGS) as connection:
        before = read_state(connection) or State()
        built = before.nodes if asked["origin"] in ("sealed", "borrowed") else {}
        planned = plan(manifest, asked["sources"], built, wanted)
        is_rerun = _EMISSIONS in {node.unique_id for node in planned.to_run}
        has_new_totals = _keep_emissions(connection, is_rerun, asked["origin"] == "borrowed")
        _drop_stale(connection, planned, before)

    if planned.to_run:
        # No unit test of ours is among them: those check formulas, which no input changes.
        for node in planned.to_run:
            node.tags = [*node.tags, "stale"]
        options += ["--indirect-selection", "empty", "--exclude-resource-type", "unit_test"]
        dbt("build", *options, "--select", "tag:stale", manifest=manifest)
        close_dbt()

    state = _state(planned, asked["sources"], asked["variables"])
    with duckdb.connect(WAREHOUSE, config=_SETTINGS) as connection:
        if _EMISSIONS in planned.fingerprints:  # after a first build, nothing has changed
            connection.execute(_KEEP_EMISSIONS.format("table if not exists"))
        write_state(connection, replace(state, has_new_totals=has_new_totals))


def _keep_emissions(connection: duckdb.DuckDBPyConnection, is_rerun: bool, is_new: bool) -> bool:
    """Keep the results that are about to be replaced, for `carbonbook diff`."""
    if is_new:  # the draft is of another folder, whose past is not this one's
        connection.execute("drop table if exists builds.previous_emissions")
        return False
    is_there = ("marts", "emissions", "BASE TABLE") in connection.execute(_RELATIONS).fetchall()
    if is_rerun and is_there:
        connection.execute(_KEEP_EMISSIONS.format("or replace table"))
    return is_rerun and is_there


def _drop_stale(connection: duckdb.DuckDBPyConnection, planned: Plan, before: State) -> None:
    """A table is ours if one of our nodes makes it, or made it in the last build."""
    every = [*planned.to_run, *planned.to_keep, *planned.left_out]
    ours = [node for node in every if node.package_name != study.NAME and node.is_relational]
    stale = {(node.schema, node.alias) for node in ours}
    gone = {name for name in before.nodes if name.split(".")[1] != study.NAME}
    gone -= {node.unique_id for node in every}
    stale |= {(schema, name.split(".")[2]) for schema, _ in stale for name in gone}
    stale -= {(node.schema, node.alias) for node in planned.to_keep}
    for schema, name, kind in connection.execute(_RELATIONS).fetchall():
        if (schema, name) in stale:
            connection.execute(f"drop {kind.removeprefix('BASE ')} {quoted(schema)}.{quoted(name)}")


def _state(planned: Plan, sources: dict[str, str], variables: dict[str, object]) -> State:
    missing = [node for node in planned.left_out if node.is_relational]
    return State(
        sources,
        variables,
        planned.fingerprints,
        left_out={
            node.name: study.NAME
            if node.package_name == study.NAME
            else node.config.group or "inventory"
            for node in missing
        },
        missing_marts={
            node.name: {name: column.data_type for name, column in node.columns.items()}
            for node in missing
            if node.schema == "marts"
        },
        version=__version__,
        built_on=f"{datetime.now(UTC):%Y-%m-%d}",
    )
