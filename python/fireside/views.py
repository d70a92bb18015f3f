# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Three-dimensional pictures of a case. This module needs matplotlib."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Sequence
from operator import itemgetter
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb

from fireside.foamfiles import (FoamFile, Mesh, cell_centres, times,
                                wall_values)
from fireside.reports import InputError


class View(NamedTuple):
    """The directions to the viewer and upwards, in the case's coordinates."""

    eye: tuple[float, float, float]
    up: tuple[float, float, float] = (0, 0, 1)

    def frame(self) -> Any:
        """Unit vectors to the right, upwards and towards the viewer."""
        right = np.cross(self.up, self.eye)
        rows = np.array([right, np.cross(self.eye, right), self.eye], float)
        return rows / np.linalg.norm(rows, axis=1, keepdims=True)


class Face(NamedTuple):
    """The corners run anticlockwise as seen from the side that is coloured."""

    corners: list[int]
    value: float


def draw_patches(axes: Any, case: Path, patches: Sequence[str], field: str,
                 label: str, view: View, *, factor: float = 1,
                 grey: Sequence[str] = (), colours: str = "viridis") -> None:
    """Colour patches by a field at the last time, times a factor.

    A face is coloured only if its gas side looks at the viewer, and the others
    hide nothing. So a tube is seen from outside, and a furnace from inside, as
    if its near walls were removed. The patches in `grey` have no value.
    """
    mesh = Mesh(case)
    faces = []
    for name in (*patches, *grey):
        if name not in mesh.patches:
            raise InputError(f"{case} has no patch '{name}'. Its patches are: "
                             + ", ".join(mesh.patches))
        numbers = mesh.patches[name].faces
        values = (wall_values(case, mesh, field, name)
                  if numbers and name in patches
                  else [(math.nan,)] * len(numbers))
        faces += [Face(mesh.faces[number][::-1], factor * magnitude(value))
                  for number, value in zip(numbers, values)]
    paint(axes, mesh, faces, label, view, colours)


def draw_cutaway(axes: Any, case: Path, keep: Callable[[list[float]], bool],
                 field: str, label: str, view: View, *, factor: float = 1,
                 colours: str = "viridis") -> None:
    """Colour the outside of the cells whose centres `keep` accepts."""
    mesh = Mesh(case)
    kept = [keep(centre) for centre in cell_centres(case)]
    values = FoamFile(times(case)[-1] / mesh.region / field).values(
        "internalField", len(kept))
    faces = []
    for corners, owner, neighbour in itertools.zip_longest(
            mesh.faces, mesh.owners,
            FoamFile(mesh.folder / "neighbour").labels()):
        if kept[owner] != (neighbour is not None and kept[neighbour]):
            cell, turn = (owner, 1) if kept[owner] else (neighbour, -1)
            faces.append(Face(corners[::turn],
                              factor * magnitude(values[cell])))
    paint(axes, mesh, faces, label, view, colours)


def magnitude(value: tuple[float, ...]) -> float:
    """A scalar keeps its sign."""
    return math.hypot(*value) if len(value) > 1 else value[0]


def paint(axes: Any, mesh: Mesh, faces: list[Face], label: str, view: View,
          colours: str) -> None:
    """Draw the faces from far to near, over those that look away."""
    points = np.array(mesh.points)
    projected = points @ view.frame().T
    seen, backs = [], []
    for face in faces:
        corners = projected[face.corners]
        spokes = corners - corners[0]
        normal = np.cross(spokes[:-1], spokes[1:]).sum(axis=0)
        if normal[2] > 0:
            light = normal @ (-0.3, 0.5, 0.8) / np.linalg.norm(normal)
            seen.append((corners[:, 2].mean(), corners[:, :2], face.value,
                         0.75 + 0.25 * max(0, light)))
        else:
            backs.append(corners[:, :2])
    if not seen:
        raise InputError("none of the faces can be seen from that direction")
    _, outlines, values, shades = zip(*sorted(seen, key=itemgetter(0)))

    scale = ScalarMappable(cmap=colours)
    scale.set_array(values)  # The range leaves out the faces without a value.
    scale.autoscale()
    fills = scale.to_rgba(np.array(values))[:, :3]
    fills[np.isnan(values)] = to_rgb("0.9")
    fills *= np.array(shades)[:, np.newaxis]
    axes.add_collection(PolyCollection(backs, color="0.6", linewidths=0.4))
    axes.add_collection(PolyCollection(outlines, facecolors=fills,
                                       edgecolors=fills, linewidths=0.4))
    draw_lengths(axes, points[[p for face in faces for p in face.corners]],
                 view)
    axes.set(aspect="equal")
    axes.set_axis_off()
    axes.figure.colorbar(scale, ax=axes, label=label, shrink=0.7)


def draw_lengths(axes: Any, points: Any, view: View) -> None:
    """Give the lengths of three edges on the bounding box's outline."""
    low, high = points.min(axis=0), points.max(axis=0)
    screen = view.frame()[:2].T
    box = np.array(list(itertools.product(*zip(low, high))))
    for axis, length in enumerate(high - low):
        step = np.eye(3)[axis] * length @ screen
        if np.linalg.norm(step) < 1e-6 * max(high - low):
            continue
        outwards = np.array([step[1], -step[0]]) / np.linalg.norm(step)
        if outwards @ (0.1, 1) > 0:
            outwards = -outwards
        starts = box[box[:, axis] == low[axis]] @ screen
        start = (starts[np.argmax(starts @ outwards)]
                 + 0.02 * max(high - low) * outwards)
        axes.plot(*zip(start, start + step), color="0.4", linewidth=0.8)
        text = f"{length:.3g} m" if length >= 1 else f"{1e3 * length:.3g} mm"
        axes.annotate(text, start + step / 2, (30, 11) * outwards,
                      textcoords="offset points", ha="center", va="center",
                      fontsize="small", annotation_clip=False)
