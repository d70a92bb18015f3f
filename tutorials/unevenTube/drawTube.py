# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The deposit's surface from the side, and its thickness unrolled."""

import math

from matplotlib.figure import Figure

from fireside.plots import save
from summariseTube import CASE, thicknesses

if __name__ == "__main__":
    faces = thicknesses()
    along = [1e3 * centre[2] for centre, _ in faces]
    depths = [1e3 * value for _, value in faces]
    figure = Figure(figsize=(10, 4), constrained_layout=True)
    side, unrolled = figure.subplots(1, 2)
    side.scatter(along, [1e3 * centre[0] for centre, _ in faces], 6, depths)
    side.set(aspect="equal", xlabel="along the tube, mm",
             ylabel="along the flow, mm")
    bands = unrolled.tricontourf(
        along, [math.degrees(math.atan2(y, x)) % 360
                for (x, y, _), _ in faces], depths, 14)
    unrolled.set(xlabel="along the tube, mm",
                 ylabel="angle, ° (180 faces the flow)")
    figure.colorbar(bands, label="thickness, mm")
    save(figure, CASE, "deposit")
