# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The tube's wall and its coolant, against exact shells and exchangers."""

import math

import flows
import meshes
from foamcase import CaseTest, vector
from meshes import OUTER_RADIUS, TUBE_LENGTH, TUBE_RADIUS
from test_temperature import (COLD, HOT, SURFACE_RADIUS, irradiated, shell,
                              still_gas)

FILM = 8  # W/(m² K): so poor that it matters beside still air
LINED = (f"type depositTemperature; Ta constant {COLD}; h uniform {FILM};"
         "thicknessLayers (0.001 0.002); kappaLayers (0.02 0.05);")


def film(radius):
    """K/W"""
    return 1 / (FILM * 2 * math.pi * radius * TUBE_LENGTH)


class Shells(CaseTest):
    def tube(self, **mesh):
        case = still_gas(self.new_case(), 0.05, **mesh)
        flows.set_temperature(case, HOT, wall=LINED,
                              wallOuter=flows.fixed(HOT))
        return case

    def check(self, case, gas_from, share, what):
        wall = (shell(0.009, TUBE_RADIUS, 0.02) + shell(0.007, 0.009, 0.05)
                + film(0.007))
        deposit = shell(TUBE_RADIUS, SURFACE_RADIUS, 0.05)
        duty = (HOT - COLD) / (wall + deposit
                               + shell(gas_from, OUTER_RADIUS, flows.KAPPA))
        area = 2 * math.pi * TUBE_RADIUS * TUBE_LENGTH
        row = case.rows("history")[-1].values
        self.assertWithin(row["duty"], duty, share, what)
        self.assertWithin(row["cleanArea"], area, share)
        self.assertWithin(row["foulingFactor"], deposit * area, share)
        self.assertWithin(row["meanMetalTemperature"] - COLD, duty * wall,
                          share)
        self.assertTrue(math.isnan(row["overallCoefficient"]))

    def test_on_a_fixed_mesh(self):
        self.check(self.tube().run(), TUBE_RADIUS, 2e-3, "duty, fixed mesh")

    def test_on_a_grown_mesh_and_on_a_new_one(self):
        case = self.tube()
        flows.add_growth(case)
        case.deposit("remesh { mesher gmsh; maxStretch 3; }"
                     "window { settle 30; }")
        case.run_through_remeshes(split=(2, 1, 1))
        self.check(case, SURFACE_RADIUS, 2e-3, "duty, grown mesh")
        case.deposit("endTime 2;")
        case.run_through_remeshes("-remesh")
        self.assertEqual(case.history("remeshes")[-1], 1)
        self.check(case, SURFACE_RADIUS, 0.01, "duty, new mesh")

    def test_gas_inside_a_tube(self):
        case = self.tube()
        flows.set_temperature(case, HOT, wallTube=flows.fixed(HOT),
                              wallOuter=LINED)
        case.deposit("patches (wallOuter); initialThickness 0;")
        self.assertWithin(
            case.run().history("duty")[0],
            (HOT - COLD) / (shell(TUBE_RADIUS, OUTER_RADIUS, flows.KAPPA)
                            + shell(OUTER_RADIUS, 0.041, 0.02)
                            + shell(0.041, 0.043, 0.05) + film(0.043)), 2e-3,
            "duty")

    def test_slips_are_named(self):
        case = self.tube(around=16, layers=4)
        for old, new, message in (
                ("(0.02 0.05)", "(0.02)", "'kappaLayers' must have a number"),
                ("(0.001 0.002)", "(1 2)", "a thickness in metres"),
                ("h uniform", "tubeTemperature 500; h uniform",
                 "'Ta' cannot be given along")):
            twin = case.copy()
            twin.replace("0/T", old, new)
            self.assertIn(message, twin.fail())
        case.replace("0/T", "(0.001 0.002)", "(0.001 0.02)")
        case.replace("0/T", "h uniform 8", "h uniform 2")
        self.assertRegex(case.run().summary, "(?s)kW/.*next to no bore")


def exchanger(case, passes, cells=25):
    """Plug flow, one cell high, over the walls wall1, wall2 and so on."""
    corners = [(x / passes, y, z) for x in range(passes + 1)
               for y, z in ((0, 0), (0.002, 0), (0.002, 0.01), (0, 0.01))]
    starts = range(0, 4 * passes, 4)

    def side(a, b):
        return [(n + a, n + b, n + b + 4, n + a + 4) for n in starts]
    blocks = " ".join(
        f"hex {vector(n + k for k in (0, 4, 5, 1, 3, 7, 6, 2))} ({cells} 1 1) "
        "simpleGrading (1 1 1)" for n in starts)
    patches = meshes.boundary({
        "inlet": ("patch", [(0, 1, 2, 3)]),
        "outlet": ("patch", [range(4 * passes, 4 * passes + 4)]),
        **{f"wall{n}": ("wall", [face])
           for n, face in enumerate(side(0, 3), 1)},
        "above": ("symmetryPlane", side(1, 2)),
        "sides": ("empty", side(0, 1) + side(3, 2))})
    flows.flow(case, f"vertices {vector(map(vector, corners))};"
               f"blocks ({blocks}); {patches}", 10, slip=True, temperature=900)
    flows.set_temperature(case, 900, wall=(
        "type depositTemperature; Ta 650; h 200; thicknessLayers (0.005);"
        "kappaLayers (1);"))
    case.deposit("initialThickness 0.002;")
    flows.measure(case, 200)
    return case


class Exchangers(CaseTest):
    GAS = flows.density(900) * 10 * 0.002 * 0.01 * flows.CP  # W/K
    STEAM = 2 * GAS
    U = 1 / (0.001 / flows.KAPPA + 0.002 / flows.CONDUCTIVITY + 0.005 + 0.005)

    def cool(self, case, order):
        case.deposit(f"""coolants {{ steam {{ patches {vector(order)};
            massFlow {self.STEAM / 2500}; Cp 2500; inletTemperature 400; }} }}
            """)
        return case

    def test_counterflow_and_parallel_flow(self):
        units, ratio = self.U * 0.01 / self.GAS, self.GAS / self.STEAM
        decay = math.exp(-units * (1 - ratio))
        rows = [f"wall{n}" for n in range(1, 9)]
        for order, effectiveness, split in (
                (rows[::-1], (1 - decay) / (1 - ratio * decay), (2, 1, 1)),
                (rows, (1 - math.exp(-units * (1 + ratio))) / (1 + ratio),
                 None)):
            case = self.cool(exchanger(self.new_case(), 8), order)
            row = case.run(split=split).rows("history")[-1].values
            duty = effectiveness * self.GAS * 500
            self.assertWithin(row["duty"], duty, 0.01, "duty")
            self.assertWithin(row["coolantOutletTemperature"] - 400,
                              duty / self.STEAM, 0.01, "the steam's rise")
            self.assertWithin(row["overallCoefficient"], self.U, 0.01, "U")
            self.assertWithin(row["foulingFactor"], 0.02, 1e-9)

            walls = {own.name: own.values for own in case.rows("patches")}
            steam = 400
            for name in order:
                own = walls[name]
                mean = steam + own["duty"] / self.STEAM / 2
                steam += own["duty"] / self.STEAM
                self.assertWithin(own["coolantOutletTemperature"], steam, 1e-6)
                self.assertWithin(own["meanMetalTemperature"] - mean,
                                  own["duty"] / own["area"] * 0.01, 1e-3)
                self.assertWithin(own["overallCoefficient"], self.U, 0.01)
            self.assertNotIn("coolant", case.summary)

    def test_one_long_pass_is_warned_of_and_slips_are_named(self):
        case = exchanger(self.new_case(), 2, 10)
        self.assertIn("'wall1', which is in an earlier pass", self.cool(
            case.copy(), ('"wall.*"', "wall1")).fail())
        self.assertIn("wall3", self.cool(case.copy(), ["wall3"]).fail())
        self.assertIn("Divide it into more patches",
                      self.cool(case, ['"wall.*"']).run().summary)


class Emissivity(CaseTest):
    def test_the_deposit_replaces_the_walls_as_it_covers_it(self):
        covered = irradiated(self.new_case(), 0.9)
        covered.add("constant/boundaryRadiationProperties", """
            #inputMode overwrite
            "wallTube.*" { type depositRadiation; emissivity 0.9;
                depositEmissivity 0.3; coverThickness 0.005; }""")
        mixed = irradiated(self.new_case(), 0.3 + 0.6 / math.e)
        self.assertWithin(covered.run().history("duty")[0],
                          mixed.run().history("duty")[0], 1e-6, "duty")
