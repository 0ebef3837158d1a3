"""Say what the last build changed, or what differs from a kept warehouse, by fuel and cause."""

import argparse
from pathlib import Path

from carbonbook.book import Book
from carbonbook.commands.output import data_stream


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flag = parser.add_argument
    flag("old", metavar="OLD.duckdb", type=Path, nargs="?", help="a copy of an earlier warehouse")
    flag("--format", choices=("text", "csv", "json"), default="text")


def run(book: Book, arguments: argparse.Namespace) -> object:
    from carbonbook.warehouse.formats import WRITERS
    from carbonbook.warehouse.query import Result

    changes = book.diff(arguments.old)
    if arguments.format == "text":
        return changes
    rows = [tuple(row.values()) for row in changes.rows]
    WRITERS[arguments.format](Result(list(changes.frame.columns), rows), data_stream())
    return None
