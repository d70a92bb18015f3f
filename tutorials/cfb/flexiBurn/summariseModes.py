# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Summarise the mode that is named, in the present folder, or else both."""

from __future__ import annotations

import statistics
import sys
from pathlib import Path

from fireside.cfb import Run
from fireside.reports import Quantity, report_findings, write_summary

CASE = Path(__file__).resolve().parent
SOURCE = "Myöhänen's figure 6.18"
THESIS = {"air": (0.15, 0.07), "oxy": (0.69, 0.22)}


def sweep(mode: Path, name: str) -> list[Run]:
    return [Run(case) for case in mode.glob(f"runs/{name}*")]


def direct_ratio(run: Run) -> float:
    budget = run.table("gasBudgets", "SO2")
    return budget["sulphation"] / budget["directSulphation"]


def where(run: Run, rate: str, name: str) -> float:
    """A field's mean over the cells, weighted by a reaction's rate."""
    weights = [value for _, value in run.field(rate)]
    return (sum(weight * value for weight, (_, value)
                in zip(weights, run.field(name))) / sum(weights))


def recarbonation(run: Run) -> float:
    """Over the CO2 that calcination gives off."""
    budget = run.table("gasBudgets", "CO2")
    return abs(budget["carbonation"]) / budget["calcination"]


def quantities(name: str, mode: Path) -> list[Quantity]:
    run = Run(mode / "runs/design")
    found = run.balance
    runs = [run, *sweep(mode, "limestone"), *sweep(mode, "cooling")]
    return [
        Quantity("flueCO2", found["flueCO2"], "1", THESIS[name][0], SOURCE),
        Quantity("flueH2O", found["flueH2O"], "1", THESIS[name][1], SOURCE),
        Quantity("flueO2", found["flueO2"], "1", 0.03,
                 SOURCE + "; it set the oxidant"),
        *(Quantity(key, found[key], "1") for key in (
            "flueSO2", "calciumToSulphur", "sulphurCapture",
            "calciumUtilisation")),
        *(Quantity(key, found[key], "K")
          for key in ("bedTemperature", "exitTemperature")),
        Quantity("SO2Emission",
                 1e-12 * run.table("emissions", "mgPerMJ")["SO2"], "kg/J"),
        Quantity("recarbonation", recarbonation(run), "1"),
        Quantity("sulphationOverDirect", direct_ratio(run), "1", *(
            (20, "Myöhänen's figure 6.33; fitted") if name == "oxy"
            else (None, ""))),
        *(Quantity(key + "BalanceError", max(
            each.balance[key + "BalanceError"] for each in runs), "1")
          for key in ("element", "energy", "nitrogen"))]


def compare() -> None:
    air, oxy = (Run(CASE / name / "runs/design") for name in THESIS)
    write_summary(CASE, [
        line._replace(quantity=f"{name}.{line.quantity}")
        for name in THESIS for line in quantities(name, CASE / name)])

    def mean(run: Run, name: str) -> float:
        return statistics.fmean(value for _, value in run.field(name))

    def emitted(run: Run) -> float:
        budget = run.table("gasBudgets", "SO2")
        return -budget["flueGas"] - budget["recirculated"]

    report_findings(CASE, {
        "Limestone recarbonates only with oxygen":
            recarbonation(oxy) > 0.5 and recarbonation(air) < 0.05,
        "It does so where the furnace is cool":
            where(oxy, "carbonationRate", "T") < mean(oxy, "T") - 10,
        "With oxygen, sulphation is 10 to 40 times the direct one":
            10 < direct_ratio(oxy) < 40,
        "Desulphation is where the CO is high": all(
            where(run, "desulphationRate", "CO")
            > where(run, "sulphationRate", "CO") > mean(run, "CO")
            for run in (air, oxy)),
        "There is more desulphation with oxygen":
            oxy.table("gasBudgets", "SO2")["desulphation"]
            > air.table("gasBudgets", "SO2")["desulphation"],
        "With oxygen the furnace has more SO2, and emits less":
            mean(oxy, "SO2") > mean(air, "SO2")
            and emitted(oxy) < emitted(air)})


if __name__ == "__main__":
    if sys.argv[1:]:
        write_summary(Path.cwd(), quantities(sys.argv[1], Path.cwd()))
    else:
        compare()
