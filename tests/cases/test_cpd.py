# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""firesideCPD, and CPD in the coal cloud."""

import csv

import clouds
import coal
from fireside import foamfiles
from foamcase import CaseTest, run

FAST = ("-rate", "1e5", "-T", "1800", "-hold", "0.05")


class CpdTest(CaseTest):
    def cpd(self, *options):
        code, output = run(["firesideCPD", *options], self.folder)
        self.assertEqual(code, 0, output)
        words = output.splitlines()[-1].split()
        self.assertEqual(words[::2], ["tar", "lightGas", "char"])
        self.output = output
        return [float(word) for word in words[1::2]]


class Utility(CpdTest):
    def test_a_coal_by_name_by_nmr_and_by_its_analyses(self):
        named = self.cpd("-coal", "Illinois6", *FAST, "-p", "101325")
        self.assertSame(named, [0.2394, 0.3330, 0.4276], 0.002)
        self.assertEqual(self.cpd("-nmr", "(0.52 0 5.5 402 39)", *FAST), named)

        correlated = self.cpd("-nmr", "(0.50905 0 5.46943 383.269 37.6122)",
                              *FAST)
        self.assertSame(self.cpd(
            "-ultimate", "(76.65 4.93 10.01 1.47 6.93)",
            "-proximate", "(30.952 49.048 12 8)", *FAST), correlated, 1e-3)
        self.assertNotIn("Warning", self.output)
        self.assertIn("YLiquidTot0 0.08;", self.output)

    def test_a_users_coal_may_be_as_fired_and_is_warned_of_if_strange(self):
        (self.folder / "my coals").write_text("""coals { peat {
            ultimate { C 52; H 4.4; O 22; N 1.2; S 0.4; ash 5; moisture 15; }
            proximate { volatiles 0.55; fixedCarbon 0.45; } } }""")
        self.cpd("-coal", "peat", "-dict", "my coals", *FAST)
        self.assertIn("carbon is 65% daf, outside", self.output)
        self.assertIn("YLiquidTot0 0.15;", self.output)

    def test_a_history_in_other_units_equals_the_ramp(self):
        wanted = self.cpd("-coal", "Ashland", *FAST, "-csv", "own.csv")
        (self.folder / "run 1.csv").write_text(
            "Run 1\r\nT (°C);time (ms)\r\n26,85;0\r\n1526,85;15 ms\r\n"
            "1526,85;65\r\n", encoding="utf-16")
        for name in ("run 1.csv", "own.csv"):
            self.assertSame(self.cpd("-coal", "Ashland", "-history", name),
                            wanted, 1e-3)

    def test_a_history_in_hours_and_the_columns_that_were_read(self):
        wanted = self.cpd("-coal", "Ashland", "-rate", "0.25", "-T", "1200",
                          "-hold", "1800")
        for text, options in (
                ("H,T (K),t (h)\n5,300,0\n5,1200,1\n5,1200,1.5", ()),
                ("no;T;time\n-;K;h\n1;300;0\n2;1200;1\n3;1200;1,5", ()),
                ("no,T (K),time\n1,300,0 h\n2,1200,1 h\n3,1200,1.5 h", ()),
                ("no,T (K),time\n1,300,0\n2,1200,1\n3,1200,1.5",
                 ("-timeUnit", "h"))):
            (self.folder / "oven.csv").write_text(text)
            self.assertSame(self.cpd("-coal", "Ashland", "-history",
                                     "oven.csv", *options), wanted, 1e-3)
            self.assertRegex(self.output, "time is in column 3, .*, in h\n"
                             ".*temperature is in column 2, .*, in K\n")

    def test_the_printed_entries_run_in_a_cloud(self):
        self.cpd("-ultimate", "(78 5.7 14.8 1 0.5)",
                 "-proximate", "(36 52 12 0)", *FAST)
        entries = self.output[self.output.index("compositionModel"):
                              self.output.rindex("\ntar ")]
        case = coal.box(self.new_case(), 1e-3, 50, 1800, {})
        cloud = coal.add_coal(case, clouds.placed(case, [clouds.MIDDLE], 2e-5))
        case.add(f"constant/{cloud}Properties",
                 f"subModels {{ {entries.replace('C2H2', 'C6H6')} }}")
        self.assertLess(case.run().parcels("rho", cloud)[0], 0.7 * 1300)

    def test_each_fault_is_named(self):
        for name, text in (("bare", "0 300\n1 900\n"),
                           ("back", "t (s),T (K)\n0,300\n2,900\n1,950\n")):
            (self.folder / name).write_text(text)
        for options, message in (
                (("-coal", "Illinois", *FAST), "Illinois6, Pittsburgh8"),
                (("-coal", "Ashland", "-rate", "1e5"), "'T' is missing"),
                (("-coal", "Ashland", *FAST, "-p", "1"), "in Pa"),
                (("-nmr", "(0.1 0 5 400 30)", *FAST), "not one lattice"),
                (("-ultimate", "(80 5 5 1 1)", *FAST), "adds up to 92"),
                (("-ultimate", "(85 5 8 1 1)", *FAST), "'proximate'"),
                (("-coal", "Ashland", "-history", "bare"), "°C or K"),
                (("-coal", "Ashland", "-history", "back"), "line 4")):
            code, output = run(["firesideCPD", *options], self.folder)
            self.assertEqual(code, 1, options)
            self.assertIn(message, output)


class Cloud(CpdTest):
    def heated(self, diameter, T, step, steps, solver="coalChemistryFoam",
               gas=None, mass=1e-9, **options):
        case = coal.box(self.new_case(), step, steps, T, gas or {}, (1, 1, 1),
                        solver)
        self.cloud = coal.add_coal(case, clouds.placed(
            case, [clouds.MIDDLE], diameter, mass=mass), **options)
        return case

    def parcel(self, time, name):
        return foamfiles.FoamFile(
            time / "lagrangian" / self.cloud / name).numbers()[0]

    def test_the_yields_follow_the_full_model_along_the_parcels_history(self):
        for diameter, T, step in ((2e-4, 1200, 4e-3), (4e-5, 1600, 1e-4),
                                  (1e-5, 2200, 2e-6)):
            case = self.heated(diameter, T, step, 400, mass=1e-7,
                               model="CPD; CPDCoeffs { coal Pittsburgh8; }")
            case.add("system/controlDict", "writeInterval 4;")
            coal.add_soot(case).run()
            times = foamfiles.times(case.path)[1:]
            history = [(0, 300)] + [(self.parcel(time, "age"),
                                     self.parcel(time, "T")) for time in times]
            (case.path / "T.csv").write_text("time (s),T (K)\n" + "".join(
                f"{age},{T}\n" for age, T in history))
            self.cpd("-coal", "Pittsburgh8", "-history",
                     str(case.path / "T.csv"), "-csv", str(case.path / "full"))
            with open(case.path / "full") as file:
                full = list(csv.DictReader(file))[1:]

            tars = [mass / 0.9e-7
                    for mass in case.report("sootBalance", "made", "tar")]
            errors = [max(abs(tar - float(row["tar"])), abs(
                (1 - self.parcel(time, "rho") / 1300) / 0.9
                - 1 + float(row["char"])))
                for time, tar, row in zip(times, tars, full)]
            rate = next((b[1] - a[1]) / (b[0] - a[0]) for a, b
                        in zip(history, history[1:]) if b[1] > 800)
            self.figures.append(f"{rate:.2g} K/s: tar {tars[-1]:.3f}, "
                                f"worst error {max(errors):.4f}")
            self.assertGreater(tars[-1], 0.2)
            self.assertLess(max(errors), 0.02)

    def test_the_gas_gains_what_the_parcel_loses_with_tar_as_its_own_species(
            self):
        case = self.heated(
            3e-5, 1800, 2e-4, 100, coupled=True, gas={}, solver=(
                "reactingParcelFoam"),
            model="CPD; CPDCoeffs { coal Illinois6; tarSpecies C6H6; }")
        case.replace(f"constant/{self.cloud}Properties", "CO 0.5;",
                     "C6H6 0.5;")
        case.add("system/fvSolution", "PIMPLE { nOuterCorrectors 3; }")
        coal.add_soot(case).run()
        gas = case.cells("rho")[0] * 1e-6
        lost = 1e-9 * (1 - case.parcels("rho", self.cloud)[0] / 1300)
        self.assertWithin(gas - coal.density(1800, {}) * 1e-6, lost, 1e-3)
        self.assertWithin(gas * (1 - case.cells("N2")[0]), lost, 1e-4)
        self.assertWithin(gas * case.cells("C6H6")[0],
                          case.report("sootBalance", "made", "tar")[-1], 1e-4)

    def test_one_long_step_leaves_a_sound_parcel(self):
        case = self.heated(1e-5, 2000, 0.1, 1).run()
        self.assertTrue(0.3 < case.parcels("rho", self.cloud)[0] / 1300 < 0.5)
        self.assertTrue(1000 < case.parcels("Cp", self.cloud)[0] < 2000)

    def test_the_char_burns_afterwards_and_the_ash_is_left(self):
        case = self.heated(3e-5, 1800, 1e-3, 100, gas={"O2": 0.2})
        case.add(f"constant/{self.cloud}Properties", """subModels {
            surfaceReactionModel COxidationKineticDiffusionLimitedRate;
            COxidationKineticDiffusionLimitedRateCoeffs {
                Sb 1; C1 5e-12; C2 0.002; E 7.9e7; } }""")
        self.assertWithin(case.run().parcels("rho", self.cloud)[0] / 1300,
                          0.1, 1e-6)

    def changes(self, **model):
        """What a restart and a change of rank do to parcels in mid-release."""
        case = coal.duct(self.new_case(), 2e-4, 1500, {}, 10, speed=1,
                         length=0.02)
        cloud = coal.add_coal(case, clouds.placed(
            case, [(x, 0.005, 0.005) for x in (0.0005, 0.001, 0.0015)], 3e-5,
            (1, 0, 0)), **model)
        case.add("system/controlDict", "writeInterval 40;")
        twin, ranks = case.copy(), case.copy()
        self.assertTrue(0.55 < twin.run(0.008).parcels("rho", cloud)[0] / 1300
                        < 0.99, twin.parcels("rho", cloud))
        case.run(0.016)
        return [max(abs(a / b - 1) for name in ("rho", "T", "YC(s)")
                    for a, b in zip(other.parcels(name, cloud),
                                    case.parcels(name, cloud)))
                for other in (twin.run(0.016), ranks.run(0.016, (2, 1, 1)))]

    def test_a_restart_and_two_ranks_are_as_exact_as_the_stock_tracking(self):
        for ours, stock in zip(self.changes(),
                               self.changes(model=coal.SINGLE_RATE)):
            self.figures.append(f"{ours:.1g}, with one rate {stock:.1g}")
            self.assertLess(ours, min(2 * stock, 1e-5))

    def test_each_fault_is_named(self):
        case = self.heated(3e-5, 1800, 1e-3, 1)
        for entries, message in (
                ("CPDCoeffs { coal Illinois; }", "Illinois6, Pittsburgh8"),
                ("CPDCoeffs { tarSpecies tar; }", "one of: CH4, CO"),
                ("CPDCoeffs { residualCoef 0.1; }", "is unknown"),
                ("singleMixtureFractionCoeffs { YGasTot0 0.015625; "
                 "YSolidTot0 0.984375; }", "gas phase to be from")):
            twin = case.copy()
            twin.add(f"constant/{self.cloud}Properties",
                     f"subModels {{ {entries} }}")
            code, output = run([twin.solver], twin.path)
            self.assertEqual(code, 1, entries)
            self.assertIn(message, output)
