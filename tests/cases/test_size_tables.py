# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Measured sizes, in the forms that instruments and laboratories save."""

import math
import re
from statistics import NormalDist

import clouds
import flows
import riser
from foamcase import PROJECT, CaseTest
from test_loadings import channel


def log_normal(median, spread):
    return lambda size: NormalDist(math.log(median), math.log(spread)).cdf(
        math.log(size)) if size else 0


def rosin_rammler(median, power):
    return lambda size: 1 - 0.5 ** ((size / median) ** power)


DUST = log_normal(20, 2.2)
GRIND = rosin_rammler(210, 1.2)
FUME = log_normal(1.3, 2)
LASER = [0.5 * 1.25 ** n for n in range(32)]
SIEVES = [2000, 1000, 500, 250, 125, 63]
STAGES = [9, 5.8, 4.7, 3.3, 2.1, 1.1, 0.7, 0.4]


def table(header, rows, separator=","):
    return "\n".join([header, *(separator.join(
        f"{cell:.5g}" if isinstance(cell, float) else str(cell)
        for cell in row) for row in rows)]) + "\n"


def between(curve, edges):
    """Per cents"""
    return [100 * abs(curve(b) - curve(a)) for a, b in zip(edges, edges[1:])]


def caught(curve, sizes):
    """On each sieve or stage, and in the pan."""
    return between(curve, [1e9, *sizes, 0])


IN_CLASSES = between(DUST, LASER)
MIDDLES = [size * 1.25 ** 0.5 for size in LASER]
PASSING = table("Size (µm),Cumulative passing (%)",
                [(size, 100 * DUST(size)) for size in LASER])
IMPACTOR = table("Stage,Cut size (µm),Mass (mg)", [
    *zip(range(8), STAGES, caught(FUME, STAGES)),
    ("Filter", "", caught(FUME, STAGES)[-1])])
SIEVED = table("Sieve No.,Opening (mm),Tare (g),Retained (g),Retained (%)", [
    *((mesh, size / 1000, 400 - mesh, 2.5 * share, share) for mesh, size, share
      in zip((10, 18, 35, 60, 120, 230), SIEVES, caught(GRIND, SIEVES))),
    ("Pan", "-", 300, 2.5 * 100 * GRIND(63), 100 * GRIND(63)),
    ("Total", "", "", 250, 100)])

# Each file, the median of its mass in microns, and the options that it needs
FORMS = {
    "passing": (PASSING, 20),
    "oversize": (table("d [mm];R [%]", [
        (size / 1000, 100 - 100 * GRIND(size)) for size in SIEVES],
        ";").replace(".", ","), 210),
    "bare fractions": (table("", [(1e-6 * size, DUST(size)) for size in LASER],
                             " "), 20, "-sizeUnit", "m"),
    "middles": (table("Mid size (nm),Volume (%)", zip(
        (1000 * size for size in MIDDLES), IN_CLASSES)), 20),
    "lower edges": (table("Size (um),% Volume In", zip(LASER, IN_CLASSES)), 20,
                    "-sizesAre", "lowerEdges"),
    "upper edges": (table("Upper size (um)\tDiff. volume (%)",
                          zip(LASER[1:], IN_CLASSES), "\t"), 20),
    "both edges": (table("From (µm),To (µm),Volume (%),Cum. (%)", zip(
        LASER, LASER[1:], IN_CLASSES, (100 * DUST(d) for d in LASER[1:]))),
        20),
    "across": (table("Record,Sample," + ",".join(f"{d:.4g}" for d in LASER),
                     [(1, "fly ash", *IN_CLASSES, "")]), 20, "-sizeUnit",
               "um"),
    "density": (table("Dp (um),dM/dlogDp", [
        (size, math.exp(-0.5 * (math.log(size / 20) / math.log(2.2)) ** 2))
        for size in (*LASER[:16], *LASER[16::2])]), 20),

    # Hatch and Choate's relation
    "number": (table("Size (um),Number (%) under", [
        (f"{size:.6g}", f"{100 * log_normal(5, 1.6)(size):.10g}")
        for size in LASER]), 5 * math.exp(3 * math.log(1.6) ** 2)),
    "basis above the table": (table(
        "Distribution Base\tArea\n\nDiameter(µm)\tUnderSize(%)", [
            (size, 100 * log_normal(5, 1.6)(size)) for size in LASER], "\t"),
        5 * math.exp(math.log(1.6) ** 2)),
    "linear density": (table("Diameter (um),dM/dD (1/um)", [
        (size, share / size) for size, share in zip(MIDDLES, IN_CLASSES)]),
        20),
    "a last edge": (table("Diameter (Lower)\tVolume\num\t%", zip(
        LASER, (*IN_CLASSES, "")), "\t"), 20),
    "one heading for two edges": (table("Kornklasse [µm];;p3 [%];Q3 [%]", zip(
        LASER, LASER[1:], IN_CLASSES, (100 * DUST(d) for d in LASER[1:])),
        ";"), 20),
    "sieve numbers and tares": (table(
        "Sieve,Opening (um),Empty sieve (g),Sieve + sample (g)", zip(
            ("5/64 in", "#18", "#35", "# 60", "#120", "#230", "Boden"),
            (*SIEVES, ""), range(300, 370, 10),
            (300 + 10 * n + share
             for n, share in enumerate(caught(GRIND, SIEVES))))), 210),
    "impactor": (IMPACTOR, 1.3, "-particleDensity", "1000"),
    "sieves": (SIEVED, 210),
    "ranges": (table("Size fraction (µm),Mass (%)", zip(
        (">2000", "1000-2000", "500 – 1000", "-500+250", "125 to 250",
         "63-125", "<63"), caught(GRIND, SIEVES))), 210),
    "units in cells": (table("Sieve;Weight", zip(
        ("2 mm", "1 mm", "500 µm", "250 µm", "125 µm", "63 µm", "pan"),
        (f"{3 * share:.2f} g" for share in caught(GRIND, SIEVES))), ";"), 210),
}


class Reading(CaseTest):
    def command(self, text, *options):
        case = self.new_case()
        (case.path / "my sizes.csv").write_text(text)
        return case, ("firesideSizes", "my sizes.csv", *options)

    def read(self, text, *options):
        case, command = self.command(text, *options)
        output = case.tool(*command)
        return output, {int(share): float(size) for share, size in re.findall(
            r"(?m)^ +(\d+) +(\S+)$", output)}

    def test_each_form_gives_the_median_with_no_warning(self):
        for name, (text, median, *options) in FORMS.items():
            with self.subTest(name):
                output, sizes = self.read(text, *options)
                self.assertWithin(sizes[50], median, 0.02, name)
                self.assertNotIn("Warning", output)

    def test_the_tails(self):
        for share, size in self.read(PASSING)[1].items():
            self.assertWithin(DUST(size), share / 100, 5e-3)

    def test_an_impactors_sizes_are_converted(self):
        size = 1e-6 * self.read(IMPACTOR, "-particleDensity", "2600")[1][50]
        self.assertWithin(2600 * size ** 3 * flows.mobility(size, 293),
                          1000 * 1.3e-6 ** 3 * flows.mobility(1.3e-6, 293),
                          0.01)

    def test_a_guess_is_warned_of(self):
        for text, message in (
                (IMPACTOR, "aerodynamic"),
                ("Sieve (um),Retained (g)\n300,1\n150,40\n75,30\n",
                 "Add the pan"),
                (FORMS["lower edges"][0], "12% coarser or finer"),
                ("Size (um),Passing (%)\n75,70\n150,93\n300,99.5\n",
                 "70% of the mass .* is below 75 um"),
                ("Mean size (um),Number (%)\n1,80\n2,17\n4,3\n8,0\n",
                 "too few to show")):
            self.assertRegex(self.read(text)[0], message)

    def test_what_is_unclear_or_wrong_is_refused(self):
        for text, message in (
                ("Size,Passing (%)\n10,20\n20,60\n", "sizeUnit"),
                ("Mesh,Passing (%)\n200,20\n100,60\n", "sizeColumn"),
                ("Size (um),A (%),B (%)\n10,20,50\n20,80,50\n",
                 "amountColumn"),
                ("Size (um),Retained (%)\n300,1\n150,6\n75,30\n",
                 "running total"),
                ("Size (um),Retained (%)\n300,10\n150,40\n75,30\n",
                 "add up to 80%"),
                ("Size (um),Passing (%)\n10,20\n20,60\n30,50\n", "line 4"),
                ("Size (um),Mass (g)\n10,20\n20,-6\n30,5\n", "negative"),
                ("Size (um),Mass (g)\n10,20\n10,6\n30,5\n", "also on line 2"),
                ("Size (um),Mass (g)\n10-30,20\n20-40,6\n50-60,9\n",
                 "overlaps"),
                ("Size (um),Passing (%)\n10,0\n20,0\n", "do not show")):
            case, command = self.command(text)
            self.assertIn(message, case.fail(*command))


class Users(CaseTest):
    def test_a_stock_injector(self):
        case = channel(self.new_case())
        (case.path / "sizes.csv").write_text(PASSING)
        clouds.add_cloud(case, clouds.through_inlet(1, 1, 1e-7, 20000) + """
            #remove sizeDistribution
            sizeDistribution { type measured; file "sizes.csv"; }""", "", 600,
                         True)
        case.add("constant/ashProperties", """solution { maxTrackTime 0.01; }
            cloudFunctions { near { type planeStatistics; point (0.005 0 0);
                normal (1 0 0); sizeEdges (1e-5 2e-5 4e-5); } }""")
        twin = case.copy()
        flows.measure(case, 19)
        shares = [row.values["massFlowRate"] / 1e-7
                  for row in case.run().rows("ash.near")]
        self.assertEqual(len(shares), 4)
        for found, share in zip(shares, between(DUST, (0, 10, 20, 40, 1e9))):
            self.assertAlmostEqual(found, share / 100, delta=0.01)

        twin.replace("constant/ashProperties", "Type mass", "Type number")
        self.assertIn("must be mass", twin.fail())

    def test_a_fume(self):
        case = channel(self.new_case())
        (case.path / "constant/stages.csv").write_text(IMPACTOR)
        flows.add_fume(case, size='sizes { file "stages.csv"; '
                       "particleDensity 1000; nSizes 7; }")
        sizes = re.findall(r"\((\S+e-0\d) 0\.142", case.run(1).log)
        self.assertEqual(len(sizes), 7)
        self.assertWithin(float(sizes[3]), 1.3e-6, 0.02)
        self.assertIn("14.3% of it is of 1.3 um", case.tool(
            "firesideCheck", "-solver", case.solver))

    def test_a_fluidised_bed(self):
        case = riser.riser(self.new_case(), (4, 3, 8), size=(4, 3, 16))
        case.write("constant/boilerProperties", (
            PROJECT / "etc/caseDicts/models/boilerProperties").read_text())
        (case.path / "constant/sand.csv").write_text(SIEVED)
        riser.change(case, """sizes (3e-5 9e-5 2e-4 4e-4 1.2e-3 4e-3);
            inerts { sand { sizeShares { file "sand.csv"; } } }""")
        feeds = [row.values["feed"] for row in case.run().rows("bedSizes")
                 if row.name == "sand"]
        self.assertEqual(len(feeds), 6)
        sizes = (30, 90, 200, 400, 1200, 4000)
        edges = [math.sqrt(a * b) for a, b in zip(sizes, sizes[1:])]
        for feed, share in zip(feeds, between(GRIND, (0, *edges, 1e9))):
            self.assertAlmostEqual(feed / sum(feeds), share / 100, delta=0.01)
