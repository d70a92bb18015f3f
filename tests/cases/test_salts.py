# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Melting from an analysis, of one ash and of a deposit of several."""

import csv
import math
import re
from xml.etree import ElementTree

import banks
import carryover
import clouds
import flows
import meshes
from foamcase import PROJECT, CaseTest, run
from test_ash import NAMES

EXAMPLE = "Na 30.0; K 4.5; Cl 2.0; SO4 55.0; CO3 7.0;"
# From another program of the same equations, in °C
WANTED = (566.7, 639.6, 781.3, 798.4)

ROWS = ("Sample,Na,K,Cl,SO4,CO3\nESP 1,30.0,4.5,2.0,55.0,7.0\n"
        "ESP 2,30.5,4.2,3.1,54,8\n")
SHEETS = {
    "rows": ROWS,
    "columns": "Ion;Unit;ESP 1;ESP 2\nDate;;1.2.2026;3.2.2026\n"
    "Sodium;%;30,0;30,5\nPotassium;g/kg;45;42\nAnions\nChloride;mg/kg;20000;"
    "31000\nSulfate;%;55;54\nCarbonate;%;7;8\nCa;%;<0,1;n.d.\n",
    "one column": "Na\t30\nK\t4.5\nCl\t2\nSO4\t55\nCO3\t7\n",
    "numbered": ",101,102\nNa+,30,30.5\nK+,4.5,4.2\nCl-,2,3.1\n"
    "SO₄²⁻,55,54\nCO3 2-,7,8\nS2-,<0.05,n.d.\n",
    "names last": "No.,ESP 1,ESP 2,Unit,Ion\n1,30,30.5,%,Na\n2,4.5,4.2,%,K\n"
    "3,20,31,g/kg,Cl\n4,55,54,%,SO4\n5,7,8,%,CO3\n",
    "spaces": "Sample Na (%) K Cl SO4 CO3\nA 30 4.5 2 55 7\n",
    "title, units and ratios": "Ash: Na, K, Cl, SO4\n\n"
    "ID,Cl/(Na+K),Cl,K,Na,Na ±,CO3,SO4\n,mol%,g/kg,g/kg,%,%,%,%\n"
    "17,4,20,45,30,1,7,55\nDetection limit,,1,1,1,,1,1\nSigned: the lab\n",
    "other formulae": "Na2O,K2O,Chloride as NaCl,Total S,CO2\n"
    "40.44,5.421,3.297,18.356,5.134\n",
}
# The sheet, and what the message must say
SPOILT = (
    (ROWS.replace("SO4", "S"), "'total S' or 'sulphide'"),
    (ROWS.replace("K,", "K mol%,"), "no heading names K by mass"),
    (ROWS.replace("4.5", ""), "'ESP 1' has no amount of K"),
    (ROWS.replace("4.5", "4.5?"), "(?s)'4.5\\?' in column 3.*line 2"),
    (ROWS.replace("4.5", "-4.5"), "cannot be an amount of K"),
    (ROWS.replace(".", ","), "11 cells"),
    (ROWS.replace("CO3", "Sodium"), "Na a second time"),
    (ROWS + "Sample,K,Na,Cl,SO4,CO3\n", "a second table"),
    ("T,liquid\n600,0\n", "no row or column has the names"))


def temperatures(output):
    return [float(re.search(rf"(?m)^{name} +(\S+) °C", output)[1])
            for name in NAMES]


class Analyses(CaseTest):
    def ash(self, *options, status=0):
        code, output = run(("firesideAsh", *options), self.folder)
        self.assertEqual(code, status, output)
        return output

    def own(self, curve, more="", status=0):
        (self.folder / "own").write_text(
            f"ashes {{ a {{ {more} meltingCurve {{ type saltMixture; {curve}"
            "} } }")
        return self.ash("-dict", "own", "-ash", "a", "-step", "5",
                        status=status)

    def assertTemperatures(self, found, wanted=WANTED):
        for value, reference in zip(found, wanted, strict=True):
            self.assertAlmostEqual(value, reference, delta=0.2)

    def test_an_ash_needs_nothing_but_its_analysis(self):
        output = self.own(f"massPercent {{ {EXAMPLE} }}")
        self.assertTemperatures(temperatures(output))
        self.assertIn("imbalance of charge of -1.04%", output)
        self.assertNotIn("Warning", output)
        self.assertWithin(float(re.search(r"latentHeat (\S+)", output)[1]),
                          180e3, 1e-3)
        self.assertIn("CpSolid 1387\n", self.own("chlorideMolePercent 0;"))
        self.assertIn("latentHeat 200000\n", self.own(
            "chlorideMolePercent 5;", "latentHeat 2e5;"))
        self.assertTemperatures(temperatures(self.own(
            "chlorideMolePercent 3.973; potassiumMolePercent 8.105;"
            "carbonateMolePercent 16.253;")))
        for typed in (f"{{ {EXAMPLE} }}", EXAMPLE[:-1]):
            self.assertTemperatures(
                temperatures(self.ash("-massPercent", typed)))

    def test_against_vafas_table(self):
        output = self.own("chlorideMolePercent 10; potassiumMolePercent 5;")
        ours = {float(t): 100 * float(f) for t, f in re.findall(
            r"(?m)^ +(\d+\.\d+) +\S+ +(\S+)", output)}
        table = (PROJECT / "etc/materials/vafaCl10K5.csv").read_text()
        misses = [ours[float(t)] - float(f) for t, f
                  in re.findall(r"(?m)^(\d+),(.*)", table) if int(t) >= 610]
        worst = max(map(abs, misses))
        self.figures.append(f"{len(misses)} rows, worst {worst:.1f}, rms "
                            f"{math.hypot(*misses) / len(misses) ** 0.5:.1f}")
        self.assertLess(worst, 5)

    def test_what_is_doubtful_is_said_and_what_is_far_off_is_refused(self):
        for old, new, status, message in (
                ("CO3 7.0;", "", 0, "6.56% is taken from the balance"),
                ("Na 30.0", "Na 33", 0, "Warning.*imbalance of charge of 7.7"),
                ("CO3 7.0", "CO3 4; sulphide 1.5", 0, "Allow 30 K"),
                ("SO4 55.0", "totalSulphur 18.36", 0, "gives 55% of SO4"),
                ("Na 30.0; K 4.5", "Na 19; K 23", 0, "outside the range"),
                (EXAMPLE, "Na 27; K 4; Cl 2; SO4 49; CO3 6;", 0, "up to 88%"),
                ("SO4 55.0", "SO4 35", 1, "more than 15% cannot be closed"),
                ("SO4 55.0", "S 18.4", 1, "'totalSulphur' or 'sulphide'"),
                ("SO4 55.0;", "", 1, "neither SO4 nor total sulphur"),
                ("CO3", "totalSulphur 10; CO3", 1, "not the sum"),
                ("Cl 2.0", "Cl -2", 1, "'Cl' is '-2'"),
                ("Na 30.0; K 4.5;", "", 1, "neither Na nor K"),
                (EXAMPLE, "Na .3; K .04; Cl .02; SO4 .55; CO3 .07;", 1,
                 "adds up to 0.98")):
            with self.subTest(new):
                self.assertRegex(self.ash(
                    "-massPercent", EXAMPLE.replace(old, new), status=status),
                    "(?s)" + message)
        self.assertIn("below 490", self.own(
            "chlorideMolePercent 2; potassiumMolePercent 30;"
            "carbonateMolePercent 18; sulphideMolePercent 78;", status=1))

    def sheet(self, text, *options, status=0):
        (self.folder / "lab.csv").write_text(text)
        return self.ash("-analysis", "lab.csv", *options, status=status)

    def test_a_laboratorys_table_in_any_layout(self):
        for name, text in SHEETS.items():
            with self.subTest(name):
                self.sheet(text, "-csv", name)
                _, *rows = csv.reader(
                    (self.folder / name).read_text().splitlines())
                self.assertEqual(len(rows), 2 if "30,5" in text
                                 or "30.5" in text else 1)
                self.assertTemperatures(list(map(float, rows[0][5:9])))
                if "ESP" in text:
                    self.assertEqual(rows[1][0], "ESP 2")

    def test_units_in_a_column_of_their_own(self):
        def chloride(unit, amount, status=0):
            output = self.sheet(
                "Ion;Unit;A\nNa;%;31\nK;% d.b.;3\nSO4;%;57\nCO3;wt-%;7\n"
                f"Cl;{unit};{amount}\n", status=status)
            return output.splitlines()[-1] if status == 0 else output

        wanted = chloride("%", 2)
        for unit, amount in (("% as NaCl", 3.29693), ("g Cl/kg", 20),
                             ("g kg-1", 20), ("kg/t", 20), ("‰", 20),
                             ("mg/kg TS", 20000)):
            self.assertEqual(chloride(unit, amount), wanted, unit)
        for unit, amount, message in (("mg/l", 20, "not understood"),
                                      ("% as Na2O", 2, "not understood"),
                                      ("mg/kg", "9.500", "for thousands")):
            self.assertIn(message, chloride(unit, amount, 1))
        self.assertIn("is empty", self.sheet(
            "Sample,Na,SO4,CO3,K,Cl\n,%,%,%,g/kg,\nA,31,57,7,26,4\n",
            status=1))

    def test_a_faulty_table_is_refused(self):
        for text, message in SPOILT:
            with self.subTest(message):
                self.assertRegex(self.sheet(text, status=1), message)
        output = self.sheet(ROWS.replace("54", "18"), status=1)
        self.assertRegex(output, r"(?s)ESP 1 .* 639\.5.*'ESP 2' adds up")

    def test_the_map_has_each_sample_on_its_isotherm(self):
        # This one's sticky temperature is 600.0 °C.
        self.sheet("Sample,Na,K,Cl,SO4,CO3\nA<&,30.97,2.772,5.027,61.29,0\n",
                   "-map", "map.svg")
        picture = ElementTree.parse(self.folder / "map.svg").getroot()
        self.assertIn("A<&: 600", [part.text for part in picture])
        spot = picture.find("{*}circle").attrib
        lines = [part.get("d") for part in picture.findall("{*}path")
                 if part.get("stroke") == "#555"]
        gaps = [min((math.hypot(float(x) - float(spot["cx"]),
                                float(y) - float(spot["cy"]))
                     for x, y in re.findall(r"([\d.]+) ([\d.]+)", line)),
                    default=math.inf) for line in lines]
        self.assertEqual(475 + 25 * gaps.index(min(gaps)), 600)
        self.assertLess(min(gaps), 10)


SULPHATE = """ashes { sulphate { meltingCurve { type saltMixture;
    chlorideMolePercent 0; } } }"""
# Its mass for each of NaCl, where Cl/(Na + K) is 10%
SULPHATE_FOR_SALT = 0.45 * 142.04 / (0.1 * 58.443)
# That mixture's, in K. Each salt alone melts above 1070 K.
FIRST_MELTING, T70 = 628.0 + 273.15, 764.5 + 273.15


def add_fumes(case, **loadings):
    """They are alike but for their loadings, and so keep their proportions."""
    case.add("constant/firesideProperties", SULPHATE)
    case.write("constant/fvOptions", "".join(
        f"""{ash}Fume {{ type fume;
        diameter 1e-6; kappa 0.5; inlets {{ inlet {loading}; }}
        initialConcentration {loading};
        sticking {{ type constant; efficiency 1; }} }}"""
        for ash, loading in loadings.items()))
    case.deposit("sources {" + "".join(
        f"{ash}Fume {{ ash {ash}; }}" for ash in loadings) + "}")


class MixedDeposit(CaseTest):
    def channel(self, low, high):
        case = flows.flow(self.new_case(), meshes.box(
            (0.1, 0.01, 0.01), (8, 6, 1)), 1, temperature=1300)
        flows.set_temperature(case, 1300, wallLow=flows.fixed(low),
                              wallHigh=flows.fixed(high))
        add_fumes(case, sulphate=1e-3 * SULPHATE_FOR_SALT, NaCl=1e-3)
        case.deposit("window { start 30; } endTime 2;")
        return case

    def test_it_reports_where_the_metal_is_above_first_melting(self):
        case = self.channel(FIRST_MELTING - 3, FIRST_MELTING + 22).run()
        rows = {row.name: row.values for row in case.rows("melting")}
        for wall, margin, area, liquid in (("wallLow", 3, 0, 0),
                                           ("wallHigh", -22, 1e-3, 0.309)):
            for key, wanted, tolerance in (
                    ("minMargin", margin, 0.1), ("moltenArea", area, 1e-12),
                    ("coveredArea", 1e-3, 1e-12), ("chloride", 0.1, 1e-4),
                    ("maxLiquidAtMetal", liquid, 0.003)):
                self.assertAlmostEqual(rows[wall][key], wanted,
                                       delta=tolerance, msg=key)
            self.assertSame(case.wall("depositMeltingMargin", wall),
                            [margin] * 8, 0.03)
        self.assertIn("On wallHigh the metal is up to 22 K", case.summary)
        self.assertNotIn("On wallLow", case.summary)

    def test_the_metal_is_that_under_the_deposit(self):
        case = self.channel(800, 800)
        flows.set_temperature(case, 1300, wall=flows.fouled(880))
        case.deposit("ash KCl; initialThickness 3e-3;")
        case.run()
        self.assertGreater(max(case.wall("T", "wallLow")), 900)
        self.assertAlmostEqual(case.report("melting", "minMargin",
                                           "wallLow")[0], 1044 - 880, 2)
        self.assertGreater(min(case.wall("depositPotassium", "wallLow")), 0.99)

    def test_it_runs_off_by_the_mixture(self):
        case = self.channel(T70 - 1, T70 + 1)
        case.deposit("runOff { }")
        case.run()
        self.assertGreater(min(case.wall("depositMass", "wallLow")), 0)
        self.assertEqual(max(case.wall("depositMass", "wallHigh")), 0)
        self.assertLess(case.balance()["error"], 1e-6)

    def test_each_face_sticks_by_its_own_composition(self):
        """Cold sulphate rains on both walls, of which one has had salt too."""
        case = self.channel(1000, 1000)
        case.deposit("endTime 1;")
        case.run()
        case.add("constant/fvOptions",
                 "NaClFume { active no; } sulphateFume { active no; }")
        fumes = (case.path / "constant/fvOptions").read_text()
        share = case.last() / "depositShare_NaClFume"
        share.write_text(share.read_text() + "boundaryField { wallHigh { "
                         "type calculated; value uniform 0; } }")
        for velocity, wall, caught in ((-1, "wallLow", 1), (1, "wallHigh", 0)):
            twin = case.copy()
            clouds.add_cloud(twin, clouds.placed(
                twin, [(0.05, 0.005, 0.005)], 1e-3, (0, velocity, 0))
                + "massFlowRate 1e-9;", "", steady=True)
            twin.add("constant/fvOptions", fumes.partition("\n")[2])
            twin.add("constant/ashProperties", "solution { calcFrequency 1; }")
            carryover.keep_temperature(twin)
            carryover.stick(twin, "type liquidThreshold; ash sulphate;"
                            "stickySurface on;")
            twin.deposit("endTime 2;")
            stuck = twin.run().report("impacts", "stickingRate", "ash/" + wall)
            self.assertAlmostEqual(stuck[0] / 1e-9, caught)

    def test_a_porous_bank_mixes_its_ashes_too(self):
        case = banks.duct(self.new_case())
        flows.set_temperature(case, 1300)
        add_fumes(case, sulphate=1e-3 * SULPHATE_FOR_SALT, NaCl=1e-3)
        banks.add_bank(case, entries=f"Ta {FIRST_MELTING + 10};")
        case.deposit("cycle { time 1; } endTime 1; runOff { }")
        self.assertAlmostEqual(case.run().report(
            "melting", "minMargin", "bank")[-1], -10, delta=0.1)

    def test_it_says_when_it_cannot_mix(self):
        case = self.channel(900, 900)
        table, one, none = case.copy(), case.copy(), case.copy()
        table.deposit("sources { NaClFume { ash vafaCl10; } }")
        self.assertIn("each needs a meltingCurve of the type", table.fail())
        one.deposit("runOff { ash sulphate; }")
        self.assertIn("leave 'ash' and 'temperature' out", one.run().summary)
        none.replace("constant/firesideProperties", "ash NaCl;", "")
        self.assertIn("no ash with an analysis for NaClFume",
                      none.copy().run().summary)
        none.deposit("runOff { }")
        self.assertIn("name the ash of every source", none.fail())
