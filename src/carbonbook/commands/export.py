"""Write the marts as files for BI tools, spreadsheets and climate-data libraries."""

import argparse
from pathlib import Path

from carbonbook.book import Book


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", metavar="FOLDER", type=Path, help="other files in it are kept")
    parser.add_argument(
        "--format",
        choices=("parquet", "csv", "xlsx", "iamc-common", "iamc", "primap2", "crt"),
        default="parquet",
        help="default: parquet. crt is the UNFCCC's tables of fuel combustion",
    )
    parser.add_argument(
        "--tables", metavar="NAME", nargs="+", help="only these, or `reporting` for its six"
    )
    parser.add_argument("--inventory", metavar="NAME", help="only this inventory's rows")
    parser.add_argument("--region", metavar="CODE", help="only this region's rows")
    parser.add_argument(
        "--previous",
        metavar="OLD",
        help="for crt: an earlier inventory or warehouse, for recalculations",
    )
    parser.add_argument("--year", type=int, help="for crt; else a workbook for each year")


def run(book: Book, arguments: argparse.Namespace) -> object:
    return book.export(
        arguments.folder,
        arguments.format,
        inventory=arguments.inventory,
        region=arguments.region,
        year=arguments.year,
        tables=arguments.tables,
        previous=arguments.previous,
    )
