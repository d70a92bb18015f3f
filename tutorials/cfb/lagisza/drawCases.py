# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The temperature of the four cases, across the furnace."""

from __future__ import annotations

from matplotlib.figure import Figure

from fireside.cfbplots import draw_furnace
from fireside.plots import save
from summariseCases import CASE, NAMES, read_runs

if __name__ == "__main__":
    cuts = [run.section("T", 0) for run in read_runs()]
    values = [value for cut in cuts for row in cut.values for value in row]
    levels = range(int(min(values)) // 10 * 10, int(max(values)) + 11, 10)
    figure = Figure(figsize=(11, 4.6), constrained_layout=True)
    panels = figure.subplots(1, len(cuts), sharey=True)
    for axes, cut, name in zip(panels, cuts, NAMES):
        bands = axes.contourf(*cut, levels, cmap="inferno")
        axes.set(aspect="equal", title=name, xlabel="along the furnace, m")
    panels[0].set_ylabel("height, m")
    figure.colorbar(bands, ax=panels, label="temperature, K")
    save(figure, CASE, "temperature")
    save(draw_furnace(CASE / "runs/air"), CASE, "furnace")
