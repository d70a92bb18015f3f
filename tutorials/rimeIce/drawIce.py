# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The ice that has grown, over the measured outlines."""

from __future__ import annotations

from matplotlib.figure import Figure

from fireside import outline
from fireside.foamfiles import FoamFile, Mesh, times
from fireside.plots import save
from summariseIce import MEASURED, traced_rows
from wing import CASE, outline as clean_outline


def mesh_after(seconds: float) -> Mesh:
    """The last that was written with that much ice."""
    return Mesh(CASE, max(
        float(time.name) for time in times(CASE)[1:]
        if float(FoamFile(time / "uniform/depositState").find(
            rb"clock\s*\{[^}]*?foulingTime\s+([^;]+)")[1]) < seconds + 1e-3))


def draw_ice() -> Figure:
    rows = traced_rows()
    figure = Figure(figsize=(4.4 * len(rows), 3.4), constrained_layout=True)
    for axes, time in zip(figure.subplots(1, len(rows), squeeze=False)[0],
                          rows):
        iced = [1e3 * point for curve in outline.loops(
            mesh_after(time))[1] for point in curve.points]
        axes.fill([p.real for p in iced], [p.imag for p in iced],
                  facecolor="lightblue", edgecolor="tab:blue",
                  label="Fireside")
        axes.fill(*zip(*((1e3 * x, 1e3 * y) for x, y in clean_outline())),
                  color="grey")
        axes.plot(*zip(*MEASURED[time].outline), "o--", color="black",
                  markersize=3, linewidth=0.8, label="measured")
        axes.set(aspect="equal", xlim=(-55, 35), ylim=(-32, 26), xlabel="mm",
                 ylabel="mm", title=f"after {time} s")
    figure.axes[0].legend(loc="upper left")
    return figure


if __name__ == "__main__":
    save(draw_ice(), CASE, "ice")
