# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Run the benchmarks that are named, or all. ./Allrun calls this."""

import csv
import sys

import bank
import furnaces
import parcels
from fireside.reports import Quantity, write_summary
from timing import HERE

BENCHMARKS = {function.__name__: function for function in (
    bank.fouling, parcels.parcels, furnaces.coal, bank.ranks, bank.size,
    furnaces.bed)}


def earlier():
    """So that one benchmark can be run again by itself."""
    path = HERE / "results/summary.csv"
    rows = path.read_text().splitlines()[1:] if path.exists() else []
    return {name: Quantity(name, float(value), unit,
                           float(reference) if reference else None, source)
            for name, value, unit, reference, source in csv.reader(rows)}


if __name__ == "__main__":
    chosen = sys.argv[1:] or list(BENCHMARKS)
    if not set(chosen) <= set(BENCHMARKS):
        sys.exit("The benchmarks are: " + ", ".join(BENCHMARKS))
    lines = earlier() if sys.argv[1:] else {}
    for name in chosen:
        lines.update((line.quantity, line) for line in BENCHMARKS[name]())
    write_summary(HERE, list(lines.values()))
