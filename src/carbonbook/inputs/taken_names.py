"""Which meaning a new file gets for a bundled name that a user stored first."""

from carbonbook.contracts.catalogue import BUNDLED, contracts
from carbonbook.inputs.entry import Entry
from carbonbook.readers import tidy
from carbonbook.sheets.columns import among
from carbonbook.sheets.faults import quoted


def settle(entry: Entry) -> None:
    """A tidy table is written in the user's names, and any other is translated into ours."""
    taken = entry.catalogue.taken()
    translated = tuple(place for place, name in entry.formats.items() if name != tidy.FORMAT)
    for table in entry.tables if taken else ():
        rows = entry.rows(table)
        for column in rows.columns:
            kind = contracts()[table].kind_of(column)
            for name, holder in taken.get(kind, {}).items():
                if holder == entry.name or not (is_used := among(rows[column], [name])).any():
                    continue
                is_ours = is_used & (rows["_row"] > 0) & rows["_place"].str.startswith(translated)
                what, bundled = f"The {kind.split(' or ')[0]} {quoted(name)}", BUNDLED + name
                if is_ours.any():
                    rows = rows.assign(
                        **{column: rows[column].astype("str").mask(is_ours, bundled)}
                    )
                    entry.keep(table, rows)
                    entry.reading.note(
                        f"{what} has its bundled meaning here, not the one that {holder} defines. "
                        f"It is stored as {bundled}."
                    )
                if (is_used & ~is_ours).any():
                    entry.reading.note(
                        f"{what} means what {holder} defines, since that was stored first. "
                        f"For the bundled one of that name, write {bundled}."
                    )
