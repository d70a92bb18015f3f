# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The two modes side by side."""

from __future__ import annotations

from matplotlib.colors import LogNorm, Normalize
from matplotlib.figure import Figure

from fireside.cfb import Run
from fireside.cfbplots import draw_furnace
from fireside.plots import finish, save
from summariseModes import CASE, THESIS, direct_ratio, sweep

BESIDE_FRONT_WALL = -99  # m


def draw_sections(runs: dict[str, Run]) -> Figure:
    fields = (("T", 1, "temperature, K", 0), ("CO2", 100, "CO₂, %", 0),
              ("SO2", 1e6, "SO₂, ppm", 0), ("CO", 100, "CO, %", 0),
              ("desulphationRate", 1e3, "desulphation, mol/(m³ s)", 0),
              ("carbonationRate", 1e3, "carbonation at the\nfront wall, "
               "mol/(m³ s)", BESIDE_FRONT_WALL))
    figure = Figure(figsize=(13, 8.2), constrained_layout=True)
    grid = figure.subplots(2, len(fields), sharex=True, sharey=True)
    for pair, (name, factor, label, at) in zip(grid.T, fields):
        cuts = [run.section(name, 0, factor, at) for run in runs.values()]
        values = [v for cut in cuts for row in cut.values for v in row]
        top = max(values)
        scale = (LogNorm(1e-3 * top, top, clip=True)
                 if "Rate" in name or name == "CO"
                 else Normalize(min(values), top))
        for axes, cut in zip(pair, cuts):
            shades = axes.pcolormesh(
                *cut, norm=scale, shading="gouraud",
                cmap="inferno" if name == "T" else "viridis")
            axes.set(aspect="equal")
        figure.colorbar(shades, ax=pair, location="top", label=label)
        pair[1].set_xlabel("along the furnace, m")
    for axes, mode in zip(grid[:, 0], runs):
        axes.set_ylabel(f"{mode}: height, m")
    return figure


def draw_budgets(runs: dict[str, Run]) -> Figure:
    figure = Figure(figsize=(11, 4.2), constrained_layout=True)
    for axes, gas in zip(figure.subplots(1, 2, sharey=True), ("SO2", "CO2")):
        for shift, (mode, run) in zip((-0.2, 0.2), runs.items()):
            budget = run.table("gasBudgets", gas)
            axes.barh([i + shift for i in range(len(budget))],
                      [1e3 * rate for rate in budget.values()], 0.4,
                      label=mode)
        axes.set_yticks(range(len(budget)), list(budget))
        axes.set_xlabel(f"sinks and sources of {gas[:2]}₂, mol/s")
        axes.grid(alpha=0.3)
    axes.invert_yaxis()
    axes.legend()
    return figure


def draw_sweeps() -> Figure:
    figure = Figure(figsize=(11, 3.6), constrained_layout=True)
    by_calcium, by_heat, ratio = figure.subplots(1, 3)
    for mode in THESIS:
        for axes, name, key in ((by_calcium, "limestone", "calciumToSulphur"),
                                (by_heat, "cooling", "bedTemperature"),
                                (ratio, "cooling", "bedTemperature")):
            axes.plot(*zip(*sorted(
                (run.balance[key], direct_ratio(run) if axes is ratio
                 else run.balance["sulphurCapture"])
                for run in sweep(CASE / mode, name))), "o-", label=mode)
    finish(by_calcium, "Ca/S", "sulphur capture")
    finish(by_heat, "bed temperature, K", "sulphur capture")
    ratio.set(xlabel="bed temperature, K", yscale="log",
              ylabel="sulphation over direct sulphation")
    ratio.grid(alpha=0.3)
    by_calcium.legend()
    return figure


if __name__ == "__main__":
    designs = {mode: Run(CASE / mode / "runs/design") for mode in THESIS}
    save(draw_furnace(designs["air"].case), CASE, "furnace")
    save(draw_sections(designs), CASE, "sections")
    save(draw_budgets(designs), CASE, "budgets")
    save(draw_sweeps(), CASE, "sweeps")
