"""Write one offline page of charts about a region."""

import argparse

from carbonbook.book import Book
from carbonbook.commands import add_page_argument


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add_page_argument(
        parser, "report.html", ". A name that ends in .svg or .png gets the first chart alone."
    )
    parser.add_argument("--inventory", help="default: the region's preferred one, or the headline")
    parser.add_argument("--region", help="a code or a name; default: the inventory's largest")
    parser.add_argument("--year", type=int, help="default: the latest")
    parser.add_argument("--reference", help="the inventory or comparator at the bridge's far end")


def run(book: Book, arguments: argparse.Namespace) -> object:
    chosen = {name: vars(arguments)[name] for name in ("inventory", "region", "year", "reference")}
    return book.report(arguments.file, **chosen)
