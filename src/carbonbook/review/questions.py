"""What the page asks of the user, and the meanings that it offers as answers."""

import shlex
from typing import Any

import pycountry

from carbonbook.readers.by_layout.advice import mapped
from carbonbook.readers.by_layout.findings import OPTIONS
from carbonbook.readers.protocol import Reading
from carbonbook.review.draft import Attempt
from carbonbook.review.figures import in_words

_MOST_ASKED = 40
_FOR_ANY_LABEL = {
    "leave out": "its figures are not wanted",
    "ignore": "the text changes nothing",
}


def key_of(text: str) -> str:
    """The LABEL by which --map names a text."""
    return shlex.split(mapped(text, ""))[-1].removesuffix("=")


def questions(attempt: Attempt) -> dict[str, Any]:
    """Labels that are not known, facts that nothing gives, and the options that mend the rest."""
    findings = [table.finding for table in attempt.tables]
    labels = {
        text: {"text": text, "key": key_of(text), "kind": kind, "row": row, "sheet": sheet}
        for finding in findings
        for sheet in [finding.arrangement.sheet.name]
        for (kind, text), row in finding.unknown.items()
    }
    # Unknown labels and lacking facts have questions of their own.
    asked = {*map(mapped, labels), *(f"--{name} {name.upper()}" for name in OPTIONS.values())}
    proposed = [mend for mend in attempt.mends if mend not in asked]
    # Text that raises a doubt may be explained too, although the file can be stored as it is.
    doubted = [text for each in findings for text in each.doubts.values() if text]
    mends = dict.fromkeys(proposed if attempt.refusal else map(mapped, doubted))
    lacking = {OPTIONS[name] for each in findings for name in (*each.lacking, *each.ambiguous)}
    if labels:  # which may turn out to name these
        lacking -= {"fuel", "flow"}
    return {
        "labels": list(labels.values())[:_MOST_ASKED],
        "label_count": len(labels),
        "lacking": sorted(lacking),
        "doubt_count": len({doubt for each in findings for doubt in each.doubts}),
        "from_titles": {
            OPTIONS[name]: text
            for each in findings[:1]
            for name, text in each.from_titles.items()
            if name in OPTIONS
        },
        "mends": [_as_edit(mend) for mend in mends][:_MOST_ASKED],
    }


def _as_edit(mend: str) -> dict[str, str]:
    flag, *values = shlex.split(mend)
    return {"option": flag.removeprefix("--").replace("-", "_"), "value": " ".join(values)}


def choices(reading: Reading) -> dict[str, dict[str, str]]:
    """By kind of label: the words that the reader knows, each with a hint."""
    lexicon, catalogue = reading.lexicon, reading.catalogue

    def known(table: str, column: str, kind: str) -> dict[str, str]:
        names = sorted(map(in_words, catalogue.names(table, column)))
        return {name: kind for name in names if lexicon.read(name, kind) and lexicon.read(name)}

    fuels = known("fuels", "fuel", "fuel") | {"electricity": "not a fuel", "total": "of the fuels"}
    flows = known("sectors", "sector", "sector") | known("flow_names", "name", "flow")
    flows = dict(sorted(flows.items()))
    return {
        "fuel": fuels | _FOR_ANY_LABEL,
        "flow": flows | _FOR_ANY_LABEL,
        "label": fuels | flows | _FOR_ANY_LABEL,
        "unit": dict.fromkeys(sorted(catalogue.names("units", "unit"), key=str.lower), ""),
        "region": {each.alpha_3: each.name for each in pycountry.countries},
    }
