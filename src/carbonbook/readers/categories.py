"""Codes of the UNFCCC's common reporting tables, such as 1.A.3.b.iii, at any depth."""

import re
from functools import cache
from typing import TYPE_CHECKING

import pandas as pd

from carbonbook.readers.facts import Facts
from carbonbook.readers.names import label_rows

if TYPE_CHECKING:
    from carbonbook.readers.protocol import Reading

# With dots, with spaces or with neither, and perhaps with its title after it.
_CODE = re.compile(
    r"(?i)1[. ]?([AD])(?:[. ]?(\d)(?:[. ]?([a-m])(?:[. ]?([ivx]+)((?:[. ]?\d+)*))?)?)?"
    r"\.?(?:[\s:–-]+\D.*)?"
)
_ENERGY_INDUSTRIES = "1.A.1"
_USES = ("consumption", "total_consumption", "final_consumption", "final_energy_use")
_INPUTS = ("transformation", "transformation_input")
_CELL = ["region", "year", "first_month", "last_month", "fuel", "flow"]


@cache
def _listed() -> dict[str, dict[str, str]]:
    return {row["label"]: row for row in label_rows("categories")}


def category(text: str) -> Facts | None:
    """The sector of a code. A code that is not listed is a technology of the nearest that is."""
    if not (found := _CODE.fullmatch(text.strip())):
        return None
    letter, *levels, numbers = found.groups("")
    parts = ["1", letter.upper(), *(level.lower() for level in levels if level)]
    code = ".".join(parts + re.findall(r"\d+", numbers))
    if not (listed := next((each for each in (code, *_wider(code)) if each in _listed()), None)):
        return None
    technology = _listed()[listed]["technology"] if listed == code else code
    return Facts(sector=_listed()[listed]["name"], technology=technology or None, category=code)


def _wider(code: str) -> list[str]:
    """1.A.3 and 1.A, for 1.A.3.b."""
    parts = code.split(".")
    return [".".join(parts[:depth]) for depth in range(len(parts) - 1, 1, -1)]


def by_edition(sectors: pd.Series, codes: pd.Series) -> pd.Series:
    """1.A.2.g is all other industry, but transport equipment in the IPCC's list, which goes on."""
    goes_on = codes.str.match(r"1\.A\.2\.[h-m]").any()
    return sectors.mask(codes == "1.A.2.g", "transport_equipment") if goes_on else sectors


def follow_categories(rows: pd.DataFrame, reading: "Reading") -> pd.DataFrame:
    """Fuel under a code is burned, even in a refinery, and a code includes all that are deeper."""
    if "_category" not in rows:
        return rows
    codes = rows["_category"].astype("str")
    is_plant = codes.str.startswith(_ENERGY_INDUSTRIES)
    is_burned = rows["flow"].isin(_USES) | (is_plant & rows["flow"].isin(_INPUTS))
    is_burned &= codes.str.startswith("1.A.")
    burned = is_plant.map({True: "own_use", False: "final_energy_use"})
    rows = rows.assign(flow=rows["flow"].astype("str").mask(is_burned, burned))
    given = set(codes.dropna())
    # In the IPCC's guidelines, 1.A.3.a is all aviation and 1.A.3.a.i its international part.
    sector = by_edition(rows["sector"].astype("str"), codes)
    for code, whole in (("1.A.3.a", "aviation"), ("1.A.3.d", "navigation")):
        if given & {f"{code}.i", f"{code}.ii"}:
            sector = sector.mask(codes == code, whole)
    rows = rows.assign(sector=sector)
    is_repeat = _lie_within_technologies(rows, codes, given)
    if is_repeat.any():
        reading.left_out["parts of a category that is given whole"] += int(is_repeat.sum())
    return rows[~is_repeat].drop(columns="_category").reset_index(drop=True)


def _lie_within_technologies(rows: pd.DataFrame, codes: pd.Series, given: set[str]) -> pd.Series:
    """Sectors nest and technologies do not, so 1.A.3.b.i.1 would count beside 1.A.3.b.i."""
    cells = pd.util.hash_pandas_object(rows.filter(_CELL), index=False)
    is_within = pd.Series(False, index=rows.index)
    for code in given:
        if (facts := category(code)) and facts.technology:
            is_given = cells.isin(cells[(codes == code) & rows["value"].notna()])
            is_within |= is_given & codes.str.startswith(f"{code}.")
    return is_within
