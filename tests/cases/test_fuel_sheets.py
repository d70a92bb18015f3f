# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""One fuel from any consistent laboratory sheet, for a flame and for a bed."""

import itertools
import re

import clouds
import coal
import riser
from foamcase import CaseTest, run

HYDROGEN_IN_WATER = 2.016 / 18.015


def entries(shares, factor=1):
    return " ".join(f"{key} {factor * value:.2f};"
                    for key, value in shares.items())


class Sample:
    """A fuel in per cent of the daf, with its ash and moisture as fired."""

    def __init__(self, elements, volatiles, ash, moisture, higher):
        self.elements = dict(zip(("C", "H", "O", "N", "S", "Cl"), elements))
        self.volatiles, self.ash, self.moisture = volatiles, ash, moisture
        self.daf = 1 - (ash + moisture) / 100
        self.higher = higher * self.daf
        self.bases = {"asFired": 1, "dry": 1 - moisture / 100, "daf": self.daf}

    def air(self):
        C, H, O, _, S = list(self.elements.values())[:5]
        oxygen = C / 12.011 + H / 4.032 + S / 32.06 - O / 31.998
        return self.daf * oxygen / 100 * 28.965 / 0.2095

    def lower(self):
        water = self.moisture + self.daf * self.elements["H"] * 8.936
        return self.higher - 2.442e6 * water / 100

    def ballast(self, basis, moisture=True):
        share = 1 if basis == "asFired" else self.bases["dry"]
        return (f" ash {self.ash / share:.2f};"
                + f" moisture {self.moisture};" * moisture)

    def proximate(self, basis):
        return entries({"volatiles": self.volatiles,
                        "fixedCarbon": 100 - self.volatiles},
                       self.daf / self.bases[basis])

    def ultimate(self, basis):
        return entries(self.elements, self.daf / self.bases[basis])

    def with_water(self):
        """As fired, with the moisture among H and O."""
        shares = {key: self.daf * x for key, x in self.elements.items()}
        shares["H"] += HYDROGEN_IN_WATER * self.moisture
        shares["O"] += (1 - HYDROGEN_IN_WATER) * self.moisture
        return entries(shares)

    def heat(self):
        return f"higherHeatingValue {self.higher};"


COAL = Sample((81.3, 5.2, 9.2, 1.6, 2.7), 40, 7.5, 9, 33.8e6)
WOOD = Sample((50.5, 6, 43.2, 0.3, 0), 84, 0.2, 35, 20.2e6)
WASTE = Sample((54, 7.5, 32, 1, 0.5, 5), 88, 14, 12, 24.4e6)
SLUDGE = Sample((51, 7.2, 33, 7.2, 1.6), 88, 6, 84, 22.9e6)


class SheetTest(CaseTest):
    def attempt(self, sheet, command="firesideFuel", *options, kind="fuels"):
        (self.folder / "sheet").write_text(f"{kind} {{ mine {{ {sheet} }} }}")
        name = "-fuel" if command == "firesideFuel" else "-coal"
        return run([command, name, "mine", "-dict", "sheet", *options],
                   self.folder)

    def read(self, sheet, *command, **options):
        code, output = self.attempt(sheet, *command, **options)
        self.assertEqual(code, 0, sheet + output)
        return output

    def figure(self, output, before):
        return float(re.findall(before + r" ([-+.e\d]+)", output)[-1])

    def assertReadsAs(self, sample, sheet, warns=False):
        output = self.read(sheet)
        self.assertEqual("Warning" in output, warns, sheet + output)
        self.assertWithin(self.figure(output, "stoichiometricAir"),
                          sample.air(), 4e-3)
        self.assertAlmostEqual(self.figure(output, "moisture"),
                               sample.moisture / 100, delta=2e-4)
        if "eatingValue" in sheet:
            self.assertAlmostEqual(self.figure(output, "lowerHeatingValue"),
                                   sample.lower(), delta=5e3)
        return output


class Sheets(SheetTest):
    def test_any_mixture_of_named_bases(self):
        for sample in (COAL, WASTE):
            for first, second, third in itertools.product(sample.bases,
                                                          repeat=3):
                self.assertReadsAs(sample, f"""
                    proximate {{ basis {first}; {sample.proximate(first)}
                        {sample.ballast(first)} }}
                    ultimate {{ basis {second}; {sample.ultimate(second)} }}
                    heatingValue {{ basis {third};
                        higher {sample.higher / sample.bases[third]}; }}""")

    def test_the_sums_show_the_bases_and_the_moisture_is_kept(self):
        forms = (("asFired", True), ("dry", True), ("dry", False))
        for sample in (COAL, WOOD, WASTE):
            for first, second in itertools.product(forms, repeat=2):
                if first[1] or second[1]:
                    self.assertReadsAs(sample, f"""{sample.heat()}
                        proximate {{ {sample.proximate(first[0])}
                            {sample.ballast(*first)} }}
                        ultimate {{ {sample.ultimate(second[0])}
                            {sample.ballast(*second)} }}""")

    def test_hydrogen_and_oxygen_may_include_the_moisture(self):
        for sample, heat in ((COAL, ""), (COAL, COAL.heat()), (WOOD, ""),
                             (WOOD, WOOD.heat())):
            for basis in ("asFired", "dry"):
                for rest in (f"ash {sample.ash};", sample.ballast("asFired"),
                             "basis asFired;", "includesMoisture yes;"):
                    self.assertReadsAs(sample, f"""{heat}
                        proximate {{ {sample.proximate(basis)}
                            {sample.ballast(basis)} }}
                        ultimate {{ {sample.with_water()} {rest} }}""")

    def test_the_heating_value_settles_what_the_ash_does_not(self):
        clean = Sample(COAL.elements.values(), 40, 0.5, 9, 33.8e6)
        proximate = (f"proximate {{ {clean.proximate('asFired')} "
                     f"{clean.ballast('asFired')} }}")
        wet, dry = (f"{proximate} ultimate {{ {text} ash 0.5; }}"
                    for text in (clean.with_water(), clean.ultimate("dry")))
        self.assertReadsAs(clean, wet + clean.heat())
        self.assertReadsAs(clean, dry + clean.heat())
        self.assertIn("includesMoisture", self.assertReadsAs(clean, dry, True))

    def test_what_does_not_agree_is_warned_of(self):
        proximate = (f"proximate {{ {COAL.proximate('asFired')} "
                     f"{COAL.ballast('asFired')} }}")
        air_dried = Sample(COAL.elements.values(), 40, 8.08, 2, 33.8e6)
        ashy = Sample(COAL.elements.values(), 40, 12, 9, 33.8e6)
        for other, heat, message in (
                (air_dried, "", "differ in their moisture"),
                (ashy, "", "differ in their ash"),
                (COAL, f"higherHeatingValue {COAL.higher / 0.91};",
                 "would fit as heatingValue { basis dry;")):
            self.assertIn(message, self.read(
                f"{proximate} {heat} ultimate {{ {other.ultimate('asFired')} "
                f"{other.ballast('asFired')} }}"))

    def test_flames_and_beds_take_each_others_forms_and_names(self):
        for sheet, kind in itertools.product((
                f"""ultimate {{ {COAL.ultimate("asFired")}
                    {COAL.ballast("asFired")} }} {COAL.heat()}
                proximate {{ {COAL.proximate("dry")}
                    {COAL.ballast("dry", False)} }}""",
                f"""ultimate {{ basis daf; {COAL.ultimate("daf")} }}
                proximate {{ basis dry; {COAL.proximate("dry")}
                    {COAL.ballast("dry")} }}
                heatingValue {{ basis daf; higher 33.8e6; }}"""),
                ("coals", "fuels")):
            flame = self.read(sheet, "firesideVolatiles", "-overwrite",
                              kind=kind)
            self.assertWithin(self.figure(flame, "needs"), COAL.air(), 5e-3)
            self.assertIn("YLiquidTot0 0.09;", (
                self.folder / "constant/parcelComposition").read_text())
            bed = self.read(sheet, kind=kind)
            self.assertWithin(self.figure(bed, "lowerHeatingValue"),
                              COAL.lower(), 1e-3)

    def test_chlorine_and_amounts_below_the_limit(self):
        def sheet(ultimate):
            return (f"proximate {{ basis dry; {WASTE.proximate('dry')} "
                    f"{WASTE.ballast('dry')} }} {WASTE.heat()} "
                    f"ultimate {{ basis daf; {ultimate} }}")

        listed = WASTE.ultimate("daf")
        for text in (listed, listed.replace("O 32", "O 37"),
                     *(f"{listed} F {none};" for none in (
                         "<0.01", "< 0.01", '"<0,01"', "n.d.", "n/a", "-"))):
            output = self.assertReadsAs(WASTE, sheet(text))
            self.assertAlmostEqual(self.figure(output, "ash"),
                                   0.14 + 0.05 * WASTE.daf, delta=1e-4)
        code, output = run(
            ["firesideFuel", "-basis", "asFired", "-ultimateBasis", "daf",
             "-proximate", "(65.12 8.88 14 12)",
             "-ultimate", "(54 7.5 32 1 0.5 5)"], self.folder)
        self.assertWithin(self.figure(output, "stoichiometricAir"),
                          WASTE.air(), 1e-3)

    def test_a_sludge_may_give_little_heat_or_none(self):
        wetter = Sample(SLUDGE.elements.values(), 88, 4, 90, 22.9e6)
        drier = Sample(SLUDGE.elements.values(), 88, 8, 80, 22.9e6)
        self.assertTrue(wetter.lower() < 0 < SLUDGE.lower() < drier.lower()
                        < 1e6)
        for sample in (wetter, SLUDGE, drier):
            sheet = f"""ultimate {{ {sample.ultimate("daf")} }}
                proximate {{ {sample.proximate("asFired")}
                    {sample.ballast("asFired")} }} lowerHeatingValue %r;"""
            self.assertReadsAs(sample, sheet % sample.lower())
            self.read(sheet % sample.lower(), "firesideVolatiles",
                      "-overwrite", "-yield", "0.9")
        self.assertIn("in J/kg",
                      self.attempt(sheet % (drier.lower() / 1000))[1])

    def test_each_fault_is_named(self):
        proximate = (f"proximate {{ {COAL.proximate('asFired')} "
                     f"{COAL.ballast('asFired')} }} ")
        daf = COAL.ultimate("daf")
        for rest, message in (
                (f"ultimate {{ {COAL.ultimate('dry')} }}",
                 "would fit with 'basis dry;'"),
                (f"ultimate {{ basis asFired; {COAL.ultimate('dry')} }}",
                 "would fit with 'basis dry;'"),
                (f"ultimate {{ {daf} Ca 0.1; }}",
                 "'Ca' is unknown. (?!Did you mean 'C')"),
                (f"ultimate {{ {daf} Cl >1; }}", "'Cl' is '>1'"),
                (f"ultimate {{ {daf} basis daf; includesMoisture yes; }}",
                 "needs the basis asFired"),
                (f"ultimate {{ {daf} }} {COAL.heat()} heatingValue {{ }}",
                 "cannot be given along with"),
                (f"ultimate {{ {daf} }} higherHeatingValue 28200;", "in J/kg"),
                ("", "'ultimate' is missing")):
            code, output = self.attempt(proximate + rest)
            self.assertEqual(code, 1, rest)
            self.assertRegex(output, message)


class UnusualFuels(SheetTest):
    # C, H, O, N, S and the volatiles, in per cent of the daf
    COKES = ((87.5, 3.8, 1, 1.5, 6.2, 9.7), (86, 3, 2, 1.5, 7.5, 7),
             (95, 0.5, 1.5, 1.5, 1.5, 1.5))
    LIGNITES = ((60, 5, 22, 2, 11, 60), (57, 5, 31, 2, 5, 68),
                (75, 7, 14, 1, 3, 60))

    def sheet(self, C, H, oxygen, N, S, volatiles):
        higher = 349100 * C + 1178300 * H - 103400 * oxygen + 100500 * S
        return f"""ultimate {{ C {C}; H {H}; O {oxygen}; N {N}; S {S}; }}
            proximate {{ volatiles {0.8 * volatiles};
                fixedCarbon {80 - 0.8 * volatiles}; ash 20; }}
            higherHeatingValue {0.8 * higher};"""

    def test_cpd_leaves_the_char_that_the_written_gases_count_on(self):
        for fuel in self.COKES + self.LIGNITES:
            output = self.read(self.sheet(*fuel), "firesideVolatiles",
                               "-overwrite")
            self.assertEqual("its yields are rough" in output,
                             fuel in self.LIGNITES, fuel)
            released = (self.figure(output, "tar:")
                        + self.figure(output, "lightGas:"))
            self.assertTrue(fuel[5] - 10 < 100 * released < fuel[5] + 15,
                            (fuel, released))
            self.assertNotRegex(
                (self.folder / "constant/volatileSpecies").read_text(),
                r"\b[CHONS] -")

            case = coal.box(self.new_case(), 1e-3, 100, 2000, {}, (1, 1, 1))
            cloud = coal.add_coal(
                case, clouds.placed(case, [clouds.MIDDLE], 4e-5),
                f"CPD; CPDCoeffs {{ coal {{ {self.sheet(*fuel)} }} }}")
            case.add(f"constant/{cloud}Properties", "subModels { " + (
                self.folder / "constant/parcelComposition").read_text()
                .replace("tar", "C6H6").replace("lightGas", "CO") + "}")
            self.assertAlmostEqual(
                (1 - case.run().parcels("rho", cloud)[0] / 1300) / 0.8,
                released, delta=0.02, msg=fuel)

    def test_a_bed_burns_them_and_a_sludge(self):
        for fuel in self.COKES + self.LIGNITES:
            output = self.read(self.sheet(*fuel))
            self.assertNotRegex(output.split("Gases from burning")[0],
                                r" -[\d.]+(\s|$)")
        rest = ("flow 1e-3; sizeShares (0 1); patches (grid);"
                "ash { sizeShares (1 0); }")
        case = riser.riser(self.new_case(), (1, 1, 20), f"""fuels {{
            coke {{ analysis {{ {self.sheet(*self.COKES[1])} }} {rest} }}
            sludge {{ analysis {{ ultimate {{ {SLUDGE.ultimate("daf")} }}
                proximate {{ {SLUDGE.proximate("asFired")}
                    {SLUDGE.ballast("asFired")} }}
                lowerHeatingValue {SLUDGE.lower()}; }} {rest} }} }}""").run()
        self.assertLess(case.report("boilerBalance", "energyBalanceError")[-1],
                        1e-3)

    def test_wood_and_a_measured_structure_are_not_bent_to_fit(self):
        for sheet, message in (
                (self.sheet(50, 6, 43.5, 0.3, 0.2, 84), "biomass.*-yield"),
                (self.sheet(*self.COKES[0]) + "nmr { p0 0.8; clusterMass 320;"
                 "coordinationNumber 5.5; sideChainMass 12; }",
                 "Raise sideChainMass to 14.3")):
            code, output = self.attempt(sheet, "firesideVolatiles")
            self.assertEqual(code, 1)
            self.assertRegex(output, message)

    def test_a_char_burns_with_no_devolatilisation(self):
        stock = "COxidationKineticDiffusionLimitedRate"
        for model in (stock, "energyConserving"):
            case = coal.box(self.new_case(), 1e-3, 100, 1800, {"O2": 0.2},
                            (1, 1, 1), "coalChemistryFoam")
            cloud = coal.add_coal(
                case, clouds.placed(case, [clouds.MIDDLE], 3e-5), "none;")
            case.add(f"constant/{cloud}Properties", f"""subModels {{
                singleMixtureFractionCoeffs {{ YGasTot0 0; YSolidTot0 1; }}
                surfaceReactionModel {model};
                energyConservingCoeffs {{ model {stock}; }}
                {stock}Coeffs {{ Sb 1; C1 5e-12; C2 0.002; E 7.9e7; }} }}""")
            self.assertWithin(case.run().parcels("rho", cloud)[0] / 1300, 0.2,
                              1e-6)


class CommandLine(CaseTest):
    def test_an_amount_below_the_limit_counts_as_none(self):
        low, none = (self.new_case().tool(
            "firesideFuel", "-basis", "daf", "-proximate", "(40 60 10 5)",
            "-ultimate", f"(80 5 13 1 1 {chlorine})")
            for chlorine in ("<0.01", "0"))
        self.assertEqual(low, none)
