# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Layers of flat cells along the walls.

Each wall point has a straight column. Each face's stack of cells rises until
they are about square, or until it runs out of room.
"""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from fireside.meshing.cavity import Cavity, Piece, curve_of
from fireside.meshing.geometry import (Array, Segments, at_distance, cross,
                                       distances_along, dot, unit)
from fireside.meshing.resolution import Stacks

EDGE = math.radians(60)  # the layers do not go round a sharper one
BEND = math.radians(30)  # a column is not leant towards a sharper one
SLANT = math.radians(45)  # they follow a boundary that is so near to square


@dataclass(eq=False)
class Column:
    nodes: list[int]  # from the wall outwards
    patch: str
    direction: complex  # its way for each metre of the layers' depth
    is_smooth: bool = False

    # The boundary that it follows, with its points from the wall outwards
    side: Piece | None = None
    rail: Array = field(default_factory=lambda: np.empty(0))


class Face(NamedTuple):
    """Of a wall."""

    patch: str
    left: int
    right: int


class Layers:
    def __init__(self, cavity: Cavity, most: int | Array) -> None:
        """The limit on the layers is for all faces, or for each."""
        self.sizes, self.points = cavity.sizes, list(cavity.points)
        self.columns: list[Column] = []
        self.faces: list[Face] = []

        # The cavity's boundary, with the number of each face on its walls
        self.loops = [self.plant(loop) for loop in cavity.loops]
        self.left, self.right = np.array([f[1:] for f in self.faces]).T
        self.twins = self.pair_cyclics()
        self.counts = np.zeros(len(self.faces), int)
        self.most = self.counts + most
        self.rise()

    def plant(self, loop: list[Piece]) -> list[Piece | int]:
        walls = self.sizes.resolution.first.walls()
        pieces = []
        for piece in loop:
            if piece.patch not in walls:
                pieces.append(piece)
                continue
            line = self.sizes.divide(curve_of(piece))
            nodes = [piece.start, *self.add(line[1:-1]), piece.end]
            pieces += [Piece(piece.patch, line[n:n + 2], *nodes[n:n + 2])
                       for n in range(len(line) - 1)]

        joints = [self.columns_between(before, after, walls)
                  for before, after in zip(pieces[-1:] + pieces, pieces)]
        planted: list[Piece | int] = []
        for piece, start, end in zip(pieces, joints, joints[1:] + joints):
            planted.append(len(self.faces) if piece.patch in walls else piece)
            if piece.patch in walls:
                self.faces.append(Face(piece.patch, start[1], end[0]))
        return planted

    def add(self, points: Array) -> range:
        self.points += points.tolist()
        return range(len(self.points) - len(points), len(self.points))

    def columns_between(self, before: Piece, after: Piece,
                        walls: list[str]) -> tuple[int, int]:
        """The column of each piece where they meet, if it is a wall."""
        ways = unit(np.array([before.line[-1] - before.line[-2],
                              after.line[1] - after.line[0]]))
        turn = cmath.phase(ways[1] / ways[0])
        if before.patch in walls and after.patch in walls and turn > -EDGE:
            self.columns.append(Column(
                [after.start], after.patch, 1j * complex(unit(ways.sum()))
                / max(math.cos(turn / 2), 0.5), abs(turn) < BEND))
            return (len(self.columns) - 1,) * 2
        numbers = []
        for own, other, way, rail in (
                (before, after, ways[0], after.line),
                (after, before, ways[1], before.line[::-1])):
            numbers.append(len(self.columns))
            if own.patch not in walls:
                continue
            self.columns.append(Column([after.start], own.patch, 1j * way))
            if other.patch and other.patch not in walls and (
                    abs(turn - math.pi / 2) < SLANT):
                column = self.columns[-1]
                column.side, column.rail = other, rail
                column.direction = (complex(unit(rail[1] - rail[0]))
                                    / math.sin(turn))
        return numbers[0], numbers[1]

    def pair_cyclics(self) -> list[tuple[int, int]]:
        """Columns on the two sides of a cyclic pair must rise alike."""
        twins = []
        for pair in self.sizes.resolution.first.cyclics():
            here, there = ([n for n, column in enumerate(self.columns)
                            if column.side and column.side.patch == name]
                           for name in (pair.first, pair.second))
            twins += [(a, b) for a in here for b in there if abs(
                pair.forward(self.columns[a].rail[0])
                - self.columns[b].rail[0])
                < 3 * self.sizes.resolution.first.tolerance()]
            for number in {*here, *there} - {n for t in twins for n in t}:
                self.columns[number].side = None
        return twins

    def directions(self) -> Array:
        """Evened out, so that a rough wall's columns do not cross."""
        directions = np.array([column.direction for column in self.columns])
        smooth = np.array([column.is_smooth for column in self.columns])
        both = smooth[self.left] & smooth[self.right]
        for _ in range(3):
            gain = (directions[self.right] - directions[self.left]) * both / 4
            np.add.at(directions, self.left, gain)
            np.add.at(directions, self.right, -gain)
        return np.where(smooth, unit(directions), directions)

    def stacks(self, feet: Array) -> Stacks:
        """The user's, but no higher than a refined place allows."""
        stacks = self.sizes.resolution.under(
            feet, np.array([column.patch for column in self.columns]))[0]
        tallest = (self.sizes.near_deposit(feet)
                   * np.maximum(1.1, stacks.first_height / stacks.size))
        stacks = stacks._replace(
            first_height=np.minimum(stacks.first_height, tallest))
        for a, b in self.twins:
            for values in stacks:
                values[b] = values[a]
        return stacks

    def rise(self) -> None:
        feet = np.array([self.points[c.nodes[0]] for c in self.columns])
        directions, stacks = self.directions(), self.stacks(feet)
        for a, b in self.twins:
            directions[b] *= abs(directions[a]) / abs(directions[b])
        floors = feet[self.right] - feet[self.left]
        rising = np.minimum(*(cross(unit(floors), unit(directions[ends]))
                              for ends in (self.left, self.right))) > 0.6
        tops, depths = feet, np.zeros(len(feet))
        for layer in range(self.most.max()):
            heights = stacks.heights(layer)
            depths += heights
            ahead = feet + depths * directions
            has_room = np.ones(len(feet), bool)
            for n, column in enumerate(self.columns):
                if column.side:
                    way = depths[n] * abs(directions[n])
                    ahead[n] = at_distance(column.rail, way)
                    has_room[n] = way < 0.4 * distances_along(column.rail)[-1]
            roofs = ahead[self.right] - ahead[self.left]
            widths = np.minimum(abs(roofs), self.sizes.in_gas(
                ahead[self.left] + roofs / 2) * 1.2)
            height = (heights[self.left] + heights[self.right]) / 2
            rising &= (has_room[self.left] & has_room[self.right]
                       & (layer < self.most)
                       & (dot(roofs, floors) > 0.55 * abs(floors) ** 2))
            if layer > 0:
                given = self.sizes.resolution.choices.layers is not None
                rising &= height < (1.5 if given else 0.9) * widths
            rising &= self.are_clear(
                tops, unit(directions), height + 0.7 * np.minimum(
                    widths, 3 * depths[self.left]))
            self.keep_together(rising)
            if not rising.any():
                return
            self.counts += rising
            grown = np.union1d(self.left[rising], self.right[rising])
            for n, node in zip(grown, self.add(ahead[grown])):
                self.columns[n].nodes.append(node)
            tops = ahead

    def lowered(self, places: Array) -> Array:
        """Limits that halve the stacks beside these places, and no others."""
        points = np.array(self.points)
        feet, roofs = (np.array([
            points[[self.columns[n].nodes[level] for n in face[1:]]]
            for face, level in zip(self.faces, levels)])
            for levels in (0 * self.counts, self.counts))
        middles = (feet + roofs).sum(axis=1) / 4
        reach = (abs(roofs - feet).max(axis=1) / 2
                 + 1.5 * abs(roofs[:, 1] - roofs[:, 0]))
        near = abs(middles[:, None] - places).min(axis=1) < reach
        return np.where(near & (self.counts > 0), self.counts // 2, self.most)

    def keep_together(self, rising: Array) -> None:
        """Stop a lone stack, and one whose image across a cyclic has."""
        beside = np.bincount(np.concatenate([self.left, self.right]),
                             np.tile(rising, 2), len(self.columns))
        rising &= ((beside[self.left] + beside[self.right] > 2)
                   | (self.counts == 0))
        for twins in self.twins:
            faces = np.isin(self.left, twins) | np.isin(self.right, twins)
            rising[faces] = rising[faces].all()

    def are_clear(self, tops: Array, directions: Array, radii: Array) -> Array:
        """Whether a circle fits on each stack, at its middle and its ends."""
        points = np.array(self.points)
        roofs = [points[[self.columns[face.left].nodes[count],
                         self.columns[face.right].nodes[count]]]
                 for face, count in zip(self.faces, self.counts)]
        followed = {column.side for column in self.columns}
        others = [piece for loop in self.loops for piece in loop
                  if isinstance(piece, Piece)]
        front = Segments.of(roofs + [
            piece.line for piece in others if piece not in followed])
        sides = [piece.line for piece in others if piece in followed]

        smooth = np.array([column.is_smooth for column in self.columns])
        normals = 1j * unit(tops[self.right] - tops[self.left])
        middles = (tops[self.left] + tops[self.right]) / 2 + radii * normals
        clear = front.distance(middles) > 0.7 * radii
        for ends in (self.left, self.right):
            clear &= ~smooth[ends] | (front.distance(
                tops[ends] + radii * directions[ends]) > 0.7 * radii)

        # A boundary that the layers follow is in the way only if it is ahead.
        if sides:
            way = Segments.of(sides).nearest(middles)[0] - middles
            clear &= (abs(way) > 0.7 * radii) | (
                dot(unit(way), normals) < 0.75)
        return np.asarray(clear)
