# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Two-dimensional cases on Gmsh's meshes, of any outline."""

import cmath
import math
import re

import flows
import meshes

DEPTH = 0.01


def arc(patch, centre, radius, size, start=0, end=360):
    """Its corners but the last, between two angles in degrees."""
    count = math.ceil(radius * math.radians(abs(end - start)) / size)
    return [(patch, centre + cmath.rect(radius, math.radians(
        start + (end - start) * n / count)), size) for n in range(count)]


def duct(length, height, size, below="below", above="above"):
    return [(below, 0j, size), ("outlet", length + 0j, size),
            (above, complex(length, height), size),
            ("inlet", 1j * height, size)]


def geometry(loops):
    """Each corner is the patch that follows it, its place and its size."""
    text, patches, first = "", {}, 1
    for number, loop in enumerate(loops, 1):
        for n, (_, place, size) in enumerate(loop, first):
            text += (f"Point({n}) = {{{place.real!r}, {place.imag!r}, 0, "
                     f"{1.01 * size}}};\n")
        for n, (patch, _, _) in enumerate(loop):
            text += (f"Line({first + n}) = "
                     f"{{{first + n}, {first + (n + 1) % len(loop)}}};\n")
            patches.setdefault(patch, []).append(f"made[{first + n + 1}]")
        text += (f"Curve Loop({number}) = "
                 f"{{{first}:{first + len(loop) - 1}}};\n")
        first += len(loop)
    return text + f"""Plane Surface(1) = {{1:{len(loops)}}};
        made[] = Extrude {{0, 0, {DEPTH}}}
            {{ Surface{{1}}; Layers{{1}}; Recombine; }};
        Physical Volume("gas") = {{made[1]}};
        Physical Surface("sides") = {{1, made[0]}};""" + "".join(
        f'Physical Surface("{name}") = {{{", ".join(faces)}}};\n'
        for name, faces in patches.items())


def fouling(case, loops, speed=0.1):
    """Slow gas with fume, on cold walls whose names start with 'wall'."""
    flows.flow(case, meshes.box((1, 1, 1), (1, 1, 1)), speed, temperature=600)
    case.tool("rm", "-r", "constant/polyMesh", "system/blockMeshDict")
    (case.path / "gas.geo").write_text(geometry(loops))
    case.tool("gmsh", "-3", "-format", "msh22", "gas.geo")
    case.tool("gmshToFoam", "gas.msh")
    file = case.path / "constant/polyMesh/boundary"
    text = re.sub(r"physicalType.*", "", file.read_text())
    for names, kind in ((r"wall\w*", "wall"), ("sides", "empty"),
                        ("below|above", "symmetryPlane")):
        text = re.sub(rf"(\s(?:{names})\s*\{{\s*type\s+)patch",
                      rf"\g<1>{kind}", text)
    file.write_text(text)

    case.add("system/controlDict", "writeFormat binary; endTime 100000;")
    case.add("system/fvSolution", """solvers {
        "(U|h|e|k|omega|Ii|Y|O2|H2O).*" { relTol 0.01; }
        "p.*" { relTol 0.01; } } relaxationFactors { equations { h 0.95; } }
        """)
    case.add("system/fvSchemes", "laplacianSchemes { default Gauss linear "
             "limited corrected 0.5; }")
    flows.set_temperature(case, 600, wall=flows.fouled(300))
    flows.add_fume(case, "initialConcentration 0.01;")
    flows.add_growth(case)
    case.deposit("window { start 120; settle 40; length 2; } conductivity 5;"
                 "cycle { time 1e8; maxGrowth 5e-4; } remesh { mesher gmsh; }")
    return case
