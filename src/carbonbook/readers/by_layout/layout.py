"""A layout: a YAML file that says where things stand in a table, and what its labels mean.

It is data. Every scalar is read as text, and no tag, alias or expression is followed.
"""

import re
from dataclasses import dataclass, field, fields
from fnmatch import fnmatchcase
from functools import cache, cached_property
from pathlib import Path
from typing import Any, get_args, get_origin

import yaml

from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.readers.by_layout.positions import Area, position, ranges
from carbonbook.sheets import limits
from carbonbook.sheets.faults import quoted
from carbonbook.sheets.files import File
from carbonbook.sheets.sheet import Sheet, fold

FOLDER = Path(__file__).parent.with_name("layouts")
# What a column can hold. `label` is any mix of the others, as in "Coal imports (kt)".
KINDS = (
    *(
        "region",
        "year",
        "quarter",
        "month",
        "fuel",
        "flow",
        "sector",
        "technology",
        "unit",
        "scale",
    ),
    *("heat_basis", "component", "label", "note", "value", "calorific_value", "ignore"),
)
CONVENTIONS = {
    "stock_change_means": ("build", "draw"),
    "transformation_input_sign": ("positive", "negative"),
    "heat_basis": ("gross", "net"),
    "omits_nil": ("true", "false"),
    "absent_flow": ("zero", "unknown"),
    "sectors_hold_non_energy_use": ("true", "false"),
    "industry_holds_plants": ("true", "false"),
    "gas_holds_lng": ("true", "false"),
    "has_bunkers_in_trade": ("true", "false"),
    "approach": ("reference", "sectoral"),
    "total_covers": ("fuels", "fuels+cement", "fuels+processes"),
}
FIGURES = "figures"
_SHEETS_TRIED = 4
# Words that the lexicon reads, or facts by name.
Meaning = str | dict[str, str]


@dataclass(frozen=True, eq=False)
class Layout:
    """Its fields are the keys of the file, which docs/guides/layouts.md explains."""

    title: str = "A table whose layout was worked out from its labels"
    extends: str = ""
    recognise: list[list[str]] = field(default_factory=list)
    refusal: str = ""
    sheets: list[str] = field(default_factory=list)
    blocks: list[dict[str, str]] = field(default_factory=list)
    header: str = ""
    positions: dict[str, Meaning] = field(default_factory=dict)
    sum: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    down: str = ""
    across: str = ""
    labels: dict[str, dict[str, Meaning]] = field(default_factory=dict)
    leave_unknown: list[str] = field(default_factory=list)
    given: dict[str, str] = field(default_factory=dict)
    assume: dict[str, str] = field(default_factory=dict)
    usual_units: dict[str, str] = field(default_factory=dict)
    marks: dict[str, str] = field(default_factory=dict)
    blank: str = ""
    conventions: dict[str, str] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # No keys of the file: the name of a bundled layout, or the place of a user's.
    name: str = ""
    is_bundled: bool = False
    own_keys: dict[str, Any] = field(default_factory=dict)

    @cached_property
    def _lookups(self) -> dict[str, "_Lookup"]:
        return {kind: _Lookup(table) for kind, table in self.labels.items()} | {
            "": _Lookup(self.columns)
        }

    @property
    def is_publishers(self) -> bool:
        """Whether it is or extends a layout that knows all the text of its publisher's files."""
        return self.is_bundled or bool(self.extends)

    @cached_property
    def areas(self) -> list[tuple[Area, Meaning]]:
        return [(area, each) for text, each in self.positions.items() if (area := position(text))]

    @cached_property
    def edits(self) -> list[tuple[Area, Meaning]]:
        """The cells that it writes anew, and the rows that it leaves out."""
        return [
            (area, meaning)
            for area, meaning in self.areas
            if area.kind == "cell" or (area.kind == "row" and is_blanked(meaning))
        ]

    @property
    def header_rows(self) -> list[range]:
        return [area.rows for area, meaning in self.areas if meaning == "header"]

    def kind_at(self, column: int) -> str | None:
        """What the column at a position is said to hold. A meaning makes it one of figures."""
        said = [
            each for area, each in self.areas if area.kind == "column" and column in area.columns
        ]
        return None if not said else str(said[-1]) if said[-1] in KINDS else FIGURES

    def sums(self, *names: str) -> bool:
        """Whether rows add up over a column, or columns over a row, of any of these names."""
        return not set(map(fold, self.sum)).isdisjoint(map(fold, filter(None, names)))

    def column(self, header: str) -> str | None:
        return self._lookups[""].get(header) if header else None

    def meaning(self, kind: str, label: str, is_exact: bool = False) -> Meaning | None:
        return self._lookups[kind].get(label, is_exact) if kind in self.labels else None

    def has_matched(self, keys: str) -> bool:
        """Whether a key of its labels or columns was ever asked for."""
        folded = set(map(fold, keys.split("|")))
        return any(folded & each.matched for each in self._lookups.values())

    def sheets_of(self, file: File) -> list[str]:
        if self.blocks and all("sheet" in block for block in self.blocks):
            named = {block["sheet"].strip().casefold() for block in self.blocks}
            return [name for name in file.sheet_names if name.strip().casefold() in named]
        if not self.sheets or file.sheet_names == [""]:
            return file.sheet_names
        names = [
            name
            for name in file.sheet_names
            if any(name == each or _matches(name, each) for each in self.sheets)
        ]
        # A sheet that was saved on its own has often lost its name.
        return names or (file.sheet_names if len(file.sheet_names) == 1 else [])

    def recognised_in(self, file: File) -> Sheet | None:
        for name in self.sheets_of(file)[:_SHEETS_TRIED] if self.recognise else ():
            text = (sheet := file.sheet(name)).folded_top
            if any(all(_stands_in(text, each) for each in texts) for texts in self.recognise):
                return sheet
        return None


class _Lookup:
    """Keys in any case and spacing. "a|b" is two keys, "a*" starts with a, and "*a" ends so."""

    def __init__(self, table: dict[str, Any]) -> None:
        self._printed = table
        # The folded keys that a label has matched.
        self.matched: set[str] = set()
        keys = {key: value for keys, value in table.items() for key in keys.split("|")}
        # A spreadsheet takes the zero off a code such as 051.
        codes = {key.lstrip("0"): keys[key] for key in keys if re.fullmatch(r"0+[1-9]\d*\*?", key)}
        keys = codes | keys
        self._exact = {fold(key): value for key, value in keys.items() if "*" not in key}
        open_ended = [(fold(key), key.endswith("*"), keys[key]) for key in keys if "*" in key]
        open_ended = [each for each in open_ended if each[0] or "*" in keys]
        self._open_ended = sorted(open_ended, key=lambda each: -len(each[0]))

    def get(self, text: str, is_exact: bool = False) -> Any:
        if text in self._printed:
            self.matched.add(fold(text))
            return self._printed[text]
        if (key := fold(text)) and key in self._exact:
            self.matched.add(key)
            return self._exact[key]
        for part, is_start, value in () if is_exact else self._open_ended:
            if key.startswith(part) if is_start else key.endswith(part):
                self.matched.add(part)
                return value
        return None


def _matches(name: str, pattern: str) -> bool:
    return fnmatchcase(name.strip().casefold(), pattern.casefold())


def _stands_in(text: str, wanted: str) -> bool:
    """A whole cell, unless a star at either end leaves that end open. A "?" is any digit."""
    start, end = ("" if mark == "*" else "\n" for mark in (wanted[0], wanted[-1]))
    if "?" in wanted:  # folded, the month 2019-05 would be the figure 201.905
        return bool(
            re.search(start + re.escape(wanted.strip("*")).replace(r"\?", r"\d") + end, text)
        )
    return start + fold(wanted) + end in text


@cache
def bundled_names() -> list[str]:
    return sorted(path.stem for path in FOLDER.glob("*.yml"))


@cache
def bundled(name: str) -> Layout:
    keys = _keys((FOLDER / f"{name}.yml").read_text("utf-8"), name, is_bundled=True)
    return _extended(keys, name=name, is_bundled=True)


def parse_layout(text: str, place: str) -> Layout:
    keys = _keys(text, place)
    return _extended({"title": "A table in a layout of your own"} | keys, name=place, own_keys=keys)


def read_layout_file(path: Path) -> str:
    if not path.is_file():
        raise CarbonbookError(f"{path}: no such file. `carbonbook layout FILE` writes a layout.")
    limits.refuse_beyond(limits.LAYOUT_BYTES, path.stat().st_size, "bytes", str(path))
    data = path.read_bytes()
    try:  # PowerShell saves what a command prints as UTF-16
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeError as error:
        raise CarbonbookError(f"{path}: this is no layout in UTF-8. Save it as UTF-8.") from error


def _extended(keys: dict[str, Any], **identity: Any) -> Layout:
    """A layout's own keys go before those of the one that it extends."""
    if parent := keys.get("extends"):
        base = bundled(parent)
        for name in _KEYS.keys() - {"recognise", "extends"}:
            if isinstance(theirs := getattr(base, name), dict):
                keys[name] = theirs | keys.get(name, {})
            keys.setdefault(name, theirs)
        keys["labels"] = {
            kind: base.labels.get(kind, {}) | table for kind, table in keys["labels"].items()
        }
    layout = Layout(**keys, **identity)
    check_places(layout)
    for kind in filter(None, (layout.down, layout.across, *layout.columns.values())):
        for part in kind.split(" - "):
            _check_choice(layout.name, "kind of column", part, [*KINDS, *layout.labels])
    return layout


def is_blanked(meaning: Meaning) -> bool:
    return isinstance(meaning, str) and meaning.startswith(("leave out", "ignore"))


def check_places(layout: Layout) -> None:
    where = f"{layout.name}: " if layout.name and not layout.is_bundled else ""
    for text in layout.positions:
        if not position(text):
            raise CarbonbookError(
                f"{where}{quoted(text)} is no position. Write row 7, row 7-9, column C or cell C7."
            )
    for area, meaning in layout.areas:
        if area.of and (area, meaning) not in layout.edits:
            raise CarbonbookError(
                f"{where}only a cell, or rows that are left out, can be those of "
                f"{quoted(area.of)} alone. Read that apart from the rest."
            )
    for block in layout.blocks:
        if not ranges(text := block.get("cells", "")):
            raise CarbonbookError(
                f"{where}{quoted(text)} is no range of cells. Write it as A3:K40."
            )


def parse_meaning(text: str) -> Meaning:
    """Words, or facts by name as a layout writes them: {flow: own_use, sector: refining}."""
    if not text.startswith("{"):
        return text
    meaning: Meaning = _keys(f"given: {text}", "--map")["given"]
    return meaning


_KEYS = {
    each.name: each.type
    for each in fields(Layout)
    if each.name not in ("name", "is_bundled", "own_keys")
}


def _keys(text: str, place: str, is_bundled: bool = False) -> dict[str, Any]:
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    try:
        if not is_bundled:
            _refuse_tricks(text, loader, place)
        keys = yaml.load(text, loader) or {}
    except yaml.YAMLError as error:
        line = f", line {mark.line + 1}" if (mark := getattr(error, "problem_mark", None)) else ""
        raise CarbonbookError(
            f"{place}{line}: this is not valid YAML ({getattr(error, 'problem', error)}). "
            "Put quotation marks around a label that holds a colon or starts with a sign."
        ) from error
    if not isinstance(keys, dict):
        raise CarbonbookError(f"{place}: this is no layout. `carbonbook layout FILE` writes one.")
    keys = {key: value for key, value in keys.items() if value != ""}
    for key, value in keys.items():
        _check_choice(place, "key", key, list(_KEYS))
        if not _is_a(value, _KEYS[key]):
            raise CarbonbookError(
                f"{place}: {key} has the wrong shape. See docs/guides/layouts.md."
            )
    for key in {"labels", "conventions", "columns", "given", "positions"} & set(keys):
        keys[key] = {name: value for name, value in keys[key].items() if value}
    for key, value in keys.get("conventions", {}).items():
        _check_choice(place, "convention", key, list(CONVENTIONS))
        _check_choice(place, key, value, list(CONVENTIONS[key]))
    for key, choices in {"extends": bundled_names(), "blank": ["nothing", "missing"]}.items():
        if key in keys:
            _check_choice(place, key, keys[key], choices)
    return keys


def _refuse_tricks(text: str, loader: Any, place: str) -> None:
    depth = 0
    for event in yaml.parse(text, loader):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        if isinstance(event, yaml.AliasEvent) or getattr(event, "tag", None) or depth > 4:
            line = getattr(event.start_mark, "line", 0) + 1
            raise CarbonbookError(
                f"{place}, line {line}: a layout is plain text, lists and "
                "mappings. Take out the tag, alias or nesting, or put the label in quotation marks."
            )


def _is_a(value: object, shape: Any) -> bool:
    origin, parts = get_origin(shape), get_args(shape)
    if origin is list:
        return isinstance(value, list) and all(each and _is_a(each, parts[0]) for each in value)
    if origin is dict:
        # A heading with only comments under it is read as empty text.
        return (
            value == ""
            or isinstance(value, dict)
            and all(_is_a(each, parts[1]) for each in value.values())
        )
    return any(_is_a(value, part) for part in parts) if parts else isinstance(value, shape)


def _check_choice(place: str, what: str, text: str, choices: list[str]) -> None:
    if text not in choices:
        mend = did_you_mean(text, choices) or f"Use one of: {', '.join(choices)}."
        raise CarbonbookError(f"{place}: unknown {what} {quoted(text)}. {mend}".strip())
