# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The text of blockMeshDict for the tests' two shapes."""

import math

from foamcase import vector

TUBE_RADIUS = 0.01
OUTER_RADIUS = 0.04
TUBE_LENGTH = 0.02


def boundary(patches):
    """From {name: (type, faces)}."""
    return "boundary (" + "\n".join(
        f"{name} {{ type {kind}; faces {vector(map(vector, faces))}; }}"
        for name, (kind, faces) in patches.items()) + ");"


def box(size, cells, grading="1", ends="patch", sides="empty"):
    """Flow along x, between the walls wallLow and wallHigh."""
    corners = [(x * size[0], y * size[1], z * size[2]) for z in (0, 1)
               for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
    first, second = (("inlet", "outlet") if ends == "patch"
                     else ("wallLeft", "wallRight"))
    return (f"vertices {vector(map(vector, corners))};"
            f"blocks (hex (0 1 2 3 4 5 6 7) {vector(cells)} "
            f"simpleGrading (1 {grading} 1));" + boundary({
                first: (ends, [(0, 4, 7, 3)]), second: (ends, [(1, 2, 6, 5)]),
                "wallLow": ("wall", [(0, 1, 5, 4)]),
                "wallHigh": ("wall", [(3, 7, 6, 2)]),
                **two_sides(sides, (0, 3, 2, 1), (4, 5, 6, 7))}))


def two_sides(kind, back, front):
    if kind != "cyclic":
        return {"sides": (kind, [back, front])}
    return {"back": ("cyclic; neighbourPatch front", [back]),
            "front": ("cyclic; neighbourPatch back", [front])}


def towards_walls(ratio):
    return f"((0.5 0.5 {ratio}) (0.5 0.5 {1 / ratio}))"


def annulus(around=48, layers=16, ends="empty", closed=False,
            outer=OUTER_RADIUS, grading=8):
    """A tube along z inside a circle, which is wallOuter if closed.

    Unless the ends are empty, the tube is wallTube and then wallTube2.
    """
    spans = 1 if ends == "empty" else 2
    points, blocks, arcs = [], [], []
    patches = {}

    def at(radius, quarter, level):
        angle = quarter * math.pi / 2
        return vector((radius * math.cos(angle), radius * math.sin(angle),
                       level * TUBE_LENGTH / spans))

    def index(ring, quarter, level):
        return 8 * level + 2 * (quarter % 4) + ring

    def add(name, kind, face):
        patches.setdefault(name, (kind, []))[1].append(face)

    def quad(quarter, level):
        return [index(ring, quarter + step, level)
                for ring, step in ((0, 0), (1, 0), (1, 1), (0, 1))]

    for level in range(spans + 1):
        for quarter in range(4):
            for ring, radius in enumerate((TUBE_RADIUS, outer)):
                points.append(at(radius, quarter, level))
                arcs.append(f"arc {index(ring, quarter, level)} "
                            f"{index(ring, quarter + 1, level)} "
                            + at(radius, quarter + 0.5, level))
    for quarter in range(4):
        for level in range(spans):
            a, b = quad(quarter, level), quad(quarter, level + 1)
            blocks.append(f"hex {vector(a + b)} ({layers} {around // 4} "
                          f"{2 * spans - 1}) simpleGrading ({grading} 1 1)")
            add("wallTube2" if level else "wallTube", "wall",
                (a[0], b[0], b[3], a[3]))
            add("wallOuter" if closed else
                "inlet" if quarter in (1, 2) else "outlet",
                "wall" if closed else "patch", (a[1], a[2], b[2], b[1]))
        for name, other, level in (("back", "front", 0),
                                   ("front", "back", spans)):
            kind = ends + (f"; neighbourPatch {other}" * (ends == "cyclic"))
            add(name, kind, quad(quarter, level))
    return (f"vertices {vector(points)}; blocks {vector(blocks)};"
            f"edges {vector(arcs)};" + boundary(patches))


def sector(radius, length, rings, layers=1, ends="patch"):
    """30° around x, one cell wide, between cyclic sides."""
    half = radius * math.tan(math.pi / 12)
    corners = [(x, y, z) for x in (0, length)
               for y, z in ((0, 0), (radius, -half), (radius, half))]
    turning = ("cyclic; transform rotational; rotationAxis (1 0 0); "
               "rotationCentre (0 0 0); neighbourPatch ")
    return (f"vertices {vector(map(vector, corners))};"
            f"blocks (hex (0 3 4 1 0 3 5 2) ({layers} {rings} 1) "
            "simpleGrading (1 1 1));" + boundary({
                "inlet": (ends, [(0, 2, 1, 0)]),
                "outlet": (ends, [(3, 4, 5, 3)]),
                "wallOuter": ("wall", [(1, 2, 5, 4)]),
                "back": (turning + "front", [(0, 1, 4, 3)]),
                "front": (turning + "back", [(0, 3, 5, 2)])}))
