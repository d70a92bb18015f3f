# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""cfbFoam: each operator against an exact answer, then whole boilers."""

import math

import riser
from foamcase import CaseTest, run
from riser import balance, change

AIR = "gases { primary { composition { O2 0.2; N2 0.8; } } }"
AIR_MOLAR_MASS = 0.2 * 31.998 + 0.8 * 28.014


class Operators(CaseTest):
    def test_gas_and_solids_flow_evenly_and_drag_makes_the_pressure(self):
        case = riser.riser(self.new_case(), (2, 2, 50)).run()
        middle = 100
        solids = case.cells("solidsDensity")[middle]
        voidage = 1 - solids / 2500
        speed = 1.5 / (riser.density(1100) * voidage)
        self.assertSame(case.cells("solidsFlux")[middle], (0, 0, 2), 1e-6)
        self.assertSame(case.cells("U")[middle], (0, 0, speed), 1e-5)
        p = case.cells("p")
        self.assertWithin((p[middle - 4] - p[middle + 4]) / 0.4,
                          2 * solids * (speed - 2 / solids) / voidage, 1e-4,
                          "pressure gradient")

    def test_gas_spreads_sideways_as_a_fourier_series_says(self):
        case = riser.riser(self.new_case(), (40, 1, 200), """
            dispersion { gas { zoneTops (5); lateral (0.01 0.05);
            vertical 1e-9; } }
            gases { tracer { flow 1e-5; temperature 1100; composition { Ar 1; }
                points { one { position (0.0125 0.5 0.025); diameter 0.01; } }
                } }
            """).run()
        argon = case.cells("Ar")[-40:]
        speed = 1.5 / riser.density(1100) / 0.998
        spread = (0.01 + 0.05) * 5 / speed
        self.assertWithin(argon[0] * 40 / sum(argon), 1 + 2 * sum(
            math.cos(0.0125 * n * math.pi) ** 2
            * math.exp(-spread * (n * math.pi) ** 2) for n in range(1, 9)),
            0.01, "argon at the wall")

    def test_a_gas_burns_along_the_riser_at_its_rate(self):
        case = riser.riser(self.new_case(), (1, 1, 500), """
            dispersion { gas { vertical 1e-9; } }
            gases { primary { composition { O2 0.2; N2 0.79999; H2S 1e-5; } } }
            reactions { H2S { k 20; b 0.5; } }""").run()
        rate = 1e-3 * 20 * 0.2 ** 0.5 * 10 * AIR_MOLAR_MASS / 1.5
        self.assertWithin(case.cells("H2S")[-1], 1e-5 * math.exp(-rate), 0.005,
                          "H2S")

    def test_char_spreads_and_burns_as_a_fin_conducts(self):
        case = riser.riser(self.new_case(), (1, 1, 200), f"""{AIR}
            bed {{ netFlux 1e-6; }} dispersion {{ fuel {{ vertical 2; }} }}
            fuels {{ coke {{ {riser.COKE} flow 1e-6; patches (grid);
                combustion {{ rates 0.05; }} }} }}
            inerts {{ sand {{ flow 1e-9; }} }}""").run()
        k = 0.05 * 0.2 * 1000 * riser.PRESSURE / (riser.R * 1100)
        m = math.sqrt(k / 2)
        for cell in (0, 100, 199):
            self.assertWithin(
                case.cells("char_coke")[cell], 1e-6 / (2 * m) * math.cosh(
                    m * (10 - 0.05 * (cell + 0.5))) / math.sinh(10 * m), 0.01,
                "char")

    def test_volatiles_that_the_bed_carries_leave_exponentially(self):
        case = riser.riser(self.new_case(), (1, 1, 400), """
            dispersion { fuel { vertical 1e-6; } }
            separators { one { efficiencies (0 1); } }
            fuels { wood { analysis { proximate { basis asFired;
            fixedCarbon 20;
                volatiles 50; moisture 30; } ultimate { basis daf; C 60; H 6;
                O 34; } } flow 1e-6; sizeShares (1 0); patches (grid);
                convection 1; waterGas 0; boudouard 0; drying { rates 0.1;
                E 0; }
                devolatilisation { rates 0.05; c 0; E 0; } } }""").run()
        speed = 2 / 5.06
        for name, share, k in (("dryingRate", 0.3, 0.1),
                               ("devolatilisationRate", 0.5, 0.05)):
            self.assertWithin(case.cells(name)[199], 1e-6 * share * k / speed
                              * math.exp(-k * 5 / speed), 0.01, name)

    def test_the_wall_layer_gathers_from_the_roof_down_across_ranks(self):
        case = riser.riser(self.new_case(), (2, 2, 20), "wallLayer { "
                           "inflowVelocity 0.1; backflowVelocity 0.01; }")
        falling = case.run(split=(1, 1, 2)).cells("wallLayerDownflow")
        solids = case.cells("solidsDensity")[4:]
        wanted = sum(0.5 * (0.1 * x + 0.01 * 1500 * math.expm1(-4 * x / 1500))
                     for x in solids)
        self.assertWithin(sum(falling[4:8]), wanted, 1e-9)
        self.assertEqual(falling[:4], [0] * 4)
        self.assertWithin(sum(flux[2] for flux
                              in case.cells("solidsFlux")[40:44])
                          / 4, 2 + sum(falling[40:48]) / 2, 1e-5)

    def test_gas_and_solids_cool_exponentially_through_a_lining(self):
        case = riser.riser(self.new_case(), (1, 1, 400), """
            gases { primary { composition { N2 0; Ar 1; } } }
            dispersion { gas { vertical 1e-9; } solids { vertical 1e-9; } }
            heatTransfer { emissivity 0; convection 100; layerCoefficient 0; }
            walls { all { patches (left walls); coolantTemperature 500;
                thickness 0; refractory { thickness 0.01; conductivity 1; } } }
            """).run()
        gas, solids = 1.5 * 2.5 * riser.R / 39.948 + 0.115, 2 * 1150
        kept = math.exp(-50 * 40 / (gas + solids))
        start = gas * 600 / (gas + solids * (1 - kept))
        self.assertWithin(balance(case)["exitTemperature"] - 500, start * kept,
                          0.003, "exit over coolant")

    def test_a_falling_layer_cools_as_a_film_does(self):
        case = riser.riser(self.new_case(), (1, 1, 100), """
            gases { primary { flow 300; } } bed { netFlux 100; }
            wallLayer { inflowVelocity 0.1; backflowVelocity 0; }
            heatTransfer { emissivity 0; convection 0; layerCoefficient 5; }
            walls { all { patches (left walls); coolantTemperature 1090;
                thickness 0; } }""").run()
        # What joins the film and what the wall takes are both even.
        joining = 0.1 * 5.06 * 1150
        alpha = 5 * math.sqrt(-1500 * math.expm1(-4 * 5.06 / 1500))
        self.assertWithin(case.cells("T")[50] - case.cells(
            "wallLayerTemperature")[50], (case.cells("T")[50] - 1090) * alpha
            / (alpha + joining), 0.03, "the layer's fall in T")

    def test_measured_pressures_give_back_their_profile(self):
        def above(h):
            """kg/m2, for 600 exp(-1.2 h) + 4 exp(0.08 (10 - h))"""
            return 500 * math.exp(-1.2 * h) + 50 * math.exp(0.08 * (10 - h))
        taps = (0.2, 0.7, 1.5, 3, 5, 7, 9.5)
        values = " ".join(str(9.81 * (above(h) + 0.87 * h)) for h in taps)
        case = riser.riser(self.new_case(), entries=f"""#remove bed
            bed {{ netFlux 2; pressures {{ values ({values});
                heights ({" ".join(map(str, taps))}); }} }}""").run()
        for cell, h in ((0, 0.05), (30, 3.05), (99, 9.95)):
            self.assertWithin(case.cells("solidsDensity")[cell],
                              600 * math.exp(
                -1.2 * h) + 4 * math.exp(0.08 * (10 - h)), 1e-3)


class WellMixed(CaseTest):
    def test_a_coke_fire_matches_a_balance_without_dimensions(self):
        case = riser.riser(self.new_case(), (2, 2, 4), f"""
            gases {{ primary {{ temperature 298.15;
                composition {{ O2 0.2; N2 0; Ar 0.8; }} flow 3; }} }}
            inerts {{ sand {{ temperature 298.15; }} }}
            separators {{ one {{ efficiencies (1 0.99999);
                heatExchanger {{ conductance 1e3; coolantTemperature 600; }}
                }} }}
            dispersion {{ gas {{ lateral 3; vertical 3e3; }}
                fuel {{ lateral 1e3; vertical 1e5; }}
                solids {{ lateral 1e3; vertical 1e5; }} }}
            fuels {{ coke {{ {riser.COKE} flow 0.1; patches (grid);
                combustion {{ a 0.01; c 0.75; E 2e4; }} }} }}
            heatTransfer {{ emissivity 0; convection 50; layerCoefficient 0; }}
            walls {{ all {{ patches (left walls); coolantTemperature 600;
                thickness 0; }} }}""").run(5000)
        found = balance(case)

        moles = 3 / (0.2 * 31.998 + 0.8 * 39.948)
        carbon = 0.1 * found["carbonConversion"] / 12.011
        oxygen = 0.2 * moles - carbon

        def surplus(T):
            """With tangents to JANAF's enthalpies at 1200 K"""
            gas = (0.8 * moles * 20786 * (T - 298.15)
                   + oxygen * (29.761e6 + 35660 * (T - 1200))
                   + carbon * (44.473e6 + 56320 * (T - 1200)))
            return (carbon * 393.51e6 - gas
                    - (50 * 40 + 1 / (1 / 1e3 + 1 / 2300)) * (T - 600))
        T = 1200 + surplus(1200) / (surplus(1200) - surplus(1201))
        self.assertAlmostEqual(found["exitTemperature"], T, delta=1)
        self.figures.append(f"{found['exitTemperature']:.1f} K for {T:.1f}")
        self.assertWithin(found["flueO2"], oxygen / moles, 1e-3)

        k = (0.01 * 1250 / 200 * math.exp(-2e7 / (riser.R * T))
             * (oxygen / moles * 1e3 * riser.PRESSURE / (riser.R * T)) ** 0.75)
        self.assertWithin(found["charMass"], 12.011 * carbon / k, 0.01, "char")
        self.assertWithin(0.1 * (1 - found["carbonConversion"]),
                          1e-4 / 50.6 * found["charMass"], 0.02, "char lost")


class Boiler(riser.BoilerTest):
    def test_it_balances_alike_on_any_ranks_and_after_a_restart(self):
        case = self.boiler("tolerances { elements 1e-7; energy 1e-7; "
                           "temperature 1e-4; }")
        twins = [case.copy() for _ in range(3)]
        found = balance(case.run())
        self.figures.append(f"{found['time']:.0f} iterations")
        self.assertTrue(950 < found["exitTemperature"] < 1300, found)

        # By hand: the mass that enters is the mass that leaves.
        fly, bottom = (found[name] / (1 - found["charIn" + name[0].upper()
                                                + name[1:]])
                       for name in ("flyAsh", "bottomAsh"))
        self.assertWithin(found["flueGasFlow"] + fly + bottom, 20.7, 1e-4)
        self.assertWithin(sum(row.values["duty"] for row
                              in case.rows("wallDuties")),
                          found["wallDuty"], 1e-9)

        # The panel's layer ends at its lower edge.
        falling = case.cells("wallLayerDownflow")
        beside = 3 + 8
        self.assertGreater(falling[beside + 32 * 9], 0)
        self.assertEqual(falling[beside + 32 * 8], 0)

        for twin, split in zip(twins, ((1, 1, 2), (2, 1, 1))):
            self.assertAlike(case, twin.run(split=split), 1e-4)
        twins[2].add("system/controlDict", "endTime 5;")
        code, output = run(["cfbFoam"], twins[2].path)
        self.assertEqual(code, 1)
        self.assertIn("has not converged", output)
        self.assertAlike(case, twins[2].run(600), 1e-4)

    def test_the_bottom_ash_of_a_bed_gives_back_that_bed(self):
        case = self.boiler()
        twin = case.copy()
        flow = balance(case.run())["bottomAsh"]
        change(twin, f"bed {{ bottomAshFlow {flow}; }}")
        twin.replace("constant/boilerProperties", "mass 6000;", "")
        self.assertWithin(balance(twin.run())["bedMass"], 6000, 1e-3)
        for name in ("coal", "sand"):
            feed, fly, bottom = (sum(case.report("bedSizes", key, name))
                                 for key in ("feed", "flyAsh", "bottomAsh"))
            self.assertWithin(fly + bottom, feed, 1e-8)

    def test_it_converges_far_from_the_usual(self):
        for entries in (
                "fuels { coal { combustion { a 0.001; E 0; } } }",
                "fuels { coal { combustion { a 3e4; E 1e5; } } }",
                "reactions { CO { k 1e15; } H2 { k 1e8; } shift 10; }",
                "fuels { coal { waterGas 300; boudouard 300; } }",
                "gases { secondary { flow 3; } }", "bed { topDensity 15; }",
                "fuels { coal { analysis anthracite; flow 0.9; } }"):
            found = balance(self.boiler(entries).run())
            self.figures.append(f"{found['time']:.0f} iterations: {entries}")
            self.assertLess(found["elementBalanceError"], 1e-3)

    def test_a_large_boiler_converges_at_part_load_and_short_of_oxygen(self):
        for fuel, oxidant in (
                (11, "flow 130; composition air;"),
                (28, "flow 50; composition { O2 1; } } recycled { flow 230;"
                 "temperature 500; composition wetFlueGas; patches (grid);")):
            case = riser.riser(self.new_case(), (10, 4, 20), f"""
                #remove (sizes gases inerts bed wallLayer tolerances)
                gases {{ first {{ temperature 500; patches (grid);
                    {oxidant} }} }}
                fuels {{ coal {{ analysis highVolatileBituminous; flow {fuel};
                    sizeShares (5 5 10 20 30 30);
                    ash {{ sizeShares (20 20 20 20 10 10); }}
                    points {{ one {{ position (6 4 2); diameter 3; }}
                        two {{ $one; position (19 4 2); }} }} }} }}
                bed {{ mass 1.2e5; topDensity 2; }}
                walls {{ all {{ patches (left walls);
                    coolantTemperature 650; }} }}""", (25, 8, 44))
            found = balance(case.run())
            self.figures.append(f"{found['time']:.0f} iterations")
            self.assertWithin(found["firingRate"] / fuel, 25.9e6, 0.01)

    def test_each_fault_is_named(self):
        case = self.boiler()
        for entries, message in (
                ("fuels { coal { points { one { position (5 1 1); } } } }",
                 "feed one outside the furnace"),
                ("fuels { coal { points { one { direction (1 0 0); } } } }",
                 "outside the furnace"),
                ("fuels { coal { points { one { share 60; } } } }",
                 "add up to 60"),
                ("inerts { sand { sizeShares (0 10 40 40 0 0); } }",
                 "add up to 90"),
                ("inerts { sand { sizeShares (50 50); } }", "a list of 6"),
                ("inerts { coal { flow 1; patches (grid); } }",
                 "second feed named coal"),
                ("bed { circulatingSize 2e-3; }", "too low to circulate"),
                ("gases { primary { temperature 180; } }", "in K"),
                ("bed { mass 6; }", "does not fit the profile"),
                ("bed { mas 6; }", "is unknown"),
                ("separators { second { outlet roof; } }", "each outlet"),
                ("inerts { sand { attrition 1e-2; } } fuels { coal { ash { "
                 "attrition 1e-2; } } bark { ash { attrition 1e-2; } } }",
                 "Add sand")):
            twin = change(case.copy(), entries)
            code, output = run(["cfbFoam"], twin.path)
            self.assertEqual(code, 1, entries + output[-600:])
            self.assertIn(message, output)
