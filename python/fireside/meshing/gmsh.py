# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Have Gmsh fill polygons with cells, and add no point to their edges."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Callable

import numpy as np
from scipy.spatial import Delaunay
from shapely.geometry import Point, Polygon
from shapely.prepared import prep

from fireside.meshing.geometry import (Array, Points, area, pairs, steps,
                                       turns)
from fireside.reports import InputError
from fireside.tools import run_tool

# Gmsh's algorithm, and whether it pairs its triangles. 8 lays its points out
# for quadrilaterals, 6 is frontal, and 1 is slow but the most robust.
METHODS = ((8, True), (6, True), (6, False), (1, False))

FLAT_CORNER = math.radians(25)  # a quadrilateral that turns less is split


class Space:
    """Closed lines of points, and the cells' size between them."""

    def __init__(self, points: Array, loops: list[list[int]], samples: Array,
                 size_at: Callable[[Array], Array]) -> None:
        self.loops = loops
        self.nodes = np.concatenate(loops)

        # Gmsh's tolerances are shares of the coordinates.
        self.origin = points[self.nodes].mean()
        self.scale = abs(points[self.nodes] - self.origin).max()
        self.points = (points - self.origin) / self.scale
        rings = [self.points[loop] for loop in loops]
        shapes = [Polygon(pairs(ring)) for ring in rings]
        outers = sorted((n for n, ring in enumerate(rings) if area(ring) > 0),
                        key=lambda n: float(shapes[n].area))
        self.surfaces = {outer: [outer] for outer in outers}
        for hole in (n for n in range(len(rings)) if n not in outers):
            around = [n for n in outers if shapes[n].area > shapes[hole].area
                      and shapes[n].contains(Point(*pairs(rings[hole])[0]))]
            if not around:
                raise InputError("the wall layers cross")
            self.surfaces[around[0]].append(hole)
        regions = [Polygon(pairs(rings[outer]), [pairs(rings[n]) for n in own])
                   for outer, *own in self.surfaces.values()]
        if not all(region.is_valid for region in regions):
            raise InputError("the wall layers cross")

        lengths = [abs(steps(ring)) for ring in rings]
        self.places = self.points[self.nodes]
        self.sizes = np.concatenate([(own + np.roll(own, 1)) / 2
                                     for own in lengths])
        inside = (samples - self.origin) / self.scale
        distance, nearest = Points(self.places).nearest(inside)
        tests = [prep(region) for region in regions]
        chosen = [n for n in np.flatnonzero(distance > self.sizes[nearest])
                  if any(test.contains(Point(inside[n].real, inside[n].imag))
                         for test in tests)]
        if chosen:
            self.places = np.append(self.places, inside[chosen])
            self.sizes = np.append(self.sizes, np.minimum(
                size_at(samples[chosen]) / self.scale,
                (self.sizes[nearest] + 0.3 * distance)[chosen]))

    def size_view(self) -> str:
        places = np.append(self.places, [9 + 9j, 9 - 9j, -9 + 9j, -9 - 9j])
        sizes = np.append(self.sizes, [self.sizes.max()] * 4).tolist()
        texts = [f"{p.real!r},{p.imag!r},0" for p in places.tolist()]
        return "\n".join(['View "sizes" {', *(
            f"ST({texts[a]},{texts[b]},{texts[c]})"
            f"{{{sizes[a]:.5g},{sizes[b]:.5g},{sizes[c]:.5g}}};"
            for a, b, c in Delaunay(pairs(places)).simplices), "};\n"])

    def geometry(self, algorithm: int, quads: bool) -> str:
        lines, start = ["Geometry.AutoCoherence = 0;"], 1
        for number, loop in enumerate(self.loops, 1):
            end = start + len(loop) - 1
            lines += [f"Point({n}) = {{{p.real!r}, {p.imag!r}, 0}};" for n, p
                      in enumerate(self.points[loop].tolist(), start)]
            lines += [f"Line({n}) = {{{n}, {n + 1 if n < end else start}}};"
                      for n in range(start, end + 1)]
            lines.append(f"Curve Loop({number}) = {{{start}:{end}}};")
            start = end + 1
        for number, loops in enumerate(self.surfaces.values(), 1):
            lines.append(f"Plane Surface({number}) = "
                         f"{{{','.join(str(n + 1) for n in loops)}}};")
        return "\n".join([
            *lines, f"Transfinite Curve{{1:{start - 1}}} = 2;",
            "Mesh.CharacteristicLengthExtendFromBoundary = 0;",
            "Mesh.CharacteristicLengthFromPoints = 0;",
            f"Mesh.Algorithm = {algorithm}; Mesh.Smoothing = 5;",
            f"Mesh.RecombinationAlgorithm = 0; Mesh.RecombineAll = {quads:d};",
            ""])

    def fill(self, folder: Path, algorithm: int, quads: bool,
             seconds: float) -> tuple[Array, list[list[int]]]:
        """The points that are added, and the cells."""
        (folder / "sizes.pos").write_text(self.size_view())
        (folder / "gas.geo").write_text(self.geometry(algorithm, quads))
        (folder / "gas.msh").unlink(missing_ok=True)
        run_tool(folder, "gmsh", "-2", "-nt", "1", "-format", "msh22",
                 "-bgm", "sizes.pos", "gas.geo", seconds=seconds)
        text = (folder / "gas.msh").read_text()
        nodes, elements = ([row.split() for row in text.split(
            "$" + name)[1].split("$End")[0].splitlines()[2:]]
            for name in ("Nodes", "Elements"))

        made = np.array([complex(float(x), float(y)) for _, x, y, _ in nodes])
        distance, nearest = Points(self.points[self.nodes]).nearest(made)
        is_new = distance > 1e-12
        numbers = dict(zip((row[0] for row in nodes), np.where(
            is_new, len(self.points) + np.cumsum(is_new) - 1,
            self.nodes[nearest]).tolist()))
        points = np.append(self.points, made[is_new])
        cells = [part for _, kind, tags, *rest in elements if kind in "23"
                 for part in convex([numbers[name] for name
                                     in rest[int(tags):]], points)]
        return made[is_new] * self.scale + self.origin, cells


def convex(cell: list[int], points: Array) -> list[list[int]]:
    """Anticlockwise, and in two if a corner is too flat."""
    cell = cell if area(points[cell]) > 0 else cell[::-1]
    turn = turns(points[cell])
    if len(cell) == 3 or turn.min() > FLAT_CORNER:
        return [cell]
    a, b, c, d = np.roll(cell, -turn.argmin()).tolist()
    return [[a, b, c], [a, c, d]]
