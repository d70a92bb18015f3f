# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw results/spread.csv beside the measurement."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure

from fireside.plots import save, scaled
from fireside.reports import column, read_table
from summariseGrid import MEASURED, MODELS, PARTICLES

LABELS = ("hollow glass", "corn pollen", "solid glass", "copper")


def main(case: Path) -> None:
    rows = read_table(case / "results" / "spread.csv")
    figure = Figure(figsize=(8, 5), constrained_layout=True)
    axes = figure.subplots()
    for i, particle in enumerate(PARTICLES):
        for model, style in zip(MODELS, ("-", "--", ":")):
            axes.plot(scaled(column(rows, "time"), 1e3),
                      scaled(column(rows, particle + model), 1e4), style,
                      color=f"C{i}", label=LABELS[i] * (style == "-"))
    for name, style in zip(MODELS.values(), ("-", "--", ":")):
        axes.plot([], [], style, color="k", label=name)
    axes.plot(scaled(list(MEASURED), 1e3),
              scaled(list(MEASURED.values()), 1e4), "o", color="C0",
              label="hollow glass, measured")
    axes.set(xlabel="time from the first camera, ms",
             ylabel="mean square lateral displacement, cm²")
    axes.grid(alpha=0.3)
    axes.legend()
    save(figure, case, "spread")


if __name__ == "__main__":
    main(Path("."))
