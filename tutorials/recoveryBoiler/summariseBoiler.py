# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the output of one run, or of two."""

from __future__ import annotations

from pathlib import Path

from fireside.reports import (Quantity, column, latest, read_report,
                              write_summary)

CASE = Path(__file__).resolve().parent

# By the start of their quantities' names
RUNS = ({name: CASE / "runs" / name for name in ("low", "high")}
        if (CASE / "runs").exists() else {"": CASE})


def quantities(case: Path) -> list[Quantity]:
    last = read_report(case, "history")[-1].values
    fates = read_report(case, "liquor.carryover")[-1].values
    return [
        Quantity("carryoverShare", fates["carriedOver"], "1"),
        *(Quantity(row.name + "Deposit", row.values["mass"], "kg")
          for row in latest(read_report(case, "patches"))),
        Quantity("foulingTime", last["foulingTime"], "s"),
        Quantity("boilerBankGapClosed", last["gapClosed"], "1"),
        Quantity("heatPerformance", last["heatPerformance"], "1"),
        Quantity("massBalanceError", max(column(
            read_report(case, "massBalance"), "error", "total")), "1", 0,
            "conservation")]


if __name__ == "__main__":
    write_summary(CASE, [
        line._replace(quantity=f"{name}Chloride.{line.quantity}" if name
                      else line.quantity)
        for name, case in RUNS.items() for line in quantities(case)])
