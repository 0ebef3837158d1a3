"""A few builds, each for several files of tests, since a build takes half a minute.

Each file adds its inputs at a desk of its own, and all that were collected for one build are built
together. So a file still runs alone, but the names of its entries must differ from the others'.
"""

import json
import os
import re
import subprocess
import sys
from functools import cache

import pytest
from adding_support import Desk
from support import Warehouse
from xdist.scheduler import LoadFileScheduling

from carbonbook import Book
from carbonbook.folder.paths import EXPECTATIONS, INPUTS, project_folder


class SharedBuild:
    """Decorates a function that adds files at a desk. That makes it a fixture: the warehouse, with
    what the function `said`."""

    def __init__(self, build):
        self._build, self._additions, self._outcome = build, [], None

    def __call__(self, add):
        self._additions.append(add)

        @pytest.fixture(scope="module", name=add.__name__)
        def fixture(tmp_path_factory):
            if not self._outcome:
                self._outcome = "failed for an earlier file"
                self._outcome = self._run(tmp_path_factory)
            assert isinstance(self._outcome, tuple), f"The build {self._outcome}."
            folder, said = self._outcome
            warehouse = Warehouse(folder)
            warehouse.said = said[add]
            return warehouse

        return fixture

    def _run(self, tmp_path_factory):
        folder, said = tmp_path_factory.mktemp("shared") / "it's [my] 数据", {}
        for add in self._additions:
            said[add] = add(desk := Desk(tmp_path_factory.mktemp("desk")))
            for part in (INPUTS, EXPECTATIONS):
                for path in (desk.folder / part).glob("[!.]*"):
                    (folder / part).mkdir(parents=True, exist_ok=True)
                    path.rename(folder / part / path.name)
        folder.mkdir(exist_ok=True)
        self._build(folder)
        return folder, said


@SharedBuild
def in_whole_build(folder):
    Book(folder).build()


@SharedBuild
def in_inventory_build(folder):
    Book(folder).build(only="inventory")


@SharedBuild
def in_samples_build(folder):
    Book(folder).build(vars={"draws": 1000, "nowcast_draws": 1000, "pollutant_draws": 500})


@SharedBuild
def in_wheel_build(folder):
    """By an installed wheel's command and from nothing, so it must hold every seed and model."""
    place = folder.parent
    build = [sys.executable, "-m", "build", "--no-isolation", "--outdir", place, project_folder()]
    subprocess.run(build, check=True)
    [wheel] = place.glob("*.whl")
    install = [sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", wheel]
    subprocess.run([*install, "--target", site := place / "site"], check=True)
    environment = os.environ | {"PYTHONPATH": str(site), "DBT_TARGET": "another_project"}
    del environment["CARBONBOOK_START_FROM"]
    draws = json.dumps({"draws": 1000, "nowcast_draws": 1000, "pollutant_draws": 4000})
    command = [site / "bin" / "carbonbook", "build", "--vars", draws]
    subprocess.run(command, cwd=folder, env=environment, check=True)


class ByBuild(LoadFileScheduling):
    """Tests that share a build, or else a file and its fixtures, stay on one core."""

    def _split_scope(self, nodeid):
        return _build_of(self.config.rootpath / super()._split_scope(nodeid))


@cache
def _build_of(file):
    joined = re.search(r"^@in_\w+_build$", file.read_text("utf-8"), re.M)
    return joined[0] if joined else str(file)
