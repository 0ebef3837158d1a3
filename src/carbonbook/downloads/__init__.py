"""Fetch a publisher's tables, and store them as `add` would."""

import hashlib
import os
import tempfile
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from carbonbook.contracts.catalogue import Catalogue
from carbonbook.downloads import sources
from carbonbook.downloads.client import Client
from carbonbook.downloads.fetching import Fetched, fetch
from carbonbook.errors import CarbonbookError
from carbonbook.folder import store
from carbonbook.inputs.adding import add_files, check_name
from carbonbook.inputs.records import Added
from carbonbook.options import Options
from carbonbook.progress import Progress
from carbonbook.readers.places import Places
from carbonbook.sheets.faults import LeftOut, Unreadable


def download(
    folder: Path,
    source_name: str,
    places: Sequence[str],
    dataset: str | None,
    base_url: str | None,
    overwrite: bool,
    progress: Progress,
    absent_flow: str | None = None,
) -> Added:
    source = sources.find(source_name, base_url)
    regions = _regions(source, places)
    if dataset is None:
        dataset = "_".join([source.name, *regions]).lower().replace("-", "_")[:60]
    check_name(dataset)
    files = list(fetch(Client(source, progress), regions))
    addresses = " ".join(file.address for file in files)
    citation = _citation_of_same(folder, dataset, files) or (
        f"Downloaded on {datetime.now(UTC):%Y-%m-%d} from {addresses} (licence: {source.licence})"
    )
    options = Options.of({"dataset": dataset, "citation": citation, "absent_flow": absent_flow})
    with tempfile.TemporaryDirectory() as scratch:
        paths = [Path(scratch, file.name) for file in files]
        for path, file in zip(paths, files, strict=True):
            path.write_bytes(file.content)
        # Messages name the files, but not a folder that will be gone.
        gone = scratch + os.sep
        try:
            added = add_files(folder, paths, options, overwrite, False, progress, regions)
        except CarbonbookError as error:
            fault = str(error).replace(gone, "")
            raise CarbonbookError(f"{fault}\nThe download came from {addresses}") from error
    closing = "".join(f"\n  {line}" for line in (citation, source.remark) if line)
    told = (
        replace(each, description=each.description.replace(gone, "") + closing)
        for each in added.entries
    )
    return replace(added, entries=tuple(told))


def _regions(source: sources.Source, places: Sequence[str]) -> list[str]:
    """The countries to ask for. None, of a source that serves one file for all."""
    known, regions = Places(Catalogue([])), []
    for place in places:
        try:
            regions.append(known(place))
        except (Unreadable, LeftOut) as error:
            raise CarbonbookError(
                f'"{place}" is no country that carbonbook knows. Give its name or its ISO code.'
            ) from error
    if source.only_region and set(regions) - {source.only_region}:
        raise CarbonbookError(f"{source.name} covers only {source.only_region}.")
    if source.codes and not regions:
        raise CarbonbookError(f"name a country, as in `carbonbook download {source.name} ITA`.")
    return list(dict.fromkeys(regions)) if source.codes else []


def _citation_of_same(folder: Path, dataset: str, files: list[Fetched]) -> str | None:
    """Files that have not changed keep the date of their first download."""
    manifest = store.manifest_of(entry) if (entry := store.find(folder, dataset)) else {}
    stored = {file["sha256"] for file in manifest.get("files", ())}
    is_same = stored == {hashlib.sha256(file.content).hexdigest() for file in files}
    return manifest["options"].get("citation") if is_same else None
