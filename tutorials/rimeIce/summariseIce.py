# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv, with the measured ice beside ours."""

from __future__ import annotations

from typing import NamedTuple

from fireside.reports import Quantity, column, read_report, write_summary
from wing import CASE, DEPTH

ICE = 917  # kg/m3
SOURCE = "Addy, Potapczuk and Sheldon (1997)"


class Tracing(NamedTuple):
    """The mean of the tracings that were made at one time."""

    thickness: float  # mm
    area: float  # mm2
    outline: list[tuple[float, float]]  # mm, at points that we chose


# By the time [s]. NASA digitised them (Wright and Rutkowski, 1999).
MEASURED = {
    354: Tracing(7.4, 227, [
        (10.1, -19.2), (4.6, -15.8), (0.6, -13.1), (-2, -10), (-4.3, -7.3),
        (-6.2, -4.7), (-7.1, -2.5), (-7.1, -0.2), (-6, 1.9), (-4.3, 4.5),
        (-1.6, 7.1), (2.8, 9.2), (7.4, 9.9), (11.6, 11.5)]),
    1320: Tracing(34.8, 951, [
        (9.7, -20.9), (2, -19.5), (-4.6, -17.5), (-13, -15.9), (-21.5, -12.9),
        (-24.6, -8), (-28.7, -4.1), (-34.5, 0.7), (-28.9, 5.2), (-21.8, 9.5),
        (-9.6, 11), (0.9, 10.8), (7.2, 10.2), (11.5, 12)]),
    1758: Tracing(48.0, 1199, [
        (9.6, -21.3), (3, -18.2), (-4, -16.9), (-13.6, -16.2), (-24.3, -13.8),
        (-33.9, -9.6), (-38.6, -4.7), (-47.1, 1.2), (-40, 6.7), (-24.8, 10.4),
        (-8.2, 10.3), (1.9, 10), (7.1, 10.3), (11.5, 12)]),
}


def traced_rows() -> dict[int, dict[str, float]]:
    """The history's rows, by the times of the tracings that it has reached."""
    return {time: row.values for row in read_report(CASE, "history")
            for time in MEASURED
            if abs(row.values["foulingTime"] - time) < 1e-3}


def summary() -> list[Quantity]:
    lines = []
    for time, row in traced_rows().items():
        lines += [Quantity(f"thickness{time}", 1e3 * row["maxThickness"], "mm",
                           MEASURED[time].thickness, SOURCE),
                  Quantity(f"area{time}", 1e6 * row["mass"] / ICE / DEPTH,
                           "mm2", MEASURED[time].area, SOURCE)]
    history = read_report(CASE, "history")
    return [*lines, Quantity("remeshes", history[-1].values["remeshes"], "1"),
            Quantity("massBalanceError", max(column(read_report(
                CASE, "massBalance"), "error", "total")), "1", 0,
                "conservation")]


if __name__ == "__main__":
    write_summary(CASE, summary())
