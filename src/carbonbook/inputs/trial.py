"""Try the real gate on tables whose faults only the models can find, such as a joined series."""

import shutil
from collections.abc import Sequence
from pathlib import Path

from carbonbook.contracts.catalogue import contracts
from carbonbook.contracts.rules import evaluate
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store
from carbonbook.folder.paths import INPUTS, SCRATCH, WAREHOUSE
from carbonbook.inputs.checks import ROW_CHECKS
from carbonbook.inputs.entry import Entry
from carbonbook.warehouse import sources
from carbonbook.warehouse.build import copy_published, update_command
from carbonbook.warehouse.dbt import run_dbt

TRIAL = SCRATCH / "trial"


def is_needed(entries: Sequence[Entry]) -> bool:
    is_asked_for = any(entry.needs_trial for entry in entries)
    return is_asked_for or any(_suspects(entries, table) for table in contracts())


def _suspects(entries: Sequence[Entry], table: str) -> bool:
    """Whether some added row, of whichever entry, calls for a trial at every `add`."""
    catalogue, condition = entries[0].catalogue, contracts()[table].meta.get("trial_at_any_add")
    is_new = any(table in entry.tables for entry in entries)
    if not condition or not (is_new or catalogue.stored(table)["_entry"].count()):
        return False
    rows = catalogue.rows(table)
    found = evaluate(catalogue, table, rows, [condition], only_if_any=True).index
    return bool(rows.loc[found].filter(["_entry", "_row"]).notna().any(axis=None))


def may_depend_on_others(stored: Path) -> bool:
    """Whether only the gate can tell if this entry does without one that is removed or replaced."""
    tables = {path.stem for path in stored.glob("*.parquet")} & contracts().keys()
    is_tried = (contracts()[name].meta.get("trial", name not in ROW_CHECKS) for name in tables)
    return "parameters" in tables or True in is_tried


def try_gate(folder: Path, entries: list[Path], change: str, new: Sequence[Entry] = ()) -> None:
    """Build up to the gates, on copies of the warehouse and of what the change would leave."""
    trial = folder / TRIAL
    _clear(trial)
    try:
        (trial / INPUTS).mkdir(parents=True)
        for entry in entries:
            copy = trial / INPUTS / entry.name
            shutil.copytree(entry, copy, ignore=shutil.ignore_patterns(store.ORIGINALS))
        origin = copy_published(folder, trial / WAREHOUSE)
        made_from = sources.of_folder(trial) | sources.of_installation()
        run_dbt(trial, WAREHOUSE, update_command(made_from, {}, ["gates"], origin))
    except CarbonbookError as error:
        places = _places(new)
        causes = (_with_places(line, places) for line in str(error).splitlines()[1:-1])
        raise CarbonbookError("\n".join([f"{change}, the build would stop.", *causes])) from error
    finally:
        _clear(trial)


def _places(entries: Sequence[Entry]) -> dict[str, str]:
    """Each new row's file and number, by the `label` under which the gate knows it."""
    places = {}
    for entry in entries:
        for table in entry.tables:
            if label := contracts()[table].meta.get("label"):
                rows = entry.whole(table)
                rows["_label"] = evaluate(entry.catalogue, table, rows, [label])["_0"]
                for text, place, row in rows[["_label", "_place", "_row"]].dropna().to_numpy():
                    places[text] = f"{place}, row {row}"
    return places


def _with_places(line: str, places: dict[str, str]) -> str:
    named = [
        place for label, place in places.items() if f" {label} " in line or f" {label}: " in line
    ]
    return f"{' and '.join(named)}: {line.strip()}" if named else line


def _clear(trial: Path) -> None:
    """dbt's parsed project stays, for the next trial."""
    shutil.rmtree(trial / INPUTS, ignore_errors=True)
    for path in trial.glob(f"{WAREHOUSE}*"):
        if path.is_file():
            path.unlink()
