# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write results/summary.csv, and check the findings of Vafa's section 5.2.

Usage: summariseFurnace.py clean|fouled|developing T70
"""

from __future__ import annotations

import math
import sys
from pathlib import Path
from typing import Dict, List

from fireside.foamfiles import FoamFile, Mesh, times
from fireside.reports import (InputError, Quantity, column, latest,
                              read_report, report_findings, write_summary)
from fireside.units import STICKY

SIZES = (150, 300, 590)  # µm
PLATENS = ("platen1", "platen2", "platen3")
ROOF, BULLNOSE_TIP = 24, 10  # m
THESIS = "Vafa 5.2"
THESIS_DEPTHS = {300: 6.5, 590: 4.0}  # m

Rows = List[Dict[str, float]]


def last_rows(case: Path, report: str, name: str = "") -> Rows:
    """None where no parcel came."""
    try:
        rows = latest(read_report(case, report))
    except InputError:
        return []
    return [row.values for row in rows if row.name == name]


def ratio(part: float, whole: float) -> float:
    return part / whole if whole else math.nan


def mean(rows: Rows, key: str, power: int = 1) -> float:
    return ratio(sum(row[key] ** power * row["massFlowRate"] for row in rows),
                 sum(row["massFlowRate"] for row in rows))


def spread(rows: Rows) -> float:
    return math.sqrt(abs(mean(rows, "position", 2)
                         - mean(rows, "position") ** 2))


def passing(case: Path, plane: str) -> Rows:
    return [row for d in SIZES for row in last_rows(case, f"d{d}.{plane}")]


def on_roof(case: Path, size: int) -> float:
    return sum(row["arrivalRate"]
               for row in last_rows(case, "impacts", f"d{size}/roof"))


def gas_at_bullnose(case: Path) -> float:
    """The mean of the row of cells above its tip, which are of one size."""
    mesh = Mesh(case)
    gas = FoamFile(times(case)[-1] / "T").values("internalField", 1)
    row = [gas[mesh.owners[face]][0] for face in mesh.patches["back"].faces
           if 0 < mesh.centre(face)[1] - BULLNOSE_TIP < 0.3]
    return sum(row) / len(row)


def main(case: Path, platens: str, flowing: float) -> None:
    walls = {name: last_rows(case, "patches", name)[0] for name in PLATENS}
    first = walls["platen1"]
    ahead = {d: last_rows(case, f"d{d}.platen1") for d in SIZES}
    liquid = {name: mean(passing(case, name), "liquidFraction")
              for name in PLATENS}
    depth = {d: ROOF - mean(ahead[d], "position") for d in SIZES}
    run_off = ratio(first["runOffRate"], first["depositionRate"])
    gas = gas_at_bullnose(case)
    errors = column(read_report(case, "massBalance"), "error", "total")

    write_summary(case, [
        Quantity("gasAtBullnose", gas, "K", 1123.15, THESIS),
        *(Quantity(f"{name}StickingRate", walls[name]["depositionRate"],
                   "kg/s") for name in PLATENS),
        *(Quantity(f"{name}LiquidFraction", liquid[name], "1")
          for name in PLATENS),
        Quantity("platen1RunOffShare", run_off, "1"),
        Quantity("platen1HottestSurface", first["maxSurfaceTemperature"], "K",
                 flowing, "T70"),
        *(Quantity(f"platen1Temperature{d}", mean(ahead[d], "temperature"),
                   "K") for d in SIZES),
        *(Quantity(f"depthBelowRoof{d}", depth[d], "m", THESIS_DEPTHS.get(d),
                   THESIS * (d in THESIS_DEPTHS)) for d in SIZES),
        Quantity("massBalanceError", max(errors), "1", 0, "conservation")])

    findings = {
        "The gas above the bullnose is within 25 K of 850 °C":
            abs(gas - 1123.15) < 25,
        "All particles are molten before the superheater":
            mean(passing(case, "rising"), "liquidFraction") > 0.99,
        "150 µm spreads more evenly over the first platen than 590 µm":
            spread(ahead[150]) > spread(ahead[590]),
        "Larger particles pass the first platen higher up":
            depth[150] > depth[300] > depth[590],
        "More of 590 µm than of 150 µm reaches the roof":
            on_roof(case, 590) > on_roof(case, 150),
        "150 µm passes the first platen colder than 590 µm":
            mean(ahead[150], "temperature") < mean(ahead[590], "temperature"),
        "Particles are coldest under the roof":
            all(rows[-1]["temperature"] < mean(rows, "temperature")
                for rows in ahead.values() if len(rows) > 1),
        "Particles are sticky at the first and second platens":
            liquid["platen1"] > STICKY and liquid["platen2"] > STICKY}
    if platens == "clean":
        findings["Particles are no longer sticky at the third platen"] = (
            liquid["platen3"] < STICKY)
    else:
        findings["Nearly all that sticks to the first platen runs off"] = (
            run_off > 0.9)
    report_findings(case, findings)


if __name__ == "__main__":
    try:
        main(Path("."), sys.argv[1], float(sys.argv[2]))
    except InputError as error:
        sys.exit(f"summariseFurnace.py: {error}")
