# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Lines in a plane: their lengths, bends, and distances from points."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

Array = NDArray[Any]


def unit(vectors: Array) -> Array:
    return np.asarray(vectors / np.maximum(abs(vectors), 1e-300))


def dot(a: Array, b: Array) -> Array:
    return np.asarray((np.conj(a) * b).real)


def cross(a: Array, b: Array) -> Array:
    return np.asarray((np.conj(a) * b).imag)


def pairs(points: Array) -> Array:
    """As rows of x and y."""
    return np.column_stack([points.real, points.imag])


def steps(ring: Array) -> Array:
    """From each point of a closed line to the next."""
    return np.asarray(np.roll(ring, -1) - ring)


def turns(ring: Array) -> Array:
    """At each point of a closed line, to the left [rad]."""
    return np.asarray(np.angle(steps(ring) * np.conj(np.roll(steps(ring), 1))))


def area(ring: Array) -> float:
    """It is negative for a hole."""
    return float(cross(ring - ring[0], steps(ring)).sum()) / 2


def distances_along(line: Array) -> Array:
    return np.concatenate([[0], np.cumsum(abs(np.diff(line)))])


def at_distance(line: Array, distances: Array | float) -> Array:
    return np.asarray(np.interp(distances, distances_along(line), line))


def stretch(line: Array, start: float, end: float) -> Array:
    """The part of a line between two distances along it."""
    along = distances_along(line)
    margin = 1e-9 * along[-1]
    inner = along[(along > start + margin) & (along < end - margin)]
    return at_distance(line, np.concatenate([[start], inner, [end]]))


def subdivided(line: Array, longest: Array | float) -> Array:
    along = distances_along(line)
    parts = np.maximum(np.ceil(np.diff(along) / longest), 1).astype(int)
    return np.concatenate([line[:1], *(
        np.linspace(a, b, n + 1)[1:]
        for a, b, n in zip(line, line[1:], parts))])


def spaced(line: Array, sizes: Array, least: int = 1) -> Array:
    """Points on a line, as far apart as the sizes at its own points ask."""
    density = 1 / sizes
    counted = np.concatenate([[0], np.cumsum(
        abs(np.diff(line)) * (density[1:] + density[:-1]) / 2)])
    marks = np.linspace(0, counted[-1], max(least, round(counted[-1])) + 1)
    return np.asarray(np.interp(marks, counted, line))


class Points:
    """Points, to be searched."""

    def __init__(self, points: Array) -> None:
        self.tree = cKDTree(pairs(points))

    def nearest(self, places: Array) -> tuple[Array, Array]:
        """For each place: the distance to the nearest point, and its index."""
        distance, index = self.tree.query(pairs(places))
        return distance, index


class Segments:
    """Straight edges, to be searched."""

    def __init__(self, starts: Array, ends: Array) -> None:
        self.starts, self.steps = starts, ends - starts
        lengths = abs(self.steps)

        # A long edge is found by several points along it.
        parts = np.ceil(lengths / max(np.median(lengths), lengths.mean() / 4))
        self.owners = np.repeat(np.arange(len(starts)),
                                np.maximum(parts, 1).astype(int))
        rank = (np.arange(len(self.owners))
                - np.searchsorted(self.owners, self.owners))
        self.tree = cKDTree(pairs(
            starts[self.owners] + self.steps[self.owners] * (rank + 0.5)
            / np.maximum(parts, 1)[self.owners]))

    @classmethod
    def of(cls, lines: list[Array]) -> Segments:
        return cls(np.concatenate([line[:-1] for line in lines]),
                   np.concatenate([line[1:] for line in lines]))

    def nearest(self, places: Array) -> tuple[Array, Array]:
        """For each place: the nearest point on any edge, and that edge."""
        count = min(16, len(self.owners))
        edges = self.owners[self.tree.query(pairs(places), count)[1].reshape(
            len(places), count)]
        starts, along = self.starts[edges], self.steps[edges]
        feet = starts + along * np.clip(
            dot(along, places[:, None] - starts)
            / np.maximum(abs(along) ** 2, 1e-300), 0, 1)
        best = np.arange(len(places)), abs(feet - places[:, None]).argmin(1)
        return feet[best], edges[best]

    def distance(self, places: Array) -> Array:
        return np.asarray(abs(self.nearest(places)[0] - places))

    def cast(self, origins: Array, directions: Array) -> tuple[Array, Array]:
        """How far each ray goes to an edge that looks at it, and that edge."""
        lengths, edges = [], []
        for chunk in np.array_split(np.arange(len(origins)), 1 + len(origins)
                                    * len(self.starts) // 1000000):
            direction = directions[chunk, None]
            offset = self.starts - origins[chunk, None]
            slant = cross(direction, self.steps)
            divisor = np.where(slant > 0, slant, 1)
            share = cross(offset, direction) / divisor
            length = cross(offset, self.steps) / divisor
            length[(slant <= 0) | (abs(share - 0.5) > 0.500001)
                   | (length <= 0)] = np.inf
            edges.append(length.argmin(1))
            lengths.append(length.min(1))
        return np.concatenate(lengths), np.concatenate(edges)
