# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the runs that there are."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

from fireside.reports import (Quantity, column, latest, read_report,
                              write_summary)

CASE = Path(__file__).resolve().parent
YEAR = 365.25 * 86400  # s

# A bank counts as clean while it keeps this share of its duty.
CLEAN = 0.99


class Result(NamedTuple):
    speed: float  # m/s
    run: Path
    is_steady: bool
    fouling_factor: float  # m2 K/W
    performance: float
    wastage: float  # mm a year


def result(run: Path) -> Result:
    last = read_report(run, "history")[-1].values
    return Result(
        float(run.name[len("speed"):]), run,
        "deposit is steady" in (run / "log.rhoSimpleFoam").read_text(),
        last["foulingFactor"], last["heatPerformance"],
        max(row.values["maxWastagePerYear"]
            for row in latest(read_report(run, "erosion"))))


def results() -> list[Result]:
    return sorted(result(path.parent)
                  for path in CASE.glob("runs/speed*/postProcessing"))


if __name__ == "__main__":
    found = results()
    slowest, fastest = found[0], found[-1]
    fouled = max((each.speed for each in found if each.performance < CLEAN),
                 default=0)
    write_summary(CASE, [
        Quantity("asymptoticFoulingFactor", slowest.fouling_factor
                 if slowest.is_steady else math.nan, "m2 K/W"),
        Quantity("cleanSpeed", min((each.speed for each in found
                                    if each.speed > fouled), default=math.nan),
                 "m/s"),
        Quantity("maxWastageRate", fastest.wastage / 1e3 / YEAR, "m/s"),
        Quantity("maxWastagePerYear", fastest.wastage, "mm"),
        Quantity("runsNotSteady", sum(not each.is_steady for each in found),
                 "1"),
        Quantity("massBalanceError", max(
            max(column(read_report(each.run, "massBalance"), "error", "total"))
            for each in found), "1", 0, "conservation"),
        *(line for each in found for line in (
            Quantity(f"{each.run.name}.foulingFactor", each.fouling_factor,
                     "m2 K/W"),
            Quantity(f"{each.run.name}.maxWastagePerYear", each.wastage,
                     "mm")))])
