"""Open a file by its content, whatever its name says, and offer its sheets."""

import gzip
import io
import re
import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path

import pandas as pd
import pyarrow as pa
from pyarrow import compute, parquet

from carbonbook.errors import CarbonbookError
from carbonbook.sheets import limits
from carbonbook.sheets.delimited import as_utf8, read_delimited
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.sheet import SPACES, TYPED, Sheet, grid_of
from carbonbook.sheets.workbooks import Workbook

_OLD_WORKBOOK = b"\xd0\xcf\x11\xe0"
# What a publisher packs beside its table.
_ABOUT = r"(?i)metadata|readme|licen[cs]e"
_XLSX = "xlsx"
_WORKBOOK_PARTS = {"xl/workbook.xml": _XLSX, "xl/workbook.bin": "xlsb", "content.xml": "ods"}
_NAMED = 4


class File:
    """A file's bytes, read once, so that the original that is kept is the one that was parsed.

    Text and Parquet have one sheet, named "". A sheet is parsed when it is first asked for.
    """

    def __init__(self, path: Path, encoding: str | None = None, sheets: Sequence[str] = ()) -> None:
        self.path = path
        self.place, self.name = _as_unicode(str(path)), _as_unicode(path.name)
        self.original = _read_bytes(path)
        self.encoding: str | None = None
        self.sheet_names = [""]
        self.places: dict[str, str] = {}
        self._sheets: dict[str, Sheet] = {}
        self._hidden: list[str] = []
        data, kind = _unpacked(self.original, self.place)
        if kind:
            workbook = Workbook(data, self.place, is_xlsx=kind == _XLSX)
            limits.refuse_beyond(limits.SHEETS, len(workbook.sheet_names), "sheets", self.place)
            self._parse = workbook.sheet
            self._hidden = [] if sheets else workbook.hidden
            self.sheet_names = [name for name in workbook.sheet_names if name not in self._hidden]
            if not self.sheet_names:
                raise CarbonbookError(
                    " ".join([f"{self.place}: no sheet has cells.", *self.notices([])])
                )
        elif data.startswith(b"PAR1"):
            self._sheets[""] = _read_parquet(data, self.place)
        else:
            text, self.encoding = as_utf8(data, self.place, encoding)
            _refuse_other_text(text, self.place)
            self._sheets[""] = read_delimited(text, self.place)
        if sheets:
            self._select(sheets)

    def sheet(self, name: str) -> Sheet:
        if name not in self._sheets:
            self._sheets[name] = self._parse(name)
        return self._sheets[name]

    def _select(self, names: Sequence[str]) -> None:
        """Offer only these sheets."""
        by_key = {name.strip().casefold(): name for name in self.sheet_names}
        chosen = [
            name if name in self.sheet_names else by_key.get(name.strip().casefold())
            for name in names
        ]
        for name, found in zip(names, chosen, strict=True):
            if found is None:
                listed = ", ".join(map(quoted, self.sheet_names[:40]))
                has = f"Its sheets are {listed}." if any(self.sheet_names) else "It is no workbook."
                raise CarbonbookError(f"{self.place}: it has no sheet {quoted(name)}. {has}")
        self.sheet_names = [name for name in self.sheet_names if name in chosen]

    def notices(self, read: Iterable[Sheet]) -> list[str]:
        """What the user should know about the file, and about those sheets that were read."""
        cells: dict[str, list[str]] = {}
        for sheet in {sheet.name: sheet for sheet in read}.values():
            of_sheet = f" of {quoted(sheet.name)}" if sheet.place != self.place else ""
            for text, places in sheet.notices.items():
                cells.setdefault(text, []).append(_first_few(places) + of_sheet)
        notices = [
            f"{self.place}: {text}: {_first_few(places, '; ')}." for text, places in cells.items()
        ]
        if self._hidden:
            names = _first_few([quoted(name) for name in self._hidden])
            notices.append(
                f"{self.place}: hidden sheets were not read: {names}. --sheet reads one."
            )
        if self.encoding:
            notices.append(f"{self.place} was read as {self.encoding}. --encoding changes that.")
        return notices

    def close(self) -> None:
        """Free the cells once they are read, and keep only each sheet's name by its place."""
        self.places = {sheet.place: name for name, sheet in self._sheets.items()}
        self._sheets.clear()

    def sheets(self) -> Iterator[Sheet]:
        return map(self.sheet, self.sheet_names)

    def find(self, is_header: Callable[[list[str]], object]) -> list[tuple[Sheet, int]]:
        """Each sheet that has such a header, with the header's row."""
        return [(sheet, row) for sheet in self.sheets() if (row := sheet.find_row(is_header))]


def _first_few(names: list[str], separator: str = ", ") -> str:
    more = f" and {len(names) - _NAMED:,} more" if len(names) > _NAMED else ""
    return separator.join(names[:_NAMED]) + more


def _as_unicode(name: str) -> str:
    """A name in another system's encoding, as from a zip, keeps its odd bytes as %B1."""
    return re.sub("[\udc80-\udcff]", lambda byte: f"%{ord(byte[0]) - 0xDC00:X}", name)


def _read_bytes(path: Path) -> bytes:
    if not path.is_file():
        cause = "this is a folder. Name the files in it." if path.is_dir() else "no such file."
        raise CarbonbookError(f"{path}: {cause}")
    limits.refuse_beyond(limits.FILE_BYTES, path.stat().st_size, "bytes", str(path))
    return path.read_bytes()


def _unpacked(data: bytes, place: str, is_inner: bool = False) -> tuple[bytes, str | None]:
    """The content of a download that is one packed file, and its kind if it is a workbook."""
    check = partial(limits.refuse_beyond, limits.UNPACKED_BYTES, what="unpacked bytes", place=place)
    try:
        if data.startswith(b"\x1f\x8b") and not is_inner:
            with gzip.open(io.BytesIO(data)) as stream:
                # Seeking unpacks without keeping anything, so a vast file takes no memory.
                check(stream.seek(limits.UNPACKED_BYTES + 1))
            return _unpacked(gzip.decompress(data), place, is_inner=True)
        if not data.startswith(b"PK\x03\x04"):
            return data, "xls" if data.startswith(_OLD_WORKBOOK) else None
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            check(sum(member.file_size for member in archive.infolist()))
            for part, kind in _WORKBOOK_PARTS.items():
                if part in archive.namelist():
                    return data, kind
            names = [name for name in archive.namelist() if not re.search("/$|__MACOSX", name)]
            names = [name for name in names if not re.search(_ABOUT, name)] or names
            if len(names) != 1 or is_inner:
                raise CarbonbookError(f"{place}: this is an archive. Unpack it and add its tables.")
            return _unpacked(archive.read(names[0]), place, is_inner=True)
    except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError) as error:
        raise CarbonbookError(
            f"{place}: the file is damaged or cut short ({error}). Download or save it again."
        ) from error


def _refuse_other_text(text: bytes, place: str) -> None:
    if not text or text.isspace():
        raise CarbonbookError(f"{place}: the file is empty.")
    for start, what in {
        rb"version https://git-lfs": "a Git LFS pointer. Download the file that it stands for",
        rb"%PDF": "a PDF. Copy its table into a spreadsheet",
        rb"<[!?a-zA-Z]": "a web page or XML. Open it in a spreadsheet, and save it as xlsx or CSV",
        rb'\[?\s*\{\s*"': "JSON. Save its rows as CSV",
    }.items():
        if re.match(start, text[:100].lstrip()):
            raise CarbonbookError(f"{place}: this is {what}.")


def _read_parquet(data: bytes, place: str) -> Sheet:
    """The column names are row 1, as if the file were opened in a spreadsheet."""
    try:
        file = parquet.ParquetFile(pa.BufferReader(data))
        limits.check_size(file.metadata.num_rows, file.metadata.num_columns, place)
        table = file.read()
        cells = pd.DataFrame(dict(enumerate(map(_column_as_text, table.columns))))
    except (pa.ArrowException, OSError) as error:
        raise CarbonbookError(
            f"{place}: cannot read this Parquet file as a flat table ({error}). Write it again."
        ) from error
    cells.index += 2
    names = [re.sub(r"__index_level_\d+__", "", name) for name in table.column_names]
    return Sheet(place, pd.concat([grid_of([names]), cells]).fillna(""))


def _column_as_text(column: pa.ChunkedArray) -> pd.Series:
    if pa.types.is_timestamp(column.type):
        column = compute.cast(column, pa.date32(), safe=False)
    text: pd.Series = compute.cast(column, pa.large_string()).to_pandas().astype("str").fillna("")
    if pa.types.is_floating(column.type) or pa.types.is_decimal(column.type):
        return text.mask(text.str.contains(".", regex=False), TYPED + text)
    return text.str.strip(SPACES)
