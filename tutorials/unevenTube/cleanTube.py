# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Print the clean tube, of 50 mm, as STL. It is longer than the mesh."""

import cmath

SIDES = 120

if __name__ == "__main__":
    print("solid tube")
    for side in range(SIDES):
        a, b = (cmath.rect(0.025, 2 * cmath.pi * (n % SIDES) / SIDES)
                for n in (side, side + 1))
        for corners in (((a, -0.01), (b, -0.01), (b, 0.11)),
                        ((a, -0.01), (b, 0.11), (a, 0.11))):
            print("facet normal 0 0 0\nouter loop")
            for place, z in corners:
                print("vertex", place.real, place.imag, z)
            print("endloop\nendfacet")
    print("endsolid tube")
