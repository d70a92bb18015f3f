# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The space that is left to the gas, once the walls are at the deposit's top.

Shapely joins what overlaps, so a crease closes as an offset curve does.
"""

from __future__ import annotations

import math
from typing import Any, Callable, NamedTuple

import numpy as np
from shapely.affinity import affine_transform
from shapely.geometry import MultiLineString, MultiPoint, Polygon
from shapely.geometry.polygon import orient
from shapely.ops import linemerge, unary_union

from fireside.meshing.geometry import (Array, Segments, area, pairs, steps,
                                       turns, unit)
from fireside.meshing.section import Section

CORNER = math.radians(50)
FLUSH = math.radians(30)  # a boundary that turns less lies flush with a wall
FAN = math.radians(15)  # the steps in which growth goes round an edge
MITRE = 2  # Shapely's style of joint, and the limit that keeps 60° and more


class Ring(NamedTuple):
    """A closed boundary. All but its points are for the edge after each."""

    points: Array
    patches: Array
    fouls: Array
    growth: Array  # m3/m2 that the mesh has not made room for
    thinning: Array  # the share of the meshed deposit that has gone

    def at_points(self, values: Array) -> Array:
        """The mean over the fouling edges that meet there."""
        weights = self.fouls * abs(steps(self.points))
        return np.asarray((values * weights + np.roll(values * weights, 1))
                          / np.maximum(weights + np.roll(weights, 1), 1e-300))

    def bends(self) -> Array:
        """The curvature at each point [1/m]; NaN at a corner or an end."""
        turn, lengths = turns(self.points), abs(steps(self.points))
        return np.where(
            (abs(turn) < CORNER) & self.fouls & np.roll(self.fouls, 1),
            2 * turn / (lengths + np.roll(lengths, 1)), np.nan)

    def rounded(self) -> Ring:
        """With a point more in each fouling edge, on the curve that it cuts.

        The harmonic mean of the bends leaves a straight wall straight.
        """
        start, end = self.bends(), np.roll(self.bends(), -1)
        start, end = (np.nan_to_num(np.where(np.isnan(a), b, a))
                      for a, b in ((start, end), (end, start)))
        alike = start * end > 0
        bend = alike * 2 * start * end / np.where(alike, start + end, 1)
        along = steps(self.points)
        middles = self.points + along / 2 - 1j * along * abs(along) * bend / 8
        kept = np.column_stack([np.ones_like(self.fouls), self.fouls]).ravel()
        return Ring(np.column_stack([self.points, middles]).ravel()[kept],
                    *(values.repeat(2)[kept] for values in self[1:]))

    def with_thickness(self) -> Ring:
        """Its growth as a thickness, which is less where the wall bulges."""
        bends = np.nan_to_num(self.bends())
        spread = -(bends + np.roll(bends, -1)) * self.growth
        return self._replace(growth=2 * np.maximum(self.growth, 0) / (
            1 + np.sqrt(np.maximum(1 + spread, 0.25))))

    def normals(self) -> Array:
        normals = 1j * unit(steps(self.points)) * self.fouls
        return unit(normals + np.roll(normals, 1))


def rings_of(section: Section, fouling: list[str],
             on_faces: Callable[[str], tuple[Array, Array]] | None = None
             ) -> list[Ring]:
    """The function gives a fouling patch's growth and thinning."""
    given = {name: on_faces(name) for name in fouling} if on_faces else {}
    rings = []
    for loop in section.loops():
        faces = [section.boundary[edge] for edge in loop]
        points = section.points[[a for a, _ in loop]]

        # A polygon cannot have a slit, so a baffle gets a trace of thickness.
        is_thin = np.array([section.is_thin(edge) for edge in loop])
        trace = 5e-3j * unit(steps(points)) * is_thin * np.minimum(
            *(np.roll(abs(steps(points)), n) for n in (0, 1)))
        points = points + (trace + np.roll(trace, 1)) * ~(
            is_thin & np.roll(is_thin, 1) & (abs(turns(points)) > 3))
        patches = np.array([name for name, _ in faces])
        rings.append(Ring(points, patches, np.isin(patches, fouling), *(
            np.array([given[name][part][index] if name in given else 0.0
                      for name, index in faces]) for part in (0, 1))))
    return rings


def edges_where(rings: list[Ring], chosen: list[Array]) -> Segments:
    return Segments(*(np.concatenate([
        np.roll(ring.points, -shift)[mask] for ring, mask in zip(rings, chosen)
    ]) for shift in (0, 1)))


def region(rings: list[Ring]) -> Any:
    shapes = [(area(ring.points) > 0, Polygon(pairs(ring.points)).buffer(0))
              for ring in rings]
    return unary_union([shape for outer, shape in shapes if outer]).difference(
        unary_union([shape for outer, shape in shapes if not outer]))


def parts(shape: Any) -> list[Any]:
    return [orient(part) for part in getattr(shape, "geoms", [shape])
            if part.geom_type == "Polygon" and not part.is_empty]


def swept(groups: list[list[complex]]) -> Any:
    hulls = (MultiPoint([(p.real, p.imag) for p in group]).convex_hull
             for group in groups)
    return unary_union([hull for hull in hulls if hull.area > 0])


def grown_strips(ring: Ring, scale: float, margin: float) -> Any:
    """What each edge sweeps, and fans where the wall turns away or ends."""
    points, turn = ring.points, turns(ring.points)
    normals = 1j * unit(steps(points))
    before = np.roll(ring.fouls, 1)
    is_end = ring.fouls != before
    depth = scale * ring.at_points(ring.growth) * ~(is_end & (turn < FLUSH))
    splits = is_end | (turn < -FAN)
    shared = ring.normals() / np.maximum(np.cos(turn / 2), 1 / MITRE)
    starts = np.where(splits, normals, shared)
    ends = np.where(splits, np.roll(normals, 1), shared)

    # Each starts just inside the solid, so that no sliver of gas is left.
    groups = [[points[i] - margin * starts[i], points[j] - margin * ends[j],
               points[j] + depth[j] * ends[j],
               points[i] + depth[i] * starts[i]]
              for i in np.flatnonzero(ring.fouls)
              for j in [(i + 1) % len(points)] if depth[i] + depth[j] > 0]
    for i in np.flatnonzero(splits & (depth > 0)):
        first = starts[i] if is_end[i] and ring.fouls[i] else ends[i]
        angle = turn[i]
        if is_end[i]:  # as far as the other boundary, and a little past it
            angle = ((max(math.pi / 2 - turn[i], 0) + FAN)
                     * (1 if ring.fouls[i] else -1))
        rays = first * np.exp(1j * np.linspace(
            0, angle, 1 + math.ceil(abs(angle) / FAN)))
        groups.append([*(points[i] - margin * rays),
                       *(points[i] + depth[i] * rays)])
    return swept(groups)


class Surface:
    """The gas around a deposit, with no crevice narrower than 2 radii."""

    def __init__(self, now: Section, rings: list[Ring], clean: list[Ring],
                 radius: float) -> None:
        self.now, self.radius = now, radius
        self.coarse = [ring.with_thickness() for ring in rings]
        self.rings = [ring.rounded().rounded() for ring in self.coarse]
        self.clean = [ring.rounded().rounded() for ring in clean]
        self.clean_gas = region(self.clean)
        self.volumes = [sum(float(np.dot(np.maximum(sign * ring.growth, 0),
                                         abs(steps(ring.points))))
                            for ring in rings) for sign in (1, -1)]
        self.restore_outer_boundary()
        self.meshed = region(self.rings)
        self.power = self.scale = 1.0

    def restore_outer_boundary(self) -> None:
        """Cyclics drift as the mesh moves. They go back if there is room."""
        if self.rings[0].fouls.any() or self.clean[0].fouls.any():
            return
        old, new = (Polygon(pairs(rings[0].points))
                    for rings in (self.rings, self.clean))
        holes = [Polygon(pairs(ring.points)) for ring in self.rings[1:]]
        if all(new.contains(hole) and new.exterior.distance(hole)
               > 0.7 * old.exterior.distance(hole) for hole in holes):
            self.rings[0] = self.clean[0]

    def retreat(self, ring: Ring, power: float) -> Array:
        """Each point goes a share of its way to the nearest clean wall."""
        if not ring.thinning.any():
            return np.zeros_like(ring.points)
        roots = edges_where(self.clean, [
            other.fouls for other in self.clean]).nearest(ring.points)[0]
        kept = np.clip(1 - ring.at_points(ring.thinning), 0, 1)
        return np.asarray((roots - ring.points)
                          * (1 - (kept > 1e-9) * kept ** power))

    def thinned(self, power: float) -> Any:
        groups = []
        for ring in self.rings:
            points, normals = ring.points, 0.01 * self.radius * ring.normals()
            moved = points + self.retreat(ring, power)
            groups += [[points[i] + normals[i], points[j] + normals[j],
                        moved[j], moved[i]]
                       for i in np.flatnonzero(ring.fouls)
                       for j in [(i + 1) % len(points)]
                       if moved[i] != points[i] or moved[j] != points[j]]
        return self.without_bridges(self.meshed.union(
            swept(groups).intersection(self.clean_gas)), power)

    def without_bridges(self, gas: Any, power: float) -> Any:
        """Less what is too deep of the deposit that lies under no face.

        Where two deposits have joined, as in a corner, the way from a face to
        its nearest wall passes that by.
        """
        walls = edges_where(self.clean, [ring.fouls for ring in self.clean])
        columns, seams = [], []
        for ring in self.coarse:
            tops = ring.points + self.retreat(ring, power)
            roots = walls.nearest(tops)[0]
            jumps = walls.distance(roots + steps(roots) / 2) > np.maximum(
                0.2 * abs(steps(roots)), 0.5 * self.radius)
            for i in np.flatnonzero(ring.fouls):
                ends = [i, (i + 1) % len(tops)]
                corners = [*tops[ends], *roots[ends]]
                if jumps[i]:
                    seams.append((
                        MultiPoint(pairs(np.array(corners))).convex_hull,
                        np.abs(tops - roots)[ends].max()))
                else:
                    columns.append(corners)
        if not seams:
            return gas
        solids = linemerge(self.lines(self.fouling(), self.clean))
        for core in parts(self.clean_gas.difference(gas).difference(
                swept(columns).buffer(0.01 * self.radius))):
            if depths := [depth for seam, depth in seams
                          if core.distance(seam) < self.radius]:
                gas = gas.union(
                    core.buffer(0.02 * self.radius, join_style=MITRE)
                    .intersection(self.clean_gas)
                    .difference(solids.buffer(1.05 * max(depths))))
        return self.flowing(gas)

    def grown(self, gas: Any, scale: float) -> Any:
        fresh = unary_union([grown_strips(ring, scale, 0.01 * self.radius)
                             for ring in self.rings])
        images = [affine_transform(fresh, (
            turn.real, -turn.imag, turn.imag, turn.real, shift.real,
            shift.imag)) for _, _, rotation, offset in self.now.cyclics()
            for turn, shift in ((rotation, offset),
                                (1 / rotation, -offset / rotation))]
        return gas.difference(unary_union([fresh, *images]))

    def with_deposit(self) -> Any:
        """The walls sweep the deposit's volume, as they do in the solver."""
        gas = self.meshed
        gained, lost = self.volumes
        if lost > 0:
            self.power, gas = fitted(self.thinned, gas.area, lost, 4)
        else:  # the mesh's own motion may have left one
            gas = self.without_bridges(gas, 1)
        if gained > 0:
            thinned = gas
            self.scale, gas = fitted(lambda scale: self.grown(thinned, scale),
                                     gas.area, -gained, 1.3)
        return gas

    def fouling(self) -> list[str]:
        return [str(name) for ring in self.clean
                for name in np.unique(ring.patches[ring.fouls])]

    def lines(self, patches: list[str],
              rings: list[Ring] | None = None) -> Any:
        return MultiLineString([
            [(p.real, p.imag) for p in ends] for ring in rings or self.rings
            for ends, name in zip(zip(ring.points, np.roll(ring.points, -1)),
                                  ring.patches) if name in patches])

    def flowing(self, gas: Any) -> Any:
        """Less its closed pockets. It is empty if no gas can get through."""
        doors = [self.lines([name]) for name
                 in self.now.openings() or self.now.patches_of("cyclic")]
        reach = [(part, {n for n, door in enumerate(doors)
                         if part.distance(door) < 0.01 * self.radius})
                 for part in sorted(parts(gas),
                                    key=lambda part: -float(part.area))]
        through = [(part, found) for part, found in reach
                   if len(found) >= min(2, len(doors))][:None if doors else 1]
        if len({n for _, found in through for n in found}) < len(doors):
            return Polygon()
        return unary_union([part for part, _ in through])

    def slivers(self, shape: Any) -> list[Any]:
        """Its parts, less the hairs of round-off, and a trace larger."""
        trace = 0.02 * self.radius
        return [part.buffer(2 * trace, join_style=MITRE, mitre_limit=MITRE)
                for part in parts(shape.buffer(-trace))
                if part.area > 0.05 * self.radius ** 2]

    def offset_and_back(self, gas: Any, distance: float) -> Any:
        style = {"join_style": MITRE, "mitre_limit": MITRE}
        return gas.buffer(distance, **style).buffer(-distance, **style)

    def without_spurs(self, gas: Any) -> Any:
        """Nor any piece of deposit that has come loose.

        Thin fins and baffles stay, and so does the deposit on them.
        """
        fins = self.offset_and_back(self.clean_gas, self.radius).difference(
            self.clean_gas).buffer(-1e-3 * self.radius)
        spurs = self.slivers(self.offset_and_back(gas, self.radius).difference(
            gas).difference(fins.buffer(2 * self.radius)))
        gas = unary_union([gas, *(
            spur.intersection(self.clean_gas) for spur in spurs
            if spur.intersection(self.clean_gas).area > 0.9 * spur.area)])
        return unary_union([Polygon(part.exterior, [
            hole for hole in part.interiors
            if not self.clean_gas.contains(Polygon(hole))])
            for part in parts(gas)])

    def without_crevices(self, gas: Any) -> Any:
        """But the last way through stays open, however narrow it is."""
        walls = unary_union([
            self.meshed.boundary.intersection(self.lines(self.fouling())),
            self.meshed.difference(gas)])
        cyclics = self.lines(self.now.patches_of("cyclic"))
        for crevice in self.slivers(
                gas.difference(self.offset_and_back(gas, -self.radius))):
            if crevice.intersects(walls) and not crevice.intersects(cyclics):
                rest = self.flowing(gas.difference(crevice))
                gas = gas if rest.is_empty else rest
        return gas

    def gas(self) -> Any:
        """Empty if the deposit has closed the gas's way."""
        gas = self.flowing(self.with_deposit())
        return gas if gas.is_empty else self.without_crevices(
            self.flowing(self.without_spurs(gas)))

    def share_to_close(self) -> float:
        """Of the growth that has closed the way, how much that took."""
        low, high = 0.0, 1.0
        for _ in range(8):
            middle = (low + high) / 2
            gas = self.flowing(self.grown(self.meshed, middle * self.scale))
            low, high = (low, middle) if gas.is_empty else (middle, high)
        return (low + high) / 2

    def moved(self, ring: Ring) -> Array:
        """Where a ring's points would be, if they could pass each other."""
        return np.asarray(ring.points + self.retreat(ring, self.power) + (
            self.scale * ring.at_points(ring.growth) * ring.normals()))


def fitted(shape_for: Callable[[float], Any], start: float, change: float,
           limit: float) -> tuple[float, Any]:
    """The factor, within a limit either way, that changes an area so much."""
    factor, shape = 1.0, shape_for(1.0)
    for _ in range(3):
        share = (shape.area - start) / change
        wanted = min(max(factor / max(share, 1e-9), 1 / limit), limit)
        if abs(wanted / factor - 1) < 2e-3:
            break
        factor, shape = wanted, shape_for(wanted)
    return factor, shape
