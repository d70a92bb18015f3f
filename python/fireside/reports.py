# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Read the tables under postProcessing/fireside, and write a summary."""

from __future__ import annotations

import codecs
import csv
from pathlib import Path
from typing import Iterable, NamedTuple

TEXT_COLUMNS = ("patch", "source")
FORMULA_STARTS = ("=", "+", "-", "@")


class InputError(Exception):
    """The case lacks something, or holds something unreadable."""


class Row(NamedTuple):
    """A row's patch or source, if it has one, and its numbers."""

    name: str
    values: dict[str, float]


def read_lines(path: Path) -> list[str]:
    data = path.read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8-sig").splitlines()
    except UnicodeDecodeError:
        raise InputError(f"{path} is not in UTF-8. Save it so") from None


def read_table(path: Path) -> list[Row]:
    """A report, also as a spreadsheet saves it. An empty cell reads as NaN.

    A last row that is short was cut off with its run, and is dropped.
    """
    lines = read_lines(path)
    if not lines:
        return []
    separator = max(",;\t", key=lines[0].count)
    header, *records = ([cell.strip() for cell in record] for record
                        in csv.reader(lines, delimiter=separator))
    if "cycle" not in header:
        raise InputError(f"{path}, line 1: the header has no column 'cycle'")

    rows = []
    for line, record in enumerate(records, 2):
        short = len(record) < len(header)
        if not any(record) or (short and line == len(records) + 1):
            continue
        if short or any(record[len(header):]):
            raise InputError(f"{path}, line {line}: there are {len(record)} "
                             f"cells under {len(header)} headings")
        cells = {key: cell for key, cell in zip(header, record) if key}
        name = "".join(cells.pop(column, "") for column in TEXT_COLUMNS)
        if name.startswith("'") and name[1:].startswith(FORMULA_STARTS):
            name = name[1:]
        values = {}
        for key, cell in cells.items():
            try:
                values[key] = float(cell.replace(",", ".") or "nan")
            except ValueError:
                raise InputError(f"{path}, line {line}: '{cell}' under "
                                 f"'{key}' is not a number") from None
        rows.append(Row(name, values))
    return rows


def read_report(case: Path, report: str) -> list[Row]:
    """One report across restarts. A later run replaces the cycles it redid."""
    folder = case / "postProcessing" / "fireside"
    paths = [*folder.glob(f"*/{report}.csv"),
             *folder.glob(f"*/{report}_[0-9]*.csv")]
    rows: list[Row] = []
    for path in sorted(paths, key=lambda p: (
            float(p.parent.name), len(p.stem), p.stem)):
        newer = read_table(path)
        if newer:
            first = newer[0].values["cycle"]
            rows = [row for row in rows if row.values["cycle"] < first] + newer
    if not rows:
        raise InputError(f"{folder} has no {report}.csv. Has the run "
                         "completed its first window?")
    return rows


def names(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(row.name for row in rows))


def column(rows: Iterable[Row], key: str, name: str = "",
           cycle: float | None = None) -> list[float]:
    return [row.values[key] for row in rows if row.name == name
            and cycle in (None, row.values["cycle"])]


class Quantity(NamedTuple):
    """A line of a tutorial's results/summary.csv."""

    quantity: str
    value: float
    unit: str
    reference: float | None = None
    source: str = ""


def write_summary(case: Path, quantities: list[Quantity]) -> None:
    """Write results/summary.csv, and print it."""
    (case / "results").mkdir(exist_ok=True)
    with open(case / "results" / "summary.csv", "w", newline="",
              encoding="utf-8") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerow(Quantity._fields)
        for name, value, unit, reference, source in quantities:
            shown = "" if reference is None else f"{reference:.6g}"
            writer.writerow([name, f"{value:.6g}", unit, shown, source])
            beside = f"({shown}: {source})" if shown else ""
            unit = "" if unit == "1" else unit
            print(f"  {name:20}{value:12.6g} {unit:4} {beside}".rstrip())
