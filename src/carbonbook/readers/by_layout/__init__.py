"""The reader of every table whose layout is data: a bundled one, the user's, or one worked out."""

import shlex

from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.readers.by_layout import emissions, statistics, totals
from carbonbook.readers.by_layout.advice import some, tell_unread
from carbonbook.readers.by_layout.arrangement import Arrangement
from carbonbook.readers.by_layout.blocks import tables_in
from carbonbook.readers.by_layout.cells import read_cells
from carbonbook.readers.by_layout.findings import OPTIONS, Finding, advise, as_yaml
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layout import (
    Layout,
    bundled,
    bundled_names,
    parse_layout,
    read_layout_file,
)
from carbonbook.readers.by_layout.mapping import tell_unused, with_options
from carbonbook.readers.facts import EMISSIONS
from carbonbook.readers.kinds import has_statistics
from carbonbook.readers.protocol import Options, Reading
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.files import File

FORMAT = Layout.title
_BESIDE_FUELS = "figures of CO2 beside those of fuels. To compare with them, add them apart"


def recognises(file: File) -> bool:
    return recognised(file) is not None


def recognised(file: File) -> Layout | None:
    """The bundled layout that fits. Of several, one that extends another is the more particular."""
    fitting = [
        (layout, sheet)
        for layout in map(bundled, bundled_names())
        if (sheet := layout.recognised_in(file))
    ]
    extended = {layout.extends for layout, _ in fitting}
    for layout, sheet in sorted(fitting, key=lambda each: bool(each[0].refusal)):
        if layout.name not in extended and not has_statistics(sheet):
            return layout
    return None


def layout_for(file: File, options: Options) -> Layout:
    if options.layout is not None:
        layout = parse_layout(read_layout_file(options.layout), str(options.layout))
    else:
        layout = recognised(file) or Layout()
    return with_options(layout, options)


def read(file: File, reading: Reading) -> None:
    layout = layout_for(file, reading.options)
    reading.formats[file.place] = layout.title
    if layout.refusal:
        raise CarbonbookError(f"{file.place}: {layout.refusal}")
    glossary = Glossary(layout, reading.lexicon)
    findings, skipped = _read_sheets(file, glossary, reading)
    reading.layouts[file.place] = as_yaml(layout, findings, file.name)
    if not findings and layout.is_bundled:
        return  # and is refused as a file with no rows
    if not findings:
        reading.mends += ["--cells CELLS", "--map 'row ROW=header'"]
        raise CarbonbookError(
            f"{file.place}: found no table of a known format, nor figures under a header and "
            "beside labels of fuels or places. A plain table has the header region, year, fuel, "
            "flow, value, unit; see `carbonbook template statistics`. Otherwise say where the "
            f"table stands, here or with `carbonbook layout {shlex.quote(file.place)}`."
        )
    if skipped:
        reading.note(
            f"{file.place}: sheets with no table that is known were not read: {some(skipped)}."
        )
    if any(finding.is_refused for finding in findings):
        _refuse(file, findings, glossary, reading)
    else:
        _tell(file, findings, layout, reading)
    advise(findings, file.place, reading)


def _read_sheets(
    file: File, glossary: Glossary, reading: Reading
) -> tuple[list[Finding], list[str]]:
    findings: list[Finding] = []
    layout, skipped = glossary.layout, []
    names = file.sheet_names if reading.options.sheet else layout.sheets_of(file)
    if not names:
        wanted = layout.sheets or [block["sheet"] for block in layout.blocks]
        raise CarbonbookError(
            f"{file.place}: {layout.title} has the sheet {some(wanted)}, and this file has "
            f"{some(file.sheet_names)}. {did_you_mean(wanted[0], file.sheet_names)}"
            "Name the one to read with --sheet."
        )
    for name in names:
        if not (sheet := file.sheet(name)).top:
            continue
        tables = tables_in(sheet, glossary, reading)
        read = [_read_table(found, glossary, reading, len(names) > 1) for found in tables]
        findings += filter(None, read)
        if not any(read):
            skipped.append(name)
    return findings, skipped if findings else []


def _read_table(
    found: Arrangement, glossary: Glossary, reading: Reading, may_skip: bool
) -> Finding | None:
    """None for a sheet of notes or contents, if it is one of several."""
    layout, finding = glossary.layout, Finding(found)
    cells = read_cells(found, glossary, reading, finding)
    is_prose = not finding.names_something or cells.values.isna().all()
    if may_skip and is_prose and (finding.is_refused or cells.table.is_faulty.any()):
        cells.table.leave_out(cells.table.is_kept, None)
        return None
    if reading.watch:
        reading.watch(reading, cells, finding, glossary)
    if not layout.is_bundled and not finding.is_refused:
        totals.check_fuels(cells, finding, reading)
        totals.check_sectors(cells, finding, reading)
        reading.read_footnotes((found.whole or found).sheet)
    if found.unread or not layout.is_bundled:
        reading.partly_read.add(found.sheet.place)
    if not layout.is_publishers:
        reading.unvouched.add(found.sheet.place)
    is_emissions = cells.series.where(lambda facts: facts.flow == EMISSIONS)
    has_fuels = not layout.is_bundled and (cells.carries & ~is_emissions).any()
    if has_fuels or (not layout.is_bundled and reading.frames.get("statistics")):
        cells.table.leave_out(is_emissions, _BESIDE_FUELS)
    if not finding.is_refused:
        emissions.store(cells, is_emissions, layout, reading)
        statistics.store(cells, ~is_emissions, layout, reading)
    return finding


def _refuse(file: File, findings: list[Finding], glossary: Glossary, reading: Reading) -> None:
    said: set[object] = set()
    for finding in findings:
        for (kind, text), row in finding.unknown.items():
            if (kind, text) not in said:
                said.add((kind, text))
                cause = finding.causes.get((kind, text)) or glossary.explain(text, kind)
                reading.faults.add(finding.place, cause, [row] if row else [])
        for name in {**finding.ambiguous, **finding.lacking}:
            if (message := finding.why_lacking(name)) not in said:
                said.add(message)
                reading.faults.add(finding.place, message, finding.lacking.get(name, []))
        for message in [each for each in finding.faults if each not in said]:
            said.add(message)
            reading.faults.add(finding.place, message)


def _tell(file: File, findings: list[Finding], layout: Layout, reading: Reading) -> None:
    if not layout.is_bundled:
        more = f", and {len(findings) - 1} more tables" if len(findings) > 1 else ""
        reading.note(f"{findings[0].place}{more}: {findings[0].understood()}.")
    columns: dict[str, list[str]] = {}
    for finding in findings:
        for reason, headers in finding.columns_left_out.items():
            columns.setdefault(reason, []).extend(headers)
        for name, text in finding.assumed.items():
            reading.note(
                f"Nothing names the {name}, so {text} is taken. --{OPTIONS[name]} changes that."
            )
        if finding.from_titles.get("heat_basis") == "gross":
            reading.note("Heat is gross, as a title says.")
        if unread := [
            column
            for column in finding.arrangement.unread
            if not (layout.is_bundled and column.header)
        ]:
            names = ", ".join(quoted(column.header or column.where) for column in unread)
            reading.note(f"{finding.place}: columns not read: {names}.")
        tell_unread(file.place, finding.doubts, finding.unread, reading)
        for facts in finding.known.values():
            if facts.notice:
                reading.note(facts.notice)
    for reason, headers in columns.items():
        names = (
            "" if reason.startswith(("labels that", "unknown area")) else f": {some(headers, 4)}"
        )
        reading.note(f"Left out the columns of {reason}{names}.")
    tell_unused(layout, file.place, reading)
    for note in layout.notes:
        reading.note(note)
