"""What the methods of a `Book` return, where that is no table."""

import base64
import html
import re
from dataclasses import dataclass
from pathlib import Path


def printable(text: object) -> str:
    """Without control characters, which would steer a terminal and which no picture can hold."""
    return re.sub("[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]", "\ufffd", str(text))


class Record:
    """A notebook shows it in the words that the command line prints. Give it a `__str__`."""

    def __repr__(self) -> str:
        return printable(self)


@dataclass(frozen=True, repr=False)
class Written(Record):
    """A file or folder that was written."""

    path: Path
    remarks: tuple[str, ...]

    def __str__(self) -> str:
        return "\n".join(self.remarks)

    def __fspath__(self) -> str:
        return str(self.path)


@dataclass(frozen=True, repr=False)
class Drawn(Written):
    """A report or a chart, which a notebook shows in the cell."""

    def _repr_mimebundle_(self, **_: object) -> dict[str, str]:
        if self.path.suffix.lower() == ".png":
            return {"image/png": base64.b64encode(self.path.read_bytes()).decode()}
        text = self.path.read_text("utf-8")
        if self.path.suffix.lower() == ".svg":
            return {"image/svg+xml": text}
        size = 'style="width: 100%; height: 48rem; border: 0"'
        frame = (
            f'<iframe sandbox="allow-scripts allow-downloads" {size} srcdoc="{html.escape(text)}">'
        )
        return {"text/html": f"{frame}</iframe>"}
