"""Store statistics, factors, comparators or definitions in inputs/."""

import argparse
import threading
import webbrowser
from pathlib import Path

from carbonbook.book import Book
from carbonbook.commands import add_reading_options, reading_options
from carbonbook.errors import CarbonbookError


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flag = parser.add_argument
    flag("files", metavar="FILE", nargs="+", type=Path, help="CSV, TSV, xlsx, xls or Parquet")
    flag("--replace", action="store_true", help="overwrite what is stored under the name")
    flag("--dry-run", action="store_true", help="say all that `add` would, and store nothing")
    flag("--review", action="store_true", help="first see and mend the reading, in a browser")
    add_reading_options(parser)


def run(book: Book, arguments: argparse.Namespace) -> object:
    options = reading_options(arguments)
    options |= {"replace": arguments.replace, "dry_run": arguments.dry_run}
    if not arguments.review:
        return book.add(arguments.files, **options)
    if len(arguments.files) > 1:
        raise CarbonbookError("--review takes one file. Its layout then serves for the others.")
    return book.review(arguments.files[0], show=_open_page, **options)


def _open_page(address: str) -> None:
    print(f"Review the file at {address}\nCtrl+C stops, and stores nothing.", flush=True)
    # Some browsers do not return until they are closed.
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
