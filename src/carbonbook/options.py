"""What a user may say about the files that they add.

A field of `Options` becomes a flag of `add` and a keyword of `Book.add`, and is kept in the entry's
manifest. `Keywords` repeats it for editors. `--help` imports this, so it stays light.
"""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any, Literal, TypedDict, TypeVar

from carbonbook.errors import CarbonbookError, did_you_mean, one_of


def option(
    help: str,
    metavar: str | None = None,
    *,
    choices: tuple[str, ...] | None = None,
    type: Callable[[str], object] = str,
    is_repeated: bool = False,
) -> Any:
    """A repeated option holds a tuple. One of type `Path` is looked for as the files are."""
    metadata = {"help": help, "metavar": metavar, "choices": choices, "type": type}
    return field(
        default=() if is_repeated else None,
        metadata=metadata | {"action": "append" if is_repeated else "store"},
    )


@dataclass(frozen=True)
class Options:
    dataset: str | None = option("one name for all the files; else each file's stem", "NAME")
    factors: str | None = option("for files with no factors of their own; else ipcc2006", "SET")
    stock_change: str | None = option("what a positive stock change is", choices=("build", "draw"))
    absent_flow: str | None = option("what a flow without a row is", choices=("zero", "unknown"))
    decimal: str | None = option("the decimal mark, if it is ambiguous", choices=("point", "comma"))
    encoding: str | None = option("such as cp1250, if the text is misread", "NAME")
    kind: str | None = option("read as this kind of tidy table; see `template`", "KIND")
    heat: str | None = option(
        "the basis of heat, if the file does not say", choices=("gross", "net")
    )
    region: str | None = option("the place of every figure, if the file does not say", "REGION")
    year: int | None = option("their year, likewise", "YEAR", type=int)
    fuel: str | None = option("their fuel, likewise", "FUEL")
    flow: str | None = option("their flow, likewise, such as consumption", "FLOW")
    unit: str | None = option("their unit, likewise; kt CO2 or kt C makes a comparator", "UNIT")
    sheet: tuple[str, ...] = option("read only this sheet; repeatable", "NAME", is_repeated=True)
    layout: Path | None = option("where things stand; see `carbonbook layout`", "FILE", type=Path)
    non_energy_use: str | None = option(
        "whether the sectors' figures hold non-energy use", choices=("within", "beside")
    )
    lng: str | None = option("whether natural gas holds LNG", choices=("within", "beside"))
    citation: str | None = option("where and when the files were got, for `sources`", "TEXT")
    # A new option goes last, since programs may give these by position.
    cells: tuple[str, ...] = option("read only this block; repeatable", "A3:K40", is_repeated=True)
    map: tuple[str, ...] = option(
        "what a label, a line, `row 7` or `column C` means; repeatable",
        "LABEL=MEANING",
        is_repeated=True,
    )
    sum: tuple[str, ...] = option(
        "add up rows that differ only in this column; repeatable", "COLUMN", is_repeated=True
    )
    density: tuple[str, ...] = option(
        "tonnes in a cubic metre, for a fuel in litres or barrels; repeatable",
        "FUEL=NUMBER",
        is_repeated=True,
    )

    @property
    def decimal_mark(self) -> str | None:
        return {"point": ".", "comma": ","}.get(self.decimal or "")

    @classmethod
    def of(cls, keywords: Mapping[str, object]) -> "Options":
        """From keywords or from a manifest, held to what the command line would take."""
        declared = {each.name: each.metadata for each in fields(cls)}
        values: dict[str, Any] = {}
        for name, value in keywords.items():
            if name not in declared:
                mend = did_you_mean(name, declared).strip() or f"There are: {', '.join(declared)}."
                raise CarbonbookError(f'there is no option "{name}". {mend}')
            if value is None:
                continue
            if name == "map" and isinstance(value, Mapping):
                value = [f"{label}={meaning}" for label, meaning in value.items()]
            if declared[name]["action"] == "append":
                items = value if isinstance(value, list | tuple) else [value]
                values[name] = tuple(_checked(name, item, declared[name]) for item in items)
            else:
                values[name] = _checked(name, value, declared[name])
        return cls(**values)


class Keywords(TypedDict, total=False):
    """`Options` as an editor can complete them."""

    dataset: str | None
    factors: str | None
    stock_change: Literal["build", "draw"] | None
    absent_flow: Literal["zero", "unknown"] | None
    decimal: Literal["point", "comma"] | None
    encoding: str | None
    kind: str | None
    heat: Literal["gross", "net"] | None
    region: str | None
    year: int | None
    fuel: str | None
    flow: str | None
    unit: str | None
    sheet: str | Sequence[str] | None
    cells: str | Sequence[str] | None
    map: str | Sequence[str] | None
    sum: str | Sequence[str] | None
    layout: str | Path | None
    non_energy_use: Literal["within", "beside"] | None
    lng: Literal["within", "beside"] | None
    citation: str | None
    density: str | Sequence[str] | None


Method = TypeVar("Method", bound=Callable[..., object])


def spelled_out(method: Method) -> Method:
    """Show each option in a method's signature, which is what a notebook completes from."""
    signature = inspect.signature(method)
    *named, rest = signature.parameters.values()
    named += [
        inspect.Parameter(each.name, rest.KEYWORD_ONLY, default=None) for each in fields(Options)
    ]
    method.__dict__["__signature__"] = signature.replace(parameters=[*named, rest])
    return method


def _checked(name: str, value: object, declared: Mapping[str, Any]) -> object:
    if isinstance(value, list | tuple | set | dict):
        raise CarbonbookError(f"{name} takes one value, not {value!r}.")
    if declared["choices"]:
        return one_of(name, value, declared["choices"])
    try:
        return declared["type"](str(value))
    except ValueError as error:
        raise CarbonbookError(f"{name} cannot be {value!r}.") from error
