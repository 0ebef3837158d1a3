"""The reference pages, from the project's own declarations. None of them needs a build."""

import argparse
import csv
import re
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import jinja2
import yaml

from carbonbook.cli import new_parser
from carbonbook.inputs.templates import kinds_of_table
from carbonbook.readers import by_layout, readers
from carbonbook.readers.by_layout import layout
from docgen.project import ROOT

__all__ = ["checks", "coded_formats", "commands", "layouts", "marts", "tidy_kinds"]


def _cell(text: object) -> str:
    """One line. Outside code, what Markdown would take for markup is escaped."""
    parts = " ".join(str(text or "").split()).split("`")
    parts[::2] = [re.sub(r"([*<])", r"\\\1", part) for part in parts[::2]]
    return "`".join(parts).replace("|", r"\|")


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    lines = [header, ["---"] * len(header), *rows]
    print("", *(f"| {' | '.join(line)} |" for line in lines), "", sep="\n")


def _link(text: str, path: Path) -> str:
    return f"[{text}](../../{path.resolve().relative_to(ROOT).as_posix()})"


def commands() -> None:
    [choice] = [each for each in new_parser()._actions if each.nargs == argparse.PARSER]
    parsers: Any = choice.choices
    _table(
        ("Command", "Does"),
        ((f"[`{name}`](#{name})", _cell(each.description)) for name, each in parsers.items()),
    )
    for name, parser in parsers.items():
        actions = [each for each in parser._actions if each.dest != "help"]
        words = [_usage(each) for each in actions if each.required or not each.option_strings]
        if len(words) < len(actions):
            words.append("[options]")
        print(f"## {name}\n\n{parser.description}\n\n    {' '.join(['carbonbook', name, *words])}")
        if actions:
            rows = ((_cell(f"`{_usage(each)}`"), _help(each)) for each in actions)
            _table(("Argument", "Meaning"), rows)
        else:
            print()


def _usage(action: argparse.Action) -> str:
    """argparse's own wording differs between versions of Python."""
    value = action.metavar or "|".join(action.choices or ()) or action.dest.upper()
    value = {0: "", "?": f"[{value}]", "*": f"[{value}...]", "+": f"{value}..."}.get(
        action.nargs, value
    )
    return " ".join([*action.option_strings[-1:], value]).strip()


def _help(action: argparse.Action) -> str:
    sentences = [(action.help or "") % vars(action)]
    if action.choices and action.metavar:
        sentences.append("one of " + ", ".join(f"`{each}`" for each in action.choices))
    if action.default and str(action.default) not in sentences[0]:
        sentences.append(f"by default `{action.default}`")
    return _cell(". ".join(each[0].upper() + each[1:].rstrip(".") for each in sentences if each))


def marts() -> None:
    shared = "".join(path.read_text("utf-8") for path in sorted(ROOT.glob("models/**/*.md")))
    blocks = dict(re.findall(r"{% docs (\w+) %}(.*?){% enddocs %}", shared, re.S))
    environment = jinja2.Environment()

    def described(node: dict[str, Any]) -> str:
        return _cell(environment.from_string(node["description"]).render(doc=blocks.__getitem__))

    topics: dict[Path, list[dict[str, Any]]] = {}
    for path in (
        *sorted(ROOT.glob("models/reporting/*.yml")),
        *sorted(ROOT.glob("models/marts/*/*.yml")),
    ):
        models = yaml.safe_load(path.read_text("utf-8")).get("models", [])
        topics.setdefault(path.parent, []).extend(models)
    _table(
        ("Topic", "Marts"),
        (
            (folder.name.title(), ", ".join("[`{name}`](#{name})".format(**m) for m in models))
            for folder, models in topics.items()
        ),
    )
    for folder, models in topics.items():
        print(f"## Topic: {folder.name}\n")
        for model in models:
            source = folder / f"{model['name']}.sql"
            print(f"### {model['name']}\n\n{described(model)} ({_link('Model', source)})")
            key = [column for each in model.get("constraints", ()) for column in each["columns"]]
            _table(
                ("Column", "Type", "Meaning"),
                (
                    (f"`{c['name']}`" + " (key)" * (c["name"] in key), c["data_type"], described(c))
                    for c in model["columns"]
                ),
            )


def layouts() -> None:
    def remarks(found: layout.Layout) -> str:
        return f"Refused: {found.refusal}" if found.refusal else " ".join(found.notes)

    _table(
        ("Layout", "Reads", "Notes"),
        (
            (_link(f"`{name}`", layout.FOLDER / f"{name}.yml"), _cell(it.title), _cell(remarks(it)))
            for name in layout.bundled_names()
            for it in [layout.bundled(name)]
        ),
    )


def coded_formats() -> None:
    print("", *(f"- {each.FORMAT}" for each in readers() if each is not by_layout), "", sep="\n")


def tidy_kinds() -> None:
    rows = kinds_of_table().to_numpy()
    _table(("Kind", "Holds"), ((f"`{kind}`", _cell(description)) for kind, description in rows))


def checks() -> None:
    [seed] = ROOT.glob("seeds/*/checks.csv")
    rows = list(csv.DictReader(seed.read_text("utf-8").splitlines()))
    outcomes = {"error": "Stops the build", "warning": "Warns"}
    for suite in sorted({row["suite"] for row in rows}):
        print(f"\n### {suite}")
        _table(
            ("Check", "Expects", "If unmet", "Tolerance"),
            (
                (
                    f"`{row['check_name']}`",
                    _cell(row["description"]),
                    outcomes[row["severity"]],
                    row["tolerance"],
                )
                for row in rows
                if row["suite"] == suite
            ),
        )
