# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Flows of air for the tests, with a deposit on their walls."""

import math

import meshes

MU = 1.8e-5
CP = 1005
PRANDTL = 0.7
KAPPA = MU * CP / PRANDTL
PRESSURE = 1e5
MOLAR_MASS = 28.96
GAS_CONSTANT = 8314.47 / MOLAR_MASS

PARTICLE_DENSITY = 2000
BULK_DENSITY = 1200
CONDUCTIVITY = 0.1


def density(temperature):
    return PRESSURE / (GAS_CONSTANT * temperature)


# The aerosol's correlations again, to check the library's use of them.
def knudsen(diameter, temperature):
    return (2 * MU / diameter
            * math.sqrt(math.pi / (2 * PRESSURE * density(temperature))))


def mobility(diameter, temperature):
    kn = knudsen(diameter, temperature)
    return ((1 + kn * (1.257 + 0.4 * math.exp(-1.1 / kn)))
            / (3 * math.pi * MU * diameter))


def einstein(diameter, temperature):
    return 1.380649e-23 * temperature * mobility(diameter, temperature)


def relaxation_time(diameter, temperature):
    return (PARTICLE_DENSITY * math.pi * diameter ** 3 / 6
            * mobility(diameter, temperature))


def talbot(diameter, temperature, kappa):
    kn, ratio = knudsen(diameter, temperature), KAPPA / kappa
    slip = mobility(diameter, temperature) * 3 * math.pi * MU * diameter
    return (2 * 1.17 * slip * (ratio + 2.18 * kn)
            / ((1 + 3 * 1.14 * kn) * (1 + 2 * ratio + 2 * 2.18 * kn)))


def fixed(value):
    return f"type fixedValue; value uniform {value};"


def fouled(temperature):
    return f"type depositTemperature; tubeTemperature uniform {temperature};"


def field(case, name, dimensions, value, **patches):
    """Patches that are not named have no gradient. 'wall' names all walls."""
    names = {"wall": '"wall.*"'}
    case.write(
        f"0/{name}",
        f"dimensions [{dimensions} 0 0 0]; internalField uniform {value};"
        'boundaryField { ".*" { type zeroGradient; } '
        + " ".join(f"{names.get(patch, patch)} {{ {text} }}"
                   for patch, text in patches.items())
        + '\n#includeEtc "caseDicts/setConstraintTypes"\n}',
        "volVectorField" if name == "U" else "volScalarField")


def set_temperature(case, value, **patches):
    field(case, "T", "0 0 0 1", value, inlet=fixed(value), **patches)


def set_gravity(case, value):
    case.write("constant/g", f"dimensions [0 1 -2 0 0 0 0]; value {value};",
               "uniformDimensionedVectorField")


def flow(case, mesh, speed, step=None, slip=False, temperature=300):
    """Laminar, and steady unless it has a time step."""
    case.solver = "rhoPimpleFoam" if step else "rhoSimpleFoam"
    case.write("system/blockMeshDict", mesh)
    case.write("system/controlDict", f"""
        startFrom latestTime; stopAt endTime;
        endTime 5000; deltaT {step or 1}; writeControl timeStep;
        writeInterval 100000; writePrecision 17; timePrecision 10;""")
    case.write("system/fvSchemes", f"""
        ddtSchemes {{ default {"Euler" if step else "steadyState"}; }}
        gradSchemes {{ default Gauss linear; }}
        divSchemes {{
            default {"" if step else "bounded"} Gauss upwind;
            div(Ji,Ii_h) Gauss upwind;
            div(((rho*nuEff)*dev2(T(grad(U))))) Gauss linear; }}
        laplacianSchemes {{ default Gauss linear corrected; }}
        interpolationSchemes {{ default linear; }}
        snGradSchemes {{ default corrected; }}
        wallDist {{ method meshWave; }}""")
    relaxation = "" if step else """relaxationFactors {
        fields { p 0.3; p_rgh 0.3; }
        equations { "(U|k|omega)" 0.7; h 1; } }"""
    case.write("system/fvSolution", f"""
        solvers {{
            "(U|h|e|k|omega|Ii|Y|O2|H2O).*" {{ solver PBiCGStab;
                preconditioner DILU; tolerance 1e-12; relTol 0; maxIter 100; }}
            "p.*" {{ solver PCG; preconditioner DIC; tolerance 1e-10;
                relTol 0; maxIter 200; }}
            "rho.*" {{ solver diagonal; }} }}
        SIMPLE {{ pRefCell 0; pRefValue {PRESSURE}; }}
        PIMPLE {{ nOuterCorrectors 2; nCorrectors 2; }} {relaxation}""")
    case.write("constant/thermophysicalProperties", f"""
        thermoType {{ type heRhoThermo; mixture pureMixture; specie specie;
            equationOfState perfectGas; thermo hConst; transport const;
            energy sensibleEnthalpy; }}
        mixture {{ specie {{ molWeight {MOLAR_MASS}; }}
            thermodynamics {{ Cp {CP}; Hf 0; }}
            transport {{ mu {MU}; Pr {PRANDTL}; }} }}""")
    case.write("constant/turbulenceProperties", "simulationType laminar;")
    case.write("constant/firesideProperties", f"""deposit {{
        patches ("wall.*"); particleDensity {PARTICLE_DENSITY}; porosity 0.4;
        conductivity {CONDUCTIVITY};
        window {{ type iterations; length 1; }} cycle {{ time 1; }} }}""")

    velocity = f"({speed} 0 0)"
    field(case, "U", "0 1 -1 0", velocity, inlet=fixed(velocity),
          wall="type slip;" if slip else "type noSlip;")
    field(case, "p", "1 -1 -2 0", PRESSURE, outlet=fixed(PRESSURE))
    set_temperature(case, temperature)
    # Without the library, blockMesh starts four times as fast.
    case.tool("blockMesh")
    case.add("system/controlDict", 'libs ("libfireside.so");')
    return case


def measure(case, start, steps=1):
    """Have one window from this flow time, and one cycle of a second."""
    case.deposit(f"window {{ start {start}; length 1; firstLength {steps}; }}"
                 "endTime 1;")


def make_turbulent(case, speed, length, wall_functions):
    k = 1.5 * (0.05 * speed) ** 2
    omega = math.sqrt(k) / (0.04 * length)
    case.write("constant/turbulenceProperties", "simulationType RAS; "
               "RAS { RASModel kOmegaSST; turbulence on; Prt 1; }")
    zero = "value uniform 0;"
    free = {name: "type calculated;" + zero for name in ("inlet", "outlet")}
    field(case, "k", "0 2 -2 0", k, inlet=fixed(k),
          wall="type zeroGradient;" if wall_functions else fixed(1e-12))
    field(case, "omega", "0 0 -1 0", omega, inlet=fixed(omega),
          wall=f"type omegaWallFunction; value uniform {omega};")
    field(case, "nut", "0 2 -1 0", 0, **free, wall=zero + (
        "type nutkWallFunction;" if wall_functions
        else "type nutLowReWallFunction;"))
    field(case, "alphat", "1 -1 -1 0", 0, **free, wall=zero + (
        "type compressible::alphatWallFunction; Prt 0.85;" if wall_functions
        else "type calculated;"))


def make_incompressible(case, temperature=300):
    """The same case for simpleFoam or pimpleFoam."""
    case.solver = {"rhoSimpleFoam": "simpleFoam",
                   "rhoPimpleFoam": "pimpleFoam"}[case.solver]
    for name in ("0/T", "0/alphat", "constant/thermophysicalProperties"):
        (case.path / name).unlink(missing_ok=True)
    field(case, "p", "0 2 -2 0", 0, outlet=fixed(0))
    case.write("constant/transportProperties", "transportModel Newtonian; "
               f"nu {MU / density(temperature)};")
    case.add("system/fvSchemes", """divSchemes {
        div((nuEff*dev2(T(grad(U))))) Gauss linear; }""")
    case.add("constant/firesideProperties", f"""gas {{ pressure {PRESSURE};
        density {density(temperature)}; temperature {temperature}; }}""")
    return case


def add_fume(case, entries="", size="diameter 1e-6;"):
    case.write("constant/fvOptions", f"""fume {{
        type fume; {size} kappa 0.5; inlets {{ inlet 0.01; }}
        sticking {{ type constant; efficiency 1; }} {entries} }}""")


def add_radiation(case, temperature):
    """P1 in a gas that hardly absorbs, for the hosted cloud."""
    case.add("constant/fvOptions", "radiation { type radiation; }")
    case.write("constant/radiationProperties", """
        radiationModel P1; solverFreq 1; scatterModel none; sootModel none;
        absorptionEmissionModel constantAbsorptionEmission;
        constantAbsorptionEmissionCoeffs {
            absorptivity absorptivity [0 -1 0 0 0 0 0] 0.01;
            emissivity emissivity [0 -1 0 0 0 0 0] 0.01;
            E E [1 -1 -3 0 0 0 0] 0; }""")
    black = 4 * 5.670374419e-8 * temperature ** 4
    field(case, "G", "1 0 -3 0", black, wall=fixed(black))
    case.add("system/fvSolution", 'solvers { "G.*" { solver PCG; '
             "preconditioner DIC; tolerance 1e-12; } }")
    case.add("constant/ashProperties", "subModels { radiation on; }"
             "solution { interpolationSchemes { G cell; } }")


def add_growth(case, entries=""):
    case.write("constant/dynamicMeshDict", f"""
        dynamicFvMesh depositGrowthFvMesh; motionSolver depositGrowth;
        depositGrowthCoeffs {{ {entries} }}""")


def cooled_channel(case, step=None):
    """Gas at 600 K between walls at 300 K, 10 mm apart."""
    flow(case, meshes.box((0.1, 0.01, 0.01), (30, 20, 1),
                          meshes.towards_walls(2)), 1, step, temperature=600)
    set_temperature(case, 600, wall=fouled(300))
    return case


def fouling_tube(case, step=None, cycles=3, **mesh):
    """Fume on a cold tube, in cycles of 40 steps that add up to 0.5 mm."""
    flow(case, meshes.annulus(**mesh), 0.05, step, temperature=600)
    set_temperature(case, 600, wallTube=fouled(300), wallTube2=fouled(450))
    add_fume(case, "initialConcentration 0.01;")
    add_growth(case)
    case.deposit("window { length 30; settle 10; } cycle { time 4e4; }"
                 f"endTime {cycles * 4e4};")
    return case
