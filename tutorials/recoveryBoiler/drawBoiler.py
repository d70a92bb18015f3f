# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The furnace, the platens' deposit, the drops' fates and the duties."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from fireside.plots import finish, save, scaled
from fireside.reports import column, latest, names, read_report
from fireside.views import View, draw_cutaway, draw_patches
from summariseBoiler import CASE, RUNS

PLATENS = [f"platen{number}" for number in range(1, 9)]
FATES = {"bed": "falls to the bed", "walls": "hits the walls",
         "caught": "sticks to platens or bank", "escaped": "leaves",
         "inFlight": "still in flight"}


def furnace(axes: Any, case: Path) -> None:
    draw_cutaway(axes, case, lambda centre: centre[2] < 2.7, "T",
                 "gas temperature, K", View((-0.35, 0.2, 1), (0, 1, 0)),
                 colours="inferno")


def platens(axes: Any, case: Path) -> None:
    draw_patches(axes, case, PLATENS, "depositThickness", "thickness, mm",
                 View((-1, -0.3, 0.55), (0, 1, 0)), factor=1e3)


def carryover(axes: Any, case: Path) -> None:
    rows = [row.values for row in latest(read_report(case, "liquor.fates"))
            if row.values["parcels"]]
    axes.stackplot([500 * (row["minDiameter"] + min(row["maxDiameter"], 6e-3))
                    for row in rows],
                   *([100 * row[fate] for row in rows] for fate in FATES),
                   labels=FATES.values())
    finish(axes, "the drop's diameter as fired, mm", "% of that size")
    axes.margins(0)
    axes.legend(loc="lower right")


def duties(axes: Any, case: Path) -> None:
    rows = read_report(case, "patches")
    for name in names(rows):
        axes.plot(scaled(column(rows, "foulingTime", name), 1 / 3600),
                  scaled(column(rows, "duty", name), 1e-6),
                  "-" if name in PLATENS[:4] else "--" if name in PLATENS
                  else "k:", label=name)
    finish(axes, "fouling time, h", "duty, MW")
    axes.legend(ncols=2, fontsize="small")


if __name__ == "__main__":
    for draw in (furnace, platens, carryover, duties):
        figure = Figure(figsize=(6 * len(RUNS), 5), constrained_layout=True)
        for axes, (name, case) in zip(
                figure.subplots(1, len(RUNS), squeeze=False)[0], RUNS.items()):
            draw(axes, case)
            axes.set_title(name and f"{name.capitalize()} chloride")
        save(figure, CASE, draw.__name__)
