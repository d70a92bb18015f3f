# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Two measurements of impaction: sprays on a cylinder, and drops in a bend."""

import cmath
import math
import statistics
from typing import NamedTuple

import carryover
import clouds
import flows
import meshes
from foamcase import vector

RADIUS, WATER = 0.0508, 1000
# Air at 281 K and 95.7 kPa
TEMPERATURE, PRESSURE, MU = 281, 95700, 1.755e-5
AIR = PRESSURE / (flows.GAS_CONSTANT * TEMPERATURE)
SHARES = (0.05, 0.1, 0.2, 0.3, 0.2, 0.1, 0.05)  # of the mass, in each bin


class Spray(NamedTuple):
    speed: float
    microns: tuple
    total: float
    local: dict  # by the arc from the front in mm


# Papadakis et al., NASA CR-4257, figure 6.6, as icinganalysis.github.io reads
# it. The local values are the means of both sides, about the curves' centre.
SPRAYS = {
    20.36: Spray(80.25, (5.6, 9.1, 13.5, 20.4, 32.3, 46.7, 66.3), 0.380,
                 {0: 0.53, 15: 0.5, 30: 0.38, 45: 0.13, 60: 0.01}),
    16.45: Spray(81.02, (5.2, 8.2, 11.3, 16.4, 22.6, 32.3, 46.5), 0.245,
                 {0: 0.43, 15: 0.38, 30: 0.2, 45: 0.04, 60: 0.0})}

# Pui, Romay-Novas and Liu (1987), as AeroSolved reads their figure: the share
# that deposits, by the Stokes number on the tube's radius
PUI = {0.17: 0.05, 0.28: 0.25, 0.44: 0.75, 0.7: 0.94, 1.12: 0.97}
BORE, BEND_RATIO, REYNOLDS, OIL = 0.004, 5.7, 1000, 900


def potential_velocity(place):
    """Past a unit circle in a unit stream, both as complex numbers."""
    return (1 - 1 / place ** 2).conjugate()


def schiller_naumann(reynolds):
    return 1 + 0.15 * reynolds ** 0.687


def lands(height, diameter, speed, drag=schiller_naumann, start=30):
    """Whether a drop from this height, in radii, hits the cylinder in
    potential flow. By Runge and Kutta's rule, apart from OpenFOAM."""
    stokes = WATER * diameter ** 2 * speed / (18 * MU * RADIUS)

    def rates(place, velocity):
        slip = potential_velocity(place) - velocity
        return velocity, slip * drag(
            AIR * speed * abs(slip) * diameter / MU) / stokes

    state = (complex(-start, height), 1)
    while state[0].real < 0:
        if abs(state[0]) < 1:
            return True
        step = min(stokes / 4, 0.005 + 0.1 * (abs(state[0]) - 1))
        slopes = [rates(*state)]
        for share in (0.5, 0.5, 1):
            slopes.append(rates(*(now + share * step * rate for now, rate
                                  in zip(state, slopes[-1]))))
        state = [now + step * (a + 2 * b + 2 * c + d) / 6
                 for now, a, b, c, d in zip(state, *slopes)]
    return False


def integrated_total(bins, speed, **options):
    """The efficiency of a spray of (share, microns), by lands()."""
    total = 0
    for share, microns in bins:
        hits, misses = 0, 1
        for _ in range(12):
            height = (hits + misses) / 2
            if lands(height, microns * 1e-6, speed, **options):
                hits = height
            else:
                misses = height
        total += share * (hits + misses) / 2
    return total


def settle(case, iterations):
    """Solve for the steady flow alone."""
    case.add("system/fvSchemes", """divSchemes {
        div(phi,U) bounded Gauss linearUpwind grad(U); }""")
    case.add("system/fvSolution", """solvers {
        "p.*" { solver GAMG; smoother GaussSeidel; relTol 0.1; maxIter 10; }
        "(U|h|e|k|omega|Ii|Y|O2|H2O).*" { relTol 0.1; maxIter 5; } }
        SIMPLE { consistent yes; } relaxationFactors { fields { p 1; }
            equations { "(U|k|omega)" 0.9; h 0.9; } }""")
    case.add("system/controlDict", f"writeInterval {iterations};")
    return case.run(end=iterations)


def fly(case, drops, density, time, max_co, scheme, entries=""):
    """One evolution of a steady cloud through the latest flow. The drops are
    rows of starting points, diameter, velocity and mass flow."""
    clouds.add_cloud(case, "", "slipDrag { slipCorrection 1; }", steady=True)
    case.replace("constant/ashProperties", "first {  }", "")
    for n, (starts, diameter, velocity, flow) in enumerate(drops):
        case.write(f"constant/starts{n}", vector(map(vector, starts)),
                   "vectorField")
        carryover.add_injector(case, f"drops{n}", f"""type manualInjection;
            positionsFile starts{n}; massTotal 1; massFlowRate {flow};
            U0 {vector(velocity)}; {clouds.sized(diameter)}""")
    carryover.keep_temperature(case)
    clouds.set_deposition(case, entries)
    case.add("constant/ashProperties", f"""solution {{ calcFrequency 1;
        maxTrackTime {time}; maxCo {max_co};
        interpolationSchemes {{ U {scheme}; rho cell; T cell; }} }}
        constantProperties {{ rho0 {density}; }}""")
    case.add("system/controlDict", "writeInterval 1;")
    case.deposit("endTime 1;")
    return case.run(end=float(case.last().name) + 1)


def half_ring(outer, around, layers):
    """Above a mirror along the flow, which keeps the wake steady. The outer
    radius is in the cylinder's."""
    rim = [cmath.rect(1, n * math.pi / 4) for n in range(5)]

    def at(radius, n, z):
        return vector((radius * rim[n].real, round(radius * rim[n].imag, 12),
                       z))

    points = [at(radius, n, z) for z in (0, 1) for n in (0, 2, 4)
              for radius in (1, outer)]
    arcs = [f"arc {6 * z + n - 1 + ring} {6 * z + n + 1 + ring} "
            + at(radius, n, z) for z in (0, 1) for n in (1, 3)
            for ring, radius in enumerate((1, outer))]
    quads = [(0, 1, 3, 2), (2, 3, 5, 4)]
    backs = [tuple(p + 6 for p in quad) for quad in quads]
    blocks = [f"hex {vector(quad + back)} ({layers} {around // 2} 1) "
              f"simpleGrading ({12 * outer} 1 1)"
              for quad, back in zip(quads, backs)]
    return (f"scale {RADIUS}; vertices {vector(points)}; edges {vector(arcs)};"
            f"blocks {vector(blocks)};" + meshes.boundary({
                "outlet": ("patch", [(1, 3, 9, 7)]),
                "inlet": ("patch", [(3, 5, 11, 9)]),
                "wallTube": ("wall", [(0, 2, 8, 6), (2, 4, 10, 8)]),
                "mirror": ("symmetryPlane", [(0, 1, 7, 6), (4, 5, 11, 10)]),
                "sides": ("empty", quads + backs)}))


def cylinder(case, speed, viscous, outer=31, around=64, layers=64):
    """The flow, solved for with its wake, or else potential and imposed."""
    flows.flow(case, half_ring(outer, around, layers), speed, slip=not viscous,
               temperature=TEMPERATURE)
    flows.field(case, "p", "1 -1 -2 0", PRESSURE, outlet=flows.fixed(PRESSURE))
    case.add("constant/thermophysicalProperties",
             f"mixture {{ transport {{ mu {MU}; }} }}")
    case.tool("postProcess", "-func", "writeCellCentres")
    velocities = [speed * potential_velocity(complex(x, y) / RADIUS)
                  for x, y, _ in case.cells("C")]
    case.replace("0/U", f"internalField uniform ({speed} 0 0)",
                 "internalField nonuniform List<vector> " + vector(
                     vector((u.real, u.imag, 0)) for u in velocities))
    if not viscous:
        case.add("system/fvSolution", 'solvers { "p.*" { maxIter 1; } }')
        return case

    # A tunnel's 0.5% of turbulence, at ten times the air's own viscosity
    flows.make_turbulent(case, speed / 10, 0.001, wall_functions=True)
    return settle(case, 6 * layers)


def spray_cylinder(case, spray, start=30, count=400, max_co=0.03,
                   scheme="cellPoint"):
    """The total efficiency, and the local one by the arc in mm. One kilogram
    a second is aimed at the cylinder."""
    starts = [(-start * RADIUS, RADIUS * (n + 0.5) / count, RADIUS / 2)
              for n in range(count)]
    fly(case, [(starts, microns * 1e-6, (spray.speed, 0, 0), share)
               for share, microns in zip(SHARES, spray.microns)],
        WATER, (start + 2) * RADIUS / spray.speed, max_co, scheme)

    mesh = case.mesh()
    local = []
    for face, rate in zip(mesh.patches["wallTube"].faces,
                          case.wall("stickingRate_ash", "wallTube")):
        x, y, _ = mesh.centre(face)
        local.append((1e3 * RADIUS * math.atan2(y, -x), rate * RADIUS ** 2))
    return case.history("depositionRate")[0], sorted(local)


def around_arc(local, arc):
    """The mean local efficiency within 5 mm of this arc."""
    return statistics.fmean(value for at, value in local if abs(at - arc) < 5)


def half_pipe(lengths, cells, across, grading):
    """Straight along x, with a radius of 1 and a mirror at z = 0. The middle
    one of its three lengths is wallBend."""
    root = math.sqrt(0.5)
    section = [(-0.5, 0), (0.5, 0), (0.42, 0.42), (-0.42, 0.42),
               (-1, 0), (1, 0), (root, root), (-root, root)]
    quads = {(0, 1, 2, 3): (2 * across, across, 1),
             (1, 5, 6, 2): (2 * across, across, grading),
             (2, 6, 7, 3): (2 * across, 2 * across, grading),
             (3, 7, 4, 0): (2 * across, across, grading)}
    stations = [-lengths[0], 0, lengths[1], lengths[1] + lengths[2]]
    rim = ((5, 6, math.pi / 8), (6, 7, math.pi / 2), (7, 4, 7 * math.pi / 8))

    def sides(pairs, spans):
        return [(a + 8 * i, b + 8 * i, b + 8 * i + 8, a + 8 * i + 8)
                for a, b, *_ in pairs for i in spans]

    points = [(x, y, z) for x in stations for y, z in section]
    blocks = [f"hex {vector(p + 8 * j for j in (i, i + 1) for p in quad)} "
              f"({first} {second} {cells[i]}) simpleGrading ({ratio} 1 1)"
              for i in range(3)
              for quad, (first, second, ratio) in quads.items()]
    arcs = [f"arc {a + 8 * i} {b + 8 * i} "
            + vector((x, math.cos(angle), math.sin(angle)))
            for i, x in enumerate(stations) for a, b, angle in rim]
    return (f"vertices {vector(map(vector, points))}; blocks {vector(blocks)};"
            f"edges {vector(arcs)};" + meshes.boundary({
                "inlet": ("patch", list(quads)),
                "outlet": ("patch", [[p + 24 for p in q] for q in quads]),
                "wallBend": ("wall", sides(rim, [1])),
                "wallStraight": ("wall", sides(rim, [0, 2])),
                "mirror": ("symmetryPlane",
                           sides(((4, 0), (0, 1), (1, 5)), range(3)))}))


BEND_SPEED = REYNOLDS * flows.MU / (flows.density(300) * BORE)
LEAD = 4  # the straight length before the bend, in radii


def bend(case, across=5, grading=0.25, developed=True):
    """Laminar flow through a quarter turn."""
    arc = BEND_RATIO * math.pi / 2
    cells = (2 * across, 8 * across, 2 * across)
    flows.flow(case, half_pipe((LEAD, arc, 4), cells, across, grading),
               BEND_SPEED)
    mesh = case.mesh()

    def bent(x, y, z):
        turn = min(max(x, 0), arc)
        along = cmath.exp(1j * turn / BEND_RATIO)
        place = 1j * BEND_RATIO + along * complex(x - turn, y - BEND_RATIO)
        return vector(BORE / 2 * part for part in (place.real, place.imag, z))

    case.write("constant/polyMesh/points",
               vector(bent(*point) for point in mesh.points), "vectorField")
    if developed:
        centres = map(mesh.centre, mesh.patches["inlet"].faces)
        flows.field(
            case, "U", "0 1 -1 0", "(0 0 0)", wall="type noSlip;",
            inlet="type fixedValue; value nonuniform List<vector> " + vector(
                vector((2 * BEND_SPEED * (1 - y * y - z * z), 0, 0))
                for _, y, z in centres) + ";")
    return settle(case, 25 * across)


def spray_bend(case, developed=True, rings=25, spokes=16, max_co=0.03,
               scheme="cellPoint", interception="off"):
    """The share that the bend catches, by Stokes number. Each ring carries the
    same flow, and its drops start at the gas's speed."""
    diameters = [math.sqrt(9 * stokes * flows.MU * BORE / (OIL * BEND_SPEED))
                 for stokes in PUI]
    drops = []
    for ring in range(rings):
        inside = (ring + 0.5) / rings
        square = 1 - math.sqrt(1 - inside) if developed else inside
        turn = (0.5 + 0.618 * ring) % 1  # so that the spokes do not line up
        places = (cmath.rect(math.sqrt(square) * BORE / 2,
                             math.pi * (n + turn) / spokes)
                  for n in range(spokes))
        starts = [(-0.499 * LEAD * BORE, p.real, p.imag) for p in places]
        speed = BEND_SPEED * (2 * (1 - square) if developed else 1)
        drops += [(starts, diameter, (speed, 0, 0), 1 / rings)
                  for diameter in diameters]
    fly(case, drops, OIL, 200 * BORE / BEND_SPEED, max_co, scheme,
        f"interception {interception};")
    rows = [row.values for row in case.rows("impacts")
            if row.name == "ash/wallBend"]
    return {stokes: sum(row["stickingRate"] for row in rows
                        if math.isclose(row["diameter"], size, rel_tol=1e-3))
            for stokes, size in zip(PUI, diameters)}
