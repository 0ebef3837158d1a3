"""Query the warehouse, read-only."""

import argparse
import sys

from carbonbook.book import Book
from carbonbook.commands.output import data_stream


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "query",
        metavar="QUERY",
        nargs="?",
        help="SQL, a file of SQL, - for standard input, or the name of an analysis. Tables of "
        "reporting, marts and study need no schema. Leave it out to list the analyses.",
    )
    parser.add_argument("--format", choices=("table", "csv", "json"), default="table")


def run(book: Book, arguments: argparse.Namespace) -> None:
    from carbonbook.warehouse.analyses import decode
    from carbonbook.warehouse.formats import WRITERS

    query = arguments.query
    result = book.rows(decode(sys.stdin.buffer.read(), "the input") if query == "-" else query)
    WRITERS[arguments.format](result, sys.stdout if arguments.format == "table" else data_stream())
