# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What Fireside would do with a case, and what would go wrong.

The case's own solver reads a copy of it, and ends before its first step. The
mesher then makes a trial mesh.
"""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from fireside.foamfiles import FoamFile, times
from fireside.meshing.remesh import (STATE, Closed, check_mesher, remesh,
                                     setting)
from fireside.meshing.scratch import check_scratch
from fireside.mirror import mirror
from fireside.reports import InputError
from fireside.summary import Summary
from fireside.tools import entry, require

COMPLETE = "The check is complete."
FATAL = re.compile(r"FOAM FATAL [A-Z ]*ERROR ?:(?: \(openfoam.*?\))?(.*?)"
                   r"(?:\n\s*From |FOAM exiting|\Z)", re.S)


@dataclass
class Findings:
    plan: list[str] = field(default_factory=list)
    problems: list[str] = field(default_factory=list)
    summary: Summary = field(default_factory=Summary)


def start_time(case: Path) -> Path:
    controls, stored = case / "system/controlDict", times(case)
    if not stored:
        raise InputError(f"{case} has no time folder to start from. If it has "
                         "0.orig, copy that to 0")
    rule = entry(controls, "startFrom", "latestTime")
    if rule != "startTime":
        return stored[0 if rule == "firstTime" else -1]
    wanted = float(entry(controls, "startTime"))
    return min(stored, key=lambda time: abs(float(time.name) - wanted))


def prepare_controls(twin: Path, found: Findings) -> None:
    controls = twin / "system/controlDict"
    end = (entry(controls, "endTime")
           if entry(controls, "stopAt", "endTime") == "endTime" else "1e30")
    libraries = subprocess.run(
        ["foamDictionary", "-entry", "libs", str(controls)],
        capture_output=True, text=True).stdout
    added = ""
    if "fireside" not in libraries:
        found.problems.append("controlDict does not load Fireside. Add "
                              '"libfireside.so" to its libs.')
        others = re.search(r"libs\s*\((.*)\)", libraries, re.S)
        added = f'libs ({others[1] if others else ""} "libfireside.so");'
    with open(controls, "a") as file:
        file.write(f"""
{added} startFrom latestTime; stopAt endTime; endTime 1e30; purgeWrite 0;
#remove functions
functions {{ check {{ type firesideCheck; solverEnd {end}; }} }}
""")


def start_solver(twin: Path, solver: str, found: Findings) -> bool:
    """Return whether it read the whole case."""
    require(solver)
    log = subprocess.run(
        [solver], cwd=twin, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT, text=True, errors="replace",
        env={**os.environ, "PWD": str(twin), "FIRESIDE_CHECK": "1"}).stdout
    for line in log.splitlines():
        found.summary.read(line)
    found.problems += dict.fromkeys(re.findall(r"^Problem: (.*)", log, re.M))

    # A faulty entry is replaced by a stand-in, so the plan would mislead.
    if not any(text.startswith("In ") for text in found.problems):
        found.plan += re.findall(r"^Plan: (.*)", log, re.M)
    if COMPLETE not in log:
        error = FATAL.search(log)
        found.problems.append(
            " ".join((error[1] if error else f"{solver} failed: "
                      + log[-600:]).split()).rstrip(".")
            + ". The check could not go on past this.")
    return COMPLETE in log


def try_mesher(twin: Path, found: Findings) -> bool:
    """Return whether it succeeded."""
    try:
        check_mesher(twin)
        made = remesh(twin, found.summary.warn)
    except Closed:
        found.problems.append("The deposit has closed the gas's way, so there "
                              "is nothing to mesh.")
    except InputError as error:
        found.problems.append(f"A remesh would fail: {error}")
    else:
        cells = max(FoamFile(made / "polyMesh/owner").labels()) + 1
        found.plan.append(f"A remesh would succeed: a trial made {cells} "
                          "cells. Run the case with firesideRun.")
        return True
    return False


def check(case: Path, solver: str, tries_mesher: bool = True) -> Findings:
    found, case = Findings(), case.resolve()
    root = Path(tempfile.mkdtemp(prefix="firesideCheck-")).resolve()
    is_kept = False
    try:
        twin = mirror(case, start_time(case), root)
        prepare_controls(twin, found)
        is_read = start_solver(twin, solver, found)
        has_deposit = any(times(twin)[-1].glob("**/" + STATE + "*"))
        if setting(twin, "mesher"):
            check_for_remeshing(case, found)
            if tries_mesher and is_read and has_deposit and not any(
                    re.match(r"In \S*[./]remesh,", text)
                    for text in found.problems):
                is_kept = not try_mesher(twin, found)
        elif is_read:
            found.plan.append(
                "No new mesh is made: there is no deposit.remesh."
                if has_deposit else "The case has no deposit.")
    finally:
        if not is_kept:
            shutil.rmtree(root)

    # The mesher's logs are in the copy. All else is the same in the case.
    copied = re.compile(re.escape(str(root)) + r"(?!\S*/(remeshing|log\.))")
    found.problems = [copied.sub("", text) for text in found.problems]
    found.summary.warnings = {key: copied.sub("", text) for key, text
                              in found.summary.warnings.items()}
    return found


def check_for_remeshing(case: Path, found: Findings) -> None:
    if entry(case / "system/controlDict", "startFrom", "") != "latestTime":
        found.problems.append("firesideRun goes on from each new mesh, so "
                              "controlDict must have 'startFrom latestTime;'.")
    try:
        check_scratch(case)
    except InputError as error:
        found.problems.append(f"{error}.")
