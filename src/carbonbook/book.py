"""The Python API. Every command is a method here, and the command line only parses and prints.

Each method imports what it needs when it is called, so that `--help` and `sql` start at once.
"""

import builtins
import os
import warnings
import webbrowser
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import fields, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Unpack

from carbonbook.errors import CarbonbookError, OutdatedWarning, one_of
from carbonbook.options import Keywords, Options, spelled_out
from carbonbook.progress import Progress, Step, silent
from carbonbook.records import Drawn, Written
from carbonbook.sheets.patterns import matching

if TYPE_CHECKING:
    import pandas as pd
    from duckdb import DuckDBPyConnection

    from carbonbook.inputs.fitted import Fitted
    from carbonbook.inputs.records import Added
    from carbonbook.inputs.refreshing import Refreshed
    from carbonbook.review.draft import Reviewed
    from carbonbook.warehouse.bridge import Bridge
    from carbonbook.warehouse.changes import Changes
    from carbonbook.warehouse.gas_workings import GasWorkings
    from carbonbook.warehouse.query import Parameters, Result
    from carbonbook.warehouse.summary import Summary
    from carbonbook.warehouse.workings import Workings

AnyPath = str | os.PathLike[str]
DISTRIBUTIONS = ("beta", "gamma", "logistic", "lognormal", "normal")
FIT_KEYS = (
    "scenario",
    "region",
    "year",
    "subsector",
    "fuel",
    "technology",
    "device",
    "species",
    "unit",
)
_TABLES = """
    select schema_name as schema, table_name as name, comment as description from duckdb_tables()
    where schema_name in ('reporting', 'study', 'marts') order by schema = 'marts', schema, name
"""


@contextmanager
def _command() -> Iterator[None]:
    """A full disk or a missing permission is for the user to mend, like any other mistake."""
    try:
        yield
    except OSError as error:
        raise CarbonbookError(str(error)) from error


def _flat(*items: object) -> list[Any]:
    """Several values may come one by one, or in lists. A DataFrame is one value."""
    flat: list[Any] = []
    for item in items:
        if (
            isinstance(item, Iterable)
            and not isinstance(item, str)
            and not hasattr(item, "columns")
        ):
            flat += item
        else:
            flat.append(item)
    return flat


class Book:
    """A folder with its added data and its warehouse. It is made when it is first written to.

    A relative path counts from that folder. A file to read that is not there is looked for in the
    working folder. `progress` is called with each `Step` of long work.
    """

    def __init__(self, folder: AnyPath = ".", *, progress: Progress = silent) -> None:
        self.folder = Path(folder).expanduser().resolve()
        self.progress = progress

    def __repr__(self) -> str:
        return f"Book({str(self.folder)!r})"

    # Putting data in

    @_command()
    def template(self, kind: str | None = None) -> "str | pd.DataFrame":
        """The text of a CSV file to fill in and add. Without a kind, a table of the kinds."""
        from carbonbook.inputs.templates import kinds_of_table, template

        return template(kind) if kind else kinds_of_table()

    @spelled_out
    @_command()
    def add(
        self,
        *files: "AnyPath | pd.DataFrame | Iterable[AnyPath | pd.DataFrame]",
        replace: bool = False,
        dry_run: bool = False,
        **options: Unpack[Keywords],
    ) -> "Added":
        """Store files or DataFrames in inputs/, all of them or none."""
        from carbonbook.frames import as_files
        from carbonbook.inputs.adding import add_files

        given = self._options(options)
        with as_files(_flat(*files)) as items:
            named = (matching(self._to_read(file), self.folder) for file in items)
            if not (paths := [self._to_read(path) for found in named for path in found]):
                raise CarbonbookError("name at least one file to add.")
            return add_files(self.folder, paths, given, replace, dry_run, self.progress)

    @spelled_out
    @_command()
    def review(
        self,
        file: AnyPath,
        *,
        show: Callable[[str], object] = webbrowser.open,
        replace: bool = False,
        dry_run: bool = False,
        **options: Unpack[Keywords],
    ) -> "Reviewed":
        """As `add`, on a page that shows how the file is read. `show` is given its address."""
        from carbonbook.review.draft import Draft
        from carbonbook.review.server import Review, serve

        draft = Draft(self.folder, self._to_read(file), self._options(options), replace)
        return serve(Review(draft, dry_run), show)

    @_command()
    def download(
        self,
        source: str,
        *regions: str | Iterable[str],
        dataset: str | None = None,
        base_url: str | None = None,
        replace: bool = False,
        absent_flow: str | None = None,
    ) -> "Added":
        """Fetch a publisher's tables and add them. No other method uses the network."""
        from carbonbook.downloads import download

        places = [str(region) for region in _flat(*regions)]
        return download(
            self.folder, source, places, dataset, base_url, replace, self.progress, absent_flow
        )

    @spelled_out
    @_command()
    def layout(self, file: AnyPath, **options: Unpack[Keywords]) -> str:
        """How a file would be read, as YAML with the unknown labels left to fill in."""
        from carbonbook.inputs.describing import layout_of

        return layout_of(self.folder, self._to_read(file), self._options(options))

    @_command()
    def refresh(self, *names: str | Iterable[str], dry_run: bool = False) -> "Refreshed":
        """Read the stored originals of some entries again, or of all. All change, or none."""
        from carbonbook.inputs.refreshing import refresh

        return refresh(self.folder, [str(name) for name in _flat(*names)], dry_run, self.progress)

    @_command()
    def fit(
        self,
        file: AnyPath,
        *,
        column: str | None = None,
        decimal: str | None = None,
        distribution: str | None = None,
        mean: bool = False,
        seed: int = 1,
        parameter: str | None = None,
        quantity: str | None = None,
        **keys: object,
    ) -> "Fitted":
        """Fit a distribution to measurements. `keys` are columns of `pollutant_factors`."""
        from carbonbook.inputs.fitted import fit_file, row_names

        for key in keys:
            one_of("a keyword of fit", key, FIT_KEYS)
        if distribution:
            one_of("distribution", distribution, DISTRIBUTIONS)
        path, decimal = self._to_read(file), Options.of({"decimal": decimal}).decimal
        names = row_names(path, parameter, quantity, keys)
        return fit_file(path, names, column, decimal, distribution, mean, seed)

    @_command()
    def list(self) -> "pd.DataFrame":
        """What has been added: each entry's name, main table, rows and files."""
        from carbonbook.folder.listing import COLUMNS, listed
        from carbonbook.frames import Entries

        rows = listed(self.folder, self.progress)
        return Entries(Entries(rows, columns=COLUMNS).astype({"rows": "Int64"}))

    @_command()
    def tables(self) -> "pd.DataFrame":
        """The tables to query, those of `reporting` first, with what each holds."""
        return self.sql(_TABLES)

    @_command()
    def remove(self, *names: str | Iterable[str]) -> builtins.list[str]:
        """Take entries out of inputs/, and return their names as they were stored."""
        from carbonbook.inputs.removing import remove

        return remove(self.folder, [str(name) for name in _flat(*names)], self.progress)

    # Computing

    @_command()
    def build(
        self,
        *,
        only: str | Iterable[str] | None = None,
        vars: str | Mapping[str, object] | None = None,
        full_refresh: bool = False,
    ) -> "Summary":
        """Redo whatever depends on what has changed, in all parts or `only` in some."""
        from carbonbook.warehouse.build import update
        from carbonbook.warehouse.summary import summarise

        parts = _flat(only or ())
        has_changed = update(self.folder, vars, parts, full_refresh, self.progress)
        return summarise(self.folder, has_changed)

    # Asking

    @_command()
    def diff(self, old: AnyPath | None = None) -> "Changes":
        """What the last build changed, or what differs from a kept warehouse, by fuel and cause."""
        from carbonbook.warehouse.changes import changes

        with self._results() as connection:
            return changes(connection, self._to_read(old) if old else None)

    @_command()
    def sql(self, query: AnyPath | None = None, parameters: "Parameters" = ()) -> "pd.DataFrame":
        """Run SQL, a file of SQL or a named analysis, read-only. Without any, list the analyses.

        `parameters` fill each `?` or `$name`. A DataFrame of the caller's can be named as a table.
        """
        import pandas as pd

        from carbonbook.warehouse.analyses import resolve
        from carbonbook.warehouse.query import frame

        if query is None:
            listed = self.rows()
            return pd.DataFrame(listed.rows, columns=listed.columns)
        sql = resolve(os.fspath(query), self._to_read, self.folder)
        with self._results() as connection:
            connection.execute("set python_scan_all_frames = true")
            return frame(connection, sql, parameters)

    @_command()
    def rows(self, query: AnyPath | None = None, parameters: "Parameters" = ()) -> "Result":
        """As `sql`, but in plain Python values, with None for null."""
        from carbonbook.warehouse import analyses
        from carbonbook.warehouse.query import query as run

        if query is None:
            return analyses.questions(self.folder)
        sql = analyses.resolve(os.fspath(query), self._to_read, self.folder)
        with self._results() as connection:
            return run(connection, sql, parameters)

    @_command()
    def trace(
        self,
        inventory: str,
        year: int | None = None,
        region: str | None = None,
        fuel: str | None = None,
        gas: str | None = None,
    ) -> "pd.DataFrame":
        """The rows of `traces` that add up to a total: each printed figure, and what it adds."""
        from carbonbook.warehouse.trace import traced_rows, workings

        with self._results() as connection:
            return traced_rows(connection, workings(connection, inventory, year, region, fuel, gas))

    @_command()
    def workings(
        self,
        inventory: str,
        year: int | None = None,
        region: str | None = None,
        fuel: str | None = None,
        gas: str | None = None,
    ) -> "Workings | GasWorkings":
        """As `trace`, but as the command shows it: a calculation with factors and sources."""
        from carbonbook.warehouse.trace import workings

        with self._results() as connection:
            return workings(connection, inventory, year, region, fuel, gas)

    @_command()
    def explain(
        self, inventory: str, reference: str, year: int, region: str | None = None
    ) -> "pd.DataFrame":
        """The rows of `gap_attribution` that add up to the gap. `attrs["notes"]` qualifies them."""
        from carbonbook.warehouse.bridge import bridge, drivers

        with self._results() as connection:
            return drivers(connection, bridge(connection, inventory, reference, year, region))

    @_command()
    def bridge(
        self, inventory: str, reference: str, year: int, region: str | None = None
    ) -> "Bridge":
        """As `explain`, but summed by driver between the two totals, as the command shows it."""
        from carbonbook.warehouse.bridge import bridge

        with self._results() as connection:
            return bridge(connection, inventory, reference, year, region)

    # Getting results out

    @_command()
    def report(
        self,
        file: AnyPath = "report.html",
        *,
        inventory: str | None = None,
        region: str | None = None,
        year: int | None = None,
        reference: str | None = None,
    ) -> Drawn:
        """Write one offline page of charts, or to an .svg or .png file its first chart."""
        from carbonbook.folder.replacing import write_page
        from carbonbook.report import report_page
        from carbonbook.report.choosing import choose
        from carbonbook.report.picture import write_picture
        from carbonbook.report.subject import Subject
        from carbonbook.warehouse.freshness import why_outdated

        path = self._to_write(file)
        with self._results() as connection:
            subject = choose(connection, inventory, region, year, reference)
            if outdated := why_outdated(self.folder, connection):
                subject = replace(subject, caveats=(outdated, *subject.caveats))
            if path.suffix.lower() in (".svg", ".png"):
                write_picture(subject, path)
            else:
                write_page(path, lambda: report_page(subject))
        shown = subject.inventory if isinstance(subject, Subject) else "published totals only"
        about = f"Wrote {file}: {shown}, {subject.region_name}, {subject.year}."
        return Drawn(path, (about, *(each for each in subject.caveats if each != outdated)))

    @_command()
    def export(
        self,
        folder: AnyPath,
        format: str = "parquet",
        *,
        inventory: str | None = None,
        region: str | None = None,
        year: int | None = None,
        tables: str | Iterable[str] | None = None,
        previous: AnyPath | None = None,
    ) -> Written:
        """Write the tables as files, or as `crt` one inventory. Other files there are kept."""
        from carbonbook.exports import FORMATS, export

        path, kind = self._to_write(folder), one_of("format", format, FORMATS)
        names, old = _flat(tables or ()), self._to_read(previous) if previous else None
        with self._results():
            self.progress(Step(f"Writing {kind}"))
            notes = export(self.folder, path, kind, inventory, region, year, names, old)
        return Written(path, tuple(notes))

    @_command()
    def datadocs(self, file: AnyPath = "datadocs.html") -> Written:
        """Write Great Expectations' Data Docs for every check, as one offline page."""
        from carbonbook.expectations.data_docs import data_docs

        with self._results():
            return self._page(file, lambda: data_docs(self.folder))

    @_command()
    def lineage(self, file: AnyPath = "lineage.html") -> Written:
        """Write dbt's documentation site, with its lineage graph, as one offline page."""
        from carbonbook.warehouse.lineage import lineage_site

        return self._page(file, lambda: lineage_site(self.folder, self.progress))

    @contextmanager
    def _results(self) -> "Iterator[DuckDBPyConnection]":
        """The warehouse, with a warning if it no longer stands for the folder."""
        from carbonbook.warehouse.freshness import why_outdated
        from carbonbook.warehouse.query import connect

        with connect(self.folder) as connection:
            if reason := why_outdated(self.folder, connection):
                # With no registry, Python repeats a warning that it has given before.
                warnings.warn_explicit(reason, OutdatedWarning, repr(self), 0, __name__)
            yield connection

    def _page(self, file: AnyPath, render: Callable[[], str]) -> Written:
        from carbonbook.folder.replacing import write_page

        write_page(path := self._to_write(file), render)
        return Written(path, (f"Wrote {file}.",))

    def _options(self, keywords: Mapping[str, object]) -> Options:
        options = Options.of(keywords)
        values = {each.name: getattr(options, each.name) for each in fields(options)}
        files = {name: self._to_read(v) for name, v in values.items() if isinstance(v, Path)}
        return Options.of(values | files)

    def _to_write(self, path: AnyPath) -> Path:
        return self.folder / os.path.expanduser(path)  # noqa: PTH111 (Path's raises for ~unknown)

    def _to_read(self, path: AnyPath) -> Path:
        """As it was given wherever that finds the same file, so that messages stay short."""
        if not isinstance(path, str | os.PathLike):
            raise CarbonbookError(f"give a file's path, not a {type(path).__name__}.")
        given, own = Path(path), self._to_write(path)
        is_same = given.exists() and own.exists() and given.samefile(own)
        return own if own.exists() and not is_same else given
