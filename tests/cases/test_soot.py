# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The fvOption coalSoot."""

import math

import clouds
import coal
import flows
import meshes
from foamcase import CaseTest, run

FIELDS = ("Ytar", "Ysoot", "Nsoot")
LEAN = {"O2": 0.01}


class SootTest(CaseTest):
    def assertFollows(self, case, wanted, cell=0, what=""):
        for name, value in zip(FIELDS, wanted):
            if value < 1e-12:
                self.assertLess(case.cells(name)[cell], 2e-12)
                continue
            self.assertWithin(case.cells(name)[cell], value, 0.01,
                              what and f"{what}, {name}")

    def balance(self, case, name):
        return [row.values for row in case.rows("sootBalance")
                if row.name == name][0]

    def assertBalances(self, case, limit):
        for name in ("tar", "soot"):
            self.assertLess(self.balance(case, name)["error"], limit, name)


class ClosedBox(SootTest):
    def box(self, step, T, gas, entries="", duration=0.01, **start):
        case = coal.box(self.new_case(), step, round(duration / step), T, gas)
        return coal.add_soot(case, entries, **start).run()

    def test_pyrolysis_and_oxidation_at_every_step(self):
        for T, gas in ((1700, {}), (1900, LEAN)):
            wanted = coal.integrate((0.02, 0, 0), 0.01, T, gas)
            for step in (1e-6, 1e-4, 1e-3, 1e-2):
                if step > 1e-6 or gas:
                    case = self.box(step, T, gas, Ytar=0.02)
                    self.assertFollows(case, wanted, what=f"{T} K, {step} s")
                    self.assertBalances(case, 1e-6)

    def test_a_fixed_number_density(self):
        rho = coal.density(1900, LEAN)
        wanted = coal.integrate((0.02, 0, 1e16 / rho), 0.01, 1900, LEAN,
                                fixed_number=True)
        for step in (1e-4, 1e-2):
            self.assertFollows(self.box(step, 1900, LEAN, "number fixed;",
                                        Ytar=0.02), wanted)

    def test_hydroxyl_and_gasification_act_only_when_asked_for(self):
        gas = {"OH": 2e-5, "CO2": 0.2, "H2O": 0.2}
        start = {"Ytar": 1e-9, "Ysoot": 0.01, "Nsoot": 1e16}
        for entries in ("", "oxidationByOH yes; gasification yes;"):
            case = self.box(1e-3, 1800, gas, entries, 0.005, **start)
            self.assertFollows(case, coal.integrate(
                start.values(), 0.005, 1800, gas, later=bool(entries)))
        account = self.balance(case, "soot")

        # Each is enough to show in the 1% above.
        start = coal.density(1800, gas) * 1e-6 * 0.01
        self.assertGreater(min(account["gasified"], account["oxidised"]),
                           0.01 * start)

    def test_burnt_out_particles_leave_the_number(self):
        for step in (1e-4, 1e-2):
            case = self.box(step, 2000, {"O2": 0.2}, duration=0.02,
                            Ysoot=0.001, Nsoot=1e16)
            for name, start in (("Ysoot", 0.001), ("Nsoot", 1e16)):
                self.assertTrue(0 <= case.cells(name)[0] < 1e-12 * start)

    def test_it_writes_the_volume_fraction_the_diameter_and_the_rates(self):
        case = self.box(1e-5, 1900, LEAN, "writeRates yes;", 1e-3, Ytar=0.02)
        rho = coal.density(1900, LEAN)
        state = [rho * case.cells(name)[0] for name in FIELDS]
        fraction = state[1] / coal.SOOT_DENSITY
        self.assertWithin(case.cells("sootVolumeFraction")[0], fraction, 1e-5)
        self.assertWithin(case.cells("sootDiameter")[0],
                          (6 * fraction / math.pi / state[2]) ** (1 / 3), 1e-6)

        def rate(name):
            return case.cells(name + "Rate")[0]

        for found, wanted in zip((
                -rate("sootFormation") - rate("tarGasification")
                - rate("tarOxidation"),
                rate("sootFormation") - rate("sootOxidation"),
                rate("sootFormation") / coal.NUCLEUS
                - rate("sootAgglomeration")),
                coal.soot_rates(state, 1900, LEAN)):
            self.assertWithin(found, wanted, 0.05)
        self.assertIn("Balance of tar [kg]", case.log)

    def test_a_species_that_the_case_lacks_counts_as_zero(self):
        case = clouds.still_box(self.new_case(), 1e-2, 1, temperature=1700)
        coal.add_soot(case, Ytar=0.02).run()
        self.assertIn("no species O2, so it counts as zero", case.log)
        self.assertWithin(case.cells("Ysoot")[0],
                          coal.integrate((0.02, 0, 0), 0.01, 1700, {})[1],
                          1e-4)


class Empirical(SootTest):
    """Methane and oxygen at an equivalence ratio of 1.5"""

    GAS = {"CH4": 0.1, "O2": 0.1 / 16.043 * 2 * 31.998 / 1.5}
    CARBON = 0.1 * 12.011 / 16.043

    def box(self, entries, T=1500, gas=None, step=1e-3, steps=1):
        case = coal.box(self.new_case(), step, steps, T, gas or self.GAS)
        return coal.add_soot(case, entries).run()

    def test_adams_and_smiths_soot_follows_the_richness(self):
        for oxygen, weight in ((1, 0.5), (1.6, 0), (0.5, 1)):
            gas = {**self.GAS, "O2": oxygen * self.GAS["O2"]}
            self.assertAlmostEqual(
                self.box("soot empirical;", gas=gas).cells(
                    "sootVolumeFraction")[0] * coal.SOOT_DENSITY
                / coal.density(1500, gas), 0.1 * weight * self.CARBON, 6)

    def test_the_empirical_tar_turns_no_more_than_the_carbon_to_soot(self):
        gas = {"CH4": 0.1}
        rate = 0.1 * 5.02e8 * math.exp(-198900 / coal.R / 1700)
        for number in ("fixed", "transported"):
            case = self.box(f"tar empirical; number {number};", 1700, gas,
                            0.02, 2)
            self.assertWithin(case.cells("Ysoot")[0], self.CARBON * (
                1 - math.exp(-0.04 * rate)), 1e-5)
        case = coal.duct(self.new_case(), None, 1700, gas, 400, speed=2.5)
        case.add("system/controlDict", "writeInterval 30;")
        coal.add_soot(case, "tar empirical;").run(30)
        self.assertWithin(case.cells("Ysoot")[-1],
                          self.CARBON * (1 - math.exp(-0.04 * rate)), 0.01)


class PlugFlow(SootTest):
    T = 1750

    def duct(self, step, cells, entries=""):
        case = coal.duct(self.new_case(), step, self.T, LEAN, cells)
        return coal.add_soot(case, "ScTar 1e6;" + entries, True, Ytar=0.02)

    def assertPlug(self, case, what):
        cells = len(case.cells("Ytar"))
        for cell in (cells // 10, cells // 2):
            self.assertFollows(case, coal.integrate(
                (0.02, 0, 0), 0.01 * (cell + 0.5) / cells, self.T, LEAN),
                cell, what * (cell == cells // 2))

    def test_the_same_profile_at_every_step(self):
        case = self.duct(1e-2, 2000)
        case.add("constant/thermophysicalProperties", "dpdt no; thermoType { "
                 "equationOfState incompressiblePerfectGas; }" + "".join(
                     f"{name} {{ equationOfState {{ pRef 1e5; }} }}"
                     for name in coal.SPECIES))
        case.add("system/controlDict", "writeInterval 1;")
        end = 0
        for step in (1e-2, 1e-4, 1e-6):
            end += 20 * step
            case.add("system/controlDict", f"deltaT {step};")
            self.assertPlug(case.run(end), f"{step} s")
            self.assertBalances(case, 1e-6)

    def test_a_steady_run_converges_and_the_limiter_is_sharper(self):
        case = self.duct(None, 200, "convectionScheme vanLeer;")
        case.add("system/fvSolution",
                 'relaxationFactors { equations { '
                 '"(Ytar|Ysoot|Nsoot)" 0.95; } }')
        case.add("system/controlDict", "writeInterval 300;")
        self.assertPlug(case.run(300), "steady")
        self.assertBalances(case, 1e-6)
        last = case.log.rsplit("Nsoot, Initial residual = ", 1)[1]
        self.assertLess(float(last.split(",")[0]), 1e-8)

    def test_a_front_stays_within_its_bounds(self):
        for scheme in ("upwind", "vanLeer"):
            case = self.duct(1e-3, 100, f"convectionScheme {scheme};")
            case.add("system/controlDict", "writeInterval 4;")
            case.run(4e-3)
            for name, most in zip(FIELDS, (0.02, 0.02, 0.02 / coal.NUCLEUS)):
                self.assertTrue(0 <= min(case.cells(name))
                                and max(case.cells(name)) <= most, name)


class Transport(SootTest):
    def channel(self, entries, step=None):
        case = flows.cooled_channel(self.new_case(), step)
        flows.set_temperature(case, 600, wall=flows.fixed(300))
        return coal.add_soot(case, entries, True, Ysoot=0.01, Nsoot=1e10)

    def test_thermophoresis_deposits_soot_as_the_wall_takes_heat(self):
        """Where K Pr is 1, soot follows the temperature exactly."""
        case = self.channel("thermophoresis yes; convectionScheme vanLeer;")
        case.add("constant/thermophysicalProperties",
                 f"mixture {{ transport {{ Pr {1 / 0.55}; }} }}")
        case.add("system/fvSchemes",
                 "divSchemes { div(phi,h) bounded Gauss linearUpwind "
                 "grad(h); }")
        case.add("system/fvSolution", "relaxationFactors { equations { "
                 '"(h|Ysoot|Nsoot)" 0.9; } }')
        case.add("system/controlDict", "writeInterval 600;")
        case.run(600)
        middle = 3 * 30 + 25
        self.assertLess(case.cells("T")[middle], 560)
        self.assertWithin(case.cells("Ysoot")[middle] / 0.01,
                          case.cells("T")[middle] / 600, 0.02,
                          "soot against T")
        account = self.balance(case, "soot")
        self.assertGreater(account["deposited"], 0.1 * account["inflow"])
        self.assertLess(account["error"], 1e-5)

    def test_tar_diffuses_by_its_schmidt_number(self):
        case = flows.flow(self.new_case(), meshes.box(
            (0.01, 0.01, 0.01), (100, 1, 1), sides="symmetry"), 0, 2e-4,
            slip=True)
        case.add("system/controlDict", "writeInterval 200;")
        coal.add_soot(case, "ScTar 0.5;", True, Ytar=0.01).run(0.04)
        reach = 2 * math.sqrt(flows.MU / flows.density(300) / 0.5 * 0.04)
        self.assertWithin(case.cells("Ytar")[10],
                          0.01 * math.erfc(1.05e-3 / reach), 0.01)


class WithCoal(SootTest):
    def furnace(self, step, entries="", model=None, coupled=False,
                solver=None, gas=None):
        case = coal.duct(self.new_case(), step, 1700, gas or LEAN, 40, solver,
                         speed=2)
        cloud = coal.add_coal(
            case, "type coneInjection; positionAxis (((0.001 0.005 0.005) "
            "(1 0 0))); Umag constant 2; thetaInner constant 0; thetaOuter "
            "constant 0; flowRateProfile constant 1; duration 1; massTotal "
            "2e-6; massFlowRate 2e-6; parcelsPerInjector "
            f"{1000 if step else 1};" + clouds.sized(3e-5), coupled=coupled,
            **({"model": model} if model else {}))
        case.add("system/controlDict", "writeInterval 20;")
        return coal.add_soot(case, entries), cloud

    def test_steady_tar_is_cpds_yield_or_a_share_of_another_model(self):
        for solver in ("simpleCoalParcelFoam", "simpleReactingParcelFoam"):
            case, _ = self.furnace(None, "tarShare 0.4;", coal.SINGLE_RATE,
                                   solver=solver)
            self.assertWithin(self.balance(case.run(40), "tar")["made"],
                              0.4 * 0.5 * 2e-6, 1e-6)
            self.assertBalances(case, 1e-6)
        case, _ = self.furnace(None)
        self.assertTrue(0.22 < self.balance(case.run(20), "tar")["made"]
                        / (0.9 * 2e-6) < 0.27)

    def test_another_model_without_a_share_gets_a_warning(self):
        case, _ = self.furnace(None, model=coal.SINGLE_RATE)
        self.assertIn("gives no tar", case.run(1).log)

    def check_restart_and_ranks(self, case, limit):
        twin, ranks = case.copy(), case.copy()
        case.run(0.04)
        twin.run(0.02).run(0.04)
        ranks.run(0.04, (2, 1, 1))
        for other in (twin, ranks):
            for name in (*FIELDS, "O2", "T"):
                self.assertSame(other.cells(name), case.cells(name), limit)

    def test_a_restart_and_two_ranks_equal_a_straight_run(self):
        """One way: with a coupled cloud the stock solver's restart is off."""
        case, cloud = self.furnace(1e-3, solver="coalChemistryFoam")
        case.add(f"constant/{cloud}Properties", "subModels { injectionModels {"
                 "first { " + clouds.placed(case, [(0.001, 0.005, 0.005)],
                                            3e-5,
                                            (2, 0, 0), 1e-8) + " } } }")
        # The stock tracking shifts a parcel that changes rank by 1e-6.
        self.check_restart_and_ranks(case, 1e-5)

    def test_so_they_do_when_soot_is_coupled(self):
        case = coal.duct(self.new_case(), 1e-3, 1700, LEAN, 40, speed=2)
        coal.add_soot(case, "coupled yes; thermophoresis yes; "
                      "tarSpecies { C6H6 1; }", True, Ytar=1e-3)
        case.add("system/controlDict", "writeInterval 20;")
        # The solver stores neither this term nor its error in continuity.
        case.add("constant/thermophysicalProperties", "dpdt no;")
        case.add("system/fvSolution", "PIMPLE { nOuterCorrectors 4; }")
        self.check_restart_and_ranks(case, 1e-6)


class Coupled(SootTest):
    GAS = {"O2": 0.05, "OH": 1e-3, "CO2": 0.1, "H2O": 0.1}
    ALL = ("coupled yes; tarSpecies { C6H6 0.8; CO 0.2; } "
           "oxidationByOH yes; gasification yes;")

    def contents(self, gas, held, T):
        """Of each element [kmol], and the enthalpy [J], with a kg of gas."""
        masses = {name: gas.get(name, 0) for name in coal.SPECIES}
        masses["C6H6"] += 0.8 * held
        masses["CO"] += 0.2 * held
        return [sum(mass * coal.SPECIES[name][0][i] / coal.molar_mass(name)
                    for name, mass in masses.items()) for i in range(4)] + [
            sum(mass * (coal.SPECIES[name][1] + coal.SPECIES[name][2] * T)
                for name, mass in masses.items())]

    def found(self, case, cell):
        def value(name):
            return case.cells(name)[cell]
        return self.contents({name: value(name) for name in coal.SPECIES},
                             value("Ytar") + value("Ysoot"), value("T"))

    def test_a_closed_box_keeps_its_elements_and_its_energy(self):
        for step, tar in ((2e-5, 0.01), (2e-3, 0.05)):
            case = coal.box(self.new_case(), step, 200, 1700, self.GAS)
            case.add("system/fvSolution", "PIMPLE { nOuterCorrectors 4; }")
            coal.add_soot(case, self.ALL, Ytar=tar).run()
            rho, before = case.cells("rho")[0], coal.density(1700, self.GAS)
            start = self.contents(coal.filled(self.GAS), tar, 1700)
            end = self.found(case, 0)
            for i, name in enumerate("CHON"):
                self.assertWithin(rho * end[i], before * start[i], 1e-3,
                                  f"{name} at {step} s")
            heat = before * tar * 3e7
            self.assertGreater(case.cells("T")[0], 1800)
            self.assertWithin(
                heat + rho * end[4] - case.cells("p")[0],
                heat + before * start[4] - coal.PRESSURE, 1e-2, "energy")

    def test_a_steady_duct_does_so_too(self):
        case = coal.duct(self.new_case(), None, 1700, self.GAS, 50)
        case.add("system/fvSolution", "relaxationFactors { equations { "
                 '".*" 0.9; } }')
        case.add("system/controlDict", "writeInterval 600;")
        case.add("constant/thermophysicalProperties", "".join(
            f"{name} {{ transport {{ mu 1e-9; }} }}" for name in coal.SPECIES))
        coal.add_soot(case, self.ALL, True, Ytar=0.03).run(600)
        gain = case.wall("phi", "outlet")[0] / -case.wall("phi", "inlet")[0]
        start = self.contents(coal.filled(self.GAS), 0.03, 1700)
        end = self.found(case, -1)
        for i, name in enumerate("CHON"):
            self.assertWithin(gain * end[i], start[i], 1e-5, name)
        heat = 0.03 * 3e7
        self.assertLess(case.cells("O2")[-1], 0.6 * self.GAS["O2"])
        self.assertWithin(heat + gain * end[4], heat + start[4], 1e-3, "heat")

    def test_a_clouds_tar_is_held_back_from_the_gas(self):
        found = {}
        for entries in ("coupled no;", "coupled yes;"):
            case, _ = WithCoal.furnace(self, None, entries, coupled=True,
                                       gas={"CO2": 0.1})
            case.add("system/controlDict", "writeInterval 300;")
            case.run(300)
            flow = case.wall("phi", "outlet")[0]
            found[entries] = [flow * case.cells(name)[-1]
                              for name in ("CH4", "Ytar", "Ysoot")]
        methane, tar, soot = found["coupled yes;"]
        self.assertGreater(soot, 0.3 * methane)
        self.assertWithin(methane + (tar + soot) / 2,
                          found["coupled no;"][0], 0.005)


class BadInput(SootTest):
    def test_each_fault_is_named(self):
        case = coal.box(self.new_case(), 1e-3, 1, 1700, LEAN,
                        names=("N2", "O2", "CH4", "H2O"))
        for entries, fields, message in (
                ("ScSot 1;", {}, "'ScSot' is unknown"),
                ("number constant;", {}, "transported, fixed"),
                ("numberDensity 1e16;", {}, "without 'number fixed'"),
                ("formation { E 198.9; }", {}, "in J/kmol"),
                ("tarShare 0.5;", {}, "needs a cloud"),
                ("coupled yes;", {}, "'tarSpecies' is missing"),
                ("coupled yes; tarSpecies { CH4 1; }", {}, "species CO2"),
                ("coupled yes; tar empirical;", {}, "conserve mass"),
                ("", {"Ysoot": 0.1}, "no particles in Nsoot"),
                ("", {"Ytar": 2}, "from 0 to 1")):
            twin = coal.add_soot(case.copy(), entries, **fields)
            code, output = run([twin.solver], twin.path)
            self.assertEqual(code, 1, entries)
            self.assertIn(message, output)
            self.assertNotIn("\nTime = ", output)
