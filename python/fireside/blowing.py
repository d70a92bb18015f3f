# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What a run with sootblowers has given, with or without the shortcut."""

from __future__ import annotations

import math
from pathlib import Path

from fireside.reports import InputError, Row, read_report


def optional_report(case: Path, name: str) -> list[Row]:
    try:
        return read_report(case, name)
    except InputError as error:
        if f"has no {name}.csv" in str(error):
            return []
        raise


def mean_duty(case: Path) -> float:
    """Over the whole run [W].

    Both ends of a leap are just after a blow, so the history's line between
    them is too high. The shortcut's own mean takes its place.
    """
    history = [row.values for row in read_report(case, "history")]
    leaps = {row.values["cycle"] for row in optional_report(case, "blowers")
             if row.values["skipped"]}
    heat = sum((b["foulingTime"] - a["foulingTime"])
               * (a["duty"] + b["duty"]) / 2
               for a, b in zip(history, history[1:])
               if a["cycle"] not in leaps)
    checked = [row.values for row in optional_report(case, "shortcut")
               if row.values["skippedTime"] > 0]
    if len(checked) < len(leaps):
        raise InputError(f"{case} has not yet solved a period after its last "
                         "leap, so its mean duty is not known")
    heat += sum(row["skippedTime"] * row["skippedDuty"] for row in checked)
    return heat / history[-1]["foulingTime"]


def steam_per_round(case: Path) -> float:
    """For one blow of each blower [kg]."""
    each = {row.name: row.values["steam"] / row.values["blows"]
            for row in read_report(case, "blowers")}
    for name, steam in each.items():
        if math.isnan(steam):
            raise InputError(f"the blower '{name}' needs 'jet' or "
                             "'steamPerBlow', to tell the steam that it takes")
    return sum(each.values())


def left_to_harden(case: Path) -> float:
    """What the last blow has left [kg]."""
    return read_report(case, "sootblowing")[-1].values["left"]
