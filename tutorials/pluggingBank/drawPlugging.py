# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The shapes over time, the duty and the pressure drop."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.colors import Normalize
from matplotlib.figure import Figure

from fireside import outline
from fireside.foamfiles import FoamFile, Mesh, times, wall_values
from fireside.plots import finish, save, scaled
from fireside.reports import column, read_report
from summarisePlugging import CASE, DEPTH, runs


def hours(time: Path) -> float:
    state = FoamFile(time / "uniform/depositState")
    return float(state.find(rb"\bfoulingTime\s+([^;]+)")[1]) / 3600


def draw_outlines(axes: Any, run: Path) -> None:
    written = times(run)[1:]
    shades = ScalarMappable(Normalize(0, hours(written[-1])),
                            colormaps["plasma"])
    chosen = [(float(time.name), shades.to_rgba(hours(time)))
              for time in written[::-max(1, len(written) // 10)]]
    for time, colour in [*chosen, (0, "grey")]:
        for curve in outline.loops(Mesh(run, time))[0]:
            if not curve.patch.startswith("tube"):
                continue
            points = [1e3 * p for p in curve.points]
            points += [p.conjugate() for p in reversed(points)]
            axes.fill([p.real for p in points], [p.imag for p in points],
                      edgecolor=colour, linewidth=0.8,
                      facecolor="lightgrey" if time == 0 else "none")
    axes.set_title(run.name + ": its surface over time", fontsize=10)
    axes.figure.colorbar(shades, ax=axes, label="hours", aspect=8)


def draw_material(axes: Any, run: Path) -> None:
    mesh, share, places = Mesh(run), [], []
    for name, patch in mesh.patches.items():
        if patch.kind == "wall":
            share += wall_values(run, mesh, "depositShare_carryover", name)
            places += [scaled(mesh.centre(face), 1e3) for face in patch.faces]
    places += [[x, -y] for x, y, _ in places]
    share += share
    dots = axes.scatter(*list(zip(*places))[:2], 8, [v[0] for v in share],
                        vmin=0, vmax=1, cmap="coolwarm")
    axes.set_title(run.name + ": what lies under each face", fontsize=10)
    axes.figure.colorbar(dots, ax=axes, label="carryover", aspect=8)


def draw_shapes() -> Figure:
    figure = Figure(figsize=(12, 3.6 * len(runs())), constrained_layout=True)
    rows = figure.subplots(2 * len(runs()), 1, sharex=True)
    for run, first, second in zip(runs(), rows[::2], rows[1::2]):
        draw_outlines(first, run)
        draw_material(second, run)
    for axes in rows:
        axes.set(aspect="equal", ylim=(-31.25, 31.25), ylabel="mm")
    rows[-1].set_xlabel("along the flow, mm")
    return figure


def draw_history() -> Figure:
    figure = Figure(figsize=(12, 6.4), constrained_layout=True)
    for axes, (key, factor, label) in zip(figure.subplots(2, 3).flatten(), (
            ("duty", 1e-3 / DEPTH, "duty, kW/m"),
            ("pressureDrop", 1, "pressure drop, Pa"),
            ("gapClosed", 100, "gap closed, %"),
            ("mass", 1 / DEPTH, "deposit, kg/m"),
            ("porosity", 1, "mean porosity"),
            ("remeshes", 1, "new meshes"))):
        for run in runs():
            rows = read_report(run, "history")
            axes.plot(scaled(column(rows, "foulingTime"), 1 / 3600),
                      scaled(column(rows, key), factor), label=run.name)
        finish(axes, "fouling time, h", label)
    figure.axes[0].legend()
    figure.axes[4].autoscale()
    return figure


if __name__ == "__main__":
    save(draw_shapes(), CASE, "shapes")
    save(draw_history(), CASE, "history")
