#!/usr/bin/env python3
# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the run's reports.

Usage: summarise.py PITCH
"""

from __future__ import annotations

import sys
from pathlib import Path

from fireside.bankmesh import DEPTH, DIAMETER, TUBES
from fireside.reports import (InputError, Quantity, column, read_report,
                              write_summary)
from fireside.tubebank import Gas, in_line_duty_per_length

PAPER = "García Pérez and Vakkilainen"
PAPER_PERIODS = {1.25: 12.00e-3, 1.75: 13.02e-3}  # s, by pitch

FLUE_GAS = Gas(speed=11.6, temperature=842.15, pressure=99706,
               molar_mass=28.13, viscosity=3.38e-5, conductivity=0.0555,
               heat_capacity=1258)
TUBE_TEMPERATURE = 578.15


def summary(case: Path, pitch: float) -> list[Quantity]:
    history = read_report(case, "history")
    clean, last = history[0].values, history[-1].values
    errors = column(read_report(case, "massBalance"), "error", "total")
    period = PAPER_PERIODS.get(pitch)
    duty = in_line_duty_per_length(FLUE_GAS, TUBE_TEMPERATURE, DIAMETER,
                                   pitch, TUBES)
    return [
        Quantity("sheddingPeriod", clean["sheddingPeriod"], "s", period,
                 PAPER if period else ""),
        Quantity("cleanDutyPerLength", clean["duty"] / DEPTH, "W/m", duty,
                 "Zukauskas"),
        Quantity("foulingTime", last["foulingTime"], "s"),
        Quantity("heatPerformance", last["heatPerformance"], "1"),
        Quantity("maxThickness", last["maxThickness"], "m"),
        Quantity("depositPerLength", last["mass"] / DEPTH, "kg/m"),
        Quantity("massBalanceError", max(errors), "1", 0, "conservation"),
    ]


if __name__ == "__main__":
    try:
        write_summary(Path("."), summary(Path("."), float(sys.argv[1])))
    except InputError as error:
        sys.exit(f"summarise.py: {error}")
