# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""depositTemperature against exact conduction through cylindrical shells."""

import math
import statistics

import flows
import meshes
from foamcase import CaseTest
from meshes import OUTER_RADIUS, TUBE_LENGTH, TUBE_RADIUS

THICKNESS = 0.005
SURFACE_RADIUS = TUBE_RADIUS + THICKNESS
HOT, COLD = 1200, 500


def shell(inner, outer, conductivity):
    """K/W"""
    return math.log(outer / inner) / (2 * math.pi * conductivity * TUBE_LENGTH)


def still_gas(case, conductivity, around=96, layers=24, **mesh):
    flows.flow(case, meshes.annulus(around, layers, closed=True, **mesh), 0)
    flows.set_temperature(case, HOT, wall=flows.fouled(COLD),
                          wallOuter=flows.fixed(HOT))
    case.deposit(f'patches ("wallTube.*"); initialThickness {THICKNESS};'
                 f"conductivity {conductivity};")
    flows.measure(case, 30)
    return case


def irradiated(case, emissivity):
    # In two dimensions the fluxes of v1912's fvDOM are a third too low.
    still_gas(case, 0.1, 48, 10, ends="symmetryPlane")
    case.write("constant/fvOptions", """radiation { type radiation;
        libs ("libradiationModels.so"); }""")
    flows.add_growth(case)
    flows.field(case, "IDefault", "1 0 -3 0", 0,
                wall="type greyDiffusiveRadiation; value uniform 0;")
    case.write("constant/radiationProperties", """
        radiationModel fvDOM; solverFreq 5; absorptionEmissionModel none;
        fvDOMCoeffs { nPhi 4; nTheta 2; tolerance 1e-6; maxIter 2; }
        scatterModel none; sootModel none;""")
    case.write("constant/boundaryRadiationProperties", f"""
        wallOuter {{ type lookup; emissivity 1; absorptivity 1; }}
        "wallTube.*" {{ type lookup; emissivity {emissivity};
            absorptivity {emissivity}; }}""")
    flows.measure(case, 80)
    return case


class Shell(CaseTest):
    def check(self, case, gas_from, what):
        deposit = shell(TUBE_RADIUS, SURFACE_RADIUS, 0.01)
        duty = (HOT - COLD) / (deposit
                               + shell(gas_from, OUTER_RADIUS, flows.KAPPA))
        self.assertWithin(case.history("duty")[0], duty, 2e-3, what)
        for surface in case.wall("T", "wallTube"):
            self.assertWithin(surface - COLD, duty * deposit, 2e-3)
        for thickness in case.wall("depositThickness", "wallTube"):
            self.assertWithin(thickness, THICKNESS, 1e-9)

    def test_fixed_mesh(self):
        self.check(still_gas(self.new_case(), 0.01).run(), TUBE_RADIUS,
                   "duty, fixed mesh")

    def test_grown_mesh(self):
        case = still_gas(self.new_case(), 0.01)
        flows.add_growth(case)
        self.check(case.run(), SURFACE_RADIUS, "duty, grown mesh")
        self.assertWithin(
            case.history("mass")[0], flows.BULK_DENSITY * math.pi * TUBE_LENGTH
            * (SURFACE_RADIUS ** 2 - TUBE_RADIUS ** 2), 2e-3, "mass")

    def test_three_dimensions_between_symmetry_planes(self):
        case = still_gas(self.new_case(), 0.01, ends="symmetryPlane")
        flows.add_growth(case)
        self.check(case.run(split=(1, 1, 2)), SURFACE_RADIUS, "duty, 3-D")

    def test_a_grey_deposit_conducts_what_it_receives(self):
        case = irradiated(self.new_case(), 0.5).run()
        surface = statistics.mean(case.wall("T", "wallTube"))
        self.assertWithin(
            case.history("duty")[0],
            (surface - COLD) / shell(TUBE_RADIUS, SURFACE_RADIUS, 0.1), 1e-3,
            "duty")

    def test_a_black_deposit_in_a_black_enclosure(self):
        case = irradiated(self.new_case(), 1).run()
        deposit = shell(TUBE_RADIUS, SURFACE_RADIUS, 0.1)
        gas = shell(SURFACE_RADIUS, OUTER_RADIUS, flows.KAPPA)
        emission = 5.670374e-8 * 2 * math.pi * SURFACE_RADIUS
        low, high = COLD, HOT
        while high - low > 1e-6:
            surface = (low + high) / 2
            arriving = ((HOT - surface) / gas
                        + emission * TUBE_LENGTH * (HOT ** 4 - surface ** 4))
            if arriving > (surface - COLD) / deposit:
                low = surface
            else:
                high = surface
        self.assertWithin(case.history("duty")[0], arriving, 5e-3, "duty")
        for found in case.wall("T", "wallTube"):
            self.assertWithin(found - COLD, surface - COLD, 5e-3)
