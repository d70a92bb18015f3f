# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""firesideFuel, against the tables of Myöhänen's chapter 4."""

from pathlib import Path

from foamcase import CaseTest, run

ELEMENTS = ("C", "H", "N", "S", "O")

# Myöhänen publishes no rule for these. They follow from the tables' HCN.
HCN_SHARES = {"petroleumCoke": 0.68, "mediumVolatileBituminous": 0.5,
              "highVolatileBituminous": 0.19,
              "subbituminousAHighSulphur": 0.07}


class Fuel(CaseTest):
    def fuel(self, *options):
        """The numbers under each heading."""
        code, output = run(["firesideFuel", *options], self.folder)
        self.assertEqual(code, 0, output)
        lines = output[output.index("As fired"):].splitlines()
        return {title: dict(zip(row.split()[::2], map(float,
                                                      row.split()[1::2])))
                for title, row in zip(lines[::2], lines[1::2])}

    def compare(self, table, found, names, wanted, limit, fuel):
        worst = max(abs(found.get(name, 0) - float(value))
                    for name, value in zip(names, wanted.split()))
        self.assertLess(worst, limit, f"{fuel}, table {table}")
        self.worst[table] = max(self.worst.get(table, 0), worst)

    def test_the_tables_for_21_fuels(self):
        self.worst = {}
        rows = Path(__file__).with_name("fuelTables.txt").read_text(
            encoding="utf-8").splitlines()[1:]
        self.assertEqual(len(rows), 21)
        for row in rows:
            name, numbers = row.split(" ", 1)
            volatiles, rich, lean, burnt, moles = numbers.split("|")
            for table, share, oxide, wanted in (("4.4", "1", "CO", rich),
                                                ("4.5", "0", "CO2", lean)):
                found = self.fuel("-fuel", name, "-volatileCO", share, "-HCN",
                                  str(HCN_SHARES.get(name, 0)))
                self.compare(table, found["Gases from a kg of volatiles, kg:"],
                             ("HCN", "NH3", "H2S", oxide, "O2", "CH4", "C2H4",
                              "H2"), wanted, 0.005, name)
            self.compare("4.3", found["Volatiles, mass fractions:"], ELEMENTS,
                         volatiles, 0.002, name)
            gases = found["Gases from burning a kg of char, kg:"]
            self.compare("4.6", {**gases, "O2": -gases["O2"]},
                         ("N2", "SO2", "H2O", "CO", "CO2", "O2"), burnt, 0.002,
                         name)
            self.compare("4.7", found["Char, mol/kg:"], ELEMENTS[:4], moles,
                         0.03, name)
        self.figures.append(str({k: round(v, 4) for k, v
                                 in self.worst.items()}))

    def test_three_bases_give_one_fuel_whose_air_is_right(self):
        results = [self.fuel("-basis", basis, "-proximate", proximate,
                             "-ultimate", ultimate, "-higherHeatingValue",
                             heat)
                   for basis, proximate, ultimate, heat in (
            ("asFired", "(28.8 43.2 8 20)", "(57.6 3.6 8.64 1.44 0.72)",
             "23.04e6"),
            ("dry", "(0.36 0.54 0.1 0.2)", "(0.72 0.045 0.108 0.018 0.009)",
             "28.8e6"),
            ("daf", "(40 60 10 20)", "(80 5 12 2 1)", "32e6"))]
        for other in results[1:]:
            for title, values in results[0].items():
                self.assertSame(list(other[title].values()),
                                list(values.values()), 1e-4)
        totals = results[0]["For a kg as fired, in J, kg and normal m3:"]
        oxygen = 0.576 / 12.011 + 0.036 / 4.032 + 0.0072 / 32.06 - 0.0864 / 32
        air = oxygen / 0.2095 * 28.965
        self.assertWithin(totals["stoichiometricAir"], air, 1e-3)
        self.assertWithin(totals["flueGas"], 1.2 * air + 0.92, 1e-3)
        self.assertWithin(totals["lowerHeatingValue"],
                          23.04e6 - 2.442e6 * (0.2 + 8.936 * 0.036), 1e-4)

    def test_each_fault_is_named(self):
        wet = ("-basis", "asFired", "-proximate", "(30 40 10 20)", "-ultimate")
        for options, message in (
                (("-fuel", "oak"), "salix, woodChips"),
                (wet + ("(80 5 12 2 1)",), "adds up to 100, but on its basis"),
                (wet[:3] + ("(30 40 10 15)", "-ultimate", "(56 4 8 1 1)"),
                 "adds up to 95"),
                (wet + ("(30 4 34 1 1)",), "more C into the char"),
                (wet[2:] + ("(56 4 8 1 1)",), "'basis' is missing"),
                (wet + ("(56 4 8 1 1)", "-lowerHeatingValue", "21"),
                 "in J/kg")):
            code, output = run(["firesideFuel", *options], self.folder)
            self.assertEqual(code, 1, options)
            self.assertIn(message, output)
