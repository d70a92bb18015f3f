# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Run a fouling case to its end, with a new mesh whenever it needs one.

The same command goes on after an interruption, from the last complete write.
"""

from __future__ import annotations

import argparse
import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import Iterator

from fireside import legs
from fireside.check import check
from fireside.foamfiles import FoamFile, times
from fireside.meshing.remesh import STATE, Closed, check_mesher, remesh
from fireside.meshing.scratch import check_scratch
from fireside.progress import follow, show
from fireside.reports import InputError
from fireside.summary import Summary, bullet
from fireside.tools import entry, failure, require
from fireside.version import add_version

PATIENCE = 6  # new meshes, in which the walls must go half of their way


def stored(case: Path, key: str) -> str:
    last = times(case)[-1]
    return entry(min(last.glob("*/" + STATE), default=last / STATE), key, "")


def check_progress(case: Path, meshes: list[tuple[str, float]]) -> None:
    """Note the cycle of one more mesh, and the volume that is not meshed."""
    meshes.append((stored(case, "clock.cycle"),
                   float(stored(case, "unmeshedVolume") or 0)))
    left = [volume for cycle, volume in meshes if cycle == meshes[-1][0]]
    if len(left) > PATIENCE + 1 and left[-1] >= left[-1 - PATIENCE] / 2:
        raise InputError(
            f"{PATIENCE} new meshes have hardly brought the walls nearer to "
            f"the deposit's surface: {stored(case, 'remeshWanted')}. All the "
            "cycles so far are kept. Lower the cycle's maxGrowth, or if a gap "
            "is closing, set deposit.plugging.gapClosed")


def report_closing(case: Path, share: float) -> str:
    """The gap has closed within the last cycle, where no window can see it."""
    start, end, gap = (float(stored(case, key)) for key in (
        "blockage.lastFoulingTime", "clock.foulingTime",
        "blockage.lastGapClosed"))
    limit = float(entry(case / "constant/firesideProperties",
                        "deposit.plugging.gapClosed", "1"))
    time = start + (end - start) * share * max(limit - gap, 0) / (1 - gap)
    folder = case / "postProcessing/fireside" / times(case)[-1].name
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "plugging.csv").write_text(
        "cycle,foulingTime,timeToPlugging\n"
        f"{stored(case, 'clock.cycle')},{end!r},{time!r}\n")
    return ("The run stopped because the last cycle has closed the gas's way "
            f"altogether. The time to plugging is {time:.6g} s.")


def lines(case: Path, solver: str, ranks: int, anew: bool,
          summary: Summary) -> Iterator[str]:
    """The solver's lines, over all the meshes."""
    command = [solver]
    if ranks > 1:
        command = ["mpirun", "-np", str(ranks), solver, "-parallel",
                   *legs.UNCOLLATED]
    meshes: list[tuple[str, float]] = []
    while True:
        if anew or stored(case, "remeshWanted"):
            check_progress(case, meshes)
            try:
                made = remesh(case, summary.warn)
            except Closed as closed:
                summary.reason = report_closing(case, closed.share)
                return
            cells = max(FoamFile(made / "polyMesh/owner").labels()) + 1
            print(f"  Made a new mesh of {cells} cells at the time "
                  f"{made.name}", flush=True)
        legs.begin(case, ranks > 1)
        try:
            yield from follow(command, f"log.{solver}")
        except subprocess.CalledProcessError:
            raise failure(case / f"log.{solver}") from None
        legs.finish(case)
        anew = False
        if not stored(case, "remeshWanted"):
            return


def check_first(case: Path, solver: str, anew: bool) -> None:
    """A trial mesh tells nothing if a real one has been made, or is due."""
    found = check(case, solver, not (
        anew or stored(case, "remeshWanted")
        or int(stored(case, "remeshes") or 0)))
    if found.problems:
        raise InputError("\n".join(["the case cannot run as it is:",
                                    *map(bullet, found.problems)]))


def run(case: Path, args: argparse.Namespace) -> None:
    controls = case / "system/controlDict"
    if entry(controls, "startFrom") != "latestTime":
        raise InputError(f"{controls} must have 'startFrom latestTime;'")
    if not times(case):
        raise InputError(f"{case} has no time folder to start from")
    check_scratch(case)
    legs.finish(case)
    if args.remesh and not stored(case, "formatVersion"):
        raise InputError("-remesh needs a time that has a deposit")
    solver = args.solver or entry(controls, "application")
    require(solver)
    check_mesher(case)
    ranks = int(entry(case / "system/decomposeParDict", "numberOfSubdomains")
                if args.parallel else 1)
    # A fileHandler in controlDict would override our option -fileHandler.
    if ranks > 1 and entry(controls, "OptimisationSwitches.fileHandler",
                           "uncollated") != "uncollated":
        raise InputError("-parallel needs uncollated files. Remove "
                         f"fileHandler from {controls}")
    if not args.noCheck:
        check_first(case, solver, args.remesh)
    summary = Summary()
    show(lines(case, solver, ranks, args.remesh, summary),
         float(entry(controls, "endTime")), summary)
    summary.add_to(case / "log.firesideSummary")
    if summary.reason and not int(stored(case, "clock.cycle") or 0):
        if summary.progress and "in 0 cycles" not in summary.progress:
            raise InputError("the solver ended without writing its deposit. "
                             "Raise endTime in controlDict")
        raise InputError("the run ended before its first fouling cycle")


def main() -> None:
    parser = argparse.ArgumentParser("firesideRun", description=__doc__)
    parser.add_argument("-case", type=Path, default=Path("."), metavar="DIR")
    parser.add_argument("-solver", metavar="NAME",
                        help="in place of controlDict's application")
    parser.add_argument("-parallel", action="store_true",
                        help="on the ranks of system/decomposeParDict")
    parser.add_argument("-remesh", action="store_true",
                        help="make a new mesh first")
    parser.add_argument("-noCheck", action="store_true",
                        help="start without firesideCheck's trials")
    add_version(parser)
    args = parser.parse_args()
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    try:
        os.chdir(args.case)
        os.environ["PWD"] = os.getcwd()  # OpenFOAM warns if they differ
        run(Path.cwd(), args)
    except (InputError, OSError) as error:
        sys.exit(f"firesideRun: {error}")


if __name__ == "__main__":
    main()
