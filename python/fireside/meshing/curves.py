# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The gas's boundary, cut into curves that each belong to one patch."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from fireside.meshing.geometry import (Array, Points, Segments,
                                       distances_along, steps, turns)
from fireside.meshing.section import Cyclic
from fireside.meshing.surface import CORNER, Surface, edges_where, parts
from fireside.reports import InputError

KINK = math.radians(28)  # at one point of a finely drawn curve


class Curve(NamedTuple):
    patch: str
    points: Array

    def length(self) -> float:
        return float(distances_along(self.points)[-1])


Loop = list[Curve]


def runs(starts: Array) -> list[Array]:
    """The edges of a closed line, from each marked point up to the next."""
    marks = np.flatnonzero(starts) if starts.any() else np.zeros(1, int)
    return [np.arange(a, b) % len(starts) for a, b
            in zip(marks, [*marks[1:], marks[0] + len(starts)])]


def without_short_edges(points: Array, firm: Array, least: float) -> Array:
    """Which points to keep. Of two that are close, the firmer stays."""
    kept = [int(firm.argmax())]
    for i in np.roll(np.arange(len(points)), -kept[0] - 1):
        if abs(points[i] - points[kept[-1]]) > least:
            kept.append(i)
        elif firm[i] > firm[kept[-1]]:
            kept[-1] = i
        elif firm[i] == firm[kept[-1]] > 0 and (
                abs(points[i] - points[kept[-1]]) > least / 20):
            kept.append(i)
    return np.array(kept[:-1] if kept[-1] == kept[0] else kept)


def corners(points: Array, reach: float) -> Array:
    """Where a closed line turns sharply within a distance, once for each."""
    turn, along = turns(points), distances_along(np.append(points, points[0]))
    laps = np.concatenate([along[:-1] + n * along[-1] for n in (-1, 0, 1)])
    heading = np.concatenate([[0], np.cumsum(np.tile(turn, 3))])
    nearby = (heading[np.searchsorted(laps, along[:-1] + reach / 2)]
              - heading[np.searchsorted(laps, along[:-1] - reach / 2)])
    found = np.zeros(len(points), bool)
    for i in sorted(np.flatnonzero((abs(turn) > KINK) | (
            abs(nearby) > CORNER)), key=lambda i: -float(abs(turn[i]))):
        apart = abs(along[:-1][found] - along[i])
        found[i] = np.all(np.minimum(apart, along[-1] - apart) > (
            0.5 if abs(turn[i]) > CORNER else 1.5) * reach)
    return found


class Labeller:
    """Tells the patch of each edge of the new boundary."""

    def __init__(self, surface: Surface) -> None:
        rings, self.radius = surface.rings, surface.radius
        self.walls = edges_where(
            [ring._replace(points=surface.moved(ring)) for ring in rings],
            [ring.fouls for ring in rings])
        self.wall_names = np.concatenate([r.patches[r.fouls] for r in rings])
        self.clean = edges_where(surface.clean,
                                 [ring.fouls for ring in surface.clean])
        self.clean_names = np.concatenate([ring.patches[ring.fouls]
                                           for ring in surface.clean])
        self.has_thinned = np.concatenate([ring.thinning[ring.fouls] > 0
                                           for ring in rings])

        # A blow may bare boundaries that only the clean mesh has.
        both = rings + surface.clean
        self.other_names = np.concatenate([r.patches[~r.fouls] for r in both])
        self.others = (edges_where(both, [~ring.fouls for ring in both])
                       if len(self.other_names) else None)

    def wall_names_at(self, places: Array) -> Array:
        """Growth keeps its wall's name. What is left takes the nearest's."""
        on_surface, faces = self.walls.nearest(places)
        roots, edges = self.clean.nearest(places)
        is_left = self.has_thinned[faces] | (
            abs(roots - places) < abs(on_surface - places))
        return np.where(is_left, self.clean_names[edges],
                        self.wall_names[faces])

    def names(self, points: Array) -> tuple[Array, Array]:
        """For the edge after each point: its patch, and whether it fouls."""
        along = steps(points)
        middles = points + along / 2
        names = self.wall_names_at(middles)
        if self.others is None:
            return names, np.ones(len(points), bool)
        feet, edges = self.others.nearest(middles)
        fouls = ((abs(feet - middles) > 0.01 * self.radius) | (abs(np.angle(
            along / self.others.steps[edges])) > 0.2))
        return np.where(fouls, names, self.other_names[edges]), fouls

    def cut(self, points: Array) -> Loop:
        names, fouls = self.names(points)
        firm = np.where(fouls & np.roll(fouls, 1), 0,
                        1 + (names != np.roll(names, 1)))
        points = points[without_short_edges(points, firm, 0.15 * self.radius)]
        names, fouls = self.names(points)

        # Where two deposits join, the nearer one can change back and forth.
        lengths = abs(steps(points))
        for run in runs(names != np.roll(names, 1)):
            beside = [i for i in (run[0] - 1, (run[-1] + 1) % len(names))
                      if fouls[i]]
            if fouls[run[0]] and beside and lengths[run].sum() < self.radius:
                names[run] = names[beside[0]]

        starts = names != np.roll(names, 1)
        sharp = corners(points, self.radius)
        if starts.any():
            clear = Points(points[starts]).nearest(points)[0] > self.radius
            sharp &= clear | ~fouls | (abs(turns(points)) > 2 * CORNER)
        return [Curve(str(names[run[0]]), points[[*run, run[-1] + 1 - len(
            points)]]) for run in runs(starts | sharp)]


def match_cyclics(loops: list[Loop], cyclics: list[Cyclic],
                  slack: float) -> None:
    """Make the second side of each pair the exact image of the first."""
    for pair in cyclics:
        images = [pair.forward(curve.points[::-1]) for loop in loops
                  for curve in loop if curve.patch == pair.first]
        places = [(loop, n) for loop in loops for n, curve in enumerate(loop)
                  if curve.patch == pair.second]
        for loop, n in places:
            misses = [abs(image - loop[n].points[[0]])[0]
                      + abs(image - loop[n].points[[-1]])[-1]
                      for image in images]
            if len(images) != len(places) or min(misses) > slack:
                raise InputError(
                    f"the deposit covers the cyclic patches {pair.first} and "
                    f"{pair.second} differently, so no mesh can join them")
            image = images[int(np.argmin(misses))]
            loop[n] = Curve(pair.second, image)
            loop[n - 1].points[-1] = image[0]
            loop[(n + 1) % len(loop)].points[0] = image[-1]


def loops_of(gas: Any, surface: Surface) -> list[Loop]:
    labeller = Labeller(surface)
    loops = [labeller.cut(np.asarray(ring.coords)[:-1] @ np.array([1, 1j]))
             for part in parts(gas) for ring in (part.exterior,
                                                 *part.interiors)]
    match_cyclics(loops, surface.now.cyclics(), 4 * surface.radius)
    return loops


def segments_of(curves: list[Curve]) -> Segments:
    return Segments.of([curve.points for curve in curves])
