# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The steps from the mesh in use to a new one.

1. `surface` finds the gas around the deposit, and `curves` names its boundary.
2. `resolution` measures the user's first mesh, and `sizes` refines that where
   the deposit bends sharply or closes a gap.
3. `cavity` keeps the first mesh's cells wherever they still serve.
4. `layers` and `front` line the walls, and `gmsh` fills what is left.
5. `polymesh` writes it all for OpenFOAM.
"""

from __future__ import annotations

import itertools
import math
from pathlib import Path
from typing import Any, Iterator, NamedTuple

import numpy as np

from fireside.foamfiles import Mesh, wall_values
from fireside.meshing import curves, gmsh
from fireside.meshing.cavity import Cavity
from fireside.meshing.front import Front
from fireside.meshing.geometry import Array, cross, unit
from fireside.meshing.layers import Layers
from fireside.meshing.polymesh import write_lists, write_mesh
from fireside.meshing.remesh import Closed
from fireside.meshing.resolution import MOST_LAYERS, Choices, Resolution
from fireside.meshing.section import Edge, Polygons, Section, edges_of
from fireside.meshing.sizes import Sizes
from fireside.meshing.surface import Surface, rings_of
from fireside.reports import InputError

# A mesh within these leaves the walls room to move. One that is worse by the
# factor is taken only if no other will do.
GOOD_ANGLE, GOOD_SKEWNESS, TOLERABLE = 55, 2, 1.25

# How often the layers are lowered in places, and the rest is then filled
MOST_RETREATS, MOST_FILLS = 8, 3


class Candidate(NamedTuple):
    badness: float  # up to 1 for a good mesh
    cells: Polygons
    boundary: dict[Edge, str]
    poor_places: Array


def first_section(first: Mesh) -> Section:
    """Refuse a mesh that cannot be made anew."""
    section = Section(first, first.clean_points)
    for (a, b), (name, _) in section.boundary.items():
        if (b, a) in section.boundary and name not in section.walls():
            raise InputError(
                f"the patch {name} lies inside the gas, and the mesher gmsh "
                "keeps only walls there. Use 'mesher script'")
    return section


def pending(case: Path, mesh: Mesh, patch: str,
            strata: int) -> tuple[Array, Array]:
    """On each face: the volume not yet meshed, and the share that has gone."""
    def read(name: str) -> Array:
        return np.array(wall_values(case, mesh, "deposit" + name,
                                    patch)).ravel()
    growth = read("Unmeshed")
    if growth.min() >= 0:
        return growth, np.zeros_like(growth)
    volume = read("Mass") / strata * sum(
        1 / np.where(density > 0, density, np.inf) for density
        in (read(f"Density{n + 1}") for n in range(strata)))
    lost = np.maximum(-growth, 0)
    return growth, lost / np.maximum(volume + lost, 1e-300)


def fillings(folder: Path, cavity: Cavity, front: Front,
             seconds: float | None) -> Iterator[Candidate]:
    loops, within = front.seen()
    first = cavity.first
    space = gmsh.Space(np.array(front.points), loops,
                       first.centres[~cavity.kept], cavity.sizes.in_gas)
    kept = cavity.cells()
    boundary = {**cavity.boundary, **front.boundary}
    for method in gmsh.METHODS:
        try:
            added, filling = space.fill(
                folder, *method, seconds or 20 + len(space.places) / 500)
        except InputError:
            continue
        cells = Polygons(np.append(front.points, added), kept + front.cells + [
            [node for edge in edges_of(cell)
             for node in (edge[0], *within.get(edge, ()))]
            for cell in filling])
        outer = {(a, b) for a, b in cells.edges[cells.neighbours < 0].tolist()}
        if outer == boundary.keys() and cells.areas.min() > 0:
            angles, skewness = cells.defects()
            badness = (cells.owners >= len(kept)) * np.maximum(
                angles / GOOD_ANGLE, skewness / GOOD_SKEWNESS)
            yield Candidate(badness.max(), cells, boundary,
                            cells.points[cells.edges[badness > TOLERABLE, 0]])


def candidates(folder: Path, cavity: Cavity, most_layers: int,
               seconds: float | None) -> Iterator[Candidate]:
    """The layers give way where they cause trouble, and stay elsewhere."""
    layers, fills = Layers(cavity, most_layers), 0
    for _ in range(MOST_RETREATS):
        front = Front(layers)
        trouble = front.crossings()
        if not trouble.size:
            made = []
            for filling in fillings(folder, cavity, front, seconds):
                made.append(filling)
                yield filling
            fills += 1
            if not made or fills == MOST_FILLS:
                return
            trouble = min(made, key=lambda own: own.badness).poor_places
        if not trouble.size:
            return
        lower = layers.lowered(trouble)
        if (lower == layers.most).all():
            return
        layers = Layers(cavity, lower)


def best_mesh(folder: Path, gas: Any, loops: list[curves.Loop], sizes: Sizes,
              seconds: float | None) -> Candidate:
    """With no kept cells, or fewer layers all over, only if it must be."""
    given = sizes.resolution.choices.layers
    most = MOST_LAYERS if given is None else given
    best: Candidate | None = None
    for layers, keeps in itertools.product(
            sorted({min(most, n) for n in (MOST_LAYERS, 4, 1, 0)})[::-1],
            (True, False)):
        try:
            for made in candidates(folder, Cavity(gas, loops, sizes, keeps),
                                   layers, seconds):
                if not best or made.badness < 0.95 * best.badness:
                    best = made
                if best.badness <= 1:
                    break
        except InputError:
            continue
        if best and best.badness <= TOLERABLE:
            break
    if not best or best.badness * GOOD_ANGLE >= 89:
        raise InputError("Gmsh made no valid mesh around the deposit. See "
                         f"{folder / 'log.gmsh'}, and try a smaller wallSize")
    return best


def flatten_mirrors(made: Candidate, first: Section) -> None:
    """OpenFOAM refuses a symmetryPlane that is bent by more than round-off."""
    for name in first.patches_of("symmetryPlane"):
        line = first.points[first.edges_on(name)].ravel()
        nodes = [node for edge, patch in made.boundary.items()
                 if patch == name for node in edge]
        if nodes:
            along = unit(line[abs(line - line[0]).argmax()] - line[0])
            made.cells.points[nodes] -= 1j * along * cross(
                along, made.cells.points[nodes] - line[0])


def make_mesh(case: Path, first: Mesh, folder: Path, fouling: list[str],
              strata: int, choices: Choices, seconds: float | None) -> Path:
    """Write it into another case's constant/polyMesh.

    Return a file of the present mesh's points, with those of its walls moved
    to the deposit's surface.
    """
    mesh = Mesh(case)
    now, resolution = (Section(mesh, mesh.points),
                       Resolution(first_section(first), choices))
    rings = rings_of(now, fouling, lambda patch: pending(
        case, mesh, patch, strata) if mesh.patches[patch].faces
        else (np.empty(0), np.empty(0)))
    finest = np.percentile(np.concatenate([
        resolution.stacks.size[resolution.walls[name][0]]
        for name in fouling if name in resolution.walls]), 10)
    surface = Surface(now, rings, rings_of(resolution.first, fouling),
                      float(finest) / 4)
    gas = surface.gas()
    if gas.is_empty:
        raise Closed(surface.share_to_close())

    loops = curves.loops_of(gas, surface)
    made = best_mesh(folder, gas, loops, Sizes(loops, fouling, resolution),
                     seconds)
    flatten_mirrors(made, resolution.first)
    write_mesh(folder / "constant/polyMesh", made.cells, made.boundary,
               resolution.first)

    moves = np.zeros(len(now.points), complex)
    for loop, ring in zip(now.loops(), surface.coarse):
        moves[[a for a, _ in loop]] = surface.moved(ring) - ring.points
    for edges in (edges_of(mesh.faces[face]) for name in fouling
                  for face in mesh.patches[name].faces):
        for a, b in edges:
            if math.isclose(abs(now.points[a] - now.points[b]), 0,
                            abs_tol=surface.radius / 1000):
                moves[a] = moves[b] = max(moves[a], moves[b], key=abs)
    file = folder / "constant/surfacePoints"
    write_lists(file, "vectorField", now.plane.lift(
        now.points + moves, now.solid_points[:, now.plane.axis]))
    return file
