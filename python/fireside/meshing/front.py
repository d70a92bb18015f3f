# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The wall layers' cells, and the edges of the space that they leave."""

from __future__ import annotations

import numpy as np
from shapely.geometry import LinearRing
from shapely.ops import unary_union

from fireside.meshing.cavity import Piece
from fireside.meshing.curves import Curve
from fireside.meshing.geometry import Array, distances_along, pairs, stretch
from fireside.meshing.layers import Column, Layers
from fireside.meshing.section import Edge


class Front:
    def __init__(self, layers: Layers) -> None:
        self.layers, self.points = layers, layers.points
        self.boundary: dict[Edge, str] = {}
        self.cells: list[list[int]] = []

        # The side of a thin layer is too short to be an edge of a new cell.
        # Gmsh does not see such points, and its cell takes them in afterwards.
        self.hidden: set[int] = set()

        self.roofs = [self.build_stack(number, size) for number, size
                      in enumerate(self.sizes_over_stacks())]
        self.sides = self.divide_sides()
        self.loops = [self.trace(loop) for loop in layers.loops]

    def ends_of(self, number: int) -> tuple[Column, Column, int]:
        face = self.layers.faces[number]
        return (self.layers.columns[face.left],
                self.layers.columns[face.right], self.layers.counts[number])

    def sizes_over_stacks(self) -> Array:
        return self.layers.sizes.in_gas(np.array([
            (self.points[left.nodes[count]] + self.points[right.nodes[count]])
            / 2 for left, right, count
            in map(self.ends_of, range(len(self.layers.faces)))]))

    def name(self, nodes: list[int], patch: str) -> None:
        self.boundary.update(dict.fromkeys(zip(nodes, nodes[1:]), patch))

    def build_stack(self, number: int, size_above: float) -> list[int]:
        """Return its roof, which is in two if the cells above are small."""
        left, right, count = self.ends_of(number)
        self.name([left.nodes[0], right.nodes[0]],
                  self.layers.faces[number].patch)
        self.cells += [[left.nodes[n], right.nodes[n], right.nodes[n + 1],
                        left.nodes[n + 1]] for n in range(count)]
        roof = [left.nodes[count], right.nodes[count]]
        a, b = (self.points[node] for node in roof)
        if count and abs(b - a) > 1.7 * size_above and abs(
                a - self.points[left.nodes[count - 1]]) > 0.1 * abs(b - a):
            roof[1:1] = self.layers.add(np.array([(a + b) / 2]))
            self.cells[-1].insert(3, roof[1])
        return roof

    def divide_sides(self) -> dict[Piece, list[int]]:
        """The points of the other boundaries, beyond the wall layers."""
        sizes, lines, ends = self.layers.sizes, {}, {}
        for piece in (piece for loop in self.layers.loops for piece in loop
                      if isinstance(piece, Piece)):
            ends[piece] = [piece.start, piece.end]
            if not piece.patch:
                continue
            reach = [0.0, distances_along(piece.line)[-1]]
            for column in (c for c in self.layers.columns if c.side is piece):
                end = int(column.nodes[0] == piece.end)
                self.name(column.nodes[::1 - 2 * end], piece.patch)
                ends[piece][end] = column.nodes[-1]
                reach[end] += (1 - 2 * end) * distances_along(np.array(
                    [self.points[node] for node in column.nodes]))[-1]
            lines[piece] = sizes.divide(
                Curve(piece.patch, stretch(piece.line, *reach)))

        for pair in sizes.resolution.first.cyclics():
            images = [pair.forward(line[::-1]) for piece, line in lines.items()
                      if piece.patch == pair.first]
            for piece in [p for p in lines if p.patch == pair.second]:
                start = lines[piece][0]
                lines[piece] = min(
                    images, key=lambda i: float(abs(i[0] - start)))

        for piece, line in lines.items():
            ends[piece][1:1] = self.layers.add(line[1:-1])
            self.name(ends[piece], piece.patch)
        return ends

    def trace(self, loop: list[Piece | int]) -> list[int]:
        parts = [self.sides[item] if isinstance(item, Piece)
                 else self.roofs[item] for item in loop]
        nodes = []
        for n, (item, part) in enumerate(zip(loop, parts)):
            down, up = self.flank(loop[n - 1], 1)[::-1], self.flank(item, 0)
            while len(down) > 1 and len(up) > 1 and down[-2] == up[1]:
                down, up = down[:-1], up[1:]
            self.hide(down, up, min(
                abs(self.points[a] - self.points[b])
                for a, b in (parts[n - 1][-2:], part[:2])))
            nodes += down + up[1:] + part[1:-1]
        return nodes

    def flank(self, item: Piece | int, end: int) -> list[int]:
        """The points at one end of a stack, from the wall to its roof."""
        if isinstance(item, Piece):
            return [self.sides[item][-end]]
        *columns, count = self.ends_of(item)
        column = columns[end]
        assert isinstance(column, Column)
        return column.nodes[count if column.side else 0:count + 1]

    def hide(self, down: list[int], up: list[int], size: float) -> None:
        """Of a step from one roof down to a foot, and up to the next."""
        def apart(a: int, b: int) -> float:
            return abs(self.points[a] - self.points[b]) / size

        foot = up[0]
        flanks = [flank for flank in (down, up[::-1]) if len(flank) > 1]
        if flanks and max(apart(flank[0], foot) for flank in flanks) < 0.45:
            self.hidden.add(foot)
            if len(flanks) == 2 and apart(down[0], up[-1]) < 0.25:
                self.hidden.add(up[-1])
        for last, *inner, _ in flanks:
            for node in inner:
                if min(apart(node, last), apart(node, foot)) > 0.6:
                    last = node
                else:
                    self.hidden.add(node)

    def crossings(self) -> Array:
        """Where two stacks have run into each other, as in a crease."""
        points = np.array(self.points)
        lines = unary_union([LinearRing(pairs(points[loop]))
                             for loop in self.seen()[0]])
        ends = {complex(*line.coords[end]) for end in (0, -1)
                for line in getattr(lines, "geoms", [lines])}
        return np.array(list(ends - set(self.points)))

    def seen(self) -> tuple[list[list[int]], dict[Edge, list[int]]]:
        """The loops as Gmsh sees them, and what each edge hides."""
        loops, within = [], {}
        for nodes in self.loops:
            places = [n for n, node in enumerate(nodes)
                      if node not in self.hidden]
            if len(places) < 3:
                places = list(range(len(nodes)))
            loops.append([nodes[n] for n in places])
            for a, b in zip(places, places[1:] + [places[0] + len(nodes)]):
                within[nodes[a], nodes[b % len(nodes)]] = [
                    nodes[n % len(nodes)] for n in range(a + 1, b)]
        return loops, within
