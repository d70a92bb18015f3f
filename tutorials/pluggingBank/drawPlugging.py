# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The shapes over time, the histories, and the flow at the end."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from matplotlib import colormaps
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Circle

from fireside import outline
from fireside.foamfiles import FoamFile, Mesh, times, wall_values
from fireside.plots import (DEPOSIT_COLOUR, WALL_COLOUR, finish, outlines,
                            save, scaled)
from fireside.reports import column, read_report
from summarisePlugging import CASE, DEPTH, runs

PITCH = 62.5  # mm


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
        axes.set(aspect="equal", ylim=(-PITCH / 2, PITCH / 2), ylabel="mm")
    rows[-1].set_xlabel("along the flow, mm")
    return figure


def draw_history() -> Figure:
    figure = Figure(figsize=(13, 6), constrained_layout=True)
    for axes, (key, factor, label) in zip(figure.subplots(2, 4).flatten(), (
            ("duty", 1e-3 / DEPTH, "duty, kW/m"),
            ("pressureDrop", 1, "pressure drop, Pa"),
            ("gapClosed", 100, "gap closed, %"),
            ("mass", 1 / DEPTH, "deposit, kg/m"),
            ("gasFlow", 1 / DEPTH, "gas flow, kg/s for a metre"),
            ("foulingFactor", 1e3, "fouling factor, m² K/kW"),
            ("porosity", 1, "mean porosity"),
            ("remeshes", 1, "new meshes"))):
        for run in runs():
            rows = read_report(run, "history")
            axes.plot(scaled(column(rows, "foulingTime"), 1 / 3600),
                      scaled(column(rows, key), factor), label=run.name)
        finish(axes, "fouling time, h", label)
    figure.axes[0].legend()
    figure.axes[6].autoscale()
    return figure


def draw_flow() -> Figure:
    """The half row that is solved, mirrored into three rows of the bank."""
    run = min(runs(), key=lambda own: own.name != "plugging")
    mesh, last = Mesh(run), times(run)[-1]
    sides = [name for name, patch in mesh.patches.items()
             if patch.kind == "empty"]
    speeds = FoamFile(last / "U").values("internalField", max(mesh.owners) + 1)
    shades = [math.hypot(*speeds[mesh.owners[face]])
              for name in sides for face in mesh.patches[name].faces]
    cells = outlines(mesh, sides)

    figure = Figure(figsize=(12, 5), constrained_layout=True)
    axes = figure.subplots()
    for row in (-PITCH, 0, PITCH):
        for side in (-1, 1):
            shown = axes.add_collection(PolyCollection(
                [[(1e3 * x, row + side * 1e3 * y) for x, y in cell]
                 for cell in cells], array=shades, antialiased=False))
        for tube in range(4):
            axes.add_patch(Circle((150 * tube, row), 25, color=WALL_COLOUR))
    axes.set(aspect="equal", facecolor=DEPOSIT_COLOUR, xlim=(-75, 400),
             ylim=(-1.5 * PITCH, 1.5 * PITCH), xlabel="along the flow, mm",
             ylabel="mm",
             title=f"The deposit (cream) after {hours(last):.0f} hours")
    figure.colorbar(shown, ax=axes, label="the gas's speed, m/s", pad=0.01)
    return figure


if __name__ == "__main__":
    save(draw_shapes(), CASE, "shapes")
    save(draw_history(), CASE, "history")
    save(draw_flow(), CASE, "flow")
