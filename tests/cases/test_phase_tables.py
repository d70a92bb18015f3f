# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""Melting curves from the tables that equilibrium programs write."""

from test_ash import AshTest, table

CURVE = ((1000, 0), (1050, 0), (1100, 0.15), (1150, 0.4), (1200, 0.7),
         (1250, 1), (1300, 1), (1350, 1))
WANTED = (1050, 1100, 1200, 1250)


def phases(header, columns, charge=lambda T: 100, separator=",", absent="0"):
    """The columns are a function of the liquid's and the solids' masses."""
    lines = [separator.join([str(T), *(
        f"{x:.7g}" if x else absent
        for x in columns(f * charge(T), (1 - f) * charge(T)))])
        for T, f in CURVE]
    return "\n".join([header.replace(",", separator), *lines, ""])


def two_of_each(liquid, solid):
    second = max(liquid - solid, 0) / 3
    return liquid - second, second, 0.75 * solid, 0.25 * solid


GRAMS = "T(C),g-Slag-liq#1,g-Slag-liq#2,g-Mullite,g-CaAl2Si2O8(s2)"
MANY = "".join(f",a_solid_with_a_long_name_{i}" for i in range(20))
TABLES = {
    "grams": phases(GRAMS, two_of_each),
    "any charge": phases(GRAMS, two_of_each, lambda T: 7.3),
    "oxygen": phases(GRAMS, two_of_each, lambda T: 99.2 + T / 1000),
    "evaporation": phases(GRAMS, two_of_each, lambda T: 170 - T / 14),
    "empty cells": phases(GRAMS, two_of_each, absent=""),
    "tabs": phases(GRAMS, two_of_each, separator="\t", absent=""),
    "dashes": phases(GRAMS, two_of_each, separator=";", absent="-"),
    "row of units": phases("T,melt A,melt B,quartz,(K Na)Cl\n°C,g,g,g,g",
                           two_of_each),
    "gas and others": phases(
        "T(C),P(atm),g-gas_ideal,g-SLAGA#1,Wt%-SiO2(SLAGA#1),g-Spinel",
        lambda liquid, solid: (1, 900 + liquid, liquid, 55, solid)),
    "no units": phases(
        "T(C),Pressure,mass,liquid_0,water_0,olivine_0",
        lambda liquid, solid: (500, liquid + solid + 9, liquid, 9, solid),
        lambda T: 100.14 + T * 1e-5, " "),
    "total": phases("T(C),total (g),liquid (g)",
                    lambda liquid, solid: (liquid + solid, liquid),
                    lambda T: 25),
    **{f"subtotal {name}": phases(
        f"T(C),Slag (g),Mullite (g),Quartz (g),{name} (g)",
        lambda liquid, solid: (liquid, share * solid, 0.3 * solid, solid))
       for name, share in (("Total solids", 0.7), ("Solids", 0.2),
                           ("Crystals", 0.7))},
    "named gases": phases(
        "T(C),g-Slag-liq,g-SiO2(s),g-N2(g),g-NaCl(g)",
        lambda liquid, solid: (liquid, solid, 80, liquid / 10)),
    "fractions": phases("T(C),NP(LIQUID),NP(LIQUID#2),NP(HALITE),NP(FCC)",
                        two_of_each, lambda T: 1, absent="NaN"),
    "wide": phases("T(C),liquid" + MANY,
                   lambda liquid, solid: (liquid, *[solid / 20] * 20),
                   lambda T: 40, " "),
    "liquids alone": phases("T(C),liquid 1 (%),liquid 2 (%)",
                            lambda *both: two_of_each(*both)[:2]),
    "over 100": phases("T(C),liquid", lambda liquid, _: (liquid,),
                       lambda T: 100.4),
    "under 100": phases("T(C),liquid", lambda liquid, _: (liquid,),
                        lambda T: 99.6 + T * 1e-7),
    "no phases": phases("T(C),liquid,load,mass (mg)", lambda liquid, solid: (
        liquid, 500, 10 + solid), lambda T: 1),
}


class Phases(AshTest):
    def test_every_layout_gives_the_same_curve(self):
        for what, text in TABLES.items():
            with self.subTest(what):
                self.check(self.saved(text), WANTED, what)

    def test_the_log_says_what_was_read_and_evened_out(self):
        output = self.ash(*self.saved(TABLES["grams"]))
        self.assertIn("liquid content in columns 2, 3", output)
        self.assertIn("solids in columns 4, 5", output)
        self.assertIn("ends at 100.4% liquid, which is evened out",
                      self.ash(*self.saved(TABLES["over 100"])))
        dip = sorted([(T, 100 * f) for T, f in CURVE] + [(1160, 38.5)])
        self.assertIn("1.5% of the ash, on line 6",
                      self.check(self.saved(table(rows=dip)), WANTED))
        self.assertIn("levels off at 12", self.check(self.saved(phases(
            "T(C),liquid (g)", lambda liquid, _: (liquid,), lambda T: 12)),
            WANTED))

    def test_liquids_with_other_names_are_given_by_their_columns(self):
        options = self.saved(phases("T(C),AA,BB,CC,DD", two_of_each,
                                    lambda T: 30))
        self.refused(options, "open which")
        self.check(options + ["-liquidColumn", "(2 3)"], WANTED)
        self.refused(options + ["-liquidColumn", "(2 2)"], "each of them once")

    def test_what_is_not_noise_is_refused(self):
        slide = [(900 + 10 * i, 50 - i) for i in range(5)] + [(1200, 100)]
        for text, message in (
                (table(rows=slide), "line 5: .*not monotonic"),
                (TABLES["grams"].replace(",63.75,", ",40,"),
                 "line 5: the liquids and solids add up to 100, unlike"),
                (phases("T(C),liquid (g),corundum (g)", lambda liquid, solid: (
                    liquid, solid + 10), lambda T: 90), "ends at 90% liquid"),
                (phases("T(C),liquid,quartz", lambda *both: both, separator=" "
                        ).replace("1250 100 0", "1250 100"),
                 "line 7: '' in column 3")):
            self.refused(self.saved(text), message)
