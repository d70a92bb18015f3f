# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The forces, the wall interaction and the hosted cloud."""

import math
import statistics

import clouds
import flows
import meshes
from clouds import MIDDLE, still_box
from foamcase import CaseTest


class Forces(CaseTest):
    def test_terminal_speed_with_slip(self):
        for entry, slip in (("slipDrag;", None),
                            ("slipDrag { slipCorrection 5.49; }", 5.49)):
            case = still_box(self.new_case(), 0.01, 3)
            flows.set_gravity(case, "(0 -9.81 0)")
            clouds.add_cloud(case, clouds.placed(case, [MIDDLE], 2e-7),
                             entry + "gravity;")
            time = (slip * flows.PARTICLE_DENSITY * 4e-14 / (18 * flows.MU)
                    if slip else flows.relaxation_time(2e-7, 300))
            self.assertWithin(-case.run().parcels("U")[0][1], 9.81 * time,
                              2e-3, "terminal speed")

    def check_drift(self, diameter, drag, solver=None, cloud="ash"):
        case = still_box(self.new_case(), 0.05, 100, (1, 20, 1))
        flows.set_temperature(case, 400, wallLow=flows.fouled(380),
                              wallHigh=flows.fouled(420))
        clouds.add_cloud(case, clouds.placed(case, [MIDDLE], diameter),
                         drag + "thermophoresis { kappa 0.5; }", 400,
                         name=cloud)
        if solver:
            clouds.use_reacting_solver(case, solver, cloud)
        case.run()
        temperature = 380 + 4000 * case.parcels("positions", cloud)[0][1]
        self.assertWithin(
            -case.parcels("U", cloud)[0][1],
            flows.talbot(diameter, temperature, 0.5) * flows.MU * 4000
            / (flows.density(temperature) * temperature), 0.02,
            f"drift of {diameter} m")
        self.assertLess(case.balance()["error"], 1e-9)

    def test_thermophoresis_follows_talbot(self):
        for diameter in (5e-8, 7e-7, 1e-5):
            self.check_drift(diameter, "slipDrag;")

    def test_thermophoresis_with_the_stock_drag(self):
        self.check_drift(2e-7, "sphereDrag;")

    def test_thermophoresis_in_a_stock_reacting_solver(self):
        self.check_drift(7e-7, "slipDrag;", "reactingParcelFoam",
                         "reactingCloud1")

    def diffusing(self, diameter, step, steps, count=4000, start=MIDDLE):
        case = still_box(self.new_case(), step, steps, (2, 2, 2))
        clouds.add_cloud(case, clouds.placed(case, [start] * count, diameter),
                         "slipDrag; Brownian;")
        return case

    def check_einstein(self, case, diameter, what, start=MIDDLE, cloud="ash"):
        """With Langevin's allowance for a start from rest."""
        tau = flows.relaxation_time(diameter, 300)
        age = statistics.mean(case.parcels("age", cloud))
        decay = math.exp(-age / tau)
        time = age - tau * (3 - 4 * decay + decay ** 2) / 2
        spread = statistics.mean(
            (now - then) ** 2 for position in case.parcels("positions", cloud)
            for now, then in zip(position, start))
        self.assertWithin(spread / (2 * time), flows.einstein(diameter, 300),
                          0.05, what)

    def test_brownian_motion_follows_einstein_at_any_step(self):
        tau = flows.relaxation_time(1e-6, 300)
        for ratio, steps in ((0.1, 200), (1, 60), (10, 60), (1e4, 60)):
            case = self.diffusing(1e-6, ratio * tau, steps).run()
            self.check_einstein(case, 1e-6, f"D at a step of {ratio:g} tau")

    def test_brownian_motion_among_faces_and_ranks(self):
        start = (0.005001, 0.005002, 0.005003)
        case = self.diffusing(2e-8, 0.05, 60, start=start)
        self.check_einstein(case.run(split=(2, 1, 1)), 2e-8, "D", start)

    def test_brownian_motion_in_a_stock_reacting_solver(self):
        case = still_box(self.new_case(), 0.01, 60)
        clouds.add_cloud(case, clouds.placed(case, [MIDDLE] * 4000, 1e-7),
                         "slipDrag; Brownian;", name="reactingCloud1")
        clouds.use_reacting_solver(case, "reactingParcelFoam",
                                   "reactingCloud1")
        self.check_einstein(case.run(), 1e-7, "D", cloud="reactingCloud1")

    def test_brownian_motion_repeats_and_restarts(self):
        case = self.diffusing(1e-7, 0.01, 20, count=20)
        case.add("system/controlDict", "writeInterval 10;")
        restarted, reseeded = case.copy(), case.copy()
        reseeded.replace("constant/ashProperties", "Brownian;",
                         "Brownian { seed 1; }")
        moves = [[p[0] - MIDDLE[0] for p in run.parcels("positions")]
                 for run in (case.run(), restarted.run(end=0.1).run(end=0.2),
                             reseeded.run())]
        self.assertSame(moves[1], moves[0], 1e-6)
        self.assertLess(statistics.correlation(moves[2], moves[0]), 0.7)


class Walls(CaseTest):
    def thrown(self, count=1):
        """Heavy parcels that hit wallLow once."""
        case = still_box(self.new_case(), 1e-3, 8)
        clouds.add_cloud(case, clouds.placed(case, [MIDDLE] * count, 3e-4,
                                             (0.2, -1, 0), 1e-3), "")
        return case

    def test_rebound_with_restitution(self):
        case = self.thrown()
        clouds.set_deposition(case, "sticking { efficiency 0; } "
                              "restitution 0.4; tangentialRestitution 0.5;")
        self.assertSame(case.run().parcels("U")[0], (0.1, 0.4, 0), 1e-9)

    def test_patches_by_name_and_pattern(self):
        for patches, mass in (("wallHigh", 0), ('"wallL.*"', 1e-3)):
            case = self.thrown()
            clouds.set_deposition(case, f"patches ({patches});")
            case.deposit("cycle { time 8e-3; } endTime 8e-3;")
            case.run(end=1)
            self.assertWithin(case.history("mass")[-1], mass, 1e-9)

    def test_half_of_the_heavy_parcels_stick(self):
        case = self.thrown(4000)
        clouds.set_deposition(case, "sticking { efficiency 0.5; }")
        self.assertWithin(len(case.run().parcels("d")), 2000,
                          3 / math.sqrt(4000), "parcels that flew on")

    def test_half_of_the_fine_parcels_stick(self):
        """A fine parcel that bounces is pushed straight back to the wall."""
        case = still_box(self.new_case(), 0.5, 20)
        flows.set_gravity(case, "(0 -9.81 0)")
        clouds.add_cloud(case, clouds.placed(case, [MIDDLE] * 4000, 5e-6),
                         "slipDrag; gravity;")
        clouds.set_deposition(case, "sticking { efficiency 0.5; }")
        case.deposit("cycle { time 10; } endTime 10;")
        balance = case.run(end=100, split=(2, 1, 1)).balance()
        self.assertWithin(balance["deposited"], 0.5e-9, 3 / math.sqrt(4000),
                          "mass deposited")
        self.assertWithin(balance["deposited"] + balance["shed"], 1e-9, 1e-9)


class Coupling(CaseTest):
    def test_the_gas_takes_the_parcels_momentum_and_heat(self):
        area, length, speed, rate = 1e-4, 0.2, 1, 2e-5
        results = {}
        for coupled in ("no", "yes"):
            case = flows.flow(self.new_case(),
                              meshes.box((length, 0.01, 0.01), (20, 1, 1)),
                              speed, 2e-3, slip=True)
            clouds.add_cloud(case, clouds.through_inlet(2e-5, 3, rate, 5000),
                             "slipDrag;", temperature=330)
            case.add("constant/ashProperties",
                     f"solution {{ coupled {coupled}; }}")
            case.add("system/controlDict", "writeInterval 500;")
            results[coupled] = case.run(end=1)

        self.assertWithin(results["no"].cells("T")[-1], 300, 1e-9)
        case = results["yes"]
        gas = flows.density(300) * speed * area
        self.assertWithin(case.cells("T")[-1] - 300,
                          30 * rate * 1000 / (rate * 1000 + gas * flows.CP),
                          0.01, "rise in temperature")

        # The same again, with parcels that bring no momentum of their own
        slow = case.copy()
        slow.replace("constant/ashProperties", "U0 (3 0 0)", "U0 (1 0 0)")
        slow.run(end=2)
        self.assertWithin(slow.wall("phi", "outlet")[0], gas, 0.01)
        self.assertLess(case.cells("p")[0], slow.cells("p")[0])


class AgainstFume(CaseTest):
    RATE = 0.01 * 1e-4  # kg/s

    def check(self, case, reference, parcels, what):
        balance = case.balance("ash")
        share = balance["deposited"] / balance["injected"]
        wanted = reference["deposited"] / reference["injected"]
        error = math.sqrt((1 - wanted) / (wanted * parcels))
        self.assertWithin(share, wanted, 0.1 + 2 * error, what)
        self.assertWithin(balance["injected"], reference["injected"], 0.01)
        self.assertLess(balance["error"], 1e-9)

    def test_transient_cloud_beside_fume(self):
        case = flows.cooled_channel(self.new_case(), step=2e-3)
        clouds.add_cloud(case, clouds.through_inlet(1e-6, 1, self.RATE, 1e4),
                         clouds.FINE_FORCES + "Brownian;", 600)
        flows.add_fume(case)
        case.add("constant/fvOptions", "ash { type ashCloud; }")
        flows.measure(case, 0.8, 400)
        case.run()
        self.check(case, case.balance("fume"), 8000, "share deposited")
        self.assertWithin(case.history("mass")[-1],
                          case.balance("ash")["deposited"]
                          + case.balance("fume")["deposited"], 1e-8)

    def test_steady_cloud_on_a_growing_tube(self):
        case = flows.fouling_tube(self.new_case(), cycles=2)
        case.deposit("window { start 100; length 40; settle 0; } "
                     "smoothingPasses 10;")
        twin = case.copy()

        # Evenly across the part of the round inlet that can reach the tube
        count, width = 2000, 0.008
        across = [width * ((n + 0.5) / count - 0.5) for n in range(count)]
        starts = [(-math.sqrt(0.0398 ** 2 - y * y), y, 0.01) for y in across]
        rate = 0.01 * 0.05 * width * meshes.TUBE_LENGTH
        clouds.add_cloud(twin, clouds.placed(twin, starts, 1e-6, (0.05, 0, 0))
                         + f"massFlowRate {rate};",
                         clouds.FINE_FORCES + "Brownian;", 600, steady=True)
        twin.add("constant/ashProperties",
                 "solution { maxTrackTime 100; maxCo 0.03; }")
        twin.run(split=(1, 2, 1))
        self.assertWithin(twin.balance()["injected"], rate * 8e4, 1e-6)
        self.assertWithin(twin.history("mass")[-1],
                          case.run().history("mass")[-1], 0.1, "mass")
        self.assertLess(twin.balance()["error"], 1e-9)
