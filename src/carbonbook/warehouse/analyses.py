"""Find the SQL that a user means: a query, a file, or one of the project's analyses."""

import codecs
import re
from collections.abc import Callable
from pathlib import Path

from carbonbook.errors import CarbonbookError, did_you_mean
from carbonbook.folder.paths import WAREHOUSE, project_folder
from carbonbook.warehouse.query import Result

# An analysis uses no Jinja but ref() of a table, so it runs without dbt.
_REF = re.compile(r"""\{\{-?\s*ref\(\s*(?:['"]\w+['"]\s*,\s*)?(['"])(\w+)\1\s*\)\s*-?\}\}""")


def analyses(folder: Path | None = None) -> dict[str, Path]:
    """Ours, and those of the study in the folder."""
    roots = filter(None, (project_folder(), folder))
    return {path.stem: path for root in roots for path in sorted(root.glob("analyses/**/*.sql"))}


def question(path: Path) -> str:
    """The first sentence of the comment that opens an analysis."""
    comment = re.match(r"(--.*\n)*", path.read_text("utf-8"))
    text = " ".join((comment[0] if comment else "").replace("--", " ").split())
    return re.split(r"(?<=[.?])(?<!et al\.) ", text)[0]


def questions(folder: Path | None = None) -> Result:
    rows = [(name, question(path)) for name, path in analyses(folder).items()]
    return Result(["analysis", "question"], rows)


def resolve(argument: str, locate: Callable[[str], Path] = Path, folder: Path | None = None) -> str:
    """The SQL that the argument is or names. A file of that name wins over an analysis."""
    # Named with its database, a table is found in any default schema, and never among the CTEs.
    return _REF.sub(rf"{WAREHOUSE.stem}.\2", _find(argument, locate, folder))


def _find(argument: str, locate: Callable[[str], Path], folder: Path | None) -> str:
    if path := _file(argument, locate):
        return decode(path.read_bytes(), argument)
    known = analyses(folder)
    name = argument.removeprefix("analyses/").removesuffix(".sql")
    if name in known:
        return known[name].read_text("utf-8")
    if re.fullmatch(r"[\w./\\:~][\w./\\:~-]*|[^\n'\"*]*\.sql", argument):
        hint = did_you_mean(name, known)
        raise CarbonbookError(
            f'"{argument}" is no file, analysis or query. {hint}`carbonbook sql` lists analyses.'
        )
    return argument


def _file(argument: str, locate: Callable[[str], Path]) -> Path | None:
    try:
        return path if (path := locate(argument)).is_file() else None
    except OSError:  # a query is longer than any file name
        return None


def decode(content: bytes, name: str) -> str:
    """UTF-8, or the UTF-16 that PowerShell writes."""
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return content.decode("utf-16" if is_wide else "utf-8-sig")
    except UnicodeDecodeError as error:
        raise CarbonbookError(f"{name} is not UTF-8 text. Save it as UTF-8.") from error
