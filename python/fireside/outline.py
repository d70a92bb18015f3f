# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The boundary of a two-dimensional mesh in the x-y plane."""

from __future__ import annotations

import cmath
import math
from typing import NamedTuple

from fireside.foamfiles import Mesh

CORNER = math.radians(50)


class Curve(NamedTuple):
    """A stretch of one patch with no corner. The gas is on its left."""

    patch: str
    points: list[complex]

    def edges(self) -> list[tuple[complex, complex]]:
        return list(zip(self.points, self.points[1:]))

    def length(self) -> float:
        return sum(abs(b - a) for a, b in self.edges())

    def chord(self) -> complex:
        return self.points[-1] - self.points[0]

    def turn_to(self, following: Curve) -> float:
        """To the left, in radians."""
        return cmath.phase((following.points[1] - following.points[0])
                           / (self.points[-1] - self.points[-2]))

    def is_straight(self) -> bool:
        return abs(self.chord()) > (1 - 1e-12) * self.length()


def cross(a: complex, b: complex) -> float:
    return (a.conjugate() * b).imag


def area(loop: list[Curve]) -> float:
    """It is negative for a hole."""
    return sum(cross(a, b) for curve in loop for a, b in curve.edges()) / 2


def split(edges: list[tuple[str, complex, complex]]) -> list[Curve]:
    """A closed line, at its corners and where its patch changes."""
    starts = [patch != last or abs(cmath.phase((c - b) / (b - a))) > CORNER
              for (last, a, _), (patch, b, c)
              in zip(edges[-1:] + edges, edges)]
    first = starts.index(True) if any(starts) else 0
    curves: list[Curve] = []
    for i in range(first - len(edges), first):
        patch, a, b = edges[i]
        if starts[i] or not curves:
            curves.append(Curve(patch, [a]))
        curves[-1].points.append(b)
    return curves


def loops(mesh: Mesh) -> list[list[Curve]]:
    """The outer one comes first."""
    heights = [point[2] for point in mesh.points]
    middle = (min(heights) + max(heights)) / 2
    following = {
        a: (name, b) for name, patch in mesh.patches.items()
        if patch.kind != "empty" for face in patch.faces
        for a, b in zip(mesh.faces[face],
                        mesh.faces[face][1:] + mesh.faces[face][:1])
        if max(heights[a], heights[b]) < middle}
    found = []
    while following:
        edges, a = [], next(iter(following))
        while a in following:
            name, b = following.pop(a)
            edges.append((name, complex(*mesh.points[a][:2]),
                          complex(*mesh.points[b][:2])))
            a = b
        found.append(split(edges))
    return sorted(found, key=area, reverse=True)
