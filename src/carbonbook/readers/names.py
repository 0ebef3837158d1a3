"""Fuels, flows and other names: the seeds' own, and the labels that people and publishers use."""

import difflib
import re
from collections.abc import Collection, ItemsView, Iterable, Mapping
from functools import cache
from pathlib import Path

from carbonbook.contracts.catalogue import Catalogue, read_text_table
from carbonbook.sheets.faults import LeftOut, Unreadable, quoted
from carbonbook.sheets.sheet import fold

Meaning = str | LeftOut


@cache
def label_rows(file: str) -> list[dict[str, str]]:
    """A table of `labels/`, with one row for each of the labels that a line lists."""
    table = read_text_table(Path(__file__).with_name("labels") / f"{file}.csv").fillna("")
    return [
        {str(column): cell for column, cell in row.items()} | {"label": label}
        for row in table.to_dict("records")
        for label in row["labels"].split("|")
    ]


@cache
def labels(file: str) -> dict[str, Meaning]:
    return {row["label"]: row["name"] or LeftOut(row["left_out"]) for row in label_rows(file)}


def suggestion(
    text: str, choices: Mapping[str, Meaning], otherwise: str, never: Collection[str] = ()
) -> str:
    """The mend for an unknown name, from folded labels and what they mean.

    Only a slip of the pen is mended. A name with a word more or less is another thing.
    """
    key = fold(text)[:100]
    for close in difflib.get_close_matches(key, choices, n=3, cutoff=0.75):
        if choices[close] in never:
            break
        if isinstance(choices[close], str) and abs(len(close) - len(key)) <= 2:
            return f"Did you mean {quoted(choices[close])}?"
    return otherwise


class Vocabulary:
    """Turns a label into its name. A name that exists outranks another's label."""

    def __init__(
        self,
        kind: str,
        names: Iterable[str],
        others: Mapping[str, Meaning] | None = None,
        mend: str = "",
        unsuggested: Collection[str] = (),
    ) -> None:
        self.kind, self.unsuggested = kind, unsuggested
        self.names = set(names)
        self._meanings = {fold(label): meaning for label, meaning in (others or {}).items()}
        self._meanings |= {fold(name): name for name in self.names}
        listed = ", ".join(sorted(self.names)[:25]) + (", ..." if len(self.names) > 25 else ".")
        self._mend = mend or f"Use one of: {listed}"

    def items(self) -> ItemsView[str, Meaning]:
        return self._meanings.items()

    def get(self, text: str) -> Meaning | None:
        return text if text in self.names else self._meanings.get(fold(text))

    def __call__(self, text: str) -> str:
        meaning = self.get(text)
        if isinstance(meaning, LeftOut):
            raise LeftOut(str(meaning))
        if meaning:
            return meaning
        raise Unreadable(self.explain(text))

    def explain(self, text: str) -> str:
        if not text:
            return f"the {self.kind} is empty. Give it on every row."
        mend = suggestion(text, self._meanings, self._mend, self.unsuggested)
        return f"unknown {self.kind} {quoted(text)}. {mend}"


def fuel_vocabulary(catalogue: Catalogue, groups: bool = False) -> Vocabulary:
    """With `groups`, also the `all_<group>` that a factor may be for."""
    fuels, aliases = catalogue.rows("fuels"), catalogue.rows("fuel_names")
    named = fuels.dropna(subset="fuel_name")
    others: dict[str, Meaning] = dict(zip(named["fuel_name"], named["fuel"], strict=True))
    others |= labels("fuels") | dict(zip(aliases["name"], aliases["fuel"], strict=True))
    wide = ["all_fuels", *("all_" + fuels["fuel_group"].dropna())] if groups else []
    mend = "Use a name from marts.fuels, or add the fuel: see `carbonbook template fuels`."
    # Biomass is outside the total, so a fossil fuel that took such a name would vanish.
    biomass = set(fuels["fuel"][fuels["fuel_group"] == "biomass"])
    return Vocabulary("fuel", [*fuels["fuel"], *wide], others, mend, biomass)


def specified_fuel(label: str, group: str = "other_fossil") -> str:
    """A name for a fuel that only its file knows. With its group in it, all files agree on it."""
    return "_".join(["specified", group, *re.findall(r"[^\W_]+", label.lower()[:100])])


def flow_vocabulary(catalogue: Catalogue) -> Vocabulary:
    mend = (
        "Use production, imports, exports, bunkers, stock_build, stock_draw, non_energy_use "
        "or consumption."
    )
    return Vocabulary("flow", catalogue.rows("flow_names")["name"], labels("flows"), mend)


def word(kind: str, text: str) -> str | None:
    """What a small word such as "yes", "GCV" or a column's header means, in any language."""
    return _words().get((kind, fold(text)))


@cache
def _words() -> dict[tuple[str, str], str]:
    return {
        (row["kind"], fold(label)): row["name"]
        for row in label_rows("words")
        for label in (row["label"], row["name"])
    }


def parse_boolean(text: str) -> bool:
    if meaning := word("boolean", text):
        return meaning == "true"
    raise Unreadable(f"{quoted(text)} is neither true nor false. Write one of the two.")


def parse_heat_basis(text: str) -> str:
    if meaning := word("heat_basis", text):
        return meaning
    raise Unreadable(f"unknown heat basis {quoted(text)}. Write gross or net.")


def heat_bases_in(text: str) -> set[str]:
    """Gross, net or both, as far as a title speaks of them. "Gross consumption" does not."""
    phrases = {
        "gross": r"\b(?:gcv|hhv)\b|(?:gross|higher) (?:calorific|heat)|高位",
        "net": r"\b(?:ncv|lhv)\b|(?:net|lower) (?:calorific|heat)|低位",
    }
    text = re.sub(r"(?:gross|net) heat (?:production|output)", "", text.lower().replace("_", " "))
    return {
        basis
        for basis, phrase in phrases.items()
        if re.search(rf"{phrase}|(?:j|joules?|toe|btu|wh)[ ,(]+{basis}\b", text)
    }


@cache
def _sectors() -> dict[str, str]:
    rows = [*label_rows("categories"), *label_rows("sectors")]
    return {fold(row["label"]): row["name"] for row in rows if not row["technology"]}


def parse_sector(text: str) -> str | None:
    """A sector or technology in snake case, as factors name it. A code stays as it is."""
    name = _sectors().get(fold(text)) or re.sub(r"(?<=[^\W\d])[ -]+(?=[^\W\d])", "_", text.lower())
    return None if name == "all" else name
