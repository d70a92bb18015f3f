# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv, and check the findings of Vafa's section 5.1."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Dict

from fireside.reports import (InputError, Quantity, column, latest,
                              read_report, report_findings, write_summary)
from fireside.units import FLOWING, STICKY

SIZES = (90, 150, 260, 430, 590)  # µm
CHLORIDE = {"cl2": 2, "cl2p5": 2.5, "cl5": 5, "cl10": 10, "cl20": 20}
THESIS = "Vafa 5.1.4"

BySize = Dict[int, Dict[str, float]]


def by_size(case: Path, report: str, name: str = "") -> BySize:
    rows = {round(1e6 * row.values["diameter"]): row.values
            for row in latest(read_report(case, report)) if row.name == name}
    for size in SIZES:
        if size not in rows:
            raise InputError(f"{report}.csv has no row for {size} µm {name}")
    return rows


def at_probe(case: Path, cloud: str) -> BySize:
    return by_size(case, "impacts", cloud + "/probe")


def chloride_for(case: Path, liquid: float) -> float:
    """With which 260 µm hits this molten, between the ashes that were run."""
    points = [(at_probe(case, cloud)[260]["liquidFraction"], percent / 100)
              for cloud, percent in CHLORIDE.items()]
    points.insert(0, (0, 0))
    for (a, low), (b, high) in zip(points, points[1:]):
        if a < liquid <= b:
            return low + (high - low) * (liquid - a) / (b - a)
    return float("nan")


def main(case: Path) -> None:
    leaving, probe = by_size(case, "cl10.exit"), at_probe(case, "cl10")
    potassium = at_probe(case, "cl10K5")
    irregular = at_probe(case, "cl2Irregular")
    sticking, flowing = (chloride_for(case, f) for f in (STICKY, FLOWING))
    change = {key: max(abs(potassium[d][key] - probe[d][key]) for d in SIZES)
              for key in ("temperature", "liquidFraction")}
    errors = column(read_report(case, "massBalance"), "error", "total")

    write_summary(case, [
        *(Quantity(f"exitLiquidFraction{d}", leaving[d]["liquidFraction"], "1")
          for d in SIZES),
        *(Quantity(f"impactTemperature{d}", probe[d]["temperature"], "K")
          for d in SIZES),
        *(Quantity(f"impactSpeed{d}", probe[d]["speed"], "m/s")
          for d in SIZES),
        Quantity("irregularImpactSpeed590", irregular[590]["speed"], "m/s"),
        Quantity("chlorideToStick260", sticking, "1", 0.025, THESIS),
        Quantity("chlorideToRunOff260", flowing, "1", 0.1, THESIS),
        Quantity("potassiumTemperatureChange", change["temperature"], "K"),
        Quantity("potassiumLiquidChange", change["liquidFraction"], "1"),
        Quantity("massBalanceError", max(errors), "1", 0, "conservation")])

    # 'About' is taken as within a quarter, and 'little' as 10 K and 0.1.
    report_findings(case, {
        "430 and 590 µm leave the heated section partly molten":
            all(0 < leaving[d]["liquidFraction"] < 1 for d in (430, 590)),
        "90 and 150 µm reach the probe colder than 260 and 430 µm":
            max(probe[d]["temperature"] for d in (90, 150))
            < min(probe[d]["temperature"] for d in (260, 430)),
        "At 260 µm, 2.5% chloride is enough to stick": sticking <= 0.025,
        "The least that sticks is about 2.5%": abs(sticking / 0.025 - 1) < .25,
        "At 260 µm, over 10% chloride runs off": flowing <= 0.1,
        "The least that runs off is about 10%": abs(flowing / 0.1 - 1) < 0.25,
        "Potassium changes little":
            change["temperature"] < 10 and change["liquidFraction"] < 0.1,
        "An irregular particle hits more slowly":
            all(irregular[d]["speed"] < probe[d]["speed"] for d in SIZES)})


if __name__ == "__main__":
    try:
        main(Path("."))
    except InputError as error:
        sys.exit(f"summariseReactor.py: {error}")
