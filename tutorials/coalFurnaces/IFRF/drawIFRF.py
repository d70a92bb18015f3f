# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw the centreline and the flames, into results/."""

from __future__ import annotations

import math

from matplotlib.figure import Figure

from fireside.flameplots import draw_convergence
from fireside.furnace import Balance
from fireside.plots import finish, save
from fireside.views import View, draw_cutaway
from summariseIFRF import CASE, MODELS, Tunnel


def draw_centreline(tunnels: dict[str, Tunnel]) -> Figure:
    figure = Figure(figsize=(11, 3.4), constrained_layout=True)
    panels = figure.subplots(1, 3)
    for model, tunnel in tunnels.items():
        for axes, values in zip(panels, tunnel.centreline().values()):
            axes.plot(tunnel.distances, values, label=model)
    for axes, label in zip(panels, ("temperature, K", "O₂, mole fraction",
                                    "CO, mole fraction")):
        finish(axes, "from the burner, m", label)
    panels[0].legend(fontsize="small", loc="lower right")
    return figure


def draw_flames(tunnels: dict[str, Tunnel]) -> Figure:
    figure = Figure(figsize=(8, 7), constrained_layout=True)
    panels = figure.subplots(len(tunnels), sharex=True)
    for axes, (model, tunnel) in zip(panels, tunnels.items()):
        # The cells beside a plane through the axis and two sides' middles
        cells = [cell for cell, (x, y, z) in enumerate(tunnel.centres)
                 if x > 0 and 0 < z < 0.6 * abs(y)]
        T = tunnel.field("T")
        places = [tunnel.centres[cell] for cell in cells]
        bands = axes.tricontourf(
            [x for x, _, _ in places],
            [math.copysign(math.hypot(y, z), y) for _, y, z in places],
            [T[cell] for cell in cells], range(400, 2401, 100), cmap="inferno")
        axes.set(title=model, aspect="equal", ylabel="m")
    panels[-1].set_xlabel("from the burner, m")
    figure.colorbar(bands, ax=panels, label="temperature, K")
    return figure


def draw_tunnel(tunnel: Tunnel) -> Figure:
    figure = Figure(figsize=(9, 4.6), constrained_layout=True)
    draw_cutaway(figure.subplots(), tunnel.case,
                 lambda at: at[1] > 0 or at[2] < 0, "T", "temperature, K",
                 View(eye=(-0.6, -1.2, 0.8)), colours="inferno")
    return figure


if __name__ == "__main__":
    loaded = {model: Tunnel(model) for model in MODELS}
    save(draw_centreline(loaded), CASE, "centreline")
    save(draw_tunnel(loaded["threeEddy"]), CASE, "tunnel")
    save(draw_flames(loaded), CASE, "flames")
    save(draw_convergence([Balance(each.case) for each in loaded.values()]),
         CASE, "convergence")
