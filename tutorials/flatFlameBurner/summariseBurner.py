# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv, and check the findings of Brown's section 6.1."""

from __future__ import annotations

from pathlib import Path

from fireside.axial import AxialRun, interpolate
from fireside.reports import (Quantity, latest, read_report, report_findings,
                              write_summary)

CASE = Path(__file__).resolve().parent
COALS = ("Pittsburgh8", "Illinois6", "UtahHiawatha")
FEED = 1.5e-3 / 3600  # kg/s, dry and ash-free
PROBE = 0.102  # m, the highest that Ma sampled at
VISIBLE = 0.01  # of the greatest volume fraction


def load(name: str) -> AxialRun:
    return AxialRun(CASE / "runs" / name, "back")


def yields(run: AxialRun, field: str) -> list[float]:
    return [flow / FEED for flow in run.flow(field)]


def soot_yield(run: AxialRun, height: float = PROBE) -> float:
    return run.at(height, yields(run, "Ysoot"))


def cloud_width(run: AxialRun) -> float:
    """Where it is widest, below the probe."""
    soot = run.field("sootVolumeFraction")
    edge, widest = VISIBLE * max(soot), 0.0
    for height, layer in zip(run.heights, run.layers):
        seen = [i for i, cell in enumerate(layer[:-1]) if soot[cell] > edge]
        if seen and height < PROBE:
            pair = [layer[seen[-1] + 1], layer[seen[-1]]]
            widest = max(widest, interpolate(
                edge, [soot[i] for i in pair], [run.radius(i) for i in pair]))
    return 2 * widest


def diameter(run: AxialRun) -> float:
    return run.at(PROBE, run.centreline("sootDiameter"))


def main() -> None:
    runs = {name: load(name) for name in (*COALS, "thermophoresis", "fine")}
    usual, drifting = runs["Illinois6"], runs["thermophoresis"]
    late = max(1 - soot_yield(runs[coal], 0.05) / soot_yield(runs[coal])
               for coal in COALS)
    sizes = "Ma: half the mass is above it; Brown's mean is close"
    write_summary(CASE, [
        *(Quantity("sootYield" + coal, soot_yield(runs[coal]), "1")
          for coal in COALS),
        Quantity("yieldGainAbove50mm", late, "1"),
        Quantity("yieldChangeOnFinerMesh",
                 abs(soot_yield(runs["fine"]) / soot_yield(usual) - 1), "1"),
        Quantity("tarBalanceError", max(
            row.values["error"] for run in runs.values()
            for row in latest(read_report(run.case, "sootBalance"))
            if row.name == "tar"), "1"),
        Quantity("sootDiameter", diameter(usual), "m", 5e-6, sizes),
        Quantity("sootDiameterWithThermophoresis", diameter(drifting), "m",
                 5e-6, sizes),
        Quantity("cloudWidth", cloud_width(usual), "m", 0.009,
                 "Brown's prediction"),
        Quantity("cloudWidthWithThermophoresis", cloud_width(drifting), "m",
                 0.025, "seen by Ma")])

    density = max(rho * number for rho, number in zip(
        usual.centreline("rho"), usual.centreline("Nsoot")))
    report_findings(CASE, {
        "The yield changes by under a tenth above 0.05 m": late < 0.1,
        "The mean diameter reaches 1 µm by 0.1 m": diameter(usual) > 1e-6,
        "The number density is within two orders of 1e16/m³":
            1e14 < density < 1e18,
        "The cloud is narrower than was seen": cloud_width(usual) < 0.025,
        "Thermophoresis widens it":
            cloud_width(drifting) > cloud_width(usual)})


if __name__ == "__main__":
    main()
