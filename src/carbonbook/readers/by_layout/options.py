"""What the options say of every figure. They give what a file lacks, and may not contradict it."""

import pandas as pd

from carbonbook.errors import CarbonbookError
from carbonbook.options import Options
from carbonbook.readers.by_layout.findings import OPTIONS
from carbonbook.readers.by_layout.glossary import Glossary
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.facts import Facts
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.faults import Unreadable


def stated(options: Options, glossary: Glossary) -> Facts:
    facts = Facts()
    for option in OPTIONS.values():
        if (text := getattr(options, option)) is not None:
            kind = "heat_basis" if option == "heat" else option
            try:
                facts = facts.plus(glossary.named({kind: str(text)}))
            except Unreadable as error:
                raise CarbonbookError(f"--{option}: {error}") from error
    return facts


def contradiction(name: str, option: object, where: str, own: object) -> str:
    return (
        f"--{OPTIONS[name]} {option} contradicts {where}, which give {own}. An option gives only "
        "what the file lacks, so leave it out."
    )


def check_options(rows: pd.DataFrame, reading: Reading) -> None:
    """For the rows of files that have no layout."""
    if all(getattr(reading.options, option) is None for option in OPTIONS.values()):
        return
    rows = rows[~rows["_place"].astype("str").str.startswith(tuple(reading.layouts))]
    for name, option in stated(reading.options, Glossary(Layout(), reading.lexicon)).given.items():
        column, wanted = ("year", option.year) if name == "period" else (name, option)
        if name in OPTIONS and column in rows:
            for row in (
                rows[rows[column].notna() & (rows[column] != wanted)].head(1).to_dict("records")
            ):
                message = contradiction(name, option, "the file's rows", row[column])
                reading.contradicted.add(OPTIONS[name])
                reading.faults.add(row["_place"], message, [row["_row"]] if row["_row"] else [])
