# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A new mesh around the deposit, as a new time folder."""

from __future__ import annotations

import os
import shutil
from pathlib import Path

from fireside import gmsh
from fireside.foamfiles import FoamFile, times
from fireside.reports import InputError
from fireside.tools import entry, run_tool

STATE = "uniform/depositState"

SCRATCH = "remeshing"
OURS = "madeByFireside"


def check_scratch(case: Path) -> None:
    """Each remesh empties that folder, so it must hold nothing of a user's."""
    folder = case / SCRATCH
    script = case / entry(case / "constant/firesideProperties",
                          "deposit.remesh.script", "")
    if (folder in Path(os.path.normpath(script)).parents
            or (any(folder.glob("*")) and not (folder / OURS).exists())):
        raise InputError(f"{folder} is emptied for each new mesh. Keep your "
                         "own files, and deposit.remesh.script, elsewhere")


def scratch_case(case: Path) -> Path:
    """With the case's dictionaries, and no mesh."""
    folder = case / SCRATCH
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir()
    (folder / OURS).touch()
    for part in ("system", "constant"):
        shutil.copytree(case / part, folder / part,
                        ignore=shutil.ignore_patterns("polyMesh"))
    with open(folder / "system/controlDict", "a") as controls:
        controls.write("\nwriteFormat binary; functions {}\n")
    return folder


def remesh(case: Path) -> Path:
    """Return the folder, which appears whole or not at all."""
    properties = case / "constant/firesideProperties"
    mesher = entry(properties, "deposit.remesh.mesher")
    folder = scratch_case(case)
    if mesher == "gmsh":
        walls = FoamFile(times(case)[-1] / STATE).find(
            rb"\npatches\s+\d*\s*\(([^)]*)\)")[1].decode().split()
        gmsh.make_mesh(case, folder, walls)
    else:
        run_tool(case, "firesideSurface", "-latestTime", "-format", "stl",
                 "-mesh", str(folder / "constant/triSurface/deposit.stl"))
        if mesher == "script":
            run_tool(folder,
                     str(case / entry(properties, "deposit.remesh.script")))
        else:
            run_tool(folder, "blockMesh")
            run_tool(folder, "snappyHexMesh", "-overwrite")
        if "Mesh OK" not in run_tool(folder, "checkMesh"):
            raise InputError("the new mesh is not valid. See "
                             f"{folder / 'log.checkMesh'}")

    run_tool(case, "firesideMap", str(folder))
    made = times(folder)[-1]
    shutil.rmtree(folder / "constant/polyMesh/sets", ignore_errors=True)
    (folder / "constant/polyMesh").rename(made / "polyMesh")
    made.rename(case / made.name)
    shutil.rmtree(folder)
    return case / made.name
