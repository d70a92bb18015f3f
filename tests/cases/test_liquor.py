# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Black liquor that is sprayed, burns, and falls or is carried over."""

import math
import statistics

import carryover
import clouds
import coal
import flows
import liquor
import meshes
from foamcase import CaseTest
from liquor import GAS, SOLIDS

CLOUD = "constant/ashProperties"
OWN_CLOUD = "constant/reactingCloud1Properties"


def share_below(diameter):
    return statistics.NormalDist(1, 0.2).cdf(math.sqrt(diameter / 2.5e-3))


class OneDrop(CaseTest):
    def test_its_stages_take_the_times_of_the_closed_forms(self):
        case = clouds.still_box(self.new_case(), 1, 1, (1, 1, 1), GAS)
        liquor.use_flue_gas(case)
        clouds.add_cloud(case, clouds.placed(case, [clouds.MIDDLE], 2e-3), "")
        liquor.burn(case)
        past = 0
        for stage, lasts in enumerate((0.6811, 0.6858, 7.674, 17.76), 1):
            for error in (-0.005, 0.005):
                # A parcel flies its first step twice.
                time = past + lasts * (1 + error)
                twin = case.copy()
                twin.add("system/controlDict", f"deltaT {time / 2};")
                twin.run(end=time / 2)
                self.assertAlmostEqual(twin.parcels("age")[0], time)
                self.assertEqual(twin.parcels("progress")[0] >= stage,
                                 error > 0, f"stage {stage}")
            past += lasts
        self.assertWithin(twin.parcels("rho")[0], 1950, 1e-9)
        self.assertEqual(twin.parcels("liquidFraction"), [1])
        self.assertIn("lacks gravity or drag", twin.summary)

    def test_the_swollen_char_falls_slowly_and_the_bead_fast(self):
        """The speeds are by another law of drag, which differs by some 3%."""
        solids = SOLIDS * liquor.DENSITY
        for oxygen, size, density in (
                (0, 6e-3, solids * (liquor.CHAR + liquor.SMELT) / 27),
                (0.21, 2e-3 * (solids * liquor.OXIDISED / 1950) ** (1 / 3),
                 1950)):
            gas, speed = flows.density(GAS), 1
            for _ in range(50):
                reynolds = gas * speed * size / liquor.MU
                speed = ((density - gas) * 9.81 * size ** 2
                         / (18 * liquor.MU * liquor.drag(reynolds)))
            case = flows.flow(self.new_case(), meshes.box(
                (200, 1, 1), (4, 1, 1), ends="wall"), 0, 0.1, temperature=GAS)
            liquor.use_flue_gas(case)
            flows.set_gravity(case, "(9.81 0 0)")
            clouds.add_cloud(case, clouds.placed(case, [(1, 0.5, 0.5)], 2e-3),
                             liquor.FORCES)
            liquor.burn(case, liquor.FURNACE + f"oxygenMoleFraction {oxygen};")
            case.add("system/controlDict", "writeInterval 100;")
            self.assertWithin(case.run(end=10).parcels("U")[0][0], speed, 0.04,
                              "speed")


class Furnace(CaseTest):
    def test_what_is_carried_over_follows_another_integration(self):
        low, high = 2e-4, 6e-3
        for _ in range(10):
            size = math.sqrt(low * high)
            low, high = ((size, high) if liquor.rises_out(size, 4, 5, 25)
                         else (low, size))
        case = liquor.shaft(self.new_case(), 4, 25, liquor.gun(
            "(5 3 3)", "(0 1 0)", "speed 0.1; massFlowRate 2; fanAngle 360;"
            "parcelsPerSecond 2000;"))
        case.add(CLOUD, "solution { maxCo 0.02; }")
        (total,) = (row.values for row in case.run().rows("ash.carryover"))
        self.assertWithin(total["firingRate"], 2, 1e-9)
        self.assertEqual(total["caught"] + total["walls"], 0)
        self.assertLess(total["inFlight"], 0.01)
        found = 2.5e-3 * statistics.NormalDist(1, 0.2).inv_cdf(
            total["carriedOver"]) ** 2
        self.assertWithin(found, low, 0.03, "the largest drop that rises")
        for row in (row.values for row in case.rows("ash.fates")):
            top = min(1, row["maxDiameter"])
            self.assertAlmostEqual(
                row["firingRate"] / 2,
                share_below(top) - share_below(row["minDiameter"]), delta=2e-3)
            if not row["minDiameter"] < found < top:
                self.assertEqual(row["carriedOver"], top < found)

    def test_a_bias_gives_small_drops_more_parcels_and_no_more_mass(self):
        case = liquor.shaft(self.new_case(), 4, 25, liquor.gun(
            "(5 3 3)", "(0 1 0)", "speed 0.1; massFlowRate 2; fanAngle 360;"
            "parcelsPerSecond 1000; smallDropBias 3;")).run()
        self.assertWithin(case.report("ash.carryover", "firingRate")[0], 2,
                          1e-9)
        for row in (row.values for row in case.rows("ash.fates")):
            below, above = (share_below(min(1, row[key]))
                            for key in ("minDiameter", "maxDiameter"))
            self.assertAlmostEqual(row["firingRate"] / 2, above - below,
                                   delta=0.01 * above ** (2 / 3))
            self.assertAlmostEqual(row["parcels"] / 1000, above ** (1 / 3)
                                   - below ** (1 / 3), delta=0.02)

    def test_drops_in_a_cold_gas_are_warned_of(self):
        case = liquor.shaft(self.new_case(), 4, 25, liquor.gun(
            "(5 3 3)", "(0 1 0)", "speed 1; massFlowRate 2; "
            "parcelsPerSecond 50;"))
        self.assertNotIn("too cold", case.copy().run().summary)
        flows.set_temperature(case, 400)
        liquor.burn(case, "bed (inlet); radiationTemperature 400;")
        self.assertIn("too cold", case.run().summary)

    def test_the_fates_and_the_deposit_agree_on_two_ranks(self):
        """One wall is the furnace's, and the other catches molten smelt."""
        case = liquor.shaft(self.new_case(), 6, 25, liquor.gun(
            "(5 3 3)", "(0 0 1)", "speed 9; massFlowRate 2; fanAngle 360;"
            "parcelsPerSecond 500;"))
        liquor.burn(case, liquor.FURNACE + "bed (inlet); walls (wallLow);")
        case.deposit("patches (wallHigh); endTime 1;")
        case.add("system/controlDict", "endTime 2;")
        twin = case.copy().run(split=(2, 1, 1))
        total = case.run().rows("ash.carryover")[0].values
        for fate in ("bed", "walls", "caught", "escaped"):
            self.assertGreater(total[fate], 0.02, fate)
            self.assertWithin(twin.rows("ash.carryover")[0].values[fate],
                              total[fate], 1e-6)
        balance = case.balance("ash")
        self.assertLess(balance["error"], 1e-9)
        self.assertWithin(balance["escaped"], 2 * total["escaped"] * SOLIDS
                          * liquor.OXIDISED, 0.15)
        hits = {row.name: 0 for row in case.rows("impacts")}
        for row in case.rows("impacts"):
            hits[row.name] += row.values["parcels"]
        self.assertEqual(hits, {"ash/wallHigh": round(500 * total["caught"])})
        self.assertIn("before its char has burnt", case.summary)
        self.assertNotIn("density", case.summary)

        # The deposit melts as the liquor's own smelt.
        self.assertWithin(case.report("melting", "chloride", "wallHigh")[-1],
                          0.59 * 0.5 / 35.453 / (19 / 22.99 + 2.2 / 39.098),
                          1e-4)

    def test_a_gun_sprays_as_the_mill_describes_it(self):
        case = liquor.shaft(self.new_case(), 1, 25, liquor.gun(
            "(5 3 3)", "(0 -1 0)", "tilt -20; drySolidsPerDay 324;"
            "nozzleDiameter 0.02; fanAngle 60; spreadAngle 0;"
            "parcelsPerSecond 3e4;"), step=0.005)
        case.replace(CLOUD, liquor.FORCES, "")
        case.add("system/controlDict", "writeInterval 2;")
        velocities = case.run(end=0.01).parcels("U")
        self.assertWithin(case.report("ash.carryover", "firingRate")[0], 5,
                          1e-9)
        speed = 5 / (1400 * math.pi * 1e-4)
        self.assertSame([math.hypot(*u) for u in velocities], [speed] * 300,
                        1e-9)
        self.assertSame([math.degrees(math.atan2(x, -y))
                         for x, y, _ in velocities], [-20] * 300, 1e-9)
        sideways = [math.degrees(math.asin(u[2] / speed)) for u in velocities]
        self.assertSame([min(sideways), max(sideways)], [-30, 30], 0.02)

    def test_bad_input(self):
        case = liquor.shaft(self.new_case(), 4, 25, liquor.gun(
            "(5 3 3)", "(0 1 0)",
            "speed 9; massFlowRate 2; parcelsPerSecond 9;"))
        for old, new, message in (
                ("(5 3 3)", "(5 3 9)", "'position' is outside the mesh"),
                ("(0 1 0)", "(1 0 0)", "'direction' is vertical"),
                ("speed 9", "nozzleDiameter 24", "It is in metres"),
                ("drySolids 0.75", "drySolids 75", "a fraction from"),
                ("14.2e6", "14.2", "J for each kg"),
                ("S 5.5; Na 19", "S 19; Na 5.5", "too little Na and K"),
                ("T0 403", "T0 130", "the liquor's temperature"),
                ("oxygenMoleFraction 0.05;", "", "gas without O2"),
                ("bed (inlet)", "bed (inlt)", "Did you mean 'inlet'"),
                ("Model deposition", "Model none", "has 'wallLow' in neither"),
                ("coupled no", "coupled yes", "'coupled' must be no")):
            twin = case.copy()
            twin.replace(CLOUD, old, new)
            self.assertIn(message, twin.fail())
        case.add(CLOUD, "solution { maxTrackTime 1; }")
        self.assertIn("its fate is not known", case.run().summary)


class ReactingGas(CaseTest):
    def couple(self, case, injection, steady):
        clouds.add_cloud(case, injection, "sphereDrag;", steady=steady,
                         name="reactingCloud1")
        case.write("constant/firesideProperties", carryover.SMELT)
        liquor.burn(case, "ash smelt;", "reactingCloud1")
        case.add(OWN_CLOUD, """solution { coupled yes; calcFrequency 1;
            interpolationSchemes { U cell; T cell; rho cell; G cell; } }
            constantProperties { constantVolume no; }
            subModels { compositionModel singleMixtureFraction;
                singleMixtureFractionCoeffs { phases (gas { }
                    liquid { H2O 1; } solid { ash 1; });
                    YGasTot0 0; YLiquidTot0 0; YSolidTot0 1; }
                patchInteractionModel standardWallInteraction;
                standardWallInteractionCoeffs { type rebound; }
                phaseChangeModel none; devolatilisationModel none;
                surfaceReactionModel none; }""")

    def test_the_radiation_and_the_gas_give_the_heat_of_drying(self):
        case = coal.box(self.new_case(), 0.05, 1, GAS, {"O2": 0.1}, (1, 1, 1))
        flows.add_radiation(case, GAS)
        case.write("constant/fvOptions", "")
        self.couple(case, clouds.placed(case, [clouds.MIDDLE], 2e-3), False)
        case.add(OWN_CLOUD, "subModels { radiation on; }")
        dried = case.run().parcels("progress", "reactingCloud1")[0]
        booked = {name: case.cells("reactingCloud1:" + name, "value")[0]
                  for name in ("hsTrans", "radAreaP", "radAreaPT4",
                               "rhoTrans_H2O")}
        steam = 1e-9 * (1 - SOLIDS) * dried
        self.assertWithin(booked["rhoTrans_H2O"], steam, 1e-9)
        radiated = 0.9 * 4 * carryover.SIGMA * (
            GAS ** 4 * booked["radAreaP"] - booked["radAreaPT4"])
        self.assertGreater(radiated, 0.7 * steam * 2.26e6)
        # The gas counts its steam's enthalpy from 0 K.
        self.assertWithin(
            radiated - booked["hsTrans"] + steam * 2400 * 298.15,
            steam * (2.442e6 - 4200 * (403 - 298.15) + 3 * 2000 * 20), 1e-6)

    def test_mass_elements_and_energy_balance(self):
        """Small drops burn out in a duct, and leave as beads. The gun is far
        enough from the inlet for nothing to diffuse out there."""
        inlet, flow, speed = {"O2": 0.23}, 2e-6, 2
        case = coal.duct(self.new_case(), None, 1500, inlet, 20,
                         "simpleReactingParcelFoam", speed, 8)
        flows.set_gravity(case, "(0 -1e-9 0)")
        self.couple(case, liquor.gun(
            "(1.3 0.005 0.005)", "(1 0 0)", f"speed 2; massFlowRate {flow};"
            "fanAngle 0; spreadAngle 0; medianDiameter 1.2e-4; sizeSpread 0.1;"
            "parcelsPerSecond 5;"), True)
        case.add(OWN_CLOUD, "solution { maxTrackTime 20; sourceTerms { "
                 "schemes { h semiImplicit 0.5; } } }")
        case.add("system/fvSchemes", "divSchemes { default Gauss upwind; }")
        case.add("system/controlDict", "writeInterval 200;")
        case.run(end=200)

        entering = coal.density(1500, inlet) * speed * 1e-4
        leaving = case.wall("phi", "outlet")[0]
        gained = {gas: leaving * case.cells(gas)[-1]
                  - entering * coal.filled(inlet).get(gas, 0)
                  for gas in coal.SPECIES}
        solids = flow * SOLIDS
        self.assertWithin(leaving - entering,
                          flow - solids * liquor.OXIDISED, 2e-5, "mass")
        water = flow * (1 - SOLIDS) / 18.015
        sulphate = 0.055 / 32.06
        carbonate = (0.19 / 22.99 + 0.022 / 39.098
                     - 0.005 / 35.453) / 2 - sulphate
        salts = (carbonate, 0, 3 * carbonate + 4 * sulphate)
        for i, element in enumerate("CHO"):
            self.assertWithin(
                sum(mass * coal.SPECIES[gas][0][i] / coal.molar_mass(gas)
                    for gas, mass in gained.items()),
                solids * (liquor.ANALYSIS[element] / 100
                          / coal.ATOMIC_MASSES[i] - salts[i])
                + (0, 2, 1)[i] * water, 2e-5, element)

        # What the gas would give if it were burnt and cooled to 298 K
        def heat(gas, temperature):
            def own(of):
                _, formation, capacity = coal.SPECIES[of]
                return coal.molar_mass(of) * (formation + capacity * 298.15)
            c, h, o, n = coal.SPECIES[gas][0]
            burning = (own(gas) + (c + h / 4 - o / 2) * own("O2")
                       - c * own("CO2") - h / 2 * own("H2O")
                       - n / 2 * own("N2"))
            return (burning / coal.molar_mass(gas)
                    + coal.SPECIES[gas][2] * (temperature - 298.15))

        last = case.cells("T")[-1]
        found = sum(
            leaving * case.cells(gas)[-1] * heat(gas, last)
            - entering * coal.filled(inlet).get(gas, 0) * heat(gas, 1500)
            for gas in coal.SPECIES) + solids * liquor.OXIDISED * (
                carryover.enthalpy(last) - carryover.enthalpy(298.15))
        steam = flow - solids + solids * 0.036 * 18.015 / 2.016
        self.assertWithin(found, solids * 14.2e6 - steam * 2.442e6 + (
            solids * 2000 + (flow - solids) * 4200) * (403 - 298.15), 2e-5,
            "energy")
