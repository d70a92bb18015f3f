# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw the tracks, the platens' impacts and their growth, into results/."""

from __future__ import annotations

from itertools import groupby
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from fireside.foamfiles import Mesh, wall_values
from fireside.plots import save, shade_patch
from fireside.reports import column, read_report
from fireside.units import FLOWING, STICKY, ZERO_CELSIUS
from fireside.views import View, draw_patches
from summariseFurnace import PLATENS, SIZES, last_rows

CASE = Path(".")
MESH = Mesh(CASE)


def centres(platen: str) -> list[list[float]]:
    return [MESH.centre(face) for face in MESH.patches[platen].faces]


def on_wall(field: str, platen: str) -> list[float]:
    return [value for value, in wall_values(CASE, MESH, field, platen)]


def outline(axes: Any, platen: str, colour: str) -> None:
    x, y, _ = zip(*centres(platen))
    axes.fill([min(x), max(x), max(x), min(x)],
              [min(y), min(y), max(y), max(y)], fill=False, color=colour)


def tracks() -> Figure:
    figure = Figure(figsize=(13, 5.4), constrained_layout=True)
    for axes, size in zip(figure.subplots(1, 3, sharey=True), SIZES):
        shade_patch(axes, CASE, MESH, ["back"], "T", shrink=0.7)
        for _, group in groupby(last_rows(CASE, f"d{size}.tracks"),
                                lambda row: (row["origProc"], row["origId"])):
            x, y = zip(*((row["x"], row["y"]) for row in group))
            axes.plot(x, y, color="C0", linewidth=0.7)
        for platen in PLATENS:
            outline(axes, platen, "white")
        axes.set(title=f"{size} µm", xlabel="x, m", xlim=(0, 16), ylim=(0, 24))
    figure.axes[0].set_ylabel("y, m")
    return figure


def landings() -> Figure:
    """A dot for each face that is hit, of an area that follows its rate."""
    figure = Figure(figsize=(13, 4.2), constrained_layout=True)
    row = figure.subplots(1, 3, sharey=True)
    for axes, size in zip(row, SIZES):
        for platen in PLATENS:
            rates, liquids = (
                on_wall(f"{name}_d{size}", platen)
                for name in ("arrivalRate", "impactLiquidFraction"))
            x, y, _ = zip(*centres(platen))
            dots = axes.scatter(
                x, y, [4 + 4e4 * rate if rate else 0 for rate in rates],
                liquids, cmap="plasma", vmin=0, vmax=1)
            outline(axes, platen, "grey")
        axes.set(title=f"Where {size} µm lands", xlabel="x, m", aspect="equal")
    row[0].set_ylabel("y, m")
    figure.colorbar(dots, ax=row, label="liquid content on impact")
    return figure


def surfaces() -> Figure:
    figure = Figure(figsize=(6, 6), constrained_layout=True)
    draw_patches(figure.subplots(), CASE, PLATENS, "qr",
                 "net radiation to the platens, kW/m²",
                 View(eye=(-0.8, 0.3, 1), up=(0, 1, 0)), factor=1e-3,
                 grey=["walls", "bullnose", "roof"])
    return figure


def platens() -> Figure:
    """What passes just ahead of each platen. Bars span the extremes."""
    figure = Figure(figsize=(11, 8.5), constrained_layout=True)
    grid = figure.subplots(3, 3, sharey=True, sharex="col")
    for (flow, heat, melt), platen in zip(grid, PLATENS):
        for i, size in enumerate(SIZES):
            rows = last_rows(CASE, f"d{size}.{platen}")
            y = [row["position"] + 0.12 * (i - 1) for row in rows]
            flow.barh(y, [1e3 * row["massFlowRate"] for row in rows], 0.12,
                      color=f"C{i}", label=f"{size} µm")
            for axes, key, zero in ((heat, "Temperature", ZERO_CELSIUS),
                                    (melt, "LiquidFraction", 0)):
                low, middle, high = (
                    [row[name] - zero for row in rows] for name in
                    ("min" + key, key[0].lower() + key[1:], "max" + key))
                axes.hlines(y, low, high, color=f"C{i}")
                axes.plot(middle, y, "o", color=f"C{i}", markersize=4)
        melt.axvspan(STICKY, FLOWING, color="0.9", zorder=0)
        flow.set(ylabel=f"y ahead of {platen}, m", ylim=(14, 24))
    for axes, label in zip(grid[-1], ("flow, g/s for each metre of height",
                                      "temperature, °C",
                                      "liquid content (grey: 15 to 70%)")):
        axes.set_xlabel(label)
    grid[0][0].legend(loc="lower right")
    return figure


def growth() -> Figure:
    figure = Figure(figsize=(13, 4), constrained_layout=True)
    surface, kept, edge = figure.subplots(1, 3)
    rows = read_report(CASE, "patches")
    for platen in PLATENS:
        hours, hottest, stuck, lost = (
            column(rows, key, platen) for key in
            ("foulingTime", "maxSurfaceTemperature", "depositionRate",
             "runOffRate"))
        hours = [seconds / 3600 for seconds in hours]
        surface.plot(hours, [T - ZERO_CELSIUS for T in hottest], ".-",
                     label=platen)
        kept.plot(hours, [1e3 * (a - b) for a, b in zip(stuck, lost)], ".-")

        places = centres(platen)
        front = min(x for x, _, _ in places)
        depths = on_wall("depositThickness", platen)
        height, depth = zip(*sorted(
            (y, 1e3 * d) for (x, y, _), d in zip(places, depths)
            if x < front + 1e-6))
        edge.plot(depth, height, ".-")
    surface.set(xlabel="fouling time, h", ylabel="hottest surface, °C")
    surface.legend()
    kept.set(xlabel="fouling time, h", ylabel="sticks and stays, g/s")
    edge.set(xlabel="on the leading edge at the end, mm", ylabel="y, m")
    for axes in (surface, kept, edge):
        axes.grid(alpha=0.3)
    return figure


if __name__ == "__main__":
    for picture in (tracks, landings, surfaces, platens):
        save(picture(), CASE, picture.__name__)
    if len(read_report(CASE, "history")) > 2:
        save(growth(), CASE, "growth")
