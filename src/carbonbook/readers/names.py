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


_LABELS = Path(__file__).with_name("labels")
# The kinds of word that have a table of their own, and its column for a `part`.
_TABLES = {"fuel": "variety", "flow": "", "sector": "technology", "unit": "", "place": ""}
_WITHOUT_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue"})


def _rows(path: Path) -> list[dict[str, str]]:
    return [
        {str(column): cell for column, cell in row.items()} | {"label": label}
        for row in read_text_table(path).fillna("").to_dict("records")
        for printed in row["labels"].split("|")
        for label in dict.fromkeys([printed, printed.translate(_WITHOUT_UMLAUTS)])
    ]


@cache
def languages() -> dict[str, list[dict[str, str]]]:
    return {path.stem: _rows(path) for path in sorted((_LABELS / "languages").glob("*.csv"))}


@cache
def label_rows(file: str) -> list[dict[str, str]]:
    """A table of `labels/`, with one row for each label, in any language."""
    rows = _rows(_LABELS / f"{file}.csv")
    known = {(row.get("kind"), row["label"]): row for row in reversed(rows)}
    translated = []
    for row in (row for each in languages().values() for row in each):
        kind, name = row["kind"], row["same_as"]
        if file == (f"{kind}s" if kind in _TABLES else "words"):
            named = dict.fromkeys(rows[0], "") | {"name": name, "kind": kind}
            same = known.get((None if kind in _TABLES else kind, name), named)
            part = {_TABLES[kind]: row["part"]} if row["part"] else {}
            translated.append(same | part | {"label": row["label"]})
    return rows + translated


@cache
def labels(file: str) -> dict[str, Meaning]:
    return {
        row["label"]: LeftOut(row["left_out"]) if row["left_out"] else row["name"]
        for row in label_rows(file)
    }


def suggestion(
    text: str,
    choices: Mapping[str, Meaning],
    otherwise: str,
    never: Collection[str] = (),
    long_word: int = 8,
) -> str:
    """The mend for an unknown name, from folded labels and what they mean.

    Only a slip of the pen is mended: one letter, or two in a long word, and not the first, in
    which coal differs from oil and kt from Mt.
    """
    key = fold(text)[:100]
    for close in difflib.get_close_matches(key, choices, n=3, cutoff=0.75) * (len(key) > 3):
        if choices[close] in never:
            break
        changes = difflib.SequenceMatcher(None, key, close).get_opcodes()
        slips = sum(max(b - a, d - c) for tag, a, b, c, d in changes if tag != "equal")
        most = 2 if len(key) >= long_word or sorted(key) == sorted(close) else 1
        if isinstance(choices[close], str) and slips <= most and close[0] == key[0]:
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
    mend = "Say which fuel it is with --map, or add the fuel: see `carbonbook template fuels`."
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
        "gross": r"\b(?:gcv|hhv|pcs|brennwert)\b|(?:gross|higher) (?:calorific|heat)|高位"
        r"|calor[ií]fi\w+ sup[eé]ri|oberer heizwert",
        "net": r"\b(?:ncv|lhv|pci)\b|(?:net|lower) (?:calorific|heat)|低位"
        r"|calor[ií]fi\w+ inf[eé]ri|(?<!oberer )heizwert",
    }
    text = re.sub(r"(?:gross|net) heat (?:production|output)", "", text.lower().replace("_", " "))
    return {
        basis
        for basis, phrase in phrases.items()
        if re.search(rf"{phrase}|(?:j|joules?|toe|btu|wh)[ ,(]+{basis}\b", text)
        or re.search(rf"\b{basis} (?:\w*joules?|[mgtpe]j|[kmgt]wh|[km]?toe)\b", text)
    }


@cache
def _sectors() -> dict[str, str]:
    rows = [*label_rows("categories"), *label_rows("sectors")]
    return {fold(row["label"]): row["name"] for row in rows if not row["technology"]}


def parse_sector(text: str) -> str | None:
    """A sector or technology in snake case, as factors name it. A code stays as it is."""
    name = _sectors().get(fold(text)) or re.sub(r"(?<=[^\W\d])[ -]+(?=[^\W\d])", "_", text.lower())
    return None if name == "all" else name
