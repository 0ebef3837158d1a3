"""Output that survives a narrow code page and a reader who has gone."""

import io
import os
import sys
from typing import TextIO

from carbonbook.records import printable


def prepare_streams() -> None:
    """A character that the stream's encoding lacks is shown by its number."""
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:  # closed before the start
            setattr(sys, name, open(os.devnull, "w"))  # noqa: PTH123, SIM115
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def data_stream() -> TextIO:
    """Standard output for CSV and JSON, which are UTF-8 everywhere so that nothing is lost."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    return sys.stdout


def remark(text: object) -> None:
    """A line on standard error. Work goes on if nobody reads it."""
    try:
        print(printable(text), file=sys.stderr, flush=True)
    except OSError:
        abandon(sys.stderr)


def abandon(stream: TextIO) -> None:
    """Python would otherwise try the closed pipe again as it exits."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
