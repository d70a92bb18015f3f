# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write polygons as an OpenFOAM mesh that is one cell deep."""

from __future__ import annotations

import os
import sys
from pathlib import Path

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import reverse_cuthill_mckee

from fireside.meshing.geometry import Array, Points
from fireside.meshing.section import Edge, Polygons, Section

LABEL_BITS = int(os.environ.get("WM_LABEL_SIZE", "32"))


def header(kind: str, name: str, form: str) -> bytes:
    order = "LSB" if sys.byteorder == "little" else "MSB"
    return (f"FoamFile {{ version 2.0; format {form}; class {kind}; arch "
            f'"{order};label={LABEL_BITS};scalar=64"; object {name}; }}\n'
            ).encode()


def write_lists(file: Path, kind: str, *lists: Array) -> None:
    file.write_bytes(header(kind, file.name, "binary") + b"".join(
        b"%d\n(%b)\n" % (len(values), values.astype(
            float if values.dtype.kind == "f" else f"int{LABEL_BITS}"
        ).tobytes()) for values in lists))


def banded(cells: Polygons) -> Polygons:
    """With neighbours close in number, which the solvers like."""
    inner = cells.neighbours >= 0
    order = reverse_cuthill_mckee(csr_matrix(
        (np.ones(inner.sum()), (cells.owners[inner], cells.neighbours[inner])),
        shape=(len(cells.cells),) * 2), symmetric_mode=True)
    return Polygons(cells.points, [cells.cells[number] for number in order])


def patch_edges(cells: Polygons, boundary: dict[Edge, str],
                like: Section) -> dict[str, list[Edge]]:
    """The two sides of a cyclic pair are in the same order."""
    edges: dict[str, list[Edge]] = {name: [] for name in like.mesh.patches}
    for edge, name in boundary.items():
        edges[name].append(edge)
    for pair in like.cyclics():
        here, there = (cells.points[np.array(edges[name])].mean(1)
                       for name in (pair.first, pair.second))
        order = Points(there).nearest(pair.forward(here))[1]
        edges[pair.second] = [edges[pair.second][number] for number in order]
    return edges


def write_mesh(folder: Path, cells: Polygons, boundary: dict[Edge, str],
               like: Section) -> None:
    """With the plane and the patches of another mesh."""
    cells = banded(cells)
    used = np.unique(cells.edges)
    back = dict(zip(used.tolist(), range(len(used))))
    front = {point: number + len(used) for point, number in back.items()}

    def side(a: int, b: int) -> list[int]:
        return [back[a], back[b], front[b], front[a]]

    inner = np.flatnonzero(cells.neighbours > cells.owners)
    inner = inner[np.lexsort((cells.neighbours[inner], cells.owners[inner]))]
    faces = [side(a, b) for a, b in cells.edges[inner].tolist()]
    owners = cells.owners[inner].tolist()

    seconds = [pair.second for pair in like.cyclics()]
    text = f"{len(like.mesh.patches)}\n(\n"
    for name, edges in patch_edges(cells, boundary, like).items():
        start = len(faces)
        for edge in edges:
            # Matching cyclic faces start from matching points.
            face, first = side(*edge), int(name in seconds)
            faces.append(face[first:] + face[:first])
            owners.append(cells.left_of[edge])
        for at_back in (True, False):
            if like.ends[at_back] == name:
                faces += [[back[p] for p in cell[::-1]] if at_back else
                          [front[p] for p in cell] for cell in cells.cells]
                owners += range(len(cells.cells))
        entries = {**like.mesh.patches[name].entries, "startFace": str(start),
                   "nFaces": str(len(faces) - start)}
        text += f"{name}\n{{\n" + "".join(
            f"    {key} {value};\n" for key, value in entries.items()) + "}\n"

    folder.mkdir(parents=True, exist_ok=True)
    (folder / "boundary").write_bytes(header(
        "polyBoundaryMesh", "boundary", "ascii") + (text + ")\n").encode())
    write_lists(folder / "points", "vectorField", np.concatenate([
        like.plane.lift(cells.points[used], level)
        for level in (like.plane.back, like.plane.front)]))
    write_lists(folder / "faces", "faceCompactList",
                np.cumsum([0, *map(len, faces)]),
                np.array([point for face in faces for point in face]))
    write_lists(folder / "owner", "labelList", np.array(owners))
    write_lists(folder / "neighbour", "labelList", cells.neighbours[inner])
