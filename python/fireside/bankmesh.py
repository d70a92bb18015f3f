# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Print the blockMeshDict of one row of tubes in an in-line bank.

Each tube has an O-grid inside a square. Rectangular blocks fill the rest.
"""

from __future__ import annotations

import argparse
import math
import re

DIAMETER = 0.05  # m
TUBES = 4
SPACING = 3 * DIAMETER  # from centre to centre, along the flow
UPSTREAM = 4.5 * DIAMETER  # from the inlet to the first centre
DOWNSTREAM = 7.5 * DIAMETER  # from the last centre to the outlet
DEPTH = 0.01  # m
LARGEST_SQUARE = 2 * DIAMETER

Point = tuple[float, float]


class BlockMesh:
    """Blocks of a two-dimensional mesh, which share vertices by position."""

    def __init__(self) -> None:
        self.points: dict[Point, int] = {}
        self.blocks: list[str] = []
        self.arcs: list[str] = []
        self.faces: dict[str, list[str]] = {}

    def vertex(self, point: Point) -> int:
        """The back plane's vertex; the next one is the front plane's."""
        key = (round(point[0], 12) + 0.0, round(point[1], 12) + 0.0)
        return 2 * self.points.setdefault(key, len(self.points))

    def block(self, corners: list[Point], cells: tuple[int, int],
              grading: tuple[float, float]) -> None:
        back = [self.vertex(corner) for corner in corners]
        labels = " ".join(str(v + plane) for plane in (0, 1) for v in back)
        self.blocks.append(
            f"hex ({labels}) ({cells[0]} {cells[1]} 1) "
            f"simpleGrading ({grading[0]:.6g} {grading[1]:.6g} 1)")

    def arc(self, start: Point, middle: Point, end: Point) -> None:
        for plane in (0, 1):
            self.arcs.append(
                f"arc {self.vertex(start) + plane} {self.vertex(end) + plane} "
                f"({middle[0]:.12g} {middle[1]:.12g} {plane * DEPTH})")

    def face(self, patch: str, start: Point, end: Point) -> None:
        a, b = self.vertex(start), self.vertex(end)
        self.faces.setdefault(patch, []).append(f"({a} {b} {b + 1} {a + 1})")

    def __str__(self) -> str:
        kinds = {"inlet": "patch", "outlet": "patch",
                 "below": "cyclic; neighbourPatch above",
                 "above": "cyclic; neighbourPatch below"}
        lists = {
            "vertices": [f"({x:.12g} {y:.12g} {z})"
                         for x, y in self.points for z in (0, DEPTH)],
            "blocks": self.blocks,
            "edges": self.arcs,
            "boundary": [f"{name} {{ type {kinds.get(name, 'wall')}; "
                         f"faces ({' '.join(faces)}); }}"
                         for name, faces in sorted(self.faces.items())],
        }
        lines = ["FoamFile { version 2.0; format ascii; class dictionary; "
                 "object blockMeshDict; }",
                 "defaultPatch { name frontAndBack; type empty; }"]
        for name, items in lists.items():
            lines += [name, "(", *("    " + item for item in items), ");"]
        return "\n".join(lines)


def graded(length: float, first: float, growth: float) -> tuple[int, float]:
    """Cell count and last/first ratio of cells that grow geometrically."""
    count = math.log(1 + length * (growth - 1) / first) / math.log(growth)
    cells = max(1, round(count))
    return cells, growth ** (cells - 1)


def add_tube(mesh: BlockMesh, tube: int, half: float, side: int,
             expansion: float) -> None:
    """The O-grid: 0.15 mm at the wall with 96 faces, less with more."""
    refinement = math.sqrt(side / 24)
    radius = DIAMETER / 2
    layers, ratio = graded(half - radius, 1.5e-4 / refinement,
                           expansion ** (1 / refinement))

    def at(distance: float, angle: float) -> Point:
        return (tube * SPACING + distance * math.cos(angle),
                distance * math.sin(angle))

    corner = half * math.sqrt(2)
    for quarter in range(4):
        start = (quarter - 0.5) * math.pi / 2
        end = start + math.pi / 2
        mesh.block([at(radius, start), at(corner, start), at(corner, end),
                    at(radius, end)], (layers, side), (ratio, 1))
        mesh.arc(at(radius, start), at(radius, (start + end) / 2),
                 at(radius, end))
        mesh.face(f"tube{tube + 1}", at(radius, start), at(radius, end))


def bank(pitch: float, faces: int, expansion: float = 1.24) -> BlockMesh:
    mesh = BlockMesh()
    side = faces // 4
    top = pitch * DIAMETER / 2

    # A strip too thin to hold a cell is left to the O-grid.
    half = top if 2 * top < 1.1 * LARGEST_SQUARE else LARGEST_SQUARE / 2
    size = max(2 * half, 1.75 * DIAMETER) / side
    growth = 1.06 ** (24 / side)

    xs = [-UPSTREAM]
    cells, ratio = graded(UPSTREAM - half, size, growth)
    columns = [(cells, 1 / ratio)]
    for tube in range(TUBES):
        add_tube(mesh, tube, half, side, expansion)
        xs += [tube * SPACING - half, tube * SPACING + half]
        columns += [(side, 1), (round((SPACING - 2 * half) / size), 1)]
    xs.append((TUBES - 1) * SPACING + DOWNSTREAM)
    columns[-1] = graded(DOWNSTREAM - half, size, growth)

    ys, rows = [-half, half], [(side, 1.0)]
    if half < top:
        cells, ratio = graded(top - half, size, growth)
        ys = [-top, *ys, top]
        rows = [(cells, 1 / ratio), *rows, (cells, ratio)]

    for j, (ny, gy) in enumerate(rows):
        low, high = ys[j], ys[j + 1]
        mesh.face("inlet", (xs[0], low), (xs[0], high))
        mesh.face("outlet", (xs[-1], low), (xs[-1], high))
        for i, (nx, gx) in enumerate(columns):
            holds_tube = i % 2 == 1 and low < 0 < high
            if not holds_tube:
                mesh.block([(xs[i], low), (xs[i + 1], low), (xs[i + 1], high),
                            (xs[i], high)], (nx, ny), (gx, gy))
    for left, right in zip(xs, xs[1:]):
        mesh.face("below", (left, -top), (right, -top))
        mesh.face("above", (left, top), (right, top))
    return mesh


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("pitch", type=float, help="in tube diameters")
    parser.add_argument("faces", type=int, help="around each tube")
    parser.add_argument("-symmetric", action="store_true",
                        help="with symmetry planes in place of the cyclics")
    parser.add_argument("-expansion", type=float, default=1.24,
                        help="of the wall layers, with 96 faces")
    args = parser.parse_args()
    if not 1.25 <= args.pitch <= 8:
        parser.error(f"the pitch must be from 1.25 to 8, not {args.pitch:g}")
    if args.faces < 32 or args.faces % 4:
        parser.error("the faces must be a multiple of 4, and at least 32, "
                     f"not {args.faces}")
    text = str(bank(args.pitch, args.faces, args.expansion))
    print(re.sub(r"cyclic; neighbourPatch \w+", "symmetryPlane", text)
          if args.symmetric else text)


if __name__ == "__main__":
    main()
