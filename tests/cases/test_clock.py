# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The fouling clock, the stored state and the reports."""

import csv
import math
import re

import flows
import meshes
from fireside import reports
from foamcase import CaseTest


def gaps(values):
    return [b - a for a, b in zip(values, values[1:])]


class Clock(CaseTest):
    def channel(self, step=None):
        case = flows.cooled_channel(self.new_case(), step)
        flows.add_fume(case)
        return case

    def test_each_kind_of_window_gives_the_same_rate(self):
        rates = []
        for window in ("type iterations; length 10; settle 5;",
                       "type time; length 0.04; settle 0.02;",
                       "type periods; period 0.02; length 2; settle 1;"):
            case = self.channel(step=4e-3)
            case.deposit(f"window {{ {window} start 0.4; }}"
                         "cycle { time 60; order 1; } endTime 150;")
            case.run()
            self.assertSame(case.history("flowTime"), [0.44, 0.5, 0.56, 0.62],
                            1e-9)
            self.assertEqual(case.history("foulingTime"), [0, 60, 120, 150])
            rates.append(case.history("depositionRate"))

            # García Pérez and Vakkilainen's eq. 1
            self.assertSame(gaps(case.history("mass")),
                            [rate * time for rate, time
                             in zip(rates[-1], (60, 60, 30))], 1e-8)
        self.assertEqual(rates[0], rates[1])
        self.assertEqual(rates[0], rates[2])

    def test_period_is_measured_from_a_swinging_flow(self):
        case = flows.fouling_tube(self.new_case(), step=0.01, cycles=1)
        case.replace("0/U", "type fixedValue; value uniform (0.05 0 0);", """
            type uniformFixedValue; uniformValue { type sine; frequency 4;
                amplitude 0.01; scale (1 0 0); level (0.05 0 0); }""")
        case.deposit("window { type periods; start 0.2; length 4; settle 1; }")
        case.add("system/controlDict", "writeInterval 10;")
        twin = case.copy()
        self.assertWithin(case.run().history("sheddingPeriod")[0], 0.25, 5e-3,
                          "period")
        self.assertSame(case.history("flowTime"), [1.2, 2.45], 5e-3)
        self.assertSame(twin.run(end=0.7).run(end=9).history("sheddingPeriod"),
                        case.history("sheddingPeriod"), 1e-6)

    def test_a_flow_without_a_period_stops_and_says_so(self):
        case = flows.flow(self.new_case(),
                          meshes.box((0.1, 0.01, 0.01), (2, 1, 1)), 1, 1e-3)
        flows.set_temperature(case, 300, wall=flows.fouled(300))
        case.deposit("window { type periods; maxSteps 300; }")
        self.assertIn("shows no shedding period", case.fail())

    def test_adaptive_cycles_converge_on_a_fixed_mesh(self):
        final = []
        for growth in (4e-4, 2e-4, 1e-4):
            case = self.channel()
            case.deposit("window { start 60; length 1; settle 9; }"
                         f"cycle {{ time 1e9; maxGrowth {growth}; order 1; }}"
                         "endTime 2e5;")
            thickness = case.run().history("maxThickness")
            self.assertWithin(thickness[1], growth, 1e-8)
            self.assertLessEqual(max(gaps(thickness)), growth * (1 + 1e-8))
            self.assertFalse((case.last() / "polyMesh").exists())
            self.assertLess(max(gaps(case.history("heatPerformance"))), 0)
            final.append(case.history("mass")[-1])
        changes = gaps(final)
        self.assertWithin(changes[0] / changes[1], 2, 0.35, "order")

    def test_cycles_are_of_second_order_at_no_more_windows(self):
        for grows in (False, True):
            final = {}
            for order, cycles in ((2, 4), (2, 8), (2, 16), (1, 4)):
                case = flows.fouling_tube(self.new_case(), around=16, layers=8)
                if not grows:
                    (case.path / "constant/dynamicMeshDict").unlink()
                case.deposit("window { start 100; length 1; settle 39; }"
                             f"cycle {{ time {2e5 / cycles}; order {order}; }}"
                             "endTime 2e5; conductivity 0.02;")
                self.assertEqual(len(case.run().history("mass")), cycles + 1)
                final[order, cycles] = case.history("mass")[-1]
            coarse, fine = gaps([final[2, n] for n in (4, 8, 16)])
            self.assertWithin(coarse / fine, 4, 0.3, "order")
            self.assertLess(abs(final[2, 4] - final[2, 16]),
                            abs(final[1, 4] - final[2, 16]) / 2)
            self.assertLess(case.balance()["error"], 1e-6)

    def test_the_last_write_has_the_cycle_that_it_ends(self):
        case = self.channel()
        case.deposit("window { length 20; }")
        case.add("system/controlDict", "writeInterval 20;")
        case.run(end=20)
        area = 0.1 * 0.01 / 30
        self.assertWithin(2 * area * sum(case.wall("depositMass", "wallLow")),
                          case.history("depositionRate")[0], 1e-4)

    def test_the_clock_outlives_an_edit_of_controlDict(self):
        case = self.channel()
        case.deposit("window { length 10; } endTime 4;")
        text = (case.path / "system/controlDict").read_text()
        (case.path / "system/edited").write_text(
            text + "runTimeModifiable yes; purgeWrite 3;")
        case.add("system/controlDict", """
            runTimeModifiable yes;
            OptimisationSwitches { fileModificationSkew 0; }
            functions { edit { type timeActivatedFileUpdate;
                libs ("libutilityFunctionObjects.so");
                fileToUpdate "<system>/controlDict";
                timeVsFile ((15 "<system>/edited")); } }""")
        self.assertRegex(case.run().log, "Re-reading object controlDict")
        self.assertEqual(case.history("foulingTime"), [0, 1, 2, 3, 4])

    def test_post_processing_changes_nothing(self):
        case = self.channel()
        flows.measure(case, 10)
        case.run()

        def contents():
            return {path: path.read_bytes() for path in case.path.rglob("*")
                    if path.is_file()}
        before = contents()
        case.tool(case.solver, "-postProcess", "-latestTime")
        self.assertEqual(contents(), before)


class Reports(CaseTest):
    def test_profile_peaks_at_the_leading_edge(self):
        case = flows.fouling_tube(self.new_case(), cycles=1)
        case.deposit("smoothingPasses 0;")
        case.run()
        angles, thickness = (case.report("profiles", key, "wallTube")[48:]
                             for key in ("angle", "thickness"))
        self.assertSame(angles, [7.5 * (n + 0.5) for n in range(48)], 1e-6)
        self.assertSame(sorted(thickness),
                        sorted(case.wall("depositThickness", "wallTube")),
                        1e-8)
        self.assertLess(abs(max(zip(thickness, angles))[1] - 180), 4)

    def test_names_stay_text(self):
        case = flows.cooled_channel(self.new_case())
        flows.add_fume(case)
        case.replace("constant/fvOptions", "fume {", '"=a,b" {')
        flows.measure(case, 5)
        path = case.run().path / "postProcessing/fireside/0/massBalance.csv"
        with open(path) as file:
            self.assertEqual(next(csv.DictReader(file))["source"], "'=a,b")
        self.assertGreater(case.balance("=a,b")["deposited"], 0)

    def test_a_second_run_keeps_the_first_report(self):
        case = flows.cooled_channel(self.new_case())
        case.add("system/controlDict", "startFrom startTime; startTime 0;")
        case.deposit("endTime 3;")
        case.run().deposit("endTime 1;")
        first = case.path / "postProcessing/fireside/0/history.csv"
        self.assertEqual(case.run().history("foulingTime"), [0, 1])
        self.assertEqual(len(first.read_text().splitlines()), 5)

    def test_a_report_reads_the_same_after_a_spreadsheet(self):
        path = self.folder / "patches.csv"
        right = [reports.Row("tube", {"cycle": 1, "mass": 0.5})]
        for data in (b"cycle,patch,mass\n1,tube,0.5\n2,tu",
                     b"\xef\xbb\xbfcycle;patch;mass\r\n1;tube;0,5\r\n;;",
                     "cycle\tpatch\tmass\n1\ttube\t0.5".encode("utf-16")):
            path.write_bytes(data)
            self.assertEqual(reports.read_table(path), right)
        path.write_text("cycle,mass\n1,heavy\n")
        with self.assertRaisesRegex(reports.InputError, "line 2: 'heavy'"):
            reports.read_table(path)

    def test_no_heat_gives_no_number(self):
        case = flows.cooled_channel(self.new_case())
        flows.set_temperature(case, 600)
        flows.add_fume(case)
        flows.measure(case, 5)
        self.assertTrue(math.isnan(case.run().history("heatPerformance")[0]))
        self.assertIsNone(re.search(r"\b(nan|inf)\b", case.log))
