"""What the layout reader made of a file: for its refusals, and for `carbonbook layout`."""

import json
import re
import shlex
from collections import Counter
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import yaml

from carbonbook.readers.by_layout.advice import mapped, some
from carbonbook.readers.by_layout.layout import Layout
from carbonbook.readers.facts import NONE, Facts
from carbonbook.readers.protocol import Reading
from carbonbook.sheets.sheet import letter

if TYPE_CHECKING:
    from carbonbook.readers.by_layout.arrangement import Arrangement
    from carbonbook.readers.by_layout.layers import Layer

# Each fact that an option can give, and that option.
OPTIONS = {
    "region": "region",
    "period": "year",
    "fuel": "fuel",
    "flow": "flow",
    "unit": "unit",
    "heat_basis": "heat",
}
_EXAMPLES = {"region": "POL", "period": "2020", "fuel": "coal", "flow": "consumption", "unit": "kt"}
_PLURALS = {"heat_basis": "heat bases", "label": "labels", None: "labels that are not known"}
_CONVENTIONS = {
    "stock_change_means": "build, if a positive change goes into stocks, or draw",
    "absent_flow": "what a flow without a row is: zero, or unknown",
}
_EXPLAINED = {
    "columns": [
        "What each column of labels holds, by its header: region, year, month, fuel, flow, sector,",
        'unit, heat_basis, note, value, label (a mix, such as "Coal imports (kt)") or ignore.',
    ],
    "given": ["What the file does not say. Fill it in here, or give it as an option."],
    "conventions": ["Fill these in where the file leaves them open."],
    "labels": [
        "What each label means, in words that carbonbook knows, such as: lignite; imports; road;",
        "hard coal, production, kt; or leave out. The comments show how other labels are read.",
    ],
}
_MOST_SHOWN, _MANY_LABELS = 300, 10
Label = tuple[str, str]


@dataclass
class Finding:
    """One sheet. A label is its kind and its text."""

    arrangement: "Arrangement"
    layers: list[tuple[str, str | None]] = field(default_factory=list)
    known: dict[Label, Facts] = field(default_factory=dict)
    # Labels that carry figures, with the first row of each; and those that the layout passes over.
    unknown: dict[Label, int] = field(default_factory=dict)
    # Why a label is refused, if that is not just for being unknown.
    causes: dict[Label, str] = field(default_factory=dict)
    passed_over: dict[Label, None] = field(default_factory=dict)
    columns_left_out: dict[str, list[str]] = field(default_factory=dict)
    from_titles: dict[str, str] = field(default_factory=dict)
    # In how many places the fuels add up to the printed total, and in how many that was checked.
    fuel_totals: tuple[int, int] = (0, 0)
    assumed: dict[str, str] = field(default_factory=dict)
    ambiguous: dict[str, list[str]] = field(default_factory=dict)
    # Facts that figures lack, with the rows if others have them.
    lacking: dict[str, list[int]] = field(default_factory=dict)
    faults: list[str] = field(default_factory=list)
    # The options that would settle those faults.
    mends: list[str] = field(default_factory=list)
    # The options that the table contradicts.
    contradicted: set[str] = field(default_factory=set)
    hints: list[str] = field(default_factory=list)
    # By fact: why what a title seems to say of it is not taken.
    halves: dict[str, str] = field(default_factory=dict)
    # Text that is not read. Each doubt has the text that would settle it, and the rest is listed.
    doubts: dict[str, str] = field(default_factory=dict)
    unread: list[str] = field(default_factory=list)

    def refuse(self, fault: str, *mends: str) -> None:
        self.faults.append(fault)
        self.mends += mends

    @property
    def place(self) -> str:
        return self.arrangement.sheet.place

    @property
    def is_refused(self) -> bool:
        return bool(self.unknown or self.lacking or self.ambiguous or self.faults)

    @property
    def names_something(self) -> bool:
        """Whether it is a table about fuel or places at all, and not a sheet of notes."""
        named = (
            facts.fuel or facts.flow or facts.region or facts.sector
            for facts in self.known.values()
        )
        return any(named) or ("fuel" in self.from_titles and "unit" in self.from_titles)

    def saw(self, layer: "Layer") -> None:
        if layer.where and not (layer.kind is None and layer.where.startswith("the headings")):
            self.layers.append((layer.where, layer.kind))
        for text, facts in zip(layer.texts[:_MOST_SHOWN], layer.meanings, strict=False):
            if text and facts and not (facts.doubt and layer.kind is None):
                self.known.setdefault((layer.kind or "label", text), facts)

    def understood(self) -> str:
        parts = [f"{_PLURALS.get(kind, f'{kind}s')} in {where}" for where, kind in self.layers]
        first, *rest = map(letter, self.arrangement.figures)
        parts.append(f"figures in column{f's {first} to {rest[-1]}' if rest else f' {first}'}")
        parts += [
            f"the {_name(name)} {text} from a title" for name, text in self.from_titles.items()
        ]
        return "; ".join(dict.fromkeys(parts))

    def why_lacking(self, name: str) -> str:
        option = f"--{OPTIONS[name]}"
        if choices := self.ambiguous.get(name):
            named = " or ".join(choices)
            return f"the titles name the {_name(name)} as {named}. Say which with {option}."
        if name in self.halves:
            return f"{self.halves[name]} Give {option}."
        if self.lacking[name]:
            return f"these figures have no {_name(name)}. Label them, or give {option}."
        unread = f" Not understood: {some(self.unread, 2)}." if self.unread else ""
        return f"nothing names the {_name(name)}. Give {option}.{unread}"


def _name(fact: str) -> str:
    return "year" if fact == "period" else fact.replace("_", " ")


def advise(findings: list[Finding], path: str, reading: Reading) -> None:
    """What was understood, and the options to give. Only a refusal shows them."""
    if not (refused := [finding for finding in findings if finding.is_refused or finding.mends]):
        return
    lacking = dict.fromkeys(name for each in refused for name in (*each.lacking, *each.ambiguous))
    # Where only some figures lack a fact, their positions are among the mends.
    wanted = [
        f"--{OPTIONS[name]} {OPTIONS[name].upper()}"
        for name in lacking
        if not all(each.lacking.get(name) for each in refused)
    ]
    wanted += [mapped(text) for each in refused for _, text in each.unknown]
    wanted += [mend for each in refused for mend in each.mends]
    lines = [f"Understood: {refused[0].understood()}.", *refused[0].hints]
    if len({each.place for each in findings}) > 1:
        best = min(findings, key=lambda each: (each.is_refused, len(each.unknown)))
        name = shlex.quote(best.arrangement.sheet.name)
        lines.append(f"To read only some sheets, name each, as in --sheet {name}.")
    kinds = Counter(kind for kind, _ in refused[0].unknown)
    for kind in [kind for kind in ("flow", "sector") if kinds[kind] > _MANY_LABELS]:
        lines.append(
            f"If no total needs them, give --map 'unknown {kind}s=leave out', or add up the rows "
            "of their column with --sum."
        )
    if any(finding.unknown for finding in refused):
        lines.append(f"For many labels, `carbonbook layout {shlex.quote(path)}` writes a layout.")
    reading.hints.append(f"{path}: {' '.join(lines)}")
    reading.mends += wanted
    reading.contradicted.update(*(each.contradicted for each in refused))


def as_yaml(layout: Layout, findings: list[Finding], place: str) -> str:
    """A layout that reads the file as it was read, with what is not known left to fill in."""
    own = dict(layout.own_keys)
    lines = [_comment(f"A layout for {place}, to give to `carbonbook add` with --layout.")]
    if base := layout.name if layout.is_bundled else own.pop("extends", ""):
        lines += [_comment(f"Recognised: {layout.title}."), f"extends: {base}"]
    lines += dict.fromkeys(_comment(f"Found: {each.understood()}.") for each in findings[:3])
    if not findings:
        own.pop("header", None)
        lines += ["# No table of figures was found. Name one label of its header row.", "header:"]
    if not base and (
        sheets := [name for each in findings if (name := each.arrangement.sheet.name)]
    ):
        own.setdefault("sheets", list(dict.fromkeys(sheets)))
    lacking = dict.fromkeys(name for each in findings for name in (*each.lacking, *each.ambiguous))
    sections = {
        "columns": {}
        if base
        else {
            name: (kind, "" if kind else "not read") for name, kind in _columns(findings).items()
        },
        "given": {
            _name(name).replace(" ", "_"): ("", f"such as {_EXAMPLES.get(name, 'net')}")
            for name in lacking
        },
        "conventions": {} if base else {name: ("", hint) for name, hint in _CONVENTIONS.items()},
    }
    for key, found in sections.items():
        if entries := found | {name: (text, "") for name, text in own.pop(key, {}).items()}:
            lines += ["", *map(_comment, _EXPLAINED[key]), f"{key}:"]
            lines += [f"  {_line(name, *entry)}" for name, entry in entries.items()]
    labels = _labels(findings, own.pop("labels", {}))
    if own:
        lines += ["", yaml.safe_dump(own, allow_unicode=True, sort_keys=False).rstrip()]
    return "\n".join([*lines, "", *map(_comment, _EXPLAINED["labels"]), "labels:", *labels, ""])


def _line(key: str, meaning: object, hint: str = "") -> str:
    value = _text(meaning) if meaning else ""
    return f"{_text(key)}: {value}".rstrip() + (f"  # {hint}" if hint else "")


def _columns(findings: list[Finding]) -> dict[str, str]:
    return {
        column.header: (column.kind or "label") if is_read else ""
        for each in findings
        for is_read, columns in ((True, each.arrangement.labels), (False, each.arrangement.unread))
        for column in columns
        if column.header and not column.part
    }


def _labels(findings: list[Finding], own: dict[str, dict[str, object]]) -> list[str]:
    unknown = dict.fromkeys(
        label for each in findings for label in (*each.unknown, *each.passed_over)
    )
    headers = {column.header for each in findings for column in each.arrangement.unread}
    doubted = (text for each in findings for text in each.doubts.values())
    unknown |= dict.fromkeys(("label", text) for text in doubted if text and text not in headers)
    known = {label: facts for each in findings for label, facts in each.known.items()}
    lines = []
    for kind in dict.fromkeys([*own, *(kind for kind, _ in (*unknown, *known))]):
        given = {text: meaning for text, meaning in own.get(kind, {}).items() if meaning}
        entries = [
            _line(text, "", "not known")
            for each, text in unknown
            if each == kind and text not in given
        ]
        entries += [_line(text, meaning) for text, meaning in given.items()]
        read = [
            _comment(_line(text, _meaning(facts)))
            for (each, text), facts in known.items()
            if each == kind
            and text not in given
            and (each, text) not in unknown
            and list(facts.given) != ["period"]
        ]
        if entries or read:
            lines += [
                f"  {_text(kind)}:",
                *(f"    {each}" for each in entries + read[:_MOST_SHOWN]),
            ]
    return lines


def _meaning(facts: Facts) -> str:
    if facts.left_out or facts.fuel == NONE:
        return f"leave out, {facts.left_out}" if facts.left_out else "total"
    names = ("region", "period", "fuel", "flow", "sector", "unit", "heat_basis", "gas", "component")
    return ", ".join(str(fact) for name in names if (fact := getattr(facts, name))) or "ignore"


def _text(text: object) -> str:
    """In quotation marks where it needs them, with nothing that YAML or a terminal would obey."""
    if isinstance(text, str) and re.fullmatch(r"[^\W\d](?:[\w ,().]*[\w)])?", text):
        return text
    return "".join(
        char if char.isprintable() else f"\\U{ord(char):08x}"
        for char in json.dumps(text[:500] if isinstance(text, str) else text, ensure_ascii=False)
    )


def _comment(text: str) -> str:
    return "# " + re.sub(r"\s", " ", "".join(char if char.isprintable() else " " for char in text))
