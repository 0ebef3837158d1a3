import gc
import json
import os
import pickle
import shutil
import subprocess
from pathlib import Path

import in_process
import pytest
from adding_support import Desk
from filelock import FileLock
from shared_builds import ByBuild
from stand_in import closed_port
from support import (
    FORMULAS,
    MARKUP,
    PLAIN_TEXTS,
    SAMPLES,
    Warehouse,
    bundled_folder,
    carbonbook,
    write_dataset,
)

from carbonbook.folder.paths import project_folder
from carbonbook.warehouse import dbt

RESULTS = Path(__file__).parent / "results"
LONGEST = "test_updating.py"
NOT_SLOW = "this test runs dbt, so give it @pytest.mark.slow"
# A download that names no stand-in meets a closed port, here and in every command that a test runs.
NO_NETWORK, os.environ["CARBONBOOK_BASE_URL"] = closed_port()
dbt.start_dbt = in_process.start_dbt
gc.set_threshold(200_000, 50, 100)  # saves nearly two seconds in each of many builds


def pytest_xdist_make_scheduler(config, log):
    return ByBuild(config, log)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Mark what is plainly slow. Files with slow tests go first, so that no core idles later."""
    for item in items:
        if RESULTS in item.path.parents or {"bundled", "awkward"} & set(item.fixturenames):
            item.add_marker(pytest.mark.slow)
    slow = {item.path for item in items if item.get_closest_marker("slow")}
    items.sort(key=lambda item: (item.path.name != LONGEST, item.path not in slow))


@pytest.hookimpl(tryfirst=True)
def pytest_runtest_setup(item):
    """Every build of a slow test starts from the bundled one. Under `make quick`, any fails."""
    if item.get_closest_marker("slow"):
        os.environ["CARBONBOOK_START_FROM"] = str(bundled_folder())
    elif item.config.option.markexpr == "not slow":
        os.environ["CARBONBOOK_START_FROM"] = NOT_SLOW


@pytest.fixture(scope="session")
def bundled():
    """The warehouse of the bundled data."""
    return Warehouse(bundled_folder())


@pytest.fixture(scope="session")
def samples():
    if not SAMPLES:
        pytest.skip("CARBONBOOK_SAMPLES does not name a folder of sample files")
    return SAMPLES


@pytest.fixture(scope="session")
def awkward(tmp_path_factory):
    """A small country with gaps, and texts that look like formulas and markup."""
    base = tmp_path_factory.getbasetemp()
    # pytest-xdist's workers share the first one's.
    folder = (base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "awkward"
    with FileLock(folder.with_suffix(".lock")):
        if not (output := folder.with_suffix(".pickle")).exists():
            write_awkward(folder)
            output.write_bytes(pickle.dumps(carbonbook(folder, "build")))
    warehouse = Warehouse(folder)
    warehouse.output = pickle.loads(output.read_bytes())
    assert warehouse.output.returncode == 0, warehouse.output.stderr
    return warehouse


def write_awkward(folder):
    statistics = """
        region,year,fuel,flow,value,unit
        ISL,2018,natural_gas,imports,1000,TJ
        ISL,2018,wood_wood_waste,production,1000,TJ
        ISL,2019,natural_gas,imports,,TJ
        ISL,2020,natural_gas,imports,0,TJ
        ISL,2021,natural_gas,imports,2000,TJ
        ISL,2021,crude_oil,imports,,TJ
    """
    sources = [f"source,publisher\ntiny,{MARKUP}"]
    sources += [f"text_{number},{text}" for number, text in enumerate((*FORMULAS, *PLAIN_TEXTS))]
    write_dataset(folder, "tiny", statistics, sources="\n".join(sources))
    in_wrong_unit = "region,year,fuel,flow,value,unit\nMLT,2018,natural_gas,imports,1000,PJ"
    write_dataset(folder, "huge", in_wrong_unit)


@pytest.fixture(scope="session")
def other_reader(tmp_path_factory):
    """Runs a script among pyam, primap2 and DuckDB 1.x, and returns the JSON that it prints."""
    environment = Path(os.environ.get("CARBONBOOK_READERS", project_folder() / ".venv-readers"))
    if not (python := environment.absolute() / "bin" / "python").exists():
        pytest.skip("pyam, primap2 and DuckDB 1.x are not installed: run `make readers`")

    # pyam's libraries would keep files in the home folder, with paths that outlast a checkout.
    own = str(tmp_path_factory.mktemp("readers"))
    variables = os.environ | {"IXMP4_STORAGE_DIRECTORY": own, "IAM_UNITS_CACHE": own}

    def run(folder, script):
        result = subprocess.run(
            [python, "-I", "-c", script], cwd=folder, env=variables, capture_output=True, text=True
        )
        assert result.returncode == 0, result.stderr
        return json.loads(result.stdout.splitlines()[-1])

    return run


@pytest.fixture(scope="module")
def browser():
    """The system's Chromium, cut off from the network."""
    from playwright.sync_api import sync_playwright

    if not (chromium := os.environ.get("CARBONBOOK_CHROMIUM") or shutil.which("chromium")):
        pytest.skip("there is no browser: install chromium, or name one in CARBONBOOK_CHROMIUM")
    offline = [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-quic",
        "--disable-sync",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--no-first-run",
    ]
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=offline)
        yield browser
        browser.close()


@pytest.fixture
def desk(tmp_path):
    """An empty folder to add files in."""
    return Desk(tmp_path)
