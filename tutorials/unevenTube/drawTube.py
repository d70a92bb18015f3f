# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The deposit's surface in three dimensions, and its thickness unrolled."""

import math

from matplotlib.figure import Figure

from fireside.plots import save
from fireside.views import View, draw_patches
from summariseTube import CASE, thicknesses

if __name__ == "__main__":
    faces = thicknesses()
    figure = Figure(figsize=(10, 4), constrained_layout=True)
    solid, unrolled = figure.subplots(1, 2)
    draw_patches(solid, CASE, ["tube"], "depositThickness", "thickness, mm",
                 View(eye=(-1, 0.5, 0.35), up=(0, 1, 0)), factor=1e3)
    solid.set_title("Seen from upstream, with the dusty end on the left")
    unrolled.tripcolor(
        [1e3 * centre[2] for centre, _ in faces],
        [math.degrees(math.atan2(y, x)) % 360 for (x, y, _), _ in faces],
        [value for _, value in faces], shading="gouraud")
    unrolled.set(title="Unrolled", xlabel="along the tube, mm",
                 ylabel="angle, ° (180 faces the flow)")
    unrolled.margins(0)
    save(figure, CASE, "deposit")
