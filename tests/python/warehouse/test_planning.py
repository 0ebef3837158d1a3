"""What a build runs, keeps and leaves out, in a small project that needs no dbt."""

import random
from types import SimpleNamespace

import pytest

from carbonbook.warehouse.planning import plan

# Each model's parents, materialization and code.
MODELS = {
    "stg_fuel": (("source.carbonbook.inputs.fuel",), "table", ""),
    "stg_coal": (("source.carbonbook.inputs.coal",), "table", ""),
    "burned": (("stg_fuel",), "view", ""),
    "quality_gate": (("burned", "stg_coal"), "table", "def model"),
    "total": (("burned", "quality_gate"), "table", "{{ after_quality_gate() }}"),
    "coal": (("stg_coal", "quality_gate"), "table", "{{ after_quality_gate() }}"),
    "limits": (("total",), "table", "{{ var('draws') }}"),
    "checks": (("quality_gate", "limits"), "table", "{{ load_relation(ref('quality_gate')) }}"),
}
INVENTORY = set(MODELS) - {"limits"}
WAITS = "macro.carbonbook.after_quality_gate"
SOURCES = {"foundation": "1", "package": "1"}


def node(name, parents, materialized, code):
    return SimpleNamespace(
        name=name,
        package_name="carbonbook",
        resource_type="model",
        language="python" if code == "def model" else "sql",
        raw_code=code,
        config=SimpleNamespace(materialized=materialized, meta={"is_gate": code == "def model"}),
        depends_on_nodes=parents,
        depends_on=SimpleNamespace(macros=[WAITS] * ("after_quality_gate" in code)),
        to_dict=lambda omit_none: {},
    )


MANIFEST = SimpleNamespace(
    nodes={name: node(name, *rest) for name, rest in MODELS.items()},
    macros={WAITS: SimpleNamespace(package_name=None)},
)
BUILT = plan(MANIFEST, SOURCES, {}, None).fingerprints


def names(nodes):
    return " ".join(sorted(node.name for node in nodes))


@pytest.mark.parametrize(
    ("change", "run"),
    [
        ({}, ""),
        ({"variables/seed": "2"}, ""),
        ({"variables/draws": "2"}, "checks limits"),
        ({"package": "2"}, "checks quality_gate"),
        ({"inputs/coal": "2"}, "checks coal quality_gate stg_coal"),
        ({"inputs/fuel": "2"}, "checks limits quality_gate stg_fuel total"),
        ({"foundation": "2"}, " ".join(sorted(MODELS))),
    ],
)
def test_a_change_reaches_only_what_reads_it(change, run):
    assert names(plan(MANIFEST, SOURCES | change, BUILT, None).to_run) == run


def test_a_partial_build_keeps_what_is_current_and_drops_what_is_not():
    assert names(plan(MANIFEST, SOURCES | {"inputs/coal": "2"}, BUILT, INVENTORY).left_out) == ""
    sources = SOURCES | {"inputs/fuel": "2"}
    partial = plan(MANIFEST, sources, BUILT, INVENTORY)
    assert names(partial.left_out) == "limits"
    assert names(plan(MANIFEST, sources, partial.fingerprints, None).to_run) == "checks limits"


def test_no_mart_stays_behind_a_gate_that_did_not_run():
    planned = plan(MANIFEST, SOURCES | {"inputs/fuel": "2"}, BUILT, {"stg_fuel"})
    assert "coal" in names(planned.left_out).split()


@pytest.mark.parametrize("seed", range(20))
def test_whatever_stands_after_any_sequence_is_what_a_cold_build_gives(seed):
    def rows(name, tables, sources):
        """A stand-in for a model's result: all that it reads."""
        parents = [each for each in MODELS[name][0] if each in MODELS]
        read = [each for each in parents if name == "checks" or each != "quality_gate"]
        own = {"limits": "variables/draws", "quality_gate": "package"}.get(name)
        return sources.get(own or name.replace("stg_", "inputs/")), [
            rows(each, tables, sources) if each == "burned" else tables.get(each) for each in read
        ]

    generator, sources, built, tables = random.Random(seed), dict(SOURCES), {}, {}
    for _ in range(30):
        changed = generator.choice(["inputs/fuel", "inputs/coal", "variables/draws", "package"])
        sources[changed] = generator.choice("12")
        planned = plan(MANIFEST, sources, built, generator.choice([None, INVENTORY]))
        built = planned.fingerprints
        tables = {each.name: tables[each.name] for each in planned.to_keep}
        for each in planned.to_run:
            tables[each.name] = rows(each.name, tables, sources)
        cold = {}
        for name in filter(tables.__contains__, MODELS):
            cold[name] = rows(name, cold, sources)
        assert tables | {"burned": None} == cold | {"burned": None}
