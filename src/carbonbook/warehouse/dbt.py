"""Run dbt in a process of its own, and turn its log into progress and errors."""

import json
import os
import shutil
import subprocess
import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from carbonbook.errors import CarbonbookError
from carbonbook.folder.paths import EXPECTATIONS, INPUTS, SCRATCH, project_folder
from carbonbook.progress import Progress, Step, silent
from carbonbook.warehouse import study

LOG = SCRATCH / "logs" / "dbt.log"
SIMULATIONS = SCRATCH / "simulations"
TARGET = SCRATCH / "target"
_PARSED, _PARSED_FROM = "partial_parse.msgpack", "project_folder"
_PYTHON = sys.version_info[:2]
_MOST_ERRORS = 4  # one for each gate
_FAILED = {"RunResultError", "MainEncounteredError"}
_FAILED_NODE = "RunResultFailure"  # names the model or test whose error comes next


def run_dbt(
    folder: Path, warehouse: Path, arguments: Sequence[str], progress: Progress = silent
) -> None:
    """Run a dbt command on the folder's inputs. `warehouse` is relative to the folder."""
    if _PYTHON >= (3, 14):  # some installers ignore the upper bound of requires-python
        raise CarbonbookError(
            "dbt cannot start on Python 3.14 or later. Install carbonbook on 3.11, 3.12 or 3.13."
        )
    folder, warehouse = folder.resolve(), (folder / warehouse).resolve()
    study.install(folder, warehouse)
    _borrow_scratch(folder)
    _forget_another_project(folder / TARGET)
    (folder / LOG).parent.mkdir(parents=True, exist_ok=True)
    with (
        (folder / LOG).open("w", encoding="utf-8") as log,
        start_dbt(arguments, warehouse.parent, _environment(folder, warehouse)) as process,
    ):
        try:
            errors = _follow(process.stdout or (), log, progress)
            status = process.wait()  # before its input closes, which would stop it
        except BaseException:
            process.kill()
            raise
    if status:
        command = "build" if arguments[0] == "update" else arguments[0]
        cause = errors or f"It ended with status {status}."
        raise CarbonbookError(
            f"dbt {command} failed.\n{cause}\nThe whole log is in {folder / LOG}."
        )


def start_dbt(
    arguments: Sequence[str], place: Path, environment: dict[str, str]
) -> "subprocess.Popen[str]":
    return subprocess.Popen(
        # -P keeps a user's own dbt.py or yaml.py from being imported.
        # Under -m the stack has frames without a file, which dbt looks for in every module.
        [sys.executable, "-P", Path(__file__).with_name("dbt_child.py"), *arguments],
        cwd=place,
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    )


def starting_folder() -> Path | None:
    """Another folder, whose last build spares a new one whatever the two have in common."""
    if not (named := os.environ.get("CARBONBOOK_START_FROM")):
        return None
    if not Path(named).is_dir():
        raise CarbonbookError(f"CARBONBOOK_START_FROM names no folder: {named}")
    return Path(named)


def _borrow_scratch(folder: Path) -> None:
    if (origin := starting_folder()) and not (folder / TARGET).exists():
        files = [origin / TARGET / name for name in (_PARSED, _PARSED_FROM)]
        with suppress(FileNotFoundError):
            for file in (*files, *(origin / SIMULATIONS).glob("*")):
                copy = folder / file.relative_to(origin)
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(file, copy)


def _environment(folder: Path, warehouse: Path) -> dict[str, str]:
    """dbt starts beside the warehouse, so that its settings are the same for every draft.

    It would otherwise parse the whole project each time.
    """
    project = project_folder()
    # Settings meant for a user's other dbt projects must not steer this one.
    inherited = {name: value for name, value in os.environ.items() if name[:4] != "DBT_"}
    simulations = os.environ.get("CARBONBOOK_SIMULATIONS") or folder / SIMULATIONS
    if paths := os.environ.get("PYTHONPATH"):  # relative ones count from here
        inherited["PYTHONPATH"] = os.pathsep.join(map(os.path.abspath, paths.split(os.pathsep)))
    return inherited | {
        "CARBONBOOK_EXPECTATIONS": os.path.relpath(folder / EXPECTATIONS, warehouse.parent),
        "CARBONBOOK_FSYNC": "NONE",  # a draft that a power cut spoils is never used
        "CARBONBOOK_INPUTS": os.path.relpath(folder / INPUTS, warehouse.parent),
        "CARBONBOOK_IS_DRAFT": "true",
        "CARBONBOOK_PACKAGES": str(folder / study.PACKAGES),
        "CARBONBOOK_PROJECT": str(project),
        "CARBONBOOK_SIMULATIONS": str(Path(simulations).resolve()),
        "CARBONBOOK_WAREHOUSE": warehouse.name,
        "DBT_PROJECT_DIR": str(project),
        "DBT_PROFILES_DIR": str(project / "profiles"),
        "DBT_TARGET_PATH": str(folder / TARGET),
        "DBT_LOG_PATH": str((folder / LOG).parent),
        "DBT_USE_COLORS": "false",
        "PYTHONUTF8": "1",
    }


def _forget_another_project(target: Path) -> None:
    """dbt's parsed project holds the path of each seed, and is kept even if the project moves."""
    record, project = target / _PARSED_FROM, os.fsencode(project_folder())
    if not record.is_file() or record.read_bytes() != project:
        (target / _PARSED).unlink(missing_ok=True)
        target.mkdir(parents=True, exist_ok=True)
        record.write_bytes(project)


def _follow(lines: Iterable[str], log: TextIO, progress: Progress) -> str:
    """Return dbt's errors, or else the last of what it printed outside its log."""
    errors: list[str] = []
    stray: list[str] = []
    heading = ""
    for line in lines:
        if not line.startswith('{"event"'):
            stray.append(line.rstrip())
            log.write(line)
            continue
        event = json.loads(line)
        log.write(f"{event['message']}\n")
        if event["event"] == _FAILED_NODE:
            heading = f"{event['message'].strip()}\n"
        elif event["event"] in _FAILED:
            errors.append(heading + event["message"].strip())
            heading = ""
        elif "done" in event:
            progress(Step("Building", event["done"], event["total"]))
    if len(errors) > _MOST_ERRORS:  # a full disk fails every step that is left
        errors[_MOST_ERRORS:] = [f"And {len(errors) - _MOST_ERRORS} more errors."]
    return "\n".join(errors or stray[-10:])
