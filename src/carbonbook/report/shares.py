"""A total split into a few parts: in one year, and over all years."""

from collections.abc import Mapping
from dataclasses import dataclass

import altair as alt

from carbonbook.report.parts import ROW, Figure, ranked_bars, shades, tooltips, year_bars
from carbonbook.report.place import Place
from carbonbook.report.words import CO2, number, share
from carbonbook.warehouse.query import Row

_SHARES = """
    select *, if(is_complete, 'Yes', 'No') as complete, list_position($parts, name) as position,
        100 * co2_mt / nullif(fsum(co2_mt) over (partition by year), 0) as share_pct
    from ({}) where co2_mt is not null order by year, co2_mt desc, name
"""


@dataclass(frozen=True)
class Split:
    place: Place
    noun: str
    colours: Mapping[str, str]  # of each part, from the bottom of the stack
    source: str

    @property
    def _columns(self) -> dict[str, str]:
        return {
            "year": "Year",
            "name": self.noun.capitalize(),
            "co2_mt": f"Emissions ({CO2} a year)",
            "share_pct": "Share (%)",
            "complete": "Complete",
        }

    def figures(self, sql: str, year: int, **values: object) -> list[Figure]:
        """The query gives each part's `name`, `year` and `co2_mt`, and the year's `is_complete`."""
        rows = self.place.rows(_SHARES.format(sql), parts=list(self.colours), year=year, **values)
        if not (ranked := [row for row in rows if row["year"] == year]):
            return []
        if len(ranked) == len(rows) or len({row["name"] for row in rows if row["co2_mt"]}) < 2:
            return [self._in_year(ranked, is_small=False)]
        return [self._in_year(ranked, is_small=True), self._over_time(rows, ranked[0]["name"])]

    def _colour(self, rows: list[Row]) -> alt.Color:
        return alt.Color("name:N", scale=shades(self.colours, (row["name"] for row in rows)))

    def _in_year(self, rows: list[Row], is_small: bool) -> Figure:
        first = rows[0]
        rows = [row for row in rows if row["co2_mt"] or row is first]
        known, amount = "known " * (not first["is_complete"]), f"at {number(first['co2_mt'])} Mt"
        title = f"{first['name']} is all of this {known}total in {first['year']}, {amount}"
        if len(rows) > 1:
            title = (
                f"{self.place.its} largest {known}{self.noun} in {first['year']}: "
                f"{first['name']}, {amount}"
            )
        note = "A part is below zero where more carbon leaves than comes in."
        note *= any(row["co2_mt"] < 0 for row in rows)
        bars = ranked_bars(rows, "co2_mt", self._columns, self._colour(rows).legend(None))
        height = (ROW + 6) * len(rows)
        return Figure(title, bars, rows, self._columns, self.source, height, note, is_small)

    def _over_time(self, rows: list[Row], largest: str) -> Figure:
        bars = year_bars(rows).encode(
            alt.Y("co2_mt:Q", title=self._columns["co2_mt"]),
            self._colour(rows).legend(columns=2),
            alt.Order("position:Q"),
            opacity=alt.condition("datum.complete == 'Yes'", alt.value(1), alt.value(0.35)),
            tooltip=tooltips(self._columns),
        )
        shares = [
            f"{share(row['share_pct'])} {'of the total ' * (not at)}in {row['year']}"
            for at, row in enumerate(
                row
                for row in rows
                if row["name"] == largest and row["is_complete"] and row["share_pct"] is not None
            )
        ]
        title = f"Each {self.noun} from {rows[0]['year']} to {rows[-1]['year']}"
        if len(shares) > 1:
            title = f"{largest}: {shares[0]}, and {shares[-1]}"
        note = "Pale years are incomplete." * (not all(row["is_complete"] for row in rows))
        return Figure(title, bars, rows, self._columns, self.source, 190, note, is_small=True)
