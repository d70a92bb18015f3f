# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Clouds of parcels for the tests."""

import flows
import meshes
from foamcase import vector

FINE_FORCES = "slipDrag; thermophoresis { kappa 0.5; }"
CLOUD_OF = {"reactingParcelFoam": "reactingCloud1",
            "coalChemistryFoam": "coalCloud1", "sprayFoam": "sprayCloud",
            "uncoupledKinematicParcelFoam": "kinematicCloud"}
MIDDLE = (0.0051, 0.0052, 0.0053)


def still_box(case, step, steps, cells=(3, 3, 3), temperature=300):
    """A closed cube of 10 mm. The run ends after these steps."""
    flows.flow(case, meshes.box((0.01,) * 3, cells, ends="wall",
                                sides="symmetry"), 0, step,
               temperature=temperature)
    case.deposit(f"window {{ length {steps}; }}")
    case.add("system/controlDict",
             f"endTime {step * steps}; writeInterval {steps};")
    return case


def sized(diameter):
    return ("parcelBasisType mass; SOI 0; sizeDistribution { type fixedValue; "
            f"fixedValueDistribution {{ value {diameter}; }} }}")


def placed(case, positions, diameter, velocity=(0, 0, 0), mass=1e-9):
    """Parcels that all start at once."""
    case.write("constant/starts", vector(map(vector, positions)),
               "vectorField")
    return (f"type manualInjection; positionsFile starts; massTotal {mass};"
            f"U0 {vector(velocity)}; {sized(diameter)}")


def through_inlet(diameter, speed, mass_rate, parcel_rate, duration=10):
    return (f"type patchInjection; patch inlet; U0 ({speed} 0 0);"
            f"duration {duration}; massTotal {mass_rate * duration};"
            f"massFlowRate {mass_rate}; parcelsPerSecond {parcel_rate};"
            f"flowRateProfile constant 1; {sized(diameter)}")


def add_cloud(case, injection, forces, temperature=300, steady=False,
              name="ash"):
    if name == "ash":
        case.write("constant/fvOptions", "ash { type ashCloud; }")
    case.write(f"constant/{name}Properties", f"""
        solution {{ active yes; transient {"no" if steady else "yes"};
            coupled no; calcFrequency 20; maxTrackTime 5; maxCo 0.3;
            cellValueSourceCorrection off;
            interpolationSchemes {{ U faceFlux; T cellPoint; rho cellPoint;
                thermo:mu cell; Cp cell; kappa cell; p cell; }}
            integrationSchemes {{ U analytical; T analytical; }}
            sourceTerms {{ resetOnStartup yes; schemes {{
                U explicit 1; h explicit 1; rho explicit 1;
                Yi explicit 1; radiation explicit 1; }} }} }}
        constantProperties {{ rho0 {flows.PARTICLE_DENSITY}; T0 {temperature};
            Cp0 1000; epsilon0 1; f0 0; minParcelMass 1e-30; }}
        subModels {{ particleForces {{ {forces} }}
            injectionModels {{ first {{ {injection} }} }}
            patchInteractionModel deposition;
            depositionCoeffs {{ sticking {{ type constant; efficiency 1; }} }}
            heatTransferModel RanzMarshall;
            RanzMarshallCoeffs {{ BirdCorrection no; }}
            dispersionModel none; stochasticCollisionModel none;
            surfaceFilmModel none; radiation off; }}""")


def set_deposition(case, entries):
    case.add("constant/ashProperties",
             f"subModels {{ depositionCoeffs {{ {entries} }} }}")


def use_reacting_solver(case, solver, cloud):
    """Have a solver with a cloud of its own run the case, on inert ash."""
    case.solver = solver
    flows.set_gravity(case, "(0 0 0)")
    flows.field(case, "p_rgh", "1 -1 -2 0", flows.PRESSURE,
                outlet=flows.fixed(flows.PRESSURE))
    for species, share in (("air", 1), ("H2O", 0)):
        flows.field(case, species, "0 0 0 0", share, inlet=flows.fixed(share))
    case.add("constant/thermophysicalProperties", """
        thermoType { mixture multiComponentMixture; }
        species (air H2O); inertSpecie air; air { $mixture; } H2O { $mixture; }
        liquids { H2O; } solids { ash { rho 2000; Cp 1000; kappa 0.5; Hf 0;
            emissivity 1; W 100; } }""")
    if solver == "coalChemistryFoam":
        case.add("constant/thermophysicalProperties",
                 "thermoType { type hePsiThermo; }")
        case.write("constant/limestoneCloud1Properties",
                   "solution { active no; }")
    case.write("constant/combustionProperties", "combustionModel none;")
    case.write("constant/surfaceFilmProperties", "surfaceFilmModel none;")
    case.add(f"constant/{cloud}Properties", """
        constantProperties { constantVolume yes; TDevol 1000; LDevol 0;
            hRetentionCoeff 1; }
        subModels { compositionModel singleMixtureFraction;
            singleMixtureFractionCoeffs {
                phases (gas { } liquid { H2O 1; } solid { ash 1; });
                YGasTot0 0; YLiquidTot0 0; YSolidTot0 1; }
            phaseChangeModel none; devolatilisationModel none;
            surfaceReactionModel none; }""")


def use_solver(case, solver):
    """Any of CLOUD_OF, whose cloud the case must have, or one with none."""
    cloud = CLOUD_OF.get(solver)
    properties = f"constant/{cloud}Properties"
    if solver == "uncoupledKinematicParcelFoam":
        flows.set_gravity(case, "(0 0 0)")
        case.add("constant/thermophysicalProperties",
                 "thermoType { type hePsiThermo; }")
    elif cloud:
        use_reacting_solver(case, solver, cloud)
    if solver == "sprayFoam":
        case.add("constant/thermophysicalProperties",
                 "thermoType { type hePsiThermo; }")
        case.add(properties, """constantProperties { constantVolume no; }
            subModels { compositionModel singlePhaseMixture;
                singlePhaseMixtureCoeffs { phases (liquid { H2O 1; }); }
                atomizationModel none; breakupModel none; }""")
    if solver in ("sprayFoam", "uncoupledKinematicParcelFoam"):
        case.add(properties, "subModels { patchInteractionModel none; }")
    case.solver = solver
