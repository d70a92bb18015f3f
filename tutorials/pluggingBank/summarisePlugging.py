# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the runs that there are."""

from __future__ import annotations

from pathlib import Path

from fireside import bankmesh
from fireside.reports import (InputError, Quantity, column, read_report,
                              write_summary)

CASE = Path(__file__).resolve().parent
DEPTH = bankmesh.DEPTH / 2  # m: the mesh has half of each tube


def runs() -> list[Path]:
    return sorted(path.parent for path in CASE.glob("runs/*/postProcessing"))


def summary(run: Path) -> list[Quantity]:
    first, *_, last = (row.values for row in read_report(run, "history"))
    checks = (run / "log.checkMesh").read_text()
    lines = [
        Quantity("foulingTime", last["foulingTime"], "s"),
        *(Quantity(key, last[key], "1") for key in (
            "gapClosed", "remeshes", "heatPerformance", "porosity")),
        Quantity("pressureDrop", last["pressureDrop"], "Pa"),
        Quantity("flowLost", 1 - last["gasFlow"] / first["gasFlow"], "1"),
        Quantity("foulingFactor", last["foulingFactor"], "m2 K/W"),
        Quantity("maxThickness", last["maxThickness"], "m"),
        Quantity("depositPerLength", last["mass"] / DEPTH, "kg/m"),
        Quantity("massBalanceError", max(column(
            read_report(run, "massBalance"), "error", "total")), "1", 0,
            "conservation"),
        Quantity("meshesFailed", checks.count("Checking geometry")
                 - checks.count("Mesh OK"), "1", 0, "checkMesh")]
    try:
        plugged = read_report(run, "plugging")[-1].values["timeToPlugging"]
        return [Quantity("timeToPlugging", plugged, "s"), *lines]
    except InputError:
        return lines


if __name__ == "__main__":
    write_summary(CASE, [
        line if run.name == "plugging"
        else line._replace(quantity=f"{run.name}.{line.quantity}")
        for run in runs() for line in summary(run)])
