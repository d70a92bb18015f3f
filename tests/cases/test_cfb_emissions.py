# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""cfbFoam's limestone, oxy-fuel firing and nitrogen oxides."""

import math

import riser
from foamcase import FULL, CaseTest, run
from riser import balance, change

MOLES = 1e3 * riser.PRESSURE / (riser.R * 1100)  # in a m3

LIMESTONE = """sorbents { limestone { flow 0.3; sizeShares (10 20 40 30 0 0);
    composition { CaCO3 95; inert 5; } attrition 2e-5; patches (grid); } }"""

OXYGEN = """#remove gases
    gases { oxygen { flow 3.4; temperature 500; patches (grid);
            composition { O2 0.97; Ar 0.03; } }
        recycled { flow 14; temperature 500; patches (grid);
            composition wetFlueGas; } }
    fuels { bark { flow 0.8; } }"""


def table(case, report, key):
    return {row.name: row.values[key] for row in case.rows(report)}


class StirredSorbent(CaseTest):
    """A trace of it goes round the riser for 5060 s, in a gas that it cannot
    change. That is a stirred tank, with Myöhänen's rates written anew."""

    def shares(self, gas, stone, entries=""):
        case = riser.riser(self.new_case(), (1, 1, 20), f"""
            gases {{ primary {{ composition {{ {gas} }} }} }}
            inerts {{ sand {{ flow 0.01; }} }} bed {{ netFlux 50; }}
            sorbents {{ stone {{ flow 1e-7; temperature 1100; patches (grid);
                sizeShares (0 1); attrition 0; composition {{ {stone} }}
                {entries} }} }}""").run()
        return case.rows("sorbentSizes")[-1].values

    def test_calcination_and_carbonation(self):
        equilibrium = 4.137e7 * math.exp(-20474 / 1100)
        k = 1.22 * math.exp(-4026 / 1100) * 0.3 * 100.09 * (equilibrium - 0.1)
        self.assertWithin(
            self.shares("N2 0.9; CO2 0.1;", "CaCO3 1;",
                        "calcination (1 1e-3);")["CaCO3"],
            1 / (1 + 1e-3 * k * 5060), 0.005, "carbonate left")
        k = 0.0169 * math.exp(-3488 / 1100) * 20 * 56.08 * (0.8 - equilibrium)
        self.assertWithin(
            self.shares("N2 0.2; CO2 0.8;", "CaO 1;",
                        "carbonation 1e-3;")["CaO"],
            1 / (1 + 1e-3 * k * 5060), 0.005, "oxide left")

    def test_sulphation_and_direct_sulphation(self):
        X = self.shares("N2 0.898; O2 0.1; SO2 0.002;", "CaO 1;")["CaSO4"]
        k = 0.001 * math.exp(-2400 / 1100) * 20 * 56.08 * 0.002 * MOLES * 0.5
        self.assertWithin(X / 5060, k * (1 - X) * math.exp(-8 * X), 0.005,
                          "sulphation")
        k = (0.01 * math.exp(-3031 / 1100) * 0.3 * 100.09
             * (0.002 * MOLES) ** 0.9 * (0.8 * MOLES) ** -0.75)
        self.assertWithin(
            self.shares("N2 0.098; O2 0.1; CO2 0.8; SO2 0.002;",
                        "CaCO3 1;")["CaCO3"],
            1 / (1 + k * 5060), 0.005, "carbonate left")

    def test_desulphation_leaves_the_sulphide_alone(self):
        found = self.shares("N2 0.9; CO 0.1;", "CaSO4 0.6536; CaS 0.3464;",
                            "desulphation 20;")
        k = 20 * 0.005 * math.exp(-10000 / 1100) * 0.1 * 136.14 * 0.1 * MOLES
        self.assertWithin(found["CaSO4"], 0.5 / (1 + k * 5060), 0.005,
                          "sulphate left")
        self.assertWithin(found["CaS"], 0.5, 1e-3)

    def test_calcining_takes_its_heat_and_gives_its_gas(self):
        found = balance(riser.riser(self.new_case(), (1, 1, 20), """
            sorbents { stone { flow 0.01; temperature 1100; patches (grid);
                sizeShares (0 1); composition { CaCO3 1; } } }""").run())
        moles = 0.01 / 100.09
        self.assertWithin(found["sorbentHeat"], -178.3e6 * moles, 0.01, "heat")
        self.assertWithin(found["flueGasFlow"] - 1.5, 44.01 * moles, 0.01)
        self.assertWithin(1100 - found["exitTemperature"],
                          177e6 * moles / (1.5 * 1187 + 0.01 * 1200), 0.02,
                          "fall in T")


class SorbentInABoiler(riser.BoilerTest):
    def test_it_balances_alike_on_any_ranks_and_after_a_restart(self):
        case = self.boiler(LIMESTONE + """
            sorbents { ash { flow 0.05; sizeShares (50 50 0 0 0 0);
                composition { CaO 40; CaSO4 30; CaS 5; inert 25; }
                dispersionFactor 2; points { one { position (1 1 3); } } } }
            nitrogenOxides {} referenceOxygen 0.03;
            tolerances { elements 1e-7; energy 1e-7; temperature 1e-4; }""")
        twins = [case.copy() for _ in range(3)]
        found = balance(case.run())
        self.assertLess(found["nitrogenBalanceError"], 1e-6)
        ash = sum(found[name] / (1 - found["charIn" + name[0].upper()
                                           + name[1:]])
                  for name in ("flyAsh", "bottomAsh"))
        self.assertWithin(found["flueGasFlow"] + ash, 21.05, 1e-4, "mass")
        for report, gases in (("gasBudgets", ("SO2", "CO2")),
                              ("nitrogenPaths", ("HCN", "NH3", "NO", "N2O"))):
            for gas in gases:
                rates = table(case, report, gas).values()
                self.assertLess(abs(sum(rates)), 1e-4 * max(rates), gas)

        dry = 1 - found["flueH2O"]
        ppm = (1e6 * found["flueSO2"] / dry * (20.95 - 3)
               / (20.95 - 100 * found["flueO2"] / dry))
        self.assertWithin(table(case, "emissions", "mgPerNm3AtReference")
                          ["SO2"], 2.858 * ppm, 1e-3)
        self.assertWithin(
            table(case, "emissions", "mgPerMJ")["SO2"],
            1e12 * 2.858 * found["flueSO2"] * found["flueGasNormalFlow"]
            * found["stackGasFlow"] / found["flueGasFlow"]
            / found["firingRate"], 1e-3)
        if FULL:
            self.check_twins(case, twins)

    def check_twins(self, case, twins):
        twins[0].run(split=(1, 1, 2))
        twins[1].add("system/controlDict", "endTime 5;")
        self.assertEqual(run(["cfbFoam"], twins[1].path)[0], 1)
        twins[1].run(600, split=(2, 1, 1))
        twins[2].run_with_an_empty_rank()
        for twin in twins:
            self.assertAlike(case, twin, 1e-3)
            self.assertSame(twin.cells("NO"), case.cells("NO"), 1e-3)

    def test_it_converges_on_both_sides_of_the_calcination_temperature(self):
        carbonate = []
        for power in (0, 2, 4, 5, 6, 8):
            found = balance(self.boiler(
                OXYGEN + LIMESTONE
                + f"heatSources {{ burner {{ power {power}e6; }} }}").run())
            carbonate.append(found["carbonateInAsh"])
            self.figures.append(
                f"{found['time']:.0f} iterations at "
                f"{found['bedTemperature']:.0f} K: {carbonate[-1]:.3f}")
        self.assertGreater(carbonate[0], 0.5)
        self.assertLess(carbonate[-1], 0.05)
        self.assertTrue(any(0.05 < share < 0.5 for share in carbonate))

    def test_recycled_gas_that_is_given_equals_the_closed_loop(self):
        for kind in ("wet", "dry"):
            case = self.boiler(OXYGEN + LIMESTONE + f"""gases {{ recycled {{
                composition {kind}FlueGas; }} }} nitrogenOxides {{ }}""")
            twin = case.copy()
            found = balance(case.run())
            gas = {name: found["flue" + name]
                   for name in ("O2", "CO2", "H2O", "SO2", "CO")}
            gas["Ar"] = case.cells("Ar")[-1]
            gas["N2"] = 1 - sum(gas.values())
            gas["H2O"] *= kind == "wet"
            listed = "".join(f"{name} {share / sum(gas.values())};"
                             for name, share in gas.items())
            change(twin, "gases { recycled { #remove composition\n"
                   f"composition {{ {listed} }} recirculated yes; }} }}").run()
            for key in ("flueCO2", "flueH2O", "sulphurCapture",
                        "exitTemperature", "stackGasFlow"):
                self.assertWithin(balance(twin)[key], found[key], 0.01)
            closed, given = (table(one, "emissions", "mgPerMJ")
                             for one in (case, twin))
            for name in ("SO2", "NO", "N2O"):
                self.assertWithin(given[name], closed[name], 0.02, name)

    def test_each_fault_is_named(self):
        case = self.boiler(LIMESTONE)
        for entries, message in (
                ("sorbents { limestone { composition { CaCO3 50; } } }",
                 "composition"),
                ("sorbents { limestone { composition { CaCO3 0; inert 100; } "
                 "} }", "has no calcium"),
                ("sorbents { limestone { sulphation (1 1); } }", "list of 6"),
                ("sorbents { limestone { sulfation 1; } }", "is unknown"),
                ("sorbents { sand { $limestone; } }", "sand"),
                ("referenceOxygen 6;", "up to 0.2"),
                ("nitrogenOxides { NOOnChar { A -1; } }", "0 or more"),
                ("nitrogenOxides { inFeeds { third { NO 1e-4; } } }",
                 "secondary"),
                ("gases { recycled { recirculated no; } }", "cannot be off")):
            code, output = run(["cfbFoam"], change(case.copy(), entries).path)
            self.assertEqual(code, 1, entries + output[-600:])
            self.assertIn(message, output.split("FATAL")[1])
            self.assertNotIn("Time = ", output)


class NitrogenOxides(riser.BoilerTest):
    def test_plug_flow_decays_exponentially_and_keeps_its_nitrogen(self):
        case = riser.riser(self.new_case(), (1, 1, 500), """
            dispersion { gas { vertical 1e-9; } }
            gases { primary { composition { N2 0.998; O2 0.002; } } }
            nitrogenOxides { HCNBranching { A 0; }
                inFeeds { primary { N2O 1e-4; HCN 2e-4; } } }""").run()
        seconds = 10 * 0.998 * riser.density(1100, 28.022) / 1.5
        ppm = table(case, "emissions", "ppmWet")
        self.assertWithin(ppm["N2O"], 100 * math.exp(
            -1.75e8 * math.exp(-23800 / 1100) * seconds), 1e-3, "N2O")
        self.assertWithin(ppm["HCN"], 200 * math.exp(
            -2.14e5 * math.exp(-10000 / 1100) * 0.002 * MOLES * seconds),
            0.003, "HCN")
        self.assertWithin(ppm["NO"] + ppm["HCN"], 200, 1e-5)

    def test_the_known_trends(self):
        def emitted(entries):
            case = self.boiler("nitrogenOxides {}" + entries).run()
            found = table(case, "emissions", "mgPerMJ")
            self.figures.append(f"NO {found['NO']:.3g}, N2O {found['N2O']:.3g}"
                                " mg/MJ: " + entries[:70])
            return found
        usual = emitted("")
        self.assertLess(emitted("heatSources { burner { power 3e6; } }")
                        ["N2O"], 0.8 * usual["N2O"])
        self.assertLess(usual["NO"], 0.95 * emitted(
            "gases { primary { flow 15.9; } secondary { flow 0.1; } }")["NO"])
        self.assertGreater(emitted(LIMESTONE)["NO"], 1.01 * usual["NO"])
