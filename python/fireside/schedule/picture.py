# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Cost against interval, and the best run. This module needs matplotlib."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any, Callable

from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, LogLocator, NullFormatter

from fireside.blowing import optional_report
from fireside.plots import finish, save
from fireside.reports import read_report
from fireside.schedule.trials import Trial


def draw_costs(axes: Any, trials: list[Trial], best: Trial,
               cost: Callable[[Trial], float]) -> None:
    for pressure in dict.fromkeys(trial.pressure for trial in trials):
        own = sorted((trial for trial in trials if trial.pressure == pressure),
                     key=lambda trial: trial.interval)
        done = [trial for trial in own if trial.outcome == "finished"]
        line, = axes.plot(
            [trial.interval / 3600 for trial in done], list(map(cost, done)),
            "o-", markersize=4, label=f"{pressure / 1e5:g} bar" if pressure
            else "the case's pressure")
        for outcome, marker in (("plugged", "x"), ("stopped", "+")):
            if hours := [trial.interval / 3600 for trial in own
                         if trial.outcome == outcome]:
                axes.plot(hours, [0.97] * len(hours), marker, label=outcome,
                          color=line.get_color(),
                          transform=axes.get_xaxis_transform())
    axes.plot(best.interval / 3600, cost(best), "k*", markersize=13,
              label="the least")
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter(FormatStrFormatter("%g"))
    axes.xaxis.set_minor_formatter(NullFormatter())
    finish(axes, "interval, h", "cost of steam and lost heat, a day")
    axes.legend()


def draw_saw_tooth(axes: Any, best: Trial) -> None:
    leaps = {row.values["cycle"]
             for row in optional_report(best.folder, "blowers")
             if row.values["skipped"]}
    history = [row.values for row in read_report(best.folder, "history")]
    days, duties = [], []
    for row, following in zip(history, history[1:] + history[-1:]):
        days.append(row["foulingTime"] / 86400)
        duties.append(row["duty"] / best.clean_duty)
        if row["cycle"] in leaps:
            axes.axvspan(days[-1], following["foulingTime"] / 86400,
                         color="0.92", linewidth=0,
                         label="skipped" * (row["cycle"] == min(leaps)))
            days.append(math.nan)
            duties.append(math.nan)
    axes.plot(days, duties, linewidth=1, label="solved")
    axes.axhline(best.mean_duty / best.clean_duty, color="k", linestyle="--",
                 linewidth=1, label="mean")
    axes.set(xlabel="fouling time, days", ylabel="duty over the clean duty",
             title=f"Blown every {best.interval / 3600:.3g} h")
    axes.legend()


def draw(case: Path, trials: list[Trial], best: Trial,
         cost: Callable[[Trial], float]) -> None:
    figure = Figure(figsize=(11, 4), constrained_layout=True)
    costs, teeth = figure.subplots(1, 2)
    draw_costs(costs, trials, best, cost)
    draw_saw_tooth(teeth, best)
    save(figure, case, "schedule")
