# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""What is reported of parcels: on walls, along tracks and on planes."""

import math

import carryover
import clouds
from foamcase import CaseTest

FIELDS = ("arrivalRate", "stickingRate", "impactSpeed", "impactTemperature",
          "impactLiquidFraction")
SPEED = math.hypot(1, 0.3)
FUNCTIONS = """
    tracks { type trackHistory; every 100; maxTracks 3; interval 0.004; }
    plane { type planeStatistics; point (0.01 0 0); normal (2 0 0); }
    binned { $plane;
        bins { direction (0 1 0); from 0; to 0.006; number 2; } }"""


def heated(age, diameter=1e-4):
    return carryover.integrate(850, age, diameter, 1100, 0.3, steps=200)


class Steady(CaseTest):
    def channel(self):
        case = carryover.raining_channel(self.new_case())
        case.deposit("endTime 1;")
        return case

    def test_one_gram_a_second_deposits_one_gram_a_second(self):
        for window, frequency, time, write in (
                ("length 1;", 1, 1, 1000), ("length 7;", 3, 0.5, 2),
                ("length 2; start 5; settle 3;", 11, 300, 1000)):
            case = self.channel()
            case.deposit(f"window {{ {window} }} cycle {{ time 50; }}"
                         "endTime 100;")
            case.add("constant/ashProperties", "solution { calcFrequency "
                     f"{frequency}; maxTrackTime {time}; }}")
            case.add("system/controlDict", f"writeInterval {write};")
            case.run()
            self.assertSame(case.history("depositionRate"), [1e-3] * 3, 1e-9)
            self.assertWithin(case.history("mass")[-1], 0.1, 1e-9)
            self.assertNotIn("maxTrackTime cut", case.log)

    def test_it_warns_when_the_tracking_time_is_too_short(self):
        case = self.channel()
        case.add("constant/ashProperties", "solution { maxTrackTime 0.01; }")
        carryover.add_injector(case, "first", "SOI 30;")
        self.assertEqual(case.run().log.count("maxTrackTime cut off"), 1)
        self.assertLess(case.balance()["error"], 1e-9)

    def test_each_face_has_its_impacts(self):
        case = self.channel()
        carryover.stick(case, "type liquidThreshold; threshold 0.1;")
        clouds.set_deposition(case, "restitution 0;")
        case.run()
        arrived, stuck, speed, temperature, liquid = (
            case.wall(name + "_ash", "wallLow") for name in FIELDS)
        self.assertWithin(sum(arrived) * 1e-4, 1e-3, 1e-9)
        self.assertWithin(sum(stuck) * 1e-4,
                          case.history("depositionRate")[-1], 1e-9)
        self.assertEqual(arrived[4:], [0] * 6)
        self.assertSame(speed[:4], [SPEED] * 4, 1e-9)

        # The first face's parcels have flown for 5 ms, on average.
        self.assertAlmostEqual(temperature[0], heated(0.005), delta=2)
        self.assertEqual((stuck[0], liquid[0]), (0, 0))
        self.assertWithin(stuck[3], arrived[3], 1e-12)
        self.assertGreater(liquid[3], 0.1)

    def test_each_size_has_its_row(self):
        case = self.channel()
        carryover.add_injector(case, "second", clouds.through_inlet(
            3e-4, 1, 2e-3, 100).replace("(1 0 0)", "(1 0.6 0)"))
        merged = case.copy()
        small, large = case.run().rows("impacts")
        self.assertEqual((small.name, large.name),
                         ("ash/wallLow", "ash/wallHigh"))
        for key, wanted in (("diameter", 3e-4), ("parcels", 100),
                            ("arrivalRate", 2e-3), ("stickingRate", 2e-3),
                            ("speed", math.hypot(1, 0.6)),
                            ("normalSpeed", 0.6)):
            self.assertWithin(large.values[key], wanted, 1e-9)
        self.assertAlmostEqual(small.values["minTemperature"], 850, delta=0.5)
        self.assertAlmostEqual(small.values["maxTemperature"],
                               heated(0.01 / 0.3), delta=1)

        merged.replace("constant/ashProperties", "(1 0.6 0)", "(1 -0.6 0)")
        self.assertEqual(len(merged.copy().run().rows("impacts")), 2)
        clouds.set_deposition(merged, "sizeEdges (5e-5 5e-4);")
        (both,) = merged.run().rows("impacts")
        self.assertWithin(both.values["diameter"], 7e-4 / 3, 1e-9)

    def test_tracks_and_planes(self):
        case = self.channel()
        carryover.add_functions(case, FUNCTIONS)
        rows = [row.values for row in case.run().rows("ash.tracks")]
        self.assertEqual({row["origId"] for row in rows}, {0, 100, 200})
        for row in rows:
            self.assertAlmostEqual(row["x"], row["age"], delta=2e-3)
            self.assertAlmostEqual(row["temperature"], heated(row["age"]),
                                   delta=0.2)
        ends = {row["origId"]: row["y"] for row in rows}
        self.assertLess(max(ends.values()), 1e-12)

        # Those that start in the lowest 3 mm land before the plane.
        (plane,) = (row.values for row in case.rows("ash.plane"))
        self.assertWithin(plane["massFlowRate"], 0.7e-3, 0.1)
        self.assertWithin(plane["massFlowRate"], plane["parcels"] * 2e-6, 1e-9)
        self.assertWithin(plane["normalSpeed"], 1, 1e-9)
        bins = [row.values for row in case.rows("ash.binned")]
        self.assertSame([row["position"] for row in bins], [0.0015, 0.0045],
                        1e-9)
        self.assertSame([row["massFlowRate"] for row in bins], [3e-4] * 2, 0.2)

    def test_two_ranks_equal_one(self):
        case = self.channel()
        starts = [(0.001, 0.001 * n + 0.0005, 0.005) for n in range(9)]
        carryover.add_injector(case, "first", clouds.placed(
            case, starts, 1e-4, (6, -0.7, 0)))
        carryover.add_functions(case, FUNCTIONS + """
            plane { point (0.05 0 0); } tracks { every 1; }""")
        twin = case.copy().run(split=(2, 1, 1))
        (plane,) = (row.values for row in case.run().rows("ash.plane"))
        self.assertEqual(plane["parcels"], 3)
        self.assertAlmostEqual(plane["temperature"], carryover.integrate(
            850, 0.049 / 6, 1e-4, 1100, math.hypot(5, 0.7)), delta=0.01)
        for name in FIELDS[:4]:
            self.assertSame(twin.wall(name + "_ash", "wallLow"),
                            case.wall(name + "_ash", "wallLow"), 1e-6)
        for report in ("impacts", "ash.plane", "ash.tracks"):
            for key in ("temperature", "diameter"):
                self.assertSame(*([row.values[key] for row in run.rows(report)]
                                  for run in (twin, case)), 1e-6)


class Transient(CaseTest):
    def test_a_restart_in_mid_window_loses_no_impact(self):
        case = carryover.raining_channel(self.new_case(), steady=False)
        carryover.add_injector(case, "first", """type coneInjection;
            positionAxis (((0.001 0.008 0.005) (1 -0.12 0)));
            parcelsPerInjector 4.096e4; Umag 5; thetaInner 0; thetaOuter 0;
            duration 8; massTotal 8e-3;""")
        carryover.add_functions(case, """
            plane { type planeStatistics; point (0.02 0 0); normal (1 0 0); }
            tracks { type trackHistory; parcels (3 150); }""")
        step = 2 ** -9
        case.deposit(f"window {{ start {10 * step}; length 20; }} endTime 1;")
        case.add("system/controlDict", f"deltaT {step}; writeInterval 20;")
        twin = case.copy().run(end=20 * step).run(end=1, split=(2, 1, 1))
        case.run(end=1)

        for key in ("arrivalRate", "temperature", "parcels"):
            self.assertSame(twin.report("impacts", key, "ash/wallLow"),
                            case.report("impacts", key, "ash/wallLow"), 1e-6)
        self.assertSame(twin.history("mass"), case.history("mass"), 1e-6)
        for name in FIELDS[:4]:
            self.assertSame(twin.wall(name + "_ash", "wallLow"),
                            case.wall(name + "_ash", "wallLow"), 1e-6)
        self.assertSame(case.report("ash.plane", "massFlowRate")[1:],
                        [1e-3] * 2, 1e-6)
        self.assertEqual(set(case.report("ash.tracks", "origId")), {3, 150})
