# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What the furnaceBalance function object says of a run."""

from __future__ import annotations

import math
import statistics
import sys
from pathlib import Path

from fireside.reports import Quantity, column, read_report

SECTOR_SHARE = 0.1316525 / math.pi  # as in etc/caseDicts/coalFurnace

# A run has converged if none of these is above its limit.
LIMITS = {"energyBalanceError": 0.02, "carbonBalanceError": 0.02,
          "temperatureDrift": 0.02, "heatDrift": 0.02}


class Balance:
    """Means over the last fifth of a run, since the parcels are random."""

    def __init__(self, case: Path) -> None:
        self.name = case.name
        self.rows = read_report(case, "furnaceBalance")

    def history(self, key: str) -> list[float]:
        return column(self.rows, key)

    def mean(self, key: str, fifths_back: int = 0) -> float:
        fifth = max(len(self.rows) // 5, 1)
        end = len(self.rows) - fifths_back * fifth
        return statistics.fmean(self.history(key)[end - fifth:end])

    def drift(self, key: str) -> float:
        """From the fifth before."""
        return abs(self.mean(key) - self.mean(key, 1))

    def errors(self) -> dict[str, float]:
        return {
            "energyBalanceError": abs(self.mean("energyError")),
            "carbonBalanceError": abs(self.mean("carbonError")),
            "temperatureDrift":
                self.drift("maxTemperature") / self.mean("maxTemperature"),
            "heatDrift": self.drift("radiation") / self.mean("firingRate")}


def common_quantities(runs: list[Balance], share: float) -> list[Quantity]:
    """Of the first run, whose mesh has this share of the furnace.

    The errors are the worst of all the runs.
    """
    run = runs[0]
    return [
        Quantity("firingRate", run.mean("firingRate") / share, "W"),
        Quantity("wallHeat",
                 (run.mean("convection") + run.mean("radiation")) / share,
                 "W"),
        Quantity("burnout", run.mean("burnout"), "1"),
        Quantity("exitOxygen", run.mean("exitO2"), "1",
                 run.mean("stoichiometricO2"), "stoichiometric, wet"),
        Quantity("exitTemperature", run.mean("exitTemperature"), "K"),
        Quantity("maxTemperature", run.mean("maxTemperature"), "K"),
        *(Quantity(name, max(each.errors()[name] for each in runs), "1")
          for name in LIMITS)]


def report_convergence(runs: list[Balance]) -> None:
    """End with an error, if a run has not converged."""
    for run in runs:
        if not run.mean("burnout") > 0.5:
            sys.exit(f"runs/{run.name} has no flame: its burnout is "
                     f"{run.mean('burnout'):.2g}.")
        for name, value in run.errors().items():
            if not value < LIMITS[name]:
                sys.exit(
                    f"runs/{run.name} has not converged: {name} is {value:.3g}"
                    ". If results/convergence.png shows it still falling, add "
                    f"a higher 'iterations' to runs/{run.name}/constant/"
                    "choices.chosen, and run again to go on.")
    print("Every run has converged.")
