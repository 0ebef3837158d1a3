"""What a warehouse was made from and what it lacks, which it keeps in its schema `builds`."""

import json
import shlex
from dataclasses import asdict, dataclass, field

import duckdb

from carbonbook.warehouse.sources import Sources


@dataclass(frozen=True)
class State:
    sources: Sources = field(default_factory=dict)
    # Those that differ from the project's own.
    variables: dict[str, object] = field(default_factory=dict)
    # The fingerprint of each of dbt's nodes that is built, or has passed.
    nodes: dict[str, str] = field(default_factory=dict)
    # The part that each missing table or view belongs to, by its name.
    left_out: dict[str, str] = field(default_factory=dict)
    # The types of each missing mart's columns.
    missing_marts: dict[str, dict[str, str]] = field(default_factory=dict)
    # The version that built it, and the day.
    version: str = ""
    built_on: str = ""
    # Whether this build made `emissions` anew, and kept the old in `builds.previous_emissions`.
    has_new_totals: bool = False

    @property
    def missing_parts(self) -> list[str]:
        return sorted(set(self.left_out.values()))

    def command(self, part: str | None = None) -> str:
        """The command that builds the part, or everything, with the same variables."""
        words = ["carbonbook", "build", *(["--only", part] if part else [])]
        return shlex.join(
            words + (["--vars", json.dumps(self.variables)] if self.variables else [])
        )

    @property
    def omissions(self) -> str | None:
        if not self.left_out:
            return None
        return (
            f"Not built: {', '.join(self.missing_parts)}. `{self.command()}` adds what is missing."
        )


def read_state(connection: duckdb.DuckDBPyConnection) -> State | None:
    """None after a bare `dbt build`, or a build by another version that kept no such record."""
    try:
        [(text,)] = connection.execute("select state from builds.state").fetchall()
        return State(**json.loads(text))
    except (duckdb.CatalogException, TypeError, ValueError):
        return None


def write_state(connection: duckdb.DuckDBPyConnection, state: State) -> None:
    connection.execute("create schema if not exists builds")
    connection.execute(
        "create or replace table builds.state as select ? as state", [json.dumps(asdict(state))]
    )


def stand_in_for_missing_marts(connection: duckdb.DuckDBPyConnection) -> str | None:
    """Let this connection see them as empty. Return what whoever reads the result must be told."""
    state = read_state(connection) or State()
    for mart, types in state.missing_marts.items():
        columns = ", ".join(f'"{name}" {kind}' for name, kind in types.items())
        connection.execute(f'create temporary table if not exists "{mart}" ({columns})')
    return state.omissions
