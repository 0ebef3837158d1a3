"""Show what has been added to inputs/."""

import argparse

from carbonbook.book import Book


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--tables", action="store_true", help="the tables to query instead")


def run(book: Book, arguments: argparse.Namespace) -> object:
    from carbonbook.warehouse.formats import as_table
    from carbonbook.warehouse.query import Result

    entries = book.tables() if arguments.tables else book.list()
    rows = [tuple(row.values()) for row in entries.to_dict("records")]
    table = as_table(Result(list(entries.columns), rows))
    return table if rows else repr(entries)
