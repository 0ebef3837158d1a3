"""One sheet of the common reporting tables: its titles, header, rows and notes."""

from collections.abc import Sequence
from dataclasses import dataclass

from xlsxwriter import Workbook

from carbonbook.exports.workbook import write_row
from carbonbook.warehouse.query import Row

NO_TEMPLATE = "This is no official template: copy its figures into the UNFCCC's reporting tool."
Cells = Sequence[object]


class Heading(list[object]):
    """A row that is set in bold."""


@dataclass(frozen=True)
class Sheet:
    name: str
    title: str
    subtitle: str
    header: Sequence[Cells]
    rows: Sequence[Cells]
    notes: Sequence[str] = ()
    # Of the columns of labels, which stay in view.
    widths: Sequence[int] = (52,)

    def write(self, book: Workbook, total: Row, closing: Sequence[str]) -> None:
        sheet, labels = book.add_worksheet(self.name), len(self.widths)
        figures = {"num_format": "#,##0.00#", "align": "right"}
        for position, width in enumerate(self.widths):
            sheet.set_column(position, position, width)
        sheet.set_column(labels, len(self.header[-1]), 15, book.add_format(figures))
        titles = [
            [self.title],
            [self.subtitle],
            [f"Inventory {total['year']}", total["region_name"], total["region"]],
            [NO_TEMPLATE],
        ]
        notes = [f"Note: {note}" for note in (*self.notes, *closing)]
        rows = [*titles, *self.header, *self.rows, [], *([note] for note in notes)]
        bold, plain = book.add_format({"bold": True, "num_format": "#,##0.00#"}), book.add_format()
        bold_figure = book.add_format(figures | {"bold": True})
        for number, row in enumerate(rows):
            write_row(sheet, number, row[:labels])
            if isinstance(row, Heading) or number == 0:
                sheet.set_row(number, None, bold)
            style = bold_figure if isinstance(row, Heading) else plain if number < 4 else None
            write_row(sheet, number, [*[None] * labels, *row[labels:]], style)
        heading = book.add_format({"bold": True, "text_wrap": True, "valign": "top"})
        for number in range(len(titles), len(titles) + len(self.header)):
            sheet.set_row(number, 48, heading)
        sheet.freeze_panes(len(titles) + len(self.header), labels)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
