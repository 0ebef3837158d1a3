"""Update a copy of the warehouse, and swap it in only when it is whole."""

import json
import shutil
import tempfile
import time
from collections.abc import Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal

import duckdb
import yaml

from carbonbook import digests
from carbonbook.errors import CarbonbookError, one_of
from carbonbook.folder.lock import one_at_a_time
from carbonbook.folder.paths import SCRATCH, WAREHOUSE, WRITE_AHEAD_LOG, project_folder
from carbonbook.folder.store import flush
from carbonbook.folder.verifying import prepare_for_build, refuse_copies
from carbonbook.progress import Progress, Step, silent
from carbonbook.warehouse import PARTS, sources
from carbonbook.warehouse.dbt import SIMULATIONS, run_dbt, starting_folder
from carbonbook.warehouse.query import connect
from carbonbook.warehouse.state import read_state

DRAFTS = SCRATCH / "drafts"
# The fingerprint of the file that was last published.
SEAL = SCRATCH / "published"
DAMAGED = SCRATCH / "damaged_warehouse"
_IDLE_SECONDS = 30 * 24 * 3600

# What a draft starts as: the folder's warehouse as a build left it, that warehouse after someone
# changed it, another folder's, or nothing. Only the tables of a sealed or borrowed one are reused.
Origin = Literal["sealed", "changed", "borrowed", "empty"]
Variables = str | Mapping[str, object] | None


def build(folder: Path, variables: str | None = None) -> Path:
    """Build the folder's warehouse and return its path. A released name: see `update`."""
    update(folder, variables)
    return folder / WAREHOUSE


def update(
    folder: Path,
    variables: Variables = None,
    only: Collection[str] = (),
    full_refresh: bool = False,
    progress: Progress = silent,
) -> bool:
    """Redo what is stale, and return whether anything was. A failure changes nothing."""
    for part in only:
        one_of("a part to build", part, PARTS)
    changed = _changed_variables(variables)
    warehouse = folder / WAREHOUSE
    with one_at_a_time(folder, progress), new_draft(folder) as draft:
        try:
            prepare_for_build(folder)
            made_from = _sources(folder, changed)
            if not full_refresh and _is_current(folder, made_from, only):
                return False
            progress(Step("Finding what has changed", is_slow=True))
            refuse_copies(folder)
            last_written = _last_written(folder)
            origin = copy_published(folder, folder / draft, may_reuse=not full_refresh)
            command = update_command(made_from, changed, only, origin)
            run_dbt(folder, draft, command, progress)
            if _last_written(folder) != last_written:
                raise CarbonbookError(
                    f"another program wrote to {WAREHOUSE} during the build, and its changes "
                    "would be lost. Build again once it has finished."
                )
            _publish(folder, folder / draft)
        except (CarbonbookError, OSError, duckdb.Error) as error:
            outcome = "The previous warehouse is unchanged." if warehouse.exists() else ""
            raise CarbonbookError(f"{error}\n{outcome}".strip()) from error
        _clear_idle_simulations(folder)
    return True


def _changed_variables(variables: Variables) -> dict[str, object]:
    """Those that differ from the project's own."""
    unreadable = CarbonbookError(
        f"cannot read the variables {variables}. Write them as '{{draws: 1000, seed: 2}}', "
        "with a space after each colon."
    )
    try:
        given = yaml.safe_load(variables) if isinstance(variables, str) else variables
        given = json.loads(json.dumps({**(given or {})}, default=str))
    except (yaml.YAMLError, TypeError) as error:
        raise unreadable from error
    if any(":" in name for name in given):
        raise unreadable
    own = yaml.safe_load((project_folder() / "dbt_project.yml").read_bytes())["vars"]
    return {name: value for name, value in given.items() if repr(own.get(name)) != repr(value)}


def _sources(folder: Path, variables: Mapping[str, object]) -> sources.Sources:
    return sources.of_folder(folder) | sources.of_installation() | sources.of_variables(variables)


def update_command(
    made_from: sources.Sources,
    variables: Mapping[str, object],
    selectors: Collection[str],
    origin: Origin,
) -> list[str]:
    request = {
        "sources": made_from,
        "variables": variables,
        "selectors": list(selectors),
        "origin": origin,
    }
    return ["update", json.dumps(request)]


def _is_current(folder: Path, made_from: sources.Sources, only: Collection[str]) -> bool:
    try:
        with connect(folder) as connection:
            state = read_state(connection)
    except CarbonbookError:  # it is missing, damaged, or being written to
        return False
    if not state or state.sources != made_from:
        return False
    lacking = set(state.missing_parts)
    return not (lacking & set(only) if only else lacking) and _is_sealed(folder, folder / WAREHOUSE)


def _is_sealed(folder: Path, file: Path) -> bool:
    return (folder / SEAL).is_file() and (folder / SEAL).read_text() == digests.of_file(file)


def _last_written(folder: Path) -> list[tuple[int, int]]:
    paths = (folder / WAREHOUSE, folder / WRITE_AHEAD_LOG)
    return [(path.stat().st_mtime_ns, path.stat().st_size) for path in paths if path.exists()]


def copy_published(folder: Path, draft: Path, may_reuse: bool = True) -> Origin:
    """Start the draft as the folder's warehouse, so that the user's own tables stay."""
    if (folder / WAREHOUSE).is_file():
        shutil.copyfile(folder / WAREHOUSE, draft)
        if (folder / WRITE_AHEAD_LOG).exists():  # it may hold a table that was just made
            shutil.copyfile(folder / WRITE_AHEAD_LOG, draft.with_name(WRITE_AHEAD_LOG.name))
        elif may_reuse and _is_sealed(folder, draft):
            return "sealed"
        try:
            duckdb.connect(draft).close()
            return "changed"
        except duckdb.Error:  # what can be saved of it is for its owner to try
            (folder / DAMAGED).mkdir(exist_ok=True)
            for path in draft.parent.glob(f"{WAREHOUSE}*"):
                path.replace(folder / DAMAGED / path.name)
    if may_reuse and (other := starting_folder()) and (other / WAREHOUSE).is_file():
        shutil.copyfile(other / WAREHOUSE, draft)
        if _is_sealed(other, draft):
            return "borrowed"
        draft.unlink()
    return "empty"


@contextmanager
def new_draft(folder: Path) -> Iterator[Path]:
    """A path for the new warehouse, relative to the folder.

    It has the warehouse's own file name, because views store that name. Its folder is new each
    time, because the dbt process of a killed build takes a moment to stop.
    """
    drafts = folder / DRAFTS
    shutil.rmtree(drafts, ignore_errors=True)
    drafts.mkdir(exist_ok=True)
    try:
        yield DRAFTS / Path(tempfile.mkdtemp(dir=drafts)).name / WAREHOUSE
    finally:
        shutil.rmtree(drafts, ignore_errors=True)


def _publish(folder: Path, draft: Path) -> None:
    # Only the main file moves, so nothing may be left in the draft's write-ahead log.
    if (draft.parent / WRITE_AHEAD_LOG).exists():
        with duckdb.connect(draft) as connection:
            connection.execute("checkpoint")
    flush(draft)
    (folder / SEAL).write_text(digests.of_file(draft))
    # The old file's log would be replayed onto the new one.
    try:
        (folder / WRITE_AHEAD_LOG).unlink(missing_ok=True)
        draft.replace(folder / WAREHOUSE)
    except PermissionError as error:  # Windows refuses while a program has the file open
        raise CarbonbookError(
            f"cannot replace {folder / WAREHOUSE}: {error.strerror}. "
            "Close any program that has it open."
        ) from error


def _clear_idle_simulations(folder: Path) -> None:
    with suppress(OSError):
        for path in (folder / SIMULATIONS).iterdir():
            if time.time() - path.stat().st_mtime > _IDLE_SECONDS:
                path.unlink()
