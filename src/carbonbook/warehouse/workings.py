"""A traced total, written out so that it can be redone on a calculator."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from math import fsum

from tabulate import tabulate

from carbonbook.records import Record
from carbonbook.warehouse.query import Row

FACTORS = ("heat_factor", "carbon_factor", "oxidation_factor", "clinker_ratio_factor")
_CAVEATS = {"Incomplete": "gaps", "Doubts": "doubts", "Assumed": "assumptions"}
_PART = ("fuel", "sector", "technology", "origin", "unit")
# What stands in place of a cell, or beside it, for each method of the balance.
_METHODS = {
    "excluded_carbon": "not printed: what is delivered of this product is not burned",
    "follow_use": "not printed: so that supply follows the published use",
    "international_use": "not printed: the use of international transport",
    "interpolate": "not printed: interpolated, or held from the nearest year",
    "linked": "scaled to meet the series before it",
    "published_share": "not printed: a published share",
    "publishers_heat": "at the publisher's own heating value",
    "reported_use": "not printed: all energy used, times this fuel's share",
    "residual": "not printed: the published supply less the other flows",
    "share": "not printed: the share of the nearest years that have one",
    "zero": "not printed: taken as zero",
}


def number(value: float | None) -> str:
    return "unknown" if value is None else f"{value + 0:.7g}"


def cited(row: Row) -> str:
    """As `balance.xlsx, sheet 2019, cell C14 [its source]`."""
    cell = f"cell {row['column_name']}" if row["column_name"] else "row "
    parts = (
        row["file"],
        row["sheet"] and f"sheet {row['sheet']}",
        row["row_number"] and f"{cell}{row['row_number']}",
    )
    source = f" [{row['source']}]" if row["source"] else ""
    return (", ".join(filter(None, parts)) + source).strip()


@dataclass(frozen=True, repr=False)
class Workings(Record):
    # The row of `inventory_totals`, its rows of `traces`, and what those name.
    total: Row
    rows: list[Row]
    factors: dict[str, Row]
    sources: list[Row]
    is_whole: bool = True

    def __str__(self) -> str:
        total = self.total
        place = f"{total['region_name'] or total['region']} {total['year']}"
        lines = [f"{total['inventory']}, {place}: {number(total['co2_mt'])} Mt of CO2"]
        sums = []
        for _, group in groupby(self.rows, lambda row: [row[name] for name in _PART]):
            rows = list(group)
            if not self.is_whole or rows[0]["gaps"] or any(row["activity"] for row in rows):
                lines += ["", _title(rows[0]), *(f"  {line}" for line in self._part(rows))]
                sums.append((_title(rows[0]), _sum(rows, "co2_mt")))
        label = "Total" if self.is_whole else "Of these fuels"
        sums.append((label, _sum(self.rows, "co2_mt")))
        table = [(name, number(value)) for name, value in sums]
        lines += ["", "Mt of CO2", in_columns(table, "left", "right", indent="  ")]
        for label, column in _CAVEATS.items():
            lines += ["", f"{label}: {total[column]}"] if total[column] else []
        return "\n".join([*lines, *source_lines(self.sources)])

    def _part(self, rows: list[Row]) -> Iterator[str]:
        first, activity = rows[0], _sum(rows, "activity")
        if terms := [_term(row) for row in rows if row["flow"]]:
            terms.append(("in all", "", "", f"= {number(activity)} {first['unit']}", ""))
            yield from in_columns(terms, "left", "right", "left", "left", "left").splitlines()
        if first["gaps"]:
            yield f"Incomplete: {first['gaps']}"
        if first["is_memo_item"]:
            yield "Biomass is a memo item, and adds nothing."
        elif first["co2_mt"] is not None and first["carbon_mt_per_unit"] is not None:
            yield from in_columns(list(self._steps(first)), "left", "left").splitlines()
            yield f"= {number(_sum(rows, 'co2_mt'))} Mt of CO2"

    def _steps(self, row: Row) -> Iterator[tuple[str, str]]:
        unit, carbon = row["unit"], self._origin(row["carbon_factor"])
        if row["form"] == "heat_and_carbon_content":
            if unit != "PJ":
                heat = number(row["heat_pj_per_unit"])
                yield f"x {heat} PJ per {unit}", self._origin(row["heat_factor"])
            yield f"x {number(row['carbon_t_per_tj'])} kt of carbon per PJ", carbon
            yield "/ 1000 kt per Mt", ""
        elif ratio := self.factors.get(row["clinker_ratio_factor"]):
            yield f"x {number(ratio['value'])} of clinker in cement", self._origin(ratio["factor"])
            per_clinker = row["carbon_mt_per_unit"] / ratio["value"] if ratio["value"] else 0
            yield f"x {number(per_clinker)} Mt of carbon per Mt of clinker", carbon
        else:
            yield f"x {number(row['carbon_mt_per_unit'])} Mt of carbon per {unit}", carbon
            if unit == "PJ" and row["heat_factor"]:
                yield "", f"over the heat of {self._origin(row['heat_factor'])}"
        if self.factors[row["carbon_factor"]]["parameter"] == "cao_share":
            yield "", "from its oxides and kiln dust, which marts.cement_factors lists"
        if row["oxidation_factor"]:
            oxidised = number(row["oxidised_share"])
            yield f"x {oxidised} oxidised", self._origin(row["oxidation_factor"])
        yield "x 44/12 CO2 per carbon", ""

    def _origin(self, name: str | None) -> str:
        if not (factor := self.factors.get(name or "")):
            return ""
        is_printed = factor["printed_value"] is not None
        how = f"{number(factor['printed_value'])} {factor['printed_unit']}"
        place = f"{'; ' if factor['file'] else ' '}{cited(factor)}"
        return f"{name}: {how if is_printed else factor['note'] or 'derived'}{place}"


def source_lines(sources: list[Row]) -> Iterator[str]:
    if sources:
        yield "\nSources"
    for source in sources:
        about = (source[name] for name in ("publisher", "vintage", "copy_read"))
        yield f"  [{source['source']}] {'; '.join(filter(None, about))}"


def _title(row: Row) -> str:
    fuel, *rest = (row[name].replace("_", " ") for name in _PART[:4])
    return ", ".join([row["fuel_name"] or fuel.capitalize(), *(w for w in rest if w != "all")])


def _sum(rows: list[Row], column: str) -> float | None:
    known = [row[column] for row in rows if row[column] is not None]
    if not known:
        return None
    # Terms that cancel leave a trace of rounding, which would print as 3e-18.
    return 0.0 if abs(total := fsum(known)) < 1e-12 * max(map(abs, known)) else total


def _term(row: Row) -> tuple[str, ...]:
    first, last = row["first_month"], row["last_month"]
    months = last and (f"month {last}" if first == last else f"months {first}-{last}")
    detail = row["flow_detail"] if row["flow_detail"] != row["method"] else None
    product = row["printed_fuel"] if row["printed_fuel"] != row["fuel"] else None
    label = ", ".join(
        dict.fromkeys(filter(None, (row["printed_flow"] or row["flow"], detail, product, months)))
    )
    is_printed = row["printed_value"] is not None
    printed = f"{number(row['printed_value'])} {row['printed_unit']}" if is_printed else ""
    remarks = (
        cited(row),
        _METHODS.get(row["method"]),
        row["conversion"] if row["multiplier"] else None,
        "adds nothing here" if row["multiplier"] == 0 else None,
        row["note"],
    )
    return (
        label.replace("_", " "),
        printed or (row["notation"] or "").replace("_", " "),
        f"x {number(row['multiplier'])}" if row["multiplier"] is not None else "",
        f"= {number(row['activity'])} {row['unit']}" if row["activity"] is not None else "",
        "; ".join(filter(None, remarks)),
    )


def in_columns(rows: Sequence[Sequence[str]], *sides: str, indent: str = "") -> str:
    text = tabulate(rows, tablefmt="plain", colalign=sides, disable_numparse=True)
    return "\n".join(indent + line.rstrip() for line in text.splitlines())
