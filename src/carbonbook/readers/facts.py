"""What a label says about the figures that it stands beside, and how labels add up."""

from typing import Any, NamedTuple

from carbonbook.sheets.faults import Unreadable, quoted
from carbonbook.sheets.periods import Period

# In place of a name: the label is of this kind, but its figures are not wanted.
NONE = "-"
# The flow of a figure of CO2 or carbon.
EMISSIONS = "emissions"
ASSUMED_UNIT = "The unit is not printed, and is the publisher's usual one"
MADE_HERE = "Made from another fuel, which is already counted"
LEFT_OUT_BY_LAYOUT = "what the layout leaves out"
FORECAST = "The figures are a forecast or a scenario, and no statistics"
OF_FUELS, OF_PLANTS = 1, 2
# The vaguest flow, which yields to any other: "final", "coal" and "consumption" are one flow.
_USE = "consumption"
_REMARKS = ("left_out", "fault", "note", "notice")


class Facts(NamedTuple):
    region: str | None = None
    period: Period | None = None
    months: tuple[int, int] | None = None
    fuel: str | None = None
    # Tells apart printed fuels that are one fuel here, as milled peat and sod peat are.
    variety: str | None = None
    flow: str | None = None
    sector: str | None = None
    # Tells apart printed rows that mean one fuel, flow and sector. They add up.
    technology: str | None = None
    # The code that named the sector, such as 1.A.3.b.iii.
    category: str | None = None
    # The fuel is made from another of the table, so its production does not count.
    is_secondary: bool | None = None
    unit: str | None = None
    scale: float | None = None
    heat_basis: str | None = None
    # "CO2" or "C", in a table of emissions, and the part of the total that the label names.
    gas: str | None = None
    component: str | None = None
    # The figure runs from January.
    is_to_date: bool | None = None
    # A publisher's subtotal, `OF_FUELS`, `OF_PLANTS` or both. It counts only without its parts.
    subtotal: int | None = None
    # Of the forms in which one figure is printed, the lowest rank is kept.
    rank: float | None = None
    # Why the figures are not stored.
    left_out: str | None = None
    # Why they are refused, what is stored beside them, and what the user is told.
    fault: str | None = None
    note: str | None = None
    notice: str | None = None
    # Why a total that rests on them is doubted. Several doubts have a line each.
    doubt: str | None = None

    @property
    def given(self) -> dict[str, Any]:
        return {
            name: fact for name, fact in zip(self._fields, self, strict=True) if fact is not None
        }

    def plus(self, other: "Facts") -> "Facts":
        """What two labels of one figure say together. They must not contradict each other."""
        return Facts._make(
            own if fact is None else fact if own is None else _both(name, own, fact)
            for name, own, fact in zip(self._fields, self, other, strict=True)
        )

    def over(self, inner: "Facts") -> "Facts":
        """As `plus`, for a heading: "Oil" over "Diesel" is diesel, and over "Total" it is oil."""
        if inner.component == "total" and (self.fuel or self.component):
            return self.plus(inner._replace(fuel=None, component=None))
        if self.sector and inner.sector in ("all", "other"):  # the whole of it, or the rest
            rest = "other" if inner.sector == "other" else None
            return self.plus(inner._replace(sector=None, technology=rest))
        finer: dict[str, Any] = {
            name: None
            for name in ("fuel", "flow", "sector", "component")
            if getattr(inner, name) not in (None, _USE)
        }
        if self.fuel == NONE and inner.fuel:
            finer["component"] = None
        if inner.fuel:
            finer |= {"variety": None, "is_secondary": None}
        if inner.sector:
            finer["category"] = None
        return self._replace(**finer).plus(inner)

    def overruled(self, said: "Facts") -> "Facts":
        """What a layout says of one row or column replaces what its labels say of the same."""
        gone: list[str] = []
        if said.fuel:
            gone += ["variety", "component", "left_out", "fault"]
        if said.flow or said.sector:
            gone += ["flow", "sector", "technology", "fault"]
            gone += ["left_out"] if self.fuel != NONE else []
        return said.otherwise(self._replace(**dict.fromkeys(gone)))

    def otherwise(self, defaults: "Facts") -> "Facts":
        pairs = zip(self, defaults, strict=True)
        return Facts._make(default if own is None else own for own, default in pairs)


def both_doubts(own: str, other: str) -> str:
    return "\n".join(dict.fromkeys([*own.splitlines(), *other.splitlines()]))


def _both(name: str, own: Any, other: Any) -> Any:
    if name == "doubt":
        return both_doubts(own, other)
    if own == other or name in _REMARKS or (name == "flow" and other == _USE):
        return own
    if name == "flow" and own == _USE:
        return other
    if name in ("technology", "variety"):
        return f"{own}, {other}"
    if name in ("rank", "subtotal"):
        return own + other
    raise Unreadable(
        f"the {name.replace('_', ' ')} is given both as {quoted(own)} and as {quoted(other)}. "
        "Keep one."
    )
