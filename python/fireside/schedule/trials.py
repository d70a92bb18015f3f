# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Copies of a case, each run with one interval and one steam pressure."""

from __future__ import annotations

import hashlib
import math
import shutil
import subprocess
from pathlib import Path
from typing import NamedTuple

from fireside import blowing
from fireside.foamfiles import times
from fireside.reports import InputError, read_report
from fireside.summary import HEADING, Summary
from fireside.tools import entry, failure, require, run_tool

PROPERTIES = "firesideProperties"
LEAST_CYCLES = 4  # in a period, for the mean of a duty that falls on a curve
FIRESIDE_RUN = Path(__file__).resolve().parents[3] / "bin/firesideRun"


class Trial(NamedTuple):
    folder: Path
    interval: float  # s
    pressure: float | None  # Pa; None for the case's own
    outcome: str  # finished, plugged or stopped
    summary: Summary
    clean_duty: float = math.nan  # W
    mean_duty: float = math.nan  # W
    steam_rate: float = math.nan  # kg/s
    left: float = math.nan  # kg


def properties_file(case: Path) -> Path:
    """Of the case, or of its one region that has a deposit."""
    found = [file for pattern in (PROPERTIES, "*/" + PROPERTIES)
             for file in (case / "constant").glob(pattern)
             if entry(file, "deposit.porosity", "")]
    if len(found) != 1:
        raise InputError(f"{case}/constant must have one {PROPERTIES} with a "
                         f"deposit, but has {len(found)}")
    return found[0]


def blower_names(file: Path) -> list[str]:
    require("foamDictionary")
    done = subprocess.run(
        ["foamDictionary", "-entry", "deposit.sootblowers", "-keywords",
         str(file)], capture_output=True, text=True)
    if done.returncode or not done.stdout.split():
        raise InputError(f"{file} has no deposit.sootblowers to schedule")
    return done.stdout.split()


class Trials:
    """They lie in <case>/schedule, where a later search finds them again."""

    def __init__(self, case: Path, span: float, shortcut: bool,
                 parallel: bool) -> None:
        self.case, self.span, self.shortcut = case, span, shortcut
        self.options = ["-parallel"] * parallel
        self.file = properties_file(case)
        self.blowers = blower_names(self.file)
        self.is_checked = False
        if not times(case):
            raise InputError(f"{case} has no time folder to start from")
        self.parts = [times(case)[0], case / "constant", case / "system"]
        if any(self.parts[0].rglob("depositState*")):
            raise InputError(f"{self.parts[0]} has a deposit, but lost heat "
                             "is reckoned from a start with none stored")
        if not shortcut and entry(self.file, "deposit.shortcut", ""):
            raise InputError("-plain needs a case without deposit.shortcut")
        self.check_blowers()
        self.folder = case / "schedule" / self.fingerprint()

    def has(self, blower: str, key: str) -> bool:
        return bool(entry(self.file, f"deposit.sootblowers.{blower}.{key}",
                          ""))

    def check_blowers(self) -> None:
        for name in self.blowers:
            for key in ("belowPerformance", "abovePressureDrop"):
                if self.has(name, key):
                    raise InputError(f"the blower '{name}' has '{key}'. "
                                     "Remove that, to blow by the clock alone")
            if not (self.has(name, "jet") or self.has(name, "steamPerBlow")):
                raise InputError(
                    f"the blower '{name}' needs 'jet' or 'steamPerBlow', to "
                    "tell the steam that it takes")
        if float(entry(self.file, "deposit.initialThickness", "0")) > 0:
            raise InputError("deposit.initialThickness must be 0, since lost "
                             "heat is reckoned from the clean surfaces")

    def require_jets(self) -> None:
        for name in self.blowers:
            if not self.has(name, "jet"):
                raise InputError("-pressures needs the entry 'jet' in every "
                                 f"blower, and '{name}' has none")

    def fingerprint(self) -> str:
        """So that a case that has been changed gets runs of its own."""
        digest = hashlib.sha256(f"{self.span!r} {self.shortcut}".encode())
        for part in self.parts:
            for file in sorted(filter(Path.is_file, part.rglob("*"))):
                digest.update(str(file.relative_to(self.case)).encode())
                digest.update(file.read_bytes())
        return digest.hexdigest()[:8]

    def prepare(self, folder: Path, interval: float,
                pressure: float | None) -> None:
        draft = folder.with_name(folder.name + ".new")
        shutil.rmtree(draft, ignore_errors=True)
        for part in self.parts:
            shutil.copytree(part, draft / part.name)
        script = entry(self.file, "deposit.remesh.script", "")
        if script and not (draft / script).exists():
            (draft / script).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(self.case / script, draft / script)
        jet = f"jet {{ steamPressure {pressure!r}; }} " if pressure else ""
        cycle = min(float(entry(self.file, "deposit.cycle.time")),
                    interval / LEAST_CYCLES)
        lines = [f"endTime {self.span!r};", f"cycle {{ time {cycle!r}; }}",
                 *["shortcut { }"] * self.shortcut,
                 *(f"sootblowers {{ {name} {{ interval {interval!r}; "
                   f"{jet}}} }}" for name in self.blowers)]
        with open(draft / self.file.relative_to(self.case), "a") as file:
            print("\n// From firesideSchedule\ndeposit\n{", *lines,
                  sep="\n    ", end="\n}\n", file=file)
        draft.rename(folder)

    def run(self, count: int, pressure: float | None) -> Trial:
        """With so many periods in the span. A run that was cut off goes on."""
        interval = self.span / count
        folder = self.folder / (f"{count}periods"
                                + (f"_{pressure:.0f}Pa" if pressure else ""))
        if not folder.exists():
            self.prepare(folder, interval, pressure)
        ended = folder / "log.firesideSummary"
        if not ended.exists():
            log = folder / "log.firesideRun"
            try:
                run_tool(folder, str(FIRESIDE_RUN), *self.options,
                         *["-noCheck"] * self.is_checked)
            except InputError:
                ended.unlink(missing_ok=True)
                raise failure(log) from None
            self.is_checked = True
            (folder / "case.foam").touch()
        summary = Summary()
        text = ended.read_text()
        for line in text[text.rfind(HEADING):].splitlines():
            summary.read(line)

        if blowing.optional_report(folder, "plugging"):
            return Trial(folder, interval, pressure, "plugged", summary)
        history = read_report(folder, "history")
        first, last = history[0].values, history[-1].values
        if last["foulingTime"] < self.span * (1 - 1e-6):
            return Trial(folder, interval, pressure, "stopped", summary)
        # Each period pays for a blow, also the last, whose blow is not made.
        return Trial(folder, interval, pressure, "finished", summary,
                     first["duty"], blowing.mean_duty(folder),
                     blowing.steam_per_round(folder) / interval,
                     blowing.left_to_harden(folder))
