"""Whether a warehouse still stands for its folder."""

from datetime import UTC, datetime
from pathlib import Path

from duckdb import DuckDBPyConnection

from carbonbook import __version__
from carbonbook.folder import store
from carbonbook.folder.paths import EXPECTATIONS, INPUTS, WAREHOUSE
from carbonbook.warehouse import sources, study
from carbonbook.warehouse.state import State, read_state


def why_outdated(folder: Path, connection: DuckDBPyConnection) -> str | None:
    """What has changed since the build, and the command that mends it."""
    state = read_state(connection)
    if not (change := _change_since(folder, state) if state else _change_by_date(folder)):
        return None
    command = (state or State()).command()
    return f"These results are out of date: {change} since the build. Run `{command}`."


def _change_since(folder: Path, state: State) -> str | None:
    now = sources.of_folder(folder) | sources.of_installation()
    then = state.sources
    changed = {name for name in now | then if now.get(name) != then.get(name)}
    changed -= set(sources.of_variables(state.variables))
    if store.has_unfinished_change(folder) or any(n.startswith(sources.INPUT) for n in changed):
        return f"{INPUTS}/ has changed"
    if EXPECTATIONS.name in changed:
        return f"{EXPECTATIONS}/ has changed"
    if study.NAME in changed:
        return "a model of your own has changed"
    return "carbonbook or a library of it has changed" if changed else None


def _change_by_date(folder: Path) -> str | None:
    """A bare `dbt build` keeps no record. Adding or removing an entry dates inputs/."""
    inputs = folder / INPUTS
    is_newer = inputs.is_dir() and inputs.stat().st_mtime > (folder / WAREHOUSE).stat().st_mtime
    return f"{INPUTS}/ has changed" if is_newer else None


def stamp(connection: DuckDBPyConnection) -> str:
    """For every export and chart: which version built it and when, and if it is out of date."""
    sql = "select path from duckdb_databases() where database_name = current_database()"
    [(path,)] = connection.execute(sql).fetchall()
    state, outdated = read_state(connection) or State(), why_outdated(Path(path).parent, connection)
    day = state.built_on or f"{datetime.fromtimestamp(Path(path).stat().st_mtime, UTC):%Y-%m-%d}"
    return f"Built by carbonbook {state.version or __version__} on {day}. {outdated or ''}".strip()
