# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv from the run's reports."""

from __future__ import annotations

from pathlib import Path

from fireside.reports import Quantity, column, read_report, write_summary

CASE = Path(__file__).resolve().parent
SOURCES = ("KClVapour", "KClFog", "sulphate")


def layers() -> dict[str, list[float]]:
    """What each source has laid in each cycle, in kg."""
    balance = read_report(CASE, "massBalance")
    laid = {source: column(balance, "deposited", source) for source in SOURCES}
    return {source: [b - a for a, b in zip(masses, masses[1:])]
            for source, masses in laid.items()}


def chloride_shares() -> list[float]:
    """Of each cycle's layer, by mass."""
    return [(vapour + fog) / (vapour + fog + sulphate)
            for vapour, fog, sulphate in zip(*layers().values())]


if __name__ == "__main__":
    last = read_report(CASE, "history")[-1].values
    vapour, fog, _ = layers().values()
    write_summary(CASE, [
        *(Quantity(f"chlorideIn{name}Layer", chloride_shares()[i], "1")
          for name, i in (("First", 0), ("Last", -1))),
        Quantity("fogShareOfChloride", sum(fog) / sum(fog + vapour), "1"),
        *(Quantity(key, last[key], unit) for key, unit in (
            ("maxThickness", "m"), ("meanSurfaceTemperature", "K"),
            ("heatPerformance", "1"))),
        Quantity("massBalanceError", max(column(
            read_report(CASE, "massBalance"), "error", "total")), "1", 0,
            "conservation")])
