# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the runs that there are."""

from __future__ import annotations

import csv
from pathlib import Path

from fireside.blowing import left_to_harden, mean_duty
from fireside.reports import Quantity, column, read_report, write_summary

CASE = Path(__file__).resolve().parent


def shortcut_errors(short: Path, plain: Path) -> list[Quantity]:
    return [Quantity(name, abs(measure(short) / measure(plain) - 1), "1", 0,
                     "the plain run")
            for name, measure in (("shortcutDutyError", mean_duty),
                                  ("shortcutLeftError", left_to_harden))]


def of_run(run: Path) -> list[Quantity]:
    history = read_report(run, "history")
    return [
        Quantity("foulingTime", history[-1].values["foulingTime"], "s"),
        Quantity("meanPerformance", mean_duty(run) / history[0].values["duty"],
                 "1"),
        Quantity("windows", len(history), "1"),
        Quantity("massBalanceError", max(column(
            read_report(run, "massBalance"), "error", "total")), "1", 0,
            "conservation")]


def of_search() -> list[Quantity]:
    table = CASE / "results/schedule.csv"
    if not table.exists():
        return []
    with open(table, encoding="utf-8") as file:
        best = next(row for row in csv.DictReader(file) if row["best"] == "1")
    run = CASE / best["run"]
    plain = CASE / "runs" / run.relative_to(CASE / "schedule")
    return [Quantity("bestInterval", float(best["interval"]), "s"),
            Quantity("bestPressure", float(best["steamPressure"]), "Pa"),
            Quantity("costPerDay", float(best["cost"]), "1"),
            *shortcut_errors(run, plain), *of_run(run),
            Quantity("plainWindows", len(read_report(plain, "history")), "1")]


def of_plugging_bank() -> list[Quantity]:
    short, plain = CASE / "runs/pluggingShortcut", CASE / "runs/pluggingPlain"
    lines = of_run(short) if short.exists() else []
    if plain.exists():
        lines += shortcut_errors(short, plain)
    return [line._replace(quantity="pluggingBank." + line.quantity)
            for line in lines]


if __name__ == "__main__":
    write_summary(CASE, of_search() + of_plugging_bank())
