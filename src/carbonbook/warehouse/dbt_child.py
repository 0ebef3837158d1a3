"""dbt in a process that stops when its parent is killed, and that prints its log as JSON lines.

It takes dbt's own commands, and `update`: a `dbt build` of what is stale in the warehouse.
"""

import gc
import json
import os
import sys
import threading
from collections.abc import Sequence
from typing import Any

# With a logger of its own, dbt formats every debug message, which takes a tenth of a build.
_QUIET = ["--log-level", "none", "--log-level-file", "none"]
_NODE_FINISHED = {"LogNodeNoOpResult", "LogSeedResult", "LogModelResult", "LogTestResult"}


class _Failure(Exception):
    """dbt has logged the cause, unless this holds it."""


def _stop_with_parent() -> None:
    os.read(0, 1)  # The parent writes nothing, and its end of the pipe closes when it dies.
    os._exit(1)


def _report(event: Any) -> None:
    if event.info.level != "debug":
        line = {"event": event.info.name, "message": event.info.msg}
        if event.info.name in _NODE_FINISHED:
            total = getattr(event.data, "total", None) or event.data.num_models
            line |= {"done": event.data.index, "total": total}
        print(json.dumps(line), flush=True)


def _dbt(*arguments: str, manifest: Any = None) -> Any:
    from dbt.cli.main import dbtRunner

    outcome = dbtRunner(manifest, [_report]).invoke([*arguments, *_QUIET])
    if not outcome.success:
        raise _Failure(outcome.exception or "")
    return outcome.result


def _close_dbt() -> None:
    """dbt holds the database's lock until its connections are closed and collected."""
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    DuckDBConnectionManager.close_all_connections()  # type: ignore[no-untyped-call]
    gc.collect()


def main(arguments: Sequence[str]) -> int:
    try:
        if arguments[0] == "update":
            from carbonbook.warehouse.updating import update

            update(arguments[1], _dbt, _close_dbt)
        else:
            _dbt(*arguments)
    except _Failure as failure:
        print(failure, flush=True)
        return 1
    return 0


if __name__ == "__main__":
    if os.name == "posix":  # On Windows, a pending read blocks other uses of the same pipe.
        threading.Thread(target=_stop_with_parent, daemon=True).start()
    if status := main(sys.argv[1:]):
        os._exit(status)  # the draft will be thrown away, so nothing is worth closing
