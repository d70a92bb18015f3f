# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write the spread, beside the exact one, to results/spread.csv."""

from __future__ import annotations

import re
import sys
from pathlib import Path

from exactShear import Flow, exact_spread
from fireside.reports import (InputError, Quantity, write_result,
                              write_summary)
from fireside.spread import Track, between, read_tracks, spread

PARTICLES = ("tracer", "glass")
TIMES = [0.05 * n for n in range(1, 11)]  # s
SHEAR = 4  # 1/s, as in 0.orig/U
GRAVITY = 9.81


def read_flow(case: Path) -> Flow:
    text = (case / "constant" / "choices").read_text()

    def three(key: str) -> list[float]:
        found = re.search(rf"\b{key}\s*\(([^)]*)\)", text)
        if not found:
            raise InputError(f"constant/choices lacks '{key}'")
        return [float(part) for part in found[1].split()]

    return Flow(SHEAR, three("rms"), three("correlations")[0], three("TL"),
                three("Tme"), three("Lf"))


def fall_speed(tracks: list[Track]) -> float:
    """The mean over the run's second half."""
    first, last = TIMES[-1] / 2, TIMES[-1]
    return sum(between(track["age"], track["y"], first)
               - between(track["age"], track["y"], last)
               for track in tracks) / len(tracks) / (last - first)


def main(case: Path) -> None:
    flow = read_flow(case)
    columns: dict[str, list[float]] = {}
    quantities = []
    for particle in PARTICLES:
        three, single = (read_tracks(case, f"{particle}{model}.tracks")
                         for model in ("Three", "Single"))
        fall = fall_speed(three) if particle == "glass" else 0
        tau = max(fall / GRAVITY, 1e-9)
        for i, axis in enumerate("xyz"):
            name = particle + axis.upper()
            columns[name] = [spread(three, axis, t) for t in TIMES]
            columns[name + "Single"] = [spread(single, axis, t) for t in TIMES]
            columns[name + "Exact"] = [exact_spread(flow, tau, fall, i, t)
                                       for t in TIMES]
            quantities.append(Quantity(
                f"{name}Spread500ms", columns[name][-1], "m2",
                columns[name + "Exact"][-1], "analytic"))
    write_result(case, "spread", [["time", *columns], *(
        [f"{value:.6g}" for value in row]
        for row in zip(TIMES, *columns.values()))])
    write_summary(case, quantities)


if __name__ == "__main__":
    try:
        main(Path("."))
    except InputError as error:
        sys.exit(f"summariseShear.py: {error}")
