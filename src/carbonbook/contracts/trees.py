"""Fuels, sectors and factor sets each name a parent, and so form trees."""

import pandas as pd


def ancestors(parents: pd.Series) -> dict[str, list[str]]:
    """From each name's parent to all its ancestors, nearest first. A cycle ends the line."""
    known, found = dict(zip(parents.index.tolist(), parents.tolist(), strict=True)), {}
    for name in known:
        line = [name]
        while isinstance(parent := known.get(line[-1]), str) and parent not in line:
            line.append(parent)
        found[name] = line[1:]
    return found
