# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What particles, the gas's shear and heat take off a deposit or a tube."""

import math

import banks
import carryover
import clouds
import flows
import meshes
from foamcase import CaseTest

STEEL = 7800
MM_A_YEAR = 1e3 * 365.25 * 86400
FLOOR = 0.1 * 0.01  # m2
SAND = 1e-3  # kg/s

# In kg/kg, for grains of 0.1 mm at 20 m/s and 30°
LAWS = {"type Finnie; flowStress 1e9;": 195.0e-6,
        "type Oka; hardness 1.5e9;": 12.20e-6, "type DNV;": 4.774e-6}
DNV = LAWS["type DNV;"]
HARDENING = "strength { dense 1e7; decay 10; }"


def sandblasted(case, law="type DNV;", factor=0):
    """Each grain flies straight at the floor, and hits it once."""
    flows.flow(case, meshes.box((0.1, 0.01, 0.01), (10, 4, 1)), 1, slip=True)
    grains = clouds.through_inlet(1e-4, 1, SAND, 200)
    clouds.add_cloud(case, grains.replace(
        "(1 0 0)", f"({20 * math.cos(math.pi / 6)} -10 0)"), "", steady=True)
    case.add("constant/ashProperties", "solution { calcFrequency 2; }")
    clouds.set_deposition(case, "sticking { efficiency 0; } restitution 0;")
    case.deposit(f"""erosion {{ law {{ {law} }} depositFactor {factor}; }}
        window {{ length 2; }} endTime 1;""")
    return case


def steel_lost(case, patch="wallLow", area=FLOOR):
    """In each window [kg/s]."""
    return [rate / MM_A_YEAR * STEEL * area
            for rate in case.report("erosion", "meanWastagePerYear", patch)]


class Particles(CaseTest):
    def test_each_law_wastes_a_bare_tube(self):
        for law, ratio in LAWS.items():
            case = sandblasted(self.new_case(), law).run()
            self.assertWithin(steel_lost(case)[0], ratio * SAND, 1e-3, law)
            self.assertEqual(steel_lost(case, "wallHigh")[0], 0)
        self.assertWithin(
            max(case.wall("wastageRate", "wallLow")) * MM_A_YEAR,
            case.report("erosion", "maxWastagePerYear", "wallLow")[-1], 1e-6)

    def test_molten_particles_do_not_erode(self):
        case = sandblasted(self.new_case())
        flows.set_temperature(case, 1000)
        case.add("constant/ashProperties", "constantProperties { T0 1000; }")
        carryover.melt(case)
        self.assertWithin(steel_lost(case.run())[0],
                          (1 - carryover.liquid(1000)) * DNV * SAND, 5e-3)

    def test_a_deposit_shields_the_tube_until_the_mesh_is_back(self):
        case = sandblasted(self.new_case(), factor=1e4)
        flows.add_growth(case, "nWallLayers 1;")
        case.deposit("""initialThickness 5e-4; smoothingLength 0.01;
            cycle { time 100; maxGrowth 1e-4; } endTime 1000;""")
        case.run()
        self.assertEqual(steel_lost(case)[0], 0)
        self.assertWithin(case.report("massBalance", "eroded", "total")[1],
                          1e4 * DNV * SAND * case.history("foulingTime")[1],
                          0.01, "eroded")
        self.assertLess(max(case.report("massBalance", "error", "total")),
                        1e-6)
        self.assertEqual(case.wall("depositMass", "wallLow")[0], 0)
        self.assertWithin(steel_lost(case)[-1], DNV * SAND, 0.05, "bare")
        floor = [y for _, y, _ in case.mesh().points]
        self.assertTrue(-1e-12 <= min(floor) < 1e-6, min(floor))

    def test_a_sintered_deposit_erodes_more_slowly(self):
        case = sandblasted(self.new_case(), factor=100)
        case.deposit("""initialThickness 5e-4; endTime 2; sintering {
            time 1e-3; temperature 300; activationEnergy 0; finalPorosity 0.2;
            solidConductivity 2; }""")
        self.assertIn("'strength' is missing", case.fail())
        case.deposit(HARDENING)
        rates = case.run().report("erosion", "erosionRate", "wallLow")
        self.assertWithin(rates[0], 100 * DNV * SAND, 1e-3)
        self.assertWithin(rates[-1], rates[0] * math.exp(-10 * 0.2), 1e-6)

    def test_erosion_that_is_added_at_a_restart_gets_a_new_window(self):
        case = sandblasted(self.new_case())
        case.replace("constant/firesideProperties", "erosion {", "} unused { "
                     "erosion {")
        case.deposit("window { length 2; } endTime 1;")
        case.run().deposit("erosion { law { type DNV; } depositFactor 0; }"
                           "endTime 2;")
        self.assertWithin(steel_lost(case.run())[0], DNV * SAND, 1e-3)

    def test_a_porous_bank_wears_as_a_cylinder_does(self):
        case = banks.duct(self.new_case(), (10, 1, 1), speed=20)
        clouds.add_cloud(case, clouds.through_inlet(5e-3, 20, SAND, 20), "",
                         900, steady=True)
        banks.add_bank(case)
        clouds.set_deposition(case, "sticking { efficiency 1e-3; }"
                              "abrasiveness 0.5;")
        case.deposit("erosion { law { type DNV; } depositFactor 1e12; }")
        hits = case.run().history("depositionRate")[0] / 1e-3
        speed = case.cells("U")[0][0]
        self.assertWithin(steel_lost(case, "bank", banks.AREA)[0],
                          0.5 * 3.851e-6 * (speed / 20) ** 2.6 * hits, 0.05,
                          "steel")
        self.assertIn("mean around each tube", case.summary)


class Shear(CaseTest):
    HEIGHT, SPEED, TIME = 0.002, 0.5, 3.6e4

    def channel(self):
        """Far down it, the wall's shear is Poiseuille's."""
        case = flows.flow(self.new_case(), meshes.box(
            (0.04, self.HEIGHT, 0.01), (10, 30, 1)), self.SPEED)
        flows.add_fume(case, size="diameter 1e-8;")
        flows.measure(case, 150)
        return case

    def test_kern_and_seaton_at_any_cycle_length(self):
        flux = self.channel().run().wall("depositMass", "wallLow")[-3]
        stress = 6 * flows.MU * self.SPEED / self.HEIGHT
        for cycles, lengths in ((10, 1), (1, 1), (1, 3), (1, 100)):
            case = self.channel()
            end = lengths * self.TIME
            case.deposit(f"""shearRemoval {{ time {self.TIME}; stress {stress};
                }} cycle {{ time {end / cycles}; }} endTime {end};""")
            self.assertWithin(
                case.run().wall("depositMass", "wallLow")[-3],
                -flux * self.TIME * math.expm1(-lengths), 0.01,
                f"{lengths} time constants in {cycles} cycles")
            balance = case.balance()
            self.assertGreater(balance["eroded"], 0.3 * balance["deposited"])
            self.assertLess(balance["error"], 1e-6)

    def test_a_steady_deposit_ends_the_run_and_a_growing_one_does_not(self):
        case = self.channel()
        case.deposit(f"cycle {{ time {self.TIME}; }} endTime 2e6;")
        growing, asymptote = case.copy(), case.copy()
        removal = f"shearRemoval {{ time {self.TIME}; stress 0.027; }}"
        case.deposit(removal)
        self.assertIn("the deposit is steady", case.run().summary)
        asymptote.deposit(removal + "cycle { time 2e6; }")
        self.assertWithin(case.history("mass")[-1],
                          asymptote.run().history("mass")[-1], 0.01, "mass")
        growing.deposit("steadyTolerance 0.1;")
        self.assertIn("reached its endTime", growing.run().summary)

    def test_a_porous_banks_friction_follows_its_heat_transfer(self):
        case = banks.duct(self.new_case(), (10, 1, 1))
        flows.add_fume(case)
        banks.add_bank(case, entries="Ta 899;")
        case.deposit("shearRemoval { time 1000; stress 1; }")
        case.run()
        film = case.history("duty")[0] / banks.AREA
        stress = film * 16 * flows.PRANDTL ** (2 / 3) / flows.CP
        rate = case.report("erosion", "shearRate", "bank")[-1]
        # The gas cools by a tenth of its 1 K on the way.
        self.assertWithin(rate / case.history("mass")[-1], stress / 1000, 0.15,
                          "removal")


class Melt(CaseTest):
    def test_a_deposit_melts_off_when_the_gas_gets_hotter(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_growth(case, "nWallLayers 1;")
        case.deposit("""initialThickness 1e-3; runOff { temperature 360; }
            window { start 60; settle 20; } endTime 8;""")
        kept = case.copy().run()
        self.assertGreater(max(kept.wall("T", "wallLow")), 400)
        self.assertWithin(kept.history("mass")[-1], kept.history("mass")[0],
                          1e-12)

        case.deposit("runOff { meltsOff on; }")
        self.assertAlmostEqual(max(case.run().wall("T", "wallLow")), 360,
                               delta=1)
        first = case.wall("depositMass", "wallLow")[0]
        case.replace(f"{case.last().name}/T", "uniform 600", "uniform 900")
        case.deposit("endTime 18;")
        self.assertAlmostEqual(max(case.run().wall("T", "wallLow")), 360,
                               delta=1)
        mass = case.history("mass")
        self.assertLess(case.wall("depositMass", "wallLow")[0], 0.7 * first)
        self.assertWithin(case.balance()["shed"], mass[0] - mass[-1], 1e-6)
        self.assertGreater(min(y for _, y, _ in case.mesh().points), 0)

    def test_melt_freezes_on_its_way_down_and_the_rest_drips(self):
        case = carryover.raining_channel(self.new_case())
        hot, cold = carryover.T70 + 5, 700
        flows.set_temperature(case, 1100, wallLow="type fixedValue; value "
                              "nonuniform List<scalar> 10("
                              + f"{hot} " * 5 + f"{cold} " * 5 + ");")
        case.deposit("runOff { ash smelt; freezingLength 0.04; }"
                     "window { start 19; settle 19; } endTime 1;")
        self.assertIn("needs gravity", case.fail())
        upwards = case.copy()
        flows.set_gravity(upwards, "(-9.81 0 0)")
        self.assertEqual(upwards.run().balance()["deposited"], 0)

        flows.set_gravity(case, "(7 -5 4)")
        twin = case.copy().run(split=(2, 1, 1))
        masses = case.run().wall("depositMass", "wallLow")
        self.assertSame(masses, [0] * 5 + [
            10 * (math.exp(-k / 4) - math.exp(-(k + 1) / 4))
            for k in range(5)], 1e-9)
        self.assertSame(twin.wall("depositMass", "wallLow"), masses, 1e-9)
        self.assertWithin(case.report("runOff", "dripped")[0],
                          1e-3 * math.exp(-1.25), 1e-6)
        for source in ("ash", "total"):
            self.assertWithin(case.balance(source)["shed"],
                              1e-3 * math.exp(-1.25), 1e-6)
            self.assertLess(case.balance(source)["error"], 1e-9)

    def test_melt_runs_around_a_tube_onto_a_colder_one(self):
        case = flows.fouling_tube(self.new_case(), cycles=2, around=16,
                                  layers=8, ends="symmetry")
        flows.set_gravity(case, "(1 2 -9)")
        case.deposit("""initialThickness 3e-4; cycle { time 1; } endTime 2;
            runOff { temperature 440; meltsOff on; freezingLength 0.01; }""")
        case.run()
        lower, upper = (case.report("patches", "mass", name)
                        for name in ("wallTube", "wallTube2"))
        self.assertLess(upper[-1], 1e-3 * upper[0])
        self.assertTrue(1.1 < lower[-1] / lower[0] < 1.7, lower)
        self.assertWithin(case.balance()["shed"],
                          sum(case.report("runOff", "dripped")), 1e-6)
        self.assertLess(case.balance()["error"], 1e-6)
