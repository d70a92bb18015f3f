# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""The tutorials' short runs, each from a copy."""

import csv
import os
import shutil

from fireside.tubebank import in_line_nusselt
from foamcase import FULL, PROJECT, Case, CaseTest, run, slow

PARALLEL = ["-parallel"] if FULL else []


class Tutorial(CaseTest):
    FOLDER = ""

    def copy(self, name="copy"):
        case = Case(self.folder / name)
        shutil.copytree(PROJECT / "tutorials" / self.FOLDER, case.path)
        case.tool("./Allclean")
        return case

    def summary(self, case):
        self.check_opens_in_paraview(case)
        with open(case.path / "results/summary.csv", encoding="utf-8") as file:
            rows = csv.DictReader(file)
            self.assertEqual(rows.fieldnames, ["quantity", "value", "unit",
                                               "reference", "source"])
            return {row["quantity"]: row for row in rows}

    def check_opens_in_paraview(self, case):
        """Each run that has been solved has an empty file for ParaView."""
        solved = {log.parent for log in case.path.rglob("log.*Foam")}
        self.assertTrue(solved)
        self.assertEqual([folder for folder in solved
                          if not (folder / "case.foam").is_file()], [])

    def values(self, case):
        return {name: float(row["value"])
                for name, row in self.summary(case).items()}

    def check_pictures(self, case, *names):
        for name in names:
            size = (case.path / "results" / f"{name}.png").stat().st_size
            self.assertGreater(size, 10000)


class BoilerBank(Tutorial):
    FOLDER = "boilerBank"

    def check(self, case, period):
        rows = self.summary(case)
        value = self.values(case)
        self.assertWithin(value["sheddingPeriod"], period, 0.1, "period")
        self.assertWithin(value["cleanDutyPerLength"],
                          float(rows["cleanDutyPerLength"]["reference"]), 0.25,
                          "duty")
        self.assertEqual(value["foulingTime"], 960)
        self.assertLess(value["massBalanceError"], 1e-5)

        # The layer's resistance in series with the clean bank's
        area = case.history("area")[0]
        clean = case.history("duty")[0] / (area * 264)
        layer = case.history("meanThickness")[-1] / 0.08
        self.assertWithin(value["heatPerformance"], 1 / (1 + clean * layer),
                          0.1, "performance")
        return value

    def check_on_two_ranks(self, value):
        twin = self.copy("twin")
        twin.tool("./Allrun", "-test", "-parallel")
        for name, found in self.check(twin, 13.02e-3).items():
            if name != "massBalanceError":
                self.assertWithin(found, value[name], 0.03)
        self.assertNotEqual(twin.mesh().points, twin.mesh().clean_points)

    def test_default(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        self.assertIn("left", case.tool("./Allrun", "-test"))
        value = self.check(case, 13.02e-3)
        self.check_pictures(case, "history", "profiles", "fieldU")

        if FULL:
            self.check_on_two_ranks(value)

        code, output = run(["./Allrun", "-test", "-pitch", "2"], case.path)
        self.assertEqual(code, 1)
        self.assertIn("./Allclean", output)
        case.tool("./Allrun", "-test", "-hours", "0.4")
        self.assertEqual(case.history("foulingTime")[-1], 1440)

        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)

    @slow
    def test_parcels(self):
        case = self.copy()
        case.tool("./Allrun", "-test", "-parcels")
        self.check(case, 13.02e-3)
        self.assertGreater(case.balance("ash")["deposited"], 0)

    def test_without_matplotlib(self):
        case = self.copy()
        (self.folder / "sitecustomize.py").write_text(
            "import sys\nsys.modules['matplotlib'] = None\n")
        # The set-up is told of an OpenFOAM of the user's own, so installs none
        code, output = run(
            ["./Allrun", "-test", "-pitch", "3", "-hours", "0.01"], case.path,
            PYTHONPATH=f"{self.folder}:{os.environ['PYTHONPATH']}",
            FIRESIDE_DEBIAN_FOAM="")
        self.assertEqual(code, 0, output)
        self.assertIn("lacks matplotlib", output)
        self.assertIn("heatPerformance", self.summary(case))

    def test_every_pitch_gives_a_valid_mesh(self):
        for pitch, faces in ((1.25, 96), (1.75, 380), (2.19, 96), (2.2, 96),
                             (8, 96)):
            case = self.copy(f"pitch{pitch}")
            (case.path / "system/blockMeshDict").write_text(
                case.tool("python3", "-m", "fireside.bankmesh", str(pitch),
                          str(faces)))
            case.tool("blockMesh")
            self.assertIn("Mesh OK", case.tool("checkMesh"))
            self.assertEqual(len(case.mesh().patches["tube3"].faces), faces)

    def test_bad_options(self):
        case = self.copy()
        files = set(case.path.rglob("*"))
        for options, message in ((["-pitch", "1"], "1.25 to 8"),
                                 (["-pitch"], "needs a number"),
                                 (["-hours", "1;ls"], "needs a number"),
                                 (["-faces", "50"], "multiple of 4"),
                                 (["-fast"], "Unknown option")):
            code, output = run(["./Allrun", *options], case.path)
            self.assertNotEqual(code, 0)
            self.assertIn(message, output)
        self.assertEqual(set(case.path.rglob("*")), files)

    def test_zukauskas(self):
        self.assertWithin(in_line_nusselt(1e4, 7, 10), 175.92, 1e-4)


class EntrainedFlowReactor(Tutorial):
    FOLDER = "entrainedFlowReactor"

    def test_short_run(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        output = case.tool("./Allrun", "-test", *PARALLEL)
        self.assertIn("yes  430 and 590", output)
        value = self.values(case)

        # From an integration in one dimension, with gas and walls at 800 °C
        for size, liquid, speed in ((430, 0.69, 5.17), (590, 0.39, 6.5)):
            self.assertAlmostEqual(value[f"exitLiquidFraction{size}"], liquid,
                                   delta=0.03)
            self.assertWithin(value[f"impactSpeed{size}"], speed, 0.02)
        self.assertLess(value["massBalanceError"], 1e-9)
        self.check_pictures(case, "histories", "impacts", "gas")
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)


class UpperFurnace(Tutorial):
    FOLDER = "upperFurnace"

    def test_developing(self):
        case = self.copy()
        case.tool("./Allrun", "-test", "-platens", "developing")
        value = self.values(case)
        self.assertLess(value["massBalanceError"], 1e-9)
        self.assertGreater(value["platen1HottestSurface"], 850)
        self.assertGreater(value["platen1LiquidFraction"],
                           value["platen3LiquidFraction"])
        self.check_pictures(case, "tracks", "landings", "surfaces", "platens")

    @slow
    def test_fouled_with_gravity(self):
        case = self.copy()
        case.tool("./Allrun", "-test", "-platens", "fouled", "-gravity")
        self.assertEqual(self.values(case)["platen1RunOffShare"], 1)
        heavy = case.balance("d590")
        self.assertWithin(heavy["escaped"], heavy["injected"], 0.05)

    def test_bad_options(self):
        case = self.copy()
        for options, message in ((["-platens", "dirty"], "clean, fouled"),
                                 (["-ash", "a;b"], "name of an ash"),
                                 (["-ash", "coal"], "vafaCl10")):
            code, output = run(["./Allrun", *options], case.path)
            self.assertNotEqual(code, 0)
            self.assertIn(message, output)


class GridTurbulence(Tutorial):
    FOLDER = "gridTurbulence"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test", *PARALLEL)
        spread = {name[:-len("Spread339ms")]: value
                  for name, value in self.values(case).items()}
        self.assertWithin(spread["hollowGlass"], 3.42e-4, 0.15, "hollow glass")
        self.assertGreater(spread["hollowGlass"], spread["cornPollen"])
        self.assertGreater(spread["cornPollen"],
                           max(spread["solidGlass"], spread["copper"]))
        self.check_pictures(case, "spread")


class ShearDispersion(Tutorial):
    FOLDER = "shearDispersion"

    def test_whole_run(self):
        case = self.copy()
        case.tool("./Allrun")
        rows = self.summary(case)
        self.assertEqual(len(rows), 6)
        for name, row in rows.items():
            self.assertWithin(float(row["value"]), float(row["reference"]),
                              0.06, name)
        self.check_pictures(case, "spread")


class FlatFlameBurner(Tutorial):
    FOLDER = "flatFlameBurner"

    def test_short_run(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        case.tool("./Allrun", "-test")
        value = self.values(case)

        # CPD's tar at 1e5 K/s, times the share that forms soot at 1700 K
        self.assertWithin(value["sootYieldIllinois6"], 0.239 * 0.722, 0.1,
                          "yield")
        self.assertGreater(value["sootYieldPittsburgh8"],
                           value["sootYieldIllinois6"])
        self.assertLess(value["yieldGainAbove50mm"], 0.1)
        self.assertLess(value["yieldChangeOnFinerMesh"], 0.05)
        self.assertLess(value["tarBalanceError"], 0.01)
        self.check_pictures(case, "yields", "centreline", "cloud")
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)


class CoalFurnace(Tutorial):
    def fire(self, firing_rate, oxygen, *options):
        """The oxygen that is left is worked out by hand from the feeds."""
        case = self.copy()
        self.assertIn("has converged", case.tool("./Allrun", "-test",
                                                 *options))
        value = self.values(case)
        self.assertLess(value["energyBalanceError"], 0.02)
        self.assertWithin(value["firingRate"], firing_rate, 1e-3)
        self.assertWithin(float(self.summary(case)["exitOxygen"]["reference"]),
                          oxygen, 0.01)

        # What is unburnt leaves its oxygen, which is about a sixth of the gas.
        self.assertAlmostEqual(value["exitOxygen"] - oxygen,
                               0.16 * (1 - value["burnout"]), delta=0.002)
        self.check_pictures(case, "convergence")
        return case, value


class FPTF(CoalFurnace):
    FOLDER = "coalFurnaces/FPTF"

    def test_short_run(self):
        self.check([""])

    @slow
    def test_all_variants(self):
        self.check(["", "Case3", "Case4", "Case5", "Case6"], "-variants")

    def check(self, variants, *options):
        case, value = self.fire(1.035e6, 0.0306, *options)
        for name in variants:
            self.assertTrue(10 < value["maxSootCooling" + name] < 500, value)
        self.assertTrue(1e-4 < value["exitNO"] < 2e-3)
        self.assertTrue(0.5 < value["heatPerformance"] < 0.99)
        self.assertLess(value["massBalanceError"], 1e-9)
        self.check_pictures(case, "flame", "sootEffect", "slagging")


class CPR(CoalFurnace):
    FOLDER = "coalFurnaces/CPR"

    def test_short_run(self):
        case, value = self.fire(84.24e3, 0.0504, *PARALLEL)
        self.assertGreater(value["lineOfSightSoot"], 0)
        self.check_pictures(case, "flame", "lineOfSight")

    def test_a_run_that_has_not_converged_says_so(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        case.replace("Allrun", "iterations 700", "iterations 150")
        code, output = run(["./Allrun", "-test"], case.path)
        self.assertEqual(code, 1)
        self.assertIn("case1 has not converged: ", output)
        case.add("constant/furnaceData", "swirl 1;")
        self.assertIn("has changed", run(["./Allrun", "-test"], case.path)[1])
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)

    @slow
    def test_a_large_furnace_with_a_wet_lignite(self):
        case = self.copy()
        case.add("constant/furnaceData", """length 28.2; radius 4;
            coalFlow 0.5;
            primaryFlow 0.4167; secondaryFlow 3.528; primaryRadius 0.128;
            innerRadius 0.16; outerRadius 0.49; wallTemperature 1300;""")
        case.write("constant/firesideProperties", """coals { fired {
            ultimate { C 69; H 4.8; O 24; N 1.2; S 1; }
            proximate { volatiles 33; fixedCarbon 29; ash 8; moisture 30; }
            higherHeatingValue 16.7e6; } }""")
        case.tool("./Allrun", "-test")
        self.assertGreater(self.values(case)["burnout"], 0.95)

    def test_each_fault_in_the_data_is_named(self):
        for number, (name, old, new, message) in enumerate((
                ("furnaceData", "swirl", "Swirl", "'Swirl' is unknown"),
                ("furnaceData", " 289", " 16", "in K"),
                ("furnaceData", "0.049", "0.32", "0.75"),
                ("sizeClasses", "0.51*", "0.21*", "add up to 0.7"),
                ("sizeClasses", "27e-6", "27", "in m"))):
            case = self.copy(f"copy{number}")
            case.replace("constant/" + name, old, new)
            code, output = run(["./Allrun", "-test"], case.path)
            self.assertEqual(code, 1)
            self.assertIn(message, output)


class IFRF(CoalFurnace):
    FOLDER = "coalFurnaces/IFRF"

    def test_three_kinds_of_dispersion(self):
        case, value = self.fire(1.732e6, 0.0384)
        self.assertGreater(value["burnoutThreeEddy"],
                           value["burnoutNoDispersion"])
        self.check_pictures(case, "centreline", "flames", "tunnel")


class PluggingBank(Tutorial):
    FOLDER = "pluggingBank"

    def check(self, case, *variants):
        """Run each of these. The plain one has no name."""
        clean = set(case.path.rglob("*"))
        for variant in variants:
            case.tool("./Allrun", "-test",
                      *(["-" + variant] if variant else []))
        value = self.values(case)
        for name in (variant and variant + "." for variant in variants):
            self.assertGreater(value[name + "remeshes"], 0)
            self.assertLess(value[name + "massBalanceError"], 1e-4)
            self.assertEqual(value[name + "meshesFailed"], 0)
        self.check_pictures(case, "shapes", "history", "flow")
        runs = case.copy()
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)
        return runs, value

    def test_the_first_three_hours(self):
        case = self.copy()
        case.replace("Allrun", "endTime 36000", "endTime 10800")
        self.assertGreater(self.check(case, "")[1]["gapClosed"], 0.2)

    @slow
    def test_with_sootblowing_and_with_a_fan(self):
        case, value = self.check(self.copy(), "", "sootblowing", "fan")
        self.assertGreater(value["gapClosed"], 0.5)
        self.assertLess(value["sootblowing.depositPerLength"],
                        value["depositPerLength"])
        blown = Case(case.path / "runs/sootblowing")
        clock, duty = blown.history("foulingTime"), blown.history("duty")
        gains = [duty[i + 1] / duty[i] for i in range(len(clock) - 1)
                 if clock[i + 1] == clock[i]]
        # One blow every three hours, but none at the moment when the run ends
        self.assertEqual(len(gains), (round(clock[-1]) - 1) // 10800)
        self.assertGreater(len(gains), 1)
        self.assertGreater(min(gains), 1.5)

        self.assertGreater(value["fan.flowLost"], 0.3)
        self.assertLess(value["fan.pressureDrop"], value["pressureDrop"] / 2)


class RimeIce(Tutorial):
    FOLDER = "rimeIce"

    def test_short_run(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        self.assertNotIn("maxTrackTime", case.tool("./Allrun", "-test"))
        value = self.values(case)
        self.assertGreater(value["remeshes"], 0)
        self.assertLess(value["massBalanceError"], 1e-9)

        # Twice the tracings' standard deviation; and less than a full catch
        self.assertAlmostEqual(value["area354"], 227, delta=70)
        self.assertTrue(6 < value["thickness354"] < 0.7 * 16.7)
        self.check_pictures(case, "ice")
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)


class UnevenTube(Tutorial):
    FOLDER = "unevenTube"

    def test_short_run(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        case.tool("./Allrun", "-test", *PARALLEL)
        value = self.values(case)
        self.assertGreater(value["remeshes"], 0)
        self.assertGreater(value["thicknessAtDustyEnd"],
                           5 * value["thicknessAtCleanEnd"])
        self.assertLess(value["massBalanceError"], 1e-6)
        self.assertEqual(value["meshesFailed"], 0)
        self.assertWithin(case.volume("0") - case.volume(case.last().name),
                          case.history("mass")[-1] / 1300, 0.05, "volume")
        self.check_pictures(case, "deposit")
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)


class PitchStudy(Tutorial):
    FOLDER = "pitchStudy"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test")
        value = self.values(case)
        for key in ("depositPerLength", "heatLoss"):
            self.assertGreater(value[key + "AtPitch1.75"],
                               value[key + "AtPitch4"])
        self.check_pictures(case, "pitches")


class Wood15MWe(Tutorial):
    FOLDER = "cfb/wood15MWe"

    def test_short_run(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        case.tool("./Allrun", "-test")
        value = self.values(case)
        self.assertAlmostEqual(value["exitTemperature"], 1113, delta=30)
        self.assertWithin(value["flueGasFlow"], 17.5, 0.01)
        self.assertLess(value["elementBalanceError"], 1e-3)
        self.assertLess(value["energyBalanceError"], 5e-3)
        self.assertGreater(value["leftShareOfCO"], 0.6)
        self.assertAlmostEqual(value["leftShareOfCOWithEvenSplit"], 0.5, 2)
        self.assertGreater(value["flyAshCharSwing"], 1)
        self.assertLess(value["bedTemperatureSwing"], 0.02)
        self.check_pictures(case, "furnace", "sections", "profiles")
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)


class FlexiBurn(Tutorial):
    FOLDER = "cfb/flexiBurn"

    def test_short_run(self):
        case = self.copy()
        clean = set(case.path.rglob("*"))
        case.tool("./Allrun", "-test")
        air, oxy = (self.values(Case(case.path / mode))
                    for mode in ("air", "oxy"))
        for value, CO2, H2O in ((air, 0.15, 0.07), (oxy, 0.69, 0.22)):
            self.assertAlmostEqual(value["flueCO2"], CO2, delta=0.025)
            self.assertAlmostEqual(value["flueH2O"], H2O, delta=0.025)
            self.assertLess(value["elementBalanceError"], 1e-3)
            self.assertLess(value["energyBalanceError"], 5e-3)
        self.assertGreater(oxy["flueSO2"], air["flueSO2"])
        self.assertLess(oxy["SO2Emission"], air["SO2Emission"])
        self.assertGreater(oxy["recarbonation"], 10 * air["recarbonation"])
        self.check_pictures(case, "furnace", "sections", "budgets", "sweeps")
        case.tool("./Allclean")
        self.assertEqual(set(case.path.rglob("*")), clean)


class Lagisza(Tutorial):
    FOLDER = "cfb/lagisza"

    def test_short_run(self):
        case = self.copy()
        case.tool("./Allrun", "-test")
        shares = {name: float(row["value"]) / float(row["reference"])
                  for name, row in self.summary(case).items()
                  if row["reference"]}
        # The velocity's level is that of the assumed cross-section. What is
        # predicted is its change from the air case.
        level = shares.pop("air.velocity")
        self.assertWithin(level, 1, 0.1, "air.velocity")
        for name, share in shares.items():
            if "velocity" in name:
                self.assertWithin(share / level, 1, 0.05, name)
            else:
                self.assertWithin(share, 1, 0.04, name)
        self.check_pictures(case, "furnace", "temperature")
