"""A map whose year and measure the reader chooses."""

import csv
import io
import json
from collections.abc import Mapping
from dataclasses import dataclass
from importlib.resources import files
from itertools import groupby

import altair as alt

from carbonbook.report.parts import INK, Choices, Columns, Figure, tooltips
from carbonbook.report.place import Place
from carbonbook.report.words import number, rank
from carbonbook.warehouse.query import Row

_BORDERS = "Borders are Natural Earth's, and imply no position on any territory."
# ColorBrewer's YlOrBr, which grows darker for every kind of colour vision.
_SHADES = ["#ffffd4", "#fee391", "#fec44f", "#fe9929", "#ec7014", "#cc4c02", "#8c2d04"]
_NO_FIGURE = "#e2e2e2"


@dataclass(frozen=True)
class Measure:
    heading: str
    unit: str
    breaks: tuple[float, ...]  # between the shades; the same in every year, so that years compare

    @property
    def classes(self) -> list[str]:
        return [f"< {self.breaks[0]:,}", *(f"≥ {limit:,}" for limit in self.breaks)]


@dataclass(frozen=True)
class _Sheet:
    """How a file of borders/ is drawn. Both projections keep areas true."""

    noun: str
    projection: alt.Projection
    height: int
    narrow_height: int


_SHEETS = {
    "countries": _Sheet("countries", alt.Projection(type="equalEarth"), 410, 170),
    "CHN": _Sheet(
        "provinces",
        alt.Projection(type="conicEqualArea", rotate=[-105, 0, 0], parallels=[25, 47]),
        440,
        290,
    ),
}


def choropleth(
    place: Place,
    borders: str,
    rows: list[Row],
    measures: Mapping[str, Measure],
    source: str,
    **remarks: str,
) -> Figure | None:
    """Rows have a region, name and year, and come by year. None if there are no such borders.

    Remarks are further fields to show on pointing, with their headings.
    """
    if not (sheet := _SHEETS.get(borders)):
        return None
    text = (files("carbonbook.report") / "borders" / f"{borders}.geojson").read_text("utf-8")
    shapes = [shape for shape in json.loads(text)["features"] if _code(shape) != "ATA"]
    codes = set(map(_code, shapes))
    rows = [row for row in rows if row["region"] in codes]
    measures = {
        name: measure for name, measure in measures.items() if any(row[name] for row in rows)
    }
    if not measures:
        return None
    titles = {
        name: {
            year: _title(place, sheet, year, [row for row in some if row[name]], name, measure)
            for year, some in groupby(rows, lambda row: row["year"])
        }
        for name, measure in measures.items()
    }
    year = min((row["year"] for row in rows), key=lambda year: abs(year - place.year))
    known = [name for name in measures if any(row[name] for row in rows if row["year"] == year)]
    headings = {name: measures[name].heading for name in dict.fromkeys([*known, *measures])}
    columns = {"name": "Name", "year": "Year"} | headings | remarks
    first = next(iter(headings))
    layers = _layers(place, shapes, rows, measures, columns).add_params(
        alt.param(name="measure", value=first), alt.param(name="year", value=year)
    )
    return Figure(
        titles[first][year],
        layers.properties(projection=sheet.projection),
        rows,
        columns,
        f"{source} {_BORDERS}",
        sheet.height,
        "Grey has no figure." + " The smallest countries are not drawn." * (borders == "countries"),
        narrow_height=sheet.narrow_height,
        choices=Choices(headings, titles, year),
    )


def _code(shape: Row) -> str:
    return str(shape["properties"]["region"])


def _title(
    place: Place, sheet: _Sheet, year: int, rows: list[Row], name: str, measure: Measure
) -> str:
    if not rows:
        return f"There are no such figures for {year}"
    rows = sorted(rows, key=lambda row: -row[name])
    at = next((at for at, row in enumerate(rows) if row["region"] == place.region), 0)
    return (
        f"In {year}, {rows[at]['name']} is {rank(at + 1, 'highest')} of {len(rows)} {sheet.noun} "
        f"on the map, at {number(rows[at][name])} {measure.unit}"
    )


def _layers(
    place: Place,
    shapes: list[Row],
    rows: list[Row],
    measures: Mapping[str, Measure],
    columns: Columns,
) -> alt.LayerChart:
    outlines = alt.Chart({"values": shapes})
    fields = [field for field in columns if field != "year"]
    figures = alt.LookupData(_as_csv(rows, fields, measures), key="key", fields=fields)
    breaks = json.dumps({name: measure.breaks for name, measure in measures.items()})
    classes = (
        json.dumps({name: measure.classes for name, measure in measures.items()}) + "[measure]"
    )
    passed = " + ".join(
        f"(datum.value >= {breaks}[measure][{at}])" for at in range(len(_SHADES) - 1)
    )
    scale = alt.Scale(domain=alt.ExprRef(classes), range=_SHADES)
    legend = alt.Legend(symbolType="square", symbolSize=200, direction="horizontal", columns=4)
    shaded = (
        outlines.transform_calculate(key="datum.properties.region + year")
        .transform_lookup("key", from_=figures)
        .transform_calculate(value="datum[measure]", year="year")
        .transform_calculate(shade=f"{classes}[{passed}]")
        .transform_filter("isValid(datum.value)")
        .mark_geoshape(stroke="#777777", strokeWidth=0.4)
        .encode(alt.Color("shade:N", scale=scale, legend=legend), tooltip=tooltips(columns))
    )
    blank = outlines.mark_geoshape(fill=_NO_FIGURE, stroke="white", strokeWidth=0.4)
    own = outlines.transform_filter(f"datum.properties.region == {json.dumps(place.region)}")
    return alt.LayerChart(
        layer=[
            blank.encode(tooltip=alt.Tooltip("properties.name:N", title="No figure")),
            shaded,
            own.mark_geoshape(filled=False, stroke=INK, strokeWidth=1.4),
        ]
    )


def _as_csv(rows: list[Row], fields: list[str], measures: Mapping[str, Measure]) -> alt.InlineData:
    """As JSON, the world's rows would be larger than all the rest of the page."""
    writer = csv.writer(text := io.StringIO(), lineterminator="\n")
    writer.writerow(["key", *fields])
    for row in rows:
        cells = (row[field] for field in fields)
        short = (f"{cell:.5g}" if isinstance(cell, float) else cell for cell in cells)
        writer.writerow([f"{row['region']}{row['year']}", *short])
    kinds = alt.CsvDataFormat(type="csv", parse=dict.fromkeys(measures, "number"))
    return alt.InlineData(values=text.getvalue(), format=kinds)
