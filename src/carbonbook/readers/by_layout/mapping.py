"""`--map`, `--sum` and `--cells`: each is a line of a layout, given on the command line."""

import re
from dataclasses import replace
from typing import Any

from carbonbook.errors import CarbonbookError
from carbonbook.options import Options
from carbonbook.readers.by_layout.advice import MEANINGS
from carbonbook.readers.by_layout.layout import KINDS, Layout, check_places, parse_meaning
from carbonbook.readers.by_layout.positions import position
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import quoted

_UNKNOWN = re.compile("unknown (flow|sector|label|region|year)s")
# What a cell among the figures may stand for.
_MARKS = {"missing": "..", "0": "0"}


def with_options(layout: Layout, options: Options) -> Layout:
    """The options go before what the layout says of the same thing."""
    if not (options.map or options.sum or options.cells):
        return layout
    said: dict[str, dict[str, Any]] = {"columns": {}, "positions": {}, "marks": {}}
    labels, unknown = {}, []
    for line in options.map:
        label, _, meaning = (part.strip() for part in line.rpartition("="))
        if not (label and meaning):
            raise CarbonbookError(
                f"--map {quoted(line)} is not LABEL=MEANING. Write it as --map 'Hulha=hard coal'."
            )
        if position(label):
            said["positions"][label] = parse_meaning(meaning)
        elif (kind := _UNKNOWN.fullmatch(label)) and meaning == "leave out":
            unknown.append(kind[1])
        elif meaning == "MEANING":
            raise CarbonbookError(f"--map {quoted(line)}: write what it means. {MEANINGS}")
        elif meaning in _MARKS:
            said["marks"][label] = _MARKS[meaning]
        elif meaning in KINDS and meaning != "ignore":
            said["columns"][label] = meaning
        else:
            labels[label] = parse_meaning(meaning)

    def merged(keys: dict[str, Any]) -> dict[str, Any]:
        changed: dict[str, Any] = {key: keys.get(key, {}) | table for key, table in said.items()}
        changed["sum"] = [*keys.get("sum", ()), *options.sum]
        changed["leave_unknown"] = [*keys.get("leave_unknown", ()), *unknown]
        changed["blocks"] = [{"cells": each} for each in options.cells] or keys.get("blocks")
        if labels:
            # A label's own kind is looked up first, so each kind learns what the option says.
            tables = {"label": {}} | keys.get("labels", {})
            changed["labels"] = {kind: (table or {}) | labels for kind, table in tables.items()}
        return {key: value for key, value in changed.items() if value}

    own_keys = layout.own_keys | merged(layout.own_keys)
    mapped = replace(layout, **merged(vars(layout)), own_keys=own_keys)
    check_places(mapped)
    return mapped


def tell_unused(layout: Layout, place: str, reading: Reading) -> None:
    """A slip in a label of --map would otherwise pass unseen."""
    for line in reading.options.map:
        label = line.rpartition("=")[0].strip()
        is_other = position(label) or label in layout.marks or _UNKNOWN.fullmatch(label)
        if not (is_other or layout.has_matched(label)):
            reading.note(f"{place}: no label is {quoted(label)}, so its --map changes nothing.")
