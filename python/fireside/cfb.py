# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What a run of cfbFoam has left."""

from __future__ import annotations

from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from fireside.foamfiles import cell_centres, mean_field
from fireside.reports import latest, read_report


class Section(NamedTuple):
    """A row for each layer of cells, as contourf takes them."""

    across: list[list[float]]
    heights: list[list[float]]
    values: list[list[float]]


class Run:
    def __init__(self, case: Path) -> None:
        self.case = case
        self.balance = read_report(case, "boilerBalance")[-1].values

    @cached_property
    def centres(self) -> list[list[float]]:
        return cell_centres(self.case)

    def table(self, report: str, key: str) -> dict[str, float]:
        """One column, by the names of its rows."""
        return {row.name: row.values[key]
                for row in latest(read_report(self.case, report))}

    def field(self, name: str) -> list[tuple[list[float], float]]:
        """Each cell's centre and value."""
        return list(zip(self.centres,
                        mean_field(self.case, name, len(self.centres))))

    def section(self, name: str, across: int, factor: float = 1,
                at: float = 0) -> Section:
        """Along x (0) or y (1), by the cells nearest to an upright plane."""
        layers: dict[float, list[tuple[float, float, float]]] = {}
        for centre, value in self.field(name):
            # The odd shift keeps a round height from being rounded both ways.
            layers.setdefault(round(centre[2] + 1.23e-6, 4), []).append((
                abs(centre[1 - across] - at - 1e-3), centre[across],
                factor * value))
        rows = {}
        for height, cells in sorted(layers.items()):
            nearest = min(cells)[0] + 1e-4
            rows[height] = sorted((x, value) for distance, x, value in cells
                                  if distance < nearest)
        return Section([[x for x, _ in row] for row in rows.values()],
                       [[z] * len(row) for z, row in rows.items()],
                       [[value for _, value in row] for row in rows.values()])
