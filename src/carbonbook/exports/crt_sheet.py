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
        widths = [*self.widths, *[15] * (len(self.header[-1]) - labels)]
        for position, width in enumerate(widths):
            sheet.set_column(position, position, width)
        titles: list[Cells] = [
            Heading([self.title]),
            [self.subtitle],
            [f"Inventory {total['year']}", total["region_name"], total["region"]],
            [NO_TEMPLATE],
        ]
        rows = [*titles, *map(Heading, self.header), *self.rows]
        header = range(len(titles), len(titles) + len(self.header))
        for number, row in enumerate(rows):
            style = {"bold": isinstance(row, Heading), "text_wrap": number in header}
            figures = style | {"num_format": "#,##0.000", "align": "right"}
            write_row(sheet, number, row[:labels], book.add_format(style))
            write_row(sheet, number, [*[None] * labels, *row[labels:]], book.add_format(figures))
        sheet.set_row(header[-1], 48)
        wrapped = book.add_format({"text_wrap": True, "valign": "top"})
        for number, note in enumerate((*self.notes, *closing), len(rows) + 1):
            sheet.merge_range(number, 0, number, len(widths) - 1, f"Note: {note}", wrapped)
            sheet.set_row(number, 15 * (1 + len(note) // sum(widths)))
        sheet.freeze_panes(header.stop, labels)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
