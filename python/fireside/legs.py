# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A leg is the solver's run on one mesh. It starts and ends with a whole case.

While it lasts, a file names its first time. So after an interruption it is
known which times may be cut off, and that the ranks are only a working copy.
"""

from __future__ import annotations

import shutil
import tempfile
from pathlib import Path

from fireside.foamfiles import times
from fireside.reports import InputError
from fireside.tools import run_tool

COMPLETE = "uniform/depositComplete"
START = "firesideRun.start"

# With uncollated files, each rank's folder says whether it is complete.
UNCOLLATED = ("-fileHandler", "uncollated")


def tool_options(case: Path) -> tuple[str, ...]:
    """For decomposePar and reconstructPar."""
    has_regions = (case / "constant/regionProperties").exists()
    return UNCOLLATED + ("-allRegions",) * has_regions


def note_start(case: Path) -> None:
    draft = case / (START + ".new")
    draft.write_text(times(case)[-1].name + "\n")
    draft.replace(case / START)


def begin(case: Path, parallel: bool) -> None:
    note_start(case)
    if parallel:
        run_tool(case, "decomposePar", "-latestTime", *tool_options(case))


def complete_after(start: float, case: Path, parts: list[Path]) -> list[str]:
    """The later times that every part has in full. The rest are moved away."""
    whole = []
    for name in sorted({time.name for part in parts for time in times(part)
                        if float(time.name) > start}, key=float):
        if all((part / name / COMPLETE).exists() for part in parts):
            whole.append(name)
            continue
        (case / "incomplete").mkdir(exist_ok=True)
        bin_ = Path(tempfile.mkdtemp(prefix=name + "-",
                                     dir=case / "incomplete"))
        print(f"The time {name} was left incomplete, and goes to {bin_}")
        for part in parts:
            if (part / name).exists():
                (part / name).rename(bin_ / (part.name or "case"))
    return whole


def finish(case: Path) -> None:
    """Leave a whole case that ends with a complete time, and no ranks."""
    ranks = sorted(case.glob("processor[0-9]*"))
    if not (case / START).exists():
        if ranks or any(case.glob("processors[0-9]*")):
            raise InputError(
                f"{case} is decomposed, but each new mesh needs new ranks. "
                "Reconstruct what you need of the processor folders, and then "
                "move them away")
        complete = [time for time in times(case) if (time / COMPLETE).exists()]
        if complete:
            complete_after(float(complete[-1].name), case, [case])
        return

    start = float((case / START).read_text())
    if later := complete_after(start, case, ranks):
        # reconstructPar leaves the grown mesh out of a half-written folder.
        for name in later:
            shutil.rmtree(case / name, ignore_errors=True)
        run_tool(case, "reconstructPar", "-time", ",".join(later),
                 *tool_options(case))
    complete_after(start, case, [case])
    note_start(case)
    for rank in ranks:
        shutil.rmtree(rank)
    (case / START).unlink()
