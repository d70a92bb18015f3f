# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Read the tables under postProcessing/fireside, and write a summary."""

from __future__ import annotations

import codecs
import csv
import math
import os
import re
from pathlib import Path
from typing import Iterable, NamedTuple, Sequence

from fireside.typednumbers import decimal_marks, typed_number

TEXT_COLUMNS = ("source", "patch")
TIME_NAME = r"-?\d+\.?\d*(e[-+]?\d+)?"
FORMULA_STARTS = ("=", "+", "-", "@")


class InputError(Exception):
    """The case lacks something, or holds something unreadable."""


class Row(NamedTuple):
    """A row's numbers, named by its source, its patch or source/patch."""

    name: str
    values: dict[str, float]


def read_lines(path: Path) -> list[str]:
    data = path.read_bytes()
    wide = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    try:
        return data.decode("utf-16" if wide else "utf-8-sig").splitlines()
    except UnicodeDecodeError:
        raise InputError(f"{path} is not in UTF-8. Save it again with that "
                         "encoding") from None


def unguarded(text: str) -> str:
    """Without the apostrophe that keeps it from being taken for a formula."""
    guarded = text.startswith("'") and text[1:].startswith(FORMULA_STARTS)
    return text[1:] if guarded else text


def stage(row: Row) -> float:
    """A row's cycle, or its time in a table of parcels in flight."""
    return row.values["cycle" if "cycle" in row.values else "time"]


def latest(rows: list[Row]) -> list[Row]:
    return [row for row in rows if stage(row) == stage(rows[-1])]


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
    if "cycle" not in header and "time" not in header:
        raise InputError(f"{path}, line 1: the header has no column 'cycle' "
                         "or 'time'")

    marks = decimal_marks(cell for record in records for key, cell
                          in zip(header, record) if key not in TEXT_COLUMNS)
    rows = []
    for line, record in enumerate(records, 2):
        short = len(record) < len(header)
        if not any(record) or (short and line == len(records) + 1):
            continue
        if short or any(record[len(header):]):
            raise InputError(f"{path}, line {line}: there are {len(record)} "
                             f"cells under {len(header)} headings")
        cells = {key: cell for key, cell in zip(header, record) if key}
        name = "/".join(unguarded(cells.pop(column))
                        for column in TEXT_COLUMNS if column in cells)
        values = {}
        for key, cell in cells.items():
            try:
                values[key] = typed_number(cell, marks)
            except ValueError as fault:
                raise InputError(f"{path}, line {line}: '{cell}' under "
                                 f"'{key}' {fault}") from None
        rows.append(Row(name, values))
    return rows


def region_of(case: Path) -> str:
    """The region that is read, which is "" in a case of one mesh.

    It is the one that FIRESIDE_REGION names, or else the one with reports.
    """
    found = sorted(path.parent.name
                   for path in case.glob("postProcessing/*/fireside"))
    if chosen := os.environ.get("FIRESIDE_REGION"):
        if chosen not in found:
            raise InputError(f"the region '{chosen}' has no reports. Those "
                             f"with reports are: {', '.join(found) or 'none'}")
        return chosen
    if not found or (case / "postProcessing/fireside").exists():
        return ""
    if len(found) > 1:
        raise InputError(f"the regions {', '.join(found)} all have reports. "
                         "Choose one with -region")
    return found[0]


def report_folder(case: Path) -> Path:
    return case / "postProcessing" / region_of(case) / "fireside"


def read_report(case: Path, report: str) -> list[Row]:
    """One report across restarts. A later run replaces the cycles it redid."""
    folder = report_folder(case)
    # A user's copies, such as in '0 old', are no part of the run.
    paths = [path for path in folder.glob(f"*/{report}*.csv")
             if re.fullmatch(TIME_NAME, path.parent.name)
             and re.fullmatch(r"(_\d+)?", path.stem[len(report):])]
    rows: list[Row] = []
    for path in sorted(paths, key=lambda p: (
            float(p.parent.name), len(p.stem), p.stem)):
        newer = read_table(path)
        if newer:
            first = stage(newer[0])
            rows = [row for row in rows if stage(row) < first] + newer
    if not rows:
        raise InputError(f"{folder} has no {report}.csv. Has the run "
                         "completed its first window?")
    return rows


def names(rows: Iterable[Row]) -> list[str]:
    return list(dict.fromkeys(row.name for row in rows))


def column(rows: Iterable[Row], key: str, name: str = "",
           cycle: float | None = None) -> list[float]:
    return [row.values[key] for row in rows if row.name == name
            and cycle in (None, stage(row))]


class Quantity(NamedTuple):
    """A line of a tutorial's results/summary.csv."""

    quantity: str
    value: float
    unit: str
    reference: float | None = None
    source: str = ""


def write_summary(case: Path, quantities: list[Quantity]) -> None:
    """Write results/summary.csv and print it, less what has no value."""
    quantities = [line for line in quantities if not math.isnan(line.value)]
    width = max((len(line.quantity) for line in quantities), default=0)
    rows = []
    for name, value, unit, reference, source in quantities:
        shown = "" if reference is None else f"{reference:.6g}"
        rows.append([name, f"{value:.6g}", unit, shown, source])
        beside = f"({shown}: {source})" if shown else ""
        unit = "" if unit == "1" else unit
        print(f"  {name:{width}}{value:13.6g} {unit:4} {beside}".rstrip())
    write_result(case, "summary", [Quantity._fields, *rows])


def report_findings(case: Path, findings: dict[str, bool]) -> None:
    """Write results/findings.csv, and print it."""
    rows = [(text, "yes" if holds else "no")
            for text, holds in findings.items()]
    print("Does this run find what the publication did?")
    for text, answer in rows:
        print(f"  {answer:4} {text}")
    write_result(case, "findings", [("finding", "reproduced"), *rows])


def write_result(case: Path, name: str, rows: list[Sequence[str]]) -> None:
    (case / "results").mkdir(exist_ok=True)
    with open(case / "results" / f"{name}.csv", "w", newline="",
              encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
