"""The kinds of tidy file, one for each staging table, and which kind a header shows."""

import re
from dataclasses import dataclass, replace
from functools import cache, cached_property, lru_cache

from carbonbook.contracts.catalogue import Contract, bundled, contracts
from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.readers.names import word
from carbonbook.readers.protocol import TRACED, WHEREABOUTS
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.periods import as_period
from carbonbook.sheets.sheet import Sheet, fold

STATISTICS = "statistics"
_SHORT_NAMES = {"factors": "factor_values", "comparators": "published_emissions"}
_REMARKS = {"description", "note", "source", "title"}


@dataclass(frozen=True)
class Kind:
    """A table, and the companion whose columns the same file may carry."""

    contract: Contract
    companion: Contract | None

    @property
    def table(self) -> str:
        return self.contract.table

    @cached_property
    def dtypes(self) -> dict[str, str]:
        extra = {"month": "str"} if self.table == STATISTICS else {}
        filled_by_add = WHEREABOUTS if self.table in TRACED else ()
        return {
            **{
                name: own for name, own in self.contract.dtypes.items() if name not in filled_by_add
            },
            **(self.companion.dtypes if self.companion else {}),
            **extra,
        }

    @cached_property
    def required(self) -> list[str]:
        """As declared, or else the columns that every bundled row fills."""
        if "required" in self.contract.meta:
            return list(self.contract.meta["required"])
        rows = bundled(self.table)
        filled = [name for name in self.contract.dtypes if len(rows) and rows[name].notna().all()]
        return [name for name in filled if name not in _REMARKS]

    @cached_property
    def folded(self) -> dict[str, str]:
        return {fold(name): name for name in self.dtypes}

    def column(self, header: str) -> str | None:
        """The column that a header names. A remark in brackets, such as a unit, may follow it."""
        return next((self.folded[key] for key in _readings(header) if key in self.folded), None)


@dataclass(frozen=True)
class Header:
    kind: Kind
    row: int
    columns: list[str | None]
    periods: dict[int, str]

    @property
    def given(self) -> set[str]:
        across = {"year", "value"} if self.periods else set()
        return {name for name in self.columns if name} | (across & set(self.kind.dtypes))

    @property
    def is_whole(self) -> bool:
        return set(self.kind.required) <= self.given

    @property
    def is_slight(self) -> bool:
        """As when a sheet of explanations has the columns Unit and Description."""
        return 2 * len(self.given.intersection(self.kind.required)) < len(self.kind.required)


def split_remark(header: str) -> tuple[str, str]:
    found = re.fullmatch(r"(.+?)\s*[(\[（](.*)[)\]）]", header, re.S)
    return (found[1], found[2]) if found else (header, "")


@cache
def kinds() -> dict[str, Kind]:
    tables = contracts()
    return {
        table: Kind(contract, tables.get(contract.meta.get("companion", "")))
        for table, contract in tables.items()
    }


def kind_names() -> list[str]:
    return sorted({*kinds(), *_SHORT_NAMES} - set(_SHORT_NAMES.values()))


def kind_named(name: str) -> Kind:
    name = name.lower().replace("-", "_")
    for each in (name, f"{name}s", re.sub("y$", "ies", name)):
        if kind := kinds().get(_SHORT_NAMES.get(each, each)):
            return kind
    mend = did_you_mean(name, kind_names())
    raise CarbonbookError(
        f"unknown kind {quoted(name)}. {mend}The kinds are: {', '.join(kind_names())}."
    )


@lru_cache(maxsize=1 << 12)
def _readings(header: str) -> list[str]:
    texts = (header, split_remark(header)[0])
    return [fold(name) for text in texts for name in (text, word("column", text)) if name]


def find_header(sheet: Sheet, kind: Kind | None = None) -> Header | None:
    """The first row that names most columns of any kind, with the kind that it fits best."""
    candidates = [kind] if kind else list(kinds().values())
    known = {key for each in candidates for key in each.folded}
    named = {
        number: {key for cell in row for key in _readings(cell) if key in known}
        for number, row in sheet.top.items()
    }
    if not any(named.values()):
        return None
    number = max(named, key=lambda each: len(named[each]))
    row = sheet.top[number]
    periods = {position: cell for position, cell in enumerate(row) if as_period(cell)}
    headers = (Header(each, number, list(map(each.column, row)), periods) for each in candidates)
    fitting = (each for each in headers if _matches(each) >= 2 or (len(row) == 1 and each.is_whole))
    return max(fitting, key=_fit, default=None)


def has_statistics(sheet: Sheet) -> bool:
    """Under such a header, no title or row of figures is the header of another format."""
    header = find_header(sheet, kinds()[STATISTICS])
    return bool(header and header.is_whole and "value" in header.columns)


def rival(header: Header, row: list[str]) -> str | None:
    """Another likely kind that reads as many columns, among them one that this kind would not."""
    if header.kind.table == STATISTICS:
        return None
    others = (
        replace(header, kind=kind, columns=list(map(kind.column, row))) for kind in kinds().values()
    )
    likely = [
        other
        for other in others
        if (other.is_whole or other.kind.table == STATISTICS)
        and _matches(other) >= _matches(header)
        and any(
            theirs and not ours and theirs not in _REMARKS
            for theirs, ours in zip(other.columns, header.columns, strict=True)
        )
    ]
    return max(likely, key=_fit).kind.table if likely else None


def _matches(header: Header) -> int:
    return len(header.given) if any(header.columns) else 0


def _fit(header: Header) -> tuple[int, bool, bool, int]:
    """Of kinds that match alike, a whole one wins. Otherwise statistics are likeliest."""
    is_whole, is_statistics = header.is_whole, header.kind.table == STATISTICS
    return _matches(header) + is_whole, is_whole, is_statistics, -len(header.kind.dtypes)
