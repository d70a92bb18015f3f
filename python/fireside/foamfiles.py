# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Read OpenFOAM's meshes and fields, as text or binary, compressed or not."""

from __future__ import annotations

import gzip
import math
import re
from array import array
from pathlib import Path
from typing import NamedTuple

from fireside.reports import InputError, region_of

COMPONENTS = {"scalar": 1, "vector": 3, "symmTensor": 6, "tensor": 9}
LIST_START = re.compile(rb"(\d+)\s*([({])")
NO_VALUE = re.compile(rb"\s*type\s+\w+;\s*\}")
LIST_BODY = re.compile(rb"([^()]*(?:\([^()]*\)[^()]*)*)\)")


class FoamFile:
    """A file, with a cursor that moves past each list that is read."""

    def __init__(self, path: Path) -> None:
        packed = path.with_name(path.name + ".gz")
        if not path.is_file() and not packed.is_file():
            raise InputError(f"there is no file {path}")
        self.path = path
        self.data = (path.read_bytes() if path.is_file()
                     else gzip.decompress(packed.read_bytes()))
        self.position = 0
        self.header = self.find(rb"FoamFile\s*\{([^}]*)\}")[1].decode()

    def find(self, pattern: bytes | re.Pattern[bytes]) -> re.Match[bytes]:
        found = re.compile(pattern).search(self.data, self.position)
        if not found:
            raise InputError(f"{self.path} lacks an entry or a list that it "
                             "should have")
        self.position = found.end()
        return found

    def text_numbers(self) -> list[float]:
        """The numbers up to the end of the list that has just opened."""
        body = LIST_BODY.match(self.data, self.position)
        if not body:
            raise InputError(f"{self.path} ends in the middle of a list")
        self.position = body.end()
        return list(map(float, body[1].replace(b"(", b" ").replace(
            b")", b" ").split()))

    def numbers(self, kind: str = "scalar") -> list[float]:
        """The next list, flattened. The kind is a component's or 'label'."""
        size, bracket = self.find(LIST_START).groups()
        if bracket == b"{":
            one = self.find(rb"([^}]*)\}")[1].strip(b"()").split()
            return [float(part) for part in one] * int(size)
        if not re.search(r"format\s+binary", self.header):
            return self.text_numbers()
        if kind == "label":
            code = "q" if "label=64" in self.header else "i"
        else:
            code = "f" if "scalar=32" in self.header else "d"
        values = array(code)
        start = self.position
        self.position += int(size) * COMPONENTS.get(kind, 1) * values.itemsize
        values.frombytes(self.data[start:self.position])
        return list(values)

    def labels(self) -> list[int]:
        return [int(value) for value in self.numbers("label")]

    def values(self, key: str, size: int) -> list[tuple[float, ...]]:
        """The next entry that holds a field, uniform or not."""
        found = self.find(key.encode() + rb"\s+(?:uniform\s+([^;]*);"
                          rb"|nonuniform\s+List<(\w+)>)")
        if found[1]:
            return [tuple(map(float, found[1].strip(b"() ").split()))] * size
        kind = found[2].decode()
        return grouped(self.numbers(kind), COMPONENTS[kind])


def grouped(flat: list[float], width: int) -> list[tuple[float, ...]]:
    return list(zip(*[iter(flat)] * width))


def times(case: Path) -> list[Path]:
    """The time folders, from first to last."""
    return sorted((path for path in case.iterdir()
                   if re.fullmatch(r"\d+\.?\d*(e[-+]?\d+)?", path.name)),
                  key=lambda path: float(path.name))


class Patch(NamedTuple):
    kind: str
    faces: range
    entries: dict[str, str]


class Mesh:
    """A case's mesh at a time, by default the last, and as it was made."""

    def __init__(self, case: Path, time: float = math.inf,
                 region: str | None = None) -> None:
        self.region = region_of(case) if region is None else region
        folders = [case / "constant" / self.region / "polyMesh",
                   *(path / self.region / "polyMesh" for path in times(case)
                     if float(path.name) <= time)]
        folder, moved = ([folders[0], *(
            path for path in folders if any(path.glob(name + "*")))][-1]
            for name in ("faces", "points"))
        self.folder = folder
        self.clean_points, self.points = (
            grouped(FoamFile(place / "points").numbers("vector"), 3)
            for place in (folder, moved))
        self.faces = read_faces(FoamFile(folder / "faces"))
        self.owners = FoamFile(folder / "owner").labels()
        self.patches = {}
        boundary = FoamFile(folder / "boundary")
        text = boundary.data[boundary.position:].decode()
        for name, body in re.findall(r"(\S+)\s*\{([^}]*)\}", text):
            entries = dict(re.findall(r"(\w+)\s+([^;]*);", body))
            start, size = int(entries["startFace"]), int(entries["nFaces"])
            self.patches[name] = Patch(entries["type"],
                                       range(start, start + size), entries)

    def centre(self, face: int) -> list[float]:
        """The mean of a face's corners."""
        corners = [self.points[p] for p in self.faces[face]]
        return [sum(part) / len(corners) for part in zip(*corners)]


def wall_values(case: Path, mesh: Mesh, field: str,
                patch: str) -> list[tuple[float, ...]]:
    """A field on a patch's faces, at the last time.

    A condition that stores no value, such as zeroGradient, gives the cells'.
    """
    file = FoamFile(times(case)[-1] / mesh.region / field)
    file.find(rb"\b" + re.escape(patch.encode()) + rb"\s*\{")
    faces = mesh.patches[patch].faces
    if not NO_VALUE.match(file.data, file.position):
        return file.values(r"\bvalue", len(faces))
    cells = FoamFile(file.path).values("internalField", max(mesh.owners) + 1)
    return [cells[mesh.owners[face]] for face in faces]


def mean_field(case: Path, name: str, size: int,
               writes: int = 1) -> list[float]:
    """In the cells, over the last writes. Of a vector, the part along x."""
    chosen = times(case)[1:][-writes:] or times(case)
    return [sum(value[0] for value in values) / len(chosen)
            for values in zip(*(FoamFile(time / name).values(
                "internalField", size) for time in chosen))]


def cell_centres(case: Path, time: float = math.inf) -> list[list[float]]:
    """The mean of the centres of each cell's faces."""
    mesh = Mesh(case, time)
    neighbours = FoamFile(mesh.folder / "neighbour").labels()
    around: dict[int, list[list[float]]] = {}
    for cells in (mesh.owners, neighbours):
        for face, cell in enumerate(cells):
            around.setdefault(cell, []).append(mesh.centre(face))
    return [[sum(part) / len(part) for part in zip(*around[cell])]
            for cell in sorted(around)]


def read_faces(file: FoamFile) -> list[list[int]]:
    if "faceCompactList" in file.header:
        starts, corners = file.labels(), file.labels()
        return [corners[a:b] for a, b in zip(starts, starts[1:])]
    count = int(file.find(LIST_START)[1])
    if re.search(r"format\s+binary", file.header):
        return [file.labels() for _ in range(count)]
    return [list(map(int, corners.split())) for corners in re.findall(
        rb"\(([^()]*)\)", file.data[file.position:])[:count]]
