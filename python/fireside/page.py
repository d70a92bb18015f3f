# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""One self-contained HTML page of a run, to hand on."""

from __future__ import annotations

import base64
import math
import re
from html import escape
from pathlib import Path
from typing import Iterable, Sequence

from fireside.foamfiles import times
from fireside.reports import (InputError, Row, latest, read_report, region_of,
                              report_folder)
from fireside.summary import Summary

LARGEST_INPUT = 100_000  # bytes: a larger file is data, and no dictionary
MOST_ROWS = 300

# The column, its name on the page, the unit shown, and that unit in SI
HEADLINES = (
    ("timeToPlugging", "Time to plugging", "h", 3600),
    ("foulingTime", "Fouling time", "h", 3600),
    ("foulingFactor", "Fouling factor", "m² K/W", 1),
    ("overallCoefficient", "Overall heat transfer coefficient", "W/(m² K)", 1),
    ("heatPerformance", "Duty over the first duty", "%", 0.01),
    ("maxThickness", "Greatest thickness", "mm", 1e-3),
    ("gapClosed", "Gap closed", "%", 0.01),
    ("pressureDrop", "Pressure drop", "Pa", 1),
    ("coolantOutletTemperature", "Coolant's outlet temperature", "K", 1))

# The other tables are shown at their last cycle or time.
WHOLE_TABLES = ("history", "remeshes", "sootblowing")
DRAWN_TABLES = ("profiles",)

STYLE = """
body { font: 15px/1.45 sans-serif; max-width: 72em; margin: 2em auto;
       padding: 0 1em; color: #222 }
table { border-collapse: collapse; font-size: 90% }
th, td { padding: 0.2em 0.7em; border-bottom: 1px solid #ddd;
         text-align: left; white-space: nowrap }
div, pre { overflow-x: auto }
pre { background: #f5f5f5; padding: 0.7em }
img { max-width: 100% }
li { white-space: pre-wrap }
summary { cursor: pointer; margin: 0.3em 0 }
"""


def tag(name: str, text: str) -> str:
    return f"<{name}>{escape(text)}</{name}>"


def table(lines: Iterable[Sequence[str]], header: Sequence[str] = ()) -> str:
    rows = [[tag("th", cell) for cell in header],
            *([tag("td", cell) for cell in line] for line in lines)]
    return ("<div><table>" + "\n".join(f"<tr>{''.join(row)}</tr>"
                                       for row in rows if row)
            + "</table></div>")


def folded(title: str, body: str) -> str:
    return f"<details>{tag('summary', title)}{body}</details>"


def read_logs(case: Path) -> tuple[Summary, list[str]]:
    """What the solvers said last, and the versions that they loaded."""
    summary, versions = Summary(), {}
    for log in sorted([*case.glob("log*"), *case.glob("*.log")],
                      key=lambda path: path.stat().st_mtime):
        if not log.is_file():
            continue
        with open(log, errors="replace") as lines:
            for line in lines:
                summary.read(line.rstrip("\n"))
                if re.match(r"Fireside \S+, built for", line):
                    versions[line.strip()] = True
    return summary, list(versions)


def ending(case: Path) -> list[str]:
    summary, versions = read_logs(case)
    parts = [tag("h2", "How the run ended")]
    if not versions:
        return [*parts, tag("p", "The case has no log of the solver's, so the "
                            "run's version and its warnings are not known.")]
    parts.append(tag("p", f"{summary.reason} {summary.progress} It ran with "
                     + " and ".join(versions) + "."))
    if not summary.warnings:
        return [*parts, tag("p", "Its logs have no warning of Fireside's.")]
    return [*parts, tag("h2", "Warnings"), "<ul>",
            *(tag("li", text) for text in summary.warnings.values()), "</ul>"]


def all_reports(case: Path) -> dict[str, list[Row]]:
    names = {re.sub(r"_\d+$", "", path.stem)
             for path in report_folder(case).glob("*/*.csv")}
    found = {}
    for name in sorted(names - set(DRAWN_TABLES)):
        try:
            found[name] = read_report(case, name)
        except InputError:
            if name in WHOLE_TABLES:
                raise
    if not found:
        raise InputError(f"{case} has no tables under postProcessing/fireside."
                         " Has it run?")
    return found


def headlines(reports: dict[str, list[Row]]) -> list[str]:
    if "history" not in reports:
        return []
    last = reports["history"][-1].values

    # A restart may have raised the limit, and gone on.
    for row in reports.get("plugging", []):
        if row.values["cycle"] == last["cycle"]:
            last = {**last, **row.values}
    return [tag("h2", "At the end"), table(
        (name, f"{last[key] / size:.4g} {unit}")
        for key, name, unit, size in HEADLINES
        if not math.isnan(last.get(key, math.nan)))]


def numbers(rows: list[Row]) -> str:
    """Without the columns that are empty."""
    keys = [key for key in dict.fromkeys(k for row in rows for k in row.values)
            if any(not math.isnan(row.values.get(key, math.nan))
                   for row in rows)]
    named = int(any(row.name for row in rows))
    more = len(rows) - MOST_ROWS
    cells = ([row.name] * named + [
        f"{row.values.get(key, math.nan):.5g}".replace("nan", "")
        for key in keys] for row in rows[-MOST_ROWS:])
    return table(cells, [""] * named + keys) + (
        tag("p", f"{more} earlier rows are left out.") if more > 0 else "")


def tables(reports: dict[str, list[Row]]) -> list[str]:
    balances = [name for name in reports if name.endswith("Balance")]
    return [tag("h2", "Balances"),
            *(tag("h3", name + ".csv") + numbers(latest(reports[name]))
              for name in balances),
            tag("h2", "Tables, in SI units"),
            *(folded(name + ".csv", numbers(
                rows if name in WHOLE_TABLES else latest(rows)))
              for name, rows in reports.items() if name not in balances)]


def pictures(case: Path) -> list[str]:
    return [f'<p><img alt="{escape(path.stem)}" src="data:image/png;base64,'
            f'{base64.b64encode(path.read_bytes()).decode()}"></p>'
            for path in sorted(case.glob("results/*.png"))]


def inputs(case: Path) -> list[str]:
    parts = [tag("h2", "Inputs")]
    reported = [path.name for path in report_folder(case).glob("*")]
    start = next((time for time in times(case) if time.name in reported),
                 case / "0") / region_of(case)
    given = sorted((case / "constant" / region_of(case)).glob("*"))
    for path in (*given, start / "T", start / "U",
                 start / "p", case / "system/controlDict"):
        if not path.is_file() or path.name == "cleanWalls":
            continue
        name = str(path.relative_to(case))
        data = path.read_bytes()
        parts.append(folded(name, tag("p", "It is too long, or is not text.")
                            if len(data) > LARGEST_INPUT or b"\0" in data
                            else tag("pre", data.decode(errors="replace"))))
    return parts


def write_page(case: Path) -> None:
    """It takes in the pictures that lie in results/."""
    reports = all_reports(case)
    title = f"Fireside: {case.resolve().name}"
    path = case / "results/report.html"
    path.parent.mkdir(exist_ok=True)
    path.write_text("\n".join([
        '<!DOCTYPE html><html lang="en"><meta charset="utf-8">',
        tag("title", title), f"<style>{STYLE}</style>", tag("h1", title),
        *headlines(reports), *ending(case), *pictures(case), *tables(reports),
        *inputs(case), "</html>\n"]), encoding="utf-8", errors="replace")
    print(f"Wrote {path}")
