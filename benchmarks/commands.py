"""Time whole commands, of this checkout or of the release."""

import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
RELEASE = "a51acf1"
# These would let a cold run borrow from an earlier one.
_SHORTCUTS = ("CARBONBOOK_SIMULATIONS", "CARBONBOOK_START_FROM", "CARBONBOOK_TEST_FOLDER", "DBT_")


@dataclass(frozen=True, order=True)
class Cost:
    """Of a command and all that it starts. The memory is that of its largest process."""

    seconds: float
    cpu_seconds: float
    memory_gb: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.cpu_seconds:.1f} s of CPU, {self.memory_gb:.2f} GB"


def checkout_release(folder: Path) -> Path:
    """The release's files, from git's history. They run on this environment's libraries."""
    folder.mkdir()
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=ROOT)
    subprocess.run(["tar", "-x"], input=archive, cwd=folder, check=True)
    subprocess.run([sys.executable, "-m", "compileall", "-q", folder / "src"], check=True)
    return folder


def carbonbook(folder: Path, *arguments: str, project: Path = ROOT) -> Cost:
    """Run the project's command in the folder. A failure ends the benchmark."""
    folder.mkdir(exist_ok=True)
    environment = {name: v for name, v in os.environ.items() if not name.startswith(_SHORTCUTS)}
    start = time.perf_counter()
    process = subprocess.Popen(
        [sys.executable, "-m", "carbonbook", *arguments],
        cwd=folder,
        env=environment | {"PYTHONPATH": str(project / "src")},
        stdout=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"carbonbook {' '.join(arguments)} failed.")
    memory_gb = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e9
    return Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, memory_gb)
