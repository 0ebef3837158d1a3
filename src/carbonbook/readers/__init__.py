"""Read people's files into the staging tables. Each reader is a `protocol.Reader`."""

from importlib import import_module
from typing import TYPE_CHECKING, cast

if TYPE_CHECKING:
    from carbonbook.options import Options
    from carbonbook.readers.protocol import Reader
    from carbonbook.sheets.files import File

# The first that recognises a file reads it. `tidy` takes whatever is left, so it stays last, and
# has the layout worked out for a table that is not tidy.
READERS = ("by_layout", "unfccc", "coal_plant_tracker", "eia", "coal_samples", "tidy")


def readers() -> "list[Reader]":
    return [cast("Reader", import_module(f"{__name__}.{name}")) for name in READERS]


def reader_for(file: "File", options: "Options") -> "Reader":
    """The one that an option calls for, or else the first that recognises the file."""
    if options.layout or options.kind:
        return readers()[0 if options.layout else -1]
    found = next(reader for reader in readers() if reader.recognises(file))
    # A tidy table takes meanings of labels and sums, but nothing that moves its cells.
    is_told = options.cells or (found is not readers()[-1] and (options.map or options.sum))
    return readers()[0] if is_told else found
