# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw results/spread.csv."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure

from fireside.plots import save, scaled
from fireside.reports import column, read_table
from summariseShear import PARTICLES

TITLES = {"X": "Along the flow", "Y": "Up the shear", "Z": "Across"}
KINDS = {"Exact": ("-", "analytic"), "": ("o", "three-eddy"),
         "Single": ("x--", "single-eddy")}


def main(case: Path) -> None:
    rows = read_table(case / "results" / "spread.csv")
    figure = Figure(figsize=(12, 4), constrained_layout=True)
    for axes, (axis, title) in zip(figure.subplots(1, 3), TITLES.items()):
        for i, particle in enumerate(PARTICLES):
            for kind, (style, label) in KINDS.items():
                axes.plot(column(rows, "time"),
                          scaled(column(rows, particle + axis + kind), 1e4),
                          style, color=f"C{i}", linewidth=1,
                          label=f"{particle}, {label}")
        axes.set(title=title, xlabel="time, s", xlim=(0, None), ylim=(0, None))
        axes.grid(alpha=0.3)
    figure.axes[0].set_ylabel("variance of the position, cm²")
    figure.axes[0].legend()
    save(figure, case, "spread")


if __name__ == "__main__":
    main(Path("."))
