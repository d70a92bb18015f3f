# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""How large the new faces and cells are to be."""

from __future__ import annotations

import math

import numpy as np

from fireside.meshing.curves import KINK, Curve, Loop, segments_of
from fireside.meshing.geometry import (Array, Points, at_distance,
                                       distances_along, dot, spaced,
                                       subdivided, unit)
from fireside.meshing.resolution import Resolution
from fireside.meshing.section import MIRRORS

SPREAD = 0.2  # the gain in size, over the distance from finer cells
CELLS_IN_GAP = 11  # ten, and one for the mesher's scatter
FACES_IN_GAP = 8  # a wall face is so many times shorter than its gap is wide
CELLS_IN_CREVICE = 3
CLOSING = 0.05  # the deposit's depth over a gap's width, from which it closes

# The turn from one face to the next [rad], and the least share of the user's
# face size to which it may refine a face
AT_BULGE, AT_HOLLOW = (math.radians(15), 1 / 4), (math.radians(30), 1 / 2)


class Cones:
    """Sizes at points, which grow with the distance from them."""

    def __init__(self, places: Array, sizes: Array) -> None:
        ranks = np.floor(np.log(sizes) / math.log(1.1))
        self.classes = [(Points(places[ranks == rank]), sizes[ranks == rank])
                        for rank in np.unique(ranks)]

    def at(self, places: Array) -> Array:
        least = np.full(len(places), np.inf)
        for points, sizes in self.classes:
            distance, index = points.nearest(places)
            least = np.minimum(least, sizes[index] + SPREAD * distance)
        return least


def cones_of(asked: list[tuple[Array, Array]]) -> Cones | None:
    return Cones(np.concatenate([places for places, _ in asked]),
                 np.concatenate([sizes for _, sizes in asked])
                 ) if asked else None


def bends(line: Array, reach: Array) -> Array:
    """The mean curvature within a reach of each point [1/m]."""
    along = distances_along(line)
    if len(line) < 3:
        return np.zeros(len(line))
    middles = (along[1:] + along[:-1]) / 2
    heading = np.unwrap(np.angle(np.diff(line)))
    low, high = (np.clip(along + sign * reach, middles[0], middles[-1])
                 for sign in (-1, 1))
    return np.asarray(
        (np.interp(high, middles, heading) - np.interp(low, middles, heading))
        / np.maximum(high - low, reach / 2))


def normals_of(line: Array) -> Array:
    along = unit(np.diff(line))
    return 1j * unit(np.append(along, 0) + np.insert(along, 0, 0))


class Gaps:
    """What lies across the gas from the walls."""

    def __init__(self, loops: list[Loop], resolution: Resolution) -> None:
        first = resolution.first
        curves = [curve for loop in loops for curve in loop]
        self.edges = segments_of(curves)
        counts = [len(curve.points) - 1 for curve in curves]
        patches = np.repeat([curve.patch for curve in curves], counts)
        self.loops = np.repeat([n for n, loop in enumerate(loops)
                                for _ in loop], counts)
        self.is_door = np.isin(patches, first.openings())
        self.doors_passed = np.cumsum(~np.isin(
            patches, first.walls() + first.patches_of(*MIRRORS)))
        self.doors_in_loop = np.bincount(self.loops, np.diff(
            self.doors_passed, prepend=0))
        self.depths = np.zeros(len(patches))
        walls = np.isin(patches, first.walls())
        self.depths[walls] = resolution.under(
            (self.edges.starts + self.edges.steps / 2)[walls],
            patches[walls])[1]

    def across(self, places: Array, normals: Array) -> tuple[Array, Array]:
        """The width of each gap that is closing, and whether gas goes through.

        Gas cannot if the wall leads to the far side, and passes no opening.
        """
        widths, far = self.edges.cast(places + 1e-9 * normals, normals)
        near = self.edges.nearest(places)[1]
        closing = (
            (dot(normals, 1j * unit(self.edges.steps[far])) < -0.7)
            & ~self.is_door[far]
            & (self.depths[near] + self.depths[far] > CLOSING * widths))
        between = abs(self.doors_passed[far] - self.doors_passed[near])
        through = (self.loops[near] != self.loops[far]) | (
            (between > 0) & (between < self.doors_in_loop[self.loops[near]]))
        return np.where(closing, widths, np.inf), through


class Sizes:
    def __init__(self, loops: list[Loop], fouling: list[str],
                 resolution: Resolution) -> None:
        self.resolution, self.fouling = resolution, fouling
        gaps = Gaps(loops, resolution)
        faces: list[tuple[Array, Array]] = []
        cells: list[tuple[Array, Array]] = []
        for loop in loops:
            for n, curve in enumerate(loop):
                if curve.patch in fouling:
                    self.ask(curve, [turn_between(loop[n - 1], curve),
                                     turn_between(curve, loop[n + 1 - len(
                                         loop)])], gaps, faces, cells)
        self.refined, self.around = cones_of(faces), cones_of(cells)

    def users(self, places: Array, patch: str) -> tuple[Array, Array]:
        """The size of the user's faces, and how far they are."""
        stacks, depths = self.resolution.under(places,
                                               np.full(len(places), patch))
        return stacks.size, depths

    def ask(self, curve: Curve, end_turns: list[float], gaps: Gaps,
            faces: list[tuple[Array, Array]],
            cells: list[tuple[Array, Array]]) -> None:
        """Add the sizes that a fouled wall needs, on it and in the gas."""
        line = subdivided(
            curve.points, self.users(curve.points[1:], curve.patch)[0] / 3)
        own, depths = self.users(line, curve.patch)
        size = own.copy()

        # The user has chosen the faces for the clean wall's own bends.
        bend = bends(line, own / 2) * (depths > own / 4)
        for sign, (turn, least) in ((-1, AT_BULGE), (1, AT_HOLLOW)):
            size = np.minimum(size, np.maximum(
                turn / np.maximum(sign * bend, 1e-9), least * own))
        for end, turn in zip((0, -1), end_turns):
            if turn < -KINK and depths[end] > own[end]:
                size[end] = min(size[end], own[end] / 2)

        normals = normals_of(line)
        widths, through = gaps.across(line, normals)
        size = np.minimum(size, np.where(
            through, widths / FACES_IN_GAP,
            np.maximum(widths / CELLS_IN_CREVICE, own / 2)))
        cells.append((line, size))
        if (size < own).any():
            faces.append((line[size < own], size[size < own]))
        spanned = through & np.isfinite(widths)
        for share in np.linspace(0, 1, 7 if spanned.any() else 0):
            cells.append((
                line[spanned] + share * widths[spanned] * normals[spanned],
                widths[spanned] / CELLS_IN_GAP))

    def near_deposit(self, places: Array) -> Array:
        assert self.around
        return self.around.at(places)

    def in_gas(self, places: Array) -> Array:
        return np.asarray(np.minimum(self.resolution.in_gas(places),
                                     self.near_deposit(places)))

    def on_wall(self, places: Array, patch: str) -> Array:
        size = self.users(places, patch)[0]
        if self.resolution.choices.wall_size is None:
            size = np.minimum(size, 2.5 * self.resolution.in_gas(places))
        if self.refined:
            size = np.minimum(size, self.refined.at(places))
        return size

    def is_fixed_bend(self, curve: Curve) -> bool:
        """New chords across such a boundary would wear it away."""
        return (curve.patch not in self.fouling
                and curve.patch not in self.resolution.first.patches_of(
                    "cyclic")
                and abs(curve.points[-1] - curve.points[0])
                < (1 - 1e-6) * curve.length())

    @staticmethod
    def keep_corners(line: Array, sizes: Array) -> Array:
        along = distances_along(line)
        kept = np.minimum(along, along[-1] - along) > 0.3 * sizes
        kept[[0, -1]] = True
        sizes = sizes[kept]
        return subdivided(line[kept], 0.75 * (sizes[1:] + sizes[:-1]))

    def divide(self, curve: Curve) -> Array:
        """The points of a boundary's faces."""
        def wanted(places: Array) -> Array:
            return (self.on_wall(places, curve.patch) if curve.patch
                    in self.resolution.first.walls() else self.in_gas(places))
        if self.is_fixed_bend(curve):
            return self.keep_corners(curve.points, wanted(curve.points))
        line = at_distance(curve.points, np.union1d(
            distances_along(curve.points), np.linspace(0, curve.length(), 5)))
        for _ in range(3):
            sizes = wanted(line)
            line = subdivided(line, np.minimum(sizes[1:], sizes[:-1]))
        is_closed = curve.points[0] == curve.points[-1]
        return spaced(line, wanted(line), 4 if is_closed else 1)


def turn_between(first: Curve, second: Curve) -> float:
    return float(np.angle((second.points[1] - second.points[0])
                          / (first.points[-1] - first.points[-2])))
