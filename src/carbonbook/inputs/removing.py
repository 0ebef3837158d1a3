"""Take an entry out of inputs/, unless another needs it."""

from pathlib import Path

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store, verifying
from carbonbook.folder.lock import one_at_a_time
from carbonbook.inputs import trial
from carbonbook.inputs.checks import dependants
from carbonbook.progress import Progress, Step, silent
from carbonbook.sheets.faults import quoted


def remove(folder: Path, names: list[str], progress: Progress = silent) -> list[str]:
    """Return the names as they were stored."""
    with one_at_a_time(folder, progress):
        store.finish_change(folder)
        entries, chosen = store.entries(folder), []
        for name in names:
            if not (entry := store.find(folder, name)):
                stored = ", ".join(entry.name for entry in entries) or "nothing"
                raise CarbonbookError(
                    f"nothing was added as {quoted(name)}, and bundled data cannot be removed. "
                    f"inputs/ holds {stored}."
                )
            chosen.append(entry)
        # A damaged entry cannot be asked what it needs or gives, and must not stand in the way.
        entries = list(filter(verifying.is_sound, entries))
        others = [entry for entry in entries if entry not in chosen]
        if others and (needs := dependants(Catalogue(entries), Catalogue(others), others)):
            raise CarbonbookError(
                f"{'; '.join(needs)}. Remove that too, or replace it first. Nothing was removed."
            )
        if any(map(trial.may_depend_on_others, others)):
            progress(Step("Trying the build's checks", is_slow=True))
            try:
                trial.try_gate(folder, others, f"without {', '.join(names)}")
            except CarbonbookError as error:
                mend = "Remove what needs it too. Nothing was removed."
                raise CarbonbookError(f"{error}\n{mend}") from error
        store.discard(folder, [entry.name for entry in chosen])
    return [entry.name for entry in chosen]
