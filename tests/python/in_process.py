"""The command line and dbt in the tests' own process, which imports their libraries only once.

In a new process, imports are a third of a small build. A test of what only a process shows, such as
its limits, its encoding or its death, starts a real one with `support.spawn`.
"""

import io
import os
import warnings
from concurrent.futures import ThreadPoolExecutor
from contextlib import chdir, contextmanager, redirect_stderr, redirect_stdout
from subprocess import CompletedProcess
from types import SimpleNamespace
from unittest import mock

from carbonbook import cli
from carbonbook.warehouse import dbt_child


def run_command(folder, arguments):
    out, err = io.StringIO(), io.StringIO()
    with chdir(folder), redirect_stdout(out), redirect_stderr(err), warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)  # as outside pytest
        try:
            status = cli.main(arguments)
        except SystemExit as stop:
            status = stop.code
    return CompletedProcess(arguments, status, out.getvalue(), err.getvalue())


@contextmanager
def start_dbt(arguments, place, environment):
    """Stands in for the function of this name in `carbonbook.warehouse.dbt`."""
    from dbt.adapters.duckdb.connections import DuckDBConnectionManager

    with (
        chdir(place),
        mock.patch.dict(os.environ, environment, clear=True),
        redirect_stdout(io.StringIO()) as out,
        # dbt seeks the module of every frame on its stack, and pytest's take it seconds.
        ThreadPoolExecutor(1) as fresh_stack,
    ):
        try:
            status = fresh_stack.submit(dbt_child.main, arguments).result()
        finally:
            DuckDBConnectionManager.close_all_connections()
    lines = io.StringIO(out.getvalue())
    yield SimpleNamespace(stdout=lines, wait=lambda: status, kill=lambda: None)
