"""One offline page about an inventory and a region, from the marts alone."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from pathlib import Path
from textwrap import wrap

import vl_convert
from markupsafe import Markup

from carbonbook.folder.replacing import replacing_file
from carbonbook.pages import render
from carbonbook.report import (
    bridge,
    coal,
    evidence,
    factors,
    fuels,
    nowcast,
    opening,
    pollutants,
    provinces,
    series,
    submission,
    variance,
)
from carbonbook.report.parts import Panel
from carbonbook.report.subject import Subject
from carbonbook.report.words import number
from carbonbook.warehouse.freshness import stamp

_PANELS: tuple[Callable[[Subject], Panel | None], ...] = (
    series.series,
    submission.findings,
    bridge.bridge,
    fuels.consumption,
    variance.variance,
    factors.factor_sets,
    coal.coal,
    provinces.provinces,
    nowcast.nowcast,
    pollutants.pollutants,
    evidence.claims,
    evidence.checks,
    evidence.sources,
)
_IMAGE_WIDTH = 880
_IMAGE_FONT = "DejaVu Sans, Verdana, sans-serif"  # wide, so that a saved SVG fits any font


def report_page(subject: Subject) -> str:
    """An empty part is left out, and so is a panel that had only such parts."""
    panels = []
    for panel in filter(None, (make(subject) for make in _PANELS)):
        if (parts := [part for part in panel.parts if part.rows]) or panel.stands_alone:
            panels.append(replace(panel, parts=parts))
    return render(
        "report.html",
        subject=subject,
        answer=opening.answer(subject),
        panels=panels,
        number=number,
        stamp=stamp(subject.connection),
        vega=_vega(),
    )


@cache
def _vega() -> Markup:
    script = vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;")
    # An HTML parser ends a script at these, even inside a JavaScript string.
    return Markup(script.replace("</script", r"<\/script").replace("<!--", r"\x3C!--"))


def write_headline(subject: Subject, path: Path) -> None:
    """The report's first chart, as SVG or PNG by the path's ending."""
    figure = series.headline(subject)
    [total] = subject.rows(
        "from inventory_totals where inventory = $inventory and region = $region and year = $year"
    )
    doubt = f"Doubt of {subject.year}: {subject.say(total['doubts'])}" if total["doubts"] else ""
    notes = (
        figure.note,
        doubt,
        f"Source: {figure.source.replace('`', '')}",
        stamp(subject.connection),
    )
    specification = figure.specification(_IMAGE_WIDTH)
    specification["config"] = specification["config"] | {"font": _IMAGE_FONT}
    specification["title"] = {
        "text": wrap(figure.title, 92),
        "subtitle": [line for note in notes for line in wrap(note, 125)],
    }
    with replacing_file(path) as draft:
        if path.suffix.lower() == ".svg":
            draft.write_text(vl_convert.vegalite_to_svg(specification), "utf-8")
        else:
            draft.write_bytes(vl_convert.vegalite_to_png(specification, scale=2))
