# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the run's output."""

from __future__ import annotations

import statistics
from pathlib import Path

from fireside.foamfiles import Mesh, wall_values
from fireside.reports import Quantity, column, read_report, write_summary

CASE = Path(__file__).resolve().parent


def thicknesses() -> list[tuple[list[float], float]]:
    """With each face's centre."""
    mesh = Mesh(CASE)
    return [(mesh.centre(face), value[0]) for face, value in zip(
        mesh.patches["tube"].faces,
        wall_values(CASE, mesh, "depositThickness", "tube"))]


if __name__ == "__main__":
    last = read_report(CASE, "history")[-1].values
    checks = (CASE / "log.checkMesh").read_text()
    write_summary(CASE, [
        *(Quantity(name, statistics.fmean(
            value for centre, value in thicknesses()
            if abs(centre[2] - end) < 0.02), "m")
          for name, end in (("thicknessAtDustyEnd", 0),
                            ("thicknessAtCleanEnd", 0.1))),
        *(Quantity(key, last[key], "1")
          for key in ("remeshes", "heatPerformance")),
        Quantity("massBalanceError", max(column(
            read_report(CASE, "massBalance"), "error", "total")), "1", 0,
            "conservation"),
        Quantity("meshesFailed", checks.count("Checking geometry")
                 - checks.count("Mesh OK"), "1", 0, "checkMesh")])
