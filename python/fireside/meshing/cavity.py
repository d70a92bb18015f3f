# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The cells of the user's mesh that stay, and the space around the deposit.

Only that space is meshed anew. So whatever the user has refined, aligned or
made a zone of elsewhere stays exactly as it was.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from shapely.geometry import Point

from fireside.meshing.curves import Curve, Loop, segments_of
from fireside.meshing.geometry import Array, distances_along, stretch
from fireside.meshing.section import Edge
from fireside.meshing.sizes import Sizes

LONGEST = 3  # the aspect ratio of a kept cell that new ones can still meet
FEWEST = 12  # cells in an island that is worth keeping


@dataclass(eq=False)
class Piece:
    """Of the cavity's boundary. One along kept cells has no patch."""

    patch: str
    line: Array
    start: int
    end: int


class Cavity:
    def __init__(self, gas: Any, loops: list[Loop], sizes: Sizes,
                 keeps: bool) -> None:
        self.first, self.sizes = sizes.resolution.first, sizes
        self.curves = [curve for loop in loops for curve in loop]
        self.points: list[complex] = self.first.points.tolist()
        self.spans = self.still_on_boundary()
        self.kept = self.clear_of_deposit() & keeps
        while self.trim(gas):
            pass
        self.boundary = {edge: self.first.boundary[edge][0]
                         for edge in self.spans
                         if self.kept[self.first.left_of[edge]]}
        self.loops = self.joined([piece for loop in loops
                                  for piece in self.free_pieces(loop)])

    def cells(self) -> list[list[int]]:
        return [self.first.cells[n] for n in np.flatnonzero(self.kept)]

    def still_on_boundary(self) -> dict[Edge, tuple[int, float, float]]:
        """The first mesh's edges that are, with their curve and their ends."""
        first, spans = self.first, {}
        tolerance = first.tolerance()
        for number, curve in enumerate(self.curves):
            if curve.patch in self.sizes.fouling:
                continue
            edges, line = first.edges_on(curve.patch), segments_of([curve])
            along = distances_along(curve.points)
            a, b = first.points[edges].T
            feet, on = line.nearest((a + b) / 2)
            middles = along[on] + abs(feet - line.starts[on])
            half = abs(b - a) / 2
            lies = ((line.distance(a) < tolerance)
                    & (line.distance(b) < tolerance)
                    & (abs(feet - (a + b) / 2) < tolerance)
                    & (((b - a) / line.steps[on]).real > 0)
                    & (abs(middles - along[-1] / 2)
                       < along[-1] / 2 - half + 2 * tolerance))
            for n in np.flatnonzero(lies):
                start, end = edges[n].tolist()
                if not first.is_thin((start, end)):
                    spans[start, end] = (number, middles[n] - half[n],
                                         middles[n] + half[n])
        return spans

    def clear_of_deposit(self) -> Array:
        """With room for the wall layers, and fine enough for its place."""
        first, resolution = self.first, self.sizes.resolution
        covered = np.zeros(len(self.curves))
        for number, start, end in self.spans.values():
            covered[number] += end - start
        walls = [c for c in self.curves if c.patch in self.sizes.fouling]
        feet, on = segments_of(walls).nearest(first.points)
        patches = np.repeat([curve.patch for curve in walls],
                            [len(curve.points) - 1 for curve in walls])
        room: Array = abs(feet - first.points) - resolution.under(
            feet, patches[on])[0].depths()

        # A cyclic patch that has moved is meshed anew too, as is a baffle.
        moved = [curve for curve, length in zip(self.curves, covered)
                 if not length and curve.patch not in self.sizes.fouling]
        if moved:
            room = np.minimum(room, segments_of(moved).distance(first.points))

        spans = np.zeros(len(first.cells))
        np.maximum.at(spans, first.owners, abs(first.steps()))
        kept = first.summed(room[first.edges[:, 0]]
                            < 1.5 * spans[first.owners]) == 0
        kept[[first.left_of[edge] for edge in first.boundary
              if edge not in self.spans]] = False
        return np.asarray(kept & (resolution.cell_sizes < 1.3 * (
            self.sizes.near_deposit(first.centres))))

    def trim(self, gas: Any) -> bool:
        """Give up the cells that new ones could not meet. True if any."""
        first, kept = self.first, self.kept
        before = kept.sum()
        inner = first.neighbours >= 0
        flat = first.aspects() > LONGEST
        while (exposed := first.summed(inner & ~kept[first.neighbours])
               * kept).any() and (lost := (exposed > 0) & flat | (
                   exposed > first.summed(inner) / 2)).any():
            kept &= ~lost

        # The cavity's boundary must not touch itself.
        around = ~kept[first.owners] & (~inner | kept[first.neighbours])
        touches = np.bincount(first.edges[around, 0],
                              minlength=len(first.points)) > 1
        kept[first.owners[touches[first.edges[:, 0]]]] = False

        for pair in first.cyclics():
            sides = [[first.left_of[a, b] for a, b in first.edges_on(name)]
                     for name in (pair.first, pair.second)]
            both = kept[sides[0]] & kept[sides[1]]
            kept[np.array(sides)[:, ~both]] = False

        linked = inner & kept[first.owners] & kept[first.neighbours]
        islands = connected_components(csr_matrix(
            (np.ones(linked.sum()), (first.owners[linked],
                                     first.neighbours[linked])),
            shape=(len(kept),) * 2))[1]
        for island in np.unique(islands[kept]):
            cells = np.flatnonzero(islands == island)
            centre = first.centres[cells[0]]
            if len(cells) < FEWEST or not gas.contains(
                    Point(centre.real, centre.imag)):
                kept[cells] = False
        return bool(kept.sum() < before)

    def free_pieces(self, loop: Loop) -> list[Piece]:
        """What the kept cells leave of a loop of the gas's boundary."""
        tolerance = 3 * self.first.tolerance()
        pieces = []
        for curve in loop:
            start, reached = -1, 0.0
            for low, high, (a, b) in sorted(
                    (low, high, edge) for edge in self.boundary
                    for number, low, high in [self.spans[edge]]
                    if self.curves[number] is curve):
                if a != start and (start >= 0 or low > tolerance):
                    pieces.append(Piece(curve.patch, stretch(
                        curve.points, reached, low), start, a))
                pieces.append(Piece("", np.empty(0), a, b))
                start, reached = b, high
            if start < 0 or reached < curve.length() - tolerance:
                pieces.append(Piece(curve.patch, stretch(
                    curve.points, reached, curve.length()), start, -1))

        for before, after in zip(pieces[-1:] + pieces, pieces):
            if max(before.end, after.start) < 0:
                self.points.append(after.line[0])
                after.start = len(self.points) - 1
            before.end = after.start = max(before.end, after.start)
        free = [piece for piece in pieces if piece.patch]
        for piece in free:
            piece.line[[0, -1]] = [self.points[piece.start],
                                   self.points[piece.end]]
        return free

    def joined(self, free: list[Piece]) -> list[list[Piece]]:
        first = self.first
        exposed = (self.kept[first.owners] & (first.neighbours >= 0)
                   & ~self.kept[first.neighbours])
        leaving = {piece.start: piece for piece in free + [
            Piece("", first.points[[b, a]], b, a)
            for a, b in first.edges[exposed].tolist()]}
        loops: list[list[Piece]] = []
        while leaving:
            loops.append([leaving.popitem()[1]])
            while loops[-1][-1].end != loops[-1][0].start:
                loops[-1].append(leaving.pop(loops[-1][-1].end))
        return loops


def curve_of(piece: Piece) -> Curve:
    return Curve(piece.patch, piece.line)
