"""The command line. Each subcommand is a module of `carbonbook.commands`."""

import argparse
import errno
import sys
import warnings
from collections.abc import Sequence
from importlib import import_module

from carbonbook import Book, __version__
from carbonbook.commands.display import showing_progress
from carbonbook.commands.output import abandon, prepare_streams, remark
from carbonbook.errors import CarbonbookError, OutdatedWarning
from carbonbook.records import printable

# In the order in which people need them.
COMMANDS = (
    "template",
    "download",
    "add",
    "layout",
    "list",
    "refresh",
    "remove",
    "fit",
    "build",
    "diff",
    "sql",
    "trace",
    "explain",
    "report",
    "export",
    "datadocs",
    "lineage",
)
_DESCRIPTION = """\
Energy statistics to checked emissions. It works in the current folder, in this order:

  1. carbonbook add mine.csv    store your statistics (`template statistics` prints an example)
  2. carbonbook build           compute the results; China is bundled, so you may start here
  3. carbonbook sql per_person  ask a question; `report` draws charts, and `export` writes files
"""


def new_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="carbonbook",
        description=_DESCRIPTION,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"carbonbook {__version__}")
    subparsers = parser.add_subparsers(metavar="COMMAND", required=True)
    for name in COMMANDS:
        command = import_module(f"carbonbook.commands.{name}")
        subparser = subparsers.add_parser(name, help=command.__doc__, description=command.__doc__)
        command.add_arguments(subparser)
        subparser.set_defaults(run=command.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    try:
        try:
            _run(new_parser().parse_args(argv))
        finally:
            sys.stdout.flush()
    except (CarbonbookError, OSError) as error:
        # The reader, such as `head`, has seen enough. Windows calls that an invalid argument.
        if isinstance(error, OSError) and error.errno in (errno.EPIPE, errno.EINVAL):
            abandon(sys.stdout)
            return 0
        remark(f"carbonbook: {error}")
        return 1
    except KeyboardInterrupt:
        remark("carbonbook: interrupted.")
        return 130
    return 0


def _run(arguments: argparse.Namespace) -> None:
    """Warnings come last, where the eye rests."""
    run = vars(arguments).pop("run")
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", OutdatedWarning)
        try:
            with showing_progress() as progress:
                said = run(Book(progress=progress), arguments)
            if said is not None:
                print(printable(said), flush=True)
        finally:
            for message in dict.fromkeys(str(warning.message) for warning in caught):
                remark(f"carbonbook: {message}")
