# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The temperatures of the gas and the steel, with the deposit between."""

from matplotlib.collections import PolyCollection
from matplotlib.figure import Figure

from fireside.foamfiles import Mesh
from fireside.plots import DEPOSIT_COLOUR, outlines, save, shade_patch
from summariseSuperheater import CASE

if __name__ == "__main__":
    figure = Figure(figsize=(9, 4.6), constrained_layout=True)
    axes = figure.subplots()
    axes.add_collection(PolyCollection(outlines(Mesh(CASE, 0), ["ends"]),
                                       color=DEPOSIT_COLOUR))
    for region in ("steel", "gas"):
        shade_patch(axes, CASE, Mesh(CASE, region=region), ["ends"], "T",
                    location="bottom" if region == "steel" else "right",
                    shrink=0.6)
        figure.axes[-1].set_title(f"{region}", fontsize="medium")
    axes.collections[1].set_cmap("cividis")
    axes.set(xlim=(-0.06, 0.08), ylim=(0, 0.055), xlabel="x, m", ylabel="y, m",
             facecolor="white",
             title="The deposit (cream) between the gas and the steel")
    save(figure, CASE, "temperatures")
