# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""A two-dimensional OpenFOAM mesh, as polygons in its plane."""

from __future__ import annotations

import cmath
from typing import Iterable, NamedTuple

import numpy as np

from fireside.foamfiles import Mesh
from fireside.meshing.geometry import Array, area, cross, dot, unit
from fireside.reports import InputError

Edge = tuple[int, int]

MIRRORS = ("symmetry", "symmetryPlane")


class Plane(NamedTuple):
    """The axis along which the mesh is one cell deep, and its two ends."""

    axis: int
    back: float
    front: float

    def flatten(self, points: Array) -> Array:
        return np.asarray(points[:, (self.axis + 1) % 3]
                          + 1j * points[:, (self.axis + 2) % 3])

    def lift(self, points: Array, levels: Array | float) -> Array:
        lifted = np.empty((len(points), 3))
        lifted[:, self.axis] = levels
        lifted[:, (self.axis + 1) % 3] = points.real
        lifted[:, (self.axis + 2) % 3] = points.imag
        return lifted


class Cyclic(NamedTuple):
    """A pair of cyclic patches, and what takes the first onto the second."""

    first: str
    second: str
    rotation: complex
    shift: complex

    def forward(self, points: Array) -> Array:
        return np.asarray(points * self.rotation + self.shift)


def edges_of(cell: list[int]) -> list[Edge]:
    return list(zip(cell, cell[1:] + cell[:1]))


def chained(edges: Iterable[Edge], points: Array) -> list[list[Edge]]:
    """As closed lines. Where several meet, each keeps to its own gas."""
    leaving: dict[int, list[int]] = {}
    for a, b in edges:
        leaving.setdefault(a, []).append(b)

    def following(a: int, b: int) -> int:
        return max(leaving[b], key=lambda c: -4.0 if c == a else cmath.phase(
            (points[c] - points[b]) / (points[b] - points[a])))

    loops, seen = [], set()
    for edge in [(a, b) for a, ends in leaving.items() for b in ends]:
        loop = []
        while edge not in seen:
            seen.add(edge)
            loop.append(edge)
            edge = edge[1], following(*edge)
        if loop:
            loops.append(loop)
    return loops


class Polygons:
    """Cells whose corners run anticlockwise, and their shapes."""

    def __init__(self, points: Array, cells: list[list[int]]) -> None:
        self.points, self.cells = points, cells
        self.left_of = {edge: number for number, cell in enumerate(cells)
                        for edge in edges_of(cell)}
        self.edges = np.array(list(self.left_of))
        self.owners = np.array(list(self.left_of.values()))
        self.neighbours = np.array([self.left_of.get((b, a), -1)
                                    for a, b in self.left_of])

        origins = points[[cell[0] for cell in cells]]
        a, b = (points[self.edges[:, end]] - origins[self.owners]
                for end in (0, 1))
        parts = cross(a, b) / 2
        self.areas = self.summed(parts)
        moment = parts * (a + b) / 3
        self.centres = origins + (self.summed(moment.real) + 1j * self.summed(
            moment.imag)) / np.where(self.areas == 0, 1, self.areas)

    def summed(self, on_edges: Array) -> Array:
        return np.bincount(self.owners, on_edges, len(self.cells))

    def steps(self) -> Array:
        return np.asarray(self.points[self.edges[:, 1]]
                          - self.points[self.edges[:, 0]])

    def aspects(self) -> Array:
        """Of the rectangle that has the same area and perimeter."""
        half = self.summed(abs(self.steps())) / 2
        longer = half / 2 + np.sqrt(np.maximum(half ** 2 / 4 - self.areas, 0))
        corners = self.summed(np.ones(len(self.owners)))
        return np.asarray(longer ** 2 / self.areas
                          / np.where(corners == 3, 2, 1))

    def defects(self) -> tuple[Array, Array]:
        """Each edge's non-orthogonality [degrees] and skewness."""
        along = self.steps()
        outwards = -1j * unit(along)
        to_face = (self.points[self.edges[:, 0]] + along / 2
                   - self.centres[self.owners])
        height = dot(outwards, to_face)
        link = np.where(
            self.neighbours < 0, 2 * height * outwards,
            self.centres[self.neighbours] - self.centres[self.owners])
        angles = np.degrees(abs(np.angle(link * np.conj(outwards))))
        miss = abs(to_face - link * height
                   / np.maximum(dot(outwards, link), 1e-300))
        return (np.where(height > 0, angles, 90),
                miss / np.maximum(0.2 * abs(link), abs(along) / 2))


class Section(Polygons):
    """The back of a mesh. Its points keep the mesh's numbers."""

    def __init__(self, mesh: Mesh, places: list[tuple[float, ...]]) -> None:
        self.mesh, self.solid_points = mesh, np.array(places)
        ends = [(name, face) for name, patch in mesh.patches.items()
                if patch.kind == "empty" for face in patch.faces]
        if not ends:
            raise InputError("the mesher gmsh needs a two-dimensional mesh, "
                             "with empty patches. Use snappyHexMesh or script")
        axis = int(np.ptp(self.solid_points[mesh.faces[ends[0][1]]],
                          axis=0).argmin())
        levels = self.solid_points[:, axis]
        self.plane = Plane(axis, float(levels.min()), float(levels.max()))
        at_back = (levels < (self.plane.back + self.plane.front) / 2).tolist()

        # The patches of the front and the back
        self.ends = {at_back[mesh.faces[face][0]]: name for name, face in ends}
        super().__init__(self.plane.flatten(self.solid_points), [
            mesh.faces[face][::-1] for _, face in ends
            if at_back[mesh.faces[face][0]]])

        # For each edge on the boundary: its patch, and its place in that
        self.boundary = {
            (a, b): (name, index) for name, patch in mesh.patches.items()
            if patch.kind != "empty" for index, face in enumerate(patch.faces)
            for a, b in edges_of(mesh.faces[face])
            if at_back[a] and at_back[b]}
        self.neighbours[[self.boundary.get((a, b)) is not None
                         for a, b in self.left_of]] = -1
        self.boundary_ends = {(self.points[a], self.points[b])
                              for a, b in self.boundary}

    def is_thin(self, edge: Edge) -> bool:
        """Whether it is one side of a baffle, whose points may be split."""
        return (self.points[edge[1]],
                self.points[edge[0]]) in self.boundary_ends

    def patches_of(self, *kinds: str) -> list[str]:
        return [name for name, patch in self.mesh.patches.items()
                if patch.kind in kinds]

    def walls(self) -> list[str]:
        return self.patches_of("wall", "mappedWall")

    def openings(self) -> list[str]:
        """The patches through which the gas may come and go."""
        closed = self.walls() + self.patches_of(
            "empty", "cyclic", "cyclicAMI", *MIRRORS)
        return [name for name, patch in self.mesh.patches.items()
                if name not in closed and patch.faces]

    def edges_on(self, *patches: str) -> Array:
        """In the order of their faces."""
        return np.array([edge for edge, (name, _) in self.boundary.items()
                         if name in patches], dtype=int).reshape(-1, 2)

    def cyclics(self) -> list[Cyclic]:
        found: list[Cyclic] = []
        for name in self.patches_of("cyclic"):
            other = self.mesh.patches[name].entries["neighbourPatch"]
            here = self.points[self.edges_on(name)].ravel()
            there = self.points[self.edges_on(other)[:, ::-1]].ravel()
            if len(here) and not any(pair.second == name for pair in found):
                angle = cmath.phase(np.vdot(here - here.mean(),
                                            there - there.mean()))
                rotation = cmath.rect(1, angle * (abs(angle) > 1e-5))
                found.append(Cyclic(name, other, rotation, complex(
                    there.mean() - rotation * here.mean())))
        return found

    def loops(self) -> list[list[Edge]]:
        """Of the boundary. The outer one comes first."""
        return sorted(chained(self.boundary, self.points), key=lambda loop:
                      -area(self.points[[a for a, _ in loop]]))

    def tolerance(self) -> float:
        """Within which a point lies on a boundary, for all its rounding."""
        a, b = self.points[np.array(list(self.boundary))].T
        return float(5e-3 * np.percentile(abs(b - a), 10))
