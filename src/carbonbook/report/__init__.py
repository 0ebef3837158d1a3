"""One offline page about a region, from the marts alone."""

from collections.abc import Iterable
from dataclasses import replace
from functools import cache

import vl_convert
from markupsafe import Markup

from carbonbook.pages import render
from carbonbook.report import (
    basis,
    bridge,
    coal,
    evidence,
    factors,
    fuels,
    gases,
    nowcast,
    official,
    opening,
    peers,
    pollutants,
    provinces,
    published,
    recent,
    sectors,
    series,
    submission,
    variance,
)
from carbonbook.report.parts import Panel
from carbonbook.report.place import Place
from carbonbook.report.subject import Subject
from carbonbook.report.words import number
from carbonbook.warehouse.freshness import stamp

_STORY = (
    recent.recent,
    peers.peers,
    official.official,
    sectors.sectors,
    gases.gases,
    fuels.fuels,
    provinces.provinces,
    nowcast.nowcast,
    basis.basis,
)
_EVIDENCE = (
    series.series,
    submission.findings,
    bridge.bridge,
    variance.variance,
    nowcast.past_nowcasts,
    factors.factor_sets,
    coal.coal,
    pollutants.pollutants,
    evidence.claims,
    evidence.checks,
    evidence.sources,
)
_WITHOUT_INVENTORY = (published.recent, peers.peers, official.official, published.fuels)


def report_page(subject: Place) -> str:
    if isinstance(subject, Subject):
        answer, inventory = opening.answer(subject), subject.inventory
        story, folded = (_filled(make(subject) for make in some) for some in (_STORY, _EVIDENCE))
    else:
        answer, inventory = published.answer(subject), None
        story, folded = _filled(make(subject) for make in _WITHOUT_INVENTORY), []
    return render(
        "report.html",
        subject=subject,
        inventory=inventory,
        answer=answer,
        story=story,
        evidence=folded,
        number=number,
        stamp=stamp(subject.connection),
        vega=_vega(),
    )


def _filled(panels: Iterable[Panel | None]) -> list[Panel]:
    """An empty part is left out, and so is a panel that had only such parts."""
    return [
        replace(panel, parts=parts)
        for panel in filter(None, panels)
        if (parts := [part for part in panel.parts if part and part.rows]) or panel.stands_alone
    ]


@cache
def _vega() -> Markup:
    script = vl_convert.javascript_bundle("window.vegaEmbed = vegaEmbed;")
    # An HTML parser ends a script at these, even inside a JavaScript string.
    return Markup(script.replace("</script", r"<\/script").replace("<!--", r"\x3C!--"))
