"""Text files: their encoding, their delimiter and their cells."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress
from functools import partial
from itertools import islice

import chardet
import pandas as pd
import pyarrow as pa
from pyarrow import compute
from pyarrow import csv as arrow_csv

from carbonbook.errors import CarbonbookError
from carbonbook.sheets import limits
from carbonbook.sheets.numbers import looks_numeric
from carbonbook.sheets.sheet import HEADER_ROWS, NOTE, SPACES, Sheet, grid_of

_DELIMITERS = "\t;,|"
_LINE_END = re.compile(rb"[\r\n]")
_SAMPLE_BYTES = 200_000
_NO_TABLE = "this is not a table. Give a CSV, TSV, xlsx, xls or Parquet file."


def as_utf8(data: bytes, place: str, encoding: str | None) -> tuple[bytes, str | None]:
    """The text in UTF-8, and the encoding that it had, if that was another."""
    if not encoding:
        encoding = chardet.detect(data, max_bytes=len(data) + 1, prefer_superset=True)["encoding"]
    try:
        text = data.decode(encoding or "utf-8").removeprefix("\ufeff").encode()
    except LookupError as error:
        raise CarbonbookError(f"--encoding {encoding} is unknown. Try cp1252.") from error
    except UnicodeError as error:
        row = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
        raise CarbonbookError(
            f"{place}, row {row}: the text is not valid {encoding}. "
            "Save the file as UTF-8, or name its encoding with --encoding."
            if encoding
            else f"{place}: {_NO_TABLE}"
        ) from error
    is_utf8 = data.endswith(text)
    if len(text) == len(data) and is_utf8:
        text = data  # so that a large file is not held twice
    text = text.rstrip(b"\0\x1a")
    if b"\0" in text:
        raise CarbonbookError(f"{place}: {_NO_TABLE}")
    return text, None if is_utf8 else encoding


def _records(text: str, delimiter: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
    return list(islice(reader, 500))


def _layout(data: bytes) -> tuple[str, int]:
    """The delimiter that splits most rows alike, and into how many cells."""
    sample = data[:_SAMPLE_BYTES].decode(errors="ignore")[: csv.field_size_limit()]
    if header := re.match(
        r"\w+(?:,\w+)+\\\w+([\t;]).*", sample
    ):  # Eurostat's TSV, with commas in its codes
        return header[1], header[0].count(header[1]) + 1
    if "\t" in sample:  # padding, as NBS's portal writes it
        sample = re.sub(r"\t(?=[,;])|(?<=[,;])\t", "", sample)
    layouts = []
    for delimiter in _DELIMITERS:
        widths = Counter(len(row) for row in _records(sample, delimiter) if len(row) > 1)
        width = max(widths, key=lambda each: each * widths[each], default=1)
        layouts.append((widths[width] * min(width, 4), delimiter, width))
    return max(layouts, key=lambda layout: layout[0])[1:]


def read_delimited(data: bytes, place: str) -> Sheet:
    """Arrow reads the rows of the usual width. Titles, notes and other odd rows are put between."""
    _refuse_a_vast_row(data, place)
    delimiter, width = _layout(data)
    # Counting lines takes time, and only a vast file or an open quotation mark calls for it.
    has_quotes = b'"' in data
    lines = _count_lines(data) if len(data) * width > 2 * limits.CELLS or has_quotes else 0
    limits.check_size(lines, width, place)
    odd: dict[int, str] = {}
    try:
        table = _parse(data, delimiter, width, has_quotes, odd, place)
        odd_rows = [next(iter(_records(text, delimiter)), []) for text in odd.values()]
    except (pa.ArrowInvalid, csv.Error) as error:
        row = f", row {max(odd)}" if odd else ""
        raise CarbonbookError(
            f'{place}{row}: a cell never ends. Look for a quotation mark (") that is not closed.'
        ) from error
    if len(odd) > len(table):
        odd_rows = [_unwrapped(row, delimiter, width) for row in odd_rows]
    limits.check_size(len(table) + len(odd), max([width, *map(len, odd_rows)]), place)
    columns, names = table.columns, table.column_names
    del table
    _trim(columns, data, delimiter, has_quotes)
    cells = pa.table(columns, names).to_pandas().set_axis(range(width), axis=1)
    cells.index = pd.RangeIndex(1, len(cells) + len(odd) + 1).difference(list(odd))
    for column in cells if has_quotes else ():
        if cells[column].str.startswith('"').any():  # a space before the quote
            cells[column] = cells[column].str.replace(r'^"\s*([^"]*?)\s*"$', r"\1", regex=True)
    if odd:
        cells = pd.concat([cells, grid_of(odd_rows, list(odd))]).sort_index().fillna("")
    if len(cells) < lines:
        _refuse_swallowed_rows(cells, delimiter, width, place)
    if not data.endswith((b"\n", b"\r")):
        _refuse_a_cut_row(cells, dict(zip(odd, odd_rows, strict=True)), width, place)
    return Sheet(place, cells, delimiter)


def _unwrapped(row: list[str], delimiter: str, width: int) -> list[str]:
    """A spreadsheet that expects another delimiter saves each row again as one quoted cell."""
    cells = next(iter(_records(row[0], delimiter)), []) if len(row) == 1 else row
    return cells if len(cells) == width else row


def _refuse_a_cut_row(
    cells: pd.DataFrame, odd_rows: dict[int, list[str]], width: int, place: str
) -> None:
    """A download that broke off ends in a short row that starts as the whole row above it does."""
    number = int(cells.index[-1])
    last = odd_rows.get(number, [])
    is_short = any(map(str.strip, last)) and len(last) < width
    if not is_short or len(cells) < 2 or number - 1 in odd_rows:
        return
    above = cells.iloc[-2].tolist()
    if not any(map(looks_numeric, above)) or re.match(NOTE, last[0]):
        return
    # Some programs leave the empty cells off the end of every row.
    if any(
        len(row) < width and any(map(looks_numeric, row[1:])) for row in [*odd_rows.values()][:-1]
    ):
        return
    repeats_a_label = bool(last[0]) and above[0].startswith(last[0])
    if repeats_a_label or last[-1] == "" or any(map(looks_numeric, last[1:])):
        raise CarbonbookError(
            f"{place}, row {number}: the file ends in the middle of this row, after {len(last)} of "
            f"{width} cells. Download or save it again. If the row is whole, add a line break."
        )


def _refuse_a_vast_row(data: bytes, place: str) -> None:
    """Before anything is made for each of its cells, and since `_layout` reads only a sample."""
    start = 0
    for _ in range(HEADER_ROWS):
        end = found.start() if (found := _LINE_END.search(data, start)) else len(data)
        if end - start > limits.COLUMNS:
            width = 1 + max(data.count(mark.encode(), start, end) for mark in _DELIMITERS)
            limits.refuse_beyond(limits.COLUMNS, width, "columns", place)
        start = end + 1


def _count_lines(data: bytes) -> int:
    return (data.count(b"\n") or data.count(b"\r")) + (not data.endswith((b"\n", b"\r")))


def _parse(
    data: bytes, delimiter: str, width: int, has_quotes: bool, odd: dict[int, str], place: str
) -> pa.Table:
    """Rows of another width go into `odd`, by number."""

    def set_aside(row: arrow_csv.InvalidRow) -> str:
        odd[row.number] = row.text
        return "skip"

    names = [str(number) for number in range(width)]
    text = data if data.endswith(b"\n") else data + b"\n"

    def read(is_regular: bool) -> pa.Table:
        # A small block stays in the processor's cache, and a large one holds the longest row.
        block = min(width << 17, 1 << 22) if is_regular else 1 << 22
        return arrow_csv.read_csv(
            pa.BufferReader(text),
            arrow_csv.ReadOptions(column_names=names, use_threads=is_regular, block_size=block),
            arrow_csv.ParseOptions(
                delimiter=delimiter,
                newlines_in_values=has_quotes,
                ignore_empty_lines=False,
                invalid_row_handler=None if is_regular else set_aside,
            ),
            arrow_csv.ConvertOptions(
                column_types=dict.fromkeys(names, pa.large_string()), check_utf8=False
            ),
        )

    # Only a single thread knows the number of an odd row.
    with suppress(pa.ArrowInvalid):
        return read(is_regular=True)
    limits.check_size(_count_lines(data), width, place)
    return read(is_regular=False)


def _trim(columns: list[pa.ChunkedArray], data: bytes, delimiter: str, has_quotes: bool) -> None:
    """In place, so that the text is not held twice."""
    trim = partial(compute.utf8_trim, characters=SPACES)
    if data.isascii():
        if not (has_quotes or any(mark.encode() in data for mark in " \t" if mark != delimiter)):
            return
        trim = compute.ascii_trim_whitespace

    for position, column in enumerate(columns):
        columns[position] = trim(column)


def _refuse_swallowed_rows(cells: pd.DataFrame, delimiter: str, width: int, place: str) -> None:
    """A quotation mark that is not closed turns the rows after it into one cell."""
    whole_row = rf"[\r\n](?:[^\r\n]*?[{delimiter}]){{{min(max(width - 1, 2), 50)}}}"
    for column in cells:
        swallowing = cells.index[cells[column].str.contains(whole_row)]
        if len(swallowing):
            raise CarbonbookError(
                f'{place}, row {swallowing[0]}: a quotation mark (") is not closed, '
                "so the rows after it run into one cell. Close or remove it."
            )
