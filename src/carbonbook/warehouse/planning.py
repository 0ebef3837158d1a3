"""Which of dbt's nodes a build must run. Only dbt's own process imports this.

A node's fingerprint covers its code and settings, whatever it reads from outside dbt, and its
parents' fingerprints. dbt's `state:modified` cannot stand in: it sees neither inputs/, nor a
variable in SQL, nor the Python package, nor what an earlier partial build left out.

Two things go stale less often. A view holds no rows, so added data do not touch it. A mart only
waits for its gates: they must have passed, but it reads nothing from them.
"""

import os
import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from carbonbook import digests
from carbonbook.contracts.catalogue import Catalogue
from carbonbook.folder.paths import EXPECTATIONS
from carbonbook.warehouse.sources import FOUNDATION, INPUT, PACKAGE, VARIABLE, Sources

_ADDED = "source.carbonbook.inputs."
_RUNNABLE = ("seed", "model", "test")
_DECLARED = (
    "relation_name",
    "config",
    "columns",
    "constraints",
    "description",
    "meta",
    "test_metadata",
)
# A call whose variable is not spelled out may read any.
_VARIABLE = re.compile(r"""\bvar\(\s*(?:['"](\w+)['"]\s*[,)])?""")
_ASKS_THE_DATABASE = re.compile(r"\b(?:run_query|statement|load_relation|adapter\.)")


@dataclass(frozen=True)
class Plan:
    to_run: list[Any]
    to_keep: list[Any]
    left_out: list[Any]
    # Of the nodes that are run or kept.
    fingerprints: dict[str, str]


def plan(
    manifest: Any, sources: Sources, built: Mapping[str, str], wanted: Collection[str] | None
) -> Plan:
    """Keep what is current, run what is wanted of the rest, and leave out the remainder."""
    nodes = {name: node for name, node in manifest.nodes.items() if node.resource_type in _RUNNABLE}
    parents = {name: sorted(nodes.keys() & node.depends_on_nodes) for name, node in nodes.items()}
    declared = {name: _declaration(node) for name, node in nodes.items()}
    with_meta = {name: declared[name] for name, node in nodes.items() if node.config.meta}
    graph = digests.of_values({name: each["yaml"] for name, each in with_meta.items()})
    # Two hashes for each node: of its code, and of its code and input data.
    definitions: dict[str, str] = {}
    contents: dict[str, str] = {}
    result = Plan([], [], [], {})
    for name in TopologicalSorter(parents).static_order():
        node, code = nodes[name], _code(nodes[name], manifest)
        gates = [parent for parent in parents[name] if _only_waits_for(node, nodes[parent])]
        read = [parent for parent in parents[name] if parent not in gates]
        definition = digests.of_values(
            declared[name],
            _settings_read(node, code, sources),
            graph if "graph." in code and node.resource_type == "model" else None,
            [definitions.get(parent) for parent in read],
            [gate in definitions for gate in gates],
        )
        content = digests.of_values(
            definition, _data_read(node, sources), [contents.get(parent) for parent in read]
        )
        is_view = node.config.materialized == "view" and not _ASKS_THE_DATABASE.search(code)
        fingerprint = definition if is_view else content
        if built.get(name) == fingerprint:
            result.to_keep.append(node)
        elif wanted is None or name in wanted:
            result.to_run.append(node)
        else:
            result.left_out.append(node)
            continue
        definitions[name], contents[name] = definition, content
        result.fingerprints[name] = fingerprint
    return result


def _only_waits_for(node: Any, parent: Any) -> bool:
    waits = "macro.carbonbook.after_quality_gate" in node.depends_on.macros
    is_read = re.search(rf"\b{parent.name}\b", node.raw_code)
    return bool(parent.config.meta.get("is_gate") and waits and not is_read)


def _data_read(node: Any, sources: Sources) -> object:
    """The node's sources in inputs/, unless its `meta` says what else it changes with."""
    match node.config.meta.get("changes_with"):
        case "taken names":
            return _taken_names()
        case "expectations":
            return sources[EXPECTATIONS.name]
    added = sorted(name for name in node.depends_on_nodes if name.startswith(_ADDED))
    return [sources.get(INPUT + name.removeprefix(_ADDED)) for name in added]


def _taken_names() -> object:
    """Every staging model reads them, so they count by what they are, not by the files read."""
    entries = Path(os.environ["CARBONBOOK_INPUTS"]).glob("[!.]*/")
    return sorted((kind, sorted(names)) for kind, names in Catalogue([*entries]).taken().items())


def _declaration(node: Any) -> dict[str, object]:
    fields = node.to_dict(omit_none=True)
    # dbt's checksum of a large seed is only its path.
    is_seed = node.resource_type == "seed"
    code = (
        digests.of_file(Path(node.root_path, node.original_file_path)) if is_seed else node.raw_code
    )
    return {"code": code, "yaml": [fields.get(field) for field in _DECLARED]}


def _code(node: Any, manifest: Any) -> str:
    """All that is rendered when it runs. Any other setting has its value by now."""
    late = [repr(node.config), repr(getattr(node, "test_metadata", None))]
    return "\n".join([node.raw_code, *late, *_macros_called(node, manifest).values()])


def _settings_read(node: Any, code: str, sources: Sources) -> Sources:
    read = {FOUNDATION, PACKAGE} if getattr(node, "language", None) == "python" else {FOUNDATION}
    named = set(_VARIABLE.findall(code))
    for source in sources:
        if source.startswith(VARIABLE) and named & {"", source.removeprefix(VARIABLE)}:
            read.add(source)
    return {source: sources[source] for source in read}


def _macros_called(node: Any, manifest: Any) -> dict[str, str]:
    """The code of the project's macros that it calls, and of those that they call."""
    found: dict[str, str] = {}
    waiting = list(node.depends_on.macros)
    while waiting:
        macro = manifest.macros[waiting.pop()]
        if macro.package_name in (node.package_name, "carbonbook") and macro.unique_id not in found:
            found[macro.unique_id] = macro.macro_sql
            waiting += macro.depends_on.macros
    return found
