# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the output of the three runs."""

from __future__ import annotations

import re
from pathlib import Path

from fireside.reports import (Quantity, column, latest, read_report,
                              write_summary)

CASE = Path(__file__).resolve().parent
POROUS, RESOLVED = CASE / "runs/porous", CASE / "runs/resolved"


def processor_time(case: Path) -> float:
    """Of the solver, on one rank and over all of its restarts."""
    runs = next(case.glob("log.*Foam")).read_text().split("\nCreate time")
    return sum(float(times[-1]) for run in runs
               if (times := re.findall(r"ExecutionTime = (\S+) s", run)))


def comparison() -> list[Quantity]:
    porous, resolved = (read_report(case, "history")
                        for case in (POROUS, RESOLVED))
    return [*(Quantity(f"{name}OverResolved",
                       porous[row].values[key] / resolved[row].values[key],
                       "1", 1, "the boiler bank tutorial")
              for name, key, row in (("duty", "duty", 0),
                                     ("deposit", "mass", -1),
                                     ("performance", "heatPerformance", -1),
                                     ("pressureDrop", "pressureDrop", 0))),
            Quantity("costOverResolved",
                     processor_time(POROUS) / processor_time(RESOLVED), "1")]


if __name__ == "__main__":
    history = read_report(CASE, "history")
    cases = [CASE, POROUS] if POROUS.exists() else [CASE]
    write_summary(CASE, [
        Quantity("cleanDuty", history[0].values["duty"], "W"),
        Quantity("heatPerformance", history[-1].values["heatPerformance"],
                 "1"),
        *(Quantity(row.name + name, row.values[key], unit)
          for row in latest(read_report(CASE, "patches"))
          for name, key, unit in (("Deposit", "mass", "kg"),
                                  ("FoulingFactor", "foulingFactor",
                                   "m2 K/W"))),
        *(comparison() if POROUS in cases else []),
        Quantity("massBalanceError", max(
            max(column(read_report(case, "massBalance"), "error", "total"))
            for case in cases), "1", 0, "conservation")])
