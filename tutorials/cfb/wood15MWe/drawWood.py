# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw the furnace, sections through it and its profiles into results/."""

from __future__ import annotations

from matplotlib.figure import Figure

from fireside.cfbplots import draw_furnace
from fireside.plots import finish, save, scaled
from fireside.reports import column, read_report
from summariseWood import CASE, Run

OUTLET = (16, 19)  # m, the heights of its lower and upper edges


def draw_sections(run: Run) -> Figure:
    figure = Figure(figsize=(11, 6), constrained_layout=True)
    panels = figure.subplots(1, 5, sharey=True, gridspec_kw={
        "width_ratios": (5.5, 5.5, 5.5, 3.6, 3.6)})
    for axes, (name, factor, label, across) in zip(panels, (
            ("T", 1, "temperature, K", 0), ("O2", 100, "O₂, %", 0),
            ("CO", 100, "CO, %", 0), ("T", 1, "temperature, K", 1),
            ("O2", 100, "O₂, %", 1))):
        bands = axes.contourf(*run.section(name, across, factor), 16,
                              cmap="inferno" if name == "T" else "viridis")
        axes.set(aspect="equal",
                 xlabel=("left to right, m", "front to back, m")[across])
        bar = figure.colorbar(bands, ax=axes, location="top", label=label)
        bar.ax.locator_params(nbins=3)
    panels[0].set_ylabel("height, m")
    return figure


def draw_profiles(run: Run) -> Figure:
    figure = Figure(figsize=(11, 3.8), constrained_layout=True)
    hot, oxygen, solids = figure.subplots(1, 3, sharey=True)
    rows = read_report(run.case, "verticalProfiles")
    heights = column(rows, "height")
    hot.axhspan(*OUTLET, color="0.9", label="outlet")
    hot.plot(column(rows, "T"), heights, label="mean")
    hot.plot(run.balance["exitTemperature"], sum(OUTLET) / 2, "C0x",
             markersize=12, label="exit gas")
    hot.plot((1043.15, 1113.15), (0.7, sum(OUTLET) / 2), "ko",
             label="measured")
    finish(hot, "temperature, K", "height, m")
    line = run.centreline("O2")
    oxygen.plot(scaled(column(rows, "O2"), 100), heights, label="mean")
    oxygen.plot(scaled(list(line.values()), 100), list(line),
                label="centreline")
    finish(oxygen, "O₂, %", "")
    solids.semilogx(column(rows, "solidsDensity"), heights,
                    label="ash and sand")
    solids.semilogx(column(rows, "char"), heights, label="char")
    finish(solids, "kg/m³", "")
    for axes in figure.axes:
        axes.legend()
    return figure


if __name__ == "__main__":
    measured = Run("measured")
    save(draw_furnace(measured.case), CASE, "furnace")
    save(draw_sections(measured), CASE, "sections")
    save(draw_profiles(measured), CASE, "profiles")
