# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Melting curves and users' tables, as firesideAsh shows them."""

import re

import carryover
import clouds
from foamcase import CaseTest, run

NAMES = ("firstMelting", "T15", "T70", "completeMelting")
ROWS = ((605, 9.375), (606, 26.2), (700, 46.2), (750, 70.2), (785, 100))
# By hand from the rows, in °C
WANTED = (605, 605 + 5.625 / 16.825, 750 - 50 * 0.2 / 24, 785)
HEAT = "CpSolid 1361; CpLiquid 1354; latentHeat 2e5;"


def table(header="T (°C),liquid (%)", form="{},{}", rows=ROWS, comma=False):
    lines = [form.format(*(f"{x:g}".replace(".", "," if comma else ".")
                           for x in row)) for row in rows]
    return "\n".join([header, *lines, ""])


KELVIN = [(t + 273.15, liquid / 100) for t, liquid in ROWS]
CLEAN = table()
SAVED = {
    "kelvin": table("T_K,melt fraction", rows=KELVIN),
    "fahrenheit": table("Temp °F,% liquid",
                        rows=[(1.8 * t + 32, f) for t, f in ROWS]),
    "semicolons": table("Lämpötila [°C];Sula [%]", "{};{}", comma=True),
    "tabs": table("T/K\tliquid", "{}\t\t{}", KELVIN, comma=True),
    "spaces": table("Temperature (deg C)  Liquid content (%)", "  {}   {}"),
    "spaces and commas": table("T °C liquid %", "{} {}", comma=True),
    "quoted commas": table('"T, °C","liquid"', '"{}","{}"', comma=True),
    "commented header": table("# T [°C] liquid [%]", "{} {} # measured"),
    "row of units": table("Temperature,Liquid\n°C,%"),
    "row of dashes": table("T_degC,Liquid\n-,-"),
    "units in cells": table("", "{} °C;{}%"),
    "title": "10% Cl, 5% K\nCl,10,K,5\n\n" + CLEAN + "\nSource: the mill\n",
    "spaced title": "Ash with 10 Cl and 5 K\n" + table("T(°C) f", "{} {}"),
    "blank rows": CLEAN.replace("\n", "\n,\n\n"),
    "margins": table(",T (°C),liquid,", ",{},{},"),
    "falling": table(rows=ROWS[::-1]),
    "swapped": table("liquid (%),T (°C)", "{1},{0}"),
    "more columns": table("no,T (°C),solid %,liquid %,note", "1,{},5,{},ok"),
    "thousands": table("T (K)\tliquid", "{}\t{}", KELVIN)
    .replace("1023", "1,023").replace("1058", "1 058"),
    "exponents": CLEAN.replace("605,", "6.05E+02,").replace("100", "10.0E+01"),
    "remark": table("T (°C),liquid (%)\n# by DSC, second run"),
    "underlined": table("T (°C)  liquid\n------  ------", "{}  {}"),
    "markdown": table("| T (°C) | liquid |\n|---|---|", "| {} | {} |"),
    "long headings": table("Temperature [°C] Liquid phase (wt %)", "{} {}"),
    "wrapped": table('"Temperature\n(°C)","Liquid\n(%)"'),
    "round-off": CLEAN.replace("100", "100.00001"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r").strip(),
}
ENCODINGS = ("utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "cp1252")

# The text, and what the message must say
REFUSED = [
    (table("Temperature,liquid"), "line 1: .*°C or K"),
    (table("Ash with 5% K", "{} {}"), "line 2: .*°C or K"),
    (CLEAN.replace("46.2", "16.2"), "line 4: .*not monotonic.*16.2.*line 3"),
    (CLEAN.replace("700", "7000"), "line 4: .*7000"),
    (CLEAN.replace("700", "600"), "line 4: .*out of order"),
    (CLEAN.replace("46.2", "4b.2"), "line 4: '700,4b.2' is not"),
    (CLEAN.replace("9.375", "n/a"), "line 2: '605,n/a' is not"),
    (CLEAN.replace("785,100", "#N/A,100"), "line 6: "),
    (CLEAN.replace("100", "104"), "line 6: .*104 is not from 0 to 100"),
    (CLEAN.replace("(%)", "(-)"), "line 2: .*not from 0 to 1"),
    (table(rows=ROWS[:-1]), "line 5: .*ends at 70.2%"),
    (table(comma=True), "line 2: there are 3 cells"),
    (table("T (°C),liquid A,liquid B", "{0},{1},{1}"), "line 1: .*which"),
    ("T (K);liquid\n900;10\n1,073;100\n", "line 3: .*decimals or thousands"),
    (CLEAN.replace("700", "973 K"), "line 4: the unit"),
    (CLEAN.replace("700", "700 s"), "line 4: the unit"),
    (CLEAN.replace("46.2", "46.2 min"), "line 4: the unit"),
    ("T (°C),liquid,loss\n580,,0\n600,0,5\n790,100,9\n", "line 2: '' in col"),
    (table("T(°C) liquid\n< 600 0", "{} {}"), "line 2: '< 600 0' is not"),
    (table("T(°C) liquid\n600 trace of melt", "{} {}"), "line 2: '600 tr"),
    (table("T(°C) liquid", "{} {}") + "CMT 850 100", "line 7: 'CMT"),
    (table("T (K = °C + 273),liquid"), "line 1: .*°C or K"),
    (CLEAN.replace("785,100", "780,99\n900,99.01"), "line 7: .*ends at 99"),
    ("T (°C),liquid\n", "no line has two numbers"),
    ("", "empty"),
    ("PK\x03\x04", "workbook"),
]


class AshTest(CaseTest):
    def ash(self, *options, **environment):
        code, output = run(["firesideAsh", *options], self.folder,
                           **environment)
        self.assertEqual(code, 0, output)
        return output

    def check(self, options, wanted, what=""):
        output = self.ash(*options)
        for name, value in zip(NAMES, wanted):
            found = re.search(rf"^{name} +(\S+) °C", output, re.M)
            self.assertAlmostEqual(float(found[1]), value, delta=0.0051,
                                   msg=f"{what} {name}")
        return output

    def refused(self, options, message):
        code, output = run(["firesideAsh", *options], self.folder)
        self.assertEqual(code, 1, output)
        self.assertRegex(output, message)

    def saved(self, text, encoding="utf-8"):
        (self.folder / "my ash.csv").write_bytes(text.encode(encoding))
        return ["-table", "my ash.csv"]

    def defined(self, curve, heat=HEAT):
        (self.folder / "constant").mkdir(exist_ok=True)
        (self.folder / "constant/firesideProperties").write_text(
            f"ashes {{ mine {{ {heat} meltingCurve {{ {curve} }} }} }}")
        return ["-ash", "mine"]


class Tables(AshTest):
    def test_every_way_to_save_gives_the_clean_curve(self):
        def curve(options, what):
            return self.check(options, WANTED, what).split("firstMelting")[1]

        clean = curve(self.saved(CLEAN), "clean")
        for what, text in SAVED.items():
            with self.subTest(what):
                self.assertEqual(curve(self.saved(text), what), clean)
        for encoding in ENCODINGS:
            self.assertEqual(
                curve(self.saved(SAVED["semicolons"], encoding), encoding),
                clean)

    def test_each_fault_is_named_with_its_line(self):
        for text, message in REFUSED:
            with self.subTest(message):
                self.refused(self.saved(text), "my ash.csv.*" + message)
        self.refused(["-table", "none.csv"], "there is no file")

    def test_keywords_say_what_the_file_does_not(self):
        unit = ["-temperatureUnit", "degC"]
        self.check(self.saved(table("Melting curve, mill A")) + unit, WANTED)
        self.check(self.saved(table("", "0,{1},{0}")) + unit
                   + ["-temperatureColumn", "3", "-liquidColumn", "2"], WANTED)
        self.refused(self.saved(SAVED["kelvin"]) + unit,
                     "line 1: the table is in K, but temperatureUnit is degC")

    def test_a_table_that_stops_short_is_extended(self):
        text = table(rows=ROWS[:-1] + ((775, 91.4), (780, 97)))
        self.assertIn("last slope", self.check(
            self.saved(text), WANTED[:3] + (780 + 15 / 5.6,)))

    def test_inline(self):
        values = "\n".join(f"({t} {f})" for t, f in ROWS)
        curve = f"type table; temperatureUnit degC; values (\n{values});"
        self.check(self.defined(curve), WANTED)
        for old, new, message in (("46.2", "16.2", "line 4: .*not monotonic"),
                                  ("46.2", "46,2", "line 4: .*two numbers"),
                                  ("temperatureUnit degC;", "", "°C or K")):
            self.refused(self.defined(curve.replace(old, new)), message)

    def test_a_solver_reads_the_file_on_two_ranks(self):
        case = clouds.still_box(self.new_case(), 0.01, 2, temperature=973.15)
        clouds.add_cloud(case, clouds.placed(case, [clouds.MIDDLE], 1e-5), "",
                         973.15)
        carryover.melt(case)
        case.replace("constant/firesideProperties",
                     "leverRule; chlorideMolePercent 10",
                     'table; file "my ash.csv"')
        (case.path / "constant/my ash.csv").write_text(SAVED["tabs"], "utf-16")
        self.assertWithin(case.run(split=(2, 1, 1)).parcels(
            "liquidFraction")[0], 0.462, 1e-6)


class Curves(AshTest):
    def test_lever_rule(self):
        drop = 4.8214 * 200 * 0.02 / 1.02
        wanted = (628, 884 - drop / 0.15, 884 - drop / 0.7, 884 - drop)
        self.check(["-chloride", "2"], wanted)
        self.check(["-ash", "vafaCl2"], wanted)

    def test_any_binary_eutectic(self):
        curve = ("type binaryEutectic; temperatureUnit degC; percent 7.4;"
                 "meltingPoint 1069; eutecticTemperature 690;"
                 "eutecticPercent 74;")
        self.check(self.defined(curve), (690, 1069 - 37.9 / 0.15,
                                         1069 - 37.9 / 0.7, 1069 - 37.9))
        self.refused(self.defined(curve + "percent 80;"), "second salt")

    def test_four_temperatures(self):
        options = ["-temperatures", "(560 580 740 790)"]
        output = self.check(options + ["-temperatureUnit", "degC"],
                            (560, 580, 740, 790))
        self.assertRegex(output, r"660\.00 +933\.15 +0\.4250")
        self.refused(options, "'temperatureUnit' is missing")
        self.refused(["-temperatures", "(560 780 740 790)",
                      "-temperatureUnit", "K"], "'T70' must not be below")

    def test_latent_heat_from_the_salts(self):
        output = self.ash(*self.defined(
            "type leverRule; chlorideMolePercent 10;",
            "CpSolid 1000; CpLiquid 1000; salts { Na2SO4 90; NaCl 10; }"))
        self.assertRegex(output, r"800\.00 .* 1\.0000 +"
                         + f"{775 + 0.9 * 165 + 0.1 * 483:.1f}")

    def test_the_thesis_ashes_need_no_environment(self):
        names = self.ash("-list", FIRESIDE_DIR="").split()
        self.assertEqual(len(names), 8)
        for name in names:
            self.ash("-ash", name, FIRESIDE_DIR="")
        self.check(["-ash", "vafaCl10K5"], (605, 605.33, 749.70, 785))

    def test_its_csv_reads_back_and_replaces_nothing(self):
        options = ["-chloride", "10", "-step", "1", "-csv", "out.csv"]
        self.ash(*options)
        self.check(["-table", "out.csv"], (628, 628, carryover.T70 - 273.15,
                                           884 - carryover.DEPRESSION))
        self.refused(options, "out.csv exists")

    def test_bad_options(self):
        self.refused([], "give one of")
        self.refused(["-chloride", "ten"], "'ten'.*0 to 100")
        self.refused(["-chloride", "5", "-step", "0"], "'step'")
        self.refused(["-ash", "smelt"], "vafaCl10")
