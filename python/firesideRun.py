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
from fireside.foamfiles import Mesh, times
from fireside.progress import follow, show
from fireside.remesh import STATE, check_scratch, remesh
from fireside.reports import InputError
from fireside.tools import entry, failure, require

MOST_MESHES = 40  # in one cycle


def stored(case: Path, key: str) -> str:
    return entry(times(case)[-1] / STATE, key, "")


def lines(case: Path, solver: str, ranks: int, anew: bool) -> Iterator[str]:
    """The solver's lines, over all the meshes."""
    command = [solver]
    if ranks > 1:
        command = ["mpirun", "-np", str(ranks), solver, "-parallel",
                   *legs.UNCOLLATED]
    cycles = []
    while True:
        if anew or stored(case, "remeshWanted"):
            cycles.append(stored(case, "clock.cycle"))
            if cycles.count(cycles[-1]) > MOST_MESHES:
                raise InputError(f"{MOST_MESHES} new meshes have not caught "
                                 "up with one cycle. Lower its maxGrowth")
            made = remesh(case)
            print(f"  Made a new mesh of {max(Mesh(case).owners) + 1} cells "
                  f"at the time {made.name}", flush=True)
        legs.begin(case, ranks > 1)
        try:
            yield from follow(command, f"log.{solver}")
        except subprocess.CalledProcessError:
            raise failure(case / f"log.{solver}") from None
        legs.finish(case)
        anew = False
        if not stored(case, "remeshWanted"):
            return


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
    if entry(case / "constant/firesideProperties", "deposit.remesh.mesher",
             "") == "gmsh":
        require("gmsh")
    ranks = int(entry(case / "system/decomposeParDict", "numberOfSubdomains")
                if args.parallel else 1)
    # That entry would override the programs' option.
    if ranks > 1 and entry(controls, "OptimisationSwitches.fileHandler",
                           "uncollated") != "uncollated":
        raise InputError("-parallel needs uncollated files. Remove "
                         f"fileHandler from {controls}")
    show(lines(case, solver, ranks, args.remesh),
         float(entry(controls, "endTime")))


def main() -> None:
    parser = argparse.ArgumentParser("firesideRun", description=__doc__)
    parser.add_argument("-case", type=Path, default=Path("."), metavar="DIR")
    parser.add_argument("-solver", metavar="NAME",
                        help="in place of controlDict's application")
    parser.add_argument("-parallel", action="store_true",
                        help="on the ranks of system/decomposeParDict")
    parser.add_argument("-remesh", action="store_true",
                        help="make a new mesh first")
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
