# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""How fine the user's own mesh is, at its walls and in the gas."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from fireside.meshing.geometry import Array, Points, Segments, cross, unit
from fireside.meshing.section import Edge, Section, edges_of

FLAT = 0.75  # a cell's height over its width, below which it is a wall layer
EXPANSION = 1.25  # of wall layers, where the user's mesh shows none
MOST_LAYERS = 100


class Choices(NamedTuple):
    """What the user gives in place of the first mesh's values."""

    wall_size: float | None = None
    first_height: float | None = None
    layers: int | None = None
    expansion: float | None = None


class Stacks(NamedTuple):
    """The cells over each of some places on the walls."""

    size: Array  # along the wall, m
    first_height: Array  # m
    expansion: Array
    layers: Array  # for which that expansion holds

    def heights(self, layer: int) -> Array:
        own = np.minimum(layer, np.maximum(self.layers - 1, 0))
        later = np.maximum(self.expansion, EXPANSION) ** (layer - own)
        return np.asarray(self.first_height * self.expansion ** own * later)

    def depths(self) -> Array:
        """Of all the layers, until their cells are about square."""
        depths = self.first_height.copy()
        for layer in range(1, MOST_LAYERS):
            heights = self.heights(layer)
            depths += heights * (heights < self.size)
        return depths


class Resolution:
    def __init__(self, first: Section, choices: Choices) -> None:
        self.first, self.choices = first, choices
        edges = first.edges_on(*first.walls())
        patches = np.array([first.boundary[a, b][0] for a, b in edges])
        self.starts, self.ends = first.points[edges].T
        self.walls = {name: (own, Segments(self.starts[own], self.ends[own]))
                      for name in np.unique(patches)
                      for own in [np.flatnonzero(patches == name)]}
        self.centres = Points(first.centres)
        self.cell_sizes = np.sqrt(first.areas)
        measured = self.measure(edges)
        self.stacks = Stacks(*(
            self.evened(edges, values) if given is None
            else np.full(len(edges), float(given)) for values, given in zip(
                measured, (choices.wall_size, choices.first_height,
                           choices.expansion, choices.layers))))
        if choices.expansion is not None:
            self.stacks.layers[:] = np.inf

    def stack_over(self, edge: Edge) -> tuple[list[int], list[float], int]:
        """The flat cells over a wall's edge, their heights, and the next."""
        first, points = self.first, self.first.points
        cells: list[int] = []
        heights: list[float] = []
        while True:
            number = first.left_of[edge]
            corners = edges_of(first.cells[number])
            width = abs(points[edge[1]] - points[edge[0]])
            height = first.areas[number] / width
            if (len(corners) != 4 or height > FLAT * width
                    or (heights and height < 0.9 * max(heights))):
                return cells, heights, number
            cells.append(number)
            heights.append(height)
            a, b = corners[corners.index(edge) - 2]
            if (a, b) in first.boundary:
                return cells, heights, number
            edge = b, a

    def measure(self, edges: Array) -> Stacks:
        first, along = self.first, self.ends - self.starts
        owners = [first.left_of[a, b] for a, b in edges]
        expansion = np.full(len(edges), EXPANSION)
        layers = np.ones(len(edges))
        for number, (a, b) in enumerate(edges.tolist()):
            cells, heights, beyond = self.stack_over((a, b))
            # The layers are made anew, so they ask for no small cells.
            self.cell_sizes[cells] = np.sqrt(first.areas[beyond])
            if len(cells) > 1:
                layers[number] = len(cells)
                expansion[number] = np.clip((heights[-1] / heights[0]) ** (
                    1 / (len(cells) - 1)), 1, 1.6)
        return Stacks(abs(along), 2 * cross(
            unit(along), first.centres[owners] - self.starts),
            expansion, layers)

    def evened(self, edges: Array, values: Array) -> Array:
        """Cut cells differ from one to the next, by chance."""
        weights = abs(self.ends - self.starts).repeat(2)
        totals = np.maximum(np.bincount(edges.ravel(), weights), 1e-300)
        for _ in range(2):
            values = 1 / (np.bincount(edges.ravel(), weights / values.repeat(
                2)) / totals)[edges].mean(1)
        return values

    def under(self, places: Array, patches: Array) -> tuple[Stacks, Array]:
        """At the nearest clean wall of each place's patch, and how far."""
        edges, depths = np.zeros(len(places), int), np.zeros(len(places))
        for name in np.unique(patches):
            (own, wall), chosen = self.walls[name], patches == name
            feet, nearest = wall.nearest(places[chosen])
            edges[chosen] = own[nearest]
            depths[chosen] = abs(feet - places[chosen])
        return Stacks(*(values[edges] for values in self.stacks)), depths

    def in_gas(self, places: Array) -> Array:
        """The size of the cells that were there."""
        return np.asarray(self.cell_sizes[self.centres.nearest(places)[1]])
