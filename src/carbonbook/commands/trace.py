"""Follow a total down to the printed figures, their cells, and each factor's source."""

import argparse

from carbonbook.book import Book


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("inventory", metavar="INVENTORY")
    parser.add_argument("--year", type=int, help="needed where the inventory has several")
    parser.add_argument("--region", help="a code or a name, needed where the inventory has several")
    parser.add_argument("--fuel", help="only this fuel, or this group: coal, oil, gas or cement")
    parser.add_argument("--gas", help="CH4, N2O or one that was given; else CO2")


def run(book: Book, arguments: argparse.Namespace) -> object:
    return book.workings(
        arguments.inventory, arguments.year, arguments.region, arguments.fuel, arguments.gas
    )
