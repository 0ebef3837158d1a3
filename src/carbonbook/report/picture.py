"""The report's first chart alone, as a picture that carries its own caveats."""

from pathlib import Path
from textwrap import wrap

import vl_convert

from carbonbook.folder.replacing import replacing_file
from carbonbook.records import printable
from carbonbook.report import opening, published, recent
from carbonbook.report.place import Place
from carbonbook.report.subject import Subject
from carbonbook.warehouse.freshness import stamp

_WIDTH = 880
_FONT = "DejaVu Sans, Verdana, sans-serif"  # wide, so that a saved SVG fits any font


def write_picture(place: Place, path: Path) -> None:
    """SVG or PNG, by the path's ending."""
    if isinstance(place, Subject):
        figure = recent.headline(place)
        statements = opening.answer(place).statements
        warnings = [f"{s.heading}, {place.year}: {s.text}" for s in statements if s.is_warning]
    else:
        figure, warnings = published.headline(place), []
    notes = (figure.note, *warnings, figure.source, stamp(place.connection))
    specification = figure.specification(_WIDTH)
    specification["config"] = specification["config"] | {"font": _FONT}
    specification["title"] = {
        "text": wrap(figure.title, 92),
        "subtitle": [line for n in notes for line in wrap(printable(n).replace("`", ""), 135)],
    }
    with replacing_file(path) as draft:
        if path.suffix.lower() == ".svg":
            draft.write_text(vl_convert.vegalite_to_svg(specification), "utf-8")
        else:
            draft.write_bytes(vl_convert.vegalite_to_png(specification, scale=2))
