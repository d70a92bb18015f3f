# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The pictures that firesidePlot draws. This module needs matplotlib."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from fireside.foamfiles import FoamFile, Mesh, times
from fireside.reports import (InputError, column, names, read_report,
                              report_folder)
from fireside.units import duration, time_unit

UNITS = {"U": "m/s", "T": "K", "p": "Pa", "fume": "kg/m³",
         "depositBankThickness": "m", "depositBankMass": "kg/m²"}
DEPOSIT_COLOUR = "#f2e3c2"
WALL_COLOUR = "#55595e"


def save(figure: Figure, case: Path, name: str) -> None:
    path = case / "results" / f"{name}.png"
    path.parent.mkdir(exist_ok=True)
    figure.savefig(path, dpi=110)
    print(f"Drew {path}")


def literal(name: str) -> str:
    """A user's name, which must not be taken for a formula."""
    return name.replace("$", r"\$")


def scaled(values: list[float], factor: float) -> list[float]:
    return [value * factor for value in values]


def finish(axes: Any, xlabel: str, ylabel: str) -> None:
    axes.set(xlabel=xlabel, ylabel=ylabel)
    if math.isfinite(axes.dataLim.ymin):
        axes.set_ylim(bottom=min(0, axes.dataLim.ymin))
    axes.grid(alpha=0.3)


def history(case: Path) -> Figure:
    """Heat performance and greatest thickness against fouling time."""
    whole, walls = read_report(case, "history"), read_report(case, "patches")
    length, unit = time_unit(whole[-1].values["foulingTime"])
    figure = Figure(figsize=(10, 3.8), constrained_layout=True)
    for axes, key, factor, label in zip(
            figure.subplots(1, 2), ("heatPerformance", "maxThickness"),
            (1, 1e3), ("heat performance", "greatest thickness, mm")):
        for rows, name in [(whole, ""), *((walls, n) for n in names(walls))]:
            axes.plot(scaled(column(rows, "foulingTime", name), 1 / length),
                      scaled(column(rows, key, name), factor),
                      "-" if name else "ko", markersize=4)
        finish(axes, f"fouling time, {unit}", label)
    if all(math.isnan(row.values["heatPerformance"]) for row in whole + walls):
        figure.axes[0].text(0.5, 0.5, "The walls take up no heat.",
                            ha="center", transform=figure.axes[0].transAxes)
        figure.axes[0].set(xticks=[], yticks=[])
    # A label that starts with an underscore would be left out.
    figure.axes[0].legend(figure.axes[0].lines, [
        "all", *(" " + literal(name) for name in names(walls))])
    return figure


def has_profiles(case: Path) -> bool:
    return any(report_folder(case).glob("*/profiles*.csv"))


def profiles(case: Path) -> Figure:
    """Thickness against angle, for each wall and each cycle."""
    if not has_profiles(case):
        read_report(case, "history")
        raise InputError("the run wrote no profiles. Either no wall fouls, or "
                         "nBins is 0")
    rows = read_report(case, "profiles")
    walls = names(rows)
    across = min(len(walls), 4)
    down = math.ceil(len(walls) / across)
    figure = Figure(figsize=(max(5, 2.8 * across), 3.4 * down),
                    constrained_layout=True)
    grid = figure.subplots(down, across, sharey=True, squeeze=False).flatten()
    last = rows[-1].values
    for axes, wall in zip(grid, walls):
        for cycle in sorted(set(column(rows, "cycle", wall))):
            final = cycle == last["cycle"]
            angles = column(rows, "angle", wall, cycle)
            # A flat wall looks one way, and so is a single point.
            axes.plot(angles,
                      scaled(column(rows, "thickness", wall, cycle), 1e3),
                      "-" if len(angles) > 8 else "o",
                      color="C3" if final else "grey",
                      linewidth=1.5 if final else 0.5)
        axes.set(title=literal(wall), xlim=(0, 360), xticks=range(0, 361, 90))
    for axes in grid:
        finish(axes, "angle, ° (180 faces the flow)", "")
    for axes in grid[len(walls):]:
        axes.set_visible(False)
    grid[0].set_ylabel("thickness, mm")
    figure.suptitle("The deposit after each cycle, to "
                    + duration(last["foulingTime"]))
    return figure


def outlines(mesh: Mesh, patches: list[str]) -> list[list[Any]]:
    """Of the faces of patches of constant z."""
    return [[mesh.points[p][:2] for p in mesh.faces[face]]
            for patch in patches for face in mesh.patches[patch].faces]


def faces_along_z(mesh: Mesh, patch: str) -> bool:
    face = mesh.faces[mesh.patches[patch].faces[0]]
    corners = [mesh.points[p] for p in face]
    x, y, z = (max(part) - min(part) for part in zip(*corners))
    return bool(z < 1e-3 * min(x, y))


def shade_patch(axes: Any, case: Path, mesh: Mesh, patches: list[str],
                name: str, **bar: Any) -> None:
    """A field at the last time, in the cells beside patches of constant z."""
    faces = [face for patch in patches for face in mesh.patches[patch].faces]
    values = FoamFile(times(case)[-1] / mesh.region / name).values(
        "internalField", max(mesh.owners) + 1)
    cells = PolyCollection(
        outlines(mesh, patches),
        array=[math.hypot(*value) if len(value) > 1 else value[0]
               for value in (values[mesh.owners[face]] for face in faces)],
        cmap="inferno" if name == "T" else "viridis", antialiased=False)
    axes.add_collection(cells)
    axes.set(aspect="equal", facecolor=WALL_COLOUR)
    axes.figure.colorbar(
        cells, ax=axes,
        label=f"{name}, {UNITS[name]}" if name in UNITS else literal(name),
        **bar)


def field(case: Path, name: str, window: list[float] | None) -> Figure:
    """The deposit over a field, for a case in the x-y plane."""
    if name.startswith("deposit") and not name.startswith("depositBank"):
        raise InputError(f"{name} has values only on the walls. Draw "
                         "'profiles' to see the deposit's thickness")
    mesh = Mesh(case)
    sides = [side for side, patch in mesh.patches.items()
             if patch.kind == "empty" and patch.faces]
    if not sides:
        raise InputError("a field can be drawn for a two-dimensional case "
                         "alone. Use ParaView for this one")

    sides = [side for side in sides if faces_along_z(mesh, side)]
    if not sides:
        raise InputError("a field can be drawn for a case in the x-y plane "
                         "alone. Use ParaView for this one")
    written = times(case)
    if len(written) < 2 and any(case.glob("processor*")):
        raise InputError("the case is still decomposed. Run reconstructPar")
    if not written:
        raise InputError(f"{case} has no time folder")

    walls = read_report(case, "patches")
    first, now = Mesh(case, float(written[0].name)), mesh.points
    # The deposit is what shows of the first mesh, under the present one.
    deposit = PolyCollection(outlines(first, sides), color=DEPOSIT_COLOUR,
                             antialiased=False, linewidth=0, zorder=0)

    xs, ys = [point[0] for point in now], [point[1] for point in now]
    left, right = window or (min(xs), max(xs))
    shape = (max(ys) - min(ys)) / (right - left)
    height = min(9, 10.5 * shape)
    figure = Figure(figsize=(max(5, height / shape + 1.5), height + 0.9),
                    constrained_layout=True)
    axes = figure.subplots()
    shade_patch(axes, case, mesh, sides, name, pad=0.01,
                aspect=max(10, 8 * height))
    axes.add_collection(deposit)
    shown = "The gas" if now == first.points else "The deposit (cream)"
    fouled = duration(walls[-1].values["foulingTime"])
    axes.set(xlim=(left, right), ylim=(min(ys), max(ys)),
             xlabel="x, m", ylabel="y, m",
             title=f"{shown} after {fouled} of fouling")
    return figure
