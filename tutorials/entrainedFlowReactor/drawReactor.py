# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw the gas, and the particles' histories and impacts, into results/."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from fireside.foamfiles import Mesh
from fireside.plots import save, shade_patch
from fireside.reports import latest, read_report
from fireside.units import FLOWING, STICKY, ZERO_CELSIUS
from summariseReactor import CHLORIDE, SIZES, at_probe

CASE = Path(".")
EXIT = 6  # m


def draw_track(pair: Any, cloud: str, size: int, **style: Any) -> None:
    rows = [row.values for row in latest(read_report(CASE, cloud + ".tracks"))
            if round(1e6 * row.values["diameter"]) == size]
    x = [row["x"] for row in rows]
    pair[0].plot(x, [row["temperature"] - ZERO_CELSIUS for row in rows],
                 **style)
    pair[1].plot(x, [row["liquidFraction"] for row in rows], **style)


def finish_pair(pair: Any, title: str) -> None:
    pair[0].set(title=title, ylabel="temperature, °C", ylim=(400, 820))
    pair[1].set(xlabel="distance down the reactor, m", ylabel="liquid content")
    pair[0].legend(loc="lower right", fontsize=8)
    for level in (STICKY, FLOWING):
        pair[1].axhline(level, color="grey", linestyle=":")
    for axes in pair:
        probe = axes.dataLim.xmax
        axes.axvspan(EXIT, probe, color="0.9")
        axes.set_xlim(0, probe)
        axes.grid(alpha=0.3)


def histories() -> Figure:
    figure = Figure(figsize=(13, 6), constrained_layout=True)
    sizes, *others = figure.subplots(2, 3, sharex=True).T
    for i, size in enumerate(SIZES):
        draw_track(sizes, "cl10", size, color=f"C{i}", label=f"{size} µm")
        draw_track(sizes, "cl10K5", size, color=f"C{i}", linestyle="--",
                   linewidth=0.8)
    finish_pair(sizes, "10% chloride; dashed with 5% potassium")
    for pair, size in zip(others, (260, 590)):
        for cloud, percent in CHLORIDE.items():
            draw_track(pair, cloud, size, label=f"{percent}% chloride")
        finish_pair(pair, f"{size} µm")
    return figure


def impacts() -> Figure:
    figure = Figure(figsize=(10, 3.8), constrained_layout=True)
    speed, liquid = figure.subplots(1, 2)
    for cloud, label in (("cl10", "round"),
                         ("cl2Irregular", "shape factor 0.8, 2% chloride")):
        hits = at_probe(CASE, cloud)
        speed.plot(SIZES, [hits[d]["speed"] for d in SIZES], "o-", label=label)
    for cloud, percent in CHLORIDE.items():
        hits = at_probe(CASE, cloud)
        liquid.plot(SIZES, [hits[d]["liquidFraction"] for d in SIZES], "o-",
                    label=f"{percent}% chloride")
    liquid.axhspan(STICKY, FLOWING, color="0.9", label="sticks and stays")
    for axes, label in ((speed, "impact speed, m/s"),
                        (liquid, "liquid content on impact")):
        axes.set(xlabel="diameter, µm", ylabel=label, ylim=(0, None))
        axes.grid(alpha=0.3)
    speed.legend()
    liquid.legend(fontsize=8, loc="upper left", bbox_to_anchor=(1, 1))
    return figure


def gas() -> Figure:
    figure = Figure(figsize=(9, 4), constrained_layout=True)
    mesh = Mesh(CASE)
    for axes, name in zip(figure.subplots(2, 1, sharex=True), ("T", "U")):
        shade_patch(axes, CASE, mesh, ["planeZ"], name)
        axes.set(xlim=(5.7, max(mesh.points)[0]), ylim=(0, 0.15),
                 ylabel="radius, m")
    axes.set_xlabel("distance down the reactor, m")
    return figure


if __name__ == "__main__":
    for picture in (histories, impacts, gas):
        save(picture(), CASE, picture.__name__)
