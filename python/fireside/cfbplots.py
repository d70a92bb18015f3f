# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Pictures of a run of cfbFoam. This module needs matplotlib."""

from __future__ import annotations

from pathlib import Path

from matplotlib.figure import Figure

from fireside.foamfiles import Mesh
from fireside.views import View, draw_cutaway, draw_patches


def draw_furnace(case: Path) -> Figure:
    """For a furnace that is centred on the z axis, with its grid in 'grid'."""
    mesh = Mesh(case)
    half_width = max(x for x, _, _ in mesh.points)
    cooled = [name for name, patch in mesh.patches.items()
              if patch.kind == "wall" and name != "grid"]
    view = View(eye=(1, -1.6, 0.7))
    figure = Figure(figsize=(9, 5.6), constrained_layout=True)
    inside, walls = figure.subplots(1, 2)
    draw_cutaway(inside, case, lambda at: at[1] > 0 or at[0] < -half_width / 2,
                 "T", "temperature, K", view, colours="inferno")
    draw_patches(walls, case, cooled, "wallHeatFlux", "heat flux, kW/m²", view,
                 factor=1e-3, grey=sorted(set(mesh.patches) - set(cooled)))
    inside.set_title("Cut open at the front")
    walls.set_title("The left and back walls, from inside")
    return figure
