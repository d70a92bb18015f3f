# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The shortcut over periods that repeat, and the search for a schedule."""

import csv
import math

import banks
import flows
from fireside import blowing
from fireside.schedule.search import cheapest_count
from foamcase import CaseTest

HOUR, DAY = 3600, 86400
PRICES = ("-steamPrice", "20", "-heatPrice", "50")


def blown_bank(case, share, loading=0.01):
    banks.duct(case, (10, 1, 1))
    flows.add_fume(case, f"inlets {{ inlet {loading}; }}")
    banks.add_bank(case)
    case.add("system/controlDict", "application rhoSimpleFoam; endTime 1e6;")
    case.deposit(f"""window {{ start 60; settle 4; }} cycle {{ time 1e6; }}
        sootblowers {{ one {{ position (0 0 0); reach 9; interval {HOUR};
            share {share}; steamPerBlow 0.05; }} }}""")
    return case


class Shortcut(CaseTest):
    def compare(self, case):
        case.deposit(f"endTime {100 * HOUR}; cycle {{ time {HOUR / 2}; }}")
        plain = case.copy().run()
        case.deposit("shortcut { }")
        twin = case.copy()
        case.run()
        self.assertLess(len(case.history("duty")),
                        0.4 * len(plain.history("duty")))
        for measure in (blowing.mean_duty, blowing.left_to_harden):
            self.assertWithin(measure(case.path), measure(plain.path), 0.03,
                              measure.__name__)
        self.assertWithin(sum(case.report("blowers", "steam", "one")),
                          99 * 0.05, 1e-9)
        for source in ("fume", "total"):
            self.assertLess(case.balance(source)["error"], 1e-6)
            self.assertWithin(case.balance(source)["injected"],
                              plain.balance(source)["injected"], 1e-3)
        self.assertWithin(case.balance("fume")["deposited"],
                          case.history("mass")[-1], 1e-6)
        return twin

    def test_a_share_and_a_restart(self):
        case = blown_bank(self.new_case(), 0.1)
        twin = self.compare(case)
        twin.add("system/controlDict", "writeInterval 203;")
        twin.run(end=203).run(end=1e6)
        self.assertSame(twin.history("mass"), case.history("mass"), 1e-6)

    def test_a_crust_that_hardens_on_a_growing_mesh(self):
        case = flows.fouling_tube(self.new_case(), around=16, layers=8)
        case.deposit(f"""window {{ start 60; length 1; settle 5; }}
            sintering {{ time 2e5; temperature 300; activationEnergy 1e3;
                solidConductivity 1; }} sootblowers {{ one {{ position (0 0 0);
            reach 9; interval {HOUR}; share 0.03; steamPerBlow 0.05; }} }}""")
        self.compare(case)

    def test_a_remnant_that_the_blows_renew_does_not_harden(self):
        case = blown_bank(self.new_case(), 0.4)
        case.deposit("""sintering { time 1e5; temperature 500;
            activationEnergy 0; solidConductivity 1; }""")
        porosities = []
        for entries in ("", "shortcut { }"):
            twin = case.copy()
            twin.deposit(f"endTime {60 * HOUR}; {entries}")
            porosities.append(twin.run().history("porosity")[-1])
        self.assertTrue(any(twin.report("blowers", "skipped", "one")))
        self.assertWithin(porosities[1], porosities[0], 0.01, "porosity")

    def test_it_needs_one_interval(self):
        case = blown_bank(self.new_case(), 1)
        case.deposit("shortcut { } sootblowers { one { belowPerformance 0.5; "
                     "} }")
        self.assertIn("at one interval", case.fail())


class Search(CaseTest):
    def test_it_finds_the_least_of_a_curve_and_avoids_plugging(self):
        for best in (3, 17, 160, 700):
            found = cheapest_count(lambda n: n / best + best / n, 2, 720, 0.05)
            self.assertWithin(found, best, 0.05)
        self.assertWithin(cheapest_count(
            lambda n: n if n >= 100 else math.inf, 2, 720, 0.05), 102.5, 0.025)
        self.assertIsNone(cheapest_count(lambda n: math.inf, 2, 720, 0.05))

    def schedule(self, case, *options):
        output = case.tool("firesideSchedule", "-days", "10", "-intervals",
                           "3", "24", *options)
        with open(case.path / "results/schedule.csv") as file:
            rows = list(csv.DictReader(file))
        return output, rows, next(row for row in rows if row["best"] == "1")

    def test_a_case_with_a_closed_form_optimum(self):
        """A thin deposit loses duty at a steady rate b, and each blow takes it
        all. A period T then costs S/T + H b T/2 in each second."""
        case = blown_bank(self.new_case(), 1, 1e-5)
        unblown = case.copy()
        unblown.deposit(f"endTime {HOUR};")
        first, last = unblown.run().history("duty")
        steam, heat = 20 * 0.05 / 1000, 50 / 3.6e9
        loss = (first - last) / HOUR
        scale = 2 * steam / (heat * loss * (8 * HOUR) ** 2)

        options = (*PRICES, "-scale", str(scale))
        output, rows, best = self.schedule(case, *options)
        self.assertWithin(float(best["interval"]), 8 * HOUR, 0.1, "interval")
        self.assertWithin(float(best["cost"]), 2 * steam * 3, 0.01, "cost")
        self.assertGreater(
            (case.path / "results/schedule.png").stat().st_size, 10000)

        # Finished runs are kept, and one that was cut off is finished.
        logs = sorted(case.path.glob("schedule/*/*/log.firesideRun"))
        before = [log.stat().st_mtime_ns for log in logs]
        (logs[0].parent / "log.firesideSummary").unlink()
        self.assertEqual(self.schedule(case, *options)[1], rows)
        self.assertEqual([log.stat().st_mtime_ns == time
                          for log, time in zip(logs, before)],
                         [False] + [True] * (len(logs) - 1))

        # For a slice of a bank, the blowers' steam is out of all proportion.
        self.assertNotIn("give -scale", output)
        self.assertIn("give -scale", self.schedule(
            case, *PRICES, "-scale", "1e-4", "-intervals", "24", "24")[0])

    def test_a_bank_that_always_plugs_and_bad_input(self):
        case = blown_bank(self.new_case(), 0.01)
        case.deposit("plugging { gapClosed 0.01; }")
        short = (*PRICES, "-days", "1", "-intervals", "12", "12")
        for options, message in (
                (short, "no schedule lasts"),
                ((*short, "-pressures", "20"), "'one' has none"),
                ((*PRICES, "-days", "0.01"), "no interval")):
            self.assertIn(message, case.fail("firesideSchedule", *options))
        case.replace("constant/firesideProperties", "steamPerBlow 0.05;", "")
        self.assertIn("'steamPerBlow'", case.fail("firesideSchedule", *short))
