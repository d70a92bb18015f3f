# SPDX-FileCopyrightText: 2026 The Fireside authors
# SPDX-License-Identifier: GPL-3.0-or-later
"""lumpedMelting for parcels that dry, devolatilise and burn."""

import carryover
import clouds
import coal
import flows
from foamcase import FULL, CaseTest

CLOUD = "coalCloud1"
FILE = f"constant/{CLOUD}Properties"
BURNING = """constantProperties { LDevol 4e5; hRetentionCoeff 0.5; }
    subModels { phaseChangeModel liquidEvaporation; liquidEvaporationCoeffs {
            enthalpyTransfer latentHeat; activeLiquids (H2O); }
        singleMixtureFractionCoeffs { YGasTot0 0.4; YLiquidTot0 0.1; }
        surfaceReactionModel energyConserving; energyConservingCoeffs {
            model COxidationKineticDiffusionLimitedRate; }
        COxidationKineticDiffusionLimitedRateCoeffs {
            Sb 1; C1 5e-12; C2 0.002; E 7.9e7; } }"""


class CoalMelts(CaseTest):
    def resting(self, step, steps, model=coal.SINGLE_RATE):
        case = coal.box(self.new_case(), step, steps, 1400, {"O2": 0.2},
                        (1, 1, 1), "coalChemistryFoam")
        coal.add_coal(case, clouds.placed(case, [clouds.MIDDLE], 1e-4,
                                          mass=1e-9), model)
        return case

    def melt(self, case, latent_heat, entries=""):
        """Its solid has the heat capacity of the stock ash."""
        case.add("constant/firesideProperties", f"""ashes {{ slag {{
            CpSolid 1000; CpLiquid 1000; latentHeat {latent_heat};
            meltingCurve {{ type leverRule; chlorideMolePercent 10; }} }} }}
            """)
        case.add(FILE, "subModels { heatTransferModel lumpedMelting; "
                 f"lumpedMeltingCoeffs {{ ash slag; {entries} }} }}")
        return case

    def test_without_latent_heat_it_burns_as_the_stock_parcel(self):
        models = ("CPD; CPDCoeffs { coal Illinois6; }", coal.SINGLE_RATE)
        for model in models if FULL else models[:1]:
            stock = self.resting(1e-3, 100, model)
            stock.add(FILE, BURNING + "solution { maxCo 0.01; }")
            flows.add_radiation(stock, 1400)
            stock.write("constant/fvOptions", "")
            stock.add(FILE, "subModels { radiation on; }"
                      "solution { interpolationSchemes { G cell; } }")
            ours = self.melt(stock.copy(), 0, "properties film;")
            for end in (0.1, 0.3):
                for case in (stock, ours):
                    case.run(end=end)
                for field in ("T", "rho", "Cp"):
                    self.assertWithin(ours.parcels(field, CLOUD)[0],
                                      stock.parcels(field, CLOUD)[0], 3e-4,
                                      field)
            # Only the heat of its burning takes it above the gas.
            self.assertGreater(ours.parcels("T", CLOUD)[0], 1420)
            self.assertEqual(ours.parcels("liquidFraction", CLOUD), [1])

    def test_only_its_ash_takes_latent_heat_from_the_gas(self):
        case = self.melt(self.resting(0.5, 1), carryover.LATENT)
        case.add(FILE, "solution { coupled yes; } "
                 "constantProperties { TDevol 3000; }")
        hot = case.run().parcels("T", CLOUD)[0]
        self.assertGreater(hot, 1200)
        capacity = 0.25 * (4500 + 1200) + 0.4 * 1500 + 0.1 * 1000
        self.assertWithin(
            -case.cells(CLOUD + ":hsTrans", "value")[0] / 1e-9,
            capacity * (hot - 300) + 0.1 * carryover.LATENT, 1e-6, "J/kg")

    def test_a_coal_without_ash_is_refused(self):
        case = self.melt(self.resting(0.01, 1), 0)
        case.replace(FILE, "C 0.8; ash 0.2;", "C 1;")
        self.assertIn("no solid named ash", case.fail())
