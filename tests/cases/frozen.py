# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Parcels in turbulence that is held still, in the stock kinematic clouds."""

import math
import re
import statistics

import flows
import meshes
from foamcase import vector

NU, RHO = 1.5e-5, 1.2
SOLVER = "icoUncoupledKinematicParcelFoam"
CLOUD = "kinematicCloud"
PROPERTIES = f"constant/{CLOUD}Properties"
CL = 0.15
U_TAU = 0.45
DIAMETER = 1e-9  # so that the drag is Stokes's, whatever the inertia


def controls(case, mesh, model):
    flows.flow(case, mesh, 0, 1)
    case.solver = SOLVER
    (case.path / "constant/firesideProperties").unlink()
    flows.set_gravity(case, "(0 0 0)")
    case.write("constant/transportProperties", f"""transportModel Newtonian;
        nu {NU}; rhoInf rhoInf [1 -3 0 0 0 0 0] {RHO};""")
    case.write("constant/turbulenceProperties",
               "simulationType RAS; "
               f"RAS {{ RASModel {model}; turbulence on; }}")


def set_uniform(case, k, time_scale, speed=0):
    epsilon = CL * k / time_scale
    flows.field(case, "U", "0 1 -1 0", f"({speed} 0 0)")
    flows.field(case, "k", "0 2 -2 0", k)
    flows.field(case, "epsilon", "0 2 -3 0", epsilon)
    flows.field(case, "omega", "0 0 -1 0", epsilon / (0.09 * k))
    flows.field(case, "nut", "0 2 -1 0", 0)


def homogeneous(case, k=1.5, time_scale=1, model="kEpsilon", size=4000,
                cells=(1, 1, 1), speed=0, sides="symmetry"):
    """A cube with no walls."""
    mesh = meshes.box((size,) * 3, cells, sides=sides)
    controls(case, mesh.replace("type wall", "type patch"), model)
    set_uniform(case, k, time_scale, speed)
    return case


def channel(case, resolved, height=0.02, length=0.01):
    """Developed flow between two walls, of friction velocity U_TAU."""
    speed = 18 * U_TAU
    cells, grading = (40, 20) if resolved else (10, 1)
    mesh = meshes.box((1e3, height, length), (1, cells, 1),
                      meshes.towards_walls(grading))
    for name, other in (("inlet", "outlet"), ("outlet", "inlet")):
        mesh = mesh.replace(f"{name} {{ type patch;",
                            f"{name} {{ type cyclic; neighbourPatch {other};")
    controls(case, mesh, "kOmegaSST" if resolved else "kEpsilon")
    k = 0.005 * speed ** 2
    epsilon = k ** 1.5 / height
    value = "value $internalField;"
    flows.field(case, "U", "0 1 -1 0", f"({speed} 0 0)", wall="type noSlip;")
    flows.field(case, "k", "0 2 -2 0", k, wall=flows.fixed(1e-12) if resolved
                else "type zeroGradient;")
    flows.field(case, "epsilon", "0 2 -3 0", epsilon,
                wall="type epsilonWallFunction;" + value)
    flows.field(case, "omega", "0 0 -1 0", epsilon / (0.09 * k),
                wall="type omegaWallFunction;" + value)
    flows.field(case, "nut", "0 2 -1 0", 0, wall=value + (
        "type nutLowReWallFunction;" if resolved
        else "type nutkWallFunction;"))
    flows.field(case, "p", "0 2 -2 0", 0)
    case.write("constant/fvOptions", f"""push {{ type vectorSemiImplicitSource;
        selectionMode all; volumeMode specific; injectionRateSuSp {{
            U (({2 * U_TAU ** 2 / height} 0 0) 0); }} }}""")
    case.add("system/fvSchemes", "ddtSchemes { default steadyState; }"
             "divSchemes { default Gauss upwind; "
             "div((nuEff*dev2(T(grad(U))))) Gauss linear; }")
    # The pressure is uniform, and is left so.
    case.add("system/fvSolution", """solvers { "(U|k|omega|epsilon)" {
        solver smoothSolver; smoother symGaussSeidel; relTol 0.01; }
        p { solver PCG; preconditioner none; tolerance 2; } }
        SIMPLE { pRefValue 0; } relaxationFactors { fields { p 0.3; }
        equations { U 0.95; "(k|omega|epsilon)" 0.8; } }""")
    case.add("system/controlDict", "endTime 2000; writeInterval 2000;")
    case.tool("simpleFoam")
    case.tool("rm", "-r", "0", "2000/uniform", "2000/phi")
    case.last().rename(case.path / "0")
    case.add("system/fvSchemes", "ddtSchemes { default Euler; }")
    # It was long for the flow's sake, so that convection did not slow that.
    case.tool("transformPoints", "-scale", f"({length / 1e3} 1 1)")
    return case


def release(case, starts, tau, entries="", forces="", velocity=(0, 0, 0),
            walls="rebound", model="threeEddy", diameter=DIAMETER):
    """Particles of this relaxation time."""
    case.write("constant/starts", vector(map(vector, starts)), "vectorField")
    case.write(PROPERTIES, f"""
        solution {{ active yes; transient yes; coupled no; maxCo 1;
            cellValueSourceCorrection off;
            interpolationSchemes {{ U cellPoint; rho cell; mu cell; }}
            integrationSchemes {{ U analytical; }} }}
        constantProperties {{ rho0 {tau * 18 * NU * RHO / diameter ** 2};
            youngsModulus 1; poissonsRatio 0; }}
        subModels {{ particleForces {{ sphereDrag; {forces} }}
            injectionModels {{ first {{ type manualInjection; SOI 0;
                positionsFile starts; U0 {vector(velocity)}; massTotal 1;
                parcelBasisType fixed; nParticle 1; sizeDistribution {{
                    type fixedValue;
                    fixedValueDistribution {{ value {diameter}; }} }} }} }}
            dispersionModel {model}; threeEddyCoeffs {{ {entries} }}
            patchInteractionModel standardWallInteraction;
            standardWallInteractionCoeffs {{ type {walls}; }}
            surfaceFilmModel none; stochasticCollisionModel none;
            collisionModel none; }}""")
    return case


def fly(case, step, steps, max_co=1, split=None):
    """On from the last time, to this many steps in all."""
    case.add(PROPERTIES, f"solution {{ maxCo {max_co}; }}")
    case.add("system/controlDict", f"startFrom latestTime; deltaT {step}; "
             f"writeInterval {steps};")
    return case.run(end=step * steps, split=split)


def deposition_plus(case, tau_plus, count, time_plus, density=1000,
                    height=0.02, **options):
    """V+ in a channel, from the fall in number after a third of the time."""
    unit, step_plus = NU / U_TAU ** 2, 1.5
    starts = [(0.005, height * (n + 0.5) / count, 0.005) for n in range(count)]
    release(case, starts, tau_plus * unit, velocity=(16 * U_TAU, 0, 0),
            walls="escape", **options,
            diameter=math.sqrt(18 * NU * RHO * tau_plus * unit / density))
    case.add(PROPERTIES,
             "solution { interpolationSchemes { curlUcDt cell; } }")
    fly(case, step_plus * unit, round(time_plus / step_plus))
    left = [int(number) for number in
            re.findall(r"Current number of parcels\s*= (\d+)", case.log)]
    return (math.log(left[len(left) // 3] / left[-1]) * height / 2
            / (2 / 3 * time_plus * unit * U_TAU))


def mccoy_hanratty(tau_plus):
    return 3.5e-4 * tau_plus ** 2 if tau_plus < 22.9 else 0.17


def positions(case, cloud=CLOUD):
    return case.parcels("positions", cloud)


def age(case, cloud=CLOUD):
    return statistics.fmean(case.parcels("age", cloud))


def variance(vectors, direction):
    size = math.hypot(*direction)
    return statistics.pvariance(
        [sum(a * b for a, b in zip(v, direction)) / size for v in vectors])


def taylor(time, time_scale):
    """The mean square displacement over the velocity's variance."""
    ratio = time / time_scale
    return 2 * time_scale ** 2 * (ratio + math.expm1(-ratio))
