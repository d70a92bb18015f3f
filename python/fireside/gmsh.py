# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A new two-dimensional mesh inside the boundary of an old one, by Gmsh."""

from __future__ import annotations

import cmath
import math
import re
import shutil
import statistics
from pathlib import Path
from typing import NamedTuple

from fireside import outline
from fireside.foamfiles import Mesh, cell_centres
from fireside.outline import Curve
from fireside.reports import InputError
from fireside.tools import entry, require, run_tool, write_dictionary

GOOD_ANGLE = 60  # degrees of non-orthogonality, which leave room to move
SPREAD = 0.15  # the cells' gain in size, over their distance from the walls

# Gmsh's algorithm, and whether it pairs its triangles. The frontal one, 6, is
# the better, but can fail beside a straight wall.
METHODS = ((6, True), (1, True), (6, False), (1, False))


class Resolution(NamedTuple):
    wall_size: float
    first_height: float
    layers: int
    expansion: float
    largest: float

    def depth(self) -> float:
        """Of all the wall layers."""
        return sum(self.first_height * self.expansion ** n
                   for n in range(self.layers))


def resolution(case: Path, walls: list[str]) -> Resolution:
    """That of the case's first mesh, but for what the user gives."""
    def given(key: str, fallback: float) -> float:
        return float(entry(case / "constant/firesideProperties",
                           "deposit.remesh." + key, str(fallback)))
    first, centres = Mesh(case, -math.inf), cell_centres(case, -math.inf)
    edges = [(curve.patch in walls, abs(b - a))
             for loop in outline.loops(first) for curve in loop
             for a, b in curve.edges()]
    size = given("wallSize", statistics.fmean(
        length for is_wall, length in edges if is_wall))
    height = statistics.fmean(
        2 * math.dist(first.centre(face), centres[first.owners[face]])
        for wall in walls for face in first.patches[wall].faces)
    return Resolution(
        size, given("firstHeight", height), int(given("nLayers", 6)),
        given("expansion", 1.25), max(size, statistics.fmean(
            [length for is_wall, length in edges if not is_wall] or [size])))


def listed(numbers: list[int]) -> str:
    return "{" + ",".join(map(str, numbers)) + "}"


def evened(points: list[complex], size: float) -> list[complex]:
    """A spline would overshoot where its points are uneven."""
    kept = points[:1]
    for point in points[1:-1]:
        if min(abs(point - kept[-1]), abs(point - points[-1])) > 0.4 * size:
            kept.append(point)
    kept.append(points[-1])
    counts = [max(1, int(abs(b - a) / size)) for a, b in zip(kept, kept[1:])]
    even = [a + (b - a) * n / count for a, b, count
            in zip(kept, kept[1:], counts) for n in range(count)]

    # Gmsh's layers fail on a wall that is exactly straight.
    return [point + 1e-4 * size * cmath.rect(n > 0, 2.4 * n)
            for n, point in enumerate(even)] + kept[-1:]


class Geometry:
    """The text of a .geo file."""

    def __init__(self, mesh: Mesh, walls: list[str], size: float) -> None:
        self.mesh, self.walls, self.size = mesh, walls, size
        self.back = min(point[2] for point in mesh.points)
        self.lines: list[str] = []
        self.points: dict[complex, int] = {}
        self.curves: list[Curve] = []
        loops = outline.loops(mesh)
        self.whole = [curve for loop in loops for curve in loop]
        for number, loop in enumerate(loops, 1):
            first = len(self.curves) + 1
            for curve in loop:
                self.add(curve)
            self.lines.append(
                f"Curve Loop({number}) = {{{first}:{len(self.curves)}}};")
        self.lines.append(f"Plane Surface(1) = {{1:{len(loops)}}};")

    def draw(self, kind: str, curve: Curve, edges: int = 0) -> None:
        for point in curve.points:
            if point not in self.points:
                self.points[point] = len(self.points) + 1
                self.lines.append(
                    f"Point({len(self.points)}) = "
                    f"{{{point.real!r}, {point.imag!r}, {self.back!r}}};")
        self.curves.append(curve)
        number = len(self.curves)
        self.lines.append(f"{kind}({number}) = "
                          f"{listed([self.points[p] for p in curve.points])};")
        if edges:
            self.lines.append(f"Transfinite Curve{{{number}}} = {edges + 1};")

    def parts(self, curve: Curve) -> list[int]:
        """Into how many each edge is cut, for cells of the size there."""
        walls = [point for other in self.whole if other.patch in self.walls
                 for point in other.points]
        return [max(1, round(abs(b - a) / (self.size + SPREAD * min(
            abs((a + b) / 2 - point) for point in walls))))
            for a, b in curve.edges()]

    def cyclic_parts(self, curve: Curve) -> list[int]:
        """The same on both sides, whose edges run in opposite orders."""
        name = self.mesh.patches[curve.patch].entries["neighbourPatch"]
        others = [other for other in self.whole if other.patch == name]
        if len(others) != 1:
            return [1] * len(curve.edges())
        return [max(pair) for pair
                in zip(self.parts(curve), self.parts(others[0])[::-1])]

    def add(self, curve: Curve) -> None:
        is_cyclic = self.mesh.patches[curve.patch].kind == "cyclic"
        if not curve.chord() and abs(curve.turn_to(curve)) > outline.CORNER:
            # A closed spline would round its one corner.
            middle = len(curve.points) // 2
            self.add(curve._replace(points=curve.points[:middle + 1]))
            self.add(curve._replace(points=curve.points[middle:]))
        elif curve.patch in self.walls:
            self.draw("Spline", curve._replace(
                points=evened(curve.points, self.size)),
                max(1, round(curve.length() / self.size)))
        elif curve.is_straight() and not is_cyclic:
            self.draw("Line", curve._replace(
                points=[curve.points[0], curve.points[-1]]))
        else:
            parts = (self.cyclic_parts if is_cyclic else self.parts)(curve)
            for edge, count in zip(curve.edges(), parts):
                self.draw("Line", curve._replace(points=list(edge)), count)

    def sizes(self, cells: Resolution) -> list[str]:
        on_walls = [curve for curve in self.curves
                    if curve.patch in self.walls]
        numbers = listed([self.curves.index(c) + 1 for c in on_walls])
        samples = max(curve.length() for curve in on_walls) / cells.wall_size
        lines = [f"Field[1] = Distance; Field[1].EdgesList = {numbers};",
                 f"Field[1].NNodesByEdge = {round(2 * samples) + 2};",
                 f'Field[2] = MathEval; Field[2].F = "Min({cells.largest}, '
                 f'{cells.wall_size} + {SPREAD}*F1)"; Background Field = 2;']
        ends = ({self.points[curve.points[0]] for curve in on_walls}
                ^ {self.points[curve.points[-1]] for curve in on_walls})
        tips = [self.points[b.points[0]] for a in on_walls for b in on_walls
                if a.points[-1] == b.points[0]
                and a.turn_to(b) < -outline.CORNER]
        if cells.layers:
            lines += [
                f"Field[3] = BoundaryLayer; Field[3].EdgesList = {numbers};",
                f"Field[3].NodesList = {listed(sorted(ends))};" * bool(ends),
                f"Field[3].FanNodesList = {listed(tips)};" * bool(tips),
                f"Field[3].hwall_n = {cells.first_height};",
                f"Field[3].ratio = {cells.expansion};",
                f"Field[3].thickness = {1.001 * cells.depth()};",
                "Field[3].Quads = 1; BoundaryLayer Field = 3;"]
        return lines

    def text(self, cells: Resolution, algorithm: int, quads: bool) -> str:
        depth = max(point[2] for point in self.mesh.points) - self.back
        surfaces: dict[str, list[str]] = {}
        for number, curve in enumerate(self.curves, 2):
            surfaces.setdefault(curve.patch, []).append(f"made[{number}]")
        for name, patch in self.mesh.patches.items():
            if patch.kind == "empty":
                surfaces[name] = sorted({
                    "1" if self.mesh.centre(face)[2] < self.back + depth / 2
                    else "made[0]" for face in patch.faces})
        return "\n".join([
            *self.lines, *self.sizes(cells),
            "Mesh.CharacteristicLengthExtendFromBoundary = 0;",
            "Mesh.CharacteristicLengthFromPoints = 0;",
            f"Mesh.Algorithm = {algorithm};",
            "Mesh.RecombinationAlgorithm = 0; Mesh.Smoothing = 3;",
            "Recombine Surface{1};" * quads,
            f"made[] = Extrude{{0, 0, {depth!r}}}"
            "{Surface{1}; Layers{1}; Recombine;};",
            'Physical Volume("gas") = {made[1]};',
            *(f'Physical Surface("gmsh{number}") = '
              f'{{{",".join(surfaces[name])}}};'
              for number, name in enumerate(self.mesh.patches)
              if surfaces.get(name)), ""])


def patch_dictionary(mesh: Mesh) -> str:
    """For createPatch, which gives back the types and orders the cyclics."""
    return "pointSync no; patches (\n" + "".join(
        f"{{ name {name}; constructFrom patches; patches (gmsh{number}); "
        "patchInfo { " + "".join(
            f"{key} {value}; " for key, value in patch.entries.items()
            if key not in ("nFaces", "startFace")) + "} }\n"
        for number, (name, patch) in enumerate(mesh.patches.items())
        if patch.faces) + ");"


def build(folder: Path, text: str) -> float:
    """Return the mesh's greatest non-orthogonality, or 90 if it is bad."""
    shutil.rmtree(folder / "constant/polyMesh", ignore_errors=True)
    (folder / "gas.geo").write_text(text)
    try:
        run_tool(folder, "gmsh", "-3", "-format", "msh22", "gas.geo")
        run_tool(folder, "gmshToFoam", "gas.msh")
        run_tool(folder, "createPatch", "-overwrite")
        for zones in folder.glob("constant/polyMesh/*Zones*"):
            zones.unlink()
        run_tool(folder, "renumberMesh", "-overwrite")
        report = run_tool(folder, "checkMesh")
    except InputError:
        return 90
    angle = re.search(r"non-orthogonality Max: (\S+)", report)
    return float(angle[1]) if angle and "Mesh OK" in report else 90


def make_mesh(case: Path, folder: Path, walls: list[str]) -> None:
    """Into another case's constant/polyMesh."""
    require("gmsh")
    mesh, cells = Mesh(case), resolution(case, walls)
    geometry = Geometry(mesh, walls, cells.wall_size)
    write_dictionary(folder / "system/createPatchDict", patch_dictionary(mesh))

    # Layers must leave room in a gap, and may collide in a hollow.
    room = outline.clearance(geometry.whole, walls)
    while cells.layers > 1 and cells.depth() > 0.6 * room:
        cells = cells._replace(layers=cells.layers - 1)
    angles = {}
    for layers in range(cells.layers, min(cells.layers, 1) - 1, -1):
        for method in METHODS:
            text = geometry.text(cells._replace(layers=layers), *method)
            angles[text] = build(folder, text)
            if angles[text] < GOOD_ANGLE:
                return
    if build(folder, min(angles, key=angles.__getitem__)) == 90:
        raise InputError("Gmsh made no valid mesh around the deposit. See the "
                         f"logs in {folder}, and try a smaller wallSize")
