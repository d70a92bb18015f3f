# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write the spread against time to results/spread.csv, and the summary."""

from __future__ import annotations

import sys
from pathlib import Path

from fireside.reports import (InputError, Quantity, report_findings,
                              write_result, write_summary)
from fireside.spread import between, read_tracks, spread

PARTICLES = ("hollowGlass", "cornPollen", "solidGlass", "copper")
MODELS = {"Three": "three-eddy", "Single": "single-eddy", "Stock": "stock"}
FIRST_CAMERA = 68.4 * 0.0254  # m

# In steps of the tracks' interval, where no place has to be interpolated far
TIMES = [0.047 * n for n in range(10)]  # s

# Hollow glass, in s and m2, as a third party read Snyder and Lumley's figure
MEASURED = {0.0254: 0.132e-4, 0.0564: 0.285e-4, 0.0951: 0.636e-4,
            0.126: 0.987e-4, 0.1692: 1.469e-4, 0.2189: 1.908e-4,
            0.2753: 2.632e-4, 0.3394: 3.421e-4, 0.4124: 4.518e-4}
COMPARED = 0.3394


def lateral_spreads(case: Path, cloud: str) -> list[float]:
    """From the first camera on, as the mean of the two directions."""
    tracks = read_tracks(case, cloud + ".tracks")
    starts = [between(track["x"], track["age"], FIRST_CAMERA)
              for track in tracks]
    return [sum(spread(tracks, axis, time, starts) for axis in "yz") / 2
            for time in TIMES]


def main(case: Path) -> None:
    spreads = {particle + model: lateral_spreads(case, particle + model)
               for particle in PARTICLES for model in MODELS}
    write_result(case, "spread", [["time", *spreads], *(
        [f"{value:.6g}" for value in row]
        for row in zip(TIMES, *spreads.values()))])

    at = {cloud: between(TIMES, values, COMPARED)
          for cloud, values in spreads.items()}
    measured = MEASURED[COMPARED], "Snyder and Lumley"
    write_summary(case, [
        Quantity(particle + model.replace("Three", "") + "Spread339ms",
                 at[particle + model], "m2",
                 *(measured if particle == "hollowGlass" else (None, "")))
        for model in MODELS for particle in PARTICLES])

    glass, pollen, solid, copper = (at[name + "Three"] for name in PARTICLES)
    report_findings(case, {
        "Hollow glass is within 15% of the measurement":
            abs(glass / measured[0] - 1) < 0.15,
        "Pollen spreads less, and solid glass and copper less again":
            glass > pollen > max(solid, copper),
        "Solid glass and copper are within 15% of each other":
            abs(solid / copper - 1) < 0.15})


if __name__ == "__main__":
    try:
        main(Path("."))
    except InputError as error:
        sys.exit(f"summariseGrid.py: {error}")
