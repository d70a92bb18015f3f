# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Write the wing section's geometry for Gmsh, and the spray's injectors.

The argument is the factor by which the mesh and the spray are made coarser.
"""

from __future__ import annotations

import math
import sys
from pathlib import Path

CASE = Path(__file__).resolve().parent

# NASA's large transport horizontal stabiliser, in Kulfan's form. We fitted the
# coefficients to the section of Addy, Potapczuk and Sheldon (1997), and they
# are within 0.6 mm of it at the nose.
CHORD = 0.9144  # m
NOSE = -0.588e-3  # the leading edge's height, m
TRAILING_DROP = -0.008357  # of the chord
UPPER = (0.1221, 0.0465, 0.2053, -0.0897, 0.3275, -0.0544, 0.1542, 0.063)
LOWER = (-0.1523, -0.1934, 0.0361, -0.4753, 0.3478, -0.6362, 0.2637, -0.3142)

TUNNEL = 1.372  # m, from the chord to each wall
INLET, OUTLET, DEPTH = -2.7, 4.0, 0.01  # m
FACE = 1.5e-3  # m, at the nose

SPEED = 127.6  # m/s
WATER = 0.339e-3  # kg/m3
MEDIAN = 15e-6  # m

# Langmuir's spectrum D: each diameter over the median, and its share of mass
SPECTRUM = {0.31: 0.05, 0.52: 0.1, 0.71: 0.2, 1: 0.3, 1.37: 0.2, 1.74: 0.1,
            2.22: 0.05}
SPRAY = (-0.03, 0.05)  # m: the heights between which drops can hit
SPACING = 2.5e-4  # m, between drops


def side(weights: tuple[float, ...]) -> list[tuple[float, float]]:
    """From the leading edge to the trailing edge [m]."""
    order = len(weights) - 1

    def height(x: float) -> float:
        return x * TRAILING_DROP + math.sqrt(x) * (1 - x) * sum(
            weight * math.comb(order, k) * x ** k * (1 - x) ** (order - k)
            for k, weight in enumerate(weights))
    return [(CHORD * x, NOSE + CHORD * height(x))
            for x in ((n / 100) ** 2 for n in range(101))]


def outline() -> list[tuple[float, float]]:
    """From the trailing edge, under the wing and back over it."""
    return side(LOWER)[::-1] + side(UPPER)[1:-1]


def geometry(face: float) -> str:
    points = [(INLET, -TUNNEL), (OUTLET, -TUNNEL), (OUTLET, TUNNEL),
              (INLET, TUNNEL), *outline()]
    nose = 5 + len(outline()) // 2
    return "\n".join(
        f"Point({n}) = {{{x:.9g}, {y:.9g}, 0}};"
        for n, (x, y) in enumerate(points, 1)) + f"""
Line(1) = {{1, 2}}; Line(2) = {{2, 3}}; Line(3) = {{3, 4}}; Line(4) = {{4, 1}};
Spline(5) = {{5:{nose}}}; Spline(6) = {{{nose}:{len(points)}, 5}};
Curve Loop(1) = {{1:4}}; Curve Loop(2) = {{5, 6}}; Plane Surface(1) = {{1, 2}};

// Finest at the nose, and fine all along the wing
Field[1] = MathEval;
Field[1].F = "{face} * Max(1, Sqrt(x^2 + y^2) / 0.009 - 1.5)";
Field[2] = MathEval;
Field[2].F =
    "{face} * (9 + Sqrt(Max(0, Fabs(x - 0.45) - 0.5)^2 + y^2) / 0.008)";
Field[3] = Min; Field[3].FieldsList = {{1, 2}}; Background Field = 3;
Mesh.CharacteristicLengthExtendFromBoundary = 0; Recombine Surface{{1}};

made[] = Extrude {{0, 0, {DEPTH}}} {{ Surface{{1}}; Layers{{1}}; Recombine; }};
Physical Volume("air") = {{made[1]}};
Physical Surface("ends") = {{1, made[0]}};
Physical Surface("tunnel") = {{made[2], made[4]}};
Physical Surface("outlet") = {{made[3]}};
Physical Surface("inlet") = {{made[5]}};
Physical Surface("wing") = {{made[6], made[7]}};
"""


def write_spray(spacing: float) -> None:
    low, high = SPRAY
    count = round((high - low) / spacing)
    places = "\n".join(
        f"({INLET + 0.01:g} {low + (n + 0.5) * (high - low) / count:.6g} "
        f"{DEPTH / 2})" for n in range(count))
    (CASE / "constant/places.chosen").write_text(
        "FoamFile { version 2.0; format ascii; class vectorField; "
        f"object places.chosen; }}\n(\n{places}\n)\n")
    (CASE / "constant/spray.chosen").write_text("".join(f"""size{n}
{{
    type manualInjection; positionsFile "places.chosen";
    SOI 0; U0 ({SPEED} 0 0); parcelBasisType mass;
    massFlowRate {share * WATER * SPEED * (high - low) * DEPTH:.6g};
    sizeDistribution
    {{
        type fixedValue; fixedValueDistribution {{ value {size * MEDIAN:g}; }}
    }}
}}
""" for n, (size, share) in enumerate(SPECTRUM.items(), 1)))


if __name__ == "__main__":
    (CASE / "wing.geo").write_text(geometry(FACE * float(sys.argv[1])))
    write_spray(SPACING * float(sys.argv[1]))
