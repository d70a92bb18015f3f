# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Porous tube banks: their heat, resistance and deposit."""

import math

import banks
import clouds
import flows
from banks import ACROSS, ALONG, AREA, DIAMETER, HEIGHT, ROWS, START, WIDTH
from foamcase import CaseTest

MASS_FLOW = flows.density(900) * 8 * WIDTH * HEIGHT
CAPACITY = MASS_FLOW * flows.CP


def film(diameter=DIAMETER):
    """Zukauskas, with his factor for six rows, on the clean area."""
    reynolds = (MASS_FLOW / (WIDTH * HEIGHT) * ACROSS / (ACROSS - diameter)
                * diameter / flows.MU)
    return (0.935 * 0.27 * reynolds ** 0.63 * flows.PRANDTL ** 0.36
            * flows.KAPPA / DIAMETER)


def of_bank(case, key, name="bank"):
    return case.report("patches", key, name)


class TubeBanks(CaseTest):
    def test_duty_under_a_deposit_with_a_wall_and_a_film(self):
        case = banks.duct(self.new_case())
        banks.add_bank(case, entries="""Ta 500; h 500;
            thicknessLayers (0.005); kappaLayers (10);""")
        case.deposit("initialThickness 0.002;")
        case.run()
        fouling = DIAMETER / 2 * math.log(0.044 / 0.04) / flows.CONDUCTIVITY
        overall = 1 / (1 / film(0.044) + fouling + 0.04 / 0.03 / 500
                       + DIAMETER / 2 * math.log(0.04 / 0.03) / 10)
        self.assertWithin(
            case.history("duty")[0],
            -CAPACITY * 400 * math.expm1(-overall * AREA / CAPACITY), 0.01,
            "duty")
        self.assertWithin(case.history("gasFlow")[0] * flows.CP
                          * (900 - case.cells("T")[-1]),
                          case.history("duty")[0], 1e-3, "the gas's loss")
        for key, value in (("foulingFactor", fouling), ("cleanArea", AREA),
                           ("maxThickness", 0.002), ("gapClosed", 0.1)):
            self.assertWithin(case.history(key)[0], value, 1e-6)
        self.assertWithin(of_bank(case, "overallCoefficient")[0], overall,
                          0.01)

    def test_a_counterflow_and_a_parallel_exchanger(self):
        ratio = 0.8
        units = film() * AREA / CAPACITY
        decay = math.exp(-units * (1 - ratio))
        for path, effectiveness in (
                ("counterflow", (1 - decay) / (1 - ratio * decay)),
                ("parallel", -math.expm1(-units * (1 + ratio)) / (1 + ratio))):
            case = banks.duct(self.new_case(), (100, 1, 1))
            banks.add_bank(case, entries=f"coolantPath {path};")
            case.deposit(f"""coolants {{ water {{ patches (bank); Cp 4000;
                massFlow {CAPACITY / ratio / 4000}; inletTemperature 400; }} }}
                """)
            self.assertWithin(
                of_bank(case.run(), "coolantOutletTemperature")[0] - 400,
                500 * ratio * effectiveness, 0.005, path)

    def test_the_pressure_drop_in_any_direction_and_solver(self):
        """Zukauskas's chart has 0.2 for such a bank, at Re = 40 000."""
        case = banks.duct(self.new_case(), (25, 2, 2), temperature=300)
        banks.add_bank(case, entries="Ta 300;")
        turned = flows.make_incompressible(case.copy())
        drop = case.run().history("pressureDrop")[0]
        self.assertWithin(drop / ROWS / (flows.density(300) * 16 ** 2 / 2),
                          0.2, 0.25, "loss in a row")
        self.assertTrue(math.isnan(case.history("heatPerformance")[0]))

        way = "(0.36 -0.48 -0.8)"
        turned.tool("transformPoints", "-rotate", f"((1 0 0) {way})")
        turned.tool("transformPoints", "-translate", "(-7 3 11)")
        velocity = "(2.88 -3.84 -6.4)"
        flows.field(turned, "U", "0 1 -1 0", velocity,
                    inlet=flows.fixed(velocity), wall="type slip;")
        turned.replace("constant/fvOptions", "Ta 300;",
                       f"flowDirection {way}; axis (0.8 0.6 0);")
        self.assertWithin(turned.run().history("pressureDrop")[0], drop, 0.01,
                          "turned, in simpleFoam")

    def test_fume_follows_the_temperature(self):
        """With K Pr = 1, the fume's mass fraction goes as T in any flow."""
        case = banks.duct(self.new_case())
        flows.add_fume(case, f"""thermophoreticCoefficient {1 / flows.PRANDTL};
            brownianDiffusion off;""")
        case.replace("constant/fvOptions", "kappa 0.5;", "")
        banks.add_bank(case)
        balance = case.run().balance()
        self.assertWithin(balance["deposited"] / balance["injected"],
                          1 - case.cells("T")[-1] / 900, 0.01, "caught")
        self.assertLess(balance["error"], 1e-6)

    def test_parcels_by_their_stokes_number(self):
        """One row catches its blockage times Israel and Rosner's efficiency.
        At a Stokes number of 1 and Re = 0.37, their formula gives 0.402."""
        for diameter, speed, share in (
                (math.sqrt(9 * flows.MU * DIAMETER / flows.PARTICLE_DENSITY
                           / 0.01), 0.01, 0.402), (3e-6, 1, 0), (3e-3, 1, 1)):
            case = banks.duct(self.new_case(), (10, 1, 1), speed, 300)
            banks.zones(case, bank=f"({START} -1 -1) ({START + ALONG} 1 1)")
            clouds.add_cloud(case, clouds.through_inlet(
                diameter, speed, 1e-6, 20), "slipDrag;", steady=True)
            case.add("constant/ashProperties",
                     "solution { maxTrackTime 999; }")
            clouds.set_deposition(case, "sticking { efficiency 0.5; }")
            banks.add_bank(case, entries="Ta 300;")
            balance = case.run().balance()
            self.assertAlmostEqual(balance["deposited"] / balance["injected"],
                                   0.5 * share * DIAMETER / ACROSS,
                                   delta=0.005)
            self.assertLess(balance["error"], 1e-9)

    def carried_into(self, cells, skew=0, **split):
        """Heavy parcels plug the first row, in a mesh that may be sheared."""
        case = banks.duct(self.new_case(), cells, temperature=300)
        case.replace("system/blockMeshDict", f"(0.0 {WIDTH} ",
                     f"({-skew} {WIDTH} ")
        case.tool("blockMesh")
        banks.zones(case, bank=f"({START} -1 -1) ({START + ROWS * ALONG} 1 1)")
        clouds.add_cloud(case, clouds.through_inlet(2e-4, 8, 1e-3, 2000),
                         "slipDrag;", steady=True)
        banks.add_bank(case, entries="Ta 300;")
        return case.run(**split)

    def test_a_ragged_front_is_a_front_in_every_lane(self):
        flat = self.carried_into((20, 8, 1))
        for split in (None, (2, 1, 1)):
            ragged = self.carried_into((20, 8, 1), 0.15, split=split)
            for key in ("gapClosed", "depositionRate"):
                self.assertWithin(ragged.history(key)[-1],
                                  flat.history(key)[-1], 0.1, key)
        self.assertNotIn("The first cells", ragged.summary)
        self.assertIn("are 2 times as long",
                      self.carried_into((5, 1, 1)).summary)

    def test_the_gas_moves_to_the_lane_that_is_blown(self):
        case = banks.duct(self.new_case(), (20, 4, 1))
        flows.add_fume(case)
        banks.add_bank(case)
        case.deposit("""initialThickness 0.006; endTime 2;
            window { settle 100; } sootblowers { lance { interval 1;
                position (0 0 0.2); to (1 0 0.2); reach 0.2; share 1; } }""")
        case.run()
        self.assertWithin(case.history("mass")[-1],
                          case.history("mass")[0] / 2, 1e-3)
        self.assertGreater(case.history("heatPerformance")[-1], 2)
        self.assertLess(case.balance()["error"], 1e-6)
        clean, fouled = (case.cells("U")[cell][0] for cell in (14, 74))
        self.assertGreater(clean, 1.3 * fouled)

    def test_a_bank_plugs_beside_walls_that_grow(self):
        case = banks.duct(self.new_case(), (25, 4, 1))
        flows.set_temperature(case, 900, wall=flows.fouled(500))
        flows.add_fume(case, "inlets { inlet 0.05; }")
        flows.add_growth(case, "nWallLayers 1;")
        banks.add_bank(case)
        case.deposit("""patches ("wall.*"); conductivity 2; endTime 1e9;
            window { settle 20; } cycle { time 1e8; }
            plugging { gapClosed 0.4; }""")
        case.run()
        self.assertIn("has plugged", case.summary)
        closed = case.history("gapClosed")
        self.assertLess(max(b - a for a, b in zip(closed, closed[1:])), 0.11)
        self.assertGreater(case.history("pressureDrop")[-1],
                           2 * case.history("pressureDrop")[0])
        self.assertLess(case.balance()["error"], 1e-6)
        self.assertWithin(sum(of_bank(case, "mass", name)[-1] for name in (
            "bank", "wallLow", "wallHigh")), case.balance()["deposited"], 1e-6)

    def test_what_would_be_wrong_in_silence(self):
        case = banks.duct(self.new_case(), (10, 1, 1))
        banks.add_bank(case)
        for entries, message in (
                ("transversePitch 0.03;", "must exceed the diameter"),
                ("diameter 38;", "in metres"), ("cellZone bnak;", "bank"),
                ("axis (1 1 0);", "right angles")):
            twin = case.copy()
            twin.add("constant/fvOptions", f"bank {{ {entries} }}")
            self.assertIn(message, twin.fail())
        twin = case.copy()
        twin.replace("constant/fvOptions", "Ta 500;", "")
        self.assertIn("has no coolant", twin.fail())
        case.add("constant/fvOptions", "bank { flowDirection (-1 0 0); }")
        self.assertIn("does not cross the bank", case.run().summary)
        case.add("constant/fvOptions", "bank { active no; }")
        flows.add_fume(case)
        case.deposit("patches (wallLow);")
        self.assertIn("has a stored deposit", case.fail())
