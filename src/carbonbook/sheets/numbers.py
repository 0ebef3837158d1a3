"""Numbers as people write them, a whole column at a time."""

import re
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd
import pyarrow as pa
from pyarrow import compute

from carbonbook.sheets.columns import among
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.sheet import TYPED

MISSING = (
    *("", "-", "--", "---", "–", "—", "——", ".", "..", "...", "…", ":"),
    *(f": {flags}" for flags in ("m", "u", "d", "b", "e", "p", "n", "bm", "bu", "du", "@n")),
    "not available",
    *("n/a", "n.a.", "n.a", "na", "nan", "none", "null", "#n/a", "\\n"),
)
# Stands in a workbook's cell that has a formula, and no value for it.
UNCALCULATED = "#FORMULA!"
# What a spreadsheet shows in place of a result. #N/A is among the marks of a missing figure.
ERRORS = frozenset(
    {"#REF!", "#DIV/0!", "#VALUE!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", UNCALCULATED}
)
_GAPS = " '’\u00a0\u2009\u202f"
_LOOKALIKES = str.maketrans("０１２３４５６７８９．，－−–＋", "0123456789.,---+")
# Provisional, estimated, revised or after a break, as Eurostat and the UN mark a figure.
_FLAG = r"^\*|(?: (?:[bdefiprsu]{1,4}|[defp]?n)(?:@[CN])?| @[CN]| ?\*+| ?[(\[][bdefprsu][)\]])$"
_CELLS_TRIED_FIRST = 10_000
_PLAIN = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
# One mark before exactly three digits, as in 1,234: a decimal mark or a thousands separator.
_EITHER = r"[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}"


def _pattern(decimal: str, group: str) -> str:
    """Digits in groups of three, or of two as in India, or in none."""
    grouped = [rf"[1-9][0-9]{{0,2}}(?:[{mark}][0-9]{{3}})+" for mark in (group, _GAPS)]
    indian = rf"[1-9][0-9]?(?:[{group}][0-9]{{2}})+[{group}][0-9]{{3}}"
    whole = "|".join(["[0-9]+", *grouped, indian])
    return rf"[-+]?(?:(?:{whole})(?:[{decimal}][0-9]*)?|[{decimal}][0-9]+)(?:[eE][-+]?[0-9]+)?"


_WITH_POINT, _WITH_COMMA = _pattern(".", ","), _pattern(",", ".")
_NUMERIC = re.compile(
    rf"""(?:[*('=" ]|[-+−–－] ?)*[.,]?\d[\d.,．，{_GAPS}]*(?:[eE][-+]?\d+)?[)"*]*"""
    r"""(?: [bdefinprsu]{0,4}(?:@[CN])?| ?[(\[][a-z][)\]])?"""
)


@dataclass(frozen=True)
class Numbers:
    """Values, NaN where a cell is missing or unreadable, and why some are unreadable."""

    values: pd.Series
    is_ambiguous: pd.Series
    is_unreadable: pd.Series


def plain_numbers(cells: pd.Series, decimal: str | None, presume_point: bool) -> pd.Series | None:
    """The values of a column of finite numbers with sure points, as most are. Otherwise None."""
    if decimal == "." or (presume_point and not decimal):
        with suppress(pa.ArrowInvalid):
            for some in (cells.head(_CELLS_TRIED_FIRST), cells):
                values = _floats(some, is_given := some != "")
            if np.count_nonzero(np.isfinite(values.to_numpy())) == np.count_nonzero(is_given):
                return values
    return None


def parse_numbers(
    cells: pd.Series, decimal: str | None = None, presume_point: bool = False
) -> Numbers:
    """Read text cells. `decimal` is "." or ",", if the user has stated it.

    A cell that reads both ways follows the cells that read only one way. If those say nothing,
    `presume_point` settles 1.234, but never 1,234.
    """
    nothing = pd.Series(False, index=cells.index)
    if (values := plain_numbers(cells, decimal, presume_point)) is not None:
        return Numbers(values, nothing, nothing)
    is_point = decimal == "." or (presume_point and not decimal)
    is_typed = cells.str.startswith(TYPED)
    text = cells.str.removeprefix(TYPED) if is_typed.any() else cells
    if is_typed.any() and (is_percent := shows_percent(cells)).any():
        text = text.mask(is_percent, text.str.replace("%", "e-2"))
    is_plain = text.str.fullmatch(_PLAIN)
    is_odd = ~is_plain & ~among(text, MISSING)
    odd = text[is_odd]
    odd = _tidied(odd[~odd.str.lower().isin(MISSING)])
    odd = odd[~odd.str.lower().isin(MISSING)]
    if odd.str.fullmatch(_PLAIN).all() and (
        is_point or _has_sure_points(pd.concat([text[is_plain & ~is_typed], odd]), decimal)
    ):
        values = _floats(text, is_plain)
        if len(odd):
            values.loc[odd.index] = _floats(odd, odd != "")
        return _finite(values, nothing, nothing)

    is_given = is_plain.copy()
    is_given[odd.index] = True
    if len(odd):
        text = _replaced(text, is_given & ~is_plain, odd)
    is_text = is_given & ~is_typed
    with_point = is_text & text.str.fullmatch(_WITH_POINT)
    with_comma = is_text & text.str.fullmatch(_WITH_COMMA)
    is_either = is_text & text.str.fullmatch(_EITHER)
    if decimal:
        with_point, with_comma = with_point & (decimal == "."), with_comma & (decimal == ",")
    else:
        says_point = bool((with_point & ~with_comma).any())
        says_comma = bool((with_comma & ~with_point).any())
        if not says_point and not says_comma and presume_point:
            says_point = not (is_either & ~is_plain).any()
        with_point &= ~is_either | (says_point and not says_comma)
        with_comma &= ~is_either | (says_comma and not says_point)
    with_comma &= ~with_point
    if not odd.empty or with_comma.any():
        as_comma = text.str.replace(f"[.{_GAPS}]", "", regex=True).str.replace(",", ".")
        text = text.str.replace(f"[,{_GAPS}]", "", regex=True).mask(with_comma, as_comma)
    is_read = with_point | with_comma | (is_typed & is_plain)
    return _finite(_floats(text, is_read), is_either & ~is_read, is_given & ~is_read & ~is_either)


def shows_percent(cells: pd.Series) -> pd.Series:
    """Which cells are numbers in a workbook's percent format. 5% is parsed as 0.05."""
    return cells.str.endswith("%") & cells.str.startswith(TYPED)


def _has_sure_points(plain: pd.Series, decimal: str | None) -> bool:
    """Whether no point among plain numbers can be a thousands separator."""
    first = plain.head(_CELLS_TRIED_FIRST)
    if not decimal and (first.str.contains(".", regex=False) & ~first.str.fullmatch(_EITHER)).any():
        return True
    return not plain.str.contains(".", regex=False).any()


def _replaced(cells: pd.Series, mask: pd.Series, others: pd.Series) -> pd.Series:
    whole, parts = (
        pa.table([pa.array(each, pa.large_string())], ["cells"])[0].combine_chunks()
        for each in (cells, others)
    )
    return pd.Series(
        pd.array(compute.replace_with_mask(whole, mask.to_numpy(), parts), "str"), index=cells.index
    )


def _tidied(cells: pd.Series) -> pd.Series:
    """Flags, full-width digits, typeset minus signs, an accountant's brackets, Excel's marks."""
    is_figure = cells.str.contains("[0-9]")
    cells = cells.mask(is_figure, cells.str.replace(_FLAG, "", regex=True))
    is_foreign = ~cells.str.isascii()
    cells = cells.mask(is_foreign, cells[is_foreign].str.translate(_LOOKALIKES))
    cells = cells.str.replace(r"""^(?:'|="(.*)"$)""", r"\1", regex=True)
    return cells.str.replace(r"^\(([0-9][0-9., ]*)\)$|^- +([0-9].*)$", r"-\1\2", regex=True)


def _floats(text: pd.Series, is_number: pd.Series) -> pd.Series:
    cells = pa.array(text if is_number.all() else text.where(is_number))
    return pd.Series(np.array(cells.cast(pa.float64())), index=text.index, copy=False)


def _finite(values: pd.Series, is_ambiguous: pd.Series, is_unreadable: pd.Series) -> Numbers:
    is_infinite = values.abs() == np.inf
    return Numbers(values.mask(is_infinite), is_ambiguous, is_unreadable | is_infinite)


def looks_numeric(cell: str) -> bool:
    """For finding where figures stand. Only `parse_numbers` says whether it can be read."""
    return cell.startswith(TYPED) or cell in ERRORS or bool(_NUMERIC.fullmatch(cell))


def sure_mark(cell: str) -> str | None:
    """The decimal mark of a number that reads in one way only, as 0,04 does."""
    if "." not in cell and "," not in cell:
        return None
    point, comma = (bool(re.fullmatch(each, cell)) for each in (_WITH_POINT, _WITH_COMMA))
    return None if point == comma else "." if point else ","


def looks_missing(cell: str) -> bool:
    return cell.lower() in MISSING


def why_ambiguous(cell: str) -> str:
    number = _tidied(pd.Series([cell], dtype="str"))[0]
    return (
        f"{quoted(cell)} could be {re.sub('[.,]', '', number)} or {number.replace(',', '.')}. "
        "Give --decimal point or --decimal comma to say which mark is the decimal one."
    )


def why_unreadable(cell: str) -> str:
    if cell == UNCALCULATED:
        return (
            "a formula has no value, since the workbook was never calculated. "
            "Open it in a spreadsheet, recalculate it and save it."
        )
    if cell in ERRORS:
        return f"{quoted(cell)} is the error of a formula. Mend it, or empty the cell."
    return (
        f"{quoted(cell)} is not a number. Write digits alone, or leave it empty if it is missing."
    )
