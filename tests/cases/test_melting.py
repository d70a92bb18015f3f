# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""lumpedMelting, and the drag of large particles."""

import math

import carryover
import clouds
import flows
import meshes
from clouds import MIDDLE, still_box
from foamcase import CaseTest


class Heating(CaseTest):
    def resting(self, start, gas, time, steps, entries="", diameter=2e-4,
                name="ash", mass=1e-6):
        """One parcel, which takes each step whole."""
        case = still_box(self.new_case(), time / steps, steps,
                         temperature=gas)
        clouds.add_cloud(
            case, clouds.placed(case, [MIDDLE], diameter, mass=mass), "",
            start, name=name)
        carryover.melt(case, entries, name)
        case.add(f"constant/{name}Properties", "solution { maxCo 1; }")
        return case

    def check(self, case, start, gas, cloud="ash", **more):
        found = case.parcels("T", cloud)[0]
        wanted = carryover.integrate(start, case.parcels("age", cloud)[0],
                                     2e-4, gas, **more)
        self.figures.append(f"from {start} K: {found:.3f} K, against "
                            f"{wanted:.3f}")
        self.assertAlmostEqual(found, wanted, delta=1)
        self.assertAlmostEqual(case.parcels("liquidFraction", cloud)[0],
                               carryover.liquid(found), delta=1e-5)
        return found

    def test_one_step_crosses_the_melting_range_either_way(self):
        hot = self.check(self.resting(300, 1400, 0.6, 1).run(), 300, 1400)
        self.assertGreater(hot, 1100)
        cold = self.check(self.resting(1300, 500, 0.3, 1).run(), 1300, 500)
        self.assertLess(cold, 900)

    def test_it_ends_partly_molten_at_any_step(self):
        for steps in (10, 40, 200):
            case = self.resting(300, 1073, 0.45, steps,
                                "radiationTemperature 1200;")
            found = self.check(case.run(), 300, 1073, surroundings=1200)
            self.assertTrue(905 < found < 1069, found)

    def test_radiation_from_the_case(self):
        case = self.resting(300, 1100, 0.2, 10)
        flows.add_radiation(case, 1100)
        self.check(case.run(), 300, 1100, surroundings=1100)

    def test_discrete_ordinates_from_the_start_and_after_a_restart(self):
        case = self.resting(300, 1100, 0.2, 10)
        flows.add_radiation(case, 1100)
        case.add("constant/radiationProperties", "radiationModel fvDOM; "
                 "fvDOMCoeffs { nPhi 1; nTheta 2; maxIter 20; }")
        case.write("constant/boundaryRadiationProperties",
                   '".*" { type lookup; emissivity 1; absorptivity 1; }')
        glow = carryover.SIGMA * 1100 ** 4 / math.pi
        flows.field(case, "IDefault", "1 0 -3 0", glow, wall=flows.fixed(glow))
        (case.path / "0/G").unlink()
        case.add("constant/ashProperties",
                 "solution { interpolationSchemes { G cellPoint; } }")
        case.add("system/controlDict", "writeInterval 5;")
        self.check(case.run(end=0.1).run(end=0.2), 300, 1100,
                   surroundings=1100)

    def test_in_the_stock_reacting_clouds(self):
        for solver in ("reactingParcelFoam", "coalChemistryFoam"):
            cloud = clouds.CLOUD_OF[solver]
            case = self.resting(300, 1100, 0.5, 5, name=cloud)
            clouds.use_reacting_solver(case, solver, cloud)
            self.assertGreater(self.check(case.run(), 300, 1100, cloud), 902)

    def flying(self, entries=""):
        """With no drag, through still gas, at 1 m/s."""
        case = flows.flow(self.new_case(), meshes.box(
            (1, 0.01, 0.01), (50, 1, 1), ends="wall"), 0, 1e-3,
            temperature=1200)
        clouds.add_cloud(case, clouds.placed(
            case, [MIDDLE], 2e-4, (1, 0, 0), 1e-6), "")
        carryover.melt(case, entries)
        case.add("system/controlDict", "endTime 0.15; writeInterval 150;")
        return case

    def test_forced_convection(self):
        self.check(self.flying().run(), 300, 1200, slip=1)

    def test_film_properties_are_those_of_the_stock_model(self):
        film, stock = self.flying("properties film;"), self.flying()
        stock.add("constant/ashProperties",
                  f"constantProperties {{ Cp0 {carryover.CP}; }}"
                  "subModels { heatTransferModel RanzMarshall; }")
        found = film.run().parcels("T")[0]
        self.assertAlmostEqual(found, stock.run().parcels("T")[0], delta=0.3)
        self.assertLess(found, self.flying().run().parcels("T")[0] - 30)

    def test_restart_on_the_plateau_and_on_two_ranks(self):
        case = self.resting(895, 1000, 0.2, 20)
        case.add("system/controlDict", "writeInterval 10;")
        twin = case.copy().run(end=0.1)
        self.assertTrue(0.05 < twin.parcels("liquidFraction")[0] < 0.3)
        twin.run(end=0.2, split=(2, 1, 1))
        self.assertWithin(twin.parcels("liquidFraction")[0],
                          case.run().parcels("liquidFraction")[0], 1e-6)

    def test_it_warns_once_of_a_large_biot_number(self):
        entries = "radiationTemperature 1500;"
        large = self.resting(1400, 1400, 0.1, 5, entries, 2e-3, mass=1e-4)
        self.assertEqual(large.run().log.count("Biot number"), 1)
        small = self.resting(1400, 1400, 0.1, 5, entries)
        self.assertNotIn("Biot", small.run().log)


class ClosedBox(CaseTest):
    """Hot gas melts its own mass of ash, in a rigid, insulated box."""

    def check(self, solver=None, cloud="ash", split=None):
        gas, mass = 1800, flows.density(1800) * 1e-6
        case = still_box(self.new_case(), 1e-2, 12, (2, 1, 1), gas)
        # Alike in both cells, so that the gas stays at rest
        places = [(0.0025, 0.005, 0.005), (0.0075, 0.005, 0.005)]
        clouds.add_cloud(
            case, clouds.placed(case, places, 5e-5, mass=0.7 * mass), "",
            name=cloud)
        carryover.melt(case, name=cloud)
        if solver:
            clouds.use_reacting_solver(case, solver, cloud)
        case.add(f"constant/{cloud}Properties", "solution { coupled yes; }")
        case.add("system/fvSolution", "PIMPLE { nOuterCorrectors 20; }")
        case.run(split=split)

        melted = case.parcels("liquidFraction", cloud)[0]
        self.assertTrue(0.1 < melted < 1, melted)
        gained = 0.7 * mass * (
            carryover.CP * (case.parcels("T", cloud)[0] - 300)
            + carryover.LATENT * melted)
        lost = (mass * (flows.CP - flows.GAS_CONSTANT)
                * (gas - case.cells("T")[0]))
        self.figures.append(f"error in energy: {gained / lost - 1:.1e}")
        self.assertWithin(gained, lost, 1e-6)

    def test_hosted(self):
        self.check()
        self.check(split=(2, 1, 1))

    def test_stock_solver(self):
        self.check("reactingParcelFoam", "reactingCloud1")

    def test_the_radiation_is_given_what_the_parcel_emits(self):
        case = still_box(self.new_case(), 0.05, 2, (1, 1, 1), 1000)
        clouds.add_cloud(case, clouds.placed(case, [MIDDLE], 2e-4, mass=1e-7),
                         "", 1800)
        carryover.melt(case)
        flows.add_radiation(case, 1000)
        case.add("constant/ashProperties",
                 "solution { coupled yes; maxCo 1; }")
        case.add("system/controlDict", "writeInterval 1;")
        before = case.run(end=0.05).parcels("T")[0]
        irradiation = case.cells("G")[0]
        after = case.run(end=0.1).parcels("T")[0]

        booked = {name: case.cells("ash:" + name, "value")[0]
                  for name in ("hsTrans", "radAreaP", "radAreaPT4")}
        emitted = 0.9 * (4 * carryover.SIGMA * booked["radAreaPT4"]
                         - irradiation * booked["radAreaP"])
        self.assertGreater(emitted, 0.2 * booked["hsTrans"])
        self.assertWithin(
            emitted + booked["hsTrans"],
            1e-7 * (carryover.enthalpy(before) - carryover.enthalpy(after)),
            1e-5, "heat given to the gas and the radiation")


class Drag(CaseTest):
    def terminal_speed(self, force, temperature=300, melts=False):
        case = flows.flow(self.new_case(), meshes.box(
            (40, 1, 1), (4, 1, 1), ends="wall"), 0, 0.1,
            temperature=temperature)
        flows.set_gravity(case, "(9.81 0 0)")
        clouds.add_cloud(case, clouds.placed(case, [(1, 0.5, 0.5)], 3e-4,
                                             mass=1e-3),
                         force + " gravity;", temperature)
        if melts:
            carryover.melt(case)
        case.add("system/controlDict", "endTime 5; writeInterval 50;")
        return case.run().parcels("U")[0][0]

    def test_terminal_speed_of_a_sphere(self):
        """The force balance is a quadratic in Re, between 10 and 100."""
        gas = flows.density(300)
        best = (4 / 3 * 9.81 * 3e-4 ** 3 * gas
                * (flows.PARTICLE_DENSITY - gas) / flows.MU ** 2)
        reynolds = ((math.sqrt(46.5 ** 2 + 4 * 0.6167 * (116.67 + best))
                     - 46.5) / (2 * 0.6167))
        self.assertTrue(10 < reynolds < 100)
        self.assertWithin(self.terminal_speed("MorsiAlexanderDrag;"),
                          reynolds * flows.MU / (gas * 3e-4), 1e-5, "speed")

    def test_a_particle_is_irregular_until_it_melts(self):
        shaped = "MorsiAlexanderDrag { shapeFactor 0.8; }"
        stock = "nonSphereDrag { phi 0.8; }"
        for temperature, force, twin in (
                (850, shaped, stock), (950, shaped, "MorsiAlexanderDrag;"),
                (950, shaped.replace("}", "roundFrom 0.7; }"), stock)):
            self.assertWithin(self.terminal_speed(force, temperature, True),
                              self.terminal_speed(twin, temperature), 1e-5)
        self.assertWithin(self.terminal_speed(shaped, 950),
                          self.terminal_speed(stock, 950), 1e-5)
