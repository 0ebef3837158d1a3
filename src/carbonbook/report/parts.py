"""What panels are made of, and the look that they share."""

import base64
import tempfile
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import altair as alt
import pandas as pd

from carbonbook.exports.delimited import write_csv
from carbonbook.report.words import number
from carbonbook.scratch import scratch_database
from carbonbook.warehouse.query import Row

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
BLUE, VERMILION, GREEN, ORANGE, PURPLE, SKY = PALETTE = (
    "#0072B2",
    "#D55E00",
    "#009E73",
    "#E69F00",
    "#CC79A7",
    "#56B4E9",
)
INK, GREY = "#1c1c1c", "#999999"
BAR, ROW = 13, 36  # the pixels of a bar, and of a bar with its name above it

Chart = alt.Chart | alt.LayerChart | alt.FacetChart
# The heading of each field that a reader sees. One that ends in a bracketed unit is a quantity.
Columns = Mapping[str, str]

_CONFIG = {
    "font": "system-ui, sans-serif",
    "view": {"stroke": None},
    "title": {"anchor": "start", "fontSize": 15, "offset": 12},
    "axis": {
        "labelFontSize": 12,
        "titleFontSize": 12,
        "titleFontWeight": "normal",
        "gridColor": "#ececec",
        "labelSeparation": 6,
    },
}
_LEGEND = {
    "orient": "bottom",
    "layout": {"bottom": {"direction": "vertical", "margin": 4, "offset": 10}},
    "labelFontSize": 12,
    "labelLimit": 300,
    "columnPadding": 16,
    "title": None,
}


@dataclass(frozen=True)
class Choices:
    """What a reader may choose of a chart: its parameters `measure` and `year`."""

    measures: Columns
    titles: Mapping[str, Mapping[int, str]]  # of the chart, for each measure and year
    year: int


@dataclass(frozen=True)
class Figure:
    """A chart under a title that states its point, with the figures that it draws."""

    title: str
    chart: Chart
    rows: Sequence[Row]
    columns: Columns
    source: str
    height: int = 280
    note: str = ""
    is_small: bool = False  # small figures stand side by side
    narrow_chart: Chart | None = None  # for a phone, if the chart would not fit one
    narrow_height: int | None = None
    choices: Choices | None = None

    def specification(self, width: int | str = "container") -> dict[str, Any]:
        """Vega-Lite. The height is the plot's own; the width includes axes and legends."""
        return self.chart.to_dict(validate=False) | {
            "width": width,
            "height": self.height,
            "padding": {"left": 5, "top": 5, "right": 12, "bottom": 5},
            "autosize": {"type": "fit-x", "contains": "padding"},
            "config": _CONFIG | {"legend": _LEGEND},
        }

    def narrow_changes(self) -> dict[str, Any]:
        """What replaces the specification's own entries on a narrow page."""
        legend = _LEGEND | {"direction": "vertical", "labelLimit": 280}
        changes = self.narrow_chart.to_dict(validate=False) if self.narrow_chart else {}
        height = self.narrow_height or self.height
        return changes | {"height": height, "config": _CONFIG | {"legend": legend}}

    def download(self) -> str:
        """The address of a CSV file that lies in the page itself."""
        rows = pd.DataFrame(self.rows, columns=list(self.columns)).rename(columns=self.columns)
        with tempfile.TemporaryDirectory() as folder, scratch_database().cursor() as connection:
            write_csv(connection.from_df(rows), path := Path(folder, "figures.csv"))
            return "data:text/csv;base64," + base64.b64encode(path.read_bytes()).decode()


@dataclass(frozen=True)
class Table:
    """Rows whose keys are the headings. A table with a summary is folded under it."""

    rows: Sequence[Row]
    summary: str = ""
    verbatim: tuple[str, ...] = ()  # the headings over file names and addresses


@dataclass(frozen=True)
class Statement:
    heading: str
    text: str
    is_warning: bool = False


@dataclass(frozen=True)
class Statements:
    rows: Sequence[Statement]


@dataclass(frozen=True)
class Answer:
    """What stands above the first chart. It must leave room for that chart on a phone."""

    total: str
    origin: str
    statements: Sequence[Statement]


Part = Figure | Table | Statements


@dataclass(frozen=True)
class Panel:
    title: str
    text: str
    parts: Sequence[Part | None]
    stands_alone: bool = False  # its text is worth showing without any part
    is_asked_for: bool = False  # so it is not folded, even among the evidence


def chart(rows: Sequence[Row]) -> alt.Chart:
    return alt.Chart({"values": list(rows)})


def year_axis(rows: Sequence[Row]) -> alt.X:
    years = [row["year"] for row in rows]
    first, last = min(years) - 0.6, max(years) + 0.6
    axis = alt.Axis(format="d", tickMinStep=1, tickCount=7, grid=False, labelOverlap=True)
    if last - first < 11:
        axis.values = list(range(min(years), max(years) + 1))
    return alt.X("year:Q", title=None, axis=axis).scale(domain=[first, last], nice=False)


def year_bars(rows: Sequence[Row], **style: Any) -> alt.Chart:
    """Bars that fill most of their year, however many years there are."""
    years = [row["year"] for row in rows]
    size = alt.ExprRef(f"min(40, 0.8 * width / {max(years) - min(years) + 1.2})")
    bars: alt.Chart = chart(rows).mark_bar(size=size, **style).encode(year_axis(rows))
    return bars


def year_lines(
    rows: Sequence[Row], y: alt.Y, colours: Mapping[str, str], columns: Columns
) -> alt.LayerChart:
    """A line for each `name`, which breaks where a year is missing."""
    marked, run, before = [], 0, None
    for row in sorted(rows, key=lambda row: (row["name"], row["year"])):
        run += before != (row["name"], row["year"] - 1)
        before = row["name"], row["year"]
        marked.append(row | {"run": run})
    colour = alt.Color("name:N", scale=shades(colours, (row["name"] for row in rows)))
    base = chart(marked).encode(year_axis(rows), y, colour)
    points = base.mark_point(filled=True, opacity=1, size=30).encode(tooltip=tooltips(columns))
    return alt.LayerChart(layer=[base.mark_line(strokeWidth=2).encode(detail="run:N"), points])


def names_above(names: Iterable[str], has_grid: bool = False) -> alt.Y:
    """Each row's `name` over its bar, which leaves the bar the whole width of a phone."""
    axis = alt.Axis(
        labelAlign="left",
        labelBaseline="bottom",
        labelOffset=-BAR / 2 - 1,
        labelPadding=-3,
        labelLimit=alt.ExprRef("max(containerSize()[0] || 800, 60) - 30"),
        ticks=False,
        domain=False,
        grid=has_grid,
    )
    return alt.Y("name:N", title=None, axis=axis).scale(domain=list(names))


def ranked_bars(
    rows: Sequence[Row],
    value: str,
    columns: Columns,
    colour: alt.Color | alt.ColorValue,
    y: alt.Y | None = None,
) -> alt.LayerChart:
    """A bar for each row's `name`, in their order, with its value written at its end."""
    seen: Counter[str] = Counter()
    labelled = []
    for row in rows:
        seen[row["name"]] += 1  # bars of one name would be stacked
        name = row["name"] + (f" ({seen[row['name']]})" if seen[row["name"]] > 1 else "")
        right = max(row[value], row.get("upper") or 0, 0)
        labelled.append(row | {"name": name, "label": number(row[value]), "right": right})
    y = y or names_above(row["name"] for row in labelled)
    base, title = chart(labelled).encode(y, tooltip=tooltips(columns)), columns[value]
    bars = base.mark_bar(size=BAR).encode(
        alt.X(f"{value}:Q", title=title).axis(tickCount=4), colour
    )
    labels = base.mark_text(align="left", dx=4, fontSize=12)
    layers = [bars, labels.encode(alt.X("right:Q", title=title), text="label:N")]
    if any(row.get("upper") is not None for row in rows):
        limits = base.transform_filter("isValid(datum.upper)").mark_rule(color=INK)
        layers.append(limits.encode(alt.X("lower:Q", title=title), x2="upper:Q"))
    return alt.LayerChart(layer=layers)


def shades(colours: Mapping[str, str], used: Iterable[str]) -> alt.Scale:
    """A fixed colour for each value, with a legend of only the values that occur."""
    names = sorted(set(used), key=list(colours).index)
    return alt.Scale(domain=names, range=[colours[name] for name in names])


def coloured(field: str, colours: Mapping[str, str], rows: Sequence[Row]) -> alt.Color:
    """The first colour is the usual one, and alone it needs no legend."""
    used = {row[field] for row in rows}
    colour = alt.Color(f"{field}:N", scale=shades(colours, used))
    return colour.legend(None) if used == {next(iter(colours))} else colour


def tooltips(columns: Columns) -> list[alt.Tooltip]:
    return [
        alt.Tooltip(f"{field}:Q", title=title, format=",.5~r")
        if title.endswith(")")
        else alt.Tooltip(f"{field}:N", title=title)
        for field, title in columns.items()
    ]


def zero_line(channel: str) -> alt.Chart:
    position = alt.XDatum(0) if channel == "x" else alt.YDatum(0)
    line: alt.Chart = chart([{}]).mark_rule(color=INK).encode(position)
    return line
