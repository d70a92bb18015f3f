# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A new mesh around the deposit, as a new time folder."""

from __future__ import annotations

import importlib.util
import math
import re
import shutil
from pathlib import Path
from typing import Callable

from fireside.foamfiles import FoamFile, Mesh, times
from fireside.meshing.scratch import scratch_case
from fireside.reports import InputError
from fireside.tools import entry, require, run_tool, write_dictionary

STATE = "uniform/depositState"

MODULES = ("numpy", "scipy", "shapely")  # that the mesher gmsh needs
TIME_LIMIT = 7200  # s, for snappyHexMesh or a script


class Closed(Exception):
    """The deposit has closed the gas's way, at this share of its growth."""

    def __init__(self, share: float) -> None:
        super().__init__(share)
        self.share = share


def setting(case: Path, key: str) -> str:
    """Empty if it is not given."""
    return entry(case / "constant/firesideProperties",
                 "deposit.remesh." + key, "")


def number(case: Path, key: str) -> float | None:
    given = setting(case, key)
    return float(given) if given else None


def first_mesh_time(case: Path) -> float:
    """When the user's own mesh was in use. It need not be in constant."""
    return max((float(time.name) for time in times(case)
                if any(time.glob("polyMesh/faces*")) and not int(
                    entry(time / STATE, "remeshes", "0"))), default=-math.inf)


def check_mesher(case: Path) -> None:
    """Find now what would stop the run at its first new mesh."""
    mesher = setting(case, "mesher")
    if mesher == "snappyHexMesh":
        require(mesher)
    if mesher != "gmsh":
        return
    require("gmsh")
    if missing := [name for name in MODULES
                   if not importlib.util.find_spec(name)]:
        raise InputError(f"the mesher gmsh needs Python's {', '.join(missing)}"
                         ". Run Fireside's 'etc/setup remesh'")
    from fireside.meshing.build import first_section
    first_section(Mesh(case, first_mesh_time(case)))


def mesh_by_gmsh(case: Path, folder: Path) -> list[str]:
    """Return the options for firesideMap."""
    from fireside.meshing.build import make_mesh
    from fireside.meshing.resolution import Choices
    state = times(case)[-1] / STATE
    walls = FoamFile(state).find(
        rb"\npatches\s+\d*\s*\(([^)]*)\)")[1].decode().split()
    layers = number(case, "nLayers")
    return ["-surface", make_mesh(
        case, Mesh(case, first_mesh_time(case)), folder, walls,
        int(entry(state, "nStrata", "0")),
        Choices(number(case, "wallSize"), number(case, "firstHeight"),
                None if layers is None else int(layers),
                number(case, "expansion")), number(case, "timeLimit")).name]


def extract_features(folder: Path) -> None:
    """The clean wall's edges lie under the deposit, so they are found anew."""
    stale = [*folder.glob("constant/triSurface/deposit.eMesh*"),
             *folder.glob("constant/extendedFeatureEdgeMesh/deposit.*")]
    for file in stale:
        file.unlink()
    controls = folder / "system/surfaceFeatureExtractDict"
    if not (controls.exists() and "deposit.stl" in controls.read_text(
            errors="replace")):
        if not stale:
            return
        write_dictionary(controls, "deposit.stl { extractionMethod "
                         "extractFromSurface; extractFromSurfaceCoeffs { "
                         "includedAngle 150; } writeObj no; }")
    run_tool(folder, "surfaceFeatureExtract")


def mesh_around_surface(case: Path, folder: Path, mesher: str) -> None:
    run_tool(case, "firesideSurface", "-latestTime", "-format", "stl",
             "-mesh", str(folder / "constant/triSurface/deposit.stl"))
    extract_features(folder)
    seconds = number(case, "timeLimit") or TIME_LIMIT
    if mesher == "script":
        run_tool(folder, str(case / setting(case, "script")), seconds=seconds)
    else:
        run_tool(folder, "blockMesh", seconds=seconds)
        run_tool(folder, "snappyHexMesh", "-overwrite", seconds=seconds)


def failed_checks(report: str) -> set[str]:
    return set(re.findall(r"\*\*\*([A-Za-z ]+)", report))


def check_new_mesh(case: Path, folder: Path) -> None:
    """It may fail a check that the user's own mesh fails too."""
    failed = failed_checks(run_tool(folder, "checkMesh"))
    if failed:
        own = folder / "firstMesh"
        shutil.copytree(Mesh(case, first_mesh_time(case)).folder,
                        own / "constant/polyMesh")
        shutil.copytree(folder / "system", own / "system")
        for name in ("included", "constant"):
            if (folder / name).exists():
                shutil.copytree(folder / name, own / name, dirs_exist_ok=True,
                                ignore=shutil.ignore_patterns("polyMesh"))
        if failed - failed_checks(run_tool(own, "checkMesh")):
            raise InputError("the new mesh is not valid. See "
                             f"{folder / 'log.checkMesh'}")
    shutil.rmtree(folder / "constant/polyMesh/sets", ignore_errors=True)


def remesh(case: Path, warn: Callable[[str], None]) -> Path:
    """Return the folder, which appears whole or not at all."""
    mesher = entry(case / "constant/firesideProperties",
                   "deposit.remesh.mesher")
    folder, options = scratch_case(case), []
    if mesher == "gmsh":
        options = mesh_by_gmsh(case, folder)
    else:
        mesh_around_surface(case, folder, mesher)
    check_new_mesh(case, folder)

    first = first_mesh_time(case)
    if math.isfinite(first):
        options += ["-firstMesh", repr(first)]
    report = run_tool(case, "firesideMap", str(folder), *options)
    for warning in re.findall(r"^Warning: (.*)", report, re.M):
        warn(warning)
    made = times(folder)[-1]
    (folder / "constant/polyMesh").rename(made / "polyMesh")
    made.rename(case / made.name)
    shutil.rmtree(folder)
    return case / made.name
