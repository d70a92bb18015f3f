# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the run's output."""

from __future__ import annotations

import math
from pathlib import Path

from fireside.foamfiles import Mesh, wall_values
from fireside.reports import Quantity, column, read_report, write_summary

CASE = Path(__file__).resolve().parent

# As in 0.orig/steel/T
STEAM_TEMPERATURE, FILM_COEFFICIENT = 720, 1000


def heat_into_steam() -> float:
    """Through the bore, whose faces are rectangles."""
    steel = Mesh(CASE, region="steel")
    heat = 0.0
    for face, (temperature,) in zip(steel.patches["bore"].faces,
                                    wall_values(CASE, steel, "T", "bore")):
        a, b, c, _ = (steel.points[corner] for corner in steel.faces[face])
        heat += (math.dist(a, b) * math.dist(b, c) * FILM_COEFFICIENT
                 * (temperature - STEAM_TEMPERATURE))
    return heat


if __name__ == "__main__":
    history = read_report(CASE, "history")
    clean, last = history[0].values, history[-1].values
    write_summary(CASE, [
        Quantity("cleanMaxMetalTemperature", clean["maxMetalTemperature"],
                 "K"),
        *(Quantity(key, last[key], unit) for key, unit in (
            ("maxMetalTemperature", "K"), ("maxThickness", "m"),
            ("foulingFactor", "m2 K/W"), ("heatPerformance", "1"))),
        Quantity("heatBalanceError", abs(heat_into_steam() / last["duty"] - 1),
                 "1", 0, "conservation"),
        Quantity("massBalanceError", max(column(
            read_report(CASE, "massBalance"), "error", "total")), "1", 0,
            "conservation")])
