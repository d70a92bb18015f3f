# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Draw the flame, what soot does to it, and the slag, into results/."""

from __future__ import annotations

from matplotlib.figure import Figure

from fireside.axial import AxialRun
from fireside.flameplots import draw_convergence, draw_fields, flame_fields
from fireside.foamfiles import Mesh, wall_values
from fireside.furnace import Balance
from fireside.plots import finish, save, scaled
from summariseFPTF import CASE, SLAGGING, TABLE, fall, load


def draw_effect(runs: dict[int, AxialRun]) -> Figure:
    figure = Figure(figsize=(10, 3.6), constrained_layout=True)
    heights = [x for x in runs[1].heights if x > 0]
    for axes, name, index, label in zip(
            figure.subplots(1, 2), ("T", "ppmNO"), (1, 2),
            ("largest fall in temperature, K", "largest fall in NO, ppm")):
        for number in sorted(set(runs) - {2}):
            values = fall(runs, number, name)
            axes.plot(heights, [max(values[cell] for cell in layer) for layer
                                in runs[1].layers[-len(heights):]],
                      label=f"case {number}")
        axes.plot([row[0] for row in TABLE], [row[index] for row in TABLE],
                  "ko", label="Brown")
        finish(axes, "height, m", label)
    figure.axes[0].legend()
    return figure


def draw_slag(clean: AxialRun) -> Figure:
    mesh = Mesh(SLAGGING)
    faces = mesh.patches["side"].faces
    heights = [mesh.centre(face)[0] for face in faces]
    figure = Figure(figsize=(10, 4.6), constrained_layout=True)
    wall, hot, flux = figure.subplots(1, 3, sharey=True)

    def on_wall(name: str, slagged: bool = True) -> list[float]:
        return [value[0] for value in wall_values(
            SLAGGING if slagged else clean.case, mesh, name, "side")]

    wall.fill_betweenx(heights, scaled(on_wall("depositThickness"), 1e3),
                       color="C1")
    wall.set(xlabel="slag on the side wall, mm", ylabel="height, m",
             xlim=(0, None))
    for slagged, label in ((False, "clean"), (True, "slagged")):
        hot.plot(on_wall("T", slagged), heights, label=label)
        flux.plot(scaled(on_wall("qr", slagged), 1e-3), heights)
    hot.set_xlabel("surface temperature, K")
    flux.set_xlabel("net radiation, kW/m²")
    hot.legend()
    for axes in (wall, hot, flux):
        axes.grid(alpha=0.3)
    return figure


if __name__ == "__main__":
    loaded = load()
    save(draw_fields(loaded[1], {
        **flame_fields(loaded[1]),
        "cooling by soot, K": fall(loaded, 1, "T")}, 1.6), CASE, "flame")
    save(draw_effect(loaded), CASE, "sootEffect")
    save(draw_slag(loaded[1]), CASE, "slagging")
    save(draw_convergence([Balance(run.case) for run in loaded.values()]),
         CASE, "convergence")
