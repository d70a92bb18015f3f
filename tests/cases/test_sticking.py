# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The sticking laws, impaction, interception and running off."""

import math

import carryover
import clouds
import flows
import meshes
from clouds import MIDDLE, still_box
from foamcase import CaseTest, vector

COUNT = 3000
OXIDES = "type criticalViscosity; oxides { SiO2 45; Al2O3 20; CaO 35; }"
SOLIDS = ("type criticalVelocity; "
          "particle { youngsModulus 1e6; poissonRatio 0; }"
          "surface { youngsModulus 1e6; poissonRatio 0; }")


class Laws(CaseTest):
    def check(self, law, temperature, share, wall=300, layer=0, speed=1):
        """Parcels of one temperature hit the floor once."""
        case = still_box(self.new_case(), 1e-3 / speed, 8)
        flows.set_temperature(case, 300, wallLow=flows.fixed(wall))
        clouds.add_cloud(case, clouds.placed(
            case, [MIDDLE] * COUNT, 3e-4, (0.1 * speed, -speed, 0), 1e-3), "",
            temperature)
        carryover.keep_temperature(case)
        carryover.stick(case, law)
        case.deposit(f"initialThickness {layer};")
        row = case.run().rows("impacts")[0].values
        self.assertEqual(row["parcels"], COUNT)
        self.assertAlmostEqual(
            row["stickingRate"] / row["arrivalRate"], share,
            delta=3.5 * math.sqrt(share * (1 - share) / COUNT), msg=law)

    def test_threshold(self):
        law = "type liquidThreshold; ash smelt;"
        self.check(law, 900, 0)
        self.check(law, 902, 1)
        self.check(law + "threshold 0.7;", carryover.T70 - 0.1, 0)
        self.check(law + "threshold 0.7;", carryover.T70 + 0.1, 1)

    def test_ramp(self):
        law = "type liquidRamp; ash smelt;"
        self.check(law, 850, 0)
        self.check(law, 950, (carryover.liquid(950) - 0.15) / 0.55)
        self.check(law, 1040, 1)

    def test_a_sticky_deposit_catches_dry_particles(self):
        law = "type liquidRamp; ash smelt; stickySurface on;"
        share = (carryover.liquid(950) - 0.15) / 0.55
        self.check(law, 300, share, 950, 1e-4)
        self.check(law, 950, 1 - (1 - share) ** 2, 950, 1e-4)
        self.check(law, 300, 0, 950)
        self.check(law.replace(" on", " off"), 300, 0, 950, 1e-4)

    def test_a_laboratorys_ash_analysis_runs_as_it_is(self):
        # The barium and strontium stand for 0.5% of CaO, mole for mole.
        sheet = OXIDES.replace("CaO 35;", """CaO 34.5; BaO 0.684; SrO 0.462;
            Mn3O4 <0.01; Cl n.d.; CO2 2; SO3 1; undetermined 0.8;""")
        self.check(sheet + "referenceViscosity 100;", 1300, 100 / 371)

    def test_critical_viscosity(self):
        self.check(OXIDES + "referenceViscosity 100;", 1300, 100 / 371)
        self.check(OXIDES, 1300, 1)
        self.check(OXIDES, 300, 0)

    def test_critical_velocity(self):
        mass = flows.PARTICLE_DENSITY * math.pi * 3e-4 ** 3 / 6
        work = 7.09 * (5 ** 5 * 1.5e-4 ** 4 * 2e-6 ** 2) ** (1 / 3)
        parameter = 0.51 * (5 * math.pi * 2e-6 / 4
                            / flows.PARTICLE_DENSITY ** 1.5) ** 0.4
        for model, speed in (
                ("ThorntonNing; interfaceEnergy 5",
                 math.sqrt(2 * work / mass)),
                ("BrachDunn", (2 * parameter / 3e-4) ** (10 / 7))):
            law = SOLIDS + f"model {model};"
            self.check(law, 300, 1, speed=0.998 * speed)
            self.check(law, 300, 0, speed=1.002 * speed)

    def test_any_of_several(self):
        self.check("type anyOf; laws { a { type constant; efficiency 0.5; }"
                   f"b {{ {OXIDES} referenceViscosity 100; }} }}", 1300,
                   1 - 0.5 * (1 - 100 / 371))


class Cylinder(CaseTest):
    RADIUS, SPEED, COUNT = meshes.TUBE_RADIUS, 1e-3, 500

    def efficiency(self, diameter, forces, entries="", width=1, split=None):
        """In potential flow, which the parcels fly in the first iteration."""
        radius, speed = self.RADIUS, self.SPEED
        case = flows.flow(self.new_case(), meshes.annulus(
            240, 120, outer=101 * radius, grading=400), speed, slip=True)
        case.tool("postProcess", "-func", "writeCellCentres")
        velocities = [speed * (1 - (radius / complex(x, -y)) ** 2)
                      for x, y, _ in case.cells("C")]
        case.replace("0/U", f"internalField uniform ({speed} 0 0)",
                     "internalField nonuniform List<vector> " + vector(
                         vector((u.real, u.imag, 0)) for u in velocities))

        starts = [(-100 * radius, width * radius * (n + 0.5) / self.COUNT,
                   0.01) for n in range(self.COUNT)]
        clouds.add_cloud(case, clouds.placed(case, starts, diameter,
                                             (speed, 0, 0))
                         + "massFlowRate 1;", forces, steady=True)
        carryover.keep_temperature(case)
        clouds.set_deposition(case, entries)
        case.add("constant/ashProperties", f"""solution {{ calcFrequency 1;
            maxTrackTime {130 * radius / speed}; maxCo 0.03;
            interpolationSchemes {{ U cellPoint; }} }}""")
        case.add("system/fvSolution", 'solvers { "p.*" { maxIter 1; } }')
        case.add("system/controlDict", "writeInterval 1;")
        return width * case.run(end=1, split=split).history(
            "depositionRate")[0]

    def check(self, table):
        """From trajectories of point particles under Stokes's drag."""
        for stokes, wanted in table.items():
            # A slip factor gives the inertia, at a Reynolds number near zero.
            slip = stokes * 18 * flows.MU * self.RADIUS / (
                flows.PARTICLE_DENSITY * 1e-12 * self.SPEED)
            found = self.efficiency(
                1e-6, f"slipDrag {{ slipCorrection {slip}; }}")
            self.figures.append(f"St {stokes}: {found:.3f}, against {wanted}")
            self.assertAlmostEqual(found, wanted, delta=0.02)

    def test_impaction_of_light_particles(self):
        self.check({0.15: 0.001, 0.2: 0.014, 0.3: 0.069, 0.5: 0.186,
                    1: 0.383})

    def test_impaction_of_heavy_particles(self):
        self.check({2: 0.576, 5: 0.774, 10: 0.871, 20: 0.929, 50: 0.970})

    def test_interception_widens_the_tube_by_a_particle(self):
        for entry, wanted, split in (("", 1, None),
                                     ("interception on;", 1.2, None),
                                     ("interception on;", 1.2, (2, 1, 1))):
            self.assertWithin(self.efficiency(0.4 * self.RADIUS, "", entry,
                                              1.5, split), wanted, 0.005,
                              "efficiency")


class Baffle(CaseTest):
    def test_interception_is_on_the_side_that_the_parcel_came_from(self):
        case = still_box(self.new_case(), 1e-3, 8, (2, 2, 2))
        case.write("system/createBafflesDict", """internalFacesOnly yes;
            noFields yes; baffles { plate { type searchableSurface;
            surface searchablePlate; origin (-1 0.005 -1); span (2 0 2);
            patches { master { name wallUnder; type wall; }
                      slave { name wallOver; type wall; } } } }""")
        case.tool("createBaffles", "-overwrite")
        for start, speed, side in ((0.009, -1, "wallOver"),
                                   (0.001, 1, "wallUnder")):
            starts = [(0.0011 * n + 0.001, start, 0.004) for n in range(8)]
            twin = case.copy()
            clouds.add_cloud(twin, clouds.placed(twin, starts, 1e-3,
                                                 (0, speed, 0), 1e-3), "")
            clouds.set_deposition(twin, "interception on;")
            (row,) = twin.run().rows("impacts")
            self.assertEqual(row.name, "ash/" + side)
            self.assertEqual(row.values["parcels"], 8)


class RunOff(CaseTest):
    def channel(self, wall, cycle, cycles):
        case = carryover.raining_channel(self.new_case())
        flows.set_temperature(case, 1100, wallLow=wall)
        case.deposit("runOff { ash smelt; } smoothingPasses 2;"
                     "window { start 40; settle 19; }"
                     f"cycle {{ time {cycle}; }} endTime {cycle * cycles};")
        return case

    def test_a_wall_above_t70_keeps_nothing(self):
        for excess, kept in ((-0.5, 1e-2), (0.5, 0)):
            case = self.channel(flows.fixed(carryover.T70 + excess), 10, 1)
            balance = case.run().balance()
            self.assertAlmostEqual(balance["deposited"], kept, delta=1e-12)
            self.assertAlmostEqual(balance["shed"], 1e-2 - kept, delta=1e-12)
            self.assertAlmostEqual(case.history("runOffRate")[0],
                                   1e-3 - kept / 10, delta=1e-13)

    def test_growth_stops_where_the_surface_reaches_t70(self):
        case = self.channel(flows.fouled(800), 50, 40)
        twin = case.copy()
        case.run()
        self.assertLess(case.balance()["error"], 1e-9)
        self.assertLess(case.balance("ash")["error"], 1e-9)
        self.assertGreater(case.history("runOffRate")[-1], 0.99e-3)

        fouled = [t for t, mass in zip(case.wall("T", "wallLow"),
                                       case.wall("depositMass", "wallLow"))
                  if mass > 1]
        self.assertGreater(len(fouled), 3)
        self.figures.append(f"the surface is at {min(fouled):.2f} to "
                            f"{max(fouled):.2f} K; T70 {carryover.T70:.2f}")
        self.assertAlmostEqual(fouled[0], carryover.T70, delta=0.5)

        twin.add("system/controlDict", "writeInterval 130;")
        twin.run(end=130).run(end=5000)
        self.assertSame(twin.history("mass"), case.history("mass"), 1e-6)

    def test_on_a_growing_mesh_with_two_sources(self):
        case = flows.fouling_tube(self.new_case(), cycles=6)
        case.replace("constant/fvOptions", "diameter 1e-6;",
                     "sizes ((1e-6 0.3) (2e-7 0.7));")
        case.deposit("runOff { temperature 305; } window { start 100; }")
        balance = case.run(split=(1, 2, 1)).balance()
        self.assertGreater(balance["shed"], 0.2 * balance["deposited"])
        self.assertLess(balance["error"], 1e-6)
        self.assertAlmostEqual(max(case.wall("T", "wallTube")), 305, delta=0.5)
