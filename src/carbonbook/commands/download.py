"""Fetch a publisher's statistics and store them. No other command uses the network."""

import argparse

from carbonbook.book import Book


def add_arguments(parser: argparse.ArgumentParser) -> None:
    flag = parser.add_argument
    flag("source", metavar="SOURCE", help="eurostat, un, gcb or eia-mer")
    flag("regions", metavar="REGION", nargs="*", help="for eurostat and un: ITA, or Italy")
    flag("--dataset", metavar="NAME", help="the name to store it under; else as in eurostat_ita")
    flag("--base-url", metavar="URL", help="in place of the root of the publisher's addresses")
    flag("--absent-flow", choices=("zero", "unknown"), help="what a flow without a row is")
    flag("--replace", action="store_true", help="overwrite what is stored under the name")


def run(book: Book, arguments: argparse.Namespace) -> object:
    return book.download(
        arguments.source,
        arguments.regions,
        dataset=arguments.dataset,
        base_url=arguments.base_url,
        replace=arguments.replace,
        absent_flow=arguments.absent_flow,
    )
