# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the runs' reports."""

from __future__ import annotations

from pathlib import Path

from fireside.bankmesh import DEPTH
from fireside.reports import Quantity, column, read_report, write_summary

CASE = Path(__file__).resolve().parent


def runs() -> dict[float, Path]:
    return dict(sorted((float(run.name), run) for run in CASE.glob("runs/*")))


def quantities(run: Path) -> list[Quantity]:
    history = read_report(run, "history")
    clean, last = history[0].values, history[-1].values
    return [Quantity("depositPerLength", last["mass"] / DEPTH, "kg/m"),
            Quantity("heatLoss", 1 - last["heatPerformance"], "1"),
            Quantity("cleanDutyPerLength", clean["duty"] / DEPTH, "W/m"),
            Quantity("dutyPerLength", last["duty"] / DEPTH, "W/m")]


if __name__ == "__main__":
    write_summary(CASE, [
        *(line._replace(quantity=f"{line.quantity}AtPitch{pitch:g}")
          for pitch, run in runs().items() for line in quantities(run)),
        Quantity("massBalanceError", max(
            error for run in runs().values() for error
            in column(read_report(run, "massBalance"), "error", "total")), "1",
            0, "conservation")])
